//! Tables of points.

mod delimited;
mod printed;

use crate::{
    cursor::{Cursor, offset},
    error::{Advice, Error, brief},
    expression::{Parser, Rules, Symbols},
    names::is_name,
    sink::{Ring, Row},
};

/// A row's cells, as slices of the text. It has at least one.
type Cells<'a> = Vec<&'a str>;

/// Points over the caller's field.
pub struct Points {
    /// The coordinates, point after point.
    pub coordinates: Box<dyn Row>,
    /// One for each point.
    pub multiplicities: Vec<u32>,
}

/// A table whose header and columns are known.
pub struct Table<'a> {
    text: &'a str,
    header: Option<Cells<'a>>,
    rows: Vec<Cells<'a>>,
    /// The column of each variable, if there is a header.
    columns: Vec<usize>,
    /// The column of the multiplicities.
    multiplicities: Option<usize>,
}

impl<'a> Table<'a> {
    /// Reads the table that starts at `start`. If its header has all the `wanted` names, only their columns count.
    pub(crate) fn new(
        text: &'a str,
        start: usize,
        generator: Option<&str>,
        wanted: Option<&[String]>,
    ) -> Result<Self, Error> {
        let rows = match printed::rows(text, start, wanted.map(<[String]>::len))? {
            Some(rows) => rows,
            None => delimited::rows(text, start)?,
        };
        let mut table = Self {
            text,
            header: None,
            rows,
            columns: Vec::new(),
            multiplicities: None,
        };
        if !table.pick_columns(wanted.unwrap_or_default(), generator)? {
            table.find_header(generator)?;
        }
        let mut names = table.header.iter().flatten();
        let is_multiplicity = |name: &&str| name.eq_ignore_ascii_case("multiplicity");
        table.multiplicities = names.position(is_multiplicity);
        (table.columns).retain(|&column| Some(column) != table.multiplicities);
        Ok(table)
    }

    fn error(&self, cell: &str, message: impl Into<String>) -> Error {
        Error::at(self.text, offset(self.text, cell), message)
    }

    /// Takes as the header a row that has all the `wanted` names, if only titles are above it.
    fn pick_columns(&mut self, wanted: &[String], generator: Option<&str>) -> Result<bool, Error> {
        let has_all = |row: &Cells<'_>| wanted.iter().all(|name| row.contains(&name.as_str()));
        let is_early = |row: &&Cells<'_>| has_all(row) || !holds_value(row, generator);
        let found = self.rows.iter().take_while(is_early).position(has_all);
        let Some(found) = found.filter(|_| !wanted.is_empty()) else {
            return Ok(false);
        };
        let header = self.rows.drain(..=found).next_back().unwrap_or_default();
        for name in wanted {
            let mut columns = (0..header.len()).filter(|&column| header[column] == name);
            self.columns.extend(columns.next());
            if let Some(again) = columns.next() {
                let message = format!("two columns are called {}", brief(name));
                return Err(self.error(header[again], message));
            }
        }
        self.header = Some(header);
        Ok(true)
    }

    /// What comes before the first row with anything like a value is titles, and then the header.
    fn find_header(&mut self, generator: Option<&str>) -> Result<(), Error> {
        let rows = self.rows.iter();
        let count = rows.take_while(|row| !holds_value(row, generator)).count();
        let mut leading: Vec<Cells<'_>> = self.rows.drain(..count).collect();

        let follows_header = |pair: &&[Cells<'_>]| {
            let between = offset(self.text, pair[0][0])..offset(self.text, pair[1][0]);
            let adjacent = self
                .text
                .get(between)
                .is_none_or(|gap| gap.lines().count() < 2);
            adjacent && pair[0].len() == pair[1].len() && pair[0].iter().all(|cell| is_name(cell))
        };
        if let Some(pair) = leading.windows(2).find(follows_header) {
            return Err(self.error(pair[1][0], "this row follows a header, but holds no values"));
        }
        // A title has words. Without this, rows in an unknown notation would all pass for titles.
        let is_wordless = |row: &&Cells<'_>| {
            let first = row.iter().find(|cell| !cell.is_empty()).unwrap_or(&"");
            !first.starts_with(char::is_alphabetic) && first.contains(|c: char| c.is_ascii_digit())
        };
        if let Some(row) = leading.iter().find(is_wordless) {
            return Err(self.error(row[0], "this row is neither a title, a header nor a point"));
        }

