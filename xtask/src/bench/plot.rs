//! Time against dimension, one panel for each family.

use std::path::Path;

use anyhow::Result;
use plotters::prelude::*;

use super::routes::{CONTENDERS, Family};

const COLOURS: [RGBColor; 5] = [
    RGBColor(213, 94, 0),
    RGBColor(204, 121, 167),
    RGBColor(110, 110, 110),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
];

pub fn draw(families: &[Family], path: &Path) -> Result<()> {
    let area = SVGBackend::new(path, (1200, 720)).into_drawing_area();
    area.fill(&WHITE)?;
    for (family, panel) in families
        .iter()
        .zip(area.split_evenly((families.len().div_ceil(3), 3)))
    {
        let largest = family.rows.last().map_or(128, |row| row.dimension) as f64;
        let mut chart = ChartBuilder::on(&panel)
            .caption(family.name, ("sans-serif", 18))
            .margin(14)
            .x_label_area_size(36)
            .y_label_area_size(56)
            .build_cartesian_2d(
                (100.0..1.1 * largest).log_scale().base(2.0),
                (1e-4..60.0).log_scale(),
            )?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .x_desc("dimension D")
            .y_desc("seconds")
            .x_label_formatter(&|d| format!("{d:.0}"))
            .y_label_formatter(&f64::to_string)
            .draw()?;
        for (name, colour) in CONTENDERS.into_iter().zip(COLOURS) {
            let times = family
                .rows
                .iter()
                .filter_map(|row| Some((row.dimension as f64, *row.seconds.get(name)?)));
            let points: Vec<_> = times.filter(|&(_, seconds)| seconds > 0.0).collect();
            if !points.is_empty() {
                let line = chart.draw_series(LineSeries::new(points, colour.stroke_width(2)))?;
                line.label(name).legend(move |(x, y)| {
                    PathElement::new([(x, y), (x + 18, y)], colour.stroke_width(2))
                });
            }
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperLeft)
            .background_style(WHITE)
            .draw()?;
    }
    Ok(area.present()?)
}
