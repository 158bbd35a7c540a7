//! A staircase as SVG: one grid for each position and each exponent of a third variable.

use std::{collections::BTreeMap, fmt::Write};

use monomial::Staircase;

use crate::Error;

const MAX_MONOMIALS: usize = 100_000;
/// Lengths, in pixels.
const CELL: usize = 14;
const MARGIN: usize = 40;
const LEAST_PANEL: usize = 60;
const LEGEND_ITEM: usize = 110;
const LEGEND_WIDTH: usize = 420;

/// A kind of monomial.
#[derive(Clone, Copy)]
struct Class {
    colour: &'static str,
    name: &'static str,
}

const INSIDE: Class = Class {
    colour: "#c6dbef",
    name: "staircase",
};
const BORDER: Class = Class {
    colour: "#fdae6b",
    name: "border",
};
const LEADING: Class = Class {
    colour: "#a50f15",
    name: "leading monomial",
};

/// A monomial in its grid.
struct Cell {
    across: usize,
    up: usize,
    class: Class,
}

/// Refuses what cannot be drawn.
pub(super) fn check_size(variables: usize, monomials: usize) -> Result<(), Error> {
    if (2..=3).contains(&variables) && monomials <= MAX_MONOMIALS {
        return Ok(());
    }
    Err(Error::Unsupported(format!(
        "a picture takes 2 or 3 variables and at most {MAX_MONOMIALS} monomials, \
         not {variables} variables and {monomials} monomials"
    )))
}

/// Names hold only letters, digits, underscores, brackets and commas, so they need no escaping.
pub(super) fn svg(staircase: &Staircase, names: &[String]) -> String {
    let panels = panels(staircase);
    let extent = |place: fn(&Cell) -> usize| {
        let cells = panels.values().flatten();
        CELL * (cells.map(place).max().unwrap_or(0) + 1)
    };
    let grid_width = extent(|cell| cell.across);
    let grid_height = extent(|cell| cell.up);
    let width = grid_width.max(LEAST_PANEL) + MARGIN;
    let height = grid_height + 2 * MARGIN;
    let columns = panels.len().isqrt().max(4).min(panels.len()).max(1);
    let all_width = (columns * width + MARGIN).max(LEGEND_WIDTH);
    let all_height = panels.len().div_ceil(columns) * height + MARGIN;

    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {all_width} {all_height}\" font-family=\"sans-serif\" font-size=\"12\">\n\
         <rect width=\"{all_width}\" height=\"{all_height}\" fill=\"white\"/>\n"
    );
    for (item, class) in [INSIDE, BORDER, LEADING].into_iter().enumerate() {
        let left = MARGIN + LEGEND_ITEM * item;
        square(&mut out, left, 10, class);
        label(&mut out, left + CELL + 4, 21, class.name);
    }
    for (panel, (&(position, power), cells)) in panels.iter().enumerate() {
        let left = MARGIN + panel % columns * width;
        let bottom = (panel / columns + 1) * height;
        for cell in cells {
            let top = bottom - CELL * (cell.up + 1);
            square(&mut out, left + CELL * cell.across, top, cell.class);
        }
        let right = left + grid_width;
        let top = bottom - grid_height;
        _ = writeln!(
            out,
            "<path d=\"M{left} {top}V{bottom}H{right}\" fill=\"none\" stroke=\"black\"/>"
        );
        label(&mut out, right + 3, bottom + 4, &names[0]);
        label(&mut out, left - 4, top - 6, &names[1]);

        let mut title = Vec::new();
        title.extend(names.get(2).map(|name| format!("{name}^{power}")));
        title.extend((staircase.rank() > 1).then(|| format!("position {}", position + 1)));
        label(&mut out, left, bottom + 18, &title.join(", "));
    }
    out + "</svg>\n"
}

/// The cells, by position and exponent of the third variable.
fn panels(staircase: &Staircase) -> BTreeMap<(usize, u32), Vec<Cell>> {
    let inside = staircase.monomials().iter().map(|m| (m, INSIDE));
    let border = staircase.border().iter().enumerate();
    let border = border.map(|(i, m)| {
        (
            m,
            if staircase.is_generator(i) {
                LEADING
            } else {
                BORDER
            },
        )
    });
    let mut panels = BTreeMap::<_, Vec<Cell>>::new();
    for (monomial, class) in inside.chain(border) {
        let panel = panels.entry((monomial.position(), monomial.exponent(2)));
        panel.or_default().push(Cell {
            across: monomial.exponent(0) as usize,
            up: monomial.exponent(1) as usize,
            class,
        });
    }
    panels
}

fn square(out: &mut String, x: usize, y: usize, class: Class) {
    let side = CELL - 1;
    let colour = class.colour;
    _ = writeln!(
        out,
        "<rect x=\"{x}\" y=\"{y}\" width=\"{side}\" height=\"{side}\" fill=\"{colour}\"/>"
    );
}

fn label(out: &mut String, x: usize, y: usize, text: &str) {
    _ = writeln!(out, "<text x=\"{x}\" y=\"{y}\">{text}</text>");
}
