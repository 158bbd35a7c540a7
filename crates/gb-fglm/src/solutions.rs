use std::{cmp::Ordering, io};

use crate::{domain::Domain, report::Report, ring::Ring};

/// The distinct solutions of a system that lie in its field, ascending.
#[derive(Clone, Debug)]
pub struct Solutions<K: Domain> {
    pub(crate) ring: Ring<K>,
    points: Vec<Vec<K::Value>>,
    pub(crate) report: Option<Report>,
}

impl<K: Domain> Solutions<K> {
    /// Sorts distinct points.
    pub(crate) fn new(
        ring: &Ring<K>,
        mut points: Vec<Vec<K::Value>>,
        report: Option<Report>,
    ) -> Self {
        let field = ring.field();
        points.sort_by(|a, b| {
            let mut signs = a.iter().zip(b).map(|(a, b)| field.compare(a, b));
            signs.find(|sign| sign.is_ne()).unwrap_or(Ordering::Equal)
        });
        Self {
            ring: ring.clone(),
            points,
            report,
        }
    }

    /// The solutions, each with its coordinates in the order of the declared variables.
    pub fn points(&self) -> &[Vec<K::Value>] {
        &self.points
    }

    /// How they were computed.
    pub fn report(&self) -> Option<Report> {
        self.report
    }

    /// Writes CSV: a header of the variables, and a row for each solution.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, out: &mut dyn io::Write) -> io::Result<()> {
        write_header(self.ring.variables(), out)?;
        for point in &self.points {
            let cells: Vec<String> = point.iter().map(|value| self.ring.show(value)).collect();
            writeln!(out, "{}", cells.join(","))?;
        }
        Ok(())
    }
}

/// The first row of a table of solutions. A name such as `x[1,2]` needs quotes.
pub(crate) fn write_header(variables: &[String], out: &mut dyn io::Write) -> io::Result<()> {
    let quoted = |name: &String| match name.contains(',') {
        true => format!("\"{name}\""),
        false => name.clone(),
    };
    let cells: Vec<String> = variables.iter().map(quoted).collect();
    writeln!(out, "{}", cells.join(","))
}
