//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::gb_fglm as _;
use ::gb_fglm::any as _;
use ::gb_fglm::any::AnyBasis as _;
mod gb_fglm_any_AnyBasis {
    fn downcast_ref_1<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyBasis,
    ) -> std::option::Option<&'this gb_fglm::Basis<K>> {
        <gb_fglm::any::AnyBasis>::downcast_ref::<K>(a0)
    }
    fn variables_2<'this>(a0: &'this gb_fglm::any::AnyBasis) -> &'this [std::string::String] {
        <gb_fglm::any::AnyBasis>::variables(a0)
    }
    fn rank_3<'this>(a0: &'this gb_fglm::any::AnyBasis) -> usize {
        <gb_fglm::any::AnyBasis>::rank(a0)
    }
    fn order_4<'this>(a0: &'this gb_fglm::any::AnyBasis) -> &'this monomial::Order {
        <gb_fglm::any::AnyBasis>::order(a0)
    }
    fn report_5<'this>(a0: &'this gb_fglm::any::AnyBasis) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::any::AnyBasis>::report(a0)
    }
    fn change_order_6<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::change_order(a0, a1, a2)
    }
    fn relations_7<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &gb_fglm::any::AnyPolynomials,
        a2: &monomial::Order,
        a3: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::relations(a0, a1, a2, a3)
    }
    fn matrices_8<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyMatrices, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::matrices(a0, a1)
    }
    fn solve_9<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnySolutions, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::solve(a0, a1)
    }
    fn info_10<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Info, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::info(a0, a1, a2)
    }
    fn check_format_11<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: gb_fglm::text::Format,
    ) -> std::result::Result<(), gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::check_format(a0, a1)
    }
    fn write_12<'this>(
        a0: &'this gb_fglm::any::AnyBasis,
        a1: &mut dyn std::io::Write,
        a2: gb_fglm::text::Format,
    ) -> std::io::Result<()> {
        <gb_fglm::any::AnyBasis>::write(a0, a1, a2)
    }
    fn read_13(
        a0: impl std::convert::AsRef<[u8]>,
        a1: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyBasis>::read(a0, a1)
    }
    fn implements_14(value: gb_fglm::any::AnyBasis) -> impl std::marker::Send {
        value
    }
    fn implements_15(value: gb_fglm::any::AnyBasis) -> impl std::marker::Sync {
        value
    }
    fn implements_16(value: gb_fglm::any::AnyBasis) -> impl std::marker::Unpin {
        value
    }
    fn implements_17(value: gb_fglm::any::AnyBasis) -> impl std::fmt::Debug {
        value
    }
    fn implements_18<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyBasis,
    ) -> impl std::convert::From<gb_fglm::Basis<K>> {
        value
    }
    fn implements_19(value: gb_fglm::any::AnyBasis) -> impl std::fmt::Display {
        value
    }
}

use ::gb_fglm::any::AnyPolynomials as _;
mod gb_fglm_any_AnyPolynomials {
    fn downcast_ref_20<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyPolynomials,
    ) -> std::option::Option<&'this gb_fglm::Polynomials<K>> {
        <gb_fglm::any::AnyPolynomials>::downcast_ref::<K>(a0)
    }
    fn variables_21<'this>(
        a0: &'this gb_fglm::any::AnyPolynomials,
    ) -> &'this [std::string::String] {
        <gb_fglm::any::AnyPolynomials>::variables(a0)
    }
    fn read_22(
        a0: &gb_fglm::any::AnyBasis,
        a1: impl std::convert::AsRef<[u8]>,
    ) -> std::result::Result<gb_fglm::any::AnyPolynomials, gb_fglm::Error> {
        <gb_fglm::any::AnyPolynomials>::read(a0, a1)
    }
    fn implements_23(value: gb_fglm::any::AnyPolynomials) -> impl std::marker::Send {
        value
    }
    fn implements_24(value: gb_fglm::any::AnyPolynomials) -> impl std::marker::Sync {
        value
    }
    fn implements_25(value: gb_fglm::any::AnyPolynomials) -> impl std::marker::Unpin {
        value
    }
    fn implements_26(value: gb_fglm::any::AnyPolynomials) -> impl std::fmt::Debug {
        value
    }
    fn implements_27<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPolynomials,
    ) -> impl std::convert::From<gb_fglm::Polynomials<K>> {
        value
    }
}

