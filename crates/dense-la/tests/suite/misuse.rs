//! What a caller's mistake leads to.

use dense_la::{
    Context, Mat,
    ff::{Field, Fp32, Fp64},
};

#[test]
fn integers_are_reduced() {
    let field = Fp64::new(u64::MAX - 58).unwrap();
    let a = Mat::from_integers(&field, 1, 4, [-1, i128::from(u64::MAX), 1 << 64, i128::MIN]);
    let least = field.neg(field.mul(59, 1 << 63));
    assert_eq!(a.as_slice(), [u64::MAX - 59, 58, 59, least]);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "entry (1, 0) is 7, which is not an element")]
fn a_product_notices_an_entry_that_is_not_reduced() {
    let a = Mat::from_vec(2, 2, vec![1, 2, 7, 4]);
    dense_la::product(&Fp32::new(7).unwrap(), a.view(), a.view(), &Context::new());
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "entry (0, 1) is 9, which is not an element")]
fn an_elimination_notices_an_entry_that_is_not_reduced() {
    let a = Mat::from_vec(2, 2, vec![1, 9, 3, 4]);
    dense_la::determinant(&Fp32::new(7).unwrap(), a.view(), &Context::new());
}

#[test]
#[should_panic(expected = "the shapes do not match: 2×3 times 2×3")]
fn operands_must_match() {
    let field = Fp32::new(7).unwrap();
    let a = Mat::zeros(&field, 2, 3);
    dense_la::product(&field, a.view(), a.view(), &Context::new());
}

#[test]
#[should_panic(expected = "at least one row")]
fn a_band_has_a_row() {
    _ = Mat::from_vec(1, 1, vec![0]).view_mut().row_bands(0);
}

#[test]
#[should_panic(expected = "at least one column")]
fn a_band_has_a_column() {
    _ = Mat::from_vec(1, 1, vec![0]).view_mut().col_bands(0);
}

#[test]
#[should_panic(expected = "no such row")]
fn an_index_does_not_wrap() {
    _ = Mat::from_vec(2, 2, vec![0; 4])[(usize::MAX / 2 + 1, 0)];
}

#[test]
#[should_panic(expected = "more entries than can be addressed")]
fn a_size_does_not_wrap() {
    Mat::zeros(&Fp32::new(7).unwrap(), usize::MAX / 2 + 1, 2);
}
