//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::gb_fglm as _;
use ::gb_fglm::any as _;
use ::gb_fglm::any::AnyValue as _;
mod gb_fglm_any_AnyValue {
    fn from_coordinates_1(
        a0: impl std::iter::IntoIterator<Item = gb_fglm::Rational>,
    ) -> gb_fglm::any::AnyValue {
        <gb_fglm::any::AnyValue>::from_coordinates(a0)
    }
    fn coordinates_2<'this>(a0: &'this gb_fglm::any::AnyValue) -> &'this [gb_fglm::Rational] {
        <gb_fglm::any::AnyValue>::coordinates(a0)
    }
    fn implements_3(value: gb_fglm::any::AnyValue) -> impl std::marker::Send {
        value
    }
    fn implements_4(value: gb_fglm::any::AnyValue) -> impl std::marker::Sync {
        value
    }
    fn implements_5(value: gb_fglm::any::AnyValue) -> impl std::marker::Unpin {
        value
    }
    fn implements_6(value: gb_fglm::any::AnyValue) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_7(value: gb_fglm::any::AnyValue) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_8(value: gb_fglm::any::AnyValue) -> impl std::clone::Clone {
        value
    }
    fn implements_9(value: gb_fglm::any::AnyValue) -> impl std::fmt::Debug {
        value
    }
    fn implements_10(value: gb_fglm::any::AnyValue) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_11(value: gb_fglm::any::AnyValue) -> impl std::cmp::Eq {
        value
    }
    fn implements_12(value: gb_fglm::any::AnyValue) -> impl std::hash::Hash {
        value
    }
    fn implements_13(value: gb_fglm::any::AnyValue) -> impl std::convert::From<gb_fglm::Rational> {
        value
    }
    fn implements_14(value: gb_fglm::any::AnyValue) -> impl std::convert::From<i64> {
        value
    }
}

use ::gb_fglm::any::AnyBasis as _;
mod gb_fglm_any_AnyBasis {
    fn new_15(
        a0: gb_fglm::any::AnyPolynomials,
        a1: &monomial::Order,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::new(a0, a1)
    }
    fn read_16(
        a0: impl std::convert::AsRef<[u8]>,
        a1: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::read(a0, a1)
    }
    fn downcast_ref_17<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyBasis,
    ) -> std::option::Option<&'this gb_fglm::Basis<K>> {
        <gb_fglm::any::AnyBasis>::downcast_ref::<K>(a0)
    }
    fn ring_18<'this>(a0: &'this gb_fglm::any::AnyBasis) -> gb_fglm::any::AnyRing {
        <gb_fglm::any::AnyBasis>::ring(a0)
    }
    fn variables_19<'this>(a0: &'this gb_fglm::any::AnyBasis) -> &'this [std::string::String] {
        <gb_fglm::any::AnyBasis>::variables(a0)
    }
    fn rank_20<'this>(a0: &'this gb_fglm::any::AnyBasis) -> usize {
        <gb_fglm::any::AnyBasis>::rank(a0)
    }
    fn len_21<'this>(a0: &'this gb_fglm::any::AnyBasis) -> usize {
        <gb_fglm::any::AnyBasis>::len(a0)
    }
    fn is_empty_22<'this>(a0: &'this gb_fglm::any::AnyBasis) -> bool {
        <gb_fglm::any::AnyBasis>::is_empty(a0)
    }
    fn terms_23<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: usize,
    ) -> std::vec::Vec<(monomial::Monomial, gb_fglm::any::AnyValue)> {
        <gb_fglm::any::AnyBasis>::terms(a0, a1)
    }
    fn order_24<'this>(a0: &'this gb_fglm::any::AnyBasis) -> &'this monomial::Order {
        <gb_fglm::any::AnyBasis>::order(a0)
    }
    fn report_25<'this>(a0: &'this gb_fglm::any::AnyBasis) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::any::AnyBasis>::report(a0)
    }
    fn change_order_26<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::change_order(a0, a1, a2)
    }
    fn relations_27<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &gb_fglm::any::AnyPolynomials,
        a2: &monomial::Order,
        a3: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::relations(a0, a1, a2, a3)
    }
    fn matrices_28<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyMatrices, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::matrices(a0, a1)
    }
    fn solve_29<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnySolutions, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::solve(a0, a1)
    }
    fn parametrize_30<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: std::option::Option<&str>,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyParametrization, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::parametrize(a0, a1, a2)
    }
    fn solve_real_31<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: usize,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::RealSolutions, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::solve_real(a0, a1, a2)
    }
    fn info_32<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Info, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::info(a0, a1, a2)
    }
    fn check_format_33<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: gb_fglm::text::Format,
    ) -> std::result::Result<(), gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::check_format(a0, a1)
    }
    fn write_34<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &mut dyn std::io::Write,
        a2: gb_fglm::text::Format,
    ) -> std::io::Result<()> {
        <gb_fglm::any::AnyBasis>::write(a0, a1, a2)
    }
    fn implements_35(value: gb_fglm::any::AnyBasis) -> impl std::marker::Send {
        value
    }
    fn implements_36(value: gb_fglm::any::AnyBasis) -> impl std::marker::Sync {
        value
    }
    fn implements_37(value: gb_fglm::any::AnyBasis) -> impl std::marker::Unpin {
        value
    }
    fn implements_38(value: gb_fglm::any::AnyBasis) -> impl std::fmt::Display {
        value
    }
    fn implements_39(value: gb_fglm::any::AnyBasis) -> impl std::clone::Clone {
        value
    }
    fn implements_40(value: gb_fglm::any::AnyBasis) -> impl std::fmt::Debug {
        value
    }
    fn implements_41<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyBasis,
    ) -> impl std::convert::From<gb_fglm::Basis<K>> {
        value
    }
}

use ::gb_fglm::any::AnyMatrices as _;
mod gb_fglm_any_AnyMatrices {
    fn new_42(
        a0: &gb_fglm::any::AnyRing,
        a1: &[dense_la::Mat<gb_fglm::any::AnyValue>],
        a2: std::option::Option<&dense_la::Mat<gb_fglm::any::AnyValue>>,
    ) -> std::result::Result<gb_fglm::any::AnyMatrices, gb_fglm::Error> {
        <gb_fglm::any::AnyMatrices>::new(a0, a1, a2)
    }
    fn read_43(
        a0: impl std::convert::AsRef<[u8]>,
        a1: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnyMatrices, gb_fglm::Error> {
        <gb_fglm::any::AnyMatrices>::read(a0, a1)
    }
    fn downcast_ref_44<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyMatrices,
    ) -> std::option::Option<&'this gb_fglm::Matrices<K>> {
        <gb_fglm::any::AnyMatrices>::downcast_ref::<K>(a0)
    }
    fn ring_45<'this>(a0: &'this gb_fglm::any::AnyMatrices) -> gb_fglm::any::AnyRing {
        <gb_fglm::any::AnyMatrices>::ring(a0)
    }
    fn variables_46<'this>(a0: &'this gb_fglm::any::AnyMatrices) -> &'this [std::string::String] {
        <gb_fglm::any::AnyMatrices>::variables(a0)
    }
    fn matrix_47<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
        a1: usize,
    ) -> dense_la::Mat<gb_fglm::any::AnyValue> {
        <gb_fglm::any::AnyMatrices>::matrix(a0, a1)
    }
    fn vectors_48<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
    ) -> std::option::Option<dense_la::Mat<gb_fglm::any::AnyValue>> {
        <gb_fglm::any::AnyMatrices>::vectors(a0)
    }
    fn monomial_basis_49<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
    ) -> std::option::Option<&'this [monomial::Monomial]> {
        <gb_fglm::any::AnyMatrices>::monomial_basis(a0)
    }
    fn report_50<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::any::AnyMatrices>::report(a0)
    }
    fn syzygies_51<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyMatrices>::syzygies(a0, a1, a2)
    }
    fn write_52<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::any::AnyMatrices>::write(a0, a1)
    }
    fn implements_53(value: gb_fglm::any::AnyMatrices) -> impl std::marker::Send {
        value
    }
    fn implements_54(value: gb_fglm::any::AnyMatrices) -> impl std::marker::Sync {
        value
    }
    fn implements_55(value: gb_fglm::any::AnyMatrices) -> impl std::marker::Unpin {
        value
    }
    fn implements_56(value: gb_fglm::any::AnyMatrices) -> impl std::clone::Clone {
        value
    }
    fn implements_57(value: gb_fglm::any::AnyMatrices) -> impl std::fmt::Debug {
        value
    }
    fn implements_58<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyMatrices,
    ) -> impl std::convert::From<gb_fglm::Matrices<K>> {
        value
    }
}

