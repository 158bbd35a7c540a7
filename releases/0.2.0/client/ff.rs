//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::ff as _;
use ::ff::FpBig as _;
mod ff_FpBig {
    fn new_1<const N: usize>(a0: &ff::Natural) -> std::result::Result<ff::FpBig<N>, ff::Error> {
        <ff::FpBig<N>>::new(a0)
    }
    fn implements_2<const N: usize>(value: ff::FpBig<N>) -> impl std::marker::Send {
        value
    }
    fn implements_3<const N: usize>(value: ff::FpBig<N>) -> impl std::marker::Sync {
        value
    }
    fn implements_4<const N: usize>(value: ff::FpBig<N>) -> impl std::marker::Unpin {
        value
    }
    fn implements_5<const N: usize>(value: ff::FpBig<N>) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_6<const N: usize>(value: ff::FpBig<N>) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_7<const N: usize>(value: ff::FpBig<N>) -> impl std::clone::Clone {
        value
    }
    fn implements_8<const N: usize>(value: ff::FpBig<N>) -> impl std::fmt::Debug {
        value
    }
    fn implements_9<const N: usize>(value: ff::FpBig<N>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_10<const N: usize>(value: ff::FpBig<N>) -> impl std::cmp::Eq {
        value
    }
    fn implements_11<const N: usize>(value: ff::FpBig<N>) -> impl ff::Field {
        value
    }
    fn Elem_12<const N: usize>(value: *const <ff::FpBig<N> as ff::Field>::Elem) -> *const [u64; N] {
        value
    }
}

use ::ff::Gf2k as _;
mod ff_Gf2k {
    fn new_13<const N: usize>(a0: &[usize]) -> std::result::Result<ff::Gf2k<N>, ff::Error> {
        <ff::Gf2k<N>>::new(a0)
    }
    fn implements_14<const N: usize>(value: ff::Gf2k<N>) -> impl std::marker::Send {
        value
    }
    fn implements_15<const N: usize>(value: ff::Gf2k<N>) -> impl std::marker::Sync {
        value
    }
    fn implements_16<const N: usize>(value: ff::Gf2k<N>) -> impl std::marker::Unpin {
        value
    }
    fn implements_17<const N: usize>(value: ff::Gf2k<N>) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_18<const N: usize>(value: ff::Gf2k<N>) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_19<const N: usize>(value: ff::Gf2k<N>) -> impl std::clone::Clone {
        value
    }
    fn implements_20<const N: usize>(value: ff::Gf2k<N>) -> impl std::fmt::Debug {
        value
    }
    fn implements_21<const N: usize>(value: ff::Gf2k<N>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_22<const N: usize>(value: ff::Gf2k<N>) -> impl std::cmp::Eq {
        value
    }
    fn implements_23<const N: usize>(value: ff::Gf2k<N>) -> impl ff::Field {
        value
    }
    fn Elem_24<const N: usize>(value: *const <ff::Gf2k<N> as ff::Field>::Elem) -> *const [u64; N] {
        value
    }
}

use ::ff::Error as _;
mod ff_Error {
    fn variants_25(value: ff::Error) {
        match value {
            ff::Error::NotPrime { 0: field_0 } => {
                let _: ff::Natural = field_0;
            }
            ff::Error::ModulusTooLarge {
                bits: field_bits,
                limit: field_limit,
            } => {
                let _: usize = field_bits;
                let _: usize = field_limit;
            }
            ff::Error::EvenModulus {} => {}
            ff::Error::Degree {
                degree: field_degree,
                limit: field_limit,
            } => {
                let _: usize = field_degree;
                let _: usize = field_limit;
            }
            ff::Error::Reducible {
                factor_degree: field_factor_degree,
            } => {
                let _: usize = field_factor_degree;
            }
            ff::Error::NotANumber { 0: field_0 } => {
                let _: std::string::String = field_0;
            }
            _ => {}
        }
    }
    fn implements_26(value: ff::Error) -> impl std::marker::Send {
        value
    }
    fn implements_27(value: ff::Error) -> impl std::marker::Sync {
        value
    }
    fn implements_28(value: ff::Error) -> impl std::marker::Unpin {
        value
    }
    fn implements_29(value: ff::Error) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_30(value: ff::Error) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_31(value: ff::Error) -> impl std::clone::Clone {
        value
    }
    fn implements_32(value: ff::Error) -> impl std::fmt::Debug {
        value
    }
    fn implements_33(value: ff::Error) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_34(value: ff::Error) -> impl std::cmp::Eq {
        value
    }
    fn implements_35(value: ff::Error) -> impl std::error::Error {
        value
    }
    fn implements_36(value: ff::Error) -> impl std::fmt::Display {
        value
    }
}

use ::ff::FpExt as _;
mod ff_FpExt {
    fn new_37<const K: usize>(
        a0: ff::Fp64,
        a1: &[u64],
    ) -> std::result::Result<ff::FpExt<K>, ff::Error> {
        <ff::FpExt<K>>::new(a0, a1)
    }
    fn base_38<'this, const K: usize>(a0: &'this ff::FpExt<K>) -> &'this ff::Fp64 {
        <ff::FpExt<K>>::base(a0)
    }
    fn implements_39<const K: usize>(value: ff::FpExt<K>) -> impl std::marker::Send {
        value
    }
    fn implements_40<const K: usize>(value: ff::FpExt<K>) -> impl std::marker::Sync {
        value
    }
    fn implements_41<const K: usize>(value: ff::FpExt<K>) -> impl std::marker::Unpin {
        value
    }
    fn implements_42<const K: usize>(value: ff::FpExt<K>) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_43<const K: usize>(value: ff::FpExt<K>) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_44<const K: usize>(value: ff::FpExt<K>) -> impl std::clone::Clone {
        value
    }
    fn implements_45<const K: usize>(value: ff::FpExt<K>) -> impl std::fmt::Debug {
        value
    }
    fn implements_46<const K: usize>(value: ff::FpExt<K>) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_47<const K: usize>(value: ff::FpExt<K>) -> impl std::cmp::Eq {
        value
    }
    fn implements_48<const K: usize>(value: ff::FpExt<K>) -> impl ff::Field {
        value
    }
    fn Elem_49<const K: usize>(value: *const <ff::FpExt<K> as ff::Field>::Elem) -> *const [u64; K] {
        value
    }
}

