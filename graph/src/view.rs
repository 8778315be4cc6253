//! The dual of a cubic polyhedron with faces of three to six sides, laid out for walking.
//!
//! Invariant: a dart is `16 * face + position`, with positions clockwise from 0. The table holds
//! each dart's twin three times, one degree apart, so turning by up to three places either way and
//! then crossing the edge is a single load with no wrap-around. The table has a slot for every
//! `u16`, so that load needs neither a bounds check nor `unsafe`.

use crate::{GraphError, PlaneGraph};

const ROW: usize = 16;
/// Slots in front of a row's position 0.
const LEAD: usize = 6;
const SLOTS: usize = (1 << 16) + 2 * ROW;

/// A face of the cubic graph, which is a vertex of the dual.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Face(pub u16);

impl Face {
    /// The face's number, from 0.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// The dart at `position`, which must be less than the face's degree.
    #[inline]
    pub const fn dart(self, position: usize) -> Dart {
        Dart(self.0 << 4 | position as u16)
    }
}

/// One side of a face, which is a directed edge of the dual: `16 * face + position`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Dart(pub u16);

impl Dart {
    /// The face that the dart leaves.
    #[inline]
    pub const fn face(self) -> Face {
        Face(self.0 >> 4)
    }

    /// The dart's clockwise place in its face, from 0.
    #[inline]
    pub const fn position(self) -> usize {
        self.0 as usize % ROW
    }
}

/// A direction of turning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sense {
    /// With the order of the neighbour lists.
    Clockwise = 1,
    /// Against the order of the neighbour lists.
    Anticlockwise = -1,
}

impl Sense {
    /// Clockwise, then anticlockwise.
    pub const BOTH: [Self; 2] = [Self::Clockwise, Self::Anticlockwise];

    /// One place in this sense: 1 or -1.
    #[inline]
    pub const fn unit(self) -> isize {
        self as isize
    }

    /// The other sense.
    #[inline]
    pub const fn reversed(self) -> Self {
        match self {
            Self::Clockwise => Self::Anticlockwise,
            Self::Anticlockwise => Self::Clockwise,
        }
    }
}

/// How a graph's face numbers relate to its parent's, for checks that inherit their answers.
///
/// Faces keep their numbers, and those from `parent_faces` up are new, with one exception: see
/// `tips`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Growth {
    /// The number of faces of the parent.
    pub parent_faces: usize,
    /// After an L or B expansion, the parent's two pentagons that became hexagons. They are now
    /// `parent_faces` and `parent_faces + 1`, and the two new pentagons took over their numbers.
    pub tips: Option<[Face; 2]>,
}

#[derive(Clone)]
#[repr(C, align(64))]
struct Storage {
    twins: [Dart; SLOTS],
    degrees: [u8; DualTable::MAX_FACES],
    faces: usize,
}

/// The storage behind a [`DualView`]. It takes 132 KiB, so [`load`](Self::load) many graphs into one.
#[derive(Clone)]
pub struct DualTable(Box<Storage>);

impl Default for DualTable {
    fn default() -> Self {
        Self(Box::new(Storage {
            twins: [Dart(0); SLOTS],
            degrees: [0; Self::MAX_FACES],
            faces: 0,
        }))
    }
}

impl DualTable {
    /// The most faces that a table holds.
    pub const MAX_FACES: usize = 4096;

    /// A table of the triangulation `dual`, whose degrees must be at most 6.
    pub fn new(dual: &PlaneGraph) -> Result<Self, GraphError> {
        let mut table = Self::default();
        table.load(dual)?;
        Ok(table)
    }

    /// Replaces the contents with `dual`, keeping its vertex numbers and list positions.
    pub fn load(&mut self, dual: &PlaneGraph) -> Result<(), GraphError> {
        let (faces, limit) = (dual.vertex_count(), Self::MAX_FACES);
        if !dual.is_triangulation() || dual.rotations().any(|r| r.len() > 6) {
            return Err(GraphError::NotBarnetteDual);
        }
        if faces > limit {
            return Err(GraphError::TooLarge { faces, limit });
        }
        self.set_face_count(faces);
        let dart = |index: usize| {
            let tail = dual.tail(index);
            Face(tail as u16).dart(index - dual.starts[tail])
        };
        for (index, &twin) in dual.twins.iter().enumerate() {
            let degree = dual.degree(dual.tail(index));
            self.set_degree(dart(index).face(), degree);
            self.set_twin(dart(index), degree, dart(twin));
        }
        Ok(())
    }

    /// The graph, for reading.
    #[inline]
    pub fn view(&self) -> DualView<'_> {
        DualView(&self.0)
    }
}

/// Editing for the generator, which restores the invariant before it lends a view. Not stable.
#[doc(hidden)]
impl DualTable {
    #[inline]
    pub fn editor(&mut self) -> DualEditor<'_> {
        DualEditor(&mut self.0)
    }

    #[inline]
    pub fn set_face_count(&mut self, faces: usize) {
        self.editor().set_face_count(faces);
    }

    #[inline]
    pub fn set_degree(&mut self, face: Face, degree: usize) {
        self.editor().set_degree(face, degree);
    }

    /// Sets one direction of an edge; `degree` is that of `dart`'s face. A hexagon's last two
    /// copies spill into the first two slots of the next row, which no walk reads.
    #[inline]
    pub fn set_twin(&mut self, dart: Dart, degree: usize, twin: Dart) {
        let (slot, degree) = (usize::from(dart.0) + LEAD, degree.min(LEAD));
        self.0.twins[slot - degree] = twin;
        self.0.twins[slot] = twin;
        self.0.twins[slot + degree] = twin;
    }

    /// The slots of `face`: entry `i` is the twin of position `i - 6`.
    #[inline]
    pub fn row_mut(&mut self, face: Face) -> &mut [Dart; ROW] {
        &mut self.0.twins.as_chunks_mut().0[face.index() % Self::MAX_FACES]
    }
}

