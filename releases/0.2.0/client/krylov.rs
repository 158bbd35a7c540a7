//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::krylov as _;
use ::krylov::batched as _;
fn batched_1<F: dense_la::Kernel>(
    a0: &krylov::Problem<'_, F>,
    a1: &dense_la::Context,
) -> std::result::Result<krylov::Rules<<F as ff::Field>::Elem>, krylov::Error> {
    krylov::batched::<F>(a0, a1)
}
use ::krylov::classical as _;
fn classical_2<F: dense_la::Kernel>(
    a0: &krylov::Problem<'_, F>,
    a1: &dense_la::Context,
) -> std::result::Result<krylov::Rules<<F as ff::Field>::Elem>, krylov::Error> {
    krylov::classical::<F>(a0, a1)
}
use ::krylov::check_commuting as _;
fn check_commuting_3<F: dense_la::Kernel>(
    a0: &F,
    a1: &dyn krylov::Action<F>,
    a2: u64,
    a3: &dense_la::Context,
) -> std::result::Result<(), krylov::Error> {
    krylov::check_commuting::<F>(a0, a1, a2, a3)
}
use ::krylov::Error as _;
use ::krylov::dense_la as _;
mod krylov_Error {
    fn variants_4(value: krylov::Error) {
        match value {
            krylov::Error::NotCommuting {
                first: field_first,
                second: field_second,
            } => {
                let _: usize = field_first;
                let _: usize = field_second;
            }
            krylov::Error::Inconsistent {} => {}
            krylov::Error::Order { 0: field_0 } => {
                let _: monomial::Error = field_0;
            }
            krylov::Error::Stopped { 0: field_0 } => {
                let _: dense_la::Error = field_0;
            }
            _ => {}
        }
    }
    fn implements_5(value: krylov::Error) -> impl std::marker::Send {
        value
    }
    fn implements_6(value: krylov::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_7(value: krylov::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_8(value: krylov::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_9(value: krylov::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_10(value: krylov::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_11(value: krylov::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_12(value: krylov::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_13(value: krylov::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_14(value: krylov::Error) -> impl std::error::Error {
        value
    }
    fn implements_15(value: krylov::Error) -> impl std::fmt::Display {
        value
    }
    fn implements_16(value: krylov::Error) -> impl std::convert::From<monomial::Error> {
        value
    }
    fn implements_17(value: krylov::Error) -> impl std::convert::From<dense_la::Error> {
        value
    }
}

use ::krylov::hermite as _;
fn hermite_18<F: dense_la::Kernel>(
    a0: &krylov::Problem<'_, F>,
    a1: &dense_la::Context,
) -> std::result::Result<std::option::Option<krylov::Rules<<F as ff::Field>::Elem>>, krylov::Error>
{
    krylov::hermite::<F>(a0, a1)
}
use ::krylov::krylov_eval as _;
fn krylov_eval_19<F: dense_la::Kernel>(
    a0: &F,
    a1: &krylov::Operator<F>,
    a2: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a3: &[usize],
    a4: &dense_la::Context,
) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, krylov::Error> {
    krylov::krylov_eval::<F>(a0, a1, a2, a3, a4)
}
use ::krylov::monomial as _;
use ::krylov::monomial_basis as _;
fn monomial_basis_20<F: dense_la::Kernel>(
    a0: &krylov::Problem<'_, F>,
    a1: &dense_la::Context,
) -> std::result::Result<
    (
        std::vec::Vec<monomial::Monomial>,
        dense_la::Mat<<F as ff::Field>::Elem>,
    ),
    krylov::Error,
> {
    krylov::monomial_basis::<F>(a0, a1)
}
use ::krylov::Operator as _;
mod krylov_Operator {
    fn from_rows_21<F: dense_la::Kernel>(
        a0: &F,
        a1: std::vec::Vec<krylov::Row<<F as ff::Field>::Elem>>,
    ) -> krylov::Operator<F> {
        <krylov::Operator<F>>::from_rows(a0, a1)
    }
    fn dense_22<F: dense_la::Kernel>(
        a0: &F,
        a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    ) -> krylov::Operator<F> {
        <krylov::Operator<F>>::dense(a0, a1)
    }
    fn diagonal_23<F: dense_la::Kernel>(
        a0: &F,
        a1: std::vec::Vec<<F as ff::Field>::Elem>,
    ) -> krylov::Operator<F> {
        <krylov::Operator<F>>::diagonal(a0, a1)
    }
    fn size_24<'this, F: dense_la::Kernel>(a0: &'this krylov::Operator<F>) -> usize {
        <krylov::Operator<F>>::size(a0)
    }
    fn dense_rows_25<'this, F: dense_la::Kernel>(a0: &'this krylov::Operator<F>) -> usize {
        <krylov::Operator<F>>::dense_rows(a0)
    }
    fn apply_26<'this, F: dense_la::Kernel>(
        a0: &'this krylov::Operator<F>,
        a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
        a2: &dense_la::Context,
    ) -> dense_la::Mat<<F as ff::Field>::Elem> {
        <krylov::Operator<F>>::apply(a0, a1, a2)
    }
    fn to_dense_27<'this, F: dense_la::Kernel>(
        a0: &'this krylov::Operator<F>,
        a1: &dense_la::Context,
    ) -> dense_la::Mat<<F as ff::Field>::Elem> {
        <krylov::Operator<F>>::to_dense(a0, a1)
    }
    fn implements_28<F: dense_la::Kernel>(value: krylov::Operator<F>) -> impl std::marker::Send {
        value
    }
    fn implements_29<F: dense_la::Kernel>(value: krylov::Operator<F>) -> impl std::marker::Sync {
        value
    }
    fn implements_30<F: dense_la::Kernel>(value: krylov::Operator<F>) -> impl std::marker::Unpin
    where
        F: std::marker::Unpin,
        <F as ff::Field>::Elem: std::marker::Unpin,
    {
        value
    }
    fn implements_31<F: std::fmt::Debug + dense_la::Kernel>(
        value: krylov::Operator<F>,
    ) -> impl std::fmt::Debug {
        value
    }
}

use ::krylov::Row as _;
mod krylov_Row {
    fn variants_32<T>(value: krylov::Row<T>) {
        match value {
            krylov::Row::Unit { 0: field_0 } => {
                let _: usize = field_0;
            }
            krylov::Row::Dense { 0: field_0 } => {
                let _: std::sync::Arc<[T]> = field_0;
            }
            _ => {}
        }
    }
    fn implements_33<T>(value: krylov::Row<T>) -> impl std::marker::Send
    where
        T: std::marker::Sync + std::marker::Send,
    {
        value
    }
    fn implements_34<T>(value: krylov::Row<T>) -> impl std::marker::Sync
    where
        T: std::marker::Sync + std::marker::Send,
    {
        value
    }
    fn implements_35<T>(value: krylov::Row<T>) -> impl std::marker::Unpin {
        value
    }
    fn implements_36<T>(value: krylov::Row<T>) -> impl std::panic::UnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_37<T>(value: krylov::Row<T>) -> impl std::panic::RefUnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_38<T: std::clone::Clone>(value: krylov::Row<T>) -> impl std::clone::Clone {
        value
    }
    fn implements_39<T: std::fmt::Debug>(value: krylov::Row<T>) -> impl std::fmt::Debug {
        value
    }
    fn implements_40<T: std::cmp::PartialEq>(value: krylov::Row<T>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_41<T: std::cmp::Eq>(value: krylov::Row<T>) -> impl std::cmp::Eq {
        value
    }
}

use ::krylov::popov as _;
fn popov_42<F: dense_la::Kernel>(
    a0: &krylov::Problem<'_, F>,
    a1: &dense_la::Context,
) -> std::result::Result<std::option::Option<krylov::Rules<<F as ff::Field>::Elem>>, krylov::Error>
{
    krylov::popov::<F>(a0, a1)
}
use ::krylov::shifted_popov as _;
fn shifted_popov_43<F: dense_la::Kernel>(
    a0: &krylov::Problem<'_, F>,
    a1: &dense_la::Context,
) -> std::result::Result<std::option::Option<krylov::Rules<<F as ff::Field>::Elem>>, krylov::Error>
{
    krylov::shifted_popov::<F>(a0, a1)
}
use ::krylov::Action as _;
mod krylov_Action {
    fn variable_count_44<'this, F: dense_la::Kernel, This: krylov::Action<F>>(
        a0: &'this This,
    ) -> usize {
        <This as krylov::Action<F>>::variable_count(a0)
    }
    fn size_45<'this, F: dense_la::Kernel, This: krylov::Action<F>>(a0: &'this This) -> usize {
        <This as krylov::Action<F>>::size(a0)
    }
    fn operator_46<'this, F: dense_la::Kernel, This: krylov::Action<F>>(
        a0: &'this This,
        a1: usize,
        a2: &dense_la::Context,
    ) -> std::result::Result<&'this krylov::Operator<F>, krylov::Error> {
        <This as krylov::Action<F>>::operator(a0, a1, a2)
    }
    fn dense_rows_47<'this, F: dense_la::Kernel, This: krylov::Action<F>>(
        a0: &'this This,
        a1: usize,
    ) -> usize {
        <This as krylov::Action<F>>::dense_rows(a0, a1)
    }
    fn apply_48<'this, F: dense_la::Kernel, This: krylov::Action<F>>(
        a0: &'this This,
        a1: usize,
        a2: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
        a3: &dense_la::Context,
    ) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, krylov::Error> {
        <This as krylov::Action<F>>::apply(a0, a1, a2, a3)
    }
    fn supertraits_49<F: dense_la::Kernel, This: krylov::Action<F>>(
        value: This,
    ) -> impl Sized + std::marker::Sync {
        value
    }
    fn object_50<F: dense_la::Kernel, This: krylov::Action<F>>(_: &dyn krylov::Action<F>) {}
    struct Outside<T>(T);
    impl<F: dense_la::Kernel, T> krylov::Action<F> for Outside<T>
    where
        Self: std::marker::Sync,
    {
        fn variable_count(self: &Self) -> usize {
            unreachable!()
        }
        fn size(self: &Self) -> usize {
            unreachable!()
        }
        fn operator(
            self: &Self,
            variable: usize,
            ctx: &dense_la::Context,
        ) -> std::result::Result<&krylov::Operator<F>, krylov::Error> {
            unreachable!()
        }
        fn dense_rows(self: &Self, variable: usize) -> usize {
            unreachable!()
        }
    }
    fn implements_51<F: dense_la::Kernel>(
        value: std::vec::Vec<krylov::Operator<F>>,
    ) -> impl krylov::Action<F> {
        value
    }
}

