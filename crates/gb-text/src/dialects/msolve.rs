//! msolve's input format: a line of variables, and a line with the characteristic.

use crate::{
    cursor::Cursor,
    header::{Content, Header},
    names::{is_name, split_list},
};

pub(super) fn input(cursor: &mut Cursor<'_>, header: &mut Header, content: Content) {
    // Elements one to a line, such as x, 1 and x^2, look like its start.
    if header.stated.variables.is_some()
        || content == Content::Elements && !cursor.rest().contains(',')
    {
        return;
    }
    let mut ahead = *cursor;
    let Some(found) = ahead.take(r"([^\n+*^-]+)\n\s*(\d+)[ \t\r]*(?:\n|\z)") else {
        return;
    };
    let names = split_list(&found[1]);
    if names.iter().all(|name| is_name(name)) {
        *cursor = ahead;
        header.stated.variables = Some(names);
        header.stated.characteristic = Some(found[2].into());
    }
}
