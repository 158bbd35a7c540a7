//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::f4 as _;
use ::f4::Error as _;
use ::f4::dense_la as _;
mod f4_Error {
    fn variants_1(value: f4::Error) {
        match value {
            f4::Error::Overflow {
                variable: field_variable,
                ..
            } => {
                let _: std::option::Option<usize> = field_variable;
            }
            f4::Error::TooLarge {} => {}
            f4::Error::Order { 0: field_0 } => {
                let _: monomial::Error = field_0;
            }
            f4::Error::Stopped { 0: field_0 } => {
                let _: dense_la::Error = field_0;
            }
            _ => {}
        }
    }
    fn implements_2(value: f4::Error) -> impl std::marker::Send {
        value
    }
    fn implements_3(value: f4::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_4(value: f4::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_5(value: f4::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_6(value: f4::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_7(value: f4::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_8(value: f4::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_9(value: f4::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_10(value: f4::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_11(value: f4::Error) -> impl std::error::Error {
        value
    }
    fn implements_12(value: f4::Error) -> impl std::fmt::Display {
        value
    }
    fn implements_13(value: f4::Error) -> impl std::convert::From<monomial::Error> {
        value
    }
    fn implements_14(value: f4::Error) -> impl std::convert::From<dense_la::Error> {
        value
    }
}

use ::f4::Shape as _;
use ::f4::monomial as _;
mod f4_Shape {
    fn new_15(
        a0: usize,
        a1: std::vec::Vec<monomial::Monomial>,
        a2: std::vec::Vec<std::vec::Vec<u32>>,
    ) -> f4::Shape {
        <f4::Shape>::new(a0, a1, a2)
    }
    fn rank_16<'this>(a0: &'this f4::Shape) -> usize {
        <f4::Shape>::rank(a0)
    }
    fn support_17<'this>(a0: &'this f4::Shape) -> &'this [monomial::Monomial] {
        <f4::Shape>::support(a0)
    }
    fn elements_18<'this>(a0: &'this f4::Shape) -> &'this [std::vec::Vec<u32>] {
        <f4::Shape>::elements(a0)
    }
    fn monomials_19<'this>(
        a0: &'this f4::Shape,
        a1: usize,
    ) -> impl std::iter::ExactSizeIterator<Item = &'this monomial::Monomial> {
        <f4::Shape>::monomials(a0, a1)
    }
    fn into_parts_20(
        a0: f4::Shape,
    ) -> (
        std::vec::Vec<monomial::Monomial>,
        std::vec::Vec<std::vec::Vec<u32>>,
    ) {
        <f4::Shape>::into_parts(a0)
    }
    fn implements_21(value: f4::Shape) -> impl std::marker::Send {
        value
    }
    fn implements_22(value: f4::Shape) -> impl std::marker::Sync {
        value
    }
    fn implements_23(value: f4::Shape) -> impl std::marker::Unpin {
        value
    }
    fn implements_24(value: f4::Shape) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_25(value: f4::Shape) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_26(value: f4::Shape) -> impl std::clone::Clone {
        value
    }
    fn implements_27(value: f4::Shape) -> impl std::fmt::Debug {
        value
    }
    fn implements_28(value: f4::Shape) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_29(value: f4::Shape) -> impl std::cmp::Eq {
        value
    }
    fn implements_30(value: f4::Shape) -> impl std::hash::Hash {
        value
    }
}

use ::f4::Trace as _;
mod f4_Trace {
    fn record_31<F: dense_la::Kernel>(
        a0: &F,
        a1: &f4::Shape,
        a2: &[std::vec::Vec<<F as ff::Field>::Elem>],
        a3: &monomial::Order,
        a4: &dense_la::Context,
    ) -> std::result::Result<(f4::Trace, f4::Coefficients<<F as ff::Field>::Elem>), f4::Error> {
        <f4::Trace>::record::<F>(a0, a1, a2, a3, a4)
    }
    fn shape_32<'this>(a0: &'this f4::Trace) -> &'this f4::Shape {
        <f4::Trace>::shape(a0)
    }
    fn replay_33<'this, F: dense_la::Kernel>(
        a0: &'this f4::Trace,
        a1: &F,
        a2: &[std::vec::Vec<<F as ff::Field>::Elem>],
        a3: &dense_la::Context,
    ) -> std::result::Result<std::option::Option<f4::Coefficients<<F as ff::Field>::Elem>>, f4::Error>
    {
        <f4::Trace>::replay::<F>(a0, a1, a2, a3)
    }
    fn implements_34(value: f4::Trace) -> impl std::marker::Send {
        value
    }
    fn implements_35(value: f4::Trace) -> impl std::marker::Sync {
        value
    }
    fn implements_36(value: f4::Trace) -> impl std::marker::Unpin {
        value
    }
    fn implements_37(value: f4::Trace) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_38(value: f4::Trace) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_39(value: f4::Trace) -> impl std::clone::Clone {
        value
    }
    fn implements_40(value: f4::Trace) -> impl std::fmt::Debug {
        value
    }
    fn implements_41(value: f4::Trace) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_42(value: f4::Trace) -> impl std::cmp::Eq {
        value
    }
}

use ::f4::Coefficients as _;
mod f4_Coefficients {
    fn same_type_43<T>(value: f4::Coefficients<T>) -> std::vec::Vec<std::vec::Vec<T>> {
        value
    }
}

use ::f4::groebner_basis as _;
fn groebner_basis_44<F: dense_la::Kernel>(
    a0: &F,
    a1: &f4::Shape,
    a2: &[std::vec::Vec<<F as ff::Field>::Elem>],
    a3: &monomial::Order,
    a4: &dense_la::Context,
) -> std::result::Result<(f4::Shape, f4::Coefficients<<F as ff::Field>::Elem>), f4::Error> {
    f4::groebner_basis::<F>(a0, a1, a2, a3, a4)
}
