//! Thin readers for what each system puts around a list.

mod comments;
mod declarations;
mod singular;
mod systems;

use systems::{macaulay2, magma, msolve, oscar, sage, sympy};

use super::{
    Content,
    cursor::Cursor,
    document::Header,
    json,
    list::{Separator, label},
};
use crate::Error;

/// Reads a system's wrapping, if the text has it, and leaves the cursor at the list or at its opening bracket.
type Dialect = fn(&mut Cursor<'_>, &mut Header) -> Result<bool, Error>;

/// What may follow a list: a terminator, Macaulay2's type line, and Singular's or Magma's last words.
const TRAILER: &str =
    r"[:;.]?(?:(?:[ \d\r]*\n)?\s*o\d+ : .*)?\s*(?:Auf Wiedersehen\.|Time: [\d.]+)?";

pub(super) fn header(text: &str, content: Content) -> Result<Header, Error> {
    let (mut cursor, mut header) = (
        Cursor::new(text, 0),
        Header {
            trailer: TRAILER,
            ..Header::default()
        },
    );
    comments::read(&mut cursor, &mut header)?;
    if cursor.clone().take(r#"\{\s*"\w+"\s*:"#).is_some() {
        return json::basis_header(text);
    }
    if cursor.rest().starts_with("Polynomial Sequence with") {
        return Err(cursor.error(
            "this is Sage's summary of a basis, without its elements; print list(G) instead",
        ));
    }
    let mut dialects: Vec<Dialect> = vec![
        singular::script,
        magma,
        sage,
        macaulay2,
        oscar,
        sympy,
        msolve,
    ];
    if content == Content::Elements
        && cursor
            .clone()
            .take(r"[^,\n]*\n[^,\n]*(?:\n[^,\n]*)*\z")
            .is_some()
    {
        // One element a line, such as x, 1 and x^2, looks like the start of an .ms file.
        dialects.pop();
    }
    for dialect in dialects {
        if dialect(&mut cursor, &mut header)? {
            break;
        }
    }
    if header.layout.closer.is_empty() {
        opening(&mut cursor, &mut header);
    }
    header.layout.start = cursor.at;
    Ok(header)
}

/// Finds how the list opens.
fn opening(cursor: &mut Cursor<'_>, header: &mut Header) {
    let layout = &mut header.layout;
    if label(*cursor).is_some() && cursor.clone().take(r"Out\[").is_none() {
        (layout.separator, layout.short_vectors) = (Separator::Label, true);
        return;
    }
    let mut ahead = *cursor;
    ahead.take(r"[A-Za-z]\w*(?:\[\d+\])?(?://\w+)?\s*:?=");
    let (closer, separator) = match ahead
        .take(r"matrix\s*\{\s*\{|[iI]deal\s*[({](?:\s*\[)?|ideal\s*<\s*\w+\s*\||[\[{|]")
        .as_ref()
        .map(|open| &open[0])
    {
        Some("[") if first_of_vectors(ahead) => return,
        Some("[") => ("]", Separator::Comma),
        Some("|") => ("|", Separator::Space),
        Some(open) if open.starts_with("matrix") => ("}}", Separator::Comma),
        Some(open) if open.ends_with('[') => ("])", Separator::Comma),
        Some(open) if open.ends_with('(') => (")", Separator::Comma),
        Some(open) if open.ends_with('|') => (">", Separator::Comma),
        Some(_) => ("}", Separator::Comma),
        None => return,
    };
    (*cursor, layout.closer, layout.separator) = (ahead, closer, separator);
}

/// Whether the bracket before the cursor closes and another opens, so that it holds a vector and not the list.
fn first_of_vectors(mut cursor: Cursor<'_>) -> bool {
    let (bytes, mut depth) = (cursor.rest().as_bytes(), 1usize);
    let close = memchr::memchr2_iter(b'[', b']', bytes).find(|&i| {
        depth = if bytes[i] == b'[' {
            depth + 1
        } else {
            depth - 1
        };
        depth == 0
    });
    close.is_some_and(|close| {
        cursor.at += close + 1;
        cursor.take(r",?\s*\[").is_some()
    })
}
