//! Reducing many rows at once by the pivots of a matrix.
//!
//! A pass keeps a sum for each column and each row, one row to a lane. It adds the sources, then takes the pivots a
//! block at a time: the sums in their leading columns become the factors of a small dense product, which is subtracted
//! from the block's columns. What stays in the free columns is the result.
//!
//! | Engine | Fields | A lane |
//! |---|---|---|
//! | `planes` | odd prime fields | a 64-bit sum for each of some moduli below 2^31 |
//! | `bits` | GF(2) | a bit |
//! | `elements` | all others | an element |

mod bits;
mod elements;
mod interface;
mod planes;
mod residues;
mod words;

use dense_la::{Context, Kernel};
use ff::Representation;
pub(crate) use interface::{Engine, Lanes, Load};

/// The fastest engine for `field`.
pub(crate) fn choose<'a, F: Kernel>(
    field: &'a F,
    ctx: &'a Context,
) -> Box<dyn Engine<F::Elem> + 'a> {
    let prime = match field.representation() {
        Representation::Word32(field) => vec![field.modulus().into()],
        Representation::Word64(field) => vec![field.modulus()],
        Representation::Montgomery { modulus } if field.characteristic().bits() > 31 => {
            modulus.to_vec()
        }
        _ => return Box::new(elements::Elements::new(field, ctx)),
    };
    let words = prime.len();
    let one: Vec<u64> = (0..words)
        .map(|i| field.stored_word(&field.one(), i))
        .collect();
    Box::new(words::Words {
        field,
        words,
        engine: on_words(&prime, &one, ctx),
    })
}

fn on_words<'a>(prime: &[u64], one: &[u64], ctx: &'a Context) -> Box<dyn Engine<u64> + 'a> {
    match prime {
        [2] => Box::new(bits::Bits::new(ctx)),
        _ => Box::new(planes::Planes::new(prime, one, ctx)),
    }
}
