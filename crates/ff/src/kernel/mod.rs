//! Carry-less multiplication, by the processor's instruction where there is one.

#[cfg(target_arch = "x86_64")]
mod x86;

/// Proof of which carry-less multiplier this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Carryless {
    hardware: bool,
}

impl Carryless {
    pub(crate) fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        return Self {
            hardware: is_x86_feature_detected!("pclmulqdq"),
        };
        #[cfg(not(target_arch = "x86_64"))]
        Self { hardware: false }
    }

    /// The low and high halves of the sum of `a[i]·b[i]` in GF(2)[x].
    #[inline]
    pub(crate) fn sum<const N: usize>(self, a: &[[u64; N]], b: &[[u64; N]]) -> [[u64; N]; 2] {
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            // SAFETY: `detect` saw the instruction.
            return unsafe { x86::sum(a, b) };
        }
        by_columns(|i, j| {
            a.iter()
                .zip(b)
                .fold(0, |sum, (a, b)| sum ^ portable(a[i], b[j]))
        })
    }
}

/// Assembles a product from `partial(i, j)`, the 128-bit contribution of words i and j.
#[inline(always)]
fn by_columns<const N: usize>(partial: impl Fn(usize, usize) -> u128) -> [[u64; N]; 2] {
    let (mut halves, mut carry) = ([[0; N]; 2], 0u128);
    for column in 0..2 * N {
        for i in column.saturating_sub(N - 1)..N.min(column + 1) {
            carry ^= partial(i, column - i);
        }
        halves[column / N][column % N] = carry as u64;
        carry >>= 64;
    }
    halves
}

fn portable(a: u64, mut b: u64) -> u128 {
    let mut product = 0;
    while b != 0 {
        product ^= u128::from(a) << b.trailing_zeros();
        b &= b - 1;
    }
    product
}

#[test]
fn the_instruction_agrees_with_the_portable_loop() {
    let mut sampler = crate::Sampler::new(1);
    let mut words = || {
        (0..5)
            .map(|_| [sampler.word(), u64::MAX, sampler.word()])
            .collect::<Vec<_>>()
    };
    let (a, b) = (words(), words());
    assert_eq!(
        Carryless::detect().sum(&a, &b),
        Carryless { hardware: false }.sum(&a, &b)
    );
    assert_eq!(portable(0b11, 0b11), 0b101);
}
