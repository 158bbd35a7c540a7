//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::dense_la as _;
use ::dense_la::Context as _;
mod dense_la_Context {
    fn new_1() -> dense_la::Context {
        <dense_la::Context>::new()
    }
    fn with_threads_2(a0: dense_la::Context, a1: usize) -> dense_la::Context {
        <dense_la::Context>::with_threads(a0, a1)
    }
    fn with_instructions_3(
        a0: dense_la::Context,
        a1: dense_la::InstructionSet,
    ) -> std::result::Result<dense_la::Context, dense_la::Error> {
        <dense_la::Context>::with_instructions(a0, a1)
    }
    fn with_memory_limit_4(a0: dense_la::Context, a1: u64) -> dense_la::Context {
        <dense_la::Context>::with_memory_limit(a0, a1)
    }
    fn with_observer_5(
        a0: dense_la::Context,
        a1: std::sync::Arc<dyn dense_la::Observer>,
    ) -> dense_la::Context {
        <dense_la::Context>::with_observer(a0, a1)
    }
    fn threads_6<'this>(a0: &'this dense_la::Context) -> usize {
        <dense_la::Context>::threads(a0)
    }
    fn instructions_7<'this>(a0: &'this dense_la::Context) -> dense_la::InstructionSet {
        <dense_la::Context>::instructions(a0)
    }
    fn checkpoint_8<'this>(
        a0: &'this dense_la::Context,
        a1: &str,
        a2: f64,
    ) -> std::result::Result<(), dense_la::Error> {
        <dense_la::Context>::checkpoint(a0, a1, a2)
    }
    fn check_memory_9<'this>(
        a0: &'this dense_la::Context,
        a1: f64,
    ) -> std::result::Result<(), dense_la::Error> {
        <dense_la::Context>::check_memory(a0, a1)
    }
    fn implements_10(value: dense_la::Context) -> impl std::marker::Send {
        value
    }
    fn implements_11(value: dense_la::Context) -> impl std::marker::Sync {
        value
    }
    fn implements_12(value: dense_la::Context) -> impl std::marker::Unpin {
        value
    }
    fn implements_13(value: dense_la::Context) -> impl std::clone::Clone {
        value
    }
    fn implements_14(value: dense_la::Context) -> impl std::default::Default {
        value
    }
    fn implements_15(value: dense_la::Context) -> impl std::fmt::Debug {
        value
    }
}

use ::dense_la::Observer as _;
mod dense_la_Observer {
    fn progress_16<'this, This: dense_la::Observer>(a0: &'this This, a1: &str, a2: f64) {
        <This as dense_la::Observer>::progress(a0, a1, a2)
    }
    fn is_cancelled_17<'this, This: dense_la::Observer>(a0: &'this This) -> bool {
        <This as dense_la::Observer>::is_cancelled(a0)
    }
    fn note_18<'this, This: dense_la::Observer>(a0: &'this This, a1: &str) {
        <This as dense_la::Observer>::note(a0, a1)
    }
    fn warning_19<'this, This: dense_la::Observer>(a0: &'this This, a1: &str) {
        <This as dense_la::Observer>::warning(a0, a1)
    }
    fn supertraits_20<This: dense_la::Observer>(
        value: This,
    ) -> impl Sized + std::marker::Send + std::marker::Sync {
        value
    }
    fn object_21<This: dense_la::Observer>(_: &dyn dense_la::Observer) {}
    struct Outside<T>(T);
    impl<T> dense_la::Observer for Outside<T> where Self: std::marker::Send + std::marker::Sync {}
}

