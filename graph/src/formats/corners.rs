//! The cubic graph, read off a dual view without allocating or branching on its shape.
//!
//! A vertex of the cubic graph is a triangle of the dual, and each dart stands for the triangle on
//! its clockwise side. A triangle is numbered at its least face, and the number is noted at all
//! three of its darts; its neighbours are then the numbers noted at their twins.

use super::lists::Lists;
use crate::{Dart, DualTable, DualView, Sense};

/// For each set of positions in a face, its members in rising order and then their number.
const MEMBERS: [[u16; 8]; 64] = {
    let mut table = [[0; 8]; 64];
    let mut entry = 0;
    while entry < 64 * 6 {
        let (set, position) = (entry / 6, entry % 6);
        if set >> position & 1 == 1 {
            let count = table[set][7];
            table[set][count as usize] = position as u16;
            table[set][7] = count + 1;
        }
        entry += 1;
    }
    table
};

const MAX_ORDER: usize = 2 * DualTable::MAX_FACES;

pub(super) struct Corners {
    /// The dart of each triangle at its least face.
    first_darts: Box<[Dart; MAX_ORDER + 8]>,
    /// The twins of each triangle's darts.
    exits: Box<[[Dart; 4]; MAX_ORDER]>,
    /// The triangle of each dart, from 1. Every `u16` has a slot, so no index needs a check.
    numbers: Box<[u16; 1 << 16]>,
    order: usize,
}

fn boxed<T: Clone + std::fmt::Debug, const N: usize>(value: T) -> Box<[T; N]> {
    vec![value; N].try_into().expect("the length is N")
}

impl Corners {
    pub fn new() -> Self {
        Self {
            first_darts: boxed(Dart(0)),
            exits: boxed([Dart(0); 4]),
            numbers: boxed(0),
            order: 0,
        }
    }

    /// Numbers the triangles; `Anticlockwise` gives the mirror image.
    pub fn load(&mut self, view: DualView<'_>, sense: Sense) {
        self.find_triangles(view);
        let triangles = self.first_darts[..self.order].iter().zip(&mut *self.exits);
        let numbers = &mut *self.numbers;
        for ((&first, exits), number) in triangles.zip(1..) {
            let second = view.step(first, 1);
            let third = view.step(second, 1);
            *exits = [
                view.twin(first),
                view.twin(third),
                view.twin(second),
                Dart(0),
            ];
            for dart in [first, second, third] {
                numbers[usize::from(dart.0)] = number;
            }
        }
        if sense == Sense::Anticlockwise {
            self.exits[..self.order]
                .iter_mut()
                .for_each(|exits| exits.swap(1, 2));
        }
    }

    fn find_triangles(&mut self, view: DualView<'_>) {
        let mut count = 0;
        let first_darts = &mut *self.first_darts;
        for face in view.faces() {
            let origin = face.dart(0).0;
            // The twins of positions 0 to 7, of which the one at the degree repeats position 0.
            let twins = &view.rows()[face.index()][6..14];
            let flag = |position: usize| u8::from(twins[position].0 > origin);
            let flags = u64::from_le_bytes(std::array::from_fn(flag));
            // The product gathers the low bit of every byte into the top byte.
            let greater = (flags.wrapping_mul(0x0102_0408_1020_4080) >> 56) as usize;
            let owned = greater & greater >> 1 & ((1 << view.degree(face)) - 1);
            let members = &MEMBERS[owned % 64];
            let darts = members.map(|position| Dart(origin | position));
            first_darts[count % MAX_ORDER..][..8].copy_from_slice(&darts);
            count += usize::from(members[7]);
        }
        debug_assert_eq!(count, view.order());
        self.order = count;
    }

    /// The neighbours of a triangle, counted from 1.
    #[inline(always)]
    fn neighbours(&self, exits: &[Dart; 4]) -> [u16; 3] {
        std::array::from_fn(|side| self.numbers[usize::from(exits[side].0)])
    }

    /// Planar code with one store a vertex.
    pub fn write_planar_code(&self, out: &mut Vec<u8>) {
        let lists = self.exits[..self.order]
            .iter()
            .map(|exits| self.neighbours(exits));
        if let Ok(order) = u8::try_from(self.order) {
            out.push(order);
            let pack = |[a, b, c]: [u32; 3]| (a | b << 8 | c << 16).to_le_bytes();
            append(out, lists.map(|list| pack(list.map(u32::from))));
        } else {
            out.push(0);
            out.extend_from_slice(&(self.order as u16).to_le_bytes());
            let pack = |[a, b, c]: [u64; 3]| (a | b << 16 | c << 32).to_le_bytes();
            append(out, lists.map(|list| pack(list.map(u64::from))));
        }
    }
}

#[inline(always)]
fn append<const N: usize>(out: &mut Vec<u8>, words: impl ExactSizeIterator<Item = [u8; N]>) {
    let start = out.len();
    out.resize(start + N * words.len(), 0);
    for (slot, word) in out[start..].as_chunks_mut().0.iter_mut().zip(words) {
        *slot = word;
    }
}

impl Lists for Corners {
    fn order(&self) -> usize {
        self.order
    }

    fn list(&self, vertex: usize) -> impl Iterator<Item = usize> {
        let numbers = self.neighbours(&self.exits[vertex]);
        numbers.into_iter().map(|number| usize::from(number) - 1)
    }
}