        let above_wider_rows = self.rows.first().is_some_and(|first| first.len() > 1);
        let is_title = |row: &Cells<'_>| {
            !self.rows.is_empty() && row.len() == 1 && (above_wider_rows || row[0].contains(' '))
        };
        let Some(header) = leading.pop().filter(|row| !is_title(row)) else {
            return Ok(());
        };
        // A data frame writes its row numbers first, under an empty name.
        let is_numbered = |(i, row): (usize, &Cells<'_>)| row.len() > 1 && row[0].parse() == Ok(i);
        let numbered = header[0].is_empty() && self.rows.iter().enumerate().all(is_numbered);
        self.columns = (usize::from(numbered)..header.len()).collect();
        if let Some(&column) = self.columns.iter().find(|&&j| !is_name(header[j])) {
            let message = format!(
                "`{}` in column {} is neither a number nor a variable's name such as x or x1",
                brief(header[column]),
                column + 1
            );
            return Err(self.error(header[column], message));
        }
        self.header = Some(header);
        Ok(())
    }

    /// The names in the header.
    pub(crate) fn variables(&self) -> Option<Vec<String>> {
        let header = self.header.as_ref()?;
        Some(self.columns.iter().map(|&j| header[j].into()).collect())
    }

    pub(crate) fn width(&self) -> Option<usize> {
        self.rows.first().map(Vec::len)
    }

    /// Reads the cells.
    ///
    /// # Errors
    /// If a row is ragged, or a cell is no element of the field.
    pub fn points(&self, ring: Ring<'_>) -> Result<Points, Error> {
        let constants = Ring {
            variables: &[],
            ..ring
        };
        let symbols = Symbols::of_value(constants, Rules::default(), false);
        let mut parser = Parser::new(Cursor::new(self.text, 0), &symbols);
        let all: Vec<usize> = (0..ring.variables.len()).collect();
        let columns = self.header.as_ref().map_or(&all, |_| &self.columns);
        let width = self.header.as_ref().map_or(all.len(), Vec::len);
        // Columns that are not read may be empty at the end of a row.
        let last = columns.iter().chain(&self.multiplicities).max();
        let widths = last.map_or(0, |last| last + 1)..=width;

        let mut points = Points {
            coordinates: ring.field.row(),
            multiplicities: Vec::new(),
        };
        for row in &self.rows {
            for &column in columns.iter().filter(|&&column| column < row.len()) {
                let cell = row[column];
                if let Some(value) = delimited::scientific_integer(cell) {
                    points
                        .coordinates
                        .push_word(value < 0, value.unsigned_abs());
                    continue;
                }
                let start = offset(self.text, cell);
                let range = start..start + cell.len();
                check_cell(self.text, cell)
                    .and_then(|()| parser.push_constant(self.text, range, &mut *points.coordinates))
                    .map_err(|error| self.in_cell(error, cell, column))?;
            }
            if !widths.contains(&row.len()) {
                return Err(self.ragged(row, width));
            }
            points.multiplicities.push(self.multiplicity(row)?);
        }
        Ok(points)
    }

    fn ragged(&self, row: &Cells<'_>, width: usize) -> Error {
        let count = row.len();
        let mut message = format!("this row has {count} values, but the table has {width} columns");
        if count < width {
            message += &format!("; {} is empty", self.column_name(count));
        }
        self.error(row[0], message)
    }

    fn multiplicity(&self, row: &Cells<'_>) -> Result<u32, Error> {
        let Some(column) = self.multiplicities else {
            return Ok(1);
        };
        row[column].parse().map_err(|_| {
            let rule = "a multiplicity is a whole number from 0 to 2^32 - 1";
            self.in_cell(self.error(row[column], rule), row[column], column)
        })
    }

    fn column_name(&self, column: usize) -> String {
        match self.header.as_ref().and_then(|header| header.get(column)) {
            Some(name) => format!("column {}", brief(name)),
            None => format!("column {}", column + 1),
        }
    }

    /// Adds the column and the whole cell to an error in it.
    fn in_cell(&self, mut error: Error, cell: &str, column: usize) -> Error {
        if let Error::Syntax { message, .. } = &mut error {
            let has_text = |row: &Cells<'_>| {
                row.get(column)
                    .is_none_or(|cell| !holds_value(&[cell], None))
            };
            let is_text = self.header.is_some() && self.rows.iter().all(has_text);
            *message = format!(
                "the cell `{}` in {}: {message}",
                brief(cell),
                self.column_name(column)
            );
            if is_text && Advice::ending(message).is_none() {
                *message += &format!(
                    "; to read only the other columns, {}",
                    Advice::GiveVariables
                );
            }
        }
        error
    }
}

/// Whether some cell starts like a number, or has an operator or the field's generator.
fn holds_value(row: &[&str], generator: Option<&str>) -> bool {
    row.iter().any(|cell| {
        let before_minus = cell.split('-').next().unwrap_or(cell).trim();
        cell.starts_with(|c: char| c.is_ascii_digit() || "#(.-".contains(c))
            || cell.contains(['+', '*', '^'])
            || Some(before_minus) == generator
    })
}

/// Refuses an empty cell, and one that reads as arithmetic only by accident, as `1/2/2024`, `2024-03` and `1 -2` do.
fn check_cell(text: &str, cell: &str) -> Result<(), Error> {
    let unsigned = cell.trim_start_matches(['-', '+']);
    let only_numbers = unsigned
        .chars()
        .all(|c| c.is_ascii_digit() || " +-/".contains(c));
    let slashes = || unsigned.replace("//", "/").matches('/').count();
    let spaced = || unsigned.trim().contains(' ') && !unsigned.contains('/');
    let message = if cell.is_empty() {
        "it is empty; write 0 for zero"
    } else if only_numbers && (unsigned.contains(['-', '+']) || slashes() > 1 || spaced()) {
        "it looks like a date, or like several values; separate values by commas, semicolons or tabs"
    } else {
        return Ok(());
    };
    Err(Error::at(text, offset(text, cell), message))
}
