//! The part of a product by a variable that stays in the staircase.

use monomial::{Place, Staircase};

/// Neighbours in the staircase mostly have neighbouring products, so coefficients move in long stretches.
pub(super) struct Shift {
    /// By increasing source.
    stretches: Vec<Stretch>,
}

struct Stretch {
    source: usize,
    target: usize,
    length: usize,
}

impl Shift {
    /// For vectors of at most this `length`.
    pub(super) fn new(staircase: &Staircase, variable: usize, length: usize) -> Self {
        let mut stretches: Vec<Stretch> = Vec::new();
        for source in 0..length {
            let Place::Inside(target) = staircase.times(source, variable) else {
                continue;
            };
            let continues = |last: &&mut Stretch| {
                last.source + last.length == source && last.target + last.length == target
            };
            match stretches.last_mut().filter(continues) {
                Some(last) => last.length += 1,
                None => stretches.push(Stretch {
                    source,
                    target,
                    length: 1,
                }),
            }
        }
        Self { stretches }
    }

    /// Writes that part of the product of `vector`, and leaves the other entries of `image` as they are.
    pub(super) fn apply<T: Copy>(&self, vector: &[T], image: &mut [T]) {
        let stretches = self.stretches.iter();
        for stretch in stretches.take_while(|stretch| stretch.source < vector.len()) {
            let length = stretch.length.min(vector.len() - stretch.source);
            image[stretch.target..][..length].copy_from_slice(&vector[stretch.source..][..length]);
        }
    }
}