use ::dense_la::Echelon as _;
mod dense_la_Echelon {
    fn new_22<F: dense_la::Kernel>(
        a0: &F,
        a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
        a2: &dense_la::Context,
    ) -> dense_la::Echelon<F> {
        <dense_la::Echelon<F>>::new(a0, a1, a2)
    }
    fn extend_23<'this, F: dense_la::Kernel>(
        a0: &'this mut dense_la::Echelon<F>,
        a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
        a2: &dense_la::Context,
    ) {
        <dense_la::Echelon<F>>::extend(a0, a1, a2)
    }
    fn rows_seen_24<'this, F: dense_la::Kernel>(a0: &'this dense_la::Echelon<F>) -> usize {
        <dense_la::Echelon<F>>::rows_seen(a0)
    }
    fn rank_25<'this, F: dense_la::Kernel>(a0: &'this dense_la::Echelon<F>) -> usize {
        <dense_la::Echelon<F>>::rank(a0)
    }
    fn row_rank_profile_26<'this, F: dense_la::Kernel>(
        a0: &'this dense_la::Echelon<F>,
    ) -> &'this [usize] {
        <dense_la::Echelon<F>>::row_rank_profile(a0)
    }
    fn column_rank_profile_27<'this, F: dense_la::Kernel>(
        a0: &'this dense_la::Echelon<F>,
    ) -> std::vec::Vec<usize> {
        <dense_la::Echelon<F>>::column_rank_profile(a0)
    }
    fn reduced_rows_28<'this, F: dense_la::Kernel>(
        a0: &'this dense_la::Echelon<F>,
        a1: &dense_la::Context,
    ) -> dense_la::Mat<<F as ff::Field>::Elem> {
        <dense_la::Echelon<F>>::reduced_rows(a0, a1)
    }
    fn express_29<'this, F: dense_la::Kernel>(
        a0: &'this dense_la::Echelon<F>,
        a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
        a2: &dense_la::Context,
    ) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, dense_la::Error> {
        <dense_la::Echelon<F>>::express(a0, a1, a2)
    }
    fn into_inverse_30<F: dense_la::Kernel>(
        a0: dense_la::Echelon<F>,
        a1: &dense_la::Context,
    ) -> std::option::Option<dense_la::Mat<<F as ff::Field>::Elem>> {
        <dense_la::Echelon<F>>::into_inverse(a0, a1)
    }
    fn implements_31<F: dense_la::Kernel>(value: dense_la::Echelon<F>) -> impl std::marker::Send {
        value
    }
    fn implements_32<F: dense_la::Kernel>(value: dense_la::Echelon<F>) -> impl std::marker::Sync {
        value
    }
    fn implements_33<F: dense_la::Kernel>(value: dense_la::Echelon<F>) -> impl std::marker::Unpin
    where
        F: std::marker::Unpin,
        <F as ff::Field>::Elem: std::marker::Unpin,
    {
        value
    }
    fn implements_34<F: dense_la::Kernel>(
        value: dense_la::Echelon<F>,
    ) -> impl std::panic::UnwindSafe
    where
        F: std::panic::UnwindSafe,
        <F as ff::Field>::Elem: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_35<F: dense_la::Kernel>(
        value: dense_la::Echelon<F>,
    ) -> impl std::panic::RefUnwindSafe
    where
        F: std::panic::RefUnwindSafe,
        <F as ff::Field>::Elem: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_36<F: std::clone::Clone + dense_la::Kernel>(
        value: dense_la::Echelon<F>,
    ) -> impl std::clone::Clone {
        value
    }
    fn implements_37<F: std::fmt::Debug + dense_la::Kernel>(
        value: dense_la::Echelon<F>,
    ) -> impl std::fmt::Debug {
        value
    }
}

