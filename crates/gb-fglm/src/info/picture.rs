//! A staircase as SVG: one grid for each position and each exponent of a third variable.

use std::{collections::BTreeMap, fmt::Write};

use monomial::Staircase;

use crate::Error;

const MAX_MONOMIALS: usize = 100_000;
const CELL: usize = 14;
const MARGIN: usize = 40;
const LEGEND: [(&str, &str); 3] = [
    ("#c6dbef", "staircase"),
    ("#fdae6b", "border"),
    ("#a50f15", "leading monomial"),
];

/// Names hold only letters, digits, underscores, brackets and commas, so they need no escaping.
pub(super) fn svg(staircase: &Staircase, names: &[String]) -> Result<String, Error> {
    let count = staircase.monomials().len() + staircase.border().len();
    if !(2..=3).contains(&names.len()) || count > MAX_MONOMIALS {
        let found = format!("{} variables and {count} monomials", names.len());
        return Err(Error::Unsupported(format!(
            "a picture takes 2 or 3 variables and at most {MAX_MONOMIALS} monomials, not {found}"
        )));
    }
    let border = staircase
        .border()
        .iter()
        .enumerate()
        .map(|(i, m)| (m, 1 + usize::from(staircase.is_generator(i))));
    let mut panels = BTreeMap::<_, Vec<[usize; 3]>>::new();
    for (m, class) in staircase.monomials().iter().map(|m| (m, 0)).chain(border) {
        panels
            .entry((m.position(), m.exponent(2)))
            .or_default()
            .push([m.exponent(0) as usize, m.exponent(1) as usize, class]);
    }
    let extent = |axis: usize| {
        CELL * panels
            .values()
            .flatten()
            .map(|cell| cell[axis] + 1)
            .max()
            .unwrap_or(1)
    };
    let (width, height, across) = (
        extent(0).max(60) + MARGIN,
        extent(1) + 2 * MARGIN,
        panels.len().isqrt().max(4).min(panels.len()).max(1),
    );
    let (all_width, all_height) = (
        (across * width + MARGIN).max(420),
        panels.len().div_ceil(across) * height + MARGIN,
    );
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {all_width} {all_height}\" font-family=\"sans-serif\" font-size=\"12\">\n\
         <rect width=\"{all_width}\" height=\"{all_height}\" fill=\"white\"/>\n"
    );
    let square = |out: &mut String, x: usize, y: usize, class: usize| {
        _ = writeln!(
            out,
            "<rect x=\"{x}\" y=\"{y}\" width=\"{0}\" height=\"{0}\" fill=\"{1}\"/>",
            CELL - 1,
            LEGEND[class].0
        );
    };
    let label = |out: &mut String, x: usize, y: usize, text: &str| {
        _ = writeln!(out, "<text x=\"{x}\" y=\"{y}\">{text}</text>")
    };
    for (class, (_, text)) in LEGEND.iter().enumerate() {
        square(&mut out, MARGIN + 110 * class, 10, class);
        label(&mut out, MARGIN + 110 * class + CELL + 4, 21, text);
    }
    for (panel, (&(position, power), cells)) in panels.iter().enumerate() {
        let (left, bottom) = (
            MARGIN + panel % across * width,
            (panel / across + 1) * height,
        );
        cells.iter().for_each(|&[x, y, class]| {
            square(&mut out, left + CELL * x, bottom - CELL * (y + 1), class)
        });
        let (right, top) = (left + extent(0), bottom - extent(1));
        _ = writeln!(
            out,
            "<path d=\"M{left} {top}V{bottom}H{right}\" fill=\"none\" stroke=\"black\"/>"
        );
        label(&mut out, right + 3, bottom + 4, &names[0]);
        label(&mut out, left - 4, top - 6, &names[1]);
        let layer = names.get(2).map(|name| format!("{name}^{power}"));
        let title: Vec<String> = layer
            .into_iter()
            .chain((staircase.rank() > 1).then(|| format!("position {}", position + 1)))
            .collect();
        label(&mut out, left, bottom + 18, &title.join(", "));
    }
    Ok(out + "</svg>\n")
}
