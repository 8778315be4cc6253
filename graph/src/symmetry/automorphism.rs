//! The automorphisms of a triangulation.
//!
//! A triangulation has one embedding up to mirroring, so an automorphism is fixed by the image of
//! one dart and by whether it keeps orientation. Each such choice is extended outwards until it
//! covers the graph or meets a contradiction.

use crate::{PlaneGraph, Sense};

const UNMAPPED: usize = usize::MAX;

/// A symmetry of a cubic polyhedron, as a permutation of its faces.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automorphism {
    images: Vec<usize>,
    sense: Sense,
    /// The triangles of the dual that it maps to themselves, each from its least corner.
    pub(super) fixed_atoms: Vec<[usize; 3]>,
}

impl Automorphism {
    /// Where each vertex of the dual goes.
    pub fn images(&self) -> &[usize] {
        &self.images
    }

    /// Whether it keeps orientation.
    pub fn is_rotation(&self) -> bool {
        self.sense == Sense::Clockwise
    }

    /// A mirror line cannot avoid the vertices of a triangulation, and the other automorphisms
    /// that reverse orientation fix no point.
    pub(super) fn is_reflection(&self) -> bool {
        let mut images = self.images.iter().enumerate();
        !self.is_rotation() && images.any(|(face, &image)| face == image)
    }

    /// The order of a rotation. It fixes at most two faces, and moves the rest in equal cycles.
    pub(super) fn period(&self) -> usize {
        let cycle_length = |first: usize| {
            let next = |&face: &usize| Some(self.images[face]).filter(|&image| image != first);
            std::iter::successors(Some(first), next).count()
        };
        (0..3).map(cycle_length).fold(1, usize::max)
    }
}

pub(super) fn all_but_identity(dual: &PlaneGraph) -> Vec<Automorphism> {
    let darts = 0..dual.heads.len();
    let degrees = |dart: usize| (dual.degree(dual.tail(dart)), dual.degree(dual.heads[dart]));
    let base = darts.clone().min_by_key(|&dart| degrees(dart));
    let base = base.expect("a plane graph has an edge");
    let mut extension = Extension {
        dual,
        images: vec![UNMAPPED; dual.vertex_count()],
        queue: Vec::with_capacity(dual.vertex_count()),
    };
    let mut found = Vec::new();
    for image in darts.filter(|&dart| degrees(dart) == degrees(base)) {
        for sense in Sense::BOTH {
            if (image, sense) != (base, Sense::Clockwise) && extension.covers(base, image, sense) {
                found.push(Automorphism {
                    images: extension.images.clone(),
                    sense,
                    fixed_atoms: fixed_triangles(dual, &extension.images),
                });
            }
        }
    }
    found
}

struct Extension<'a> {
    dual: &'a PlaneGraph,
    images: Vec<usize>,
    /// For each vertex mapped so far, one of its darts and that dart's image.
    queue: Vec<(usize, usize)>,
}

impl Extension<'_> {
    /// Whether the map extends to every vertex's ring. It is then a covering of the sphere by
    /// itself, and so one to one.
    fn covers(&mut self, base: usize, image: usize, sense: Sense) -> bool {
        let dual = self.dual;
        for (dart, _) in self.queue.drain(..) {
            self.images[dual.tail(dart)] = UNMAPPED;
        }
        self.images[dual.tail(base)] = dual.tail(image);
        self.queue.push((base, image));
        for next in 0..dual.vertex_count() {
            let (mut dart, mut image) = self.queue[next];
            let degree = dual.degree(dual.tail(dart));
            if degree != dual.degree(dual.tail(image)) {
                return false;
            }
            for _ in 0..degree {
                let known = &mut self.images[dual.heads[dart]];
                if *known == UNMAPPED {
                    *known = dual.heads[image];
                    self.queue.push((dual.twins[dart], dual.twins[image]));
                } else if *known != dual.heads[image] {
                    return false;
                }
                (dart, image) = (turn(dual, dart, Sense::Clockwise), turn(dual, image, sense));
            }
        }
        true
    }
}

fn turn(dual: &PlaneGraph, dart: usize, sense: Sense) -> usize {
    let vertex = dual.tail(dart);
    let (first, last) = (dual.starts[vertex], dual.starts[vertex + 1] - 1);
    match sense {
        Sense::Clockwise if dart == last => first,
        Sense::Clockwise => dart + 1,
        Sense::Anticlockwise if dart == first => last,
        Sense::Anticlockwise => dart - 1,
    }
}

fn fixed_triangles(dual: &PlaneGraph, images: &[usize]) -> Vec<[usize; 3]> {
    let triangle = |dart: usize| {
        let next = turn(dual, dart, Sense::Clockwise);
        [dual.tail(dart), dual.heads[dart], dual.heads[next]]
    };
    (0..dual.heads.len())
        .map(triangle)
        .filter(|&[a, b, c]| a < b && a < c)
        .filter(|corners| corners.iter().all(|&v| corners.contains(&images[v])))
        .collect()
}
