//! Computations over the rational numbers. Each runs modulo many primes.

mod lifting;
mod modular;
mod reconstruction;
mod roots;

use dashu_ratio::RBig;
use dense_la::Mat;
pub(crate) use lifting::run;
use monomial::Order;

use crate::{
    Basis, Error, Options, Solutions,
    fraction::{Rational, Rationals},
    task::Task,
};

/// The rational solutions of an ideal.
pub(crate) fn solve(
    basis: &Basis<Rationals>,
    options: &Options,
) -> Result<Solutions<Rationals>, Error> {
    let ctx = &options.ctx;
    let target = &Order::lex(basis.order.variable_count());
    let lex = run(
        &Task::Convert { basis, target },
        &options.clone().with_border(false),
    )?;
    crate::solve::substitute(&lex, &product, &|f| roots::rational_roots(f, ctx), ctx)
}

fn product(a: &Mat<Rational>, b: &Mat<Rational>) -> Mat<Rational> {
    Mat::from_fn(a.rows(), b.cols(), |i, j| {
        let pairs = a.row(i).iter().zip(b.view().iter_rows());
        Rational(pairs.fold(RBig::ZERO, |sum, (a, b)| sum + &a.0 * &b[j].0))
    })
}
