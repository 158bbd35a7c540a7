//! Tables of points.

use std::ops::Range;

use super::{
    cursor::{Cursor, brief, error_at},
    expression::Parser,
};
use crate::{Domain, Error, Points, Ring, names::is_name};

/// A row's cells, as places in the text, without those that are empty at its end.
type Row = Vec<Range<usize>>;

pub(super) struct Table<'a> {
    text: &'a str,
    header: Option<Row>,
    rows: Vec<Row>,
    /// The index of the column of multiplicities.
    multiplicities: Option<usize>,
}

impl<'a> Table<'a> {
    /// `generator` is the name of an extension field's generator.
    pub(super) fn new(text: &'a str, generator: Option<&str>) -> Result<Self, Error> {
        let mut rows = rows(text)?;
        // What comes before the first row with anything like a value is titles, and then the header.
        let is_data = |cell: &Range<usize>| {
            let cell = &text[cell.clone()];
            cell.starts_with(|c: char| c.is_ascii_digit() || "#(.-".contains(c))
                || cell.contains(['+', '*', '^'])
                || Some(cell.split('-').next().unwrap_or(cell).trim()) == generator
        };
        let mut leading: Vec<Row> = rows
            .drain(
                ..rows
                    .iter()
                    .take_while(|row| !row.iter().any(is_data))
                    .count(),
            )
            .collect();
        let is_title = |row: &Row| {
            row.len() == 1
                && (rows.first().is_some_and(|first| first.len() > 1)
                    || text[row[0].clone()].contains(' '))
        };
        let is_header = |row: &Row| row.iter().all(|cell| is_name(&text[cell.clone()]));
        let doubled = |pair: &&[Row]| {
            is_header(&pair[0])
                && pair[0].len() == pair[1].len()
                && text[pair[0][0].start..pair[1][0].start].lines().count() < 2
        };
        if let Some(pair) = leading.windows(2).find(doubled) {
            return Err(error_at(
                text,
                pair[1][0].start,
                "this row follows a header, but holds no values",
            ));
        }
        let mut header = leading.pop().filter(|row| !is_title(row));
        // A data frame writes its row numbers first, under an empty name.
        let numbered = rows
            .iter()
            .enumerate()
            .all(|(i, row)| row.len() > 1 && text[row[0].clone()].parse() == Ok(i));
        if numbered && header.as_ref().is_some_and(|header| header[0].is_empty()) {
            header
                .iter_mut()
                .chain(&mut rows)
                .for_each(|row| _ = row.remove(0));
        }
        let names = header.iter().flatten().map(|cell| &text[cell.clone()]);
        if let Some((cell, name)) = header
            .iter()
            .flatten()
            .zip(names.clone())
            .find(|(_, name)| !is_name(name))
        {
            return Err(error_at(
                text,
                cell.start,
                format!(
                    "`{}` is neither a number nor a variable's name such as x or x1",
                    brief(name)
                ),
            ));
        }
        let multiplicities = names
            .into_iter()
            .position(|name| name.eq_ignore_ascii_case("multiplicity"));
        Ok(Self {
            text,
            header,
            rows,
            multiplicities,
        })
    }

    pub(super) fn variables(&self) -> Option<Vec<String>> {
        let cells = self
            .header
            .as_ref()?
            .iter()
            .enumerate()
            .filter(|&(i, _)| Some(i) != self.multiplicities);
        Some(
            cells
                .map(|(_, cell)| self.text[cell.clone()].to_owned())
                .collect(),
        )
    }

    pub(super) fn width(&self) -> Option<usize> {
        self.rows.first().map(Vec::len)
    }

    pub(super) fn points<K: Domain>(&self, ring: &Ring<K>) -> Result<Points<K>, Error> {
        let (text, width) = (
            self.text,
            ring.variables().len() + usize::from(self.multiplicities.is_some()),
        );
        let mut parser = Parser::new(Cursor::new(text, 0), ring.field(), &[], ring.generator());
        let point = |row: &Row| {
            if let Some(cell) = row.iter().find(|cell| cell.is_empty()) {
                return Err(error_at(
                    text,
                    cell.start,
                    "this cell is empty; write 0 for zero",
                ));
            }
            if let Some(cell) = row.iter().find(|&cell| is_accidental(&text[cell.clone()])) {
                return Err(error_at(
                    text,
                    cell.start,
                    "this looks like a date, or like several values; separate values by commas, semicolons or tabs",
                ));
            }
            if row.len() != width {
                return Err(error_at(
                    text,
                    row[0].start,
                    format!(
                        "this row has {} values, but the table has {width} columns",
                        row.len()
                    ),
                ));
            }
            let multiplicity = self.multiplicities.map_or(Ok(1), |i| {
                text[row[i].clone()].parse().map_err(|_| {
                    error_at(
                        text,
                        row[i].start,
                        "a multiplicity is a whole number from 0 to 2^32 - 1",
                    )
                })
            })?;
            let cells = row
                .iter()
                .enumerate()
                .filter(|&(i, _)| Some(i) != self.multiplicities);
            Ok((
                cells
                    .map(|(_, cell)| parser.constant(text, cell.clone()))
                    .collect::<Result<_, _>>()?,
                multiplicity,
            ))
        };
        Points::new(
            ring,
            self.rows.iter().map(point).collect::<Result<Vec<_>, _>>()?,
        )
    }
}

