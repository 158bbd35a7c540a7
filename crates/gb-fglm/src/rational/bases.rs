//! A Gröbner basis from equations, in any dimension. It takes the same ways as over a finite field.

use ff::Fp64;
use monomial::Order;
use multimodular::Image;

use super::{
    driver::{self, Fingerprint, Plan},
    numbers::WordField,
    source::{Source, TRACE_PRIME_BITS, full_basis},
    tasks,
    template::Template,
};
use crate::{
    basis::Basis,
    equations::{self, by_f4},
    error::Error,
    fraction::Rationals,
    options::Options,
    routes,
    system::System,
    task::Task,
};

pub(crate) fn basis(
    system: &System<Rationals>,
    target: &Order,
    options: &Options,
) -> Result<Basis<Rationals>, Error> {
    let is_basis = equations::has_coprime_leads(system, target);
    let is_direct = is_basis || equations::is_direct(&system.equations, target);
    if !is_basis {
        // A list that is no basis shows it at the first witness, before any prime is handed out.
        let lift = |basis: &Basis<Rationals>, options: &Options| {
            tasks::run(&Task::Convert { basis, target }, options)
        };
        if let Some(result) = equations::by_hint(system, options, &lift)? {
            return Ok(result);
        }
        let weighted = equations::as_weighted_basis(&system.equations);
        if let Some(basis) =
            weighted.filter(|basis| equations::is_worth_converting(basis, is_direct))
        {
            return lift(&basis, &options.clone().with_verify(false));
        }
    }

    let seed = Fingerprint::new("basis")
        .with_list(&system.equations)
        .seed();
    let learn = |field: &Fp64, options: &Options| {
        BasisPlan::learn(system, target, is_direct, field, options)
    };
    let (mut plan, fractions) = driver::lift(seed, &learn, options)?;
    if let Some(report) = &mut plan.template.0.report {
        report.basis_time += plan.source.replay_time(options);
    }
    plan.template.fill(fractions, options)
}

struct BasisPlan<'a> {
    source: Source,
    /// The order to which the source's bases are converted, unless they are the result.
    conversion: Option<&'a Order>,
    template: Template,
}

impl<'a> BasisPlan<'a> {
    fn learn(
        system: &System<Rationals>,
        target: &'a Order,
        is_direct: bool,
        field: &Fp64,
        options: &Options,
    ) -> Result<Option<Self>, Error> {
        let grevlex = Order::grevlex(target.variable_count());
        let mut orders = vec![if is_direct { target } else { &grevlex }];
        let Some(mut basis) = full_basis(&system.equations, orders[0], field, options)? else {
            return Ok(None);
        };
        if !is_direct && basis.report.is_none() {
            orders.push(target);
            basis = by_f4(&basis.elements, target, &options.ctx)?;
        }
        let conversion = (options.border || !is_direct && orders.len() == 1).then_some(target);

        let Some((mut source, recorded)) =
            Source::record(&system.equations, &orders, field, options)?
        else {
            return Ok(None);
        };
        if !recorded.leading().eq(basis.leading()) {
            return Ok(None);
        }
        if conversion.is_some() {
            source.share_staircase(&mut basis, options)?;
            let basis_time = basis
                .report
                .map(|report| report.basis_time)
                .unwrap_or_default();
            basis = convert(&basis, target, options)?;
            basis
                .report
                .iter_mut()
                .for_each(|report| report.basis_time = basis_time);
        }
        Ok(Some(Self {
            source,
            conversion,
            template: Template(basis),
        }))
    }

    fn image_of<F: WordField>(
        &self,
        basis: Option<Basis<F>>,
        options: &Options,
    ) -> Result<Option<Image>, Error> {
        let result = match (basis, self.conversion) {
            (Some(basis), Some(target)) => Some(convert(&basis, target, options)?),
            (basis, _) => basis,
        };
        Ok(result.and_then(|result| self.template.image(&result)))
    }
}

fn convert<F: WordField>(
    basis: &Basis<F>,
    target: &Order,
    options: &Options,
) -> Result<Basis<F>, Error> {
    routes::run(
        Task::Convert { basis, target },
        &options.clone().with_verify(false),
    )
}

impl Plan for BasisPlan<'_> {
    fn first_image(&self) -> Image {
        self.template.own_image()
    }

    fn prime_bits(&self, _: &Options) -> u32 {
        TRACE_PRIME_BITS
    }

    /// Nothing simple predicts it.
    fn expected_bits(&self) -> f64 {
        0.0
    }

    fn image<F: WordField>(
        &self,
        field: &F,
        wide: &Fp64,
        options: &Options,
    ) -> Result<Option<Image>, Error> {
        let basis = self.source.modulo(field, wide, options)?;
        if let Some(basis) = &basis
            && self.conversion.is_some()
            && self.template.has_sequences(&self.source, options)
            && let Some(image) = self.template.by_sequences(basis, options)?
        {
            return Ok(Some(image));
        }
        self.image_of(basis, options)
    }

    fn witness_image(&self, field: &Fp64, options: &Options) -> Result<Option<Image>, Error> {
        self.image_of(self.source.at_witness(field, options)?, options)
    }
}