use ::gb_fglm::any::AnyParametrization as _;
mod gb_fglm_any_AnyParametrization {
    fn downcast_ref_59<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyParametrization,
    ) -> std::option::Option<&'this gb_fglm::Parametrization<K>> {
        <gb_fglm::any::AnyParametrization>::downcast_ref::<K>(a0)
    }
    fn ring_60<'this>(a0: &'this gb_fglm::any::AnyParametrization) -> gb_fglm::any::AnyRing {
        <gb_fglm::any::AnyParametrization>::ring(a0)
    }
    fn variables_61<'this>(
        a0: &'this gb_fglm::any::AnyParametrization,
    ) -> &'this [std::string::String] {
        <gb_fglm::any::AnyParametrization>::variables(a0)
    }
    fn form_62<'this>(
        a0: &'this gb_fglm::any::AnyParametrization,
    ) -> std::vec::Vec<gb_fglm::any::AnyValue> {
        <gb_fglm::any::AnyParametrization>::form(a0)
    }
    fn eliminant_63<'this>(
        a0: &'this gb_fglm::any::AnyParametrization,
    ) -> std::vec::Vec<gb_fglm::any::AnyValue> {
        <gb_fglm::any::AnyParametrization>::eliminant(a0)
    }
    fn numerators_64<'this>(
        a0: &'this gb_fglm::any::AnyParametrization,
    ) -> std::vec::Vec<std::vec::Vec<gb_fglm::any::AnyValue>> {
        <gb_fglm::any::AnyParametrization>::numerators(a0)
    }
    fn report_65<'this>(
        a0: &'this gb_fglm::any::AnyParametrization,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::any::AnyParametrization>::report(a0)
    }
    fn write_66<'this>(
        a0: &'this gb_fglm::any::AnyParametrization,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::any::AnyParametrization>::write(a0, a1)
    }
    fn implements_67(value: gb_fglm::any::AnyParametrization) -> impl std::marker::Send {
        value
    }
    fn implements_68(value: gb_fglm::any::AnyParametrization) -> impl std::marker::Sync {
        value
    }
    fn implements_69(value: gb_fglm::any::AnyParametrization) -> impl std::marker::Unpin {
        value
    }
    fn implements_70(value: gb_fglm::any::AnyParametrization) -> impl std::clone::Clone {
        value
    }
    fn implements_71(value: gb_fglm::any::AnyParametrization) -> impl std::fmt::Debug {
        value
    }
    fn implements_72<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyParametrization,
    ) -> impl std::convert::From<gb_fglm::Parametrization<K>> {
        value
    }
}

use ::gb_fglm::any::AnyPoints as _;
mod gb_fglm_any_AnyPoints {
    fn new_73(
        a0: &gb_fglm::any::AnyRing,
        a1: &[(std::vec::Vec<gb_fglm::any::AnyValue>, u32)],
    ) -> std::result::Result<gb_fglm::any::AnyPoints, gb_fglm::Error> {
        <gb_fglm::any::AnyPoints>::new(a0, a1)
    }
    fn read_74(
        a0: impl std::convert::AsRef<[u8]>,
        a1: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnyPoints, gb_fglm::Error> {
        <gb_fglm::any::AnyPoints>::read(a0, a1)
    }
    fn downcast_ref_75<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyPoints,
    ) -> std::option::Option<&'this gb_fglm::Points<K>> {
        <gb_fglm::any::AnyPoints>::downcast_ref::<K>(a0)
    }
    fn ring_76<'this>(a0: &'this gb_fglm::any::AnyPoints) -> gb_fglm::any::AnyRing {
        <gb_fglm::any::AnyPoints>::ring(a0)
    }
    fn variables_77<'this>(a0: &'this gb_fglm::any::AnyPoints) -> &'this [std::string::String] {
        <gb_fglm::any::AnyPoints>::variables(a0)
    }
    fn vanishing_ideal_78<'this>(
        a0: &'this gb_fglm::any::AnyPoints,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyPoints>::vanishing_ideal(a0, a1, a2)
    }
    fn implements_79(value: gb_fglm::any::AnyPoints) -> impl std::marker::Send {
        value
    }
    fn implements_80(value: gb_fglm::any::AnyPoints) -> impl std::marker::Sync {
        value
    }
    fn implements_81(value: gb_fglm::any::AnyPoints) -> impl std::marker::Unpin {
        value
    }
    fn implements_82(value: gb_fglm::any::AnyPoints) -> impl std::clone::Clone {
        value
    }
    fn implements_83(value: gb_fglm::any::AnyPoints) -> impl std::fmt::Debug {
        value
    }
    fn implements_84<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPoints,
    ) -> impl std::convert::From<gb_fglm::Points<K>> {
        value
    }
}

use ::gb_fglm::any::AnyPolynomials as _;
mod gb_fglm_any_AnyPolynomials {
    fn new_85(
        a0: &gb_fglm::any::AnyRing,
        a1: usize,
        a2: impl std::iter::IntoIterator<
            Item = impl std::iter::IntoIterator<Item = (monomial::Monomial, gb_fglm::any::AnyValue)>,
        >,
    ) -> std::result::Result<gb_fglm::any::AnyPolynomials, gb_fglm::Error> {
        <gb_fglm::any::AnyPolynomials>::new(a0, a1, a2)
    }
    fn read_86(
        a0: &gb_fglm::any::AnyBasis,
        a1: impl std::convert::AsRef<[u8]>,
    ) -> std::result::Result<gb_fglm::any::AnyPolynomials, gb_fglm::Error> {
        <gb_fglm::any::AnyPolynomials>::read(a0, a1)
    }
    fn downcast_ref_87<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyPolynomials,
    ) -> std::option::Option<&'this gb_fglm::Polynomials<K>> {
        <gb_fglm::any::AnyPolynomials>::downcast_ref::<K>(a0)
    }
    fn ring_88<'this>(a0: &'this gb_fglm::any::AnyPolynomials) -> gb_fglm::any::AnyRing {
        <gb_fglm::any::AnyPolynomials>::ring(a0)
    }
    fn variables_89<'this>(
        a0: &'this gb_fglm::any::AnyPolynomials,
    ) -> &'this [std::string::String] {
        <gb_fglm::any::AnyPolynomials>::variables(a0)
    }
    fn rank_90<'this>(a0: &'this gb_fglm::any::AnyPolynomials) -> usize {
        <gb_fglm::any::AnyPolynomials>::rank(a0)
    }
    fn len_91<'this>(a0: &'this gb_fglm::any::AnyPolynomials) -> usize {
        <gb_fglm::any::AnyPolynomials>::len(a0)
    }
    fn is_empty_92<'this>(a0: &'this gb_fglm::any::AnyPolynomials) -> bool {
        <gb_fglm::any::AnyPolynomials>::is_empty(a0)
    }
    fn terms_93<'this>(
        a0: &'this gb_fglm::any::AnyPolynomials,
        a1: usize,
    ) -> std::vec::Vec<(monomial::Monomial, gb_fglm::any::AnyValue)> {
        <gb_fglm::any::AnyPolynomials>::terms(a0, a1)
    }
    fn groebner_basis_94<'this>(
        a0: &'this gb_fglm::any::AnyPolynomials,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyPolynomials>::groebner_basis(a0, a1, a2)
    }
    fn implements_95(value: gb_fglm::any::AnyPolynomials) -> impl std::marker::Send {
        value
    }
    fn implements_96(value: gb_fglm::any::AnyPolynomials) -> impl std::marker::Sync {
        value
    }
    fn implements_97(value: gb_fglm::any::AnyPolynomials) -> impl std::marker::Unpin {
        value
    }
    fn implements_98(value: gb_fglm::any::AnyPolynomials) -> impl std::clone::Clone {
        value
    }
    fn implements_99(value: gb_fglm::any::AnyPolynomials) -> impl std::fmt::Debug {
        value
    }
    fn implements_100<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPolynomials,
    ) -> impl std::convert::From<gb_fglm::Polynomials<K>> {
        value
    }
}