use ::dense_la::Error as _;
mod dense_la_Error {
    fn variants_38(value: dense_la::Error) {
        match value {
            dense_la::Error::Singular { row: field_row } => {
                let _: usize = field_row;
            }
            dense_la::Error::Inconsistent { index: field_index } => {
                let _: usize = field_index;
            }
            dense_la::Error::Unsupported { 0: field_0 } => {
                let _: dense_la::InstructionSet = field_0;
            }
            dense_la::Error::UnknownInstructionSet { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            dense_la::Error::Cancelled {} => {}
            dense_la::Error::Memory {
                needed: field_needed,
                limit: field_limit,
                ..
            } => {
                let _: u64 = field_needed;
                let _: u64 = field_limit;
            }
            _ => {}
        }
    }
    fn implements_39(value: dense_la::Error) -> impl std::marker::Send {
        value
    }
    fn implements_40(value: dense_la::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_41(value: dense_la::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_42(value: dense_la::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_43(value: dense_la::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_44(value: dense_la::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_45(value: dense_la::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_46(value: dense_la::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_47(value: dense_la::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_48(value: dense_la::Error) -> impl std::error::Error {
        value
    }
    fn implements_49(value: dense_la::Error) -> impl std::fmt::Display {
        value
    }
}

use ::dense_la::Kernel as _;
use ::dense_la::ff as _;
mod dense_la_Kernel {
    fn add_multiple_50<'this, This: dense_la::Kernel>(
        a0: &'this This,
        a1: &mut [<This as ff::Field>::Elem],
        a2: <This as ff::Field>::Elem,
        a3: &[<This as ff::Field>::Elem],
    ) {
        <This as dense_la::Kernel>::add_multiple(a0, a1, a2, a3)
    }
    fn combine_rows_51<'this, This: dense_la::Kernel>(
        a0: &'this This,
        a1: &mut [<This as ff::Field>::Elem],
        a2: &[<This as ff::Field>::Elem],
        a3: dense_la::MatRef<'_, <This as ff::Field>::Elem>,
    ) {
        <This as dense_la::Kernel>::combine_rows(a0, a1, a2, a3)
    }
    fn supertraits_52<This: dense_la::Kernel>(value: This) -> impl Sized + ff::Field {
        value
    }
    struct Outside<T>(T);
    impl<T> dense_la::Kernel for Outside<T> where Self: ff::Field {}
    fn implements_53<const N: usize>(value: ff::FpBig<N>) -> impl dense_la::Kernel {
        value
    }
    fn implements_54<const K: usize>(value: ff::FpExt<K>) -> impl dense_la::Kernel {
        value
    }
    fn implements_55<const N: usize>(value: ff::Gf2k<N>) -> impl dense_la::Kernel {
        value
    }
    fn implements_56(value: ff::Fp32) -> impl dense_la::Kernel {
        value
    }
    fn implements_57(value: ff::Fp64) -> impl dense_la::Kernel {
        value
    }
}

use ::dense_la::InstructionSet as _;
mod dense_la_InstructionSet {
    fn variants_58(value: dense_la::InstructionSet) {
        match value {
            dense_la::InstructionSet::Portable {} => {}
            dense_la::InstructionSet::Avx2 {} => {}
            dense_la::InstructionSet::Avx512 {} => {}
            dense_la::InstructionSet::Avx512Ifma {} => {}
            _ => {}
        }
    }
    fn available_59() -> std::vec::Vec<dense_la::InstructionSet> {
        <dense_la::InstructionSet>::available()
    }
    fn implements_60(value: dense_la::InstructionSet) -> impl std::marker::Send {
        value
    }
    fn implements_61(value: dense_la::InstructionSet) -> impl std::marker::Sync {
        value
    }
    fn implements_62(value: dense_la::InstructionSet) -> impl std::marker::Unpin {
        value
    }
    fn implements_63(value: dense_la::InstructionSet) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_64(value: dense_la::InstructionSet) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_65(value: dense_la::InstructionSet) -> impl std::clone::Clone {
        value
    }
    fn implements_66(value: dense_la::InstructionSet) -> impl std::marker::Copy {
        value
    }
    fn implements_67(value: dense_la::InstructionSet) -> impl std::fmt::Debug {
        value
    }
    fn implements_68(value: dense_la::InstructionSet) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_69(value: dense_la::InstructionSet) -> impl std::cmp::Eq {
        value
    }
    fn implements_70(value: dense_la::InstructionSet) -> impl std::hash::Hash {
        value
    }
    fn implements_71(value: dense_la::InstructionSet) -> impl std::fmt::Display {
        value
    }
    fn implements_72(value: dense_la::InstructionSet) -> impl std::str::FromStr {
        value
    }
    fn Err_73(
        value: *const <dense_la::InstructionSet as std::str::FromStr>::Err,
    ) -> *const dense_la::Error {
        value
    }
}

use ::dense_la::Mat as _;
mod dense_la_Mat {
    fn from_vec_74<T>(a0: usize, a1: usize, a2: std::vec::Vec<T>) -> dense_la::Mat<T> {
        <dense_la::Mat<T>>::from_vec(a0, a1, a2)
    }
    fn from_fn_75<T>(
        a0: usize,
        a1: usize,
        a2: impl std::ops::FnMut(usize, usize) -> T,
    ) -> dense_la::Mat<T> {
        <dense_la::Mat<T>>::from_fn(a0, a1, a2)
    }
    fn rows_76<'this, T>(a0: &'this dense_la::Mat<T>) -> usize {
        <dense_la::Mat<T>>::rows(a0)
    }
    fn cols_77<'this, T>(a0: &'this dense_la::Mat<T>) -> usize {
        <dense_la::Mat<T>>::cols(a0)
    }
    fn row_78<'this, T>(a0: &'this dense_la::Mat<T>, a1: usize) -> &'this [T] {
        <dense_la::Mat<T>>::row(a0, a1)
    }
    fn row_mut_79<'this, T>(a0: &'this mut dense_la::Mat<T>, a1: usize) -> &'this mut [T] {
        <dense_la::Mat<T>>::row_mut(a0, a1)
    }
    fn as_slice_80<'this, T>(a0: &'this dense_la::Mat<T>) -> &'this [T] {
        <dense_la::Mat<T>>::as_slice(a0)
    }
    fn as_mut_slice_81<'this, T>(a0: &'this mut dense_la::Mat<T>) -> &'this mut [T] {
        <dense_la::Mat<T>>::as_mut_slice(a0)
    }
    fn into_vec_82<T>(a0: dense_la::Mat<T>) -> std::vec::Vec<T> {
        <dense_la::Mat<T>>::into_vec(a0)
    }
    fn view_83<'this, T>(a0: &'this dense_la::Mat<T>) -> dense_la::MatRef<'this, T> {
        <dense_la::Mat<T>>::view(a0)
    }
    fn view_mut_84<'this, T>(a0: &'this mut dense_la::Mat<T>) -> dense_la::MatMut<'this, T> {
        <dense_la::Mat<T>>::view_mut(a0)
    }
    fn block_85<'this, T>(
        a0: &'this dense_la::Mat<T>,
        a1: impl std::ops::RangeBounds<usize>,
        a2: impl std::ops::RangeBounds<usize>,
    ) -> dense_la::MatRef<'this, T> {
        <dense_la::Mat<T>>::block(a0, a1, a2)
    }
    fn truncate_rows_86<'this, T>(a0: &'this mut dense_la::Mat<T>, a1: usize) {
        <dense_la::Mat<T>>::truncate_rows(a0, a1)
    }
    fn from_integers_87<T: std::marker::Copy>(
        a0: &impl ff::Field<Elem = T>,
        a1: usize,
        a2: usize,
        a3: impl std::iter::IntoIterator<Item = impl std::convert::Into<i128>>,
    ) -> dense_la::Mat<T> {
        <dense_la::Mat<T>>::from_integers(a0, a1, a2, a3)
    }
    fn zeros_88<T: std::marker::Copy>(
        a0: &impl ff::Field<Elem = T>,
        a1: usize,
        a2: usize,
    ) -> dense_la::Mat<T> {
        <dense_la::Mat<T>>::zeros(a0, a1, a2)
    }
    fn identity_89<T: std::marker::Copy>(
        a0: &impl ff::Field<Elem = T>,
        a1: usize,
    ) -> dense_la::Mat<T> {
        <dense_la::Mat<T>>::identity(a0, a1)
    }
    fn random_90<T: std::marker::Copy>(
        a0: &impl ff::Field<Elem = T>,
        a1: usize,
        a2: usize,
        a3: &mut ff::Sampler,
    ) -> dense_la::Mat<T> {
        <dense_la::Mat<T>>::random(a0, a1, a2, a3)
    }
    fn from_rows_91<T: std::marker::Copy, R: std::convert::AsRef<[T]>>(
        a0: usize,
        a1: impl std::iter::IntoIterator<Item = R>,
    ) -> dense_la::Mat<T> {
        <dense_la::Mat<T>>::from_rows::<R>(a0, a1)
    }
    fn push_rows_92<'this, T: std::marker::Copy, R: std::convert::AsRef<[T]>>(
        a0: &'this mut dense_la::Mat<T>,
        a1: impl std::iter::IntoIterator<Item = R>,
    ) {
        <dense_la::Mat<T>>::push_rows::<R>(a0, a1)
    }
    fn implements_93<T>(value: dense_la::Mat<T>) -> impl std::marker::Send
    where
        T: std::marker::Send,
    {
        value
    }
    fn implements_94<T>(value: dense_la::Mat<T>) -> impl std::marker::Sync
    where
        T: std::marker::Sync,
    {
        value
    }
    fn implements_95<T>(value: dense_la::Mat<T>) -> impl std::marker::Unpin
    where
        T: std::marker::Unpin,
    {
        value
    }
    fn implements_96<T>(value: dense_la::Mat<T>) -> impl std::panic::UnwindSafe
    where
        T: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_97<T>(value: dense_la::Mat<T>) -> impl std::panic::RefUnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_98<T: std::clone::Clone>(value: dense_la::Mat<T>) -> impl std::clone::Clone {
        value
    }
    fn implements_99<T: std::fmt::Debug>(value: dense_la::Mat<T>) -> impl std::fmt::Debug {
        value
    }
    fn implements_100<T: std::cmp::PartialEq>(value: dense_la::Mat<T>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_101<T: std::cmp::Eq>(value: dense_la::Mat<T>) -> impl std::cmp::Eq {
        value
    }
    fn implements_102<T: std::hash::Hash>(value: dense_la::Mat<T>) -> impl std::hash::Hash {
        value
    }
    fn implements_103<T>(value: dense_la::Mat<T>) -> impl std::ops::Index<(usize, usize)> {
        value
    }
    fn Output_104<T>(
        value: *const <dense_la::Mat<T> as std::ops::Index<(usize, usize)>>::Output,
    ) -> *const T {
        value
    }
    fn implements_105<T>(value: dense_la::Mat<T>) -> impl std::ops::IndexMut<(usize, usize)> {
        value
    }
}

