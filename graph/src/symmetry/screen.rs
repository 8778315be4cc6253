//! Shows quickly that a graph has no symmetry.
//!
//! An automorphism other than the identity moves every flag (a dart with a sense), and keeps
//! whatever can be read by walking from it. So one flag that reads unlike all others proves the
//! group trivial. The readings here are cheap and partial: a tie proves nothing.

use crate::{Dart, DualView, Face, Sense};

/// Euler's formula allows no more faces with fewer than six sides.
const MOST_SMALL_FACES: usize = 12;

/// False only if the identity is the sole automorphism.
pub(super) fn may_be_symmetric(view: DualView<'_>) -> bool {
    let mut small = [(Face(0), 0); MOST_SMALL_FACES];
    let mut count = 0;
    let small_faces = view.faces().filter(|&face| view.degree(face) < 6);
    for (slot, face) in small.iter_mut().zip(small_faces) {
        *slot = (face, surroundings(view, face));
        count += 1;
    }
    let small = &small[..count];
    let alike = |reading| small.iter().filter(move |&&(_, other)| other == reading);
    let rarest = small.iter().min_by_key(|face| alike(face.1).count());
    let Some(&(face, reading)) = rarest else {
        return false;
    };
    let base = face.dart(0);
    alike(reading)
        .flat_map(|&(other, _)| view.darts(other))
        .flat_map(|dart| Sense::BOTH.map(|sense| (dart, sense)))
        .filter(|&flag| flag != (base, Sense::Clockwise))
        .any(|(dart, sense)| reads_alike(view, base, dart, sense))
}

/// A sum over the two rings round `face` that depends on neither labels nor orientation.
fn surroundings(view: DualView<'_>, face: Face) -> usize {
    let lack = |dart: Dart| 6 - view.degree(dart.face());
    let beyond = |dart| {
        let back = view.twin(dart);
        let [left, right] = [-2, 2].map(|places| lack(view.step(back, places)));
        (lack(back) << 8) + left + right
    };
    (view.degree(face) << 16) + view.darts(face).map(beyond).sum::<usize>()
}

/// Whether the same turns meet the same degrees from both flags, until the walk from `base` has
/// had time to cover most of the graph. The turns are irregular so that it does not close early.
fn reads_alike(view: DualView<'_>, mut base: Dart, mut image: Dart, sense: Sense) -> bool {
    const TURNS: [isize; 16] = [0, 2, 3, -2, 2, 2, 3, 3, -2, 3, 2, -2, -2, 3, 3, 1];
    (0..2 * view.face_count()).all(|step| {
        let places = TURNS[(step + step / TURNS.len()) % TURNS.len()];
        base = view.step(base, places);
        image = view.step(image, places * sense.unit());
        view.degree(base.face()) == view.degree(image.face())
    })
}