use ::gb_fglm::any::AnyRing as _;
mod gb_fglm_any_AnyRing {
    fn new_101(
        a0: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnyRing, gb_fglm::Error> {
        <gb_fglm::any::AnyRing>::new(a0)
    }
    fn downcast_ref_102<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyRing,
    ) -> std::option::Option<&'this gb_fglm::Ring<K>> {
        <gb_fglm::any::AnyRing>::downcast_ref::<K>(a0)
    }
    fn variables_103<'this>(a0: &'this gb_fglm::any::AnyRing) -> &'this [std::string::String] {
        <gb_fglm::any::AnyRing>::variables(a0)
    }
    fn characteristic_104<'this>(a0: &'this gb_fglm::any::AnyRing) -> ff::Natural {
        <gb_fglm::any::AnyRing>::characteristic(a0)
    }
    fn degree_105<'this>(a0: &'this gb_fglm::any::AnyRing) -> usize {
        <gb_fglm::any::AnyRing>::degree(a0)
    }
    fn minimal_polynomial_106<'this>(
        a0: &'this gb_fglm::any::AnyRing,
    ) -> std::option::Option<std::string::String> {
        <gb_fglm::any::AnyRing>::minimal_polynomial(a0)
    }
    fn implements_107(value: gb_fglm::any::AnyRing) -> impl std::marker::Send {
        value
    }
    fn implements_108(value: gb_fglm::any::AnyRing) -> impl std::marker::Sync {
        value
    }
    fn implements_109(value: gb_fglm::any::AnyRing) -> impl std::marker::Unpin {
        value
    }
    fn implements_110(value: gb_fglm::any::AnyRing) -> impl std::clone::Clone {
        value
    }
    fn implements_111(value: gb_fglm::any::AnyRing) -> impl std::fmt::Debug {
        value
    }
    fn implements_112<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyRing,
    ) -> impl std::convert::From<gb_fglm::Ring<K>> {
        value
    }
}

use ::gb_fglm::any::AnySolutions as _;
mod gb_fglm_any_AnySolutions {
    fn downcast_ref_113<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnySolutions,
    ) -> std::option::Option<&'this gb_fglm::Solutions<K>> {
        <gb_fglm::any::AnySolutions>::downcast_ref::<K>(a0)
    }
    fn points_114<'this>(
        a0: &'this gb_fglm::any::AnySolutions,
    ) -> std::vec::Vec<std::vec::Vec<gb_fglm::any::AnyValue>> {
        <gb_fglm::any::AnySolutions>::points(a0)
    }
    fn outside_field_115<'this>(
        a0: &'this gb_fglm::any::AnySolutions,
    ) -> std::option::Option<usize> {
        <gb_fglm::any::AnySolutions>::outside_field(a0)
    }
    fn outside_field_at_most_116<'this>(a0: &'this gb_fglm::any::AnySolutions) -> usize {
        <gb_fglm::any::AnySolutions>::outside_field_at_most(a0)
    }
    fn report_117<'this>(
        a0: &'this gb_fglm::any::AnySolutions,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::any::AnySolutions>::report(a0)
    }
    fn write_118<'this>(
        a0: &'this gb_fglm::any::AnySolutions,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::any::AnySolutions>::write(a0, a1)
    }
    fn implements_119(value: gb_fglm::any::AnySolutions) -> impl std::marker::Send {
        value
    }
    fn implements_120(value: gb_fglm::any::AnySolutions) -> impl std::marker::Sync {
        value
    }
    fn implements_121(value: gb_fglm::any::AnySolutions) -> impl std::marker::Unpin {
        value
    }
    fn implements_122(value: gb_fglm::any::AnySolutions) -> impl std::clone::Clone {
        value
    }
    fn implements_123(value: gb_fglm::any::AnySolutions) -> impl std::fmt::Debug {
        value
    }
    fn implements_124<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnySolutions,
    ) -> impl std::convert::From<gb_fglm::Solutions<K>> {
        value
    }
}

use ::gb_fglm::any::AnySystem as _;
mod gb_fglm_any_AnySystem {
    fn new_125(a0: gb_fglm::any::AnyPolynomials) -> gb_fglm::any::AnySystem {
        <gb_fglm::any::AnySystem>::new(a0)
    }
    fn with_order_126(
        a0: gb_fglm::any::AnySystem,
        a1: &monomial::Order,
    ) -> std::result::Result<gb_fglm::any::AnySystem, gb_fglm::Error> {
        <gb_fglm::any::AnySystem>::with_order(a0, a1)
    }
    fn read_127(
        a0: impl std::convert::AsRef<[u8]>,
        a1: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnySystem, gb_fglm::Error> {
        <gb_fglm::any::AnySystem>::read(a0, a1)
    }
    fn downcast_ref_128<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnySystem,
    ) -> std::option::Option<&'this gb_fglm::System<K>> {
        <gb_fglm::any::AnySystem>::downcast_ref::<K>(a0)
    }
    fn ring_129<'this>(a0: &'this gb_fglm::any::AnySystem) -> gb_fglm::any::AnyRing {
        <gb_fglm::any::AnySystem>::ring(a0)
    }
    fn variables_130<'this>(a0: &'this gb_fglm::any::AnySystem) -> &'this [std::string::String] {
        <gb_fglm::any::AnySystem>::variables(a0)
    }
    fn rank_131<'this>(a0: &'this gb_fglm::any::AnySystem) -> usize {
        <gb_fglm::any::AnySystem>::rank(a0)
    }
    fn order_132<'this>(
        a0: &'this gb_fglm::any::AnySystem,
    ) -> std::option::Option<&'this monomial::Order> {
        <gb_fglm::any::AnySystem>::order(a0)
    }
    fn groebner_basis_133<'this>(
        a0: &'this gb_fglm::any::AnySystem,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnySystem>::groebner_basis(a0, a1, a2)
    }
    fn solve_134<'this>(
        a0: &'this gb_fglm::any::AnySystem,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnySolutions, gb_fglm::Error> {
        <gb_fglm::any::AnySystem>::solve(a0, a1)
    }
    fn check_format_135<'this>(
        a0: &'this gb_fglm::any::AnySystem,
        a1: gb_fglm::text::Format,
    ) -> std::result::Result<(), gb_fglm::Error> {
        <gb_fglm::any::AnySystem>::check_format(a0, a1)
    }
    fn parametrize_136<'this>(
        a0: &'this gb_fglm::any::AnySystem,
        a1: std::option::Option<&str>,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyParametrization, gb_fglm::Error> {
        <gb_fglm::any::AnySystem>::parametrize(a0, a1, a2)
    }
    fn solve_real_137<'this>(
        a0: &'this gb_fglm::any::AnySystem,
        a1: usize,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::RealSolutions, gb_fglm::Error> {
        <gb_fglm::any::AnySystem>::solve_real(a0, a1, a2)
    }
    fn implements_138(value: gb_fglm::any::AnySystem) -> impl std::marker::Send {
        value
    }
    fn implements_139(value: gb_fglm::any::AnySystem) -> impl std::marker::Sync {
        value
    }
    fn implements_140(value: gb_fglm::any::AnySystem) -> impl std::marker::Unpin {
        value
    }
    fn implements_141(value: gb_fglm::any::AnySystem) -> impl std::clone::Clone {
        value
    }
    fn implements_142(value: gb_fglm::any::AnySystem) -> impl std::fmt::Debug {
        value
    }
    fn implements_143<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnySystem,
    ) -> impl std::convert::From<gb_fglm::System<K>> {
        value
    }
}

use ::gb_fglm::text as _;
use ::gb_fglm::text::Advice as _;
use ::gb_fglm::text::Hints as _;
mod gb_fglm_text_Hints {
    fn new_144() -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::new()
    }
    fn with_variables_145(
        a0: gb_fglm::text::Hints,
        a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_variables(a0, a1)
    }
    fn with_characteristic_146(
        a0: gb_fglm::text::Hints,
        a1: impl std::convert::Into<std::string::String>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_characteristic(a0, a1)
    }
    fn with_minimal_polynomial_147(
        a0: gb_fglm::text::Hints,
        a1: impl std::convert::Into<std::string::String>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_minimal_polynomial(a0, a1)
    }
    fn with_order_148(
        a0: gb_fglm::text::Hints,
        a1: impl std::convert::Into<std::string::String>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_order(a0, a1)
    }
    fn with_boolean_149(a0: gb_fglm::text::Hints, a1: bool) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_boolean(a0, a1)
    }
    fn with_real_150(a0: gb_fglm::text::Hints, a1: bool) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_real(a0, a1)
    }
    fn with_context_151(a0: gb_fglm::text::Hints, a1: dense_la::Context) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_context(a0, a1)
    }
    fn implements_152(value: gb_fglm::text::Hints) -> impl std::marker::Send {
        value
    }
    fn implements_153(value: gb_fglm::text::Hints) -> impl std::marker::Sync {
        value
    }
    fn implements_154(value: gb_fglm::text::Hints) -> impl std::marker::Unpin {
        value
    }
    fn implements_155(value: gb_fglm::text::Hints) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_156(value: gb_fglm::text::Hints) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_157(value: gb_fglm::text::Hints) -> impl std::clone::Clone {
        value
    }
    fn implements_158(value: gb_fglm::text::Hints) -> impl std::fmt::Debug {
        value
    }
    fn implements_159(value: gb_fglm::text::Hints) -> impl std::default::Default {
        value
    }
}

