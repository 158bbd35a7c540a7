use dense_la::{Context, Echelon, Error, Kernel, Mat, MatRef};

/// NormalForm: the matrix N with `terms` = N · `basis` (T = N·B), for a `basis` of full row rank. Row j holds the normal
/// form of the monomial whose vector is row j of `terms`. It costs O(Δ^(ω-1)·(D + s)).
pub(super) fn normal_form<F: Kernel>(
    field: &F,
    terms: MatRef<'_, F::Elem>,
    basis: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Result<Mat<F::Elem>, Error> {
    // On independent columns B is invertible, and they determine N.
    let columns = Echelon::new(field, basis, ctx).column_rank_profile();
    let square = basis.select_cols(columns.iter().copied());
    let terms = terms.select_cols(columns.iter().copied());

    let inverse = dense_la::inverse(field, square.view(), ctx)?;
    Ok(dense_la::product(field, terms.view(), inverse.view(), ctx))
}
