//! Finding how many forms and which seeds a problem needs, within a budget.

use dense_la::{Context, Kernel, Mat};
use ff::Sampler;
use poly_la::PolyRing;

use super::{
    elimination,
    forms::Forms,
    relations::Relations,
    seeds::Seeds,
    sequences::Source,
    staircase::{self, Outcome},
};
use crate::{
    Error, Problem, Row, Rules,
    chains::Chains,
    cost::{
        self,
        unrolling::{Job, Rates, Request},
    },
};

/// Forms that are unrolled together: enough for the kernels, and few enough for the memory.
const MOST_FORMS: usize = 24;

/// In a field of fewer elements than this, random forms and elements often fall short, and this many more are drawn.
const TINY_FIELD: u64 = 32;
const TINY_FIELD_SURPLUS: usize = 2;

/// As many forms as chains can be injective. Twice as many and this many more fail only on input that is no module.
const HOPELESS_SURPLUS: usize = 100;

/// The relations, or `None` once the estimated cycles pass `budget`. `rows` are those of y's matrix.
pub(super) fn run<F: Kernel>(
    problem: &Problem<'_, F>,
    y: usize,
    rows: &[Row<F::Elem>],
    budget: f64,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    let ring = PolyRing::new(problem.field, ctx);
    let chains = Chains::new(problem.field, rows);
    let rates = Rates::of(problem.field);
    let surplus = if rates.field_size < TINY_FIELD {
        TINY_FIELD_SURPLUS
    } else {
        0
    };
    let mut search = Search {
        problem,
        y,
        ring: &ring,
        rates,
        seeds: Seeds::new(problem, y, &chains.tails),
        sampler: Sampler::new(0),
        surplus,
        wanted: 1 + surplus,
        budget,
    };
    loop {
        match search.attempt(&chains) {
            Ok(Some(rules)) => return Ok(Some(rules)),
            Ok(None) => {}
            Err(Stop::GiveUp) => return Ok(None),
            Err(Stop::Failed(error)) => return Err(error),
        }
    }
}

enum Stop {
    GiveUp,
    Failed(Error),
}

impl<E: Into<Error>> From<E> for Stop {
    fn from(error: E) -> Self {
        Self::Failed(error.into())
    }
}

struct Search<'a, F: Kernel> {
    problem: &'a Problem<'a, F>,
    y: usize,
    ring: &'a PolyRing<F>,
    rates: Rates,
    seeds: Seeds,
    sampler: Sampler,
    /// The forms that are drawn beyond those that should suffice.
    surplus: usize,
    /// The number of forms to try next.
    wanted: usize,
    /// The cycles that are left.
    budget: f64,
}

/// The work on one list of carried elements.
struct Attempt<'a, F: Kernel> {
    relations: Relations<F::Elem>,
    /// Prepared from the relations as they now are, if at all.
    source: Option<Source<F>>,
    forms: Forms<'a, F>,
}

