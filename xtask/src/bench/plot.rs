//! Time and memory against the dimension.

use std::path::Path;

use anyhow::Result;
use plotters::prelude::*;

use super::{
    routes::{CONTENDERS, Family},
    scaling::{Curve, Point},
};

const COLOURS: [RGBColor; 5] = [
    RGBColor(213, 94, 0),
    RGBColor(204, 121, 167),
    RGBColor(110, 110, 110),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
];

/// One panel of times for each family.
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

/// One panel of times and one of memory, with a line for each job.
pub fn draw_scaling(curves: &[Curve], path: &Path) -> Result<()> {
    type Measure = fn(&Point) -> Option<f64>;
    let measures: [(&str, Measure); 2] = [
        ("seconds", |point| Some(point.seconds)),
        ("peak megabytes", |point| point.megabytes),
    ];
    let area = SVGBackend::new(path, (1200, 480)).into_drawing_area();
    area.fill(&WHITE)?;
    for ((unit, measure), panel) in measures.into_iter().zip(area.split_evenly((1, 2))) {
        let line = |curve: &Curve| -> Vec<(f64, f64)> {
            let place = |point: &Point| Some((point.dimension as f64, measure(point)?));
            curve.points.iter().filter_map(place).collect()
        };
        let all: Vec<_> = curves.iter().flat_map(line).collect();
        let Some(dimensions) = span(all.iter().map(|point| point.0)) else {
            continue;
        };
        let Some(values) = span(all.iter().map(|point| point.1)) else {
            continue;
        };
        let mut chart = ChartBuilder::on(&panel)
            .margin(14)
            .x_label_area_size(36)
            .y_label_area_size(56)
            .build_cartesian_2d(dimensions.log_scale(), values.log_scale())?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .x_desc("dimension D")
            .y_desc(unit)
            .x_label_formatter(&|d| format!("{d:.0}"))
            .y_label_formatter(&f64::to_string)
            .draw()?;
        for (curve, colour) in curves.iter().zip(COLOURS) {
            let style = colour.stroke_width(2);
            let drawn = chart.draw_series(LineSeries::new(line(curve), style))?;
            drawn
                .label(curve.name)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 18, y)], style));
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::LowerRight)
            .background_style(WHITE)
            .draw()?;
    }
    Ok(area.present()?)
}

/// An axis that holds the values, with some room at each end.
fn span(values: impl Iterator<Item = f64> + Clone) -> Option<std::ops::Range<f64>> {
    Some(values.clone().reduce(f64::min)? / 2.0..values.reduce(f64::max)? * 2.0)
}