use ::gb_fglm::any::AnyMatrices as _;
mod gb_fglm_any_AnyMatrices {
    fn downcast_ref_28<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyMatrices,
    ) -> std::option::Option<&'this gb_fglm::Matrices<K>> {
        <gb_fglm::any::AnyMatrices>::downcast_ref::<K>(a0)
    }
    fn variables_29<'this>(a0: &'this gb_fglm::any::AnyMatrices) -> &'this [std::string::String] {
        <gb_fglm::any::AnyMatrices>::variables(a0)
    }
    fn report_30<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::any::AnyMatrices>::report(a0)
    }
    fn syzygies_31<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyMatrices>::syzygies(a0, a1, a2)
    }
    fn write_32<'this>(
        a0: &'this gb_fglm::any::AnyMatrices,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::any::AnyMatrices>::write(a0, a1)
    }
    fn read_33(
        a0: impl std::convert::AsRef<[u8]>,
        a1: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnyMatrices, gb_fglm::Error> {
        <gb_fglm::any::AnyMatrices>::read(a0, a1)
    }
    fn implements_34(value: gb_fglm::any::AnyMatrices) -> impl std::marker::Send {
        value
    }
    fn implements_35(value: gb_fglm::any::AnyMatrices) -> impl std::marker::Sync {
        value
    }
    fn implements_36(value: gb_fglm::any::AnyMatrices) -> impl std::marker::Unpin {
        value
    }
    fn implements_37(value: gb_fglm::any::AnyMatrices) -> impl std::fmt::Debug {
        value
    }
    fn implements_38<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyMatrices,
    ) -> impl std::convert::From<gb_fglm::Matrices<K>> {
        value
    }
}

use ::gb_fglm::any::AnyPoints as _;
mod gb_fglm_any_AnyPoints {
    fn downcast_ref_39<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnyPoints,
    ) -> std::option::Option<&'this gb_fglm::Points<K>> {
        <gb_fglm::any::AnyPoints>::downcast_ref::<K>(a0)
    }
    fn variables_40<'this>(a0: &'this gb_fglm::any::AnyPoints) -> &'this [std::string::String] {
        <gb_fglm::any::AnyPoints>::variables(a0)
    }
    fn vanishing_ideal_41<'this>(
        a0: &'this gb_fglm::any::AnyPoints,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::any::AnyBasis, gb_fglm::Error> {
        <gb_fglm::any::AnyPoints>::vanishing_ideal(a0, a1, a2)
    }
    fn read_42(
        a0: impl std::convert::AsRef<[u8]>,
        a1: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::any::AnyPoints, gb_fglm::Error> {
        <gb_fglm::any::AnyPoints>::read(a0, a1)
    }
    fn implements_43(value: gb_fglm::any::AnyPoints) -> impl std::marker::Send {
        value
    }
    fn implements_44(value: gb_fglm::any::AnyPoints) -> impl std::marker::Sync {
        value
    }
    fn implements_45(value: gb_fglm::any::AnyPoints) -> impl std::marker::Unpin {
        value
    }
    fn implements_46(value: gb_fglm::any::AnyPoints) -> impl std::fmt::Debug {
        value
    }
    fn implements_47<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPoints,
    ) -> impl std::convert::From<gb_fglm::Points<K>> {
        value
    }
}

use ::gb_fglm::any::AnySolutions as _;
mod gb_fglm_any_AnySolutions {
    fn downcast_ref_48<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::any::AnySolutions,
    ) -> std::option::Option<&'this gb_fglm::Solutions<K>> {
        <gb_fglm::any::AnySolutions>::downcast_ref::<K>(a0)
    }
    fn report_49<'this>(
        a0: &'this gb_fglm::any::AnySolutions,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::any::AnySolutions>::report(a0)
    }
    fn write_50<'this>(
        a0: &'this gb_fglm::any::AnySolutions,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::any::AnySolutions>::write(a0, a1)
    }
    fn implements_51(value: gb_fglm::any::AnySolutions) -> impl std::marker::Send {
        value
    }
    fn implements_52(value: gb_fglm::any::AnySolutions) -> impl std::marker::Sync {
        value
    }
    fn implements_53(value: gb_fglm::any::AnySolutions) -> impl std::marker::Unpin {
        value
    }
    fn implements_54(value: gb_fglm::any::AnySolutions) -> impl std::fmt::Debug {
        value
    }
    fn implements_55<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnySolutions,
    ) -> impl std::convert::From<gb_fglm::Solutions<K>> {
        value
    }
}

use ::gb_fglm::text as _;
use ::gb_fglm::text::Hints as _;
mod gb_fglm_text_Hints {
    fn new_56() -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::new()
    }
    fn with_variables_57(
        a0: gb_fglm::text::Hints,
        a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_variables(a0, a1)
    }
    fn with_characteristic_58(
        a0: gb_fglm::text::Hints,
        a1: impl std::convert::Into<std::string::String>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_characteristic(a0, a1)
    }
    fn with_minimal_polynomial_59(
        a0: gb_fglm::text::Hints,
        a1: impl std::convert::Into<std::string::String>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_minimal_polynomial(a0, a1)
    }
    fn with_order_60(
        a0: gb_fglm::text::Hints,
        a1: impl std::convert::Into<std::string::String>,
    ) -> gb_fglm::text::Hints {
        <gb_fglm::text::Hints>::with_order(a0, a1)
    }
    fn implements_61(value: gb_fglm::text::Hints) -> impl std::marker::Send {
        value
    }
    fn implements_62(value: gb_fglm::text::Hints) -> impl std::marker::Sync {
        value
    }
    fn implements_63(value: gb_fglm::text::Hints) -> impl std::marker::Unpin {
        value
    }
    fn implements_64(value: gb_fglm::text::Hints) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_65(value: gb_fglm::text::Hints) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_66(value: gb_fglm::text::Hints) -> impl std::clone::Clone {
        value
    }
    fn implements_67(value: gb_fglm::text::Hints) -> impl std::fmt::Debug {
        value
    }
    fn implements_68(value: gb_fglm::text::Hints) -> impl std::default::Default {
        value
    }
}

