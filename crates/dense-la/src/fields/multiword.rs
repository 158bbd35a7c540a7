//! The inner loops for fields whose elements take several words.

use ff::{Crt, Field, FpBig, FpExt, Gf2k, Multiword4, Multiword12, resize, with_concrete};

use super::kernel::{Kernel, Loops};
use crate::{
    Context, InstructionSet, MatRef, Multiplier, Shape, Update,
    engines::{
        self,
        bilinear::Bilinear,
        dots,
        planes::{self, Decomposition},
    },
    kernel::Cpu,
};

/// Splitting operands into planes pays once each entry takes part in half a dozen products.
fn planes_pay(shape: Shape, reused: bool) -> bool {
    const PLANES_FROM: usize = 6;
    let least = if reused {
        shape.depth.min(shape.cols)
    } else {
        shape.least()
    };
    least >= PLANES_FROM
}

/// A large prime's planes: the residues modulo word-size primes.
struct Residues<F: Field> {
    crt: Crt<F>,
    cpu: Cpu,
}

impl<F: Kernel> Residues<F> {
    fn join_into(&self, planes: &[u64], sums: &mut [F::Elem]) {
        self.cpu.vectorize(
            #[inline(always)]
            || self.crt.join(planes, sums.len(), sums),
        );
    }
}

impl<F: Kernel> Decomposition<F::Elem> for Residues<F> {
    fn split(&self, elements: &[F::Elem], planes: &mut [u64]) {
        self.cpu.vectorize(
            #[inline(always)]
            || self.crt.split(elements, planes, elements.len()),
        );
    }

    fn join(&self, targets: &mut [F::Elem], update: Update, planes: &[u64]) {
        if update == Update::Set {
            return self.join_into(planes, targets);
        }
        let field = self.crt.field();
        let mut sums = vec![field.zero(); targets.len()];
        self.join_into(planes, &mut sums);
        field.update_slice(targets, update, &sums);
    }
}

fn of_large_prime<F: Kernel>(
    field: &F,
    shape: Shape,
    reused: bool,
    cpu: Cpu,
) -> Multiplier<F::Elem> {
    let crt = planes_pay(shape, reused).then(|| Crt::new(field, shape.depth));
    let Some(crt) = crt.flatten() else {
        return dots::multiplier(field, cpu);
    };
    let engines = crt
        .primes()
        .iter()
        .map(|q| engines::of_fp64(q, shape, cpu).0)
        .collect();
    planes::multiplier(Box::new(Residues { crt, cpu }), engines)
}

impl<const N: usize> Kernel for FpBig<N> {
    fn multiplier(&self, shape: Shape, reused: bool, ctx: &Context) -> Multiplier<[u64; N]> {
        of_large_prime(self, shape, reused, ctx.cpu)
    }

    fn cycles_per_product(&self) -> f64 {
        let has_ifma = Cpu::with(InstructionSet::Avx512Ifma).is_some();
        N as f64 * if has_ifma { 0.55 } else { 1.0 }
    }
}

impl<const K: usize> Kernel for FpExt<K> {
    fn multiplier(&self, shape: Shape, reused: bool, ctx: &Context) -> Multiplier<[u64; K]> {
        if !planes_pay(shape, reused) {
            return dots::multiplier(self, ctx.cpu);
        }
        let decomposition = Bilinear::new(self);
        let engines = vec![engines::of_fp64(self.base(), shape, ctx.cpu).0; decomposition.planes()];
        planes::multiplier(Box::new(decomposition), engines)
    }

    fn cycles_per_product(&self) -> f64 {
        2.5 * self.degree() as f64 * self.base().cycles_per_product()
    }
}

impl<const N: usize> Kernel for Gf2k<N> {
    fn multiplier(&self, _: Shape, _reused: bool, ctx: &Context) -> Multiplier<[u64; N]> {
        let tiles = ctx.cpu.binary_multiplier(self);
        tiles.unwrap_or_else(|| dots::multiplier(self, ctx.cpu))
    }

    fn cycles_per_product(&self) -> f64 {
        0.5 * self.degree().div_ceil(64).pow(2) as f64
    }
}

/// `y += factor · x`, for elements that are padded to `W` words.
fn add_padded_multiple<const N: usize, const W: usize>(
    field: &impl Field<Elem = [u64; N]>,
    y: &mut [[u64; W]],
    factor: [u64; W],
    x: &[[u64; W]],
) {
    for (y, &x) in y.iter_mut().zip(x) {
        let product = field.mul(resize(factor), resize(x));
        *y = resize(field.add(resize(*y), product));
    }
}

/// `y += x` or `y -= x`, for elements that are padded to `W` words.
fn update_padded<const N: usize, const W: usize>(
    field: &impl Field<Elem = [u64; N]>,
    y: &mut [[u64; W]],
    how: Update,
    x: &[[u64; W]],
) {
    for (y, &x) in y.iter_mut().zip(x) {
        let mut target = resize(*y);
        how.apply(field, &mut target, resize(x));
        *y = resize(target);
    }
}

/// Each method picks the concrete field once. None is generic, so all are compiled in this crate alone.
macro_rules! multiword {
    ($($name:ident),*) => {$(
        impl Kernel for $name {
            #[inline(never)]
            fn add_multiple(&self, y: &mut [Self::Elem], factor: Self::Elem, x: &[Self::Elem]) {
                with_concrete!(Self, self, |field| add_padded_multiple(field, y, factor, x));
            }

            #[inline(never)]
            fn update_slice(&self, y: &mut [Self::Elem], how: Update, x: &[Self::Elem]) {
                match how {
                    Update::Set => y.copy_from_slice(x),
                    _ => with_concrete!(Self, self, |field| update_padded(field, y, how, x)),
                }
            }

            /// No loop here gains from vector instructions.
            fn row_product(&self, out: &mut [Self::Elem], vector: &[Self::Elem], matrix: MatRef<'_, Self::Elem>, _: &Context) {
                self.combine_rows(out, vector, matrix);
            }

            fn multiplier(&self, shape: Shape, reused: bool, ctx: &Context) -> Multiplier<Self::Elem> {
                match self {
                    Self::ShortPrime(_) | Self::LongPrime(_) => of_large_prime(self, shape, reused, ctx.cpu),
                    Self::Binary(field) => field.multiplier(shape, reused, ctx),
                    Self::Extension(field) => field.multiplier(shape, reused, ctx),
                }
            }

            fn cycles_per_product(&self) -> f64 {
                with_concrete!(Self, self, |field| field.cycles_per_product())
            }

            #[inline(never)]
            fn loops(&self) -> &dyn Loops<Self> {
                self
            }
        }
    )*};
}

multiword!(Multiword4, Multiword12);
