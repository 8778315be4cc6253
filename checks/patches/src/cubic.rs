//! A cubic plane graph, possibly with edges still to be joined.
//!
//! Vertex `v` owns the darts `3v`, `3v + 1` and `3v + 2`, in their order round it.

/// One end of an edge.
pub(crate) type Dart = usize;

/// The most vertices that a graph can have.
pub(crate) const MAX_ORDER: usize = 168;
/// Room for every dart.
pub(crate) const DARTS: usize = 3 * MAX_ORDER;

/// The number of faces of a cubic plane graph, by Euler's formula.
pub(crate) const fn face_count(order: usize) -> usize {
    order / 2 + 2
}

/// The dart `places` further round the same vertex. One place is a turn one way, two the other.
#[inline]
pub(crate) fn turn(dart: Dart, places: usize) -> Dart {
    static TURNED: [[u16; DARTS]; 3] = {
        let mut table = [[0; DARTS]; 3];
        let mut entry = 0;
        while entry < 3 * DARTS {
            let (places, dart) = (entry / DARTS, entry % DARTS);
            table[places][dart] = (dart - dart % 3 + (dart + places) % 3) as u16;
            entry += 1;
        }
        table
    };
    TURNED[places][dart].into()
}

/// The graph. A dart that is its own twin is a *stub*: its edge is still to be joined.
pub(crate) struct Cubic {
    order: usize,
    twins: [u16; DARTS],
}

impl Cubic {
    /// Vertices with three stubs each.
    pub fn unjoined(order: usize) -> Self {
        let twins = std::array::from_fn(|dart| dart as u16);
        Self { order, twins }
    }

    pub fn order(&self) -> usize {
        self.order
    }

    pub fn darts(&self) -> std::ops::Range<Dart> {
        0..3 * self.order
    }

    /// Makes `a` and `b` the two ends of an edge.
    pub fn join(&mut self, a: Dart, b: Dart) {
        self.twins[a] = b as u16;
        self.twins[b] = a as u16;
    }

    /// The other end of the edge.
    pub fn twin(&self, dart: Dart) -> Dart {
        self.twins[dart].into()
    }

    /// Goes along the edge and turns by `places` at its far end.
    pub fn step(&self, dart: Dart, places: usize) -> Dart {
        turn(self.twin(dart), places)
    }

    /// The darts round the face beside `start`, stubs included.
    pub fn face(&self, start: Dart) -> impl Iterator<Item = Dart> {
        let next = move |&dart: &Dart| Some(self.step(dart, 1)).filter(|&next| next != start);
        std::iter::successors(Some(start), next)
    }

    /// The size of the face beside each dart.
    pub fn face_sizes(&self) -> [u8; DARTS] {
        let mut sizes = [0; DARTS];
        for start in self.darts() {
            if sizes[start] == 0 {
                let size = self.face(start).count() as u8;
                self.face(start).for_each(|dart| sizes[dart] = size);
            }
        }
        sizes
    }

    /// Whether every edge has a hexagon on one side at least.
    pub fn has_isolated_pentagons(&self) -> bool {
        let sizes = self.face_sizes();
        let mut darts = self.darts();
        darts.all(|dart| sizes[dart] == 6 || sizes[self.twin(dart)] == 6)
    }

    /// A cubic plane graph is simple and 3-connected when no edge has one face on both sides, and
    /// no two faces share two edges.
    pub fn is_polyhedron(&self) -> bool {
        let mut face_of = [usize::MAX; DARTS];
        for start in self.darts() {
            if face_of[start] == usize::MAX {
                self.face(start).for_each(|dart| face_of[dart] = start);
            }
        }
        let mut last_met_from = [usize::MAX; DARTS];
        let mut faces = self.darts().filter(|&dart| face_of[dart] == dart);
        faces.all(|face| {
            let mut across = self.face(face).map(|dart| face_of[self.twin(dart)]);
            across.all(|f| f != face && std::mem::replace(&mut last_met_from[f], face) != face)
        })
    }

    /// Whether some zigzag comes back to a vertex in fewer than `length` steps.
    pub fn has_zigzag_loop_under(&self, length: usize) -> bool {
        // Exactly one zigzag crosses the angle opposite a dart, so those darts mark the work done.
        let mut crossed = [false; DARTS];
        let mut last_visit = [0_u16; MAX_ORDER];
        let mut clock = 0;
        for start in self.darts() {
            if crossed[turn(start, 1)] {
                continue;
            }
            // The jump makes the visits of earlier zigzags too old to count.
            clock += length;
            // One lap, and then far enough to see the loops that pass through the start.
            let (mut dart, mut places, mut steps_past_lap) = (start, 1, 0);
            while steps_past_lap < length {
                clock += 1;
                if clock - usize::from(last_visit[dart / 3]) < length {
                    return true;
                }
                last_visit[dart / 3] = clock as u16;
                if std::mem::replace(&mut crossed[turn(dart, places)], true) {
                    steps_past_lap += 1;
                }
                places = 3 - places;
                dart = self.step(dart, places);
            }
        }
        false
    }
}
