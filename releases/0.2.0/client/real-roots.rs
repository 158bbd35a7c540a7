//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::real_roots as _;
use ::real_roots::Error as _;
use ::real_roots::dense_la as _;
mod real_roots_Error {
    fn variants_1(value: real_roots::Error) {
        match value {
            real_roots::Error::Coefficient { 0: field_0 } => {
                let _: usize = field_0;
            }
            real_roots::Error::Zero {} => {}
            real_roots::Error::Digits { 0: field_0 } => {
                let _: usize = field_0;
            }
            real_roots::Error::Stopped { 0: field_0 } => {
                let _: dense_la::Error = field_0;
            }
            _ => {}
        }
    }
    fn implements_2(value: real_roots::Error) -> impl std::marker::Send {
        value
    }
    fn implements_3(value: real_roots::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_4(value: real_roots::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_5(value: real_roots::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_6(value: real_roots::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_7(value: real_roots::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_8(value: real_roots::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_9(value: real_roots::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_10(value: real_roots::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_11(value: real_roots::Error) -> impl std::error::Error {
        value
    }
    fn implements_12(value: real_roots::Error) -> impl std::fmt::Display {
        value
    }
    fn implements_13(value: real_roots::Error) -> impl std::convert::From<dense_la::Error> {
        value
    }
}

use ::real_roots::Polynomial as _;
mod real_roots_Polynomial {
    fn new_14(a0: impl std::iter::IntoIterator<Item = i64>) -> real_roots::Polynomial {
        <real_roots::Polynomial>::new(a0)
    }
    fn parse_15(
        a0: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<str>>,
    ) -> std::result::Result<real_roots::Polynomial, real_roots::Error> {
        <real_roots::Polynomial>::parse(a0)
    }
    fn degree_16<'this>(a0: &'this real_roots::Polynomial) -> std::option::Option<usize> {
        <real_roots::Polynomial>::degree(a0)
    }
    fn implements_17(value: real_roots::Polynomial) -> impl std::marker::Send {
        value
    }
    fn implements_18(value: real_roots::Polynomial) -> impl std::marker::Sync {
        value
    }
    fn implements_19(value: real_roots::Polynomial) -> impl std::marker::Unpin {
        value
    }
    fn implements_20(value: real_roots::Polynomial) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_21(value: real_roots::Polynomial) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_22(value: real_roots::Polynomial) -> impl std::clone::Clone {
        value
    }
    fn implements_23(value: real_roots::Polynomial) -> impl std::fmt::Debug {
        value
    }
    fn implements_24(value: real_roots::Polynomial) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_25(value: real_roots::Polynomial) -> impl std::cmp::Eq {
        value
    }
    fn implements_26(value: real_roots::Polynomial) -> impl std::hash::Hash {
        value
    }
}

use ::real_roots::Root as _;
mod real_roots_Root {
    fn decimal_27<'this>(
        a0: &'this real_roots::Root,
        a1: usize,
        a2: &dense_la::Context,
    ) -> std::result::Result<std::string::String, real_roots::Error> {
        <real_roots::Root>::decimal(a0, a1, a2)
    }
    fn implements_28(value: real_roots::Root) -> impl std::marker::Send {
        value
    }
    fn implements_29(value: real_roots::Root) -> impl std::marker::Sync {
        value
    }
    fn implements_30(value: real_roots::Root) -> impl std::marker::Unpin {
        value
    }
    fn implements_31(value: real_roots::Root) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_32(value: real_roots::Root) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_33(value: real_roots::Root) -> impl std::clone::Clone {
        value
    }
    fn implements_34(value: real_roots::Root) -> impl std::fmt::Debug {
        value
    }
}

use ::real_roots::isolate as _;
fn isolate_35(
    a0: &real_roots::Polynomial,
    a1: &dense_la::Context,
) -> std::result::Result<std::vec::Vec<real_roots::Root>, real_roots::Error> {
    real_roots::isolate(a0, a1)
}
use ::real_roots::MAX_DIGITS as _;
fn MAX_DIGITS_36() -> usize {
    real_roots::MAX_DIGITS
}