use ::krylov::Problem as _;
mod krylov_Problem {
    fn new_52<'a, F: dense_la::Kernel>(
        a0: &'a F,
        a1: &'a dyn krylov::Action<F>,
        a2: dense_la::MatRef<'a, <F as ff::Field>::Elem>,
        a3: &'a monomial::Order,
    ) -> std::result::Result<krylov::Problem<'a, F>, krylov::Error> {
        <krylov::Problem<'a, F>>::new(a0, a1, a2, a3)
    }
    fn with_spanning_53<'a, F: dense_la::Kernel>(
        a0: krylov::Problem<'a, F>,
        a1: bool,
    ) -> krylov::Problem<'a, F> {
        <krylov::Problem<'a, F>>::with_spanning(a0, a1)
    }
    fn field_54<'a, 'this, F: dense_la::Kernel>(a0: &'this krylov::Problem<'a, F>) -> &'a F {
        <krylov::Problem<'a, F>>::field(a0)
    }
    fn action_55<'a, 'this, F: dense_la::Kernel>(
        a0: &'this krylov::Problem<'a, F>,
    ) -> &'a dyn krylov::Action<F> {
        <krylov::Problem<'a, F>>::action(a0)
    }
    fn vectors_56<'a, 'this, F: dense_la::Kernel>(
        a0: &'this krylov::Problem<'a, F>,
    ) -> dense_la::MatRef<'a, <F as ff::Field>::Elem> {
        <krylov::Problem<'a, F>>::vectors(a0)
    }
    fn order_57<'a, 'this, F: dense_la::Kernel>(
        a0: &'this krylov::Problem<'a, F>,
    ) -> &'a monomial::Order {
        <krylov::Problem<'a, F>>::order(a0)
    }
    fn implements_58<'a, F: dense_la::Kernel>(
        value: krylov::Problem<'a, F>,
    ) -> impl std::marker::Send {
        value
    }
    fn implements_59<'a, F: dense_la::Kernel>(
        value: krylov::Problem<'a, F>,
    ) -> impl std::marker::Sync {
        value
    }
    fn implements_60<'a, F: dense_la::Kernel>(
        value: krylov::Problem<'a, F>,
    ) -> impl std::marker::Unpin {
        value
    }
    fn implements_61<F: dense_la::Kernel>(value: krylov::Problem<'_, F>) -> impl std::fmt::Debug {
        value
    }
}

