//! Graphs to try rules on: all small ones, and seeded random ones of any size, grown by expansions
//! that need not be canonical.

use std::sync::OnceLock;

use fastrand::Rng;
use fullerite_graph::{Dart, DualView, PlaneGraph, Sense};

use crate::faces::{at_pentagon, pentagon_darts};
use crate::limits::MAX_FACES;
use crate::rules::reference;
use crate::simd::Portable;
use crate::surgery::mesh::Mesh;
use crate::surgery::moves::{Move, Shape};
use crate::{Class, Search, nets, roots};

/// Loads each graph of `class` with up to `max` vertices.
pub fn for_each_graph(class: Class, max: usize, mut visit: impl FnMut(&mut Mesh)) {
    let mut mesh = Mesh::default();
    for dual in super::duals(&Search::new(class, 0..=max).unwrap()) {
        mesh.load(&dual);
        visit(&mut mesh);
    }
}

/// The dual of a graph of `class`. Fullerenes come in turn from thin tubes, from small roots with
/// their pentagons kept apart, and from large tetrahedral ones.
pub fn random(class: Class, seed: u64) -> PlaneGraph {
    let mut rng = Rng::with_seed(seed);
    let faces = rng.usize(60..=MAX_FACES);
    let mut mesh = Mesh::default();
    let roots_class = if class == Class::Ipr {
        Class::Ipr
    } else {
        Class::Fullerenes
    };
    let (start, attempts) = match seed % 3 {
        0 => (rng.choice(roots::up_to(roots_class, faces)), 1),
        1 => (rng.choice(roots::up_to(roots_class, 45)), 8),
        _ => (roundest_net(faces - rng.usize(0..12)), 3),
    };
    mesh.load(&start.expect("there is a start"));
    let fullerene_faces = if class == Class::Barnette {
        faces - rng.usize(1..30)
    } else {
        faces
    };
    while grow(&mut mesh, &mut rng, class, fullerene_faces, attempts) {}
    if class == Class::Barnette && seed.is_multiple_of(4) {
        mesh.load(&roots::up_to(Class::Barnette, 4)[0]);
    }
    while class == Class::Barnette && add_small_face(&mut mesh, &mut rng, faces) {}
    mesh.view().to_dual()
}

pub fn roundest_net(faces: usize) -> Option<PlaneGraph> {
    static NETS: [OnceLock<Vec<PlaneGraph>>; MAX_FACES + 1] = [const { OnceLock::new() }; _];
    let nets = |faces: usize| NETS[faces].get_or_init(|| nets::tetrahedral(2 * faces - 4));
    let mut mesh = Mesh::default();
    let roundest = (faces - 16..=faces).flat_map(nets).min_by_key(|net| {
        mesh.load(net);
        crowding(mesh.view())
    });
    roundest.cloned()
}

/// Counts the short walks from one pentagon to another, the shorter ones more heavily.
fn crowding(view: DualView<'_>) -> usize {
    fn walks(view: DualView<'_>, back: Dart, steps: u32) -> usize {
        let further = [2, 3]
            .into_iter()
            .filter(|_| steps > 0)
            .map(|places| walks(view, view.step(back, places), steps - 1));
        usize::from(at_pentagon(back)) * 8_usize.pow(steps) + further.sum::<usize>()
    }
    pentagon_darts()
        .map(|dart| walks(view, view.twin(dart), 3))
        .sum()
}

/// Applies the least crowding of some random L or B expansions, if it finds any.
fn grow(mesh: &mut Mesh, rng: &mut Rng, class: Class, max_faces: usize, attempts: usize) -> bool {
    let (darts, room): (Vec<_>, _) = (
        pentagon_darts().collect(),
        max_faces.saturating_sub(mesh.view().face_count()),
    );
    let mut found = Vec::new();
    for _ in 0..2000 {
        if found.len() == attempts {
            break;
        }
        let length = rng.usize(1..8);
        let b = rng.usize(0..=length / 2);
        let step = Move::new(
            Shape::new(length - b, b),
            darts[rng.usize(..60)],
            Sense::BOTH[rng.usize(..2)],
        );
        if length < room
            && at_pentagon(step.far_tip(mesh.view()))
            && step.has_distinct_rim(mesh.view())
        {
            let mark = mesh.mark();
            mesh.expand(Portable, step);
            if class != Class::Ipr || reference::is_ipr(mesh.view()) {
                found.push((crowding(mesh.view()), step));
            }
            mesh.undo(mark);
        }
    }
    found
        .into_iter()
        .min()
        .map(|(_, step)| mesh.expand(Portable, step))
        .is_some()
}

/// Applies a random square, or now and then a triangle.
fn add_small_face(mesh: &mut Mesh, rng: &mut Rng, max_faces: usize) -> bool {
    let mut moves = Vec::new();
    reference::list_moves(
        mesh.view(),
        Class::Barnette,
        usize::from(mesh.view().face_count() < max_faces),
        &mut moves,
    );
    if rng.u8(..8) > 0 && moves.iter().any(|step| step.shape == Shape::SQUARE) {
        moves.retain(|step| step.shape == Shape::SQUARE);
    }
    rng.choice(moves)
        .map(|step| mesh.expand(Portable, step))
        .is_some()
}