use ::gb_fglm::text::Format as _;
mod gb_fglm_text_Format {
    fn variants_160(value: gb_fglm::text::Format) {
        match value {
            gb_fglm::text::Format::Native {} => {}
            gb_fglm::text::Format::Ms {} => {}
            gb_fglm::text::Format::Singular {} => {}
            gb_fglm::text::Format::Magma {} => {}
            gb_fglm::text::Format::Sage {} => {}
            gb_fglm::text::Format::Macaulay2 {} => {}
            gb_fglm::text::Format::Json {} => {}
            _ => {}
        }
    }
    fn implements_161(value: gb_fglm::text::Format) -> impl std::marker::Send {
        value
    }
    fn implements_162(value: gb_fglm::text::Format) -> impl std::marker::Sync {
        value
    }
    fn implements_163(value: gb_fglm::text::Format) -> impl std::marker::Unpin {
        value
    }
    fn implements_164(value: gb_fglm::text::Format) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_165(value: gb_fglm::text::Format) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_166(value: gb_fglm::text::Format) -> impl std::clone::Clone {
        value
    }
    fn implements_167(value: gb_fglm::text::Format) -> impl std::marker::Copy {
        value
    }
    fn implements_168(value: gb_fglm::text::Format) -> impl std::fmt::Debug {
        value
    }
    fn implements_169(value: gb_fglm::text::Format) -> impl std::default::Default {
        value
    }
    fn implements_170(value: gb_fglm::text::Format) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_171(value: gb_fglm::text::Format) -> impl std::cmp::Eq {
        value
    }
    fn implements_172(value: gb_fglm::text::Format) -> impl std::hash::Hash {
        value
    }
}

use ::gb_fglm::Basis as _;
mod gb_fglm_Basis {
    fn new_173<K: gb_fglm::Domain>(
        a0: gb_fglm::Polynomials<K>,
        a1: &monomial::Order,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::new(a0, a1)
    }
    fn ring_174<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Basis<K>>::ring(a0)
    }
    fn elements_175<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
    ) -> &'this gb_fglm::Polynomials<K> {
        <gb_fglm::Basis<K>>::elements(a0)
    }
    fn order_176<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
    ) -> &'this monomial::Order {
        <gb_fglm::Basis<K>>::order(a0)
    }
    fn report_177<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::Basis<K>>::report(a0)
    }
    fn matrices_178<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Matrices<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::matrices(a0, a1)
    }
    fn parametrize_179<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: std::option::Option<&[<K as gb_fglm::Domain>::Value]>,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Parametrization<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::parametrize(a0, a1, a2)
    }
    fn solve_real_180<'this>(
        a0: &'this gb_fglm::Basis<gb_fglm::Rationals>,
        a1: usize,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::RealSolutions, gb_fglm::Error> {
        <gb_fglm::Basis<gb_fglm::Rationals>>::solve_real(a0, a1, a2)
    }
    fn solve_181<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Solutions<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::solve(a0, a1)
    }
    fn change_order_182<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::change_order(a0, a1, a2)
    }
    fn relations_183<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &gb_fglm::Polynomials<K>,
        a2: &monomial::Order,
        a3: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::relations(a0, a1, a2, a3)
    }
    fn info_184<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Info, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::info(a0, a1, a2)
    }
    fn read_185<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::convert::AsRef<[u8]>,
        a2: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::read(a0, a1, a2)
    }
    fn check_format_186<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: gb_fglm::text::Format,
    ) -> std::result::Result<(), gb_fglm::Error> {
        <gb_fglm::Basis<K>>::check_format(a0, a1)
    }
    fn write_187<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &mut dyn std::io::Write,
        a2: gb_fglm::text::Format,
    ) -> std::io::Result<()> {
        <gb_fglm::Basis<K>>::write(a0, a1, a2)
    }
    fn implements_188<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::marker::Send {
        value
    }
    fn implements_189<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_190<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::marker::Unpin {
        value
    }
    fn implements_191<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::panic::UnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_192<K: gb_fglm::Domain>(
        value: gb_fglm::Basis<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_193<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyBasis,
    ) -> impl std::convert::From<gb_fglm::Basis<K>> {
        value
    }
    fn implements_194<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Basis<K>,
    ) -> impl std::clone::Clone {
        value
    }
    fn implements_195<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Basis<K>,
    ) -> impl std::fmt::Debug {
        value
    }
    fn implements_196<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_197<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::cmp::Eq {
        value
    }
    fn implements_198<K: gb_fglm::Domain>(
        value: gb_fglm::System<K>,
    ) -> impl std::convert::From<gb_fglm::Basis<K>> {
        value
    }
    fn implements_199<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::fmt::Display {
        value
    }
}

use ::gb_fglm::Context as _;
use ::gb_fglm::Domain as _;
use ::gb_fglm::Observer as _;
use ::gb_fglm::dense_la as _;
mod gb_fglm_Domain {
    fn Value_200<This: gb_fglm::Domain>(
        value: <This as gb_fglm::Domain>::Value,
    ) -> impl Sized
    + std::clone::Clone
    + std::cmp::Eq
    + std::hash::Hash
    + std::fmt::Debug
    + std::marker::Send
    + std::marker::Sync
    + 'static {
        value
    }
    fn supertraits_201<This: gb_fglm::Domain>(
        value: This,
    ) -> impl Sized + std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync + 'static
    {
        value
    }
    fn implements_202<F: dense_la::Kernel>(value: F) -> impl gb_fglm::Domain {
        value
    }
    fn Value_203<F: dense_la::Kernel>(
        value: *const <F as gb_fglm::Domain>::Value,
    ) -> *const <F as ff::Field>::Elem {
        value
    }
    fn implements_204(value: gb_fglm::Rationals) -> impl gb_fglm::Domain {
        value
    }
    fn Value_205(
        value: *const <gb_fglm::Rationals as gb_fglm::Domain>::Value,
    ) -> *const gb_fglm::Rational {
        value
    }
}

