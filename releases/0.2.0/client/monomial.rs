//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::monomial as _;
use ::monomial::Error as _;
mod monomial_Error {
    fn variants_1(value: monomial::Error) {
        match value {
            monomial::Error::NotAnOrder { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            monomial::Error::Mismatch { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            monomial::Error::NotAStaircase {} => {}
            monomial::Error::Infinite {
                variable: field_variable,
                position: field_position,
            } => {
                let _: usize = field_variable;
                let _: usize = field_position;
            }
            monomial::Error::TooLarge { limit: field_limit } => {
                let _: usize = field_limit;
            }
            _ => {}
        }
    }
    fn implements_2(value: monomial::Error) -> impl std::marker::Send {
        value
    }
    fn implements_3(value: monomial::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_4(value: monomial::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_5(value: monomial::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_6(value: monomial::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_7(value: monomial::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_8(value: monomial::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_9(value: monomial::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_10(value: monomial::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_11(value: monomial::Error) -> impl std::error::Error {
        value
    }
    fn implements_12(value: monomial::Error) -> impl std::fmt::Display {
        value
    }
}

use ::monomial::Monomial as _;
mod monomial_Monomial {
    fn new_13(a0: &[u32]) -> monomial::Monomial {
        <monomial::Monomial>::new(a0)
    }
    fn unit_14(a0: usize) -> monomial::Monomial {
        <monomial::Monomial>::unit(a0)
    }
    fn with_position_15<'this>(a0: &'this monomial::Monomial, a1: usize) -> monomial::Monomial {
        <monomial::Monomial>::with_position(a0, a1)
    }
    fn position_16<'this>(a0: &'this monomial::Monomial) -> usize {
        <monomial::Monomial>::position(a0)
    }
    fn exponent_17<'this>(a0: &'this monomial::Monomial, a1: usize) -> u32 {
        <monomial::Monomial>::exponent(a0, a1)
    }
    fn powers_18<'this>(
        a0: &'this monomial::Monomial,
    ) -> impl std::iter::ExactSizeIterator<Item = (usize, u32)> + std::iter::DoubleEndedIterator + 'this
    {
        <monomial::Monomial>::powers(a0)
    }
    fn exponents_19<'this>(a0: &'this monomial::Monomial, a1: usize) -> std::vec::Vec<u32> {
        <monomial::Monomial>::exponents(a0, a1)
    }
    fn degree_20<'this>(a0: &'this monomial::Monomial) -> u64 {
        <monomial::Monomial>::degree(a0)
    }
    fn with_exponent_21<'this>(
        a0: &'this monomial::Monomial,
        a1: usize,
        a2: u32,
    ) -> monomial::Monomial {
        <monomial::Monomial>::with_exponent(a0, a1, a2)
    }
    fn times_22<'this>(a0: &'this monomial::Monomial, a1: usize) -> monomial::Monomial {
        <monomial::Monomial>::times(a0, a1)
    }
    fn over_23<'this>(
        a0: &'this monomial::Monomial,
        a1: usize,
    ) -> std::option::Option<monomial::Monomial> {
        <monomial::Monomial>::over(a0, a1)
    }
    fn divisors_24<'this>(
        a0: &'this monomial::Monomial,
    ) -> impl std::iter::Iterator<Item = (usize, monomial::Monomial)> + 'this {
        <monomial::Monomial>::divisors(a0)
    }
    fn last_variable_25<'this>(a0: &'this monomial::Monomial) -> std::option::Option<usize> {
        <monomial::Monomial>::last_variable(a0)
    }
    fn checked_mul_26<'this>(
        a0: &'this monomial::Monomial,
        a1: &monomial::Monomial,
    ) -> std::option::Option<monomial::Monomial> {
        <monomial::Monomial>::checked_mul(a0, a1)
    }
    fn divides_27<'this>(a0: &'this monomial::Monomial, a1: &monomial::Monomial) -> bool {
        <monomial::Monomial>::divides(a0, a1)
    }
    fn implements_28(value: monomial::Monomial) -> impl std::marker::Send {
        value
    }
    fn implements_29(value: monomial::Monomial) -> impl std::marker::Sync {
        value
    }
    fn implements_30(value: monomial::Monomial) -> impl std::marker::Unpin {
        value
    }
    fn implements_31(value: monomial::Monomial) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_32(value: monomial::Monomial) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_33(value: monomial::Monomial) -> impl std::clone::Clone {
        value
    }
    fn implements_34(value: monomial::Monomial) -> impl std::default::Default {
        value
    }
    fn implements_35(value: monomial::Monomial) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_36(value: monomial::Monomial) -> impl std::cmp::Eq {
        value
    }
    fn implements_37(value: monomial::Monomial) -> impl std::hash::Hash {
        value
    }
    fn implements_38(value: monomial::Monomial) -> impl std::fmt::Debug {
        value
    }
}