use ::ff::Field as _;
mod ff_Field {
    fn Elem_50<This: ff::Field>(
        value: <This as ff::Field>::Elem,
    ) -> impl Sized
    + std::marker::Copy
    + std::cmp::Eq
    + std::hash::Hash
    + std::fmt::Debug
    + std::marker::Send
    + std::marker::Sync
    + 'static {
        value
    }
    fn zero_51<'this, This: ff::Field>(a0: &'this This) -> <This as ff::Field>::Elem {
        <This as ff::Field>::zero(a0)
    }
    fn one_52<'this, This: ff::Field>(a0: &'this This) -> <This as ff::Field>::Elem {
        <This as ff::Field>::one(a0)
    }
    fn add_53<'this, This: ff::Field>(
        a0: &'this This,
        a1: <This as ff::Field>::Elem,
        a2: <This as ff::Field>::Elem,
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::add(a0, a1, a2)
    }
    fn sub_54<'this, This: ff::Field>(
        a0: &'this This,
        a1: <This as ff::Field>::Elem,
        a2: <This as ff::Field>::Elem,
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::sub(a0, a1, a2)
    }
    fn mul_55<'this, This: ff::Field>(
        a0: &'this This,
        a1: <This as ff::Field>::Elem,
        a2: <This as ff::Field>::Elem,
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::mul(a0, a1, a2)
    }
    fn inv_56<'this, This: ff::Field>(
        a0: &'this This,
        a1: <This as ff::Field>::Elem,
    ) -> std::option::Option<<This as ff::Field>::Elem> {
        <This as ff::Field>::inv(a0, a1)
    }
    fn characteristic_57<'this, This: ff::Field>(a0: &'this This) -> ff::Natural {
        <This as ff::Field>::characteristic(a0)
    }
    fn coordinate_58<'this, This: ff::Field>(
        a0: &'this This,
        a1: <This as ff::Field>::Elem,
        a2: usize,
    ) -> ff::Natural {
        <This as ff::Field>::coordinate(a0, a1, a2)
    }
    fn degree_59<'this, This: ff::Field>(a0: &'this This) -> usize {
        <This as ff::Field>::degree(a0)
    }
    fn generator_60<'this, This: ff::Field>(a0: &'this This) -> <This as ff::Field>::Elem {
        <This as ff::Field>::generator(a0)
    }
    fn neg_61<'this, This: ff::Field>(
        a0: &'this This,
        a1: <This as ff::Field>::Elem,
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::neg(a0, a1)
    }
    fn is_zero_62<'this, This: ff::Field>(a0: &'this This, a1: <This as ff::Field>::Elem) -> bool {
        <This as ff::Field>::is_zero(a0, a1)
    }
    fn integer_63<'this, This: ff::Field>(a0: &'this This, a1: u64) -> <This as ff::Field>::Elem {
        <This as ff::Field>::integer(a0, a1)
    }
    fn natural_64<'this, This: ff::Field>(
        a0: &'this This,
        a1: &ff::Natural,
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::natural(a0, a1)
    }
    fn pow_65<'this, This: ff::Field>(
        a0: &'this This,
        a1: <This as ff::Field>::Elem,
        a2: &ff::Natural,
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::pow(a0, a1, a2)
    }
    fn size_66<'this, This: ff::Field>(a0: &'this This) -> ff::Natural {
        <This as ff::Field>::size(a0)
    }
    fn nth_67<'this, This: ff::Field>(a0: &'this This, a1: u64) -> <This as ff::Field>::Elem {
        <This as ff::Field>::nth(a0, a1)
    }
    fn random_68<'this, This: ff::Field>(
        a0: &'this This,
        a1: &mut ff::Sampler,
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::random(a0, a1)
    }
    fn sum_of_products_69<'this, This: ff::Field>(
        a0: &'this This,
        a1: &[<This as ff::Field>::Elem],
        a2: &[<This as ff::Field>::Elem],
    ) -> <This as ff::Field>::Elem {
        <This as ff::Field>::sum_of_products(a0, a1, a2)
    }
    fn supertraits_70<This: ff::Field>(
        value: This,
    ) -> impl Sized + std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync + 'static
    {
        value
    }
    struct Outside<T>(T);
    impl<T> ff::Field for Outside<T>
    where
        Self: std::clone::Clone + std::fmt::Debug + std::marker::Send + std::marker::Sync + 'static,
    {
        type Elem = u64;
        fn zero(self: &Self) -> <Self as ff::Field>::Elem {
            unreachable!()
        }
        fn one(self: &Self) -> <Self as ff::Field>::Elem {
            unreachable!()
        }
        fn add(
            self: &Self,
            a: <Self as ff::Field>::Elem,
            b: <Self as ff::Field>::Elem,
        ) -> <Self as ff::Field>::Elem {
            unreachable!()
        }
        fn sub(
            self: &Self,
            a: <Self as ff::Field>::Elem,
            b: <Self as ff::Field>::Elem,
        ) -> <Self as ff::Field>::Elem {
            unreachable!()
        }
        fn mul(
            self: &Self,
            a: <Self as ff::Field>::Elem,
            b: <Self as ff::Field>::Elem,
        ) -> <Self as ff::Field>::Elem {
            unreachable!()
        }
        fn inv(
            self: &Self,
            a: <Self as ff::Field>::Elem,
        ) -> std::option::Option<<Self as ff::Field>::Elem> {
            unreachable!()
        }
        fn characteristic(self: &Self) -> ff::Natural {
            unreachable!()
        }
        fn coordinate(self: &Self, a: <Self as ff::Field>::Elem, index: usize) -> ff::Natural {
            unreachable!()
        }
    }
    fn implements_71<const N: usize>(value: ff::FpBig<N>) -> impl ff::Field {
        value
    }
    fn Elem_72<const N: usize>(value: *const <ff::FpBig<N> as ff::Field>::Elem) -> *const [u64; N] {
        value
    }
    fn implements_73<const N: usize>(value: ff::Gf2k<N>) -> impl ff::Field {
        value
    }
    fn Elem_74<const N: usize>(value: *const <ff::Gf2k<N> as ff::Field>::Elem) -> *const [u64; N] {
        value
    }
    fn implements_75<const K: usize>(value: ff::FpExt<K>) -> impl ff::Field {
        value
    }
    fn Elem_76<const K: usize>(value: *const <ff::FpExt<K> as ff::Field>::Elem) -> *const [u64; K] {
        value
    }
    fn implements_77(value: ff::Fp32) -> impl ff::Field {
        value
    }
    fn Elem_78(value: *const <ff::Fp32 as ff::Field>::Elem) -> *const u32 {
        value
    }
    fn implements_79(value: ff::Fp64) -> impl ff::Field {
        value
    }
    fn Elem_80(value: *const <ff::Fp64 as ff::Field>::Elem) -> *const u64 {
        value
    }
}

