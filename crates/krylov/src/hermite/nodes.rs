//! Evaluation and interpolation as constant matrices.

use dense_la::{Context, Kernel, Mat, MatRef};

/// The first `count` elements of a field that has that many.
pub(super) fn first<F: Kernel>(field: &F, count: usize) -> Vec<F::Elem> {
    (0..count as u64).map(|i| field.nth(i)).collect()
}

/// Row i holds the first `count` powers of node i, so that the matrix takes coefficients to values.
pub(super) fn powers<F: Kernel>(field: &F, nodes: &[F::Elem], count: usize) -> Mat<F::Elem> {
    let mut row = vec![field.one(); nodes.len()];
    let by_exponent = (0..count).map(|_| {
        let next = row
            .iter()
            .zip(nodes)
            .map(|(&power, &node)| field.mul(power, node))
            .collect();
        std::mem::replace(&mut row, next)
    });
    Mat::from_rows(nodes.len(), by_exponent).view().transposed()
}

/// The inverse of a square matrix of the powers of distinct nodes.
pub(super) fn interpolation<F: Kernel>(
    field: &F,
    powers: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Mat<F::Elem> {
    dense_la::inverse(field, powers, ctx).expect("the nodes are distinct")
}

/// For each of `points`, the product of its nonzero differences with the nodes: the value there of the polynomial that
/// vanishes on the nodes, or at a node, of its derivative.
pub(super) fn differences<F: Kernel>(
    field: &F,
    points: &[F::Elem],
    nodes: &[F::Elem],
) -> Vec<F::Elem> {
    let mut products = vec![field.one(); points.len()];
    for &node in nodes {
        for (product, &point) in products
            .iter_mut()
            .zip(points)
            .filter(|&(_, &point)| point != node)
        {
            *product = field.mul(*product, field.sub(point, node));
        }
    }
    products
}

/// The inverses of nonzero elements, for one inversion.
pub(super) fn inverses<F: Kernel>(field: &F, elements: &[F::Elem]) -> Vec<F::Elem> {
    let mut product = field.one();
    let mut before: Vec<_> = elements
        .iter()
        .map(|&element| {
            let next = field.mul(product, element);
            std::mem::replace(&mut product, next)
        })
        .collect();
    let mut inverse = field.inv(product).expect("no element is zero");
    for (before, &element) in before.iter_mut().zip(elements).rev() {
        (*before, inverse) = (field.mul(*before, inverse), field.mul(inverse, element));
    }
    before
}
