//! What a screen adds to a list: prompts, banners and logs around it, and layouts in two dimensions.

mod lines;
pub(crate) mod matrix;
mod net;
mod surroundings;
mod wrapped;

pub(crate) use surroundings::{Output, output, without_preamble};

use crate::error::Error;

/// The output written in one dimension, if it is not so already.
pub(crate) struct Flattened {
    pub text: String,
    /// Whether it was a matrix of Macaulay2, which has a notation of its own.
    pub from_bars: bool,
}

/// Flattens the output in `text`. `rank` is that of the module, if it is known.
pub(crate) fn flatten(
    text: &str,
    output: &Output,
    rank: Option<usize>,
) -> Result<Option<Flattened>, Error> {
    let text = &text[..output.end];
    let columns = matrix::columns_between_bars(text, output, rank)?;
    let from_bars = columns.is_some();
    let flat = if from_bars {
        columns
    } else if let Some(line) = wrapped::unwrapped_string(&text[output.start..]) {
        matrix::columns_in_braces(&line, 0).or(Some(line))
    } else if let Some(list) = matrix::columns_in_braces(text, output.start) {
        Some(list)
    } else if let Some(list) = matrix::rows_in_brackets(text, output.start)? {
        Some(list)
    } else {
        net::flatten(text, output)?
    };
    Ok(flat.map(|text| Flattened { text, from_bars }))
}
