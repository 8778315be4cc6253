//! A Schlegel diagram as SVG.

use std::fmt::{self, Display, Formatter};

use fullerite_graph::PlaneGraph;

use super::layout::{area, distance, sides};
use super::style::{self, CYCLE, Dot, INK, PALE_INK, PENTAGON, Point, SPIRAL, STUCK, stroke};

/// The radius of the outer face, in a picture that reaches 500 from its centre.
const RADIUS: f64 = 450.0;
/// How far out a spiral passes through the outer face, as a multiple of the radius.
const DETOUR: f64 = 1.05;

pub struct Diagram<'a> {
    pub title: String,
    pub cubic: &'a PlaneGraph,
    pub faces: Vec<Vec<usize>>,
    pub outer: usize,
    pub points: Vec<Point>,
    /// The vertices along a Hamiltonian cycle, or none.
    pub cycle: Vec<usize>,
    /// The faces along a spiral, or fewer if it is stuck, or none.
    pub walk: Vec<usize>,
    pub labels: bool,
}

impl Display for Diagram<'_> {
    fn fmt(&self, svg: &mut Formatter<'_>) -> fmt::Result {
        writeln!(
            svg,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="800" height="800" viewBox="-500 -500 1000 1000" fill="none" stroke-linecap="round" stroke-linejoin="round">
<title>{}</title>
<rect x="-500" y="-500" width="1000" height="1000" fill="white"/>"#,
            self.title
        )?;
        self.write_faces(svg)?;
        self.write_edges(svg)?;
        self.write_walk(svg)?;
        if self.labels {
            self.write_labels(svg)?;
        }
        writeln!(svg, "</svg>")
    }
}