use ::ff::Natural as _;
mod ff_Natural {
    fn from_limbs_81(a0: &[u64]) -> ff::Natural {
        <ff::Natural>::from_limbs(a0)
    }
    fn from_le_bytes_82(a0: &[u8]) -> ff::Natural {
        <ff::Natural>::from_le_bytes(a0)
    }
    fn to_le_bytes_83<'this>(a0: &'this ff::Natural) -> std::vec::Vec<u8> {
        <ff::Natural>::to_le_bytes(a0)
    }
    fn to_u64_84<'this>(a0: &'this ff::Natural) -> std::option::Option<u64> {
        <ff::Natural>::to_u64(a0)
    }
    fn bits_85<'this>(a0: &'this ff::Natural) -> usize {
        <ff::Natural>::bits(a0)
    }
    fn bit_86<'this>(a0: &'this ff::Natural, a1: usize) -> bool {
        <ff::Natural>::bit(a0, a1)
    }
    fn implements_87(value: ff::Natural) -> impl std::marker::Send {
        value
    }
    fn implements_88(value: ff::Natural) -> impl std::marker::Sync {
        value
    }
    fn implements_89(value: ff::Natural) -> impl std::marker::Unpin {
        value
    }
    fn implements_90(value: ff::Natural) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_91(value: ff::Natural) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_92(value: ff::Natural) -> impl std::clone::Clone {
        value
    }
    fn implements_93(value: ff::Natural) -> impl std::default::Default {
        value
    }
    fn implements_94(value: ff::Natural) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_95(value: ff::Natural) -> impl std::cmp::Eq {
        value
    }
    fn implements_96(value: ff::Natural) -> impl std::cmp::PartialOrd {
        value
    }
    fn implements_97(value: ff::Natural) -> impl std::cmp::Ord {
        value
    }
    fn implements_98(value: ff::Natural) -> impl std::hash::Hash {
        value
    }
    fn implements_99(value: ff::Natural) -> impl std::convert::From<u64> {
        value
    }
    fn implements_100(value: ff::Natural) -> impl std::str::FromStr {
        value
    }
    fn Err_101(value: *const <ff::Natural as std::str::FromStr>::Err) -> *const ff::Error {
        value
    }
    fn implements_102(value: ff::Natural) -> impl std::fmt::Display {
        value
    }
    fn implements_103(value: ff::Natural) -> impl std::fmt::Debug {
        value
    }
}