use ::gb_fglm::Error as _;
mod gb_fglm_Error {
    fn variants_206(value: gb_fglm::Error) {
        match value {
            gb_fglm::Error::Syntax {
                line: field_line,
                column: field_column,
                excerpt: field_excerpt,
                message: field_message,
                ..
            } => {
                let _: usize = field_line;
                let _: usize = field_column;
                let _: std::string::String = field_excerpt;
                let _: std::string::String = field_message;
            }
            gb_fglm::Error::Invalid { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            gb_fglm::Error::Unsupported { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            gb_fglm::Error::Field { 0: field_0 } => {
                let _: ff::Error = field_0;
            }
            gb_fglm::Error::Order { 0: field_0 } => {
                let _: monomial::Error = field_0;
            }
            gb_fglm::Error::PositiveDimension {
                variable: field_variable,
                position: field_position,
                ..
            } => {
                let _: std::string::String = field_variable;
                let _: std::option::Option<usize> = field_position;
            }
            gb_fglm::Error::NotAGroebnerBasis {
                reason: field_reason,
                ..
            } => {
                let _: std::string::String = field_reason;
            }
            gb_fglm::Error::InfinitelyManySolutions {
                dimension: field_dimension,
                exact: field_exact,
                ..
            } => {
                let _: usize = field_dimension;
                let _: bool = field_exact;
            }
            gb_fglm::Error::NotCommuting {
                pair: field_pair, ..
            } => {
                let _: std::option::Option<[std::string::String; 2]> = field_pair;
            }
            gb_fglm::Error::Stopped { 0: field_0 } => {
                let _: dense_la::Error = field_0;
            }
            gb_fglm::Error::Checkpoint { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            gb_fglm::Error::Internal { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            _ => {}
        }
    }
    fn advice_207<'this>(a0: &'this gb_fglm::Error) -> std::option::Option<gb_text::Advice> {
        <gb_fglm::Error>::advice(a0)
    }
    fn implements_208(value: gb_fglm::Error) -> impl std::marker::Send {
        value
    }
    fn implements_209(value: gb_fglm::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_210(value: gb_fglm::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_211(value: gb_fglm::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_212(value: gb_fglm::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_213(value: gb_fglm::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_214(value: gb_fglm::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_215(value: gb_fglm::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_216(value: gb_fglm::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_217(value: gb_fglm::Error) -> impl std::error::Error {
        value
    }
    fn implements_218(value: gb_fglm::Error) -> impl std::fmt::Display {
        value
    }
    fn implements_219(value: gb_fglm::Error) -> impl std::convert::From<ff::Error> {
        value
    }
    fn implements_220(value: gb_fglm::Error) -> impl std::convert::From<monomial::Error> {
        value
    }
    fn implements_221(value: gb_fglm::Error) -> impl std::convert::From<dense_la::Error> {
        value
    }
    fn implements_222(value: gb_fglm::Error) -> impl std::convert::From<multimodular::Error> {
        value
    }
}

use ::gb_fglm::Rational as _;
use ::gb_fglm::ff as _;
mod gb_fglm_Rational {
    fn new_223(
        a0: impl std::convert::Into<gb_fglm::Rational>,
        a1: impl std::convert::Into<gb_fglm::Rational>,
    ) -> std::result::Result<gb_fglm::Rational, gb_fglm::Error> {
        <gb_fglm::Rational>::new(a0, a1)
    }
    fn numerator_224<'this>(a0: &'this gb_fglm::Rational) -> ff::Natural {
        <gb_fglm::Rational>::numerator(a0)
    }
    fn denominator_225<'this>(a0: &'this gb_fglm::Rational) -> ff::Natural {
        <gb_fglm::Rational>::denominator(a0)
    }
    fn is_negative_226<'this>(a0: &'this gb_fglm::Rational) -> bool {
        <gb_fglm::Rational>::is_negative(a0)
    }
    fn is_integer_227<'this>(a0: &'this gb_fglm::Rational) -> bool {
        <gb_fglm::Rational>::is_integer(a0)
    }
    fn implements_228(value: gb_fglm::Rational) -> impl std::marker::Send {
        value
    }
    fn implements_229(value: gb_fglm::Rational) -> impl std::marker::Sync {
        value
    }
    fn implements_230(value: gb_fglm::Rational) -> impl std::marker::Unpin {
        value
    }
    fn implements_231(value: gb_fglm::Rational) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_232(value: gb_fglm::Rational) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_233(value: gb_fglm::any::AnyValue) -> impl std::convert::From<gb_fglm::Rational> {
        value
    }
    fn implements_234(value: gb_fglm::Rational) -> impl std::clone::Clone {
        value
    }
    fn implements_235(value: gb_fglm::Rational) -> impl std::default::Default {
        value
    }
    fn implements_236(value: gb_fglm::Rational) -> impl std::cmp::PartialOrd {
        value
    }
    fn implements_237(value: gb_fglm::Rational) -> impl std::cmp::Ord {
        value
    }
    fn implements_238(value: gb_fglm::Rational) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_239(value: gb_fglm::Rational) -> impl std::cmp::Eq {
        value
    }
    fn implements_240(value: gb_fglm::Rational) -> impl std::hash::Hash {
        value
    }
    fn implements_241(value: gb_fglm::Rational) -> impl std::convert::From<i64> {
        value
    }
    fn implements_242(value: gb_fglm::Rational) -> impl std::convert::From<ff::Natural> {
        value
    }
    fn implements_243(value: gb_fglm::Rational) -> impl std::ops::Neg {
        value
    }
    fn Output_244(
        value: *const <gb_fglm::Rational as std::ops::Neg>::Output,
    ) -> *const gb_fglm::Rational {
        value
    }
    fn implements_245(value: gb_fglm::Rational) -> impl std::fmt::Display {
        value
    }
    fn implements_246(value: gb_fglm::Rational) -> impl std::fmt::Debug {
        value
    }
    fn implements_247(value: gb_fglm::Rational) -> impl std::str::FromStr {
        value
    }
    fn Err_248(
        value: *const <gb_fglm::Rational as std::str::FromStr>::Err,
    ) -> *const gb_fglm::Error {
        value
    }
}

use ::gb_fglm::Rationals as _;
mod gb_fglm_Rationals {
    fn construct_249() -> gb_fglm::Rationals {
        gb_fglm::Rationals
    }
    fn implements_250(value: gb_fglm::Rationals) -> impl std::marker::Send {
        value
    }
    fn implements_251(value: gb_fglm::Rationals) -> impl std::marker::Sync {
        value
    }
    fn implements_252(value: gb_fglm::Rationals) -> impl std::marker::Unpin {
        value
    }
    fn implements_253(value: gb_fglm::Rationals) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_254(value: gb_fglm::Rationals) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_255(value: gb_fglm::Rationals) -> impl gb_fglm::Domain {
        value
    }
    fn Value_256(
        value: *const <gb_fglm::Rationals as gb_fglm::Domain>::Value,
    ) -> *const gb_fglm::Rational {
        value
    }
    fn implements_257(value: gb_fglm::Rationals) -> impl std::clone::Clone {
        value
    }
    fn implements_258(value: gb_fglm::Rationals) -> impl std::marker::Copy {
        value
    }
    fn implements_259(value: gb_fglm::Rationals) -> impl std::fmt::Debug {
        value
    }
    fn implements_260(value: gb_fglm::Rationals) -> impl std::default::Default {
        value
    }
    fn implements_261(value: gb_fglm::Rationals) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_262(value: gb_fglm::Rationals) -> impl std::cmp::Eq {
        value
    }
}

use ::gb_fglm::Info as _;
mod gb_fglm_Info {
    fn dimension_263<'this>(a0: &'this gb_fglm::Info) -> usize {
        <gb_fglm::Info>::dimension(a0)
    }
    fn dense_rows_264<'this>(a0: &'this gb_fglm::Info) -> usize {
        <gb_fglm::Info>::dense_rows(a0)
    }
    fn is_stable_265<'this>(a0: &'this gb_fglm::Info) -> bool {
        <gb_fglm::Info>::is_stable(a0)
    }
    fn route_266<'this>(a0: &'this gb_fglm::Info) -> gb_fglm::Route {
        <gb_fglm::Info>::route(a0)
    }
    fn memory_267<'this>(a0: &'this gb_fglm::Info) -> u64 {
        <gb_fglm::Info>::memory(a0)
    }
    fn fallback_memory_268<'this>(a0: &'this gb_fglm::Info) -> u64 {
        <gb_fglm::Info>::fallback_memory(a0)
    }
    fn staircase_269<'this>(a0: &'this gb_fglm::Info) -> &'this monomial::Staircase {
        <gb_fglm::Info>::staircase(a0)
    }
    fn svg_270<'this>(
        a0: &'this gb_fglm::Info,
    ) -> std::result::Result<std::string::String, gb_fglm::Error> {
        <gb_fglm::Info>::svg(a0)
    }
    fn implements_271(value: gb_fglm::Info) -> impl std::marker::Send {
        value
    }
    fn implements_272(value: gb_fglm::Info) -> impl std::marker::Sync {
        value
    }
    fn implements_273(value: gb_fglm::Info) -> impl std::marker::Unpin {
        value
    }
    fn implements_274(value: gb_fglm::Info) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_275(value: gb_fglm::Info) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_276(value: gb_fglm::Info) -> impl std::clone::Clone {
        value
    }
    fn implements_277(value: gb_fglm::Info) -> impl std::fmt::Debug {
        value
    }
    fn implements_278(value: gb_fglm::Info) -> impl std::fmt::Display {
        value
    }
}

