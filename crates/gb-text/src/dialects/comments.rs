//! Headers written as comments: msolve's, the native one, and Singular's printed ring.

use super::{declarations::named_order, singular};
use crate::{
    cursor::{Cursor, offset},
    error::{Error, brief},
    header::Header,
    names::split_list,
};

/// Reads the comment lines in what stands before the list.
pub(super) fn read(preamble: &str, header: &mut Header) -> Result<(), Error> {
    for line in preamble.lines() {
        let marks = ["#", "//", "--"];
        let comment = marks.iter().find_map(|mark| line.trim().strip_prefix(mark));
        if let Some(comment) = comment {
            let place = Cursor::new(preamble, offset(preamble, line));
            read_line(comment.trim_start_matches('#').trim(), place, header)?;
        }
    }
    if let Some(order) = &mut header.stated.order {
        *order = named_order(
            order,
            header.stated.variables.as_deref().unwrap_or_default(),
        );
    }
    singular::printed_ring(preamble, header)
}

fn read_line(comment: &str, place: Cursor<'_>, header: &mut Header) -> Result<(), Error> {
    if comment.starts_with("Leading ideal") || comment.starts_with("Lead ideal") {
        return Err(place
            .error("this is only the leading ideal; have msolve print the whole basis with -g 2"));
    }
    let (key, value) = comment.split_once(':').unwrap_or_default();
    let key = key.trim();
    let value = value.trim();
    let number = |text: &str| {
        let first_word = text.split(' ').next().unwrap_or_default();
        let no_number = |_| place.error(format!("expected a number in `{}`", brief(comment)));
        first_word.parse::<usize>().map_err(no_number)
    };

    let stated = &mut header.stated;
    let twice = match key.to_lowercase().as_str() {
        "field characteristic" => stated.characteristic.replace(value.into()).is_some(),
        "minimal polynomial" => stated.minimal_polynomial.replace(value.into()).is_some(),
        "variable order" => stated.variables.replace(split_list(value)).is_some(),
        "monomial order" => stated.order.replace(value.into()).is_some(),
        "module order" => header.module_order.replace(value.into()).is_some(),
        "module rank" => stated.rank.replace(number(value)?).is_some(),
        "length of basis" => header.layout.count.replace(number(value)?).is_some(),
        _ => false,
    };
    if twice {
        return Err(place.error(format!(
            "the header states `{key}` twice; the file may hold two bases"
        )));
    }

    // Older versions of msolve write a sentence.
    if let Some((_, prime)) = comment.split_once("basis for input in characteristic ") {
        stated.characteristic = Some(prime.into());
    } else if let Some(names) = comment.strip_prefix("for variable order ") {
        stated.variables = Some(split_list(names));
    } else if let Some(order) = comment.strip_prefix("w.r.t. ") {
        stated.order = Some(order.trim_end_matches(" monomial ordering").into());
    } else if let Some(count) = comment.strip_prefix("consisting of ") {
        header.layout.count = Some(number(count)?);
    }
    Ok(())
}
