//! The dual of a folded fullerene, of any size.

use std::mem::replace;

use fullerite_graph::{DualTable, Face, GraphError, PlaneGraph};

/// Eight times a face, plus a position round it.
pub(super) type Dart = u32;

pub(super) fn dart(face: u32, position: u32) -> Dart {
    8 * face + position
}

pub(super) fn tail(dart: Dart) -> u32 {
    dart / 8
}

#[derive(Clone, Debug, Default)]
pub(super) struct Cage {
    pub(super) degrees: Vec<u8>,
    /// By dart.
    pub(super) twins: Vec<Dart>,
    pub(super) pentagons: Vec<u32>,
}

impl Cage {
    pub(super) fn face_count(&self) -> usize {
        self.degrees.len()
    }

    /// The number of atoms.
    pub(super) fn order(&self) -> usize {
        2 * self.face_count() - 4
    }

    pub(super) fn degree(&self, face: u32) -> u32 {
        u32::from(self.degrees[face as usize])
    }

    pub(super) fn darts(&self, face: u32) -> std::ops::Range<Dart> {
        dart(face, 0)..dart(face, self.degree(face))
    }

    pub(super) fn twin(&self, dart: Dart) -> Dart {
        self.twins[dart as usize]
    }

    pub(super) fn head(&self, dart: Dart) -> u32 {
        tail(self.twin(dart))
    }

    /// The neighbours of `face`. A pentagon's first comes again, so that all rings are as long.
    pub(super) fn ring(&self, face: u32) -> [u32; 6] {
        let twins = &self.twins[dart(face, 0) as usize..][..6];
        let last = if self.degree(face) == 6 { 5 } else { 0 };
        [0, 1, 2, 3, 4, last].map(|position| tail(twins[position]))
    }

    /// The dart so many places round the same face, forwards or backwards.
    pub(super) fn turn(&self, dart: Dart, places: u32, is_forwards: bool) -> Dart {
        let degree = self.degree(tail(dart));
        let ahead = if is_forwards { places } else { degree - places };
        let wraps = dart % 8 + ahead >= degree;
        dart + ahead - if wraps { degree } else { 0 }
    }

    /// Searches from each pentagon, a layer of faces at a time.
    pub(super) fn has_pentagons_apart(&self, distance: usize) -> bool {
        if distance <= 2 {
            let mut darts = self.pentagons.iter().flat_map(|&face| self.darts(face));
            return distance < 2 || darts.all(|dart| self.degree(self.head(dart)) == 6);
        }
        let mut last_seen_from = vec![u32::MAX; self.face_count()];
        self.pentagons.iter().all(|&pentagon| {
            last_seen_from[pentagon as usize] = pentagon;
            let mut is_new =
                |&face: &u32| replace(&mut last_seen_from[face as usize], pentagon) != pentagon;
            let mut layer = vec![pentagon];
            // The search meets another pentagon before it runs out of faces.
            (1..distance).all(|_| {
                layer = layer
                    .iter()
                    .flat_map(|&face| self.ring(face))
                    .filter(&mut is_new)
                    .collect();
                layer.iter().all(|&face| self.degree(face) == 6)
            })
        })
    }

    pub(super) fn to_dual(&self) -> PlaneGraph {
        let ring = |face| self.darts(face).map(|d| self.head(d) as usize).collect();
        let rings: Vec<Vec<usize>> = (0..self.face_count() as u32).map(ring).collect();
        PlaneGraph::from_rotations(&rings).expect("a net folds into a fullerene")
    }

    pub(super) fn load_into(&self, table: &mut DualTable) -> Result<(), GraphError> {
        let (faces, limit) = (self.face_count(), DualTable::MAX_FACES);
        if faces > limit {
            return Err(GraphError::TooLarge { faces, limit });
        }
        table.set_face_count(faces);
        let in_table = |dart: Dart| Face(tail(dart) as u16).dart(dart as usize % 8);
        for face in 0..faces as u32 {
            let degree = self.degree(face) as usize;
            table.set_degree(Face(face as u16), degree);
            for dart in self.darts(face) {
                table.set_twin(in_table(dart), degree, in_table(self.twin(dart)));
            }
        }
        Ok(())
    }
}
