//! Carry-less multiplication, by the processor's instruction where there is one.

mod portable;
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

    /// The low and high halves of the sum of `a[i]·b[i]` in GF(2)[x], for factors of at most `words` words.
    #[inline]
    pub(crate) fn sum<const N: usize>(
        self,
        a: &[[u64; N]],
        b: &[[u64; N]],
        words: usize,
    ) -> [[u64; N]; 2] {
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            // SAFETY: `detect` saw the instruction.
            return unsafe { x86::sum(a, b, words) };
        }
        portable::by_columns(words, |i, j| portable::sum_of_words(a, b, i, j))
    }

    /// The same for factors of one word.
    #[inline]
    pub(crate) fn sum_of_first_words<const N: usize>(self, a: &[[u64; N]], b: &[[u64; N]]) -> u128 {
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            // SAFETY: `detect` saw the instruction.
            return unsafe { x86::sum_of_words(a, b, 0, 0) };
        }
        portable::sum_of_words(a, b, 0, 0)
    }
}

#[test]
fn the_instruction_agrees_with_the_portable_loop() {
    let mut sampler = crate::Sampler::new(1);
    let mut element = |_| [sampler.word(), u64::MAX, sampler.word()];
    let a: Vec<_> = (0..5).map(&mut element).collect();
    let b: Vec<_> = (0..5).map(&mut element).collect();
    let best = Carryless::detect();
    let portable = Carryless { hardware: false };
    assert_eq!(best.sum(&a, &b, 3), portable.sum(&a, &b, 3));
    assert_eq!(
        best.sum_of_first_words(&a, &b),
        portable.sum_of_first_words(&a, &b)
    );
    assert_eq!(portable.sum_of_first_words(&[[0b11]], &[[0b11]]), 0b101);
}
