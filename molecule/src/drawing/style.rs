//! What the two kinds of picture share: colours, lines and marks. None of the user's text goes in.

use std::fmt::{self, Formatter};

/// With `y` pointing down, as in SVG.
pub type Point = [f64; 2];

pub const INK: &str = "#222222";
/// For edges under a spiral, which would otherwise be hard to tell from them.
pub const PALE_INK: &str = "#9a9a9a";
pub const PENTAGON: &str = "#f2c14e";
pub const CYCLE: &str = "#008060";
pub const SPIRAL: &str = "#1f66c1";
pub const STUCK: &str = "#d1242f";

/// The widths of the overlays, in pens.
pub const CYCLE_WIDTH: f64 = 2.8;
pub const SPIRAL_WIDTH: f64 = 1.7;

pub fn stroke(colour: &str, width: f64) -> String {
    format!(r#"stroke="{colour}" stroke-width="{width:.2}""#)
}

/// To two decimals. Adding zero turns a negative zero into a plain one.
pub fn rounded(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}

/// The faces that a walk never reaches, if it is stuck.
pub fn unreached(walk: &[usize], faces: usize) -> Vec<bool> {
    let mut is_missed = vec![!walk.is_empty(); faces];
    walk.iter().for_each(|&face| is_missed[face] = false);
    is_missed
}

/// The dots at the ends of a spiral.
#[derive(Clone, Copy)]
pub enum Dot {
    Start,
    End,
    Stuck,
}

impl Dot {
    pub fn write(self, svg: &mut Formatter<'_>, [x, y]: Point, pen: f64) -> fmt::Result {
        let (class, fill, rim) = match self {
            Self::Start => ("start", "white", SPIRAL),
            Self::End => ("end", SPIRAL, SPIRAL),
            Self::Stuck => ("stuck", STUCK, STUCK),
        };
        let place = format!(r#"cx="{x}" cy="{y}" r="{:.2}""#, 4.0 * pen);
        let rim = stroke(rim, pen);
        writeln!(
            svg,
            r#"<circle class="{class}" {place} fill="{fill}" {rim}/>"#
        )
    }
}

/// Numbers on white discs.
pub fn write_labels(
    svg: &mut Formatter<'_>,
    labels: impl Iterator<Item = (usize, Point)>,
    size: f64,
) -> fmt::Result {
    let font = format!(r#"font-family="sans-serif" font-size="{size:.2}""#);
    writeln!(svg, r#"<g {font} text-anchor="middle" fill="{INK}">"#)?;
    for (number, [x, y]) in labels {
        let (radius, drop) = (0.85 * size, 0.35 * size);
        writeln!(
            svg,
            r#"<circle cx="{x}" cy="{y}" r="{radius:.2}" fill="white" fill-opacity="0.85"/><text x="{x}" y="{y}" dy="{drop:.2}">{number}</text>"#
        )?;
    }
    writeln!(svg, "</g>")
}
