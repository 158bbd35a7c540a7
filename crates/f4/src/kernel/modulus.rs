/// An odd modulus below 2^31, with the constants of its reductions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modulus {
    pub(super) value: i32,
    /// 1/value mod 2^32.
    pub(super) inverse: i32,
    /// 2^32 mod value, centred.
    pub(super) radix: i32,
    pub(super) products_per_fold: usize,
}

impl Modulus {
    /// For sums of products whose factors are at most `largest` in size, which is below 2^30.
    pub(crate) fn new(value: u32, largest: u32) -> Self {
        assert!(value % 2 == 1 && value >> 31 == 0 && value / 2 <= largest && largest >> 30 == 0);
        // Newton's iteration doubles the right bits, of which an odd number, as its own inverse, has three.
        let inverse = (0..4).fold(value, |x, _| {
            x.wrapping_mul(2u32.wrapping_sub(value.wrapping_mul(x)))
        });
        let radix = centre(((1u64 << 32) % u64::from(value)) as u32, value);
        // Folding high·2^32 + low into high·radix + low leaves less than this, and the rest is room for products.
        let folded = (i64::from(radix).abs() << 31) + (1 << 32);
        Self {
            value: value as i32,
            inverse: inverse as i32,
            radix,
            products_per_fold: ((i64::MAX - folded) / i64::from(largest).pow(2)).min(1 << 20)
                as usize,
        }
    }

    pub(crate) fn value(&self) -> u32 {
        self.value as u32
    }

    pub(crate) fn products_per_fold(&self) -> usize {
        self.products_per_fold
    }
}

/// The representative of `residue` that is nearest to zero.
#[inline(always)]
pub(crate) fn centre(residue: u32, modulus: u32) -> i32 {
    if residue > modulus / 2 {
        residue.wrapping_sub(modulus) as i32
    } else {
        residue as i32
    }
}
