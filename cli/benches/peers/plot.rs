//! The manual's plot of the cost of a fullerene against its size.

use anyhow::Result;
use plotters::prelude::*;

/// Microseconds a graph, in runs up to `n` vertices.
pub struct Point {
    pub n: u32,
    pub ours: f64,
    pub buckygen: f64,
}

/// As SVG. The `points` are in order of size.
pub fn draw(points: &[Point]) -> Result<String> {
    let largest = points.iter().map(|point| point.n).max().unwrap_or(100);
    let slowest = points
        .iter()
        .map(|point| point.buckygen)
        .fold(1.0, f64::max);
    let mut svg = String::new();
    let page = SVGBackend::with_string(&mut svg, (640, 360)).into_drawing_area();
    page.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&page)
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(52)
        .build_cartesian_2d(80..largest + 20, 0.0..1.1 * slowest)?;
    chart
        .configure_mesh()
        .light_line_style(TRANSPARENT)
        .label_style(("sans-serif", 16))
        .x_desc("n, the most vertices")
        .y_desc("µs a fullerene, on one thread")
        .draw()?;
    let buckygen = Vec::from_iter(points.iter().map(|point| (point.n, point.buckygen)));
    let ours = Vec::from_iter(points.iter().map(|point| (point.n, point.ours)));
    for (name, colour, line) in [
        ("buckygen", RGBColor(213, 94, 0), buckygen),
        ("Fullerite", RGBColor(0, 114, 178), ours),
    ] {
        let style = colour.filled().stroke_width(2);
        chart
            .draw_series(LineSeries::new(line, style).point_size(3))?
            .label(name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .background_style(WHITE)
        .label_font(("sans-serif", 16))
        .draw()?;
    page.present()?;
    drop((chart, page));
    Ok(svg)
}
