//! The tasks whose result is a zero-dimensional basis.

use dense_la::Mat;
use ff::Fp64;
use multimodular::{Image, Schedule};

use super::{
    driver::{self, Fingerprint, Plan, prime_bits_for},
    numbers::{Numbers, WordField, image},
    source::Source,
    template::Template,
};
use crate::{
    basis::Basis,
    error::Error,
    fraction::{Rational, Rationals},
    matrices::Matrices,
    options::Options,
    points::Points,
    polynomials::Polynomials,
    representation::SEQUENCE_PRIME_BITS,
    routes,
    task::Task,
};

/// The task's result, from primes that are drawn from the input.
pub(crate) fn run(
    task: &Task<'_, Rationals>,
    options: &Options,
) -> Result<Basis<Rationals>, Error> {
    let fingerprint = task
        .basis()
        .iter()
        .fold(Fingerprint::new("task"), |hash, basis| {
            hash.with_list(&basis.elements)
        });
    lift(task, fingerprint.with(&other_numbers(task)).seed(), options)
}

fn lift(
    task: &Task<'_, Rationals>,
    seed: u64,
    options: &Options,
) -> Result<Basis<Rationals>, Error> {
    let input = Input::new(task, options)?;
    if let Some(basis) = input.unchanged(seed, options)? {
        return Ok(basis);
    }
    let learn = |field: &Fp64, options: &Options| {
        let result = input.modulo(field, field, options)?;
        Ok(result.map(|basis| TaskPlan {
            input: &input,
            template: Template(basis),
        }))
    };
    let (plan, fractions) = driver::lift(seed, &learn, options)?;
    plan.template.fill(fractions, options)
}

/// The numbers of a task beside those of its basis.
fn other_numbers<'a>(task: &Task<'a, Rationals>) -> Vec<&'a Rational> {
    match *task {
        Task::Convert { .. } | Task::Border { .. } => Vec::new(),
        Task::Relations { elements, .. } => elements
            .elements
            .iter()
            .flat_map(|element| &element.values)
            .collect(),
        Task::Syzygies { matrices, .. } => matrices
            .matrices
            .iter()
            .chain(&matrices.vectors)
            .flat_map(Mat::as_slice)
            .collect(),
        Task::Points { points, .. } => points.points.iter().flat_map(|(point, _)| point).collect(),
    }
}

/// A task, ready to be reduced.
struct Input<'a> {
    task: &'a Task<'a, Rationals>,
    basis: Option<Source>,
    others: Numbers,
}

impl<'a> Input<'a> {
    fn new(task: &'a Task<'a, Rationals>, options: &Options) -> Result<Self, Error> {
        let source = |basis: &Basis<Rationals>| {
            let staircase = Some(basis.staircase(options)?);
            Ok::<_, Error>(Source::of_basis(&Basis {
                staircase,
                ..basis.clone()
            }))
        };
        Ok(Self {
            task,
            basis: task.basis().map(source).transpose()?,
            others: Numbers::new(other_numbers(task)),
        })
    }

    /// The result in `field`, which `wide` is too; `None` if the prime divides a denominator or a leading coefficient.
    fn modulo<F: WordField>(
        &self,
        field: &F,
        wide: &Fp64,
        options: &Options,
    ) -> Result<Option<Basis<F>>, Error> {
        let basis = self
            .basis
            .as_ref()
            .map(|source| source.modulo(field, wide, options))
            .transpose()?;
        let Some(residues) = self.others.residues(wide) else {
            return Ok(None);
        };
        let residues = &mut residues.into_iter();
        let mut next = |count: usize| residues.take(count).map(F::element).collect::<Vec<_>>();
        let ring = self.task.ring().over(field);
        let result = match (self.task, &basis.flatten()) {
            (&Task::Convert { target, .. }, Some(basis)) => {
                routes::run(Task::Convert { basis, target }, options)
            }
            (Task::Border { .. }, Some(basis)) => routes::run(Task::Border { basis }, options),
            (
                &Task::Relations {
                    elements, order, ..
                },
                Some(basis),
            ) => {
                let elements = &image(elements, field, residues);
                routes::run(
                    Task::Relations {
                        basis,
                        elements,
                        order,
                    },
                    options,
                )
            }
            (&Task::Syzygies { matrices, order }, _) => {
                let mut matrix = |m: &Mat<Rational>| {
                    Mat::from_vec(m.rows(), m.cols(), next(m.rows() * m.cols()))
                };
                let matrices = &Matrices {
                    ring,
                    matrices: matrices.matrices.iter().map(&mut matrix).collect(),
                    vectors: matrices.vectors.as_ref().map(matrix),
                    origin: None,
                };
                routes::run(Task::Syzygies { matrices, order }, options)
            }
            (&Task::Points { points, order }, _) => {
                let points = points
                    .points
                    .iter()
                    .map(|(point, multiplicity)| (next(point.len()), *multiplicity))
                    .collect();
                routes::run(
                    Task::Points {
                        points: &Points { ring, points },
                        order,
                    },
                    options,
                )
            }
            (_, None) => return Ok(None),
        };
        result.map(Some)
    }

