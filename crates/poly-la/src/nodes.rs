//! Evaluation and interpolation as constant matrices, so that many polynomials take one matrix product.

use dense_la::{Context, Kernel, Mat, MatRef};

/// The first `count` elements of a field that has that many.
pub fn first<F: Kernel>(field: &F, count: usize) -> Vec<F::Elem> {
    (0..count as u64).map(|i| field.nth(i)).collect()
}

/// Row i holds the first `count` powers of node i, so that the matrix takes coefficients to values.
pub fn powers<F: Kernel>(field: &F, nodes: &[F::Elem], count: usize) -> Mat<F::Elem> {
    // An exponent at a time, so that no product waits for the one before.
    let mut by_exponent = Mat::zeros(field, count, nodes.len());
    let mut powers = vec![field.one(); nodes.len()];
    for row in by_exponent.view_mut().into_rows() {
        row.copy_from_slice(&powers);
        for (power, &node) in powers.iter_mut().zip(nodes) {
            *power = field.mul(*power, node);
        }
    }
    by_exponent.view().transposed()
}

/// The inverse of a square matrix of the powers of nodes.
///
/// # Panics
/// If two nodes are equal.
pub fn interpolation<F: Kernel>(
    field: &F,
    powers: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Mat<F::Elem> {
    dense_la::inverse(field, powers, ctx).expect("the nodes are distinct")
}

/// For each of `points`, the product of its nonzero differences with the nodes: the value there of the polynomial that
/// vanishes on the nodes, or at a node, of its derivative.
pub fn differences<F: Kernel>(field: &F, points: &[F::Elem], nodes: &[F::Elem]) -> Vec<F::Elem> {
    let mut products = vec![field.one(); points.len()];
    for &node in nodes {
        for (product, &point) in products.iter_mut().zip(points) {
            if point != node {
                *product = field.mul(*product, field.sub(point, node));
            }
        }
    }
    products
}

/// The inverses of the elements, for one inversion and three products each (Montgomery's trick).
///
/// # Panics
/// If an element is zero.
pub fn inverses<F: Kernel>(field: &F, elements: &[F::Elem]) -> Vec<F::Elem> {
    // First each entry is the product of the elements before it.
    let mut inverses = Vec::with_capacity(elements.len());
    let mut product = field.one();
    for &element in elements {
        inverses.push(product);
        product = field.mul(product, element);
    }

    let mut of_prefix = field.inv(product).expect("no element is zero");
    for (inverse, &element) in inverses.iter_mut().zip(elements).rev() {
        *inverse = field.mul(*inverse, of_prefix);
        of_prefix = field.mul(of_prefix, element);
    }
    inverses
}