use ::ff::Sampler as _;
mod ff_Sampler {
    fn new_104(a0: u64) -> ff::Sampler {
        <ff::Sampler>::new(a0)
    }
    fn word_105<'this>(a0: &'this mut ff::Sampler) -> u64 {
        <ff::Sampler>::word(a0)
    }
    fn below_106<'this>(a0: &'this mut ff::Sampler, a1: u64) -> u64 {
        <ff::Sampler>::below(a0, a1)
    }
    fn implements_107(value: ff::Sampler) -> impl std::marker::Send {
        value
    }
    fn implements_108(value: ff::Sampler) -> impl std::marker::Sync {
        value
    }
    fn implements_109(value: ff::Sampler) -> impl std::marker::Unpin {
        value
    }
    fn implements_110(value: ff::Sampler) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_111(value: ff::Sampler) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_112(value: ff::Sampler) -> impl std::clone::Clone {
        value
    }
    fn implements_113(value: ff::Sampler) -> impl std::fmt::Debug {
        value
    }
}

use ::ff::Fp32 as _;
mod ff_Fp32 {
    fn new_114(a0: u32) -> std::result::Result<ff::Fp32, ff::Error> {
        <ff::Fp32>::new(a0)
    }
    fn modulus_115<'this>(a0: &'this ff::Fp32) -> u32 {
        <ff::Fp32>::modulus(a0)
    }
    fn reduce_116<'this>(a0: &'this ff::Fp32, a1: u128) -> u32 {
        <ff::Fp32>::reduce(a0, a1)
    }
    fn implements_117(value: ff::Fp32) -> impl std::marker::Send {
        value
    }
    fn implements_118(value: ff::Fp32) -> impl std::marker::Sync {
        value
    }
    fn implements_119(value: ff::Fp32) -> impl std::marker::Unpin {
        value
    }
    fn implements_120(value: ff::Fp32) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_121(value: ff::Fp32) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_122(value: ff::Fp32) -> impl std::clone::Clone {
        value
    }
    fn implements_123(value: ff::Fp32) -> impl std::marker::Copy {
        value
    }
    fn implements_124(value: ff::Fp32) -> impl std::fmt::Debug {
        value
    }
    fn implements_125(value: ff::Fp32) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_126(value: ff::Fp32) -> impl std::cmp::Eq {
        value
    }
    fn implements_127(value: ff::Fp64) -> impl std::convert::From<ff::Fp32> {
        value
    }
    fn implements_128(value: ff::Fp32) -> impl ff::Field {
        value
    }
    fn Elem_129(value: *const <ff::Fp32 as ff::Field>::Elem) -> *const u32 {
        value
    }
}