use ::krylov::Rules as _;
mod krylov_Rules {
    fn staircase_62<'this, T: std::marker::Copy + std::cmp::PartialEq>(
        a0: &'this krylov::Rules<T>,
    ) -> &'this [monomial::Monomial] {
        <krylov::Rules<T>>::staircase(a0)
    }
    fn normal_forms_63<'this, T: std::marker::Copy + std::cmp::PartialEq>(
        a0: &'this krylov::Rules<T>,
    ) -> impl std::iter::ExactSizeIterator<Item = (&'this monomial::Monomial, &'this [T])> {
        <krylov::Rules<T>>::normal_forms(a0)
    }
    fn implements_64<T>(value: krylov::Rules<T>) -> impl std::marker::Send
    where
        T: std::marker::Send,
    {
        value
    }
    fn implements_65<T>(value: krylov::Rules<T>) -> impl std::marker::Sync
    where
        T: std::marker::Sync,
    {
        value
    }
    fn implements_66<T>(value: krylov::Rules<T>) -> impl std::marker::Unpin
    where
        T: std::marker::Unpin,
    {
        value
    }
    fn implements_67<T>(value: krylov::Rules<T>) -> impl std::panic::UnwindSafe
    where
        T: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_68<T>(value: krylov::Rules<T>) -> impl std::panic::RefUnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_69<T: std::clone::Clone>(value: krylov::Rules<T>) -> impl std::clone::Clone {
        value
    }
    fn implements_70<T: std::fmt::Debug>(value: krylov::Rules<T>) -> impl std::fmt::Debug {
        value
    }
    fn implements_71<T: std::cmp::PartialEq>(value: krylov::Rules<T>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_72<T: std::cmp::Eq>(value: krylov::Rules<T>) -> impl std::cmp::Eq {
        value
    }
}
