//! Source that stops compiling when a public item changes in a way that breaks its users.
//!
//! Each item gets a module, with one small function for each thing that a user may rely on.

use std::fmt::Write;

use anyhow::{Result, bail};
use rustdoc_types::{
    Attribute, Crate, Enum, Function, Id, Impl, Item, ItemEnum, Struct, StructKind, Trait, Type,
    VariantKind,
};

use super::{
    paths::{PublicPaths, exports},
    syntax::{Parameters, Printer},
};

/// Traits that the compiler implements, and that stable Rust cannot name.
const UNSTABLE_TRAITS: [&str; 3] = ["Freeze", "UnsafeUnpin", "StructuralPartialEq"];

/// The client of one library.
pub fn source(library: &Crate, public: &PublicPaths) -> Result<String> {
    let mut client = Client {
        printer: Printer {
            library,
            public,
            this: "Self",
            elided: "'_",
        },
        count: 0,
        source: String::from(
            "//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.\n\n",
        ),
    };
    for export in exports(library) {
        writeln!(client.source, "use ::{} as _;", export.path)?;
        if let Some(item) = export.item {
            client.item(&export.path, item)?;
        }
    }
    Ok(client.source)
}

struct Client<'a> {
    printer: Printer<'a>,
    source: String,
    count: usize,
}

/// The `impl` block, trait or module that holds a function.
struct Owner {
    parameters: Parameters,
    /// What `Self` stands for.
    this: String,
    /// The path to which a member's name is appended.
    prefix: String,
}

fn name_of(item: &Item) -> &str {
    item.name.as_deref().unwrap_or_default()
}

fn is_exhaustive(item: &Item) -> bool {
    !item.attrs.contains(&Attribute::NonExhaustive)
}

