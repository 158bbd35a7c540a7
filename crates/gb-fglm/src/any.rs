//! The same calls when only the input knows the field. Each type wraps its namesake over whichever field was read.
//!
//! ```
//! use gb_fglm::{Options, Order, any::AnyBasis, text::Hints};
//!
//! let basis = AnyBasis::read("x,y\n0\nx^2 - 1/4,\ny - x", &Hints::new().with_order("lex(y,x)"))?;
//! let converted = basis.change_order(&Order::parse("lex", basis.variables())?, &Options::new())?;
//! assert!(converted.to_string().ends_with("[y^2-1/4,\nx-y]:\n"));
//! # Ok::<(), gb_fglm::Error>(())
//! ```
//!
//! The fields are Q, primes of up to 576 bits, GF(2^k) for k up to 576, and GF(p^k) for odd p below 2^64 and k up to 12.
//! `read` picks [`Rationals`] for Q, [`Fp32`] for primes below 2^32 and [`Fp64`] for the others below 2^64. The type for
//! any other field may change between releases; to name one, read with that field and wrap the value with `From`.

use std::{any::Any, fmt, io};

use ff::{Fp32, Fp64, FpBig, FpExt, Gf2k};
use monomial::Order;

use crate::{
    Basis, Domain, Error, Info, Matrices, Options, Points, Polynomials, Rationals, Report,
    Solutions,
    text::{Content, Document, FieldSpec, Format, Hints},
};

/// Evaluates `$body` with `$field` bound to the smallest field type that holds the document's field.
macro_rules! with_field {
    ($document:expr, |$field:ident| $body:expr) => {{
        macro_rules! over {
            ($value:expr) => {{
                let $field = &$value;
                Ok(Self(Box::new($body?)))
            }};
        }
        let FieldSpec {
            characteristic: p,
            extension,
        } = $document.field(None)?;
        let word = p.to_u64().unwrap_or(0);
        match extension.map(|(_, coefficients)| coefficients) {
            None => match p.bits() {
                0 => over!(Rationals),
                ..=32 => over!(Fp32::new(word as u32)?),
                ..=64 => over!(Fp64::new(word)?),
                ..=128 => over!(FpBig::<2>::new(&p)?),
                ..=256 => over!(FpBig::<4>::new(&p)?),
                ..=384 => over!(FpBig::<6>::new(&p)?),
                _ => over!(FpBig::<9>::new(&p)?),
            },
            Some(f) => {
                let exponents: Vec<usize> = (0..f.len()).filter(|&e| f[e] != 0).collect();
                match (word, f.len() - 1) {
                    (2, ..=64) => over!(Gf2k::<1>::new(&exponents)?),
                    (2, ..=192) => over!(Gf2k::<3>::new(&exponents)?),
                    (2, _) => over!(Gf2k::<9>::new(&exponents)?),
                    (_, ..=4) => over!(FpExt::<4>::new(Fp64::new(word)?, &f)?),
                    _ => over!(FpExt::<12>::new(Fp64::new(word)?, &f)?),
                }
            }
        }
    }};
}

