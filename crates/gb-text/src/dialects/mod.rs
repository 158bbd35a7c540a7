//! Thin readers for what each system puts around a list.

mod comments;
mod declarations;
mod julia;
mod macaulay2;
mod magma;
mod msolve;
mod opening;
mod python;
mod singular;

use crate::{
    cursor::Cursor,
    error::Error,
    header::{Content, Header, Hints},
    json,
};

/// Reads a system's wrapping, if the text has it, and leaves the cursor at the list or at its opening bracket.
type Dialect = fn(&mut Cursor<'_>, &mut Header) -> Result<bool, Error>;

const DIALECTS: [Dialect; 8] = [
    singular::script,
    magma::listing,
    magma::script,
    python::sage,
    python::sympy,
    macaulay2::script,
    julia::vector,
    julia::oscar,
];

/// What may follow a list in any dialect.
const TERMINATOR: &str = "[:;.]?";

/// Reads what stands around the list that starts at or after `start`. Before that, only comments count.
pub(crate) fn header(
    text: &str,
    start: usize,
    content: Content,
    hints: &Hints,
) -> Result<Header, Error> {
    let mut header = Header::default();
    header.layout.trailer = TERMINATOR;
    comments::read(&text[..start], &mut header)?;

    let mut cursor = Cursor::new(text, start).skipped();
    if cursor.sees(r#"\{\s*"\w+"\s*:"#) {
        return json::basis_header(text, cursor.at);
    }
    let mut recognised = false;
    for dialect in DIALECTS {
        recognised = recognised || dialect(&mut cursor, &mut header)?;
    }
    if !recognised {
        msolve::input(&mut cursor, &mut header, content);
    }
    header.layout.declared = header.stated.variables.is_some();

    if header.layout.closer.is_empty() {
        let known = Hints {
            variables: header.stated.variables.clone().or(hints.variables.clone()),
            rank: header.stated.rank.or(hints.rank),
            ..Hints::default()
        };
        opening::read(&mut cursor, &mut header.layout, &known)?;
    }
    header.layout.start = cursor.at;
    header.layout.rules.breaks_products = header.layout.closer == "}";
    Ok(header)
}
