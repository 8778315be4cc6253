//! A relaxed cage in parallel projection, as SVG.
//!
//! A cage is all but convex, so two layers do: whatever lies on faces that are turned away is drawn
//! first, and shows faintly through the shaded faces that are turned to the viewer.

use std::fmt::{self, Display, Formatter};

use super::Drawing;
use super::layout::sides;
use super::style::{self, Dot, Point, rounded, stroke};
use crate::Geometry;
use crate::space::Vector;

/// The units of the picture in one ångström.
const SCALE: f64 = 30.0;
const PEN: f64 = 1.8;
const MARGIN: f64 = 24.0;
const LABEL_SIZE: f64 = 9.0;
/// The longer side is shown at least so large, and grows until a bond has about 15 pixels.
const PIXELS: f64 = 800.0;
const LEAST_PIXELS_PER_UNIT: f64 = 0.35;
/// Common viewers refuse larger pictures.
const MOST_PIXELS: f64 = 16_000.0;
/// Near the shortest axis, but off any mirror, which would hide the back behind the front.
const VIEWPOINT: Vector = Vector([0.17, 0.26, 0.95]);
/// From the upper left. On the page y points down, and z to the viewer.
const LIGHT: Vector = Vector([-0.4, -0.5, 0.77]);
const HEXAGON: &str = "#f4f7fb";
const OPACITY: f64 = 0.8;

pub struct Projection<'a> {
    drawing: &'a Drawing<'a>,
    title: String,
    faces: Vec<Vec<usize>>,
    /// On the page, with z towards the viewer.
    points: Vec<Vector>,
    normals: Vec<Vector>,
    /// Whether an atom is on a face that is turned to the viewer.
    is_seen: Vec<bool>,
}

impl<'a> Projection<'a> {
    /// The view is onto the face that was asked for, or else onto where a spiral is stuck.
    pub fn new(drawing: &'a Drawing<'a>, geometry: &Geometry) -> Self {
        let (faces, walk) = (drawing.cubic.faces(), &drawing.walk);
        let atoms: Vec<Vector> = geometry.positions().map(Vector).collect();
        let stuck_at = walk.last().copied().filter(|_| walk.len() < faces.len());
        let facing = drawing.outer_face.or(stuck_at);
        let near = facing.map_or(VIEWPOINT.unit(), |face| normal(&faces[face], &atoms));
        let long_axis = match near.0[0].abs() < 0.9 {
            true => Vector([1.0, 0.0, 0.0]),
            false => Vector([0.0, 1.0, 0.0]),
        };
        let down = long_axis.cross(near).unit();
        let axes = [near.cross(down), down, near];
        let turn = |vector: Vector| Vector(axes.map(|axis| axis.dot(vector)));
        let normals: Vec<_> = faces.iter().map(|f| turn(normal(f, &atoms))).collect();
        let mut is_seen = vec![false; atoms.len()];
        for (face, _) in faces.iter().zip(&normals).filter(|(_, n)| n.0[2] > 0.0) {
            face.iter().for_each(|&atom| is_seen[atom] = true);
        }
        Self {
            drawing,
            title: geometry.name().to_string(),
            points: atoms.iter().map(|&atom| turn(atom) * SCALE).collect(),
            faces,
            normals,
            is_seen,
        }
    }

    fn is_in_front(&self, face: usize) -> bool {
        self.normals[face].0[2] > 0.0
    }

    fn write_faces(&self, svg: &mut Formatter<'_>, is_front: bool) -> fmt::Result {
        let is_missed = style::unreached(&self.drawing.walk, self.faces.len());
        for face in (0..self.faces.len()).filter(|&face| self.is_in_front(face) == is_front) {
            let corners = &self.faces[face];
            let (class, colour) = match (is_missed[face], corners.len()) {
                (true, 5) => ("pentagon unreached", style::STUCK),
                (true, _) => ("unreached", style::STUCK),
                (_, 5) => ("pentagon", style::PENTAGON),
                _ if is_front => ("hexagon", HEXAGON),
                _ => continue,
            };
            let light = self.normals[face].dot(LIGHT).max(0.0);
            let fill = shaded(colour, if is_front { 0.6 + 0.4 * light } else { 1.0 });
            let outline = path(corners.iter().map(|&atom| self.points[atom]));
            writeln!(
                svg,
                r#"<path class="{class}" fill="{fill}" fill-opacity="{OPACITY}" d="{outline}Z"/>"#
            )?;
        }
        Ok(())
    }