use ::dense_la::Packed as _;
mod dense_la_Packed {
    fn new_106<F: dense_la::Kernel>(
        a0: &F,
        a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
        a2: usize,
        a3: &dense_la::Context,
    ) -> dense_la::Packed<F> {
        <dense_la::Packed<F>>::new(a0, a1, a2, a3)
    }
    fn rows_107<'this, F: dense_la::Kernel>(a0: &'this dense_la::Packed<F>) -> usize {
        <dense_la::Packed<F>>::rows(a0)
    }
    fn cols_108<'this, F: dense_la::Kernel>(a0: &'this dense_la::Packed<F>) -> usize {
        <dense_la::Packed<F>>::cols(a0)
    }
    fn product_into_109<'this, F: dense_la::Kernel>(
        a0: &'this dense_la::Packed<F>,
        a1: dense_la::MatMut<'_, <F as ff::Field>::Elem>,
        a2: dense_la::Update,
        a3: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
        a4: &dense_la::Context,
    ) {
        <dense_la::Packed<F>>::product_into(a0, a1, a2, a3, a4)
    }
    fn implements_110<F: dense_la::Kernel>(value: dense_la::Packed<F>) -> impl std::marker::Send {
        value
    }
    fn implements_111<F: dense_la::Kernel>(value: dense_la::Packed<F>) -> impl std::marker::Sync {
        value
    }
    fn implements_112<F: dense_la::Kernel>(value: dense_la::Packed<F>) -> impl std::marker::Unpin
    where
        F: std::marker::Unpin,
    {
        value
    }
    fn implements_113<F: dense_la::Kernel>(value: dense_la::Packed<F>) -> impl std::fmt::Debug {
        value
    }
}