use ::gb_fglm::Matrices as _;
mod gb_fglm_Matrices {
    fn syzygies_279<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Matrices<K>>::syzygies(a0, a1, a2)
    }
    fn new_280<K: gb_fglm::Domain>(
        a0: &gb_fglm::Ring<K>,
        a1: std::vec::Vec<dense_la::Mat<<K as gb_fglm::Domain>::Value>>,
        a2: std::option::Option<dense_la::Mat<<K as gb_fglm::Domain>::Value>>,
    ) -> std::result::Result<gb_fglm::Matrices<K>, gb_fglm::Error> {
        <gb_fglm::Matrices<K>>::new(a0, a1, a2)
    }
    fn ring_281<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Matrices<K>>::ring(a0)
    }
    fn matrices_282<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> &'this [dense_la::Mat<<K as gb_fglm::Domain>::Value>] {
        <gb_fglm::Matrices<K>>::matrices(a0)
    }
    fn vectors_283<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> std::option::Option<&'this dense_la::Mat<<K as gb_fglm::Domain>::Value>> {
        <gb_fglm::Matrices<K>>::vectors(a0)
    }
    fn monomial_basis_284<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> std::option::Option<&'this [monomial::Monomial]> {
        <gb_fglm::Matrices<K>>::monomial_basis(a0)
    }
    fn report_285<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::Matrices<K>>::report(a0)
    }
    fn read_286<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::convert::AsRef<[u8]>,
        a2: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::Matrices<K>, gb_fglm::Error> {
        <gb_fglm::Matrices<K>>::read(a0, a1, a2)
    }
    fn write_287<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::Matrices<K>>::write(a0, a1)
    }
    fn implements_288<K: gb_fglm::Domain>(value: gb_fglm::Matrices<K>) -> impl std::marker::Send {
        value
    }
    fn implements_289<K: gb_fglm::Domain>(value: gb_fglm::Matrices<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_290<K: gb_fglm::Domain>(value: gb_fglm::Matrices<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_291<K: gb_fglm::Domain>(
        value: gb_fglm::Matrices<K>,
    ) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_292<K: gb_fglm::Domain>(
        value: gb_fglm::Matrices<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_293<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyMatrices,
    ) -> impl std::convert::From<gb_fglm::Matrices<K>> {
        value
    }
    fn implements_294<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Matrices<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_295<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Matrices<K>,
    ) -> impl std::fmt::Debug
    where
        <K as gb_fglm::Domain>::Value: std::fmt::Debug,
    {
        value
    }
}

use ::gb_fglm::Algorithm as _;
use ::gb_fglm::Monomial as _;
use ::gb_fglm::Order as _;
use ::gb_fglm::monomial as _;
mod gb_fglm_Algorithm {
    fn variants_296(value: gb_fglm::Algorithm) {
        match value {
            gb_fglm::Algorithm::Auto {} => {}
            gb_fglm::Algorithm::Structured {} => {}
            gb_fglm::Algorithm::Doubling {} => {}
            gb_fglm::Algorithm::Classical {} => {}
            _ => {}
        }
    }
    fn implements_297(value: gb_fglm::Algorithm) -> impl std::marker::Send {
        value
    }
    fn implements_298(value: gb_fglm::Algorithm) -> impl std::marker::Sync {
        value
    }
    fn implements_299(value: gb_fglm::Algorithm) -> impl std::marker::Unpin {
        value
    }
    fn implements_300(value: gb_fglm::Algorithm) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_301(value: gb_fglm::Algorithm) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_302(value: gb_fglm::Algorithm) -> impl std::clone::Clone {
        value
    }
    fn implements_303(value: gb_fglm::Algorithm) -> impl std::marker::Copy {
        value
    }
    fn implements_304(value: gb_fglm::Algorithm) -> impl std::fmt::Debug {
        value
    }
    fn implements_305(value: gb_fglm::Algorithm) -> impl std::default::Default {
        value
    }
    fn implements_306(value: gb_fglm::Algorithm) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_307(value: gb_fglm::Algorithm) -> impl std::cmp::Eq {
        value
    }
    fn implements_308(value: gb_fglm::Algorithm) -> impl std::hash::Hash {
        value
    }
}

use ::gb_fglm::Options as _;
mod gb_fglm_Options {
    fn new_309() -> gb_fglm::Options {
        <gb_fglm::Options>::new()
    }
    fn with_algorithm_310(a0: gb_fglm::Options, a1: gb_fglm::Algorithm) -> gb_fglm::Options {
        <gb_fglm::Options>::with_algorithm(a0, a1)
    }
    fn with_verify_311(a0: gb_fglm::Options, a1: bool) -> gb_fglm::Options {
        <gb_fglm::Options>::with_verify(a0, a1)
    }
    fn with_border_312(a0: gb_fglm::Options, a1: bool) -> gb_fglm::Options {
        <gb_fglm::Options>::with_border(a0, a1)
    }
    fn with_certify_313(a0: gb_fglm::Options, a1: bool) -> gb_fglm::Options {
        <gb_fglm::Options>::with_certify(a0, a1)
    }
    fn with_context_314(a0: gb_fglm::Options, a1: dense_la::Context) -> gb_fglm::Options {
        <gb_fglm::Options>::with_context(a0, a1)
    }
    fn with_checkpoint_315(
        a0: gb_fglm::Options,
        a1: impl std::convert::Into<std::path::PathBuf>,
    ) -> gb_fglm::Options {
        <gb_fglm::Options>::with_checkpoint(a0, a1)
    }
    fn implements_316(value: gb_fglm::Options) -> impl std::marker::Send {
        value
    }
    fn implements_317(value: gb_fglm::Options) -> impl std::marker::Sync {
        value
    }
    fn implements_318(value: gb_fglm::Options) -> impl std::marker::Unpin {
        value
    }
    fn implements_319(value: gb_fglm::Options) -> impl std::clone::Clone {
        value
    }
    fn implements_320(value: gb_fglm::Options) -> impl std::fmt::Debug {
        value
    }
    fn implements_321(value: gb_fglm::Options) -> impl std::default::Default {
        value
    }
}

use ::gb_fglm::Parametrization as _;
mod gb_fglm_Parametrization {
    fn ring_322<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Parametrization<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Parametrization<K>>::ring(a0)
    }
    fn form_323<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Parametrization<K>,
    ) -> &'this [<K as gb_fglm::Domain>::Value] {
        <gb_fglm::Parametrization<K>>::form(a0)
    }
    fn eliminant_324<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Parametrization<K>,
    ) -> &'this [<K as gb_fglm::Domain>::Value] {
        <gb_fglm::Parametrization<K>>::eliminant(a0)
    }
    fn numerators_325<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Parametrization<K>,
    ) -> &'this [std::vec::Vec<<K as gb_fglm::Domain>::Value>] {
        <gb_fglm::Parametrization<K>>::numerators(a0)
    }
    fn report_326<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Parametrization<K>,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::Parametrization<K>>::report(a0)
    }
    fn write_327<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Parametrization<K>,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::Parametrization<K>>::write(a0, a1)
    }
    fn implements_328<K: gb_fglm::Domain>(
        value: gb_fglm::Parametrization<K>,
    ) -> impl std::marker::Send {
        value
    }
    fn implements_329<K: gb_fglm::Domain>(
        value: gb_fglm::Parametrization<K>,
    ) -> impl std::marker::Sync {
        value
    }
    fn implements_330<K: gb_fglm::Domain>(
        value: gb_fglm::Parametrization<K>,
    ) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_331<K: gb_fglm::Domain>(
        value: gb_fglm::Parametrization<K>,
    ) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_332<K: gb_fglm::Domain>(
        value: gb_fglm::Parametrization<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_333<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyParametrization,
    ) -> impl std::convert::From<gb_fglm::Parametrization<K>> {
        value
    }
    fn implements_334<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Parametrization<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_335<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Parametrization<K>,
    ) -> impl std::fmt::Debug
    where
        <K as gb_fglm::Domain>::Value: std::fmt::Debug,
    {
        value
    }
}

use ::gb_fglm::Points as _;
mod gb_fglm_Points {
    fn vanishing_ideal_336<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Points<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Points<K>>::vanishing_ideal(a0, a1, a2)
    }
    fn new_337<K: gb_fglm::Domain>(
        a0: &gb_fglm::Ring<K>,
        a1: impl std::iter::IntoIterator<Item = (std::vec::Vec<<K as gb_fglm::Domain>::Value>, u32)>,
    ) -> std::result::Result<gb_fglm::Points<K>, gb_fglm::Error> {
        <gb_fglm::Points<K>>::new(a0, a1)
    }
    fn ring_338<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Points<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Points<K>>::ring(a0)
    }
    fn read_339<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::convert::AsRef<[u8]>,
        a2: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::Points<K>, gb_fglm::Error> {
        <gb_fglm::Points<K>>::read(a0, a1, a2)
    }
    fn implements_340<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::marker::Send {
        value
    }
    fn implements_341<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_342<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_343<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_344<K: gb_fglm::Domain>(
        value: gb_fglm::Points<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_345<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPoints,
    ) -> impl std::convert::From<gb_fglm::Points<K>> {
        value
    }
    fn implements_346<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Points<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_347<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Points<K>,
    ) -> impl std::fmt::Debug
    where
        <K as gb_fglm::Domain>::Value: std::fmt::Debug,
    {
        value
    }
}