/// Whether a cell reads as arithmetic only by accident, as `1/2/2024`, `2024-03` and `1 -2` do.
fn is_accidental(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(['-', '+']);
    unsigned
        .chars()
        .all(|c| c.is_ascii_digit() || " +-/".contains(c))
        && (unsigned.contains(['-', '+']) || unsigned.replace("//", "/").matches('/').count() > 1)
}

/// Where the table starts, after its leading comments. A last comment that lists names is the header, as NumPy writes it.
/// A spreadsheet's error value, such as `#N/A`, is no comment.
fn start(text: &str) -> usize {
    let is_comment = |line: &&str| {
        line.trim().is_empty()
            || line.starts_with("# ")
            || line.trim_end().bytes().all(|byte| byte == b'#')
    };
    let comments: Vec<&str> = text.split_inclusive('\n').take_while(is_comment).collect();
    let end: usize = comments.iter().map(|line| line.len()).sum();
    let lists_names = |line: &&&str| {
        line.contains([',', ';', '\t'])
            && line[1..]
                .split([',', ';', '\t'])
                .all(|cell| is_name(cell.trim()))
    };
    let before_data = !text[end..]
        .trim_start_matches('"')
        .starts_with(char::is_alphabetic);
    comments
        .last()
        .filter(|line| before_data && line.starts_with('#'))
        .filter(lists_names)
        .map_or(end, |line| end - line.len() + 1)
}

/// The rows that are not empty, split at the separator that the most lines hold.
fn rows(text: &str) -> Result<Vec<Row>, Error> {
    let (mut at, mut rows) = (start(text), Vec::new());
    let table = &text[at..];
    let declared = table
        .strip_prefix("sep=")
        .and_then(|rest| rest.bytes().next())
        .filter(u8::is_ascii);
    let count = |&separator: &u8| {
        table
            .lines()
            .filter(|line| line.trim().contains(char::from(separator)))
            .count()
    };
    let separator = declared
        .or([b',', b'\t', b';']
            .into_iter()
            .filter(|s| count(s) > 0)
            .max_by_key(count))
        .unwrap_or(b',');
    let mut builder = csv::ReaderBuilder::new();
    builder
        .delimiter(separator)
        .has_headers(declared.is_some())
        .flexible(true)
        .trim(csv::Trim::All);
    for record in builder.from_reader(table.as_bytes()).records() {
        let record =
            record.map_err(|error| Error::Invalid(format!("the table is malformed: {error}")))?;
        let first = text.len() - table.len()
            + record
                .position()
                .map_or(0, |position| position.byte() as usize);
        at = text.len()
            - text[text.floor_char_boundary(first.max(at))..]
                .trim_start()
                .len();
        let mut row = Row::new();
        for cell in record.iter().map(|cell| cell.trim_matches('"').trim()) {
            // A cell with an escaped quote is not in the text as it stands. Keeping its first quote keeps it from being a number.
            let cell = cell.split_inclusive('"').next().unwrap_or_default();
            at += text[at..]
                .find(cell)
                .ok_or_else(|| error_at(text, at, "the quotes in this row are unbalanced"))?;
            // Data frames print whole numbers as 5.0, which is exact up to 15 digits.
            let whole = cell.strip_suffix(".0").filter(|digits| {
                digits
                    .parse::<i64>()
                    .is_ok_and(|n| n.unsigned_abs() < 10u64.pow(15))
            });
            row.push(at..at + whole.unwrap_or(cell).len());
            at += cell.len();
        }
        row.truncate(
            row.iter()
                .rposition(|cell| !cell.is_empty())
                .map_or(0, |last| last + 1),
        );
        rows.extend((!row.is_empty()).then_some(row));
    }
    Ok(rows)
}