use ::monomial::Run as _;
mod monomial_Run {
    fn start_39<'this>(a0: &'this monomial::Run) -> usize {
        <monomial::Run>::start(a0)
    }
    fn multiples_40<'this>(a0: &'this monomial::Run) -> &'this [usize] {
        <monomial::Run>::multiples(a0)
    }
    fn implements_41(value: monomial::Run) -> impl std::marker::Send {
        value
    }
    fn implements_42(value: monomial::Run) -> impl std::marker::Sync {
        value
    }
    fn implements_43(value: monomial::Run) -> impl std::marker::Unpin {
        value
    }
    fn implements_44(value: monomial::Run) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_45(value: monomial::Run) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_46(value: monomial::Run) -> impl std::clone::Clone {
        value
    }
    fn implements_47(value: monomial::Run) -> impl std::fmt::Debug {
        value
    }
    fn implements_48(value: monomial::Run) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_49(value: monomial::Run) -> impl std::cmp::Eq {
        value
    }
}

use ::monomial::next_monomials as _;
fn next_monomials_50(
    a0: &monomial::Staircase,
    a1: usize,
    a2: impl std::ops::Fn(usize) -> bool,
) -> std::vec::Vec<monomial::Run> {
    monomial::next_monomials(a0, a1, a2)
}
use ::monomial::Order as _;
mod monomial_Order {
    fn compare_51<'this>(
        a0: &'this monomial::Order,
        a1: &monomial::Monomial,
        a2: &monomial::Monomial,
    ) -> std::cmp::Ordering {
        <monomial::Order>::compare(a0, a1, a2)
    }
    fn parse_52(
        a0: &str,
        a1: &[impl std::convert::AsRef<str>],
    ) -> std::result::Result<monomial::Order, monomial::Error> {
        <monomial::Order>::parse(a0, a1)
    }
    fn describe_53<'this>(
        a0: &'this monomial::Order,
        a1: &[impl std::convert::AsRef<str>],
        a2: usize,
    ) -> std::string::String {
        <monomial::Order>::describe(a0, a1, a2)
    }
    fn lex_54(a0: usize) -> monomial::Order {
        <monomial::Order>::lex(a0)
    }
    fn deglex_55(a0: usize) -> monomial::Order {
        <monomial::Order>::deglex(a0)
    }
    fn grevlex_56(a0: usize) -> monomial::Order {
        <monomial::Order>::grevlex(a0)
    }
    fn matrix_57(
        a0: std::vec::Vec<std::vec::Vec<i32>>,
    ) -> std::result::Result<monomial::Order, monomial::Error> {
        <monomial::Order>::matrix(a0)
    }
    fn top_58(a0: monomial::Order, a1: monomial::Positions) -> monomial::Order {
        <monomial::Order>::top(a0, a1)
    }
    fn pot_59(a0: monomial::Order, a1: monomial::Positions) -> monomial::Order {
        <monomial::Order>::pot(a0, a1)
    }
    fn with_shifts_60(
        a0: monomial::Order,
        a1: std::vec::Vec<std::vec::Vec<i32>>,
    ) -> std::result::Result<monomial::Order, monomial::Error> {
        <monomial::Order>::with_shifts(a0, a1)
    }
    fn variable_count_61<'this>(a0: &'this monomial::Order) -> usize {
        <monomial::Order>::variable_count(a0)
    }
    fn is_position_first_62<'this>(a0: &'this monomial::Order) -> bool {
        <monomial::Order>::is_position_first(a0)
    }
    fn positions_63<'this>(a0: &'this monomial::Order) -> monomial::Positions {
        <monomial::Order>::positions(a0)
    }
    fn shifts_64<'this>(a0: &'this monomial::Order) -> &'this [std::vec::Vec<i32>] {
        <monomial::Order>::shifts(a0)
    }
    fn check_fits_65<'this>(
        a0: &'this monomial::Order,
        a1: usize,
        a2: usize,
    ) -> std::result::Result<(), monomial::Error> {
        <monomial::Order>::check_fits(a0, a1, a2)
    }
    fn ranking_66<'this>(a0: &'this monomial::Order) -> std::vec::Vec<usize> {
        <monomial::Order>::ranking(a0)
    }
    fn chain_variable_67<'this>(
        a0: &'this monomial::Order,
        a1: usize,
    ) -> std::option::Option<usize> {
        <monomial::Order>::chain_variable(a0, a1)
    }
    fn weight_matrix_68<'this>(a0: &'this monomial::Order) -> std::vec::Vec<std::vec::Vec<i64>> {
        <monomial::Order>::weight_matrix(a0)
    }
    fn is_equivalent_69<'this>(
        a0: &'this monomial::Order,
        a1: &monomial::Order,
        a2: usize,
    ) -> bool {
        <monomial::Order>::is_equivalent(a0, a1, a2)
    }
    fn implements_70(value: monomial::Order) -> impl std::marker::Send {
        value
    }
    fn implements_71(value: monomial::Order) -> impl std::marker::Sync {
        value
    }
    fn implements_72(value: monomial::Order) -> impl std::marker::Unpin {
        value
    }
    fn implements_73(value: monomial::Order) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_74(value: monomial::Order) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_75(value: monomial::Order) -> impl std::clone::Clone {
        value
    }
    fn implements_76(value: monomial::Order) -> impl std::fmt::Debug {
        value
    }
    fn implements_77(value: monomial::Order) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_78(value: monomial::Order) -> impl std::cmp::Eq {
        value
    }
}

