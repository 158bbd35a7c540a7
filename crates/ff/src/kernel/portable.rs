/// Assembles a product of factors of `words` words from `partial(i, j)`, the 128-bit contribution of words i and j.
#[inline(always)]
pub(super) fn by_columns<const N: usize>(
    words: usize,
    partial: impl Fn(usize, usize) -> u128,
) -> [[u64; N]; 2] {
    let words = words.min(N);
    let mut halves = [[0; N]; 2];
    let mut carry = 0u128;
    for column in 0..2 * words {
        for i in (column + 1).saturating_sub(words)..words.min(column + 1) {
            carry ^= partial(i, column - i);
        }
        halves.as_flattened_mut()[column] = carry as u64;
        carry >>= 64;
    }
    halves
}

/// The sum of the products of word `i` of each `a` and word `j` of its `b`.
pub(super) fn sum_of_words<const N: usize>(
    a: &[[u64; N]],
    b: &[[u64; N]],
    i: usize,
    j: usize,
) -> u128 {
    a.iter()
        .zip(b)
        .fold(0, |sum, (a, b)| sum ^ product(a[i], b[j]))
}

fn product(a: u64, mut b: u64) -> u128 {
    let mut product = 0;
    while b != 0 {
        product ^= u128::from(a) << b.trailing_zeros();
        b &= b - 1;
    }
    product
}
