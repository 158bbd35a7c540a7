use std::{cmp::Ordering, io};

use monomial::SortByPosition;

use crate::{domain::Domain, report::Report, ring::Ring};

/// The distinct solutions of a system that lie in its field, ascending.
#[derive(Clone, Debug)]
pub struct Solutions<K: Domain> {
    pub(crate) ring: Ring<K>,
    points: Vec<Vec<K::Value>>,
    pub(crate) report: Option<Report>,
    /// The number of distinct solutions over the algebraic closure, if it is known.
    distinct: Option<usize>,
}

impl<K: Domain> Solutions<K> {
    /// Sorts distinct points.
    pub(crate) fn new(
        ring: &Ring<K>,
        mut points: Vec<Vec<K::Value>>,
        report: Option<Report>,
    ) -> Self {
        let field = ring.field();
        points.arrange_by(|a, b| {
            let mut signs = a.iter().zip(b).map(|(a, b)| field.compare(a, b));
            signs.find(|sign| sign.is_ne()).unwrap_or(Ordering::Equal)
        });
        Self {
            ring: ring.clone(),
            points,
            report,
            distinct: None,
        }
    }

    /// Records the number of distinct solutions over the algebraic closure, those in the field included.
    pub(crate) fn with_distinct(self, distinct: Option<usize>) -> Self {
        Self { distinct, ..self }
    }

    /// The number of distinct solutions that lie outside the field, in its algebraic closure.
    ///
    /// It is `None` where counting would add much to the time: for some large systems with multiple solutions or shared
    /// coordinates, and for very large ones. [`Solutions::outside_field_at_most`] then gives a bound.
    pub fn outside_field(&self) -> Option<usize> {
        let all_listed = self.report.map(|report| report.dimension) == Some(self.points.len());
        match self.distinct {
            _ if all_listed => Some(0),
            Some(distinct) => Some(distinct.saturating_sub(self.points.len())),
            None => None,
        }
    }

    /// [`Solutions::outside_field`] where that is known, and otherwise the dimension of the quotient less the number of
    /// listed solutions. The bound is exact unless a solution is multiple.
    pub fn outside_field_at_most(&self) -> usize {
        let dimension = self.report.map_or(0, |report| report.dimension);
        self.outside_field()
            .unwrap_or(dimension.saturating_sub(self.points.len()))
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