use ::monomial::Positions as _;
mod monomial_Positions {
    fn variants_79(value: monomial::Positions) {
        match value {
            monomial::Positions::Up {} => {}
            monomial::Positions::Down {} => {}
            _ => {}
        }
    }
    fn implements_80(value: monomial::Positions) -> impl std::marker::Send {
        value
    }
    fn implements_81(value: monomial::Positions) -> impl std::marker::Sync {
        value
    }
    fn implements_82(value: monomial::Positions) -> impl std::marker::Unpin {
        value
    }
    fn implements_83(value: monomial::Positions) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_84(value: monomial::Positions) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_85(value: monomial::Positions) -> impl std::clone::Clone {
        value
    }
    fn implements_86(value: monomial::Positions) -> impl std::marker::Copy {
        value
    }
    fn implements_87(value: monomial::Positions) -> impl std::fmt::Debug {
        value
    }
    fn implements_88(value: monomial::Positions) -> impl std::default::Default {
        value
    }
    fn implements_89(value: monomial::Positions) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_90(value: monomial::Positions) -> impl std::cmp::Eq {
        value
    }
}

use ::monomial::Place as _;
mod monomial_Place {
    fn variants_91(value: monomial::Place) {
        match value {
            monomial::Place::Inside { 0: field_0 } => {
                let _: usize = field_0;
            }
            monomial::Place::Border { 0: field_0 } => {
                let _: usize = field_0;
            }
        }
    }
    fn implements_92(value: monomial::Place) -> impl std::marker::Send {
        value
    }
    fn implements_93(value: monomial::Place) -> impl std::marker::Sync {
        value
    }
    fn implements_94(value: monomial::Place) -> impl std::marker::Unpin {
        value
    }
    fn implements_95(value: monomial::Place) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_96(value: monomial::Place) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_97(value: monomial::Place) -> impl std::clone::Clone {
        value
    }
    fn implements_98(value: monomial::Place) -> impl std::marker::Copy {
        value
    }
    fn implements_99(value: monomial::Place) -> impl std::fmt::Debug {
        value
    }
    fn implements_100(value: monomial::Place) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_101(value: monomial::Place) -> impl std::cmp::Eq {
        value
    }
    fn implements_102(value: monomial::Place) -> impl std::hash::Hash {
        value
    }
}