use ::dense_la::product as _;
fn product_114<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a2: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a3: &dense_la::Context,
) -> dense_la::Mat<<F as ff::Field>::Elem> {
    dense_la::product::<F>(a0, a1, a2, a3)
}
use ::dense_la::product_into as _;
fn product_into_115<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::MatMut<'_, <F as ff::Field>::Elem>,
    a2: dense_la::Update,
    a3: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a4: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a5: &dense_la::Context,
) {
    dense_la::product_into::<F>(a0, a1, a2, a3, a4, a5)
}
use ::dense_la::Side as _;
mod dense_la_Side {
    fn variants_116(value: dense_la::Side) {
        match value {
            dense_la::Side::Left {} => {}
            dense_la::Side::Right {} => {}
        }
    }
    fn implements_117(value: dense_la::Side) -> impl std::marker::Send {
        value
    }
    fn implements_118(value: dense_la::Side) -> impl std::marker::Sync {
        value
    }
    fn implements_119(value: dense_la::Side) -> impl std::marker::Unpin {
        value
    }
    fn implements_120(value: dense_la::Side) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_121(value: dense_la::Side) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_122(value: dense_la::Side) -> impl std::clone::Clone {
        value
    }
    fn implements_123(value: dense_la::Side) -> impl std::marker::Copy {
        value
    }
    fn implements_124(value: dense_la::Side) -> impl std::fmt::Debug {
        value
    }
    fn implements_125(value: dense_la::Side) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_126(value: dense_la::Side) -> impl std::cmp::Eq {
        value
    }
}

