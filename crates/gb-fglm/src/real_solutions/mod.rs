//! The real solutions of a system over Q.

mod plot;

use std::{io, sync::OnceLock};

use dashu_int::{IBig, UBig};
use real_roots::{Enclosure, Rounded, decimal};

use crate::{
    error::Error, fraction::Rational, parametrization::json_strings, report::Report,
    solutions::write_header,
};

/// The distinct real solutions of a system over Q, correctly rounded, ascending by their rounded coordinates.
#[derive(Clone, Debug)]
pub struct RealSolutions {
    variables: Vec<String>,
    digits: usize,
    points: Vec<Vec<String>>,
    enclosures: Vec<Vec<Enclosure>>,
    /// The enclosures in lowest terms, which takes long at many digits.
    boxes: OnceLock<Vec<Vec<[Rational; 2]>>>,
    complex_count: usize,
    report: Report,
}

impl RealSolutions {
    /// The most digits that can be asked for. A later release may raise it.
    pub const MAX_DIGITS: usize = real_roots::MAX_DIGITS;

    /// For sorted rows whose enclosures are apart.
    pub(crate) fn new(
        variables: &[String],
        digits: usize,
        rows: Vec<Vec<Rounded>>,
        complex_count: usize,
        report: Report,
    ) -> Self {
        let split = |row: Vec<Rounded>| {
            row.into_iter()
                .map(|value| (decimal(&value.scaled, digits), value.enclosure))
                .unzip()
        };
        let (points, enclosures) = rows.into_iter().map(split).unzip();
        Self {
            variables: variables.to_vec(),
            digits,
            points,
            enclosures,
            boxes: OnceLock::new(),
            complex_count,
            report,
        }
    }

    /// The names of the variables, as declared.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The places after the point.
    pub fn digits(&self) -> usize {
        self.digits
    }

    /// The solutions, each with a decimal such as `-0.4291769634` for each variable. A tie is rounded to the even digit,
    /// and zero has no sign. Distinct solutions may round alike.
    pub fn points(&self) -> &[Vec<String>] {
        &self.points
    }

    /// For each solution and variable, the ends of a closed interval that holds the exact coordinate and is narrower than
    /// the last digit. The boxes of two solutions never meet.
    pub fn boxes(&self) -> &[Vec<[Rational; 2]>] {
        let ends = |enclosure: &Enclosure| {
            let end = |numerator: &IBig| {
                Rational::from_parts(numerator.clone(), UBig::ONE << enclosure.places)
            };
            [end(&enclosure.low), end(&enclosure.high)]
        };
        self.boxes.get_or_init(|| {
            self.enclosures
                .iter()
                .map(|row| row.iter().map(ends).collect())
                .collect()
        })
    }

    /// The number of distinct complex solutions, the real ones included.
    pub fn complex_count(&self) -> usize {
        self.complex_count
    }

    /// How they were computed. The dimension counts the complex solutions with their multiplicities.
    pub fn report(&self) -> Option<Report> {
        Some(self.report)
    }

    /// Writes CSV: a header of the variables, and a row for each solution.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, out: &mut dyn io::Write) -> io::Result<()> {
        write_header(&self.variables, out)?;
        self.points
            .iter()
            .try_for_each(|point| writeln!(out, "{}", point.join(",")))
    }

    /// Writes a JSON object with the keys `variables`, `digits`, `complex_count` and `solutions`. Each solution has a
    /// `point` of decimals and a `box` of pairs of fractions, all as strings.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write_json(&self, out: &mut dyn io::Write) -> io::Result<()> {
        writeln!(
            out,
            "{{\n  \"variables\": {},",
            json_strings(&self.variables)
        )?;
        writeln!(out, "  \"digits\": {},", self.digits)?;
        writeln!(out, "  \"complex_count\": {},", self.complex_count)?;
        write!(out, "  \"solutions\": [")?;
        for (i, (point, intervals)) in self.points.iter().zip(self.boxes()).enumerate() {
            let intervals: Vec<String> = intervals.iter().map(json_strings).collect();
            write!(
                out,
                "{}\n    {{\"point\": {},",
                if i == 0 { "" } else { "," },
                json_strings(point)
            )?;
            write!(out, "\n     \"box\": [{}]}}", intervals.join(", "))?;
        }
        writeln!(out, "\n  ]\n}}")
    }

    /// A picture of the solutions in the plane of two variables, counted from 0: the first across, and the second up.
    ///
    /// # Errors
    /// If there is no such variable.
    pub fn svg(&self, axes: [usize; 2]) -> Result<String, Error> {
        let count = self.variables.len();
        if let Some(variable) = axes.iter().find(|&&variable| variable >= count) {
            return Err(Error::Invalid(format!(
                "there is no variable {variable} to plot, since the {count} variables count from 0"
            )));
        }
        let column = |variable: usize| plot::Column {
            name: &self.variables[variable],
            decimals: self
                .points
                .iter()
                .map(|point| point[variable].as_str())
                .collect(),
        };
        Ok(plot::scatter(&axes.map(column)))
    }
}
