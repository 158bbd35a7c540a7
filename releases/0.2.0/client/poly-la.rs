//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::poly_la as _;
use ::poly_la::Modulus as _;
use ::poly_la::dense_la as _;
mod poly_la_Modulus {
    fn polynomial_1<'this, T>(a0: &'this poly_la::Modulus<T>) -> &'this poly_la::Poly<T> {
        <poly_la::Modulus<T>>::polynomial(a0)
    }
    fn degree_2<'this, T>(a0: &'this poly_la::Modulus<T>) -> usize {
        <poly_la::Modulus<T>>::degree(a0)
    }
    fn implements_3<T>(value: poly_la::Modulus<T>) -> impl std::marker::Send
    where
        T: std::marker::Send,
    {
        value
    }
    fn implements_4<T>(value: poly_la::Modulus<T>) -> impl std::marker::Sync
    where
        T: std::marker::Sync,
    {
        value
    }
    fn implements_5<T>(value: poly_la::Modulus<T>) -> impl std::marker::Unpin
    where
        T: std::marker::Unpin,
    {
        value
    }
    fn implements_6<T>(value: poly_la::Modulus<T>) -> impl std::panic::UnwindSafe
    where
        T: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_7<T>(value: poly_la::Modulus<T>) -> impl std::panic::RefUnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_8<T: std::clone::Clone>(value: poly_la::Modulus<T>) -> impl std::clone::Clone {
        value
    }
    fn implements_9<T: std::fmt::Debug>(value: poly_la::Modulus<T>) -> impl std::fmt::Debug {
        value
    }
}

use ::poly_la::Hermite as _;
mod poly_la_Hermite {
    fn new_10<'a, F: dense_la::Kernel>(
        a0: &'a poly_la::PolyRing<F>,
        a1: &'a poly_la::Modulus<<F as ff::Field>::Elem>,
        a2: usize,
    ) -> poly_la::Hermite<'a, F> {
        <poly_la::Hermite<'a, F>>::new(a0, a1, a2)
    }
    fn insert_11<'a, 'this, F: dense_la::Kernel>(
        a0: &'this mut poly_la::Hermite<'a, F>,
        a1: std::vec::Vec<poly_la::Poly<<F as ff::Field>::Elem>>,
    ) -> std::vec::Vec<poly_la::Poly<<F as ff::Field>::Elem>> {
        <poly_la::Hermite<'a, F>>::insert(a0, a1)
    }
    fn implements_12<'a, F: dense_la::Kernel>(
        value: poly_la::Hermite<'a, F>,
    ) -> impl std::marker::Send {
        value
    }
    fn implements_13<'a, F: dense_la::Kernel>(
        value: poly_la::Hermite<'a, F>,
    ) -> impl std::marker::Sync {
        value
    }
    fn implements_14<'a, F: dense_la::Kernel>(
        value: poly_la::Hermite<'a, F>,
    ) -> impl std::marker::Unpin
    where
        <F as ff::Field>::Elem: std::marker::Unpin,
    {
        value
    }
    fn implements_15<'a, F: std::fmt::Debug + dense_la::Kernel>(
        value: poly_la::Hermite<'a, F>,
    ) -> impl std::fmt::Debug
    where
        <F as ff::Field>::Elem: std::fmt::Debug,
    {
        value
    }
}

use ::poly_la::Poly as _;
mod poly_la_Poly {
    fn degree_16<'this, T>(a0: &'this poly_la::Poly<T>) -> std::option::Option<usize> {
        <poly_la::Poly<T>>::degree(a0)
    }
    fn into_vec_17<T>(a0: poly_la::Poly<T>) -> std::vec::Vec<T> {
        <poly_la::Poly<T>>::into_vec(a0)
    }
    fn implements_18<T>(value: poly_la::Poly<T>) -> impl std::marker::Send
    where
        T: std::marker::Send,
    {
        value
    }
    fn implements_19<T>(value: poly_la::Poly<T>) -> impl std::marker::Sync
    where
        T: std::marker::Sync,
    {
        value
    }
    fn implements_20<T>(value: poly_la::Poly<T>) -> impl std::marker::Unpin
    where
        T: std::marker::Unpin,
    {
        value
    }
    fn implements_21<T>(value: poly_la::Poly<T>) -> impl std::panic::UnwindSafe
    where
        T: std::panic::UnwindSafe,
    {
        value
    }
    fn implements_22<T>(value: poly_la::Poly<T>) -> impl std::panic::RefUnwindSafe
    where
        T: std::panic::RefUnwindSafe,
    {
        value
    }
    fn implements_23<T: std::clone::Clone>(value: poly_la::Poly<T>) -> impl std::clone::Clone {
        value
    }
    fn implements_24<T: std::fmt::Debug>(value: poly_la::Poly<T>) -> impl std::fmt::Debug {
        value
    }
    fn implements_25<T: std::cmp::PartialEq>(value: poly_la::Poly<T>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_26<T: std::cmp::Eq>(value: poly_la::Poly<T>) -> impl std::cmp::Eq {
        value
    }
    fn implements_27<T: std::hash::Hash>(value: poly_la::Poly<T>) -> impl std::hash::Hash {
        value
    }
    fn implements_28<T>(value: poly_la::Poly<T>) -> impl std::default::Default {
        value
    }
    fn implements_29<T>(value: poly_la::Poly<T>) -> impl std::ops::Deref {
        value
    }
    fn Target_30<T>(value: *const <poly_la::Poly<T> as std::ops::Deref>::Target) -> *const [T] {
        value
    }
}