use ::gb_fglm::text::Format as _;
mod gb_fglm_text_Format {
    fn variants_69(value: gb_fglm::text::Format) {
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
    fn implements_70(value: gb_fglm::text::Format) -> impl std::marker::Send {
        value
    }
    fn implements_71(value: gb_fglm::text::Format) -> impl std::marker::Sync {
        value
    }
    fn implements_72(value: gb_fglm::text::Format) -> impl std::marker::Unpin {
        value
    }
    fn implements_73(value: gb_fglm::text::Format) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_74(value: gb_fglm::text::Format) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_75(value: gb_fglm::text::Format) -> impl std::clone::Clone {
        value
    }
    fn implements_76(value: gb_fglm::text::Format) -> impl std::marker::Copy {
        value
    }
    fn implements_77(value: gb_fglm::text::Format) -> impl std::fmt::Debug {
        value
    }
    fn implements_78(value: gb_fglm::text::Format) -> impl std::default::Default {
        value
    }
    fn implements_79(value: gb_fglm::text::Format) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_80(value: gb_fglm::text::Format) -> impl std::cmp::Eq {
        value
    }
    fn implements_81(value: gb_fglm::text::Format) -> impl std::hash::Hash {
        value
    }
}

use ::gb_fglm::Basis as _;
mod gb_fglm_Basis {
    fn new_82<K: gb_fglm::Domain>(
        a0: gb_fglm::Polynomials<K>,
        a1: &monomial::Order,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::new(a0, a1)
    }
    fn ring_83<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Basis<K>) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Basis<K>>::ring(a0)
    }
    fn elements_84<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
    ) -> &'this gb_fglm::Polynomials<K> {
        <gb_fglm::Basis<K>>::elements(a0)
    }
    fn order_85<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Basis<K>) -> &'this monomial::Order {
        <gb_fglm::Basis<K>>::order(a0)
    }
    fn report_86<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::Basis<K>>::report(a0)
    }
    fn change_order_87<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::change_order(a0, a1, a2)
    }
    fn relations_88<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &gb_fglm::Polynomials<K>,
        a2: &monomial::Order,
        a3: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::relations(a0, a1, a2, a3)
    }
    fn info_89<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Info, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::info(a0, a1, a2)
    }
    fn matrices_90<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Matrices<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::matrices(a0, a1)
    }
    fn solve_91<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Solutions<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::solve(a0, a1)
    }
    fn read_92<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::convert::AsRef<[u8]>,
        a2: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Basis<K>>::read(a0, a1, a2)
    }
    fn check_format_93<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: gb_fglm::text::Format,
    ) -> std::result::Result<(), gb_fglm::Error> {
        <gb_fglm::Basis<K>>::check_format(a0, a1)
    }
    fn write_94<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Basis<K>,
        a1: &mut dyn std::io::Write,
        a2: gb_fglm::text::Format,
    ) -> std::io::Result<()> {
        <gb_fglm::Basis<K>>::write(a0, a1, a2)
    }
    fn implements_95<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::marker::Send {
        value
    }
    fn implements_96<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_97<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::marker::Unpin {
        value
    }
    fn implements_98<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::panic::UnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_99<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_100<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyBasis,
    ) -> impl std::convert::From<gb_fglm::Basis<K>> {
        value
    }
    fn implements_101<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Basis<K>,
    ) -> impl std::clone::Clone {
        value
    }
    fn implements_102<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Basis<K>,
    ) -> impl std::fmt::Debug {
        value
    }
    fn implements_103<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_104<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::cmp::Eq {
        value
    }
    fn implements_105<K: gb_fglm::Domain>(value: gb_fglm::Basis<K>) -> impl std::fmt::Display {
        value
    }
}

