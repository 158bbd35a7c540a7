//! Real solutions: the real roots of the eliminant, and the coordinates there.

use dashu_int::{IBig, ops::UnsignedAbs};
use dense_la::{
    Context,
    checkpoint::{Reader, Writer},
};
use monomial::SortByPosition;
use real_roots::{Enclosure, Interval, Quotients, Rounded, isolate_squarefree};

use super::{integral::Integral, univariate};
use crate::{
    error::Error, fraction::Rationals, options::Options, real_solutions::RealSolutions,
    representation::Problem,
};

pub(crate) fn solve_real(
    problem: &Problem<Rationals>,
    digits: usize,
    options: &Options,
) -> Result<RealSolutions, Error> {
    let ctx = &options.ctx;
    let integral = univariate::lift(problem, options)?;
    let roots = isolate_squarefree(&integral.eliminant, ctx)?;
    ctx.note(|| {
        format!(
            "{} of {} solutions are real",
            roots.len(),
            integral.degree()
        )
    });
    // A digit takes a byte as text, and less than half a byte in each of three integers.
    ctx.check_memory(2.5 * digits as f64 * (roots.len() * integral.form.len()) as f64)?;

    let quotients = Quotients::new(&integral.eliminant, &integral.numerators);
    let rows = round(&integral, &quotients, &roots, digits, ctx)?;
    let mut solutions: Vec<Solution> = rows
        .into_iter()
        .zip(roots)
        .map(|(row, root)| Solution { row, root })
        .collect();
    solutions.arrange_by(|a, b| a.rounded().cmp(b.rounded()));
    separate(&mut solutions, &quotients, ctx)?;

    let rows = solutions.into_iter().map(|solution| solution.row).collect();
    Ok(RealSolutions::new(
        problem.system.ring().variables(),
        digits,
        rows,
        integral.degree(),
        integral.report,
    ))
}

struct Solution {
    row: Vec<Rounded>,
    root: Interval,
}

impl Solution {
    fn rounded(&self) -> impl Iterator<Item = &IBig> {
        self.row.iter().map(|value| &value.scaled)
    }

    fn meets(&self, other: &Self) -> bool {
        self.row
            .iter()
            .zip(&other.row)
            .all(|(a, b)| a.enclosure.meets(&b.enclosure))
    }
}

/// The coordinates at each root.
fn round(
    integral: &Integral,
    quotients: &Quotients<'_>,
    roots: &[Interval],
    digits: usize,
    ctx: &Context,
) -> Result<Vec<Vec<Rounded>>, Error> {
    let journal = ctx.journal(
        "coordinates",
        &(&integral.eliminant, &integral.numerators, digits),
    );
    let mut rows = vec![None; roots.len()];
    for (index, row) in journal.load(|reader| load_row(reader, integral.form.len())) {
        if let Some(slot) = rows.get_mut(index) {
            *slot = Some(row);
        }
    }
    let rows = ctx.map(rows.into_iter().enumerate(), |(index, saved)| {
        if let Some(row) = saved {
            return Ok(row);
        }
        ctx.checkpoint("coordinates", index as f64 / roots.len() as f64)?;
        let row = quotients.round(&mut roots[index].clone(), digits, ctx)?;
        journal.add(|writer| save_row(writer, index, &row));
        Ok(row)
    });
    rows.into_iter().collect()
}

fn save_row(writer: &mut Writer, index: usize, row: &[Rounded]) {
    writer.size(index);
    for Rounded { scaled, enclosure } in row {
        for integer in [scaled, &enclosure.low, &enclosure.high] {
            writer.bytes(&integer.to_le_bytes());
        }
        writer.size(enclosure.places);
    }
}

fn load_row(reader: &mut Reader<'_>, variables: usize) -> Option<(usize, Vec<Rounded>)> {
    let index = reader.size()?;
    let value = |_| {
        let mut integer = || reader.bytes().map(IBig::from_le_bytes);
        let [scaled, low, high] = [integer()?, integer()?, integer()?];
        let enclosure = Enclosure {
            low,
            high,
            places: reader.size()?,
        };
        Some(Rounded { scaled, enclosure })
    };
    Some((index, (0..variables).map(value).collect::<Option<_>>()?))
}

/// Shrinks the boxes of sorted solutions until no two meet. That ends, since the solutions are distinct.
fn separate(
    solutions: &mut [Solution],
    quotients: &Quotients<'_>,
    ctx: &Context,
) -> Result<(), Error> {
    loop {
        let mut is_crowded = vec![false; solutions.len()];
        for (i, solution) in solutions.iter().enumerate() {
            // Enclosures are narrower than a digit, so those that meet round to the same or neighbouring values.
            let is_near = |other: &Solution| {
                (&other.row[0].scaled - &solution.row[0].scaled).unsigned_abs() <= 1u8.into()
            };
            for j in (i + 1..solutions.len()).take_while(|&j| is_near(&solutions[j])) {
                if solution.meets(&solutions[j]) {
                    is_crowded[i] = true;
                    is_crowded[j] = true;
                }
            }
        }
        if !is_crowded.contains(&true) {
            return Ok(());
        }
        let crowded = solutions
            .iter_mut()
            .zip(is_crowded)
            .filter(|&(_, is_crowded)| is_crowded);
        let outcomes = ctx.map(crowded, |(Solution { row, root }, _)| {
            let places = 2 * row
                .iter()
                .map(|value| value.enclosure.places)
                .max()
                .unwrap_or(0);
            let all: Vec<usize> = (0..row.len()).collect();
            for (value, enclosure) in row
                .iter_mut()
                .zip(quotients.enclose(root, &all, places, ctx)?)
            {
                value.enclosure = enclosure;
            }
            Ok(())
        });
        outcomes.into_iter().collect::<Result<(), Error>>()?;
    }
}