/// A table under a run of edits. It holds the storage itself, whose address would otherwise be
/// read again after every store. Not stable.
#[doc(hidden)]
pub struct DualEditor<'a>(&'a mut Storage);

#[doc(hidden)]
impl DualEditor<'_> {
    #[inline]
    pub fn view(&self) -> DualView<'_> {
        DualView(self.0)
    }

    #[inline]
    pub fn set_face_count(&mut self, faces: usize) {
        self.0.faces = faces;
    }

    #[inline]
    pub fn set_degree(&mut self, face: Face, degree: usize) {
        self.0.degrees[face.index() % DualTable::MAX_FACES] = degree as u8;
    }

    /// The slots of the face that `dart` leaves, as in [`DualTable::row_mut`].
    #[inline]
    pub fn row_of(&mut self, dart: Dart) -> &mut [Dart; ROW] {
        &mut self.0.twins.as_chunks_mut().0[usize::from(dart.0) / ROW]
    }
}

/// A borrowed dual triangulation with degrees from 3 to 6.
///
/// ```
/// use fullerite_graph::{DualTable, Face, PlaneGraph};
/// let k4 = PlaneGraph::from_rotations(&[[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]])?;
/// let table = DualTable::new(&k4)?;
/// let view = table.view();
/// let start = Face(0).dart(0);
/// // Three steps lead round a triangle.
/// assert_eq!(view.step(view.step(view.step(start, 1), 1), 1), start);
/// # Ok::<(), fullerite_graph::GraphError>(())
/// ```
#[derive(Clone, Copy)]
pub struct DualView<'a>(&'a Storage);

impl<'a> DualView<'a> {
    /// The number of faces of the cubic graph.
    #[inline]
    pub fn face_count(self) -> usize {
        self.0.faces
    }

    /// `n`, the number of vertices of the cubic graph.
    #[inline]
    pub fn order(self) -> usize {
        (2 * self.0.faces).saturating_sub(4)
    }

    /// Every face, in rising order.
    #[inline]
    pub fn faces(self) -> impl ExactSizeIterator<Item = Face> + Clone + use<> {
        (0..self.0.faces as u16).map(Face)
    }

    /// The number of sides of `face`.
    #[inline]
    pub fn degree(self, face: Face) -> usize {
        usize::from(self.0.degrees[face.index() % DualTable::MAX_FACES])
    }

    /// The darts of `face`, clockwise.
    #[inline]
    pub fn darts(self, face: Face) -> impl ExactSizeIterator<Item = Dart> + Clone + use<> {
        (0..self.degree(face)).map(move |position| face.dart(position))
    }

    /// The faces next to `face`, clockwise.
    #[inline]
    pub fn neighbours(self, face: Face) -> impl ExactSizeIterator<Item = Face> + Clone + use<'a> {
        self.darts(face).map(move |dart| self.twin(dart).face())
    }

    /// The same edge, from its other end.
    #[inline]
    pub fn twin(self, dart: Dart) -> Dart {
        self.step(dart, 0)
    }

    /// Turns clockwise by `places`, from -3 to 3, and crosses that edge: the result is the dart
    /// that points back from the face reached.
    #[inline]
    pub fn step(self, dart: Dart, places: isize) -> Dart {
        debug_assert!(places.abs() <= 3 && dart.position() < self.degree(dart.face()));
        self.0.twins[usize::from(dart.0) + (LEAD as isize + places) as usize % ROW]
    }

    /// The dart `places` clockwise of `dart` in the same face, from -3 to 3.
    #[inline]
    pub fn turn(self, dart: Dart, places: isize) -> Dart {
        self.twin(self.step(dart, places))
    }

    /// The steps from `dart` by -3 to 4 places. The last is meaningless in a triangle. Not stable.
    #[doc(hidden)]
    #[inline]
    pub fn window(self, dart: Dart) -> &'a [Dart; 8] {
        let slots = &self.0.twins[usize::from(dart.0) + LEAD - 3..];
        slots.first_chunk().expect("the table is padded")
    }

    /// Every face's degree, and padding. Not stable.
    #[doc(hidden)]
    #[inline]
    pub fn degrees(self) -> &'a [u8] {
        &self.0.degrees
    }

    /// Every face's slots: entry `i` is the twin of position `i - 6`, for positions from -3 to
    /// the degree plus 2. Not stable.
    #[doc(hidden)]
    #[inline]
    pub fn rows(self) -> &'a [[Dart; ROW]] {
        self.0.twins.as_chunks().0
    }

    /// An owned copy of the triangulation, with the same numbers.
    pub fn to_dual(self) -> PlaneGraph {
        let rotation = |face| self.neighbours(face).map(Face::index).collect();
        let rotations: Vec<Vec<usize>> = self.faces().map(rotation).collect();
        PlaneGraph::from_rotations(&rotations).expect("a view holds a triangulation")
    }

    /// An owned copy of the cubic graph.
    pub fn to_cubic(self) -> PlaneGraph {
        let cubic = self.to_dual().dual();
        cubic.expect("a simple triangulation has a simple dual")
    }
}
