//! Tables of points.

use std::ops::Range;

use super::{
    cursor::{Cursor, brief, error_at},
    expression::Parser,
};
use crate::{Domain, Error, Points, Ring, ring::is_name};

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
    pub(super) fn new<K: Domain>(text: &'a str, field: &K, generator: &str) -> Result<Self, Error> {
        let mut rows = rows(text)?;
        let mut parser = Parser::new(Cursor::new(text, 0), field, &[], generator);
        // What comes before the first row with a number, or with something like one, is titles and then the header.
        let mut is_data = |cell: &Range<usize>| {
            !text[cell.clone()].contains(char::is_alphabetic) && !cell.is_empty()
                || parser.constant(text, cell.clone()).is_ok()
        };
        let mut leading: Vec<Row> =
            rows.drain(..rows.iter().take_while(|row| !row.iter().any(&mut is_data)).count()).collect();
        let is_title = |row: &Row| {
            row.len() == 1 && (rows.first().is_some_and(|first| first.len() > 1) || text[row[0].clone()].contains(' '))
        };
        let header = leading.pop().filter(|row| !is_title(row));
        if let Some(row) =
            leading.iter().find(|row| row.len() > 1 && row.iter().all(|cell| is_name(&text[cell.clone()])))
        {
            return Err(error_at(
                text,
                row[0].start,
                "this looks like a header, but so does the row after it; keep one",
            ));
        }
        let names = header.iter().flatten().map(|cell| &text[cell.clone()]);
        if let Some((cell, name)) = header.iter().flatten().zip(names.clone()).find(|(_, name)| !is_name(name)) {
            return Err(error_at(
                text,
                cell.start,
                format!("`{}` is neither a number nor a variable's name such as x or x1", brief(name)),
            ));
        }
        let multiplicities = names.into_iter().position(|name| name.eq_ignore_ascii_case("multiplicity"));
        Ok(Self { text, header, rows, multiplicities })
    }

    pub(super) fn variables(&self) -> Option<Vec<String>> {
        let cells = self.header.as_ref()?.iter().enumerate().filter(|&(i, _)| Some(i) != self.multiplicities);
        Some(cells.map(|(_, cell)| self.text[cell.clone()].to_owned()).collect())
    }

    pub(super) fn width(&self) -> Option<usize> {
        self.rows.first().map(Vec::len)
    }

    pub(super) fn points<K: Domain>(&self, ring: &Ring<K>) -> Result<Points<K>, Error> {
        let (text, width) = (self.text, ring.variables().len() + usize::from(self.multiplicities.is_some()));
        let mut parser = Parser::new(Cursor::new(text, 0), ring.field(), &[], ring.generator());
        let point = |row: &Row| {
            if let Some(cell) = row.iter().find(|cell| cell.is_empty()) {
                return Err(error_at(text, cell.start, "this cell is empty; write 0 for zero"));
            }
            if row.len() != width {
                return Err(error_at(
                    text,
                    row[0].start,
                    format!("this row has {} values, but the table has {width} columns", row.len()),
                ));
            }
            let multiplicity = self.multiplicities.map_or(Ok(1), |i| {
                text[row[i].clone()]
                    .parse()
                    .map_err(|_| error_at(text, row[i].start, "a multiplicity is a whole number from 0 to 2^32 - 1"))
            })?;
            let cells = row.iter().enumerate().filter(|&(i, _)| Some(i) != self.multiplicities);
            Ok((cells.map(|(_, cell)| parser.constant(text, cell.clone())).collect::<Result<_, _>>()?, multiplicity))
        };
        Points::new(ring, self.rows.iter().map(point).collect::<Result<Vec<_>, _>>()?)
    }
}

/// The rows that are not empty, split at the separator that the most lines hold.
fn rows(text: &str) -> Result<Vec<Row>, Error> {
    let declared = text.strip_prefix("sep=").and_then(|rest| rest.bytes().next()).filter(u8::is_ascii);
    let count = |&separator: &u8| {
        text.lines().filter(|line| !line.starts_with('#') && line.trim().contains(char::from(separator))).count()
    };
    let separator =
        declared.or([b',', b'\t', b';'].into_iter().filter(|s| count(s) > 0).max_by_key(count)).unwrap_or(b',');
    let mut builder = csv::ReaderBuilder::new();
    builder
        .delimiter(separator)
        .has_headers(declared.is_some())
        .flexible(true)
        .comment(Some(b'#'))
        .trim(csv::Trim::All);
    let mut rows = Vec::new();
    for record in builder.from_reader(text.as_bytes()).records() {
        let record = record.map_err(|error| Error::Invalid(format!("the table is malformed: {error}")))?;
        let (mut at, mut row) = (record.position().map_or(0, |position| position.byte() as usize), Row::new());
        let mut cursor = Cursor::new(text, text.floor_char_boundary(at));
        cursor.skip();
        at = if record.iter().next().is_some_and(|cell| !cell.starts_with('#') && !cell.starts_with('/')) {
            cursor.at
        } else {
            at
        };
        for cell in record.iter().map(|cell| cell.trim_matches('"').trim()) {
            // A cell with an escaped quote is not in the text as it stands. It can only be a title, and its first word serves.
            let cell = cell.split('"').next().unwrap_or_default();
            at += text
                .get(at..)
                .and_then(|rest| rest.find(cell))
                .ok_or_else(|| error_at(text, at, "the quotes in this row are unbalanced"))?;
            row.push(at..at + cell.len());
            at += cell.len();
        }
        row.truncate(row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        rows.extend((!row.is_empty()).then_some(row));
    }
    Ok(rows)
}
