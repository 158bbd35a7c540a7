use dense_la::MatMut;

/// Cuts a matrix into consecutive bands of rows with these heights, for threads to fill.
pub(super) fn bands<T>(
    matrix: MatMut<'_, T>,
    heights: impl IntoIterator<Item = usize>,
) -> impl Iterator<Item = MatMut<'_, T>> {
    heights.into_iter().scan(Some(matrix), |rest, height| {
        let (band, below) = rest.take()?.split_rows(height);
        *rest = Some(below);
        Some(band)
    })
}