use ::gb_fglm::Polynomials as _;
mod gb_fglm_Polynomials {
    fn groebner_basis_348<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Polynomials<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Polynomials<K>>::groebner_basis(a0, a1, a2)
    }
    fn new_349<K: gb_fglm::Domain>(
        a0: &gb_fglm::Ring<K>,
        a1: usize,
        a2: impl std::iter::IntoIterator<
            Item = impl std::iter::IntoIterator<
                Item = (monomial::Monomial, <K as gb_fglm::Domain>::Value),
            >,
        >,
    ) -> std::result::Result<gb_fglm::Polynomials<K>, gb_fglm::Error> {
        <gb_fglm::Polynomials<K>>::new(a0, a1, a2)
    }
    fn ring_350<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Polynomials<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Polynomials<K>>::ring(a0)
    }
    fn rank_351<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Polynomials<K>) -> usize {
        <gb_fglm::Polynomials<K>>::rank(a0)
    }
    fn len_352<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Polynomials<K>) -> usize {
        <gb_fglm::Polynomials<K>>::len(a0)
    }
    fn is_empty_353<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Polynomials<K>) -> bool {
        <gb_fglm::Polynomials<K>>::is_empty(a0)
    }
    fn terms_354<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Polynomials<K>,
        a1: usize,
    ) -> impl std::iter::ExactSizeIterator<
        Item = (
            &'this monomial::Monomial,
            &'this <K as gb_fglm::Domain>::Value,
        ),
    > {
        <gb_fglm::Polynomials<K>>::terms(a0, a1)
    }
    fn iter_355<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Polynomials<K>,
    ) -> impl std::iter::ExactSizeIterator<
        Item = impl std::iter::ExactSizeIterator<
            Item = (
                &'this monomial::Monomial,
                &'this <K as gb_fglm::Domain>::Value,
            ),
        >,
    > {
        <gb_fglm::Polynomials<K>>::iter(a0)
    }
    fn read_356<K: gb_fglm::Domain>(
        a0: &gb_fglm::Ring<K>,
        a1: usize,
        a2: impl std::convert::AsRef<[u8]>,
    ) -> std::result::Result<gb_fglm::Polynomials<K>, gb_fglm::Error> {
        <gb_fglm::Polynomials<K>>::read(a0, a1, a2)
    }
    fn read_modulo_357<K: gb_fglm::Domain>(
        a0: &gb_fglm::Basis<K>,
        a1: impl std::convert::AsRef<[u8]>,
    ) -> std::result::Result<gb_fglm::Polynomials<K>, gb_fglm::Error> {
        <gb_fglm::Polynomials<K>>::read_modulo(a0, a1)
    }
    fn implements_358<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::marker::Send {
        value
    }
    fn implements_359<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::marker::Sync {
        value
    }
    fn implements_360<K: gb_fglm::Domain>(value: gb_fglm::Polynomials<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_361<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_362<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_363<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPolynomials,
    ) -> impl std::convert::From<gb_fglm::Polynomials<K>> {
        value
    }
    fn implements_364<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_365<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::fmt::Debug
    where
        <K as gb_fglm::Domain>::Value: std::fmt::Debug,
    {
        value
    }
}

use ::gb_fglm::Quotient as _;
mod gb_fglm_Quotient {
    fn new_366<F: dense_la::Kernel>(
        a0: &gb_fglm::Basis<F>,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Quotient<F>, gb_fglm::Error> {
        <gb_fglm::Quotient<F>>::new(a0, a1)
    }
    fn monomial_basis_367<'this, F: dense_la::Kernel>(
        a0: &'this gb_fglm::Quotient<F>,
    ) -> &'this [monomial::Monomial] {
        <gb_fglm::Quotient<F>>::monomial_basis(a0)
    }
    fn multiplication_matrix_368<'this, F: dense_la::Kernel>(
        a0: &'this gb_fglm::Quotient<F>,
        a1: usize,
        a2: &dense_la::Context,
    ) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, gb_fglm::Error> {
        <gb_fglm::Quotient<F>>::multiplication_matrix(a0, a1, a2)
    }
    fn normal_forms_369<'this, F: dense_la::Kernel>(
        a0: &'this gb_fglm::Quotient<F>,
        a1: &gb_fglm::Polynomials<F>,
        a2: &dense_la::Context,
    ) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, gb_fglm::Error> {
        <gb_fglm::Quotient<F>>::normal_forms(a0, a1, a2)
    }
    fn implements_370<F: dense_la::Kernel>(value: gb_fglm::Quotient<F>) -> impl std::marker::Send {
        value
    }
    fn implements_371<F: dense_la::Kernel>(value: gb_fglm::Quotient<F>) -> impl std::marker::Sync {
        value
    }
    fn implements_372<F: dense_la::Kernel>(value: gb_fglm::Quotient<F>) -> impl std::marker::Unpin
    where
        F: std::marker::Unpin,
        <F as ff::Field>::Elem: std::marker::Unpin,
    {
        value
    }
    fn implements_373<F: std::fmt::Debug + dense_la::Kernel>(
        value: gb_fglm::Quotient<F>,
    ) -> impl std::fmt::Debug
    where
        <F as ff::Field>::Elem: std::fmt::Debug,
    {
        value
    }
}

use ::gb_fglm::RealSolutions as _;
mod gb_fglm_RealSolutions {
    fn MAX_DIGITS_374() -> usize {
        <gb_fglm::RealSolutions>::MAX_DIGITS
    }
    fn variables_375<'this>(a0: &'this gb_fglm::RealSolutions) -> &'this [std::string::String] {
        <gb_fglm::RealSolutions>::variables(a0)
    }
    fn digits_376<'this>(a0: &'this gb_fglm::RealSolutions) -> usize {
        <gb_fglm::RealSolutions>::digits(a0)
    }
    fn points_377<'this>(
        a0: &'this gb_fglm::RealSolutions,
    ) -> &'this [std::vec::Vec<std::string::String>] {
        <gb_fglm::RealSolutions>::points(a0)
    }
    fn boxes_378<'this>(
        a0: &'this gb_fglm::RealSolutions,
    ) -> &'this [std::vec::Vec<[gb_fglm::Rational; 2]>] {
        <gb_fglm::RealSolutions>::boxes(a0)
    }
    fn complex_count_379<'this>(a0: &'this gb_fglm::RealSolutions) -> usize {
        <gb_fglm::RealSolutions>::complex_count(a0)
    }
    fn report_380<'this>(
        a0: &'this gb_fglm::RealSolutions,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::RealSolutions>::report(a0)
    }
    fn write_381<'this>(
        a0: &'this gb_fglm::RealSolutions,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::RealSolutions>::write(a0, a1)
    }
    fn write_json_382<'this>(
        a0: &'this gb_fglm::RealSolutions,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::RealSolutions>::write_json(a0, a1)
    }
    fn svg_383<'this>(
        a0: &'this gb_fglm::RealSolutions,
        a1: [usize; 2],
    ) -> std::result::Result<std::string::String, gb_fglm::Error> {
        <gb_fglm::RealSolutions>::svg(a0, a1)
    }
    fn implements_384(value: gb_fglm::RealSolutions) -> impl std::marker::Send {
        value
    }
    fn implements_385(value: gb_fglm::RealSolutions) -> impl std::marker::Sync {
        value
    }
    fn implements_386(value: gb_fglm::RealSolutions) -> impl std::marker::Unpin {
        value
    }
    fn implements_387(value: gb_fglm::RealSolutions) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_388(value: gb_fglm::RealSolutions) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_389(value: gb_fglm::RealSolutions) -> impl std::clone::Clone {
        value
    }
    fn implements_390(value: gb_fglm::RealSolutions) -> impl std::fmt::Debug {
        value
    }
}

use ::gb_fglm::Report as _;
mod gb_fglm_Report {
    fn dimension_391<'this>(a0: &'this gb_fglm::Report) -> usize {
        <gb_fglm::Report>::dimension(a0)
    }
    fn route_392<'this>(a0: &'this gb_fglm::Report) -> gb_fglm::Route {
        <gb_fglm::Report>::route(a0)
    }
    fn verify_time_393<'this>(a0: &'this gb_fglm::Report) -> std::time::Duration {
        <gb_fglm::Report>::verify_time(a0)
    }
    fn basis_time_394<'this>(a0: &'this gb_fglm::Report) -> std::time::Duration {
        <gb_fglm::Report>::basis_time(a0)
    }
    fn implements_395(value: gb_fglm::Report) -> impl std::marker::Send {
        value
    }
    fn implements_396(value: gb_fglm::Report) -> impl std::marker::Sync {
        value
    }
    fn implements_397(value: gb_fglm::Report) -> impl std::marker::Unpin {
        value
    }
    fn implements_398(value: gb_fglm::Report) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_399(value: gb_fglm::Report) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_400(value: gb_fglm::Report) -> impl std::clone::Clone {
        value
    }
    fn implements_401(value: gb_fglm::Report) -> impl std::marker::Copy {
        value
    }
    fn implements_402(value: gb_fglm::Report) -> impl std::fmt::Debug {
        value
    }
    fn implements_403(value: gb_fglm::Report) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_404(value: gb_fglm::Report) -> impl std::cmp::Eq {
        value
    }
}

