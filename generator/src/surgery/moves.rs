//! Names for expansions and reductions.

use fullerite_graph::{Dart, Sense};

/// A dart with a sense of turning. An automorphism that fixes a frame is the identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Frame {
    pub dart: Dart,
    pub sense: Sense,
}

impl Frame {
    #[inline]
    pub const fn new(dart: Dart, sense: Sense) -> Self {
        Self { dart, sense }
    }

    pub fn both(dart: Dart) -> [Self; 2] {
        Sense::BOTH.map(|sense| Self::new(dart, sense))
    }
}

/// The path that an expansion puts in: `a` steps, a bend, `b` steps, with `a >= b`. It is the
/// paper's L when `b` is 0 and its B otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape {
    pub a: u8,
    pub b: u8,
}

impl Shape {
    /// A 3-vertex put into a triangle. No path has this shape.
    pub const TRIANGLE: Self = Self::new(0, 1);
    /// A 4-vertex put onto an edge.
    pub const SQUARE: Self = Self::new(0, 0);
    /// L0: the new pentagons are adjacent.
    pub const PAIR: Self = Self::new(1, 0);
    /// B0,0: the new pentagons lie across an edge.
    pub const ACROSS: Self = Self::new(1, 1);
    /// L1: the new pentagons lie on opposite sides of a hexagon.
    pub const OPPOSITE: Self = Self::new(2, 0);

    pub const fn new(a: usize, b: usize) -> Self {
        Self {
            a: a as u8,
            b: b as u8,
        }
    }

    /// The shapes of one length from 1 up, best first: the most bent is the canonical one.
    pub fn of_length(length: usize) -> impl Iterator<Item = Self> {
        (0..=length / 2)
            .rev()
            .map(move |b| Self::new(length - b, b))
    }

    /// The path shape that ranks just after this one.
    pub const fn next(self) -> Self {
        let length = self.length() + (self.b == 0) as usize;
        let b = if self.b == 0 {
            length / 2
        } else {
            self.b as usize - 1
        };
        Self::new(length - b, b)
    }

    /// Whether the path has this shape from either end.
    #[inline]
    pub const fn is_reversible(self) -> bool {
        self.b == 0 || self.a == self.b
    }

    /// Whether this is an L or a B, which lead from a fullerene to a fullerene.
    #[inline]
    pub const fn moves_pentagons(self) -> bool {
        self.a > 0
    }

    /// Whether a move may be named by a frame of this sense. Squares and triangles are their own
    /// mirror images, and are named clockwise.
    #[inline]
    pub fn is_listed_in(self, sense: Sense) -> bool {
        self.moves_pentagons() || sense == Sense::Clockwise
    }

    /// The number of edges of the path.
    #[inline]
    pub const fn length(self) -> usize {
        if self.moves_pentagons() {
            self.a as usize + self.b as usize
        } else {
            0
        }
    }

    #[inline]
    pub const fn new_faces(self) -> usize {
        self.length() + 1
    }
}

/// An expansion. The frame leaves a tip along the y side of the strip (see [`crate::surgery::strip`]); for
/// a triangle it is clockwise and has the triangle on its left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(align(8))]
pub struct Move {
    pub shape: Shape,
    pub frame: Frame,
}

/// Appends `item` if `condition` holds, without a branch, which could not be predicted.
#[inline]
pub fn push_if<T>(list: &mut Vec<T>, item: T, condition: bool) {
    list.push(item);
    list.truncate(list.len() - usize::from(!condition));
}

impl Move {
    #[inline]
    pub const fn new(shape: Shape, dart: Dart, sense: Sense) -> Self {
        Self {
            shape,
            frame: Frame::new(dart, sense),
        }
    }

    /// The number that stands for the move in stored frontiers and in shard hashes.
    pub fn code(self) -> u32 {
        let is_mirrored = self.frame.sense == Sense::Anticlockwise;
        let low = self.frame.dart.0 << 1 | u16::from(is_mirrored);
        u32::from(self.shape.b) << 24 | u32::from(self.shape.a) << 16 | u32::from(low)
    }

    pub fn from_code(code: u32) -> Self {
        let shape = Shape {
            a: (code >> 16) as u8,
            b: (code >> 24) as u8,
        };
        Self::new(
            shape,
            Dart(code as u16 >> 1),
            Sense::BOTH[code as usize % 2],
        )
    }
}
