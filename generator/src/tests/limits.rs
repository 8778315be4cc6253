//! The ceiling that guards `MAX_ORDER` is the true one.

use std::collections::BTreeSet;

use fullerite_graph::{Class, Face, Sense};

use super::samples;
use crate::canonical::ranking::code;
use crate::limits::FACE_CEILING;
use crate::rules::reference;
use crate::simd::Portable;
use crate::surgery::mesh::Mesh;
use crate::surgery::moves::Frame;

fn grow_to_ceiling(mesh: &mut Mesh) -> bool {
    let (room, mut moves) = (FACE_CEILING - mesh.view().face_count(), Vec::new());
    reference::list_moves(mesh.view(), Class::Fullerenes, room, &mut moves);
    room == 0
        || moves.into_iter().any(|step| {
            let mark = mesh.mark();
            mesh.expand(Portable, step);
            let is_there = grow_to_ceiling(mesh);
            if !is_there {
                mesh.undo(mark);
            }
            is_there
        })
}

#[test]
fn a_graph_at_the_ceiling_uses_every_label_of_a_byte() {
    let mut mesh = Mesh::default();
    mesh.load(&samples::roundest_net(FACE_CEILING - 15).unwrap());
    assert!(grow_to_ceiling(&mut mesh));
    assert_eq!(mesh.view().order(), 506);

    let mut lists = Vec::new();
    code(
        mesh.view(),
        Frame::new(Face(0).dart(0), Sense::Clockwise),
        &mut lists,
    );
    let labels = lists
        .iter()
        .flat_map(|list| list.to_le_bytes().into_iter().take(3));
    // The first face has label 1, and no list repeats the face that it was reached from.
    assert!(
        BTreeSet::from_iter(labels.chain([1]))
            .into_iter()
            .eq(1..=u8::MAX)
    );
}