use ::gb_fglm::Route as _;
mod gb_fglm_Route {
    fn variants_405(value: gb_fglm::Route) {
        match value {
            gb_fglm::Route::Reorder {} => {}
            gb_fglm::Route::Sparse {} => {}
            gb_fglm::Route::Hermite {} => {}
            gb_fglm::Route::Popov {} => {}
            gb_fglm::Route::Batched {} => {}
            gb_fglm::Route::Doubling {} => {}
            gb_fglm::Route::Classical {} => {}
            gb_fglm::Route::Norms {} => {}
            gb_fglm::Route::Lifting {} => {}
            gb_fglm::Route::F4 {} => {}
            _ => {}
        }
    }
    fn implements_406(value: gb_fglm::Route) -> impl std::marker::Send {
        value
    }
    fn implements_407(value: gb_fglm::Route) -> impl std::marker::Sync {
        value
    }
    fn implements_408(value: gb_fglm::Route) -> impl std::marker::Unpin {
        value
    }
    fn implements_409(value: gb_fglm::Route) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_410(value: gb_fglm::Route) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_411(value: gb_fglm::Route) -> impl std::clone::Clone {
        value
    }
    fn implements_412(value: gb_fglm::Route) -> impl std::marker::Copy {
        value
    }
    fn implements_413(value: gb_fglm::Route) -> impl std::fmt::Debug {
        value
    }
    fn implements_414(value: gb_fglm::Route) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_415(value: gb_fglm::Route) -> impl std::cmp::Eq {
        value
    }
    fn implements_416(value: gb_fglm::Route) -> impl std::hash::Hash {
        value
    }
    fn implements_417(value: gb_fglm::Route) -> impl std::fmt::Display {
        value
    }
}

use ::gb_fglm::Ring as _;
mod gb_fglm_Ring {
    fn new_418<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>,
    ) -> std::result::Result<gb_fglm::Ring<K>, gb_fglm::Error> {
        <gb_fglm::Ring<K>>::new(a0, a1)
    }
    fn with_generator_419<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>,
        a2: &str,
    ) -> std::result::Result<gb_fglm::Ring<K>, gb_fglm::Error> {
        <gb_fglm::Ring<K>>::with_generator(a0, a1, a2)
    }
    fn field_420<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Ring<K>) -> &'this K {
        <gb_fglm::Ring<K>>::field(a0)
    }
    fn variables_421<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Ring<K>,
    ) -> &'this [std::string::String] {
        <gb_fglm::Ring<K>>::variables(a0)
    }
    fn implements_422<K>(value: gb_fglm::Ring<K>) -> impl std::marker::Send
    where
        K: std::marker::Send,
    {
        value
    }
    fn implements_423<K>(value: gb_fglm::Ring<K>) -> impl std::marker::Sync
    where
        K: std::marker::Sync,
    {
        value
    }
    fn implements_424<K>(value: gb_fglm::Ring<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
    {
        value
    }
    fn implements_425<K>(value: gb_fglm::Ring<K>) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_426<K>(value: gb_fglm::Ring<K>) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_427<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyRing,
    ) -> impl std::convert::From<gb_fglm::Ring<K>> {
        value
    }
    fn implements_428<K: std::clone::Clone>(value: gb_fglm::Ring<K>) -> impl std::clone::Clone {
        value
    }
    fn implements_429<K: std::fmt::Debug>(value: gb_fglm::Ring<K>) -> impl std::fmt::Debug {
        value
    }
    fn implements_430<K: gb_fglm::Domain>(value: gb_fglm::Ring<K>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_431<K: gb_fglm::Domain>(value: gb_fglm::Ring<K>) -> impl std::cmp::Eq {
        value
    }
}

use ::gb_fglm::Solutions as _;
mod gb_fglm_Solutions {
    fn outside_field_432<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
    ) -> std::option::Option<usize> {
        <gb_fglm::Solutions<K>>::outside_field(a0)
    }
    fn outside_field_at_most_433<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
    ) -> usize {
        <gb_fglm::Solutions<K>>::outside_field_at_most(a0)
    }
    fn points_434<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
    ) -> &'this [std::vec::Vec<<K as gb_fglm::Domain>::Value>] {
        <gb_fglm::Solutions<K>>::points(a0)
    }
    fn report_435<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::Solutions<K>>::report(a0)
    }
    fn write_436<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::Solutions<K>>::write(a0, a1)
    }
    fn implements_437<K: gb_fglm::Domain>(value: gb_fglm::Solutions<K>) -> impl std::marker::Send {
        value
    }
    fn implements_438<K: gb_fglm::Domain>(value: gb_fglm::Solutions<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_439<K: gb_fglm::Domain>(value: gb_fglm::Solutions<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_440<K: gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_441<K: gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_442<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnySolutions,
    ) -> impl std::convert::From<gb_fglm::Solutions<K>> {
        value
    }
    fn implements_443<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_444<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::fmt::Debug
    where
        <K as gb_fglm::Domain>::Value: std::fmt::Debug,
    {
        value
    }
}

use ::gb_fglm::System as _;
mod gb_fglm_System {
    fn groebner_basis_445<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::System<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::System<K>>::groebner_basis(a0, a1, a2)
    }
    fn solve_446<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::System<K>,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Solutions<K>, gb_fglm::Error> {
        <gb_fglm::System<K>>::solve(a0, a1)
    }
    fn parametrize_447<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::System<K>,
        a1: std::option::Option<&[<K as gb_fglm::Domain>::Value]>,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Parametrization<K>, gb_fglm::Error> {
        <gb_fglm::System<K>>::parametrize(a0, a1, a2)
    }
    fn solve_real_448<'this>(
        a0: &'this gb_fglm::System<gb_fglm::Rationals>,
        a1: usize,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::RealSolutions, gb_fglm::Error> {
        <gb_fglm::System<gb_fglm::Rationals>>::solve_real(a0, a1, a2)
    }
    fn new_449<K: gb_fglm::Domain>(a0: gb_fglm::Polynomials<K>) -> gb_fglm::System<K> {
        <gb_fglm::System<K>>::new(a0)
    }
    fn with_order_450<K: gb_fglm::Domain>(
        a0: gb_fglm::System<K>,
        a1: &monomial::Order,
    ) -> std::result::Result<gb_fglm::System<K>, gb_fglm::Error> {
        <gb_fglm::System<K>>::with_order(a0, a1)
    }
    fn ring_451<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::System<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::System<K>>::ring(a0)
    }
    fn equations_452<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::System<K>,
    ) -> &'this gb_fglm::Polynomials<K> {
        <gb_fglm::System<K>>::equations(a0)
    }
    fn order_453<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::System<K>,
    ) -> std::option::Option<&'this monomial::Order> {
        <gb_fglm::System<K>>::order(a0)
    }
    fn read_454<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::convert::AsRef<[u8]>,
        a2: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::System<K>, gb_fglm::Error> {
        <gb_fglm::System<K>>::read(a0, a1, a2)
    }
    fn implements_455<K: gb_fglm::Domain>(value: gb_fglm::System<K>) -> impl std::marker::Send {
        value
    }
    fn implements_456<K: gb_fglm::Domain>(value: gb_fglm::System<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_457<K: gb_fglm::Domain>(value: gb_fglm::System<K>) -> impl std::marker::Unpin {
        value
    }
    fn implements_458<K: gb_fglm::Domain>(value: gb_fglm::System<K>) -> impl std::panic::UnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_459<K: gb_fglm::Domain>(
        value: gb_fglm::System<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_460<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnySystem,
    ) -> impl std::convert::From<gb_fglm::System<K>> {
        value
    }
    fn implements_461<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::System<K>,
    ) -> impl std::clone::Clone {
        value
    }
    fn implements_462<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::System<K>,
    ) -> impl std::fmt::Debug {
        value
    }
    fn implements_463<K: gb_fglm::Domain>(
        value: gb_fglm::System<K>,
    ) -> impl std::convert::From<gb_fglm::Basis<K>> {
        value
    }
}