use ::poly_la::PolyMat as _;
mod poly_la_PolyMat {
    fn same_type_31<T>(value: poly_la::PolyMat<T>) -> dense_la::Mat<poly_la::Poly<T>> {
        value
    }
}

use ::poly_la::PolyRing as _;
mod poly_la_PolyRing {
    fn approximant_basis_32<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::PolyMat<<F as ff::Field>::Elem>,
        a2: usize,
        a3: &[i64],
    ) -> std::result::Result<poly_la::PolyMat<<F as ff::Field>::Elem>, dense_la::Error> {
        <poly_la::PolyRing<F>>::approximant_basis(a0, a1, a2, a3)
    }
    fn inverse_series_33<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &[<F as ff::Field>::Elem],
        a2: usize,
    ) -> std::option::Option<std::vec::Vec<<F as ff::Field>::Elem>> {
        <poly_la::PolyRing<F>>::inverse_series(a0, a1, a2)
    }
    fn div_rem_34<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> (
        poly_la::Poly<<F as ff::Field>::Elem>,
        poly_la::Poly<<F as ff::Field>::Elem>,
    ) {
        <poly_la::PolyRing<F>>::div_rem(a0, a1, a2)
    }
    fn modulus_35<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> poly_la::Modulus<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::modulus(a0, a1)
    }
    fn rem_36<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Modulus<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::rem(a0, a1, a2)
    }
    fn mul_mod_37<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Poly<<F as ff::Field>::Elem>,
        a3: &poly_la::Modulus<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::mul_mod(a0, a1, a2, a3)
    }
    fn expand_38<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Modulus<<F as ff::Field>::Elem>,
        a3: usize,
    ) -> std::vec::Vec<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::expand(a0, a1, a2, a3)
    }
    fn numerator_39<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &[<F as ff::Field>::Elem],
        a2: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::numerator(a0, a1, a2)
    }
    fn gcd_40<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::gcd(a0, a1, a2)
    }
    fn minimal_polynomial_41<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &[<F as ff::Field>::Elem],
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::minimal_polynomial(a0, a1)
    }
    fn kernel_basis_42<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::PolyMat<<F as ff::Field>::Elem>,
        a2: &[i64],
    ) -> std::result::Result<poly_la::PolyMat<<F as ff::Field>::Elem>, dense_la::Error> {
        <poly_la::PolyRing<F>>::kernel_basis(a0, a1, a2)
    }
    fn mul_43<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::mul(a0, a1, a2)
    }
    fn mul_window_44<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &[<F as ff::Field>::Elem],
        a2: &[<F as ff::Field>::Elem],
        a3: std::ops::Range<usize>,
    ) -> std::vec::Vec<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::mul_window(a0, a1, a2, a3)
    }
    fn product_45<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::PolyMat<<F as ff::Field>::Elem>,
        a2: &poly_la::PolyMat<<F as ff::Field>::Elem>,
    ) -> poly_la::PolyMat<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::product(a0, a1, a2)
    }
    fn new_46<F: dense_la::Kernel>(a0: &F, a1: &dense_la::Context) -> poly_la::PolyRing<F> {
        <poly_la::PolyRing<F>>::new(a0, a1)
    }
    fn field_47<'this, F: dense_la::Kernel>(a0: &'this poly_la::PolyRing<F>) -> &'this F {
        <poly_la::PolyRing<F>>::field(a0)
    }
    fn context_48<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
    ) -> &'this dense_la::Context {
        <poly_la::PolyRing<F>>::context(a0)
    }
    fn poly_49<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: std::vec::Vec<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::poly(a0, a1)
    }
    fn monomial_50<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: usize,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::monomial(a0, a1)
    }
    fn add_51<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::add(a0, a1, a2)
    }
    fn sub_52<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::sub(a0, a1, a2)
    }
    fn scale_53<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
        a2: <F as ff::Field>::Elem,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::scale(a0, a1, a2)
    }
    fn monic_54<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> poly_la::Poly<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::monic(a0, a1)
    }
    fn roots_55<'this, F: dense_la::Kernel>(
        a0: &'this poly_la::PolyRing<F>,
        a1: &poly_la::Poly<<F as ff::Field>::Elem>,
    ) -> std::vec::Vec<<F as ff::Field>::Elem> {
        <poly_la::PolyRing<F>>::roots(a0, a1)
    }
    fn implements_56<F: dense_la::Kernel>(value: poly_la::PolyRing<F>) -> impl std::marker::Send {
        value
    }
    fn implements_57<F: dense_la::Kernel>(value: poly_la::PolyRing<F>) -> impl std::marker::Sync {
        value
    }
    fn implements_58<F: dense_la::Kernel>(value: poly_la::PolyRing<F>) -> impl std::marker::Unpin
    where
        F: std::marker::Unpin,
    {
        value
    }
    fn implements_59<F: std::clone::Clone + dense_la::Kernel>(
        value: poly_la::PolyRing<F>,
    ) -> impl std::clone::Clone {
        value
    }
    fn implements_60<F: dense_la::Kernel>(value: poly_la::PolyRing<F>) -> impl std::fmt::Debug {
        value
    }
}
