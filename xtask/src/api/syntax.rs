//! rustdoc's types, bounds and generics as Rust source.

use anyhow::{Context, Result, bail};
use rustdoc_types::{
    AssocItemConstraintKind, Crate, GenericArg, GenericArgs, GenericBound, GenericParamDef,
    GenericParamDefKind, Generics, Path, Term, TraitBoundModifier, Type, WherePredicate,
};

use super::paths::PublicPaths;

/// Prints outside the `impl` or trait that a signature came from.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub library: &'a Crate,
    pub public: &'a PublicPaths,
    /// What `Self` stands for.
    pub this: &'a str,
    /// What a lifetime that was left out stands for.
    pub elided: &'a str,
}

/// Generic parameters and their conditions.
#[derive(Clone, Default)]
pub struct Parameters {
    pub lifetimes: Vec<String>,
    /// Types and constants, with their bounds.
    pub others: Vec<String>,
    /// The names of `others`.
    pub names: Vec<String>,
    pub conditions: Vec<String>,
}

impl Parameters {
    pub fn extend(&mut self, inner: &Self) {
        self.lifetimes.extend_from_slice(&inner.lifetimes);
        self.others.extend_from_slice(&inner.others);
        self.names.extend_from_slice(&inner.names);
        self.conditions.extend_from_slice(&inner.conditions);
    }

    pub fn declaration(&self) -> String {
        format!(
            "<{}>",
            [&self.lifetimes[..], &self.others].concat().join(", ")
        )
    }

    /// The same parameters as the arguments of a type.
    pub fn arguments(&self) -> String {
        let lifetimes = self
            .lifetimes
            .iter()
            .filter_map(|lifetime| lifetime.split(':').next());
        let all: Vec<&str> = lifetimes
            .chain(self.names.iter().map(String::as_str))
            .collect();
        format!("<{}>", all.join(", "))
    }

    pub fn where_clause(&self) -> String {
        match self.conditions.is_empty() {
            true => String::new(),
            false => format!("where {}", self.conditions.join(", ")),
        }
    }
}

fn joined<T>(items: &[T], separator: &str, print: impl Fn(&T) -> Result<String>) -> Result<String> {
    let printed: Result<Vec<String>> = items.iter().map(print).collect();
    Ok(printed?.join(separator))
}

