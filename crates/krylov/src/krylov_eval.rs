//! KrylovEval, from Neiger and Schost, "Computing syzygies in finite dimension using fast linear algebra".

use dense_la::{Context, Kernel, Mat, MatRef};

use crate::{Error, Operator};

/// The paper's KrylovEval: the rows v_j·M^e for 1 ≤ e ≤ `bounds[j]`, grouped by vector.
///
/// It squares M about log₂(max bound) times, and makes one product for each power.
///
/// # Errors
/// If the context stops it.
///
/// # Panics
/// If there is not one bound for each vector.
pub fn krylov_eval<F: Kernel>(
    field: &F,
    matrix: &Operator<F>,
    vectors: MatRef<'_, F::Elem>,
    bounds: &[usize],
    ctx: &Context,
) -> Result<Mat<F::Elem>, Error> {
    assert_eq!(bounds.len(), vectors.rows(), "each vector needs a bound");
    let total: usize = bounds.iter().sum();
    let largest = bounds.iter().copied().max().unwrap_or(0);
    ctx.check_memory(2.0 * total as f64 * (matrix.size() * size_of::<F::Elem>()) as f64)?;
    let starts: Vec<usize> = bounds
        .iter()
        .scan(0, |end, bound| Some(std::mem::replace(end, *end + bound)))
        .collect();

    let mut krylov = Mat::zeros(field, total, matrix.size());
    let first_images = matrix.apply(vectors, ctx);
    for j in (0..bounds.len()).filter(|&j| bounds[j] > 0) {
        krylov
            .row_mut(starts[j])
            .copy_from_slice(first_images.row(j));
    }

    // Invariant: the rows up to exponent `known` are filled. That power of the matrix gives as many more.
    let mut square = None::<Operator<F>>;
    let mut known = 1;
    while known < largest {
        ctx.checkpoint("Krylov rows", known as f64 / largest as f64)?;
        if known > 1 {
            square = Some(square.as_ref().unwrap_or(matrix).square(ctx)?);
        }
        let power = square.as_ref().unwrap_or(matrix);
        let sources = starts
            .iter()
            .zip(bounds)
            .flat_map(|(&start, bound)| start..start + bound.saturating_sub(known).min(known));
        let images = power.apply(krylov.view().select_rows(sources.clone()).view(), ctx);
        for (i, image) in sources.zip(images.view().iter_rows()) {
            krylov.row_mut(i + known).copy_from_slice(image);
        }
        known *= 2;
    }
    Ok(krylov)
}