use ::gb_fglm::Context as _;
use ::gb_fglm::Domain as _;
use ::gb_fglm::Observer as _;
use ::gb_fglm::dense_la as _;
mod gb_fglm_Domain {
    fn Value_106<This: gb_fglm::Domain>(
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
    fn supertraits_107<This: gb_fglm::Domain>(
        value: This,
    ) -> impl Sized + std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync + 'static
    {
        value
    }
    fn implements_108<F: dense_la::Kernel>(value: F) -> impl gb_fglm::Domain {
        value
    }
    fn Value_109<F: dense_la::Kernel>(
        value: *const <F as gb_fglm::Domain>::Value,
    ) -> *const <F as ff::Field>::Elem {
        value
    }
    fn implements_110(value: gb_fglm::Rationals) -> impl gb_fglm::Domain {
        value
    }
    fn Value_111(
        value: *const <gb_fglm::Rationals as gb_fglm::Domain>::Value,
    ) -> *const gb_fglm::Rational {
        value
    }
}

use ::gb_fglm::Error as _;
mod gb_fglm_Error {
    fn variants_112(value: gb_fglm::Error) {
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
            gb_fglm::Error::NotCommuting {
                pair: field_pair, ..
            } => {
                let _: std::option::Option<[std::string::String; 2]> = field_pair;
            }
            gb_fglm::Error::Stopped { 0: field_0 } => {
                let _: dense_la::Error = field_0;
            }
            _ => {}
        }
    }
    fn implements_113(value: gb_fglm::Error) -> impl std::marker::Send {
        value
    }
    fn implements_114(value: gb_fglm::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_115(value: gb_fglm::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_116(value: gb_fglm::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_117(value: gb_fglm::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_118(value: gb_fglm::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_119(value: gb_fglm::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_120(value: gb_fglm::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_121(value: gb_fglm::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_122(value: gb_fglm::Error) -> impl std::error::Error {
        value
    }
    fn implements_123(value: gb_fglm::Error) -> impl std::fmt::Display {
        value
    }
    fn implements_124(value: gb_fglm::Error) -> impl std::convert::From<ff::Error> {
        value
    }
    fn implements_125(value: gb_fglm::Error) -> impl std::convert::From<monomial::Error> {
        value
    }
    fn implements_126(value: gb_fglm::Error) -> impl std::convert::From<dense_la::Error> {
        value
    }
}

use ::gb_fglm::Info as _;
use ::gb_fglm::ff as _;
mod gb_fglm_Info {
    fn dimension_127<'this>(a0: &'this gb_fglm::Info) -> usize {
        <gb_fglm::Info>::dimension(a0)
    }
    fn dense_rows_128<'this>(a0: &'this gb_fglm::Info) -> usize {
        <gb_fglm::Info>::dense_rows(a0)
    }
    fn is_stable_129<'this>(a0: &'this gb_fglm::Info) -> bool {
        <gb_fglm::Info>::is_stable(a0)
    }
    fn route_130<'this>(a0: &'this gb_fglm::Info) -> gb_fglm::Route {
        <gb_fglm::Info>::route(a0)
    }
    fn memory_131<'this>(a0: &'this gb_fglm::Info) -> u64 {
        <gb_fglm::Info>::memory(a0)
    }
    fn staircase_132<'this>(a0: &'this gb_fglm::Info) -> &'this monomial::Staircase {
        <gb_fglm::Info>::staircase(a0)
    }
    fn svg_133<'this>(
        a0: &'this gb_fglm::Info,
    ) -> std::result::Result<std::string::String, gb_fglm::Error> {
        <gb_fglm::Info>::svg(a0)
    }
    fn implements_134(value: gb_fglm::Info) -> impl std::marker::Send {
        value
    }
    fn implements_135(value: gb_fglm::Info) -> impl std::marker::Sync {
        value
    }
    fn implements_136(value: gb_fglm::Info) -> impl std::marker::Unpin {
        value
    }
    fn implements_137(value: gb_fglm::Info) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_138(value: gb_fglm::Info) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_139(value: gb_fglm::Info) -> impl std::clone::Clone {
        value
    }
    fn implements_140(value: gb_fglm::Info) -> impl std::fmt::Debug {
        value
    }
    fn implements_141(value: gb_fglm::Info) -> impl std::fmt::Display {
        value
    }
}