impl<F: Kernel> Search<'_, F> {
    /// Draws ever more forms on the present seeds; `None` if the elimination must start again with more elements.
    fn attempt(&mut self, chains: &Chains<'_, F::Elem>) -> Result<Option<Rules<F::Elem>>, Stop> {
        let problem = self.problem;
        let dimension = problem.dimension();
        let ctx = self.ring.context();

        // When the seeds may span less than everything, random elements complete them for the certificate.
        let random = if problem.spanning {
            0
        } else {
            2 * self.wanted + self.surplus
        };
        let mut elements = self.seeds.vectors(problem, ctx)?;
        let completion = Mat::random(problem.field, random, dimension, &mut self.sampler);
        elements.push_rows(completion.view().iter_rows());
        let mut attempt = Attempt {
            relations: Relations::new(problem.field, chains, elements.view(), ctx)?,
            source: None,
            forms: Forms::new(self.ring, dimension, elements.rows()),
        };

        loop {
            self.draw_forms(&mut attempt)?;

            // Each form sees at most as many dimensions as the minimal polynomial has degree.
            let degree = attempt.forms.modulus().degree().max(1);
            let least = dimension.div_ceil(degree).min(attempt.relations.count);
            if least > self.wanted {
                self.wanted = least + self.surplus;
            } else {
                self.spend(self.hermite_form_cycles(&attempt, self.wanted))?;
                match staircase::find(problem, self.y, &self.seeds, &attempt.forms, self.ring)? {
                    Outcome::Certified(rules) => return Ok(Some(rules)),
                    Outcome::TooFewForms => self.wanted *= 2,
                    Outcome::Unseeded { wanted, leading } => {
                        self.seeds.grow(&wanted, &leading);
                        return Ok(None);
                    }
                }
            }

            self.look_ahead(&attempt)?;
            if random > 0 && random < self.wanted + self.surplus {
                return Ok(None);
            }
        }
    }

    /// Brings the number of forms up to the wanted one, after the elimination that pays for so many.
    fn draw_forms(&mut self, attempt: &mut Attempt<'_, F>) -> Result<(), Stop> {
        let Attempt {
            relations,
            source,
            forms,
        } = attempt;
        let request = Request {
            forms: self.wanted - forms.len(),
            terms: forms.terms(),
        };
        let ctx = self.ring.context();
        let eliminating =
            elimination::shorten(self.ring.field(), relations, request, self.budget, ctx)?;
        self.spend(eliminating)?;
        if eliminating > 0.0 {
            *source = None;
        }

        let unrolling = self.unrolling_cycles(relations, request);
        self.spend(unrolling)?;
        if relations.is_stuck() && self.wanted == 1 {
            self.afford(cost::hermite::FORMS_WHEN_STUCK * unrolling)?;
        }
        ctx.note(|| {
            let chains = relations.count;
            format!("{chains} chains left; estimated cycles: {eliminating:.1e} so far, {unrolling:.1e} to unroll")
        });

        let source = match source {
            Some(source) => source,
            None => {
                let batch = Request {
                    forms: request.forms.min(MOST_FORMS),
                    ..request
                };
                source.insert(Source::new(self.ring, relations, batch, &mut self.sampler)?)
            }
        };
        while forms.len() < self.wanted {
            let count = MOST_FORMS.min(self.wanted - forms.len());
            forms.add(source.start(self.ring, count, &mut self.sampler))?;
        }
        Ok(())
    }

    /// Gives up if the forms that are likely to be needed in the end are beyond the budget.
    fn look_ahead(&self, attempt: &Attempt<'_, F>) -> Result<(), Stop> {
        if self.wanted > 2 * attempt.relations.count + HOPELESS_SURPLUS {
            return Err(Stop::GiveUp);
        }
        // Where several forms are needed, twice as many usually are.
        let likely = if self.wanted > 2 + self.surplus {
            2 * self.wanted
        } else {
            self.wanted
        };
        let request = Request {
            forms: likely - attempt.forms.len(),
            terms: self.problem.dimension(),
        };
        let unrolling = self.unrolling_cycles(&attempt.relations, request);
        self.afford(unrolling + self.hermite_form_cycles(attempt, likely))
    }

    fn unrolling_cycles(&self, relations: &Relations<F::Elem>, request: Request) -> f64 {
        let job = Job {
            rates: self.rates,
            lengths: &relations.sorted_lengths(),
            elements: relations.elements(),
            request,
        };
        job.cycles()
    }

    fn hermite_form_cycles(&self, attempt: &Attempt<'_, F>, forms: usize) -> f64 {
        let degree = attempt.forms.modulus().degree().max(1);
        cost::hermite::hermite_form(self.rates, forms, attempt.relations.elements(), degree)
    }

    fn afford(&self, cycles: f64) -> Result<(), Stop> {
        if cycles > self.budget {
            Err(Stop::GiveUp)
        } else {
            Ok(())
        }
    }

    fn spend(&mut self, cycles: f64) -> Result<(), Stop> {
        self.afford(cycles)?;
        self.budget -= cycles;
        Ok(())
    }
}
