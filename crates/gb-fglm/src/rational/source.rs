//! A Gröbner basis modulo any prime: the image of a basis over Q, or a replay of F4 on the image of equations.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant},
};

use f4::{Shape, Trace};
use ff::{Fp32, Fp64};
use monomial::{Monomial, Order, Staircase};
use multimodular::Schedule;

use super::numbers::{Numbers, WordField, assemble, image, rows};
use crate::{
    basis::{Basis, Kind},
    equations::{by_f4, from_f4, shape_of},
    error::Error,
    fraction::Rationals,
    options::Options,
    polynomials::Polynomials,
    representation::suits_sequences,
};

/// F4's kernels are fastest on primes just below 2^30.
pub(super) const TRACE_PRIME_BITS: u32 = 30;

pub(super) struct Source {
    list: Arc<Polynomials<Rationals>>,
    numbers: Numbers,
    /// The runs of F4, each of which starts from the result of the one before; none where the list is a basis.
    runs: Vec<(Trace, Order)>,
    order: Order,
    /// The monomials of the bases.
    support: Arc<[Monomial]>,
    /// The bases' staircase, once it is known to be finite.
    staircase: Option<Arc<Staircase>>,
    /// The nanoseconds that this process has spent in replays, on all threads together.
    replay_time: AtomicU64,
}

/// The basis of the equations' image, by F4 in full; `None` if the prime divides a denominator.
pub(super) fn full_basis(
    list: &Polynomials<Rationals>,
    order: &Order,
    field: &Fp64,
    options: &Options,
) -> Result<Option<Basis<Fp64>>, Error> {
    let residues = Numbers::of(list).residues(field);
    let basis = |residues: Vec<u64>| {
        by_f4(
            &image(list, field, &mut residues.into_iter()),
            order,
            &options.ctx,
        )
    };
    residues.map(basis).transpose()
}

impl Source {
    pub(super) fn of_basis(basis: &Basis<Rationals>) -> Self {
        Self {
            staircase: basis.staircase.clone(),
            ..Self::new(&basis.elements, &basis.order)
        }
    }

    fn new(list: &Arc<Polynomials<Rationals>>, order: &Order) -> Self {
        Self {
            list: list.clone(),
            numbers: Numbers::of(list),
            runs: Vec::new(),
            order: order.clone(),
            support: list.support.clone(),
            staircase: None,
            replay_time: AtomicU64::new(0),
        }
    }

    /// Records F4 on the equations for each order in turn, at a small prime that is drawn from `witness`. Returns the
    /// basis there too; `None` if that prime divides a denominator.
    pub(super) fn record(
        list: &Arc<Polynomials<Rationals>>,
        orders: &[&Order],
        witness: &Fp64,
        options: &Options,
    ) -> Result<Option<(Self, Basis<Fp32>)>, Error> {
        let schedule = Schedule {
            prime_bits: TRACE_PRIME_BITS,
            witnesses: 0,
            ..Schedule::new(witness.modulus())
        };
        let request = schedule.requests(0).next().expect("primes never end");
        let field = &Fp32::new(request.prime as u32)?;
        let mut source = Self::new(list, orders[orders.len() - 1]);
        let Some(residues) = source.numbers.residues(&request.field()) else {
            return Ok(None);
        };

        let equations = shape_of(list);
        let mut values = rows::<Fp32>(list, &mut residues.into_iter());
        for &order in orders {
            let shape = source
                .runs
                .last()
                .map_or(&equations, |(trace, _)| trace.shape());
            let trace;
            (trace, values) = source.record_run(field, shape, &values, order, options)?;
            source.support = trace.shape().support().into();
            source.runs.push((trace, order.clone()));
        }
        let basis = source.computed(field, values);
        Ok(Some((source, basis)))
    }

    fn record_run(
        &self,
        field: &Fp32,
        shape: &Shape,
        coefficients: &[Vec<u32>],
        order: &Order,
        options: &Options,
    ) -> Result<(Trace, Vec<Vec<u32>>), Error> {
        let names = self.list.ring.variables();
        let order_name = order.describe(names, self.list.rank);
        let mut slot = options
            .ctx
            .slot("trace", &(field.modulus(), order_name, coefficients));
        let saved = slot.load(|reader| {
            let trace = Trace::from_bytes(reader.bytes()?)?;
            let values = trace
                .shape()
                .elements()
                .iter()
                .map(|_| reader.elements(field))
                .collect::<Option<_>>()?;
            Some((trace, values))
        });
        if let Some(saved) = saved {
            return Ok(saved);
        }
        let recorded = Trace::record(field, shape, coefficients, order, &options.ctx);
        let (trace, values) = recorded.map_err(|error| from_f4(error, names))?;
        slot.save(|writer| {
            writer.bytes(&trace.to_bytes());
            values.iter().for_each(|row| writer.elements(field, row));
        });
        Ok((trace, values))
    }

