//! A scatter plot, as SVG.

use std::fmt::Write;

/// The side of the square in which the points lie, and the space around it, in pixels.
const SIDE: f64 = 480.0;
const MARGIN: f64 = 80.0;

/// One coordinate of all the points.
pub(super) struct Column<'a> {
    pub name: &'a str,
    pub decimals: Vec<&'a str>,
}

struct Axis {
    label: String,
    values: Vec<f64>,
    /// The ticks are the multiples of `step` from `first` to `last` times it, and the axis ends at them.
    step: f64,
    first: i64,
    last: i64,
}

impl Axis {
    fn new(column: &Column<'_>) -> Self {
        // Long numbers count in a power of ten, which also keeps them within floating point's range.
        let leading_power = |decimal: &&str| {
            let digits = decimal.trim_start_matches('-');
            let point = digits.find('.').unwrap_or(digits.len()) as i64;
            let first = digits.find(|c| ('1'..='9').contains(&c))? as i64;
            Some(point - first - i64::from(first < point))
        };
        let power = column
            .decimals
            .iter()
            .filter_map(leading_power)
            .max()
            .filter(|power| power.abs() > 3);
        let scaled = |decimal: &&str| {
            format!("{decimal}e{}", -power.unwrap_or(0))
                .parse()
                .expect("it is a decimal")
        };
        let values: Vec<f64> = column.decimals.iter().map(scaled).collect();

        let least = values.iter().copied().reduce(f64::min).unwrap_or(0.0);
        let greatest = values.iter().copied().reduce(f64::max).unwrap_or(0.0);
        let size = least.abs().max(greatest.abs());
        let span = match greatest - least {
            0.0 if size == 0.0 => 1.0,
            0.0 => size,
            span => span.max(size * 1e-6),
        };
        let decade = 10f64.powf((span / 8.0).log10().floor());
        let steps = [1.0, 2.0, 5.0].map(|multiple| multiple * decade);
        let step = steps
            .into_iter()
            .find(|step| span / step <= 8.0)
            .unwrap_or(10.0 * decade);
        Self {
            label: power.map_or(column.name.to_owned(), |power| {
                format!("{} / 1e{power}", column.name)
            }),
            values,
            step,
            first: (least / step - 0.2).floor() as i64,
            last: (greatest / step + 0.2).ceil() as i64,
        }
    }

    /// Pixels from the low end.
    fn offset(&self, value: f64) -> f64 {
        SIDE * (value / self.step - self.first as f64) / (self.last - self.first) as f64
    }

    /// The offset and the text of each tick.
    fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let places = (-self.step.log10() - 1e-9).ceil().max(0.0) as usize;
        let values = (self.first..=self.last).map(|multiple| multiple as f64 * self.step);
        values.map(move |value| (self.offset(value), format!("{value:.places$}")))
    }
}

/// The points with the first column across and the second up. Names hold no character that needs an escape.
pub(super) fn scatter(columns: &[Column<'_>; 2]) -> String {
    let [across, up] = columns.each_ref().map(Axis::new);
    let whole = SIDE + 2.0 * MARGIN;
    let middle = whole / 2.0;
    let far = MARGIN + SIDE;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {whole} {whole}\" width=\"{whole}\" height=\"{whole}\" \
         font-family=\"sans-serif\" font-size=\"13\" text-anchor=\"middle\">\n\
         <rect width=\"{whole}\" height=\"{whole}\" fill=\"white\"/>\n"
    );
    let mut line = |text: String| _ = writeln!(svg, "{text}");
    for (offset, text) in across.ticks() {
        let x = MARGIN + offset;
        line(format!(
            "<path d=\"M{x:.1} {MARGIN}V{far}\" stroke=\"#ddd\"/>"
        ));
        line(format!(
            "<text x=\"{x:.1}\" y=\"{}\">{text}</text>",
            far + 20.0
        ));
    }
    for (offset, text) in up.ticks() {
        let y = far - offset;
        line(format!(
            "<path d=\"M{MARGIN} {y:.1}H{far}\" stroke=\"#ddd\"/>"
        ));
        line(format!(
            "<text x=\"{}\" y=\"{y:.1}\" dy=\"4\" text-anchor=\"end\">{text}</text>",
            MARGIN - 8.0
        ));
    }
    line(format!(
        "<path d=\"M{MARGIN} {MARGIN}H{far}V{far}H{MARGIN}Z\" fill=\"none\" stroke=\"#444\"/>"
    ));
    line(format!(
        "<text x=\"{middle}\" y=\"{}\" font-size=\"16\">{}</text>",
        far + 50.0,
        across.label
    ));
    line(format!(
        "<text transform=\"translate(18 {middle}) rotate(-90)\" font-size=\"16\">{}</text>",
        up.label
    ));
    let count = across.values.len();
    let plural = if count == 1 { "" } else { "s" };
    line(format!(
        "<text x=\"{middle}\" y=\"{}\" font-size=\"16\">{count} real solution{plural}</text>",
        MARGIN - 24.0
    ));
    for i in 0..count {
        line(format!(
            "<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"4\" fill=\"#1f77b4\" fill-opacity=\"0.75\"><title>{}, {}</title></circle>",
            MARGIN + across.offset(across.values[i]),
            far - up.offset(up.values[i]),
            columns[0].decimals[i],
            columns[1].decimals[i],
        ));
    }
    svg + "</svg>\n"
}

#[test]
fn points_of_any_size_lie_inside_the_frame() {
    let huge = format!("-7{}", "0".repeat(400));
    let tiny = format!("0.{}3", "0".repeat(400));
    for decimals in [
        vec!["0.00"],
        vec!["5"],
        vec![&huge, "1"],
        vec![&tiny, "0.0"],
        vec!["1.00000000000000000001", "1.000000001"],
    ] {
        let axis = Axis::new(&Column {
            name: "x",
            decimals,
        });
        assert!(
            axis.values
                .iter()
                .all(|&value| (1.0..SIDE - 1.0).contains(&axis.offset(value)))
        );
        assert!((2..14).contains(&axis.ticks().count()));
    }
}