use ::monomial::Staircase as _;
mod monomial_Staircase {
    fn dimension_of_103(
        a0: usize,
        a1: usize,
        a2: &[monomial::Monomial],
    ) -> std::result::Result<usize, monomial::Error> {
        <monomial::Staircase>::dimension_of(a0, a1, a2)
    }
    fn MAX_DIMENSION_104() -> usize {
        <monomial::Staircase>::MAX_DIMENSION
    }
    fn new_105(
        a0: &monomial::Order,
        a1: usize,
        a2: &[monomial::Monomial],
    ) -> std::result::Result<monomial::Staircase, monomial::Error> {
        <monomial::Staircase>::new(a0, a1, a2)
    }
    fn from_monomials_106(
        a0: &monomial::Order,
        a1: usize,
        a2: &[monomial::Monomial],
    ) -> std::result::Result<monomial::Staircase, monomial::Error> {
        <monomial::Staircase>::from_monomials(a0, a1, a2)
    }
    fn order_107<'this>(a0: &'this monomial::Staircase) -> &'this monomial::Order {
        <monomial::Staircase>::order(a0)
    }
    fn rank_108<'this>(a0: &'this monomial::Staircase) -> usize {
        <monomial::Staircase>::rank(a0)
    }
    fn monomials_109<'this>(a0: &'this monomial::Staircase) -> &'this [monomial::Monomial] {
        <monomial::Staircase>::monomials(a0)
    }
    fn border_110<'this>(a0: &'this monomial::Staircase) -> &'this [monomial::Monomial] {
        <monomial::Staircase>::border(a0)
    }
    fn generators_111<'this>(
        a0: &'this monomial::Staircase,
    ) -> impl std::iter::Iterator<Item = usize> + 'this {
        <monomial::Staircase>::generators(a0)
    }
    fn is_generator_112<'this>(a0: &'this monomial::Staircase, a1: usize) -> bool {
        <monomial::Staircase>::is_generator(a0, a1)
    }
    fn place_113<'this>(
        a0: &'this monomial::Staircase,
        a1: &monomial::Monomial,
    ) -> std::option::Option<monomial::Place> {
        <monomial::Staircase>::place(a0, a1)
    }
    fn times_114<'this>(a0: &'this monomial::Staircase, a1: usize, a2: usize) -> monomial::Place {
        <monomial::Staircase>::times(a0, a1, a2)
    }
    fn dense_rows_115<'this>(a0: &'this monomial::Staircase, a1: usize) -> usize {
        <monomial::Staircase>::dense_rows(a0, a1)
    }
    fn is_stable_116<'this>(a0: &'this monomial::Staircase) -> bool {
        <monomial::Staircase>::is_stable(a0)
    }
    fn implements_117(value: monomial::Staircase) -> impl std::marker::Send {
        value
    }
    fn implements_118(value: monomial::Staircase) -> impl std::marker::Sync {
        value
    }
    fn implements_119(value: monomial::Staircase) -> impl std::marker::Unpin {
        value
    }
    fn implements_120(value: monomial::Staircase) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_121(value: monomial::Staircase) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_122(value: monomial::Staircase) -> impl std::clone::Clone {
        value
    }
    fn implements_123(value: monomial::Staircase) -> impl std::fmt::Debug {
        value
    }
}