    /// Builds the staircase of one of the bases, for them all.
    pub(super) fn share_staircase<F: WordField>(
        &mut self,
        basis: &mut Basis<F>,
        options: &Options,
    ) -> Result<(), Error> {
        self.staircase = Some(basis.staircase(options)?);
        basis.staircase.clone_from(&self.staircase);
        Ok(())
    }

    /// Whether the bases are small enough to be read by sequences in their last variable.
    pub(super) fn suits_sequences(&self) -> bool {
        let last = self.order.variable_count() - 1;
        let suits = |staircase: &Staircase| {
            suits_sequences(staircase.monomials().len(), staircase.dense_rows(last))
        };
        self.staircase.as_deref().is_some_and(suits)
    }

    pub(super) fn is_traced(&self) -> bool {
        !self.runs.is_empty()
    }

    /// About the bits in the longest number of the input.
    pub(super) fn height(&self) -> f64 {
        self.numbers.height()
    }

    /// The share of the time that went to replays, if they kept all threads busy.
    pub(super) fn replay_time(&self, options: &Options) -> Duration {
        Duration::from_nanos(
            self.replay_time.load(Ordering::Relaxed) / options.ctx.threads() as u64,
        )
    }

    /// The basis in `field`, which `wide` is too; `None` if the prime changes a leading monomial.
    pub(super) fn modulo<F: WordField>(
        &self,
        field: &F,
        wide: &Fp64,
        options: &Options,
    ) -> Result<Option<Basis<F>>, Error> {
        let Some(residues) = self.numbers.residues(wide) else {
            return Ok(None);
        };
        let residues = &mut residues.into_iter();
        if self.runs.is_empty() {
            let list = image(&self.list, field, residues);
            let mut pairs = list.elements.iter().zip(&self.list.elements);
            let keeps_leading =
                pairs.all(|(image, element)| image.indices.first() == element.indices.first());
            return Ok(keeps_leading.then(|| self.basis(list, Kind::Given)));
        }

        let start = Instant::now();
        let mut values = rows::<F>(&self.list, residues);
        for (trace, _) in &self.runs {
            let replayed = trace.replay(field, &values, &options.ctx);
            match replayed.map_err(|error| from_f4(error, self.list.ring.variables()))? {
                Some(result) => values = result,
                None => return Ok(None),
            }
        }
        self.replay_time
            .fetch_add(start.elapsed().as_nanos() as u64, Ordering::Relaxed);
        Ok(Some(self.computed(field, values)))
    }

    /// The basis at a witness. A trace takes the rows that vanished at its own prime to vanish at all, so F4 runs in full.
    pub(super) fn at_witness(
        &self,
        field: &Fp64,
        options: &Options,
    ) -> Result<Option<Basis<Fp64>>, Error> {
        let Some(((_, first), later)) = self.runs.split_first() else {
            return self.modulo(field, field, options);
        };
        let mut basis = full_basis(&self.list, first, field, options)?;
        for (_, order) in later {
            basis = basis
                .map(|basis| by_f4(&basis.elements, order, &options.ctx))
                .transpose()?;
        }
        // An unlucky witness must not end the work by the error for an infinite quotient.
        Ok(basis.filter(|basis| self.staircase.is_none() || basis.report.is_some()))
    }

    /// The result of the last run with these coefficients.
    fn computed<F: WordField>(&self, field: &F, values: Vec<Vec<F::Elem>>) -> Basis<F> {
        let shape = self.runs[self.runs.len() - 1].0.shape();
        let elements = shape.elements().iter().map(Vec::as_slice).zip(values);
        self.basis(
            assemble(
                self.list.ring.over(field),
                self.list.rank,
                self.support.clone(),
                elements,
            ),
            Kind::Reduced,
        )
    }

    fn basis<F: WordField>(&self, list: Polynomials<F>, kind: Kind) -> Basis<F> {
        Basis {
            staircase: self.staircase.clone(),
            ..Basis::of_sorted(list, &self.order, kind)
        }
    }
}