use ::gb_fglm::Matrices as _;
mod gb_fglm_Matrices {
    fn new_142<K: gb_fglm::Domain>(
        a0: &gb_fglm::Ring<K>,
        a1: std::vec::Vec<dense_la::Mat<<K as gb_fglm::Domain>::Value>>,
        a2: std::option::Option<dense_la::Mat<<K as gb_fglm::Domain>::Value>>,
    ) -> std::result::Result<gb_fglm::Matrices<K>, gb_fglm::Error> {
        <gb_fglm::Matrices<K>>::new(a0, a1, a2)
    }
    fn ring_143<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Matrices<K>>::ring(a0)
    }
    fn matrices_144<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> &'this [dense_la::Mat<<K as gb_fglm::Domain>::Value>] {
        <gb_fglm::Matrices<K>>::matrices(a0)
    }
    fn vectors_145<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> std::option::Option<&'this dense_la::Mat<<K as gb_fglm::Domain>::Value>> {
        <gb_fglm::Matrices<K>>::vectors(a0)
    }
    fn monomial_basis_146<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> std::option::Option<&'this [monomial::Monomial]> {
        <gb_fglm::Matrices<K>>::monomial_basis(a0)
    }
    fn report_147<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::Matrices<K>>::report(a0)
    }
    fn syzygies_148<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Matrices<K>>::syzygies(a0, a1, a2)
    }
    fn read_149<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::convert::AsRef<[u8]>,
        a2: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::Matrices<K>, gb_fglm::Error> {
        <gb_fglm::Matrices<K>>::read(a0, a1, a2)
    }
    fn write_150<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Matrices<K>,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::Matrices<K>>::write(a0, a1)
    }
    fn implements_151<K: gb_fglm::Domain>(value: gb_fglm::Matrices<K>) -> impl std::marker::Send {
        value
    }
    fn implements_152<K: gb_fglm::Domain>(value: gb_fglm::Matrices<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_153<K: gb_fglm::Domain>(value: gb_fglm::Matrices<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_154<K: gb_fglm::Domain>(
        value: gb_fglm::Matrices<K>,
    ) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_155<K: gb_fglm::Domain>(
        value: gb_fglm::Matrices<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_156<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyMatrices,
    ) -> impl std::convert::From<gb_fglm::Matrices<K>> {
        value
    }
    fn implements_157<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Matrices<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_158<K: std::fmt::Debug + gb_fglm::Domain>(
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
    fn variants_159(value: gb_fglm::Algorithm) {
        match value {
            gb_fglm::Algorithm::Auto {} => {}
            gb_fglm::Algorithm::Structured {} => {}
            gb_fglm::Algorithm::Doubling {} => {}
            gb_fglm::Algorithm::Classical {} => {}
            _ => {}
        }
    }
    fn implements_160(value: gb_fglm::Algorithm) -> impl std::marker::Send {
        value
    }
    fn implements_161(value: gb_fglm::Algorithm) -> impl std::marker::Sync {
        value
    }
    fn implements_162(value: gb_fglm::Algorithm) -> impl std::marker::Unpin {
        value
    }
    fn implements_163(value: gb_fglm::Algorithm) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_164(value: gb_fglm::Algorithm) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_165(value: gb_fglm::Algorithm) -> impl std::clone::Clone {
        value
    }
    fn implements_166(value: gb_fglm::Algorithm) -> impl std::marker::Copy {
        value
    }
    fn implements_167(value: gb_fglm::Algorithm) -> impl std::fmt::Debug {
        value
    }
    fn implements_168(value: gb_fglm::Algorithm) -> impl std::default::Default {
        value
    }
    fn implements_169(value: gb_fglm::Algorithm) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_170(value: gb_fglm::Algorithm) -> impl std::cmp::Eq {
        value
    }
    fn implements_171(value: gb_fglm::Algorithm) -> impl std::hash::Hash {
        value
    }
}

use ::gb_fglm::Options as _;
mod gb_fglm_Options {
    fn new_172() -> gb_fglm::Options {
        <gb_fglm::Options>::new()
    }
    fn with_algorithm_173(a0: gb_fglm::Options, a1: gb_fglm::Algorithm) -> gb_fglm::Options {
        <gb_fglm::Options>::with_algorithm(a0, a1)
    }
    fn with_verify_174(a0: gb_fglm::Options, a1: bool) -> gb_fglm::Options {
        <gb_fglm::Options>::with_verify(a0, a1)
    }
    fn with_border_175(a0: gb_fglm::Options, a1: bool) -> gb_fglm::Options {
        <gb_fglm::Options>::with_border(a0, a1)
    }
    fn with_context_176(a0: gb_fglm::Options, a1: dense_la::Context) -> gb_fglm::Options {
        <gb_fglm::Options>::with_context(a0, a1)
    }
    fn implements_177(value: gb_fglm::Options) -> impl std::marker::Send {
        value
    }
    fn implements_178(value: gb_fglm::Options) -> impl std::marker::Sync {
        value
    }
    fn implements_179(value: gb_fglm::Options) -> impl std::marker::Unpin {
        value
    }
    fn implements_180(value: gb_fglm::Options) -> impl std::clone::Clone {
        value
    }
    fn implements_181(value: gb_fglm::Options) -> impl std::fmt::Debug {
        value
    }
    fn implements_182(value: gb_fglm::Options) -> impl std::default::Default {
        value
    }
}

use ::gb_fglm::Points as _;
mod gb_fglm_Points {
    fn new_183<K: gb_fglm::Domain>(
        a0: &gb_fglm::Ring<K>,
        a1: impl std::iter::IntoIterator<Item = (std::vec::Vec<<K as gb_fglm::Domain>::Value>, u32)>,
    ) -> std::result::Result<gb_fglm::Points<K>, gb_fglm::Error> {
        <gb_fglm::Points<K>>::new(a0, a1)
    }
    fn ring_184<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Points<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Points<K>>::ring(a0)
    }
    fn vanishing_ideal_185<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Points<K>,
        a1: &monomial::Order,
        a2: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Basis<K>, gb_fglm::Error> {
        <gb_fglm::Points<K>>::vanishing_ideal(a0, a1, a2)
    }
    fn read_186<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::convert::AsRef<[u8]>,
        a2: &gb_fglm::text::Hints,
    ) -> std::result::Result<gb_fglm::Points<K>, gb_fglm::Error> {
        <gb_fglm::Points<K>>::read(a0, a1, a2)
    }
    fn implements_187<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::marker::Send {
        value
    }
    fn implements_188<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_189<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_190<K: gb_fglm::Domain>(value: gb_fglm::Points<K>) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_191<K: gb_fglm::Domain>(
        value: gb_fglm::Points<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_192<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPoints,
    ) -> impl std::convert::From<gb_fglm::Points<K>> {
        value
    }
    fn implements_193<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Points<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_194<K: std::fmt::Debug + gb_fglm::Domain>(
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
    fn new_195<K: gb_fglm::Domain>(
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
    fn ring_196<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Polynomials<K>,
    ) -> &'this gb_fglm::Ring<K> {
        <gb_fglm::Polynomials<K>>::ring(a0)
    }
    fn rank_197<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Polynomials<K>) -> usize {
        <gb_fglm::Polynomials<K>>::rank(a0)
    }
    fn len_198<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Polynomials<K>) -> usize {
        <gb_fglm::Polynomials<K>>::len(a0)
    }
    fn is_empty_199<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Polynomials<K>) -> bool {
        <gb_fglm::Polynomials<K>>::is_empty(a0)
    }
    fn terms_200<'this, K: gb_fglm::Domain>(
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
    fn read_201<K: gb_fglm::Domain>(
        a0: &gb_fglm::Ring<K>,
        a1: usize,
        a2: impl std::convert::AsRef<[u8]>,
    ) -> std::result::Result<gb_fglm::Polynomials<K>, gb_fglm::Error> {
        <gb_fglm::Polynomials<K>>::read(a0, a1, a2)
    }
    fn implements_202<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::marker::Send {
        value
    }
    fn implements_203<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::marker::Sync {
        value
    }
    fn implements_204<K: gb_fglm::Domain>(value: gb_fglm::Polynomials<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_205<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_206<K: gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_207<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnyPolynomials,
    ) -> impl std::convert::From<gb_fglm::Polynomials<K>> {
        value
    }
    fn implements_208<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Polynomials<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_209<K: std::fmt::Debug + gb_fglm::Domain>(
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
    fn new_210<F: dense_la::Kernel>(
        a0: &gb_fglm::Basis<F>,
        a1: &gb_fglm::Options,
    ) -> std::result::Result<gb_fglm::Quotient<F>, gb_fglm::Error> {
        <gb_fglm::Quotient<F>>::new(a0, a1)
    }
    fn monomial_basis_211<'this, F: dense_la::Kernel>(
        a0: &'this gb_fglm::Quotient<F>,
    ) -> &'this [monomial::Monomial] {
        <gb_fglm::Quotient<F>>::monomial_basis(a0)
    }
    fn multiplication_matrix_212<'this, F: dense_la::Kernel>(
        a0: &'this gb_fglm::Quotient<F>,
        a1: usize,
        a2: &dense_la::Context,
    ) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, gb_fglm::Error> {
        <gb_fglm::Quotient<F>>::multiplication_matrix(a0, a1, a2)
    }
    fn normal_forms_213<'this, F: dense_la::Kernel>(
        a0: &'this gb_fglm::Quotient<F>,
        a1: &gb_fglm::Polynomials<F>,
        a2: &dense_la::Context,
    ) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, gb_fglm::Error> {
        <gb_fglm::Quotient<F>>::normal_forms(a0, a1, a2)
    }
    fn implements_214<F: dense_la::Kernel>(value: gb_fglm::Quotient<F>) -> impl std::marker::Send {
        value
    }
    fn implements_215<F: dense_la::Kernel>(value: gb_fglm::Quotient<F>) -> impl std::marker::Sync {
        value
    }
    fn implements_216<F: dense_la::Kernel>(value: gb_fglm::Quotient<F>) -> impl std::marker::Unpin
    where
        F: std::marker::Unpin,
        <F as ff::Field>::Elem: std::marker::Unpin,
    {
        value
    }
    fn implements_217<F: std::fmt::Debug + dense_la::Kernel>(
        value: gb_fglm::Quotient<F>,
    ) -> impl std::fmt::Debug
    where
        <F as ff::Field>::Elem: std::fmt::Debug,
    {
        value
    }
}