impl Printer<'_> {
    pub fn type_(&self, type_: &Type) -> Result<String> {
        Ok(match type_ {
            Type::Generic(name) if name == "Self" => self.this.to_owned(),
            Type::Generic(name) | Type::Primitive(name) => name.clone(),
            Type::ResolvedPath(path) => self.path(path)?,
            Type::Tuple(parts) => format!(
                "({})",
                joined(parts, "", |part| Ok(self.type_(part)? + ","))?
            ),
            Type::Slice(entry) => format!("[{}]", self.type_(entry)?),
            Type::Array { type_, len } => format!("[{}; {len}]", self.type_(type_)?),
            Type::ImplTrait(bounds) => format!("impl {}", self.bounds(bounds)?),
            Type::DynTrait(object) => {
                let traits = joined(&object.traits, " + ", |bound| self.path(&bound.trait_))?;
                match &object.lifetime {
                    Some(lifetime) => format!("(dyn {traits} + {})", self.lifetime(lifetime)),
                    None if object.traits.len() > 1 => format!("(dyn {traits})"),
                    None => format!("dyn {traits}"),
                }
            }
            Type::BorrowedRef {
                lifetime,
                is_mutable,
                type_,
            } => {
                let lifetime = self.lifetime(lifetime.as_deref().unwrap_or("'_"));
                let mutable = if *is_mutable { "mut" } else { "" };
                format!(
                    "&{} {mutable} {}",
                    lifetime.trim_start_matches("'_"),
                    self.type_(type_)?
                )
            }
            Type::QualifiedPath {
                name,
                self_type,
                trait_: Some(trait_),
                ..
            } => {
                format!(
                    "<{} as {}>::{name}",
                    self.type_(self_type)?,
                    self.path(trait_)?
                )
            }
            other => bail!("the client cannot yet express the type {other:?}"),
        })
    }

    fn lifetime<'b>(&'b self, name: &'b str) -> &'b str {
        if name == "'_" { self.elided } else { name }
    }

    pub fn path(&self, path: &Path) -> Result<String> {
        let public = self.public.of(self.library, path.id);
        let public = public
            .with_context(|| format!("a public signature has the private item {}", path.path))?;
        match path.args.as_deref() {
            Some(arguments) => Ok(public + &self.arguments(arguments)?),
            None => Ok(public),
        }
    }

    fn arguments(&self, arguments: &GenericArgs) -> Result<String> {
        match arguments {
            GenericArgs::AngleBracketed { args, constraints } => {
                let mut parts = Vec::new();
                for argument in args {
                    parts.push(match argument {
                        GenericArg::Lifetime(name) => self.lifetime(name).to_owned(),
                        GenericArg::Type(type_) => self.type_(type_)?,
                        GenericArg::Const(constant) => constant.expr.clone(),
                        GenericArg::Infer => "_".to_owned(),
                    });
                }
                for constraint in constraints {
                    let AssocItemConstraintKind::Equality(Term::Type(type_)) = &constraint.binding
                    else {
                        bail!("the client cannot yet express the constraint {constraint:?}");
                    };
                    parts.push(format!("{} = {}", constraint.name, self.type_(type_)?));
                }
                Ok(format!("<{}>", parts.join(", ")))
            }
            GenericArgs::Parenthesized { inputs, output } => {
                let inputs = joined(inputs, ", ", |input| self.type_(input))?;
                Ok(format!("({inputs}) {}", self.result(output.as_ref())?))
            }
            GenericArgs::ReturnTypeNotation => {
                bail!("the client cannot yet express return type notation")
            }
        }
    }

    pub fn result(&self, output: Option<&Type>) -> Result<String> {
        match output {
            Some(type_) => Ok(format!("-> {}", self.type_(type_)?)),
            None => Ok(String::new()),
        }
    }

    pub fn bounds(&self, bounds: &[GenericBound]) -> Result<String> {
        joined(bounds, " + ", |bound| self.bound(bound))
    }

    pub fn bound(&self, bound: &GenericBound) -> Result<String> {
        match bound {
            GenericBound::TraitBound {
                trait_, modifier, ..
            } => {
                let maybe = if *modifier == TraitBoundModifier::Maybe {
                    "?"
                } else {
                    ""
                };
                Ok(format!("{maybe}{}", self.path(trait_)?))
            }
            GenericBound::Outlives(lifetime) => Ok(self.lifetime(lifetime).to_owned()),
            GenericBound::Use(captures) => {
                use rustdoc_types::PreciseCapturingArg::{Lifetime, Param};
                let names = joined(captures, ", ", |(Lifetime(name) | Param(name))| {
                    Ok(self.lifetime(name).to_owned())
                })?;
                Ok(format!("use<{names}>"))
            }
        }
    }

    pub fn parameters(&self, generics: &Generics) -> Result<Parameters> {
        let mut parameters = Parameters::default();
        for GenericParamDef { name, kind } in &generics.params {
            let declaration = match kind {
                GenericParamDefKind::Lifetime { outlives } => {
                    parameters
                        .lifetimes
                        .push(format!("{name}: {}", outlives.join(" + ")));
                    continue;
                }
                // It stands for an argument of type `impl Trait`.
                GenericParamDefKind::Type {
                    is_synthetic: true, ..
                } => continue,
                GenericParamDefKind::Type { bounds, .. } => {
                    format!("{name}: {}", self.bounds(bounds)?)
                }
                GenericParamDefKind::Const { type_, .. } => {
                    format!("const {name}: {}", self.type_(type_)?)
                }
            };
            parameters.others.push(declaration);
            parameters.names.push(name.clone());
        }
        for predicate in &generics.where_predicates {
            let WherePredicate::BoundPredicate { type_, bounds, .. } = predicate else {
                bail!("the client cannot yet express the condition {predicate:?}");
            };
            parameters
                .conditions
                .push(format!("{}: {}", self.type_(type_)?, self.bounds(bounds)?));
        }
        Ok(parameters)
    }
}
