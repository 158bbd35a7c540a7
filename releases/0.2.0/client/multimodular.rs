//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::multimodular as _;
use ::multimodular::Error as _;
use ::multimodular::dense_la as _;
mod multimodular_Error {
    fn variants_1(value: multimodular::Error) {
        match value {
            multimodular::Error::Inconsistent {} => {}
            multimodular::Error::Stopped { 0: field_0 } => {
                let _: dense_la::Error = field_0;
            }
            _ => {}
        }
    }
    fn implements_2(value: multimodular::Error) -> impl std::marker::Send {
        value
    }
    fn implements_3(value: multimodular::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_4(value: multimodular::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_5(value: multimodular::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_6(value: multimodular::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_7(value: multimodular::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_8(value: multimodular::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_9(value: multimodular::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_10(value: multimodular::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_11(value: multimodular::Error) -> impl std::error::Error {
        value
    }
    fn implements_12(value: multimodular::Error) -> impl std::fmt::Display {
        value
    }
    fn implements_13(value: multimodular::Error) -> impl std::convert::From<dense_la::Error> {
        value
    }
}

use ::multimodular::Fraction as _;
mod multimodular_Fraction {
    fn numerator_14<'this>(a0: &'this multimodular::Fraction) -> ff::Natural {
        <multimodular::Fraction>::numerator(a0)
    }
    fn denominator_15<'this>(a0: &'this multimodular::Fraction) -> ff::Natural {
        <multimodular::Fraction>::denominator(a0)
    }
    fn is_negative_16<'this>(a0: &'this multimodular::Fraction) -> bool {
        <multimodular::Fraction>::is_negative(a0)
    }
    fn implements_17(value: multimodular::Fraction) -> impl std::marker::Send {
        value
    }
    fn implements_18(value: multimodular::Fraction) -> impl std::marker::Sync {
        value
    }
    fn implements_19(value: multimodular::Fraction) -> impl std::marker::Unpin {
        value
    }
    fn implements_20(value: multimodular::Fraction) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_21(value: multimodular::Fraction) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_22(value: multimodular::Fraction) -> impl std::clone::Clone {
        value
    }
    fn implements_23(value: multimodular::Fraction) -> impl std::fmt::Debug {
        value
    }
    fn implements_24(value: multimodular::Fraction) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_25(value: multimodular::Fraction) -> impl std::cmp::Eq {
        value
    }
    fn implements_26(value: multimodular::Fraction) -> impl std::fmt::Display {
        value
    }
}

use ::multimodular::fractions as _;
fn fractions_27(
    a0: u64,
    a1: &(
         dyn std::ops::Fn(&ff::Fp64) -> std::option::Option<std::vec::Vec<u64>> + std::marker::Sync
     ),
    a2: &dense_la::Context,
) -> std::result::Result<std::vec::Vec<multimodular::Fraction>, multimodular::Error> {
    multimodular::fractions(a0, a1, a2)
}
