//! Hiding the field behind a trait object.

/// Declares a wrapper, and the object-safe trait behind it, from one list of methods.
///
/// Each method is written `fn name(arguments) -> result = body;`, where the body names the wrapped value by `$this`.
macro_rules! erased {
    (
        $(#[$doc:meta])*
        $wrapper:ident, $erased:ident, $typed:ident, |$this:ident| {$(
            $(#[$method_doc:meta])*
            $visibility:vis fn $name:ident($($argument:ident: $type:ty),* $(,)?) -> $result:ty = $body:expr;
        )*}
    ) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $wrapper(std::sync::Arc<dyn $erased>);

        trait $erased: std::any::Any + std::fmt::Debug + Send + Sync {
            $(fn $name(&self, $($argument: $type),*) -> $result;)*
        }

        impl<K: $crate::Domain> $erased for $typed<K> {
            $(fn $name(&self, $($argument: $type),*) -> $result {
                let $this = self;
                $body
            })*
        }

        impl<K: $crate::Domain> From<$typed<K>> for $wrapper {
            fn from(typed: $typed<K>) -> Self {
                Self(std::sync::Arc::new(typed))
            }
        }

        impl $wrapper {
            /// The wrapped value, if its field has the type `K`; see [the module](crate::any) for the type that `read`
            /// picks.
            pub fn downcast_ref<K: $crate::Domain>(&self) -> Option<&$typed<K>> {
                (&*self.0 as &dyn std::any::Any).downcast_ref()
            }

            $($(#[$method_doc])*
            $visibility fn $name(&self, $($argument: $type),*) -> $result {
                self.0.$name($($argument),*)
            })*
        }
    };
}

pub(super) use erased;
