//! Damaged printouts are read or refused, and never cause a panic.

use std::panic::catch_unwind;

use gb_text::{Content, Document, Hints};

use crate::{Inline, read, ring, with_variables};

const ROUNDS: u64 = 12_000;

const PRINTOUTS: [&str; 12] = [
    "i3 : I\n\n            1 2   13\no3 = ideal (-x  + --x*y  -\n            4      7   1\n     --------------------\n     3y, y)\n\no3 : Ideal of R",
    "o2 = {0} | x2-1 3+\n     {1} | -y   x-\n     --------------------\n     y |\n     1 |\n\n        2       2\no2 : Matrix R  <--- R",
    " 2\nx  - 3y\n 1\n 2\ny  + 1",
    "o5 = map(R^2,R^{{-1}},{{x^2,\n     3}, {y, 1}})",
    "A long banner here\n****\nSTEP 1\n// coefficients: ZZ/49[a]\n// number of vars : 2\n// : ordering dp\n// : names x y\n> > _[1]=x2\n_[2]=y\nAuf Wiedersehen.",
    "ring r=(49,a),(x(1..2)),(dp(1),lp,C);\nideal G=ideal(x(1),2*gen(2));",
    ">>> G\nGroebnerBasis([Poly(x**2, x, modulus=7), Eq(y, 1)], x, y, domain='QQ', order='lex')",
    "f = 0.5e-1*x + O(y^2)\n(2) xy == 0x1f;\n'x = 1'",
    "[x - 1   y]\n[    0 $.1]",
    "Out[1]: array([[1., 2], [3, 4]], dtype=int8)",
    "[{x: 1, y: 2}, {y: 3, x: 4}]",
    "# a\nTitle\n,x,\"y\",multiplicity\n0,1.0,2e0,1\n1,-1/2,3,2",
];

const SCRAPS: [&str; 24] = [
    "",
    " ",
    "\n",
    "\r\n",
    "\\\n",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "|",
    ",",
    ";",
    "=",
    "-",
    "^",
    "2",
    "é",
    "\"",
    "#",
    "\n> ",
    "\no1 = ",
    "\n--------------------\n",
];

/// Replaces a few short runs of characters.
fn damaged(text: &str, mut seed: u64) -> String {
    let mut below = |bound: usize| {
        seed = (seed ^ seed >> 29)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15)
            .wrapping_add(1);
        (seed >> 32) as usize % bound
    };
    let mut text = text.to_owned();
    for _ in 0..=below(4) {
        let start = text.floor_char_boundary(below(text.len() + 1));
        let end = text.floor_char_boundary(start + [0, 1, 2, 20][below(4)]);
        text.replace_range(start..end, SCRAPS[below(SCRAPS.len())]);
    }
    text
}

/// Whether some reader accepts the text.
fn is_read(text: &str) -> bool {
    let real = Hints {
        decimals: true,
        ..Hints::default()
    };
    let points = |hints| {
        let document = Document::new(text.as_bytes(), Content::Points, hints)?;
        let (table, names) = document.table(None)?;
        table.points(ring(&names)).map(drop)
    };
    let named = with_variables("x,y");
    read(text, Content::System, &real, &Inline(1)).is_ok()
        | read(text, Content::Elements, &named, &Inline(1)).is_ok()
        | points(&real).is_ok()
        | points(&named).is_ok()
}

#[test]
fn no_damage_causes_a_panic() {
    let mut accepted = 0;
    for (printout, seed) in PRINTOUTS.iter().cycle().zip(0..ROUNDS) {
        let text = damaged(printout, seed);
        accepted += u64::from(catch_unwind(|| is_read(&text)).expect(&text));
    }
    assert!(0 < accepted && accepted < ROUNDS);
}
