//! Headers written as comments.

use super::{declarations::named_order, singular};
use crate::{
    Error,
    text::{
        cursor::{Cursor, brief, split_list},
        document::Header,
    },
};

/// Leading comment lines, among them msolve's and the native header, and Singular's printed ring.
pub(super) fn read(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<(), Error> {
    let start = cursor.at;
    for line in cursor.rest().split_inclusive('\n') {
        let Some(comment) = ["#", "//", "--"]
            .iter()
            .find_map(|mark| line.trim().strip_prefix(mark))
            .or(line.trim().is_empty().then_some(""))
        else {
            break;
        };
        let (comment, stated) = (comment.trim_start_matches('#').trim(), &mut header.stated);
        if comment.starts_with("Leading ideal") || comment.starts_with("Lead ideal") {
            return Err(cursor.error(
                "this is only the leading ideal; have msolve print the whole basis with -g 2",
            ));
        }
        let (key, value) = comment
            .split_once(':')
            .map_or(("", ""), |(key, value)| (key.trim(), value.trim()));
        let number = |text: &str| {
            text.split(' ')
                .next()
                .and_then(|n| n.parse().ok())
                .ok_or_else(|| cursor.error(format!("expected a number after `{}`", brief(key))))
        };
        let twice = match key.to_lowercase().as_str() {
            "field characteristic" => stated.characteristic.replace(value.into()).is_some(),
            "minimal polynomial" => stated.minimal_polynomial.replace(value.into()).is_some(),
            "variable order" => stated.variables.replace(split_list(value)).is_some(),
            "monomial order" => stated.order.replace(value.into()).is_some(),
            "module order" => header.module_order.replace(value.into()).is_some(),
            "module rank" => stated.rank.replace(number(value)?).is_some(),
            "length of basis" => header.count.replace(number(value)?).is_some(),
            _ => {
                if let Some((_, p)) = comment.split_once("basis for input in characteristic ") {
                    stated.characteristic = Some(p.into());
                } else if let Some(names) = comment.strip_prefix("for variable order ") {
                    stated.variables = Some(split_list(names));
                } else if let Some(order) = comment.strip_prefix("w.r.t. ") {
                    stated.order = Some(order.trim_end_matches(" monomial ordering").into());
                } else if let Some(count) = comment.strip_prefix("consisting of ") {
                    header.count = Some(number(count)?);
                }
                false
            }
        };
        if twice {
            return Err(cursor.error(format!(
                "the header states `{key}` twice; the file may hold two bases"
            )));
        }
        cursor.at += line.len();
    }
    if let Some(order) = &mut header.stated.order {
        *order = named_order(
            order,
            header.stated.variables.as_deref().unwrap_or_default(),
        );
    }
    singular::printed_ring(&cursor.text[start..cursor.at], header)?;
    cursor.skip();
    Ok(())
}
