//! The cubic graph, read off a dual view without allocating or branching on its shape.
//!
//! A vertex of the cubic graph is a triangle of the dual, and each dart stands for the triangle on
//! its clockwise side. A triangle is numbered at its least face, and the number is noted at all
//! three of its darts; its neighbours are then the numbers noted at their twins.

use super::lists::Lists;
use crate::{Dart, DualTable, DualView, Face, Sense};

/// For each set of positions in a face, its members in rising order, four to a word, and their number.
const MEMBERS: [([u64; 2], usize); 64] = {
    let mut table = [([0; 2], 0); 64];
    let mut entry = 0;
    while entry < 64 * 6 {
        let (set, position) = (entry / 6, entry % 6);
        if set >> position & 1 == 1 {
            let (words, count) = &mut table[set];
            words[*count / 4] |= (position as u64) << (*count % 4 * 16);
            *count += 1;
        }
        entry += 1;
    }
    table
};

/// A 1 in each 16-bit lane of a word.
const LANES: u64 = 0x0001_0001_0001_0001;
const MAX_ORDER: usize = 2 * DualTable::MAX_FACES;

pub(super) struct Corners {
    /// The dart of each triangle at its least face, little-endian.
    first_darts: Box<[[u8; 2]; MAX_ORDER + 8]>,
    /// The twins of each triangle's darts.
    exits: Box<[[Dart; 3]; MAX_ORDER]>,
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
            first_darts: boxed([0; 2]),
            exits: boxed([Dart(0); 3]),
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
            let first = Dart(u16::from_le_bytes(first));
            let second = view.step(first, 1);
            let third = view.step(second, 1);
            *exits = [view.twin(first), view.twin(third), view.twin(second)];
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
            let greater = greater_neighbours(view, face);
            let owned = greater & greater >> 1 & ((1 << view.degree(face)) - 1);
            let (words, members) = MEMBERS[owned % 64];
            let slots = first_darts[count % MAX_ORDER..][..8].as_flattened_mut();
            for (slots, word) in slots.as_chunks_mut().0.iter_mut().zip(words) {
                *slots = (word | (LANES * u64::from(face.dart(0).0))).to_le_bytes();
            }
            count += members;
        }
        debug_assert_eq!(count, view.order());
        self.order = count;
    }

    /// The neighbours of a triangle, counted from 1.
    #[inline]
    fn neighbours(&self, exits: &[Dart; 3]) -> [u16; 3] {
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

/// Bit `p` says whether the neighbour at position `p` is a later face. The position at the degree
/// repeats position 0.
#[inline]
fn greater_neighbours(view: DualView<'_>, face: Face) -> usize {
    let twins = &view.rows()[face.index()][6..14];
    let flags = |start: usize| {
        let word = (0..4).fold(0, |word, i| {
            word | u64::from(twins[start + i].0) << (16 * i)
        });
        // A face number has 12 bits, and the sum carries out of them if it is the greater.
        ((word >> 4 & (0xfff * LANES)) + (0xfff - u64::from(face.0)) * LANES) >> 12 & LANES
    };
    // The product moves lane `i` to bit `48 + i`.
    ((flags(0) | flags(4) << 4).wrapping_mul(1 << 48 | 1 << 33 | 1 << 18 | 1 << 3) >> 48) as usize
}

#[inline]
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