use ::dense_la::determinant as _;
fn determinant_127<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a2: &dense_la::Context,
) -> <F as ff::Field>::Elem {
    dense_la::determinant::<F>(a0, a1, a2)
}
use ::dense_la::inverse as _;
fn inverse_128<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a2: &dense_la::Context,
) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, dense_la::Error> {
    dense_la::inverse::<F>(a0, a1, a2)
}
use ::dense_la::left_nullspace as _;
fn left_nullspace_129<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a2: &dense_la::Context,
) -> dense_la::Mat<<F as ff::Field>::Elem> {
    dense_la::left_nullspace::<F>(a0, a1, a2)
}
use ::dense_la::right_nullspace as _;
fn right_nullspace_130<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a2: &dense_la::Context,
) -> dense_la::Mat<<F as ff::Field>::Elem> {
    dense_la::right_nullspace::<F>(a0, a1, a2)
}
use ::dense_la::solve as _;
fn solve_131<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::Side,
    a2: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a3: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a4: &dense_la::Context,
) -> std::result::Result<dense_la::Mat<<F as ff::Field>::Elem>, dense_la::Error> {
    dense_la::solve::<F>(a0, a1, a2, a3, a4)
}
use ::dense_la::Triangle as _;
mod dense_la_Triangle {
    fn variants_132(value: dense_la::Triangle) {
        match value {
            dense_la::Triangle::Lower {} => {}
            dense_la::Triangle::Upper {} => {}
        }
    }
    fn implements_133(value: dense_la::Triangle) -> impl std::marker::Send {
        value
    }
    fn implements_134(value: dense_la::Triangle) -> impl std::marker::Sync {
        value
    }
    fn implements_135(value: dense_la::Triangle) -> impl std::marker::Unpin {
        value
    }
    fn implements_136(value: dense_la::Triangle) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_137(value: dense_la::Triangle) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_138(value: dense_la::Triangle) -> impl std::clone::Clone {
        value
    }
    fn implements_139(value: dense_la::Triangle) -> impl std::marker::Copy {
        value
    }
    fn implements_140(value: dense_la::Triangle) -> impl std::fmt::Debug {
        value
    }
    fn implements_141(value: dense_la::Triangle) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_142(value: dense_la::Triangle) -> impl std::cmp::Eq {
        value
    }
}

use ::dense_la::solve_triangular as _;
fn solve_triangular_143<F: dense_la::Kernel>(
    a0: &F,
    a1: dense_la::Side,
    a2: dense_la::Triangle,
    a3: dense_la::MatRef<'_, <F as ff::Field>::Elem>,
    a4: dense_la::MatMut<'_, <F as ff::Field>::Elem>,
    a5: &dense_la::Context,
) -> std::result::Result<(), dense_la::Error> {
    dense_la::solve_triangular::<F>(a0, a1, a2, a3, a4, a5)
}
use ::dense_la::Update as _;
mod dense_la_Update {
    fn variants_144(value: dense_la::Update) {
        match value {
            dense_la::Update::Set {} => {}
            dense_la::Update::Add {} => {}
            dense_la::Update::Sub {} => {}
            _ => {}
        }
    }
    fn implements_145(value: dense_la::Update) -> impl std::marker::Send {
        value
    }
    fn implements_146(value: dense_la::Update) -> impl std::marker::Sync {
        value
    }
    fn implements_147(value: dense_la::Update) -> impl std::marker::Unpin {
        value
    }
    fn implements_148(value: dense_la::Update) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_149(value: dense_la::Update) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_150(value: dense_la::Update) -> impl std::clone::Clone {
        value
    }
    fn implements_151(value: dense_la::Update) -> impl std::marker::Copy {
        value
    }
    fn implements_152(value: dense_la::Update) -> impl std::fmt::Debug {
        value
    }
    fn implements_153(value: dense_la::Update) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_154(value: dense_la::Update) -> impl std::cmp::Eq {
        value
    }
}

