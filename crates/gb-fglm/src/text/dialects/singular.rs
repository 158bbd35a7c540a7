//! Singular's ring declarations and printed rings.

use super::declarations::{matrix, weighted};
use crate::{
    Error,
    ring::MAX_VARIABLES,
    text::{
        cursor::{Cursor, brief, captures, split_list},
        document::Header,
        list::Separator,
    },
};

/// Statements that change nothing about the ring or the list.
const IDLE: &str =
    r#"(?:(?:LIB\s*"[^"]*"|option\([^)]*\)|short\s*=\s*\d|attrib\([^)]*\)|quit|exit)\s*;\s*)*"#;

pub(super) fn script(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    let mut ahead = Cursor {
        slash_comments: true,
        ..*cursor
    };
    ahead.take(IDLE);
    let start = ahead;
    if let Some(found) = ahead.take(r"ring\s+\w+\s*=([^;]*);") {
        let [field, variables, orderings] = &split_list(&found[1])[..] else {
            return Err(
                start.error("expected a ring declaration such as `ring r = 32003,(x,y),dp;`")
            );
        };
        let field = split_list(unwrapped(field));
        header.stated.characteristic = Some(field[0].trim_start_matches("ZZ/").into());
        let names = expand(unwrapped(variables))?;
        (header.stated.order, header.stated.variables) = (
            Some(order(&split_list(unwrapped(orderings)), &names)?),
            Some(names),
        );
        if let Some(found) = ahead.take(r"minpoly\s*=([^;]*);") {
            header.stated.minimal_polynomial = Some(found[1].into());
        } else if field.len() > 1 {
            return Err(start.error(
                "a ring with a parameter needs its minimal polynomial, as in `minpoly = a^2+1;`",
            ));
        }
        ahead.take(IDLE);
    }
    if ahead.take(r"(?:ideal|module)\s+\w+\s*=").is_some() {
        let layout = &mut header.layout;
        (
            layout.closer,
            layout.separator,
            layout.short_vectors,
            layout.slash_comments,
        ) = (";", Separator::Comma, true, true);
        header.trailer = IDLE;
    }
    let found = ahead.at > start.at;
    if found {
        *cursor = ahead;
    }
    Ok(found)
}

/// The comment lines that Singular prints for a ring.
pub(super) fn printed_ring(comments: &str, header: &mut Header) -> Result<(), Error> {
    if !comments.contains("number of vars") {
        return Ok(());
    }
    if let Some(found) = captures(
        r"(?:coefficients|characteristic)\s*:\s*(?:ZZ/)?(\w+)(?:\[\w+\]/\((.*)\))?",
        comments,
    ) {
        (
            header.stated.characteristic,
            header.stated.minimal_polynomial,
        ) = (
            Some(found[1].into()),
            found.get(2).map(|f| f.as_str().into()),
        );
    }
    let (mut names, mut orderings) = (Vec::new(), Vec::new());
    for block in comments.split(": ordering ").skip(1) {
        let after = |key: &str| -> Vec<&str> {
            block
                .lines()
                .filter_map(|line| line.split_once(key))
                .flat_map(|(_, words)| words.split_whitespace())
                .collect()
        };
        let (kind, own, weights) = (
            block.split_whitespace().next().unwrap_or_default(),
            after(": names"),
            after(": weights"),
        );
        orderings.push(format!(
            "{kind}({})",
            if weights.is_empty() {
                own.len().to_string()
            } else {
                weights.join(",")
            }
        ));
        names.extend(own.into_iter().map(String::from));
    }
    (header.stated.order, header.stated.variables) =
        (Some(order(&orderings, &names)?), Some(names));
    Ok(())
}

fn unwrapped(text: &str) -> &str {
    text.strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .unwrap_or(text)
}

/// Expands ranges such as `x(1..3)`.
fn expand(list: &str) -> Result<Vec<String>, Error> {
    let (mut names, mut pending) = (Vec::new(), split_list(list));
    pending.reverse();
    while let Some(name) = pending.pop() {
        let range = name.split_once("..").and_then(|(before, after)| {
            let ((stem, first), (last, rest)) = (before.rsplit_once('(')?, after.split_once(')')?);
            Some((
                stem,
                first.parse::<u32>().ok()?,
                last.parse::<u32>().ok()?,
                rest,
            ))
        });
        let Some((stem, first, last, rest)) = range else {
            names.push(name);
            continue;
        };
        if names.len() + pending.len() + first.abs_diff(last) as usize >= MAX_VARIABLES {
            return Err(Error::Unsupported(format!(
                "`{}` is past the limit of {MAX_VARIABLES} variables",
                brief(&name)
            )));
        }
        let indices = (0..=first.abs_diff(last)).map(|step| {
            if first < last {
                last - step
            } else {
                last + step
            }
        });
        pending.extend(indices.map(|index| format!("{stem}({index}){rest}")));
    }
    Ok(names)
}

/// Translates a list of orderings.
fn order(orderings: &[String], names: &[String]) -> Result<String, Error> {
    let parts = orderings.iter().map(|text| {
        text.strip_suffix(')')
            .and_then(|open| open.split_once('('))
            .unwrap_or((text, ""))
    });
    let (mut blocks, mut module, mut rest) = (Vec::new(), ("top", "up"), names);
    for (i, (kind, arguments)) in parts.enumerate() {
        let weights = split_list(arguments);
        let count = if kind.eq_ignore_ascii_case("wp") {
            weights.len()
        } else {
            arguments.parse().unwrap_or(rest.len())
        };
        let (own, later) = rest.split_at(count.min(rest.len()));
        blocks.push(match kind {
            "c" | "C" if i == 0 || i + 1 == orderings.len() => {
                module = (
                    if i == 0 { "pot" } else { "top" },
                    if kind == "c" { "down" } else { "up" },
                );
                continue;
            }
            "lp" | "dp" | "Dp" => format!("{kind}({})", own.join(",")),
            "rp" | "ip" => format!(
                "lex({})",
                own.iter().rev().cloned().collect::<Vec<_>>().join(",")
            ),
            "wp" => weighted("wgrevlex", own, &weights),
            "Wp" => weighted("wdeglex", own, &weights),
            "M" if own.len() == names.len() => matrix(arguments, names.len()),
            _ => {
                return Err(Error::Unsupported(format!(
                    "the ordering `{}` is local, or not supported in this place",
                    brief(&orderings[i])
                )));
            }
        });
        rest = later;
    }
    Ok(format!(
        "{}({},positions={})",
        module.0,
        blocks.join("*"),
        module.1
    ))
}