use ::gb_fglm::Rational as _;
mod gb_fglm_Rational {
    fn numerator_218<'this>(a0: &'this gb_fglm::Rational) -> ff::Natural {
        <gb_fglm::Rational>::numerator(a0)
    }
    fn denominator_219<'this>(a0: &'this gb_fglm::Rational) -> ff::Natural {
        <gb_fglm::Rational>::denominator(a0)
    }
    fn is_negative_220<'this>(a0: &'this gb_fglm::Rational) -> bool {
        <gb_fglm::Rational>::is_negative(a0)
    }
    fn implements_221(value: gb_fglm::Rational) -> impl std::marker::Send {
        value
    }
    fn implements_222(value: gb_fglm::Rational) -> impl std::marker::Sync {
        value
    }
    fn implements_223(value: gb_fglm::Rational) -> impl std::marker::Unpin {
        value
    }
    fn implements_224(value: gb_fglm::Rational) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_225(value: gb_fglm::Rational) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_226(value: gb_fglm::Rational) -> impl std::clone::Clone {
        value
    }
    fn implements_227(value: gb_fglm::Rational) -> impl std::default::Default {
        value
    }
    fn implements_228(value: gb_fglm::Rational) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_229(value: gb_fglm::Rational) -> impl std::cmp::Eq {
        value
    }
    fn implements_230(value: gb_fglm::Rational) -> impl std::cmp::PartialOrd {
        value
    }
    fn implements_231(value: gb_fglm::Rational) -> impl std::cmp::Ord {
        value
    }
    fn implements_232(value: gb_fglm::Rational) -> impl std::hash::Hash {
        value
    }
    fn implements_233(value: gb_fglm::Rational) -> impl std::convert::From<i64> {
        value
    }
    fn implements_234(value: gb_fglm::Rational) -> impl std::str::FromStr {
        value
    }
    fn Err_235(
        value: *const <gb_fglm::Rational as std::str::FromStr>::Err,
    ) -> *const gb_fglm::Error {
        value
    }
    fn implements_236(value: gb_fglm::Rational) -> impl std::fmt::Display {
        value
    }
    fn implements_237(value: gb_fglm::Rational) -> impl std::fmt::Debug {
        value
    }
}