use ::dense_la::axpy as _;
fn axpy_155<F: dense_la::Kernel>(
    a0: &F,
    a1: &mut [<F as ff::Field>::Elem],
    a2: <F as ff::Field>::Elem,
    a3: &[<F as ff::Field>::Elem],
    a4: &dense_la::Context,
) {
    dense_la::axpy::<F>(a0, a1, a2, a3, a4)
}
use ::dense_la::dot as _;
fn dot_156<F: dense_la::Kernel>(
    a0: &F,
    a1: &[<F as ff::Field>::Elem],
    a2: &[<F as ff::Field>::Elem],
    a3: &dense_la::Context,
) -> <F as ff::Field>::Elem {
    dense_la::dot::<F>(a0, a1, a2, a3)
}
use ::dense_la::scale as _;
fn scale_157<F: dense_la::Kernel>(
    a0: &F,
    a1: &mut [<F as ff::Field>::Elem],
    a2: <F as ff::Field>::Elem,
    a3: &dense_la::Context,
) {
    dense_la::scale::<F>(a0, a1, a2, a3)
}
use ::dense_la::update as _;
fn update_158<F: dense_la::Kernel>(
    a0: &F,
    a1: &mut [<F as ff::Field>::Elem],
    a2: dense_la::Update,
    a3: &[<F as ff::Field>::Elem],
    a4: &dense_la::Context,
) {
    dense_la::update::<F>(a0, a1, a2, a3, a4)
}
use ::dense_la::MatMut as _;
mod dense_la_MatMut {
    fn from_slice_159<'a, T>(a0: usize, a1: usize, a2: &'a mut [T]) -> dense_la::MatMut<'a, T> {
        <dense_la::MatMut<'a, T>>::from_slice(a0, a1, a2)
    }
    fn rows_160<'a, 'this, T>(a0: &'this dense_la::MatMut<'a, T>) -> usize {
        <dense_la::MatMut<'a, T>>::rows(a0)
    }
    fn cols_161<'a, 'this, T>(a0: &'this dense_la::MatMut<'a, T>) -> usize {
        <dense_la::MatMut<'a, T>>::cols(a0)
    }
    fn view_162<'a, 'this, T>(a0: &'this dense_la::MatMut<'a, T>) -> dense_la::MatRef<'this, T> {
        <dense_la::MatMut<'a, T>>::view(a0)
    }
    fn view_mut_163<'a, 'this, T>(
        a0: &'this mut dense_la::MatMut<'a, T>,
    ) -> dense_la::MatMut<'this, T> {
        <dense_la::MatMut<'a, T>>::view_mut(a0)
    }
    fn row_mut_164<'a, 'this, T>(
        a0: &'this mut dense_la::MatMut<'a, T>,
        a1: usize,
    ) -> &'this mut [T] {
        <dense_la::MatMut<'a, T>>::row_mut(a0, a1)
    }
    fn into_rows_165<'a, T>(
        a0: dense_la::MatMut<'a, T>,
    ) -> impl std::iter::ExactSizeIterator<Item = &'a mut [T]> {
        <dense_la::MatMut<'a, T>>::into_rows(a0)
    }
    fn block_mut_166<'a, 'this, T>(
        a0: &'this mut dense_la::MatMut<'a, T>,
        a1: impl std::ops::RangeBounds<usize>,
        a2: impl std::ops::RangeBounds<usize>,
    ) -> dense_la::MatMut<'this, T> {
        <dense_la::MatMut<'a, T>>::block_mut(a0, a1, a2)
    }
    fn split_rows_167<'a, T>(
        a0: dense_la::MatMut<'a, T>,
        a1: usize,
    ) -> (dense_la::MatMut<'a, T>, dense_la::MatMut<'a, T>) {
        <dense_la::MatMut<'a, T>>::split_rows(a0, a1)
    }
    fn split_cols_168<'a, T>(
        a0: dense_la::MatMut<'a, T>,
        a1: usize,
    ) -> (dense_la::MatMut<'a, T>, dense_la::MatMut<'a, T>) {
        <dense_la::MatMut<'a, T>>::split_cols(a0, a1)
    }
    fn row_bands_169<'a, T>(
        a0: dense_la::MatMut<'a, T>,
        a1: usize,
    ) -> impl std::iter::Iterator<Item = (usize, dense_la::MatMut<'a, T>)> {
        <dense_la::MatMut<'a, T>>::row_bands(a0, a1)
    }
    fn col_bands_170<'a, T>(
        a0: dense_la::MatMut<'a, T>,
        a1: usize,
    ) -> impl std::iter::Iterator<Item = (usize, dense_la::MatMut<'a, T>)> {
        <dense_la::MatMut<'a, T>>::col_bands(a0, a1)
    }
    fn fill_171<'this, T: std::marker::Copy>(a0: &'this mut dense_la::MatMut<'_, T>, a1: T) {
        <dense_la::MatMut<'_, T>>::fill(a0, a1)
    }
    fn copy_from_172<'this, T: std::marker::Copy>(
        a0: &'this mut dense_la::MatMut<'_, T>,
        a1: dense_la::MatRef<'_, T>,
    ) {
        <dense_la::MatMut<'_, T>>::copy_from(a0, a1)
    }
    fn implements_173<'a, T>(value: dense_la::MatMut<'a, T>) -> impl std::marker::Send
    where
        T: std::marker::Send + std::marker::Sync,
    {
        value
    }
    fn implements_174<'a, T>(value: dense_la::MatMut<'a, T>) -> impl std::marker::Sync
    where
        T: std::marker::Sync,
    {
        value
    }
    fn implements_175<'a, T>(value: dense_la::MatMut<'a, T>) -> impl std::marker::Unpin {
        value
    }
    fn implements_176<'a, T>(value: dense_la::MatMut<'a, T>) -> impl std::panic::RefUnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_177<T: std::fmt::Debug>(value: dense_la::MatMut<'_, T>) -> impl std::fmt::Debug {
        value
    }
}