impl<'a> Client<'a> {
    fn get(&self, id: &Id) -> &'a Item {
        &self.printer.library.index[id]
    }

    fn item(&mut self, path: &str, item: &Item) -> Result<()> {
        let (module, _) = path.rsplit_once("::").unwrap_or_default();
        match &item.inner {
            ItemEnum::Module(_) => return Ok(()),
            ItemEnum::Function(_) | ItemEnum::Constant { .. } => {
                let owner = Owner {
                    parameters: Parameters::default(),
                    this: String::new(),
                    prefix: module.to_owned(),
                };
                return self.member(&owner, item);
            }
            _ => {}
        }

        writeln!(self.source, "mod {} {{", path.replace("::", "_"))?;
        match &item.inner {
            ItemEnum::Struct(definition) => self.struct_(path, item, definition)?,
            ItemEnum::Enum(definition) => self.enum_(path, item, definition)?,
            ItemEnum::Trait(definition) => self.trait_(path, definition)?,
            ItemEnum::TypeAlias(alias) => {
                let parameters = self.printer.parameters(&alias.generics)?;
                let signature = format!(
                    "(value: {path}{}) -> {}",
                    parameters.arguments(),
                    self.printer.type_(&alias.type_)?
                );
                self.function("same_type", &parameters, &signature, "value")?;
            }
            other => bail!(
                "the client cannot yet express {path}, a {:?}",
                other.item_kind()
            ),
        }
        writeln!(self.source, "}}\n")?;
        Ok(())
    }

    /// A number keeps the names of the functions apart.
    fn function(
        &mut self,
        name: &str,
        parameters: &Parameters,
        signature: &str,
        body: &str,
    ) -> Result<()> {
        let generics = parameters.declaration();
        let conditions = parameters.where_clause();
        self.count += 1;
        let name = format!("{name}_{}", self.count);
        writeln!(
            self.source,
            "fn {name}{generics}{signature} {conditions} {{ {body} }}"
        )?;
        Ok(())
    }

    fn struct_(&mut self, path: &str, item: &Item, definition: &Struct) -> Result<()> {
        let parameters = self.printer.parameters(&definition.generics)?;
        let this = format!("{path}{}", parameters.arguments());
        let fields: Vec<Id> = match &definition.kind {
            StructKind::Unit if is_exhaustive(item) => {
                self.function("construct", &parameters, &format!("() -> {this}"), path)?;
                Vec::new()
            }
            StructKind::Unit => Vec::new(),
            StructKind::Tuple(fields) => fields.iter().flatten().copied().collect(),
            StructKind::Plain { fields, .. } => fields.clone(),
        };
        for (name, type_) in self.fields(&fields)? {
            let signature = format!("(value: {this}) -> {type_}");
            self.function("field", &parameters, &signature, &format!("value.{name}"))?;
        }
        self.impls(&definition.impls, &parameters)
    }

    /// Names and types. The fields of a tuple are named by their numbers.
    fn fields(&self, fields: &[Id]) -> Result<Vec<(&'a str, String)>> {
        let mut found = Vec::new();
        for field in fields.iter().map(|id| self.get(id)) {
            if let ItemEnum::StructField(type_) = &field.inner {
                found.push((name_of(field), self.printer.type_(type_)?));
            }
        }
        Ok(found)
    }

    fn enum_(&mut self, path: &str, item: &Item, definition: &Enum) -> Result<()> {
        let mut arms = String::new();
        for variant in definition.variants.iter().map(|id| self.get(id)) {
            let ItemEnum::Variant(shape) = &variant.inner else {
                continue;
            };
            let fields = match &shape.kind {
                VariantKind::Plain => Vec::new(),
                VariantKind::Tuple(fields) => fields.iter().flatten().copied().collect(),
                VariantKind::Struct { fields, .. } => fields.clone(),
            };

            let mut pattern = String::new();
            let mut uses = String::new();
            for (name, type_) in self.fields(&fields)? {
                write!(pattern, "{name}: field_{name},")?;
                write!(uses, "let _: {type_} = field_{name};")?;
            }
            // Without `..`, a new field or a new `non_exhaustive` fails to compile.
            let rest = if is_exhaustive(variant) { "" } else { ".." };
            writeln!(
                arms,
                "{path}::{} {{ {pattern} {rest} }} => {{ {uses} }}",
                name_of(variant)
            )?;
        }
        if !is_exhaustive(item) {
            arms += "_ => {}";
        }

        let parameters = self.printer.parameters(&definition.generics)?;
        let signature = format!("(value: {path}{})", parameters.arguments());
        self.function(
            "variants",
            &parameters,
            &signature,
            &format!("match value {{ {arms} }}"),
        )?;
        self.impls(&definition.impls, &parameters)
    }

    fn trait_(&mut self, path: &str, definition: &Trait) -> Result<()> {
        let printer = Printer {
            this: "This",
            ..self.printer
        };
        let mut parameters = printer.parameters(&definition.generics)?;
        let bound = format!("{path}{}", parameters.arguments());
        parameters.others.push(format!("This: {bound}"));
        let owner = Owner {
            parameters,
            this: "This".into(),
            prefix: format!("<This as {bound}>"),
        };
        for id in &definition.items {
            self.member(&owner, self.get(id))?;
        }

        let supertraits = definition
            .bounds
            .iter()
            .filter_map(|bound| printer.bound(bound).ok());
        let supertraits: Vec<String> = supertraits.collect();
        let signature = format!("(value: This) -> impl Sized + {}", supertraits.join(" + "));
        self.function("supertraits", &owner.parameters, &signature, "value")?;
        if definition.is_dyn_compatible {
            self.function(
                "object",
                &owner.parameters,
                &format!("(_: &dyn {bound})"),
                "",
            )?;
        }

        // A supertrait that cannot be named seals the trait.
        if supertraits.len() == definition.bounds.len() {
            self.implementation(&bound, &supertraits, definition)?;
        }
        self.impls(&definition.implementations, &Parameters::default())
    }

    /// An implementation from outside, which has only what was required at the release.
    fn implementation(
        &mut self,
        bound: &str,
        supertraits: &[String],
        definition: &Trait,
    ) -> Result<()> {
        let mut parameters = self.printer.parameters(&definition.generics)?;
        parameters.others.push("T".into());
        parameters
            .conditions
            .push(format!("Self: {}", supertraits.join(" + ")));
        let generics = parameters.declaration();
        writeln!(self.source, "struct Outside<T>(T);")?;
        writeln!(
            self.source,
            "impl{generics} {bound} for Outside<T> {} {{",
            parameters.where_clause()
        )?;
        for member in definition
            .items
            .iter()
            .map(|id| &self.printer.library.index[id])
        {
            let name = name_of(member);
            match &member.inner {
                ItemEnum::AssocType { type_: None, .. } => {
                    writeln!(self.source, "type {name} = u64;")?
                }
                ItemEnum::Function(function) if !function.has_body => {
                    let parameters = self.printer.parameters(&function.generics)?;
                    let mut inputs = String::new();
                    for (argument, type_) in &function.sig.inputs {
                        write!(inputs, "{argument}: {},", self.printer.type_(type_)?)?;
                    }
                    let result = self.printer.result(function.sig.output.as_ref())?;
                    writeln!(
                        self.source,
                        "fn {name}{}({inputs}) {result} {{ unreachable!() }}",
                        parameters.declaration()
                    )?;
                }
                _ => {}
            }
        }
        writeln!(self.source, "}}")?;
        Ok(())
    }

    /// `declared` are the parameters of the type that the blocks are for.
    fn impls(&mut self, impls: &[Id], declared: &Parameters) -> Result<()> {
        for id in impls {
            let ItemEnum::Impl(block) = &self.get(id).inner else {
                continue;
            };
            let is_unstable = block
                .trait_
                .as_ref()
                .is_some_and(|path| UNSTABLE_TRAITS.contains(&&path.path[..]));
            if block.blanket_impl.is_none() && !block.is_negative && !is_unstable {
                self.impl_(block, declared)?;
            }
        }
        Ok(())
    }

    fn impl_(&mut self, block: &Impl, declared: &Parameters) -> Result<()> {
        let this = self.printer.type_(&block.for_)?;
        let printer = Printer {
            this: &this,
            ..self.printer
        };
        let mut parameters = printer.parameters(&block.generics)?;
        if block.is_synthetic {
            // For `Send` and its like, rustdoc leaves out the bounds of the type itself.
            parameters.others.clone_from(&declared.others);
        }
        let Some(trait_) = &block.trait_ else {
            let owner = Owner {
                parameters,
                prefix: format!("<{this}>"),
                this,
            };
            return block
                .items
                .iter()
                .try_for_each(|id| self.member(&owner, self.get(id)));
        };

        let bound = printer.path(trait_)?;
        self.function(
            "implements",
            &parameters,
            &format!("(value: {this}) -> impl {bound}"),
            "value",
        )?;
        for member in block
            .items
            .iter()
            .filter_map(|id| printer.library.index.get(id))
        {
            if let ItemEnum::AssocType {
                type_: Some(type_), ..
            } = &member.inner
            {
                let name = name_of(member);
                let signature = format!(
                    "(value: *const <{this} as {bound}>::{name}) -> *const {}",
                    printer.type_(type_)?
                );
                self.function(name, &parameters, &signature, "value")?;
            }
        }
        Ok(())
    }

    fn member(&mut self, owner: &Owner, member: &Item) -> Result<()> {
        let printer = Printer {
            this: &owner.this,
            ..self.printer
        };
        let name = name_of(member);
        match &member.inner {
            ItemEnum::Function(function) => self.call(owner, name, function),
            ItemEnum::Constant { type_, .. } | ItemEnum::AssocConst { type_, .. } => {
                let signature = format!(
                    "() -> {}",
                    Printer {
                        elided: "'static",
                        ..printer
                    }
                    .type_(type_)?
                );
                self.function(
                    name,
                    &owner.parameters,
                    &signature,
                    &format!("{}::{name}", owner.prefix),
                )
            }
            ItemEnum::AssocType { bounds, .. } => {
                let signature = format!(
                    "(value: {}::{name}) -> impl Sized + {}",
                    owner.prefix,
                    printer.bounds(bounds)?
                );
                self.function(name, &owner.parameters, &signature, "value")
            }
            other => bail!(
                "the client cannot yet express {name}, a {:?}",
                other.item_kind()
            ),
        }
    }

    /// A function with the same signature, which passes its arguments on.
    fn call(&mut self, owner: &Owner, name: &str, function: &Function) -> Result<()> {
        let printer = Printer {
            this: &owner.this,
            ..self.printer
        };
        let own = printer.parameters(&function.generics)?;
        let mut parameters = owner.parameters.clone();
        parameters.extend(&own);

        // In a method, the lifetimes left out of the result are that of `&self`. A free function must say so.
        let mut tied = printer;
        let mut inputs = String::new();
        let mut arguments = String::new();
        for (number, (argument, type_)) in function.sig.inputs.iter().enumerate() {
            let is_receiver = argument == "self";
            if is_receiver && matches!(type_, Type::BorrowedRef { lifetime: None, .. }) {
                parameters.lifetimes.push("'this".into());
                tied.elided = "'this";
            }
            let type_ = if is_receiver {
                tied.type_(type_)?
            } else {
                printer.type_(type_)?
            };
            write!(inputs, "a{number}: {type_},")?;
            write!(arguments, "a{number},")?;
        }

        let signature = format!("({inputs}) {}", tied.result(function.sig.output.as_ref())?);
        let body = format!(
            "{}::{name}::<{}>({arguments})",
            owner.prefix,
            own.names.join(", ")
        );
        self.function(name, &parameters, &signature, &body)
    }
}