    fn write_lines(&self, svg: &mut Formatter<'_>, is_front: bool) -> fmt::Result {
        let Drawing {
            cubic, cycle, walk, ..
        } = self.drawing;
        let bond = |[a, b]: [usize; 2]| {
            let is_here = (self.is_seen[a] && self.is_seen[b]) == is_front;
            is_here.then(|| path([self.points[a], self.points[b]]))
        };
        let ends = (0..).zip(cubic.rotations());
        let ends = ends.flat_map(|(a, ring)| ring.iter().map(move |&b| [a, b]));
        let edges: String = ends.filter(|[a, b]| a < b).filter_map(bond).collect();
        let cycle: String = sides(cycle).filter_map(bond).collect();
        // From each face's centre to the middle of the bond that it shares with the next.
        let steps = walk.windows(2).flat_map(|w| [[w[0], w[1]], [w[1], w[0]]]);
        let steps = steps.filter(|&[face, _]| self.is_in_front(face) == is_front);
        let half = |[face, other]: [usize; 2]| {
            let mut shared = self.faces[face].clone();
            shared.retain(|atom| self.faces[other].contains(atom));
            path([self.mean(&self.faces[face]), self.mean(&shared)])
        };
        let ink = if walk.is_empty() {
            style::INK
        } else {
            style::PALE_INK
        };
        for (class, colour, width, lines) in [
            ("edges", ink, 1.0, edges),
            ("cycle", style::CYCLE, style::CYCLE_WIDTH, cycle),
            (
                "spiral",
                style::SPIRAL,
                style::SPIRAL_WIDTH,
                steps.map(half).collect(),
            ),
        ] {
            if !lines.is_empty() {
                let style = stroke(colour, width * PEN);
                writeln!(svg, r#"<path class="{class}" {style} d="{lines}"/>"#)?;
            }
        }
        let is_stuck = walk.len() < self.faces.len();
        let last = if is_stuck { Dot::Stuck } else { Dot::End };
        for (dot, face) in [(Dot::Start, walk.first()), (last, walk.last())] {
            if let Some(&face) = face.filter(|&&face| self.is_in_front(face) == is_front) {
                dot.write(svg, flat(self.mean(&self.faces[face])), PEN)?;
            }
        }
        Ok(())
    }

    /// Only what is in front has a number.
    fn labels(&self) -> Vec<(usize, Point)> {
        let walk = &self.drawing.walk;
        let atom = |atom: usize| self.is_seen[atom].then(|| (atom + 1, flat(self.points[atom])));
        let stop = |(number, &face): (usize, &usize)| {
            let centre = flat(self.mean(&self.faces[face]));
            self.is_in_front(face).then_some((number, centre))
        };
        match walk.is_empty() {
            true => (0..self.points.len()).filter_map(atom).collect(),
            false => (1..).zip(walk).filter_map(stop).collect(),
        }
    }

    fn mean(&self, atoms: &[usize]) -> Vector {
        let sum: Vector = atoms.iter().map(|&atom| self.points[atom]).sum();
        sum * (atoms.len() as f64).recip()
    }
}

impl Display for Projection<'_> {
    fn fmt(&self, svg: &mut Formatter<'_>) -> fmt::Result {
        let [(x, width), (y, height)] = [0, 1].map(|axis| {
            let values = self.points.iter().map(|point| point.0[axis]);
            let least = values.clone().fold(0.0, f64::min) - MARGIN;
            let most = values.fold(0.0, f64::max) + MARGIN;
            (least.floor(), (most - least).ceil())
        });
        let longer = width.max(height);
        let zoom = (LEAST_PIXELS_PER_UNIT * longer).clamp(PIXELS, MOST_PIXELS) / longer;
        writeln!(
            svg,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{:.0}" height="{:.0}" viewBox="{x} {y} {width} {height}" fill="none" stroke-linecap="round" stroke-linejoin="round">
<title>{}</title>
<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="white"/>"#,
            width * zoom,
            height * zoom,
            self.title
        )?;
        for (layer, is_front) in [("back", false), ("front", true)] {
            writeln!(svg, r#"<g class="{layer}">"#)?;
            self.write_faces(svg, is_front)?;
            self.write_lines(svg, is_front)?;
            writeln!(svg, "</g>")?;
        }
        if self.drawing.labels {
            style::write_labels(svg, self.labels().into_iter(), LABEL_SIZE)?;
        }
        writeln!(svg, "</svg>")
    }
}

/// Points outwards, since faces run clockwise from outside.
fn normal(face: &[usize], points: &[Vector]) -> Vector {
    let area: Vector = sides(face).map(|[a, b]| points[b].cross(points[a])).sum();
    area.unit()
}

/// A colour `#rrggbb` at this share of its brightness.
fn shaded(colour: &str, brightness: f64) -> String {
    let channels = u32::from_str_radix(&colour[1..], 16).expect("colours are constants");
    let dim = |channel: u8| (f64::from(channel) * brightness) as u8;
    let [_, red, green, blue] = channels.to_be_bytes().map(dim);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn flat(Vector([x, y, _]): Vector) -> Point {
    [x, y].map(rounded)
}

fn path(points: impl IntoIterator<Item = Vector>) -> String {
    let pairs = points
        .into_iter()
        .map(flat)
        .map(|[x, y]| format!("{x},{y}"));
    format!("M{}", pairs.collect::<Vec<_>>().join(" "))
}