impl Diagram<'_> {
    /// Lines thin out as the graph grows.
    fn pen(&self) -> f64 {
        (32.0 / (self.points.len() as f64).sqrt()).min(4.0)
    }

    /// Whether every edge is longer than it is thick.
    pub fn is_legible(&self) -> bool {
        let length = |[a, b]: [usize; 2]| RADIUS * distance(self.points[a], self.points[b]);
        let mut edges = self.faces.iter().flat_map(|face| sides(face));
        edges.all(|edge| length(edge) > self.pen())
    }

    fn is_stuck(&self) -> bool {
        (1..self.faces.len()).contains(&self.walk.len())
    }

    fn write_faces(&self, svg: &mut Formatter<'_>) -> fmt::Result {
        let is_missed = style::unreached(&self.walk, self.faces.len());
        for (face, corners) in self.faces.iter().enumerate() {
            let mut outline = format!("M{}Z", self.through(corners));
            if face == self.outer {
                outline += "M-500,-500H500V500H-500Z";
            }
            let mut fill = |class: &str, paint: &str, opacity: f64| {
                let style = format!(r#"fill="{paint}" fill-opacity="{opacity}""#);
                writeln!(svg, r#"<path class="{class}" {style} d="{outline}"/>"#)
            };
            if corners.len() == 5 {
                fill("pentagon", PENTAGON, 1.0)?;
            }
            if is_missed[face] {
                fill("unreached", STUCK, 0.55)?;
            }
        }
        Ok(())
    }

    fn write_edges(&self, svg: &mut Formatter<'_>) -> fmt::Result {
        let pen = self.pen();
        let ink = if self.walk.is_empty() { INK } else { PALE_INK };
        write!(svg, r#"<path class="edges" {} d=""#, stroke(ink, pen))?;
        for (from, ring) in self.cubic.rotations().enumerate() {
            for &to in ring.iter().filter(|&&to| from < to) {
                write!(svg, "M{}", self.through(&[from, to]))?;
            }
        }
        writeln!(svg, r#""/>"#)?;
        if !self.cycle.is_empty() {
            let (style, points) = (
                stroke(CYCLE, style::CYCLE_WIDTH * pen),
                self.through(&self.cycle),
            );
            writeln!(svg, r#"<polygon class="cycle" {style} points="{points}"/>"#)?;
        }
        Ok(())
    }

    fn write_walk(&self, svg: &mut Formatter<'_>) -> fmt::Result {
        let route = self.route();
        let (Some(&first), Some(&last)) = (route.first(), route.last()) else {
            return Ok(());
        };
        let pen = self.pen();
        let (style, points) = (stroke(SPIRAL, style::SPIRAL_WIDTH * pen), list(route));
        writeln!(
            svg,
            r#"<polyline class="spiral" {style} points="{points}"/>"#
        )?;
        let end = if self.is_stuck() {
            Dot::Stuck
        } else {
            Dot::End
        };
        Dot::Start.write(svg, first.map(coordinate), pen)?;
        end.write(svg, last.map(coordinate), pen)
    }

    fn write_labels(&self, svg: &mut Formatter<'_>) -> fmt::Result {
        let places: Vec<Point> = if self.walk.is_empty() {
            self.points.clone()
        } else {
            (0..self.walk.len()).map(|place| self.stop(place)).collect()
        };
        let typical_face = area(&self.faces[self.outer], &self.points) / self.faces.len() as f64;
        let size = (0.2 * RADIUS * typical_face.sqrt()).min(22.0);
        let places = places.into_iter().map(|point| point.map(coordinate));
        style::write_labels(svg, (1..).zip(places), size)
    }

    /// From centre to centre through the middle of each edge crossed, so always inside the faces.
    fn route(&self) -> Vec<Point> {
        let mut route = Vec::new();
        for (place, &face) in self.walk.iter().enumerate() {
            if place > 0 {
                route.push(self.mean(&self.crossing(face, self.walk[place - 1])));
            }
            route.push(self.stop(place));
            if face == self.outer && place > 0 && place + 1 < self.walk.len() {
                route.extend(self.detour(self.walk[place - 1], self.walk[place + 1]));
            }
        }
        route
    }

    /// Where the walk's face at `place` is marked.
    fn stop(&self, place: usize) -> Point {
        let face = self.walk[place];
        if face != self.outer {
            return self.mean(&self.faces[face]);
        }
        let beside = self.walk[if place == 0 { 1 } else { place - 1 }];
        outside(self.mean(&self.crossing(face, beside)))
    }

    /// The shorter way round the outside, from the side of one face to that of another.
    fn detour(&self, from: usize, to: usize) -> Vec<Point> {
        let corners = &self.faces[self.outer];
        let [entry, exit] = [from, to].map(|face| self.crossing(self.outer, face));
        let passed = |first: usize, last: usize| {
            let round = corners.iter().cycle().skip_while(|&&v| v != first);
            let mut passed: Vec<usize> = round.take_while(|&&v| v != last).copied().collect();
            passed.push(last);
            passed
        };
        let (onward, mut backward) = (passed(entry[1], exit[0]), passed(exit[1], entry[0]));
        backward.reverse();
        let way = std::cmp::min_by_key(onward, backward, Vec::len);
        let way = way.into_iter().map(|vertex| self.points[vertex]);
        way.chain([self.mean(&exit)]).map(outside).collect()
    }

    /// The side of `face` that `other` shares.
    fn crossing(&self, face: usize, other: usize) -> [usize; 2] {
        let is_shared = |side: &[usize; 2]| side.iter().all(|v| self.faces[other].contains(v));
        let side = sides(&self.faces[face]).find(is_shared);
        side.expect("a walk moves between neighbours")
    }

    fn mean(&self, vertices: &[usize]) -> Point {
        let sum = |axis: usize| vertices.iter().map(|&v| self.points[v][axis]).sum::<f64>();
        [0, 1].map(|axis| sum(axis) / vertices.len() as f64)
    }

    fn through(&self, vertices: &[usize]) -> String {
        list(vertices.iter().map(|&vertex| self.points[vertex]))
    }
}

fn outside(point: Point) -> Point {
    point.map(|value| value * DETOUR)
}

fn coordinate(value: f64) -> f64 {
    style::rounded(value * RADIUS)
}

fn list(points: impl IntoIterator<Item = Point>) -> String {
    let pair = |[x, y]: Point| format!("{},{}", coordinate(x), coordinate(y));
    points.into_iter().map(pair).collect::<Vec<_>>().join(" ")
}
