//! What every command is given: the flags as the library takes them, and the way to read a file.

use std::{
    fs,
    io::{self, Read},
    path::Path,
};

use gb_fglm::{
    Context, Error, Options, Order,
    any::{AnyBasis, AnySystem},
    text::{Format, Hints},
};

use crate::{
    arguments::{Common, Input},
    failure::Failure,
    output::is_standard,
    process::{Bytes, Mapping},
};

/// Gives the bytes of the input with this name.
pub type Source = Box<dyn Fn(&Path, &Context) -> Result<Bytes, Failure>>;

pub struct Session {
    pub hints: Hints,
    pub options: Options,
    /// How to write a basis.
    pub format: Format,
    pub ctx: Context,
    pub source: Source,
}

impl Session {
    pub fn new(input: &Input, common: &Common, ctx: Context) -> Self {
        let mut options = Options::new()
            .with_algorithm(common.algorithm.into())
            .with_verify(!common.no_verify)
            .with_context(ctx.clone());
        if let Some(folder) = &common.checkpoint {
            options = options.with_checkpoint(folder);
        }
        Self {
            hints: input.hints().with_context(ctx.clone()),
            options,
            format: common.format.map(Into::into).unwrap_or_default(),
            ctx,
            source: Box::new(read_file),
        }
    }

    /// Parses a file, or standard input for `-`. The bytes are freed before the computation starts.
    pub fn read<T>(
        &self,
        path: &Path,
        parse: impl FnOnce(&[u8]) -> Result<T, Error>,
    ) -> Result<T, Failure> {
        let name = match is_standard(path) {
            true => "standard input".into(),
            false => path.display().to_string(),
        };
        let bytes = (self.source)(path, &self.ctx).map_err(|failure| failure.about(&name))?;
        self.ctx
            .note(|| format!("{name} has {} bytes", bytes.len()));
        parse(&bytes).map_err(|error| Failure::from(error).about(&name))
    }

    pub fn read_system(&self, path: &Path) -> Result<AnySystem, Failure> {
        self.read(path, |bytes| AnySystem::read(bytes, &self.hints))
    }

    pub fn read_basis(&self, path: &Path) -> Result<AnyBasis, Failure> {
        self.read(path, |bytes| AnyBasis::read(bytes, &self.hints))
    }
}

/// The bytes of a file, or of standard input for `-`.
pub fn read_file(path: &Path, ctx: &Context) -> Result<Bytes, Failure> {
    ctx.checkpoint("reading", 0.0)?;
    let refused = |error: io::Error| Failure::Refused(error.to_string());
    let mut bytes = Vec::new();
    if is_standard(path) {
        io::stdin().read_to_end(&mut bytes).map_err(refused)?;
        return Ok(Bytes::Owned(bytes));
    }

    let mut file = fs::File::open(path).map_err(refused)?;
    ctx.check_memory(file.metadata().map_or(0, |metadata| metadata.len()) as f64)?;
    if let Some(mapping) = Mapping::of(&file) {
        return Ok(Bytes::Mapped(mapping));
    }
    file.read_to_end(&mut bytes).map_err(refused)?;
    Ok(Bytes::Owned(bytes))
}

/// The order that a flag names.
pub fn parse_order(text: &str, variables: &[String]) -> Result<Order, Failure> {
    Order::parse(text, variables).map_err(|error| Failure::Refused(format!("`{text}`: {error}")))
}