use ::ff::Fp64 as _;
mod ff_Fp64 {
    fn new_130(a0: u64) -> std::result::Result<ff::Fp64, ff::Error> {
        <ff::Fp64>::new(a0)
    }
    fn modulus_131<'this>(a0: &'this ff::Fp64) -> u64 {
        <ff::Fp64>::modulus(a0)
    }
    fn reduce_132<'this>(a0: &'this ff::Fp64, a1: u128) -> u64 {
        <ff::Fp64>::reduce(a0, a1)
    }
    fn implements_133(value: ff::Fp64) -> impl std::marker::Send {
        value
    }
    fn implements_134(value: ff::Fp64) -> impl std::marker::Sync {
        value
    }
    fn implements_135(value: ff::Fp64) -> impl std::marker::Unpin {
        value
    }
    fn implements_136(value: ff::Fp64) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_137(value: ff::Fp64) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_138(value: ff::Fp64) -> impl std::clone::Clone {
        value
    }
    fn implements_139(value: ff::Fp64) -> impl std::marker::Copy {
        value
    }
    fn implements_140(value: ff::Fp64) -> impl std::fmt::Debug {
        value
    }
    fn implements_141(value: ff::Fp64) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_142(value: ff::Fp64) -> impl std::cmp::Eq {
        value
    }
    fn implements_143(value: ff::Fp64) -> impl std::convert::From<ff::Fp32> {
        value
    }
    fn implements_144(value: ff::Fp64) -> impl ff::Field {
        value
    }
    fn Elem_145(value: *const <ff::Fp64 as ff::Field>::Elem) -> *const u64 {
        value
    }
}

use ::ff::MAX_BITS as _;
fn MAX_BITS_146() -> usize {
    ff::MAX_BITS
}