    /// The input made monic and sorted, if the witnesses show that this is the result. It is when the input is reduced and
    /// keeps its leading monomials.
    fn unchanged(&self, seed: u64, options: &Options) -> Result<Option<Basis<Rationals>>, Error> {
        let &Task::Convert { basis, target } = self.task else {
            return Ok(None);
        };
        if !basis.keeps_leading_monomials(target) {
            return Ok(None);
        }
        let mut list = Polynomials::clone(&basis.elements);
        list.elements.retain(|element| !element.values.is_empty());
        for element in list
            .elements
            .iter_mut()
            .filter(|element| element.values[0] != Rational::from(1))
        {
            let leading = element.values[0].clone();
            for value in &mut element.values {
                *value = Rational::new(std::mem::take(value), leading.clone())?;
            }
        }
        let mut candidate = Basis::reordered(list, target, basis.kind);

        let source = Source::of_basis(&candidate);
        for witness in Schedule::new(seed)
            .requests(0)
            .take_while(|request| request.is_witness)
        {
            let field = &witness.field();
            let expected = source.modulo(field, field, options)?;
            let Some(result) = self
                .modulo(field, field, options)?
                .filter(|result| Some(result) == expected.as_ref())
            else {
                return Ok(None);
            };
            candidate.kind = result.kind;
            candidate.report = result.report;
        }
        Ok(Some(candidate))
    }
}

struct TaskPlan<'a> {
    input: &'a Input<'a>,
    template: Template,
}

impl TaskPlan<'_> {
    /// The input of a conversion for which sequences can stand in.
    fn sequence_source(&self, options: &Options) -> Option<&Source> {
        let source = self
            .input
            .basis
            .as_ref()
            .filter(|_| matches!(self.input.task, Task::Convert { .. }));
        source.filter(|source| self.template.has_sequences(source, options))
    }

    fn dimension(&self) -> usize {
        self.template.0.report.map_or(0, |report| report.dimension)
    }
}

impl Plan for TaskPlan<'_> {
    fn first_image(&self) -> Image {
        self.template.own_image()
    }

    fn prime_bits(&self, options: &Options) -> u32 {
        match self.sequence_source(options) {
            Some(_) => SEQUENCE_PRIME_BITS,
            None => prime_bits_for(self.dimension(), options),
        }
    }

    /// A result's numbers are quotients of determinants of size D in the input's.
    fn expected_bits(&self) -> f64 {
        let height = self
            .input
            .basis
            .as_ref()
            .map_or(self.input.others.height(), Source::height);
        height * self.dimension() as f64
    }

    fn image<F: WordField>(
        &self,
        field: &F,
        wide: &Fp64,
        options: &Options,
    ) -> Result<Option<Image>, Error> {
        if let Some(source) = self.sequence_source(options)
            && let Some(basis) = source.modulo(field, wide, options)?
            && let Some(image) = self.template.by_sequences(&basis, options)?
        {
            return Ok(Some(image));
        }
        Ok(self
            .input
            .modulo(field, wide, options)?
            .and_then(|basis| self.template.image(&basis)))
    }
}

#[test]
fn a_run_of_unlucky_primes_is_outvoted() {
    const SEED: u64 = 1;
    let hints = crate::text::Hints::new()
        .with_variables(["y", "x"])
        .with_order("grevlex");
    let target = monomial::Order::parse("lex(x,y)", &["y", "x"]).unwrap();
    // The first witness, both witnesses, or the primes after them.
    for (unlucky, prime_bits) in [
        (0..1, 62),
        (0..2, 62),
        (2..11, 62),
        (2..11, SEQUENCE_PRIME_BITS),
    ] {
        let schedule = Schedule {
            prime_bits,
            ..Schedule::new(SEED)
        };
        let requests = schedule.requests(0).take(unlucky.end).skip(unlucky.start);
        let product = requests
            .map(|request| request.prime.to_string())
            .collect::<Vec<_>>()
            .join("*");
        // Modulo those primes y does not separate the solutions; in the other inputs they divide a denominator or a leading
        // coefficient.
        for first in [
            format!("y - {product}*x"),
            format!("y - x/({product})"),
            format!("{product}*y - x"),
        ] {
            let basis = Basis::read(&Rationals, format!("{first}, x^2 - 2"), &hints).unwrap();
            let task = Task::Convert {
                basis: &basis,
                target: &target,
            };
            let lifted = lift(&task, SEED, &Options::new()).unwrap();
            assert_eq!(
                lifted
                    .leading()
                    .map(|(_, m)| m.degree())
                    .collect::<Vec<_>>(),
                [2, 1]
            );
            assert_eq!(
                lifted,
                basis.change_order(&target, &Options::new()).unwrap()
            );
        }
    }
}