use ::dense_la::MatRef as _;
mod dense_la_MatRef {
    fn to_mat_178<T: std::marker::Copy>(a0: dense_la::MatRef<'_, T>) -> dense_la::Mat<T> {
        <dense_la::MatRef<'_, T>>::to_mat(a0)
    }
    fn select_rows_179<T: std::marker::Copy>(
        a0: dense_la::MatRef<'_, T>,
        a1: impl std::iter::IntoIterator<Item = usize>,
    ) -> dense_la::Mat<T> {
        <dense_la::MatRef<'_, T>>::select_rows(a0, a1)
    }
    fn select_cols_180<T: std::marker::Copy>(
        a0: dense_la::MatRef<'_, T>,
        a1: impl std::iter::IntoIterator<Item = usize>,
    ) -> dense_la::Mat<T> {
        <dense_la::MatRef<'_, T>>::select_cols(a0, a1)
    }
    fn transposed_181<T: std::marker::Copy>(a0: dense_la::MatRef<'_, T>) -> dense_la::Mat<T> {
        <dense_la::MatRef<'_, T>>::transposed(a0)
    }
    fn from_slice_182<'a, T>(a0: usize, a1: usize, a2: &'a [T]) -> dense_la::MatRef<'a, T> {
        <dense_la::MatRef<'a, T>>::from_slice(a0, a1, a2)
    }
    fn rows_183<'a, T>(a0: dense_la::MatRef<'a, T>) -> usize {
        <dense_la::MatRef<'a, T>>::rows(a0)
    }
    fn cols_184<'a, T>(a0: dense_la::MatRef<'a, T>) -> usize {
        <dense_la::MatRef<'a, T>>::cols(a0)
    }
    fn row_185<'a, T>(a0: dense_la::MatRef<'a, T>, a1: usize) -> &'a [T] {
        <dense_la::MatRef<'a, T>>::row(a0, a1)
    }
    fn iter_rows_186<'a, T>(
        a0: dense_la::MatRef<'a, T>,
    ) -> impl std::iter::ExactSizeIterator<Item = &'a [T]> + std::iter::DoubleEndedIterator {
        <dense_la::MatRef<'a, T>>::iter_rows(a0)
    }
    fn block_187<'a, T>(
        a0: dense_la::MatRef<'a, T>,
        a1: impl std::ops::RangeBounds<usize>,
        a2: impl std::ops::RangeBounds<usize>,
    ) -> dense_la::MatRef<'a, T> {
        <dense_la::MatRef<'a, T>>::block(a0, a1, a2)
    }
    fn implements_188<'a, T>(value: dense_la::MatRef<'a, T>) -> impl std::marker::Unpin {
        value
    }
    fn implements_189<'a, T>(value: dense_la::MatRef<'a, T>) -> impl std::panic::UnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_190<'a, T>(value: dense_la::MatRef<'a, T>) -> impl std::panic::RefUnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_191<T: std::marker::Send + std::marker::Sync>(
        value: dense_la::MatRef<'_, T>,
    ) -> impl std::marker::Send {
        value
    }
    fn implements_192<T: std::marker::Sync>(
        value: dense_la::MatRef<'_, T>,
    ) -> impl std::marker::Sync {
        value
    }
    fn implements_193<T>(value: dense_la::MatRef<'_, T>) -> impl std::marker::Copy {
        value
    }
    fn implements_194<T>(value: dense_la::MatRef<'_, T>) -> impl std::clone::Clone {
        value
    }
    fn implements_195<T: std::fmt::Debug>(value: dense_la::MatRef<'_, T>) -> impl std::fmt::Debug {
        value
    }
}