use ::gb_fglm::Rationals as _;
mod gb_fglm_Rationals {
    fn construct_238() -> gb_fglm::Rationals {
        gb_fglm::Rationals
    }
    fn implements_239(value: gb_fglm::Rationals) -> impl std::marker::Send {
        value
    }
    fn implements_240(value: gb_fglm::Rationals) -> impl std::marker::Sync {
        value
    }
    fn implements_241(value: gb_fglm::Rationals) -> impl std::marker::Unpin {
        value
    }
    fn implements_242(value: gb_fglm::Rationals) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_243(value: gb_fglm::Rationals) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_244(value: gb_fglm::Rationals) -> impl std::clone::Clone {
        value
    }
    fn implements_245(value: gb_fglm::Rationals) -> impl std::marker::Copy {
        value
    }
    fn implements_246(value: gb_fglm::Rationals) -> impl std::fmt::Debug {
        value
    }
    fn implements_247(value: gb_fglm::Rationals) -> impl std::default::Default {
        value
    }
    fn implements_248(value: gb_fglm::Rationals) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_249(value: gb_fglm::Rationals) -> impl std::cmp::Eq {
        value
    }
    fn implements_250(value: gb_fglm::Rationals) -> impl gb_fglm::Domain {
        value
    }
    fn Value_251(
        value: *const <gb_fglm::Rationals as gb_fglm::Domain>::Value,
    ) -> *const gb_fglm::Rational {
        value
    }
}

use ::gb_fglm::Report as _;
mod gb_fglm_Report {
    fn dimension_252<'this>(a0: &'this gb_fglm::Report) -> usize {
        <gb_fglm::Report>::dimension(a0)
    }
    fn route_253<'this>(a0: &'this gb_fglm::Report) -> gb_fglm::Route {
        <gb_fglm::Report>::route(a0)
    }
    fn verify_time_254<'this>(a0: &'this gb_fglm::Report) -> std::time::Duration {
        <gb_fglm::Report>::verify_time(a0)
    }
    fn implements_255(value: gb_fglm::Report) -> impl std::marker::Send {
        value
    }
    fn implements_256(value: gb_fglm::Report) -> impl std::marker::Sync {
        value
    }
    fn implements_257(value: gb_fglm::Report) -> impl std::marker::Unpin {
        value
    }
    fn implements_258(value: gb_fglm::Report) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_259(value: gb_fglm::Report) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_260(value: gb_fglm::Report) -> impl std::clone::Clone {
        value
    }
    fn implements_261(value: gb_fglm::Report) -> impl std::marker::Copy {
        value
    }
    fn implements_262(value: gb_fglm::Report) -> impl std::fmt::Debug {
        value
    }
    fn implements_263(value: gb_fglm::Report) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_264(value: gb_fglm::Report) -> impl std::cmp::Eq {
        value
    }
}

