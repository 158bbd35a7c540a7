use dense_la::{Context, Kernel, Mat};
use krylov::{Error, Operator, Row};
use monomial::{Place, SortByPosition, next_monomials};

use crate::quotient::{Form, Quotient};

/// The matrix of each variable, and the normal form of each border monomial.
type Multiplications<F> = (Vec<Operator<F>>, Vec<Form<<F as ff::Field>::Elem>>);

/// MultiplicationMatrices, with the variables ranked by the basis's own order. It costs O(rD^ω·log D).
///
/// Where the structural assumption fails, the normal forms come from the quotient's batches instead.
pub(crate) fn multiplication_matrices<F: Kernel>(
    quotient: &Quotient<F>,
    ctx: &Context,
) -> Result<Multiplications<F>, Error> {
    let field = quotient.field();
    let staircase = &quotient.staircase;
    let dimension = quotient.dimension();
    let count = staircase.border().len();
    let ranking = staircase.order().ranking();
    // Q in the paper. Its known entries are the set Ŝ.
    let mut forms: Vec<Option<Form<F::Elem>>> = match staircase.is_stable() {
        true => (0..count)
            .map(|index| staircase.is_generator(index).then(|| quotient.rule(index)))
            .collect(),
        false => quotient
            .forms(&(0..count).collect::<Vec<_>>(), ctx)?
            .into_iter()
            .map(Some)
            .collect(),
    };
    let mut matrices = Vec::new();
    for &variable in ranking.iter().rev() {
        let row = |i: usize| match staircase.times(i, variable) {
            Place::Inside(j) => Row::Unit(j),
            Place::Border(index) => Row::Dense(
                forms[index]
                    .clone()
                    .expect("the smaller variables reach this row"),
            ),
        };
        let matrix = Operator::from_rows(field, (0..dimension).map(row).collect());

        let runs = next_monomials(staircase, variable, |index| forms[index].is_some());
        let starts = runs.iter().filter_map(|run| forms[run.start()].as_deref());
        let starts = Mat::from_rows(
            dimension,
            starts.map(|form| [form, &vec![field.zero(); dimension - form.len()]].concat()),
        );
        let bounds: Vec<usize> = runs.iter().map(|run| run.multiples().len()).collect();
        let multiples = krylov::krylov_eval(field, &matrix, starts.view(), &bounds, ctx)?;
        for (&index, form) in runs
            .iter()
            .flat_map(|run| run.multiples())
            .zip(multiples.view().iter_rows())
        {
            forms[index] = Some(form.into());
        }
        matrices.push((variable, matrix));
    }
    matrices.arrange_by_key(|&(variable, _)| variable);
    Ok((
        matrices.into_iter().map(|(_, matrix)| matrix).collect(),
        forms.into_iter().flatten().collect(),
    ))
}