/// Declares a wrapper, and the object-safe trait behind it, from one list of methods.
macro_rules! erased {
    ($(#[$doc:meta])* $wrapper:ident, $erased:ident, $typed:ident, |$this:ident| {
        $($(#[$method_doc:meta])* $visibility:vis fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*
    }) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $wrapper(Box<dyn $erased>);

        trait $erased: Any + fmt::Debug + Send + Sync {
            $(fn $name(&self, $($argument: $type),*) -> $result;)*
        }

        impl<K: Domain> $erased for $typed<K> {
            $(fn $name(&self, $($argument: $type),*) -> $result {
                let $this = self;
                $body
            })*
        }

        impl<K: Domain> From<$typed<K>> for $wrapper {
            fn from(typed: $typed<K>) -> Self {
                Self(Box::new(typed))
            }
        }

        impl $wrapper {
            /// The wrapped value, if its field has the type `K`; see [the module](self) for the type that `read` picks.
            pub fn downcast_ref<K: Domain>(&self) -> Option<&$typed<K>> {
                (&*self.0 as &dyn Any).downcast_ref()
            }

            $($(#[$method_doc])*
            $visibility fn $name(&self, $($argument: $type),*) -> $result {
                self.0.$name($($argument),*)
            })*
        }
    };
}

erased!(
    /// A [`Basis`] over any field. `Display` writes the native format.
    AnyBasis, ErasedBasis, Basis, |basis| {
        /// The names of the variables.
        pub fn variables() -> &[String] = basis.ring().variables();
        /// The rank of the free module; 1 for an ideal.
        pub fn rank() -> usize = basis.elements().rank();
        /// See [`Basis::order`].
        pub fn order() -> &Order = basis.order();
        /// See [`Basis::report`].
        pub fn report() -> Option<Report> = basis.report();
        /// See [`Basis::change_order`].
        pub fn change_order(target: &Order, options: &Options) -> Result<AnyBasis, Error> = basis.change_order(target, options).map(Into::into);
        fn read_elements(source: &[u8]) -> Result<AnyPolynomials, Error> = Polynomials::read(basis.ring(), basis.elements().rank(), source).map(Into::into);
        /// See [`Basis::relations`].
        pub fn relations(elements: &AnyPolynomials, order: &Order, options: &Options) -> Result<AnyBasis, Error> = {
            let elements = elements.downcast_ref().ok_or_else(|| Error::Invalid("the elements and the basis have different fields".into()))?;
            basis.relations(elements, order, options).map(Into::into)
        };
        /// See [`Basis::matrices`].
        pub fn matrices(options: &Options) -> Result<AnyMatrices, Error> = basis.matrices(options).map(Into::into);
        /// See [`Basis::solve`].
        pub fn solve(options: &Options) -> Result<AnySolutions, Error> = basis.solve(options).map(Into::into);
        /// See [`Basis::info`].
        pub fn info(target: &Order, options: &Options) -> Result<Info, Error> = basis.info(target, options);
        /// See [`Basis::check_format`].
        pub fn check_format(format: Format) -> Result<(), Error> = basis.check_format(format);
        /// See [`Basis::write`].
        pub fn write(out: &mut dyn io::Write, format: Format) -> io::Result<()> = basis.write(out, format);
    }
);

erased!(
    /// [`Polynomials`] over any field.
    AnyPolynomials, ErasedPolynomials, Polynomials, |list| {
        /// The names of the variables.
        pub fn variables() -> &[String] = list.ring().variables();
    }
);

erased!(
    /// [`Matrices`] over any field.
    AnyMatrices, ErasedMatrices, Matrices, |matrices| {
        /// The names of the variables.
        pub fn variables() -> &[String] = matrices.ring().variables();
        /// See [`Matrices::report`].
        pub fn report() -> Option<Report> = matrices.report();
        /// See [`Matrices::syzygies`].
        pub fn syzygies(order: &Order, options: &Options) -> Result<AnyBasis, Error> = matrices.syzygies(order, options).map(Into::into);
        /// See [`Matrices::write`].
        pub fn write(out: &mut dyn io::Write) -> io::Result<()> = matrices.write(out);
    }
);

erased!(
    /// [`Points`] over any field.
    AnyPoints, ErasedPoints, Points, |points| {
        /// The names of the variables.
        pub fn variables() -> &[String] = points.ring().variables();
        /// See [`Points::vanishing_ideal`].
        pub fn vanishing_ideal(order: &Order, options: &Options) -> Result<AnyBasis, Error> = points.vanishing_ideal(order, options).map(Into::into);
    }
);

erased!(
    /// [`Solutions`] over any field.
    AnySolutions, ErasedSolutions, Solutions, |solutions| {
        /// See [`Solutions::report`].
        pub fn report() -> Option<Report> = solutions.report();
        /// See [`Solutions::write`].
        pub fn write(out: &mut dyn io::Write) -> io::Result<()> = solutions.write(out);
    }
);

/// Gives a wrapper its `read`.
macro_rules! readable {
    ($($wrapper:ident: $typed:ident, $method:ident;)*) => {$(
        impl $wrapper {
            /// Reads the input over the field that it or the hints state.
            ///
            /// # Errors
            #[doc = concat!("If neither states a supported field, and as for [`", stringify!($typed), "::read`].")]
            pub fn read(source: impl AsRef<[u8]>, hints: &Hints) -> Result<Self, Error> {
                Self::of_document(&Document::new(source.as_ref(), Content::$typed, hints)?)
            }

            /// Not generic, so that every field's code is compiled once, in this crate.
            fn of_document(document: &Document<'_>) -> Result<Self, Error> {
                with_field!(document, |field| document.$method(field))
            }
        }
    )*};
}

readable! {
    AnyBasis: Basis, basis;
    AnyMatrices: Matrices, matrices;
    AnyPoints: Points, points;
}

impl AnyPolynomials {
    /// Reads a list of elements of the free module that `basis` lies in.
    ///
    /// # Errors
    /// As for [`Polynomials::read`].
    pub fn read(basis: &AnyBasis, source: impl AsRef<[u8]>) -> Result<Self, Error> {
        basis.read_elements(source.as_ref())
    }
}

impl fmt::Display for AnyBasis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::text::display(f, |out| self.write(out, Format::Native))
    }
}