use ::gb_fglm::Route as _;
mod gb_fglm_Route {
    fn variants_265(value: gb_fglm::Route) {
        match value {
            gb_fglm::Route::Reorder {} => {}
            gb_fglm::Route::Sparse {} => {}
            gb_fglm::Route::Hermite {} => {}
            gb_fglm::Route::Popov {} => {}
            gb_fglm::Route::Batched {} => {}
            gb_fglm::Route::Doubling {} => {}
            gb_fglm::Route::Classical {} => {}
            _ => {}
        }
    }
    fn implements_266(value: gb_fglm::Route) -> impl std::marker::Send {
        value
    }
    fn implements_267(value: gb_fglm::Route) -> impl std::marker::Sync {
        value
    }
    fn implements_268(value: gb_fglm::Route) -> impl std::marker::Unpin {
        value
    }
    fn implements_269(value: gb_fglm::Route) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_270(value: gb_fglm::Route) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_271(value: gb_fglm::Route) -> impl std::clone::Clone {
        value
    }
    fn implements_272(value: gb_fglm::Route) -> impl std::marker::Copy {
        value
    }
    fn implements_273(value: gb_fglm::Route) -> impl std::fmt::Debug {
        value
    }
    fn implements_274(value: gb_fglm::Route) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_275(value: gb_fglm::Route) -> impl std::cmp::Eq {
        value
    }
    fn implements_276(value: gb_fglm::Route) -> impl std::hash::Hash {
        value
    }
    fn implements_277(value: gb_fglm::Route) -> impl std::fmt::Display {
        value
    }
}

use ::gb_fglm::Ring as _;
mod gb_fglm_Ring {
    fn new_278<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>,
    ) -> std::result::Result<gb_fglm::Ring<K>, gb_fglm::Error> {
        <gb_fglm::Ring<K>>::new(a0, a1)
    }
    fn with_generator_279<K: gb_fglm::Domain>(
        a0: &K,
        a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>,
        a2: &str,
    ) -> std::result::Result<gb_fglm::Ring<K>, gb_fglm::Error> {
        <gb_fglm::Ring<K>>::with_generator(a0, a1, a2)
    }
    fn field_280<'this, K: gb_fglm::Domain>(a0: &'this gb_fglm::Ring<K>) -> &'this K {
        <gb_fglm::Ring<K>>::field(a0)
    }
    fn variables_281<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Ring<K>,
    ) -> &'this [std::string::String] {
        <gb_fglm::Ring<K>>::variables(a0)
    }
    fn implements_282<K>(value: gb_fglm::Ring<K>) -> impl std::marker::Send
    where
        K: std::marker::Send,
    {
        value
    }
    fn implements_283<K>(value: gb_fglm::Ring<K>) -> impl std::marker::Sync
    where
        K: std::marker::Sync,
    {
        value
    }
    fn implements_284<K>(value: gb_fglm::Ring<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
    {
        value
    }
    fn implements_285<K>(value: gb_fglm::Ring<K>) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_286<K>(value: gb_fglm::Ring<K>) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_287<K: std::clone::Clone>(value: gb_fglm::Ring<K>) -> impl std::clone::Clone {
        value
    }
    fn implements_288<K: std::fmt::Debug>(value: gb_fglm::Ring<K>) -> impl std::fmt::Debug {
        value
    }
    fn implements_289<K: gb_fglm::Domain>(value: gb_fglm::Ring<K>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_290<K: gb_fglm::Domain>(value: gb_fglm::Ring<K>) -> impl std::cmp::Eq {
        value
    }
}

use ::gb_fglm::Solutions as _;
mod gb_fglm_Solutions {
    fn points_291<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
    ) -> &'this [std::vec::Vec<<K as gb_fglm::Domain>::Value>] {
        <gb_fglm::Solutions<K>>::points(a0)
    }
    fn report_292<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
    ) -> std::option::Option<gb_fglm::Report> {
        <gb_fglm::Solutions<K>>::report(a0)
    }
    fn write_293<'this, K: gb_fglm::Domain>(
        a0: &'this gb_fglm::Solutions<K>,
        a1: &mut dyn std::io::Write,
    ) -> std::io::Result<()> {
        <gb_fglm::Solutions<K>>::write(a0, a1)
    }
    fn implements_294<K: gb_fglm::Domain>(value: gb_fglm::Solutions<K>) -> impl std::marker::Send {
        value
    }
    fn implements_295<K: gb_fglm::Domain>(value: gb_fglm::Solutions<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_296<K: gb_fglm::Domain>(value: gb_fglm::Solutions<K>) -> impl std::marker::Unpin
    where
        K: std::marker::Unpin,
        <K as gb_fglm::Domain>::Value: std::marker::Unpin,
    {
        value
    }
    fn implements_297<K: gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::panic::UnwindSafe
    where
        K: std::panic::UnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_298<K: gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::panic::RefUnwindSafe
    where
        K: std::panic::RefUnwindSafe,
        <K as gb_fglm::Domain>::Value: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_299<K: gb_fglm::Domain>(
        value: gb_fglm::any::AnySolutions,
    ) -> impl std::convert::From<gb_fglm::Solutions<K>> {
        value
    }
    fn implements_300<K: std::clone::Clone + gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::clone::Clone
    where
        <K as gb_fglm::Domain>::Value: std::clone::Clone,
    {
        value
    }
    fn implements_301<K: std::fmt::Debug + gb_fglm::Domain>(
        value: gb_fglm::Solutions<K>,
    ) -> impl std::fmt::Debug
    where
        <K as gb_fglm::Domain>::Value: std::fmt::Debug,
    {
        value
    }
}
