//! The chords that suit a patch, found by trying them all. This is not hot: answers are remembered.
//!
//! Faces of a patch go by *slots*: seven for each new face, of which the first are its neighbours
//! in clockwise order and the last is itself. A face whose parent is
//! outside the patch, or that is a root, is an *exit*. New chords must lead every other face to
//! an exit. Which one does not matter, since the roots stay neighbours.

/// The most new faces in a patch. Longer paths are rare, and have too many patterns to remember.
pub(super) const MAX_NEW: usize = 3;
pub(super) const SLOTS: usize = 32;

/// For each side of each new face, five bits for the neighbour's slot and five for its parent's.
#[derive(Clone, Copy, Default)]
pub(super) struct Pattern([u64; MAX_NEW]);

pub(super) type Key = (u64, u64, u64);

impl Pattern {
    /// The slot of any face beyond the patch.
    pub(super) const OUTSIDE: u8 = SLOTS as u8 - 1;

    /// The sides of one of `new_faces` new faces. One alone is a square or a triangle, and otherwise
    /// the first two are the pentagons at the ends of a path.
    pub(super) const fn sides(new_faces: usize, new_face: usize) -> usize {
        match (new_faces, new_face) {
            (1, _) => 4,
            (_, 0 | 1) => 5,
            _ => 6,
        }
    }

    pub(super) const fn side_slot(new_face: usize, side: usize) -> usize {
        7 * new_face + side
    }

    pub(super) const fn own_slot(new_face: usize) -> usize {
        7 * new_face + 6
    }

    #[inline]
    pub(super) fn set(&mut self, new_face: usize, side: usize, slot: u8, parent: u8) {
        self.0[new_face] |= (u64::from(slot) + 32 * u64::from(parent)) << (10 * side);
    }

    /// As a tuple the words stay in registers, while an array would be hashed from memory.
    #[inline]
    pub(super) fn key(self) -> Key {
        self.0.into()
    }

    fn get(&self, new_face: usize, side: usize) -> [u8; 2] {
        [0, 5].map(|shift| (self.0[new_face] >> (10 * side + shift) & 31) as u8)
    }
}

/// The vertex of a new face that follows one of its sides, clockwise.
#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub(super) new_face: u8,
    pub(super) side: u8,
}

#[derive(Clone, Copy)]
pub(super) struct Recipe {
    /// The slots of a child and its parent. Spare entries repeat the first.
    pub(super) links: [[u8; 2]; Self::most_links(MAX_NEW)],
    /// The slots of the new roots, where the new faces have come between the old ones.
    pub(super) roots: Option<[u8; 2]>,
    /// Where the fork and the end are, if there are any.
    pub(super) fork_and_end: [Corner; 2],
}

impl Recipe {
    /// A patch has `3 * new_faces + 2` faces at most, and one is an exit.
    pub(super) const fn most_links(new_faces: usize) -> usize {
        3 * new_faces + 1
    }

    /// The ways to leave `flaws` forks and as many ends, which is 0 or 1.
    pub(super) fn all(pattern: &Pattern, flaws: u32) -> Vec<Self> {
        let patch = Patch::read(pattern);
        let rim = patch.rim_chords.iter();
        let covered = rim.fold(0, |set, &edge| set | patch.vertices_of(edge));
        let mut found = Vec::new();
        let start = Choice {
            covered,
            ..Choice::default()
        };
        patch.choose(start, flaws, &mut found);
        found.sort_unstable_by_key(|choice| choice.chords);
        found.dedup_by_key(|choice| choice.chords);
        let roots = patch.root_choices();
        let direct = |choice| roots.iter().find_map(|&roots| patch.direct(choice, roots));
        found.into_iter().filter_map(direct).collect()
    }
}

/// New chords as a set of a patch's edges, and three sets of its vertices.
#[derive(Clone, Copy, Default)]
struct Choice {
    chords: u32,
    covered: u32,
    forks: u32,
    ends: u32,
}

/// The slots of the faces on an edge's two sides.
type Edge = [u8; 2];

#[derive(Default)]
struct Patch {
    /// The vertices of the new faces, each with its three faces as a set of slots.
    vertices: Vec<(Corner, u32)>,
    /// The sides of the new faces.
    edges: Vec<Edge>,
    /// The two vertices of each of those.
    edge_vertices: Vec<u32>,
    /// The rim's faces, each with its old parent.
    rim: Vec<[u8; 2]>,
    /// The old chords that are still edges.
    rim_chords: Vec<Edge>,
    new_faces: usize,
}

impl Patch {
    fn read(pattern: &Pattern) -> Self {
        let new_faces = pattern.0.iter().take_while(|&&sides| sides != 0).count();
        let mut patch = Self {
            new_faces,
            ..Self::default()
        };
        let is_new = |slot: u8| usize::from(slot) == Pattern::own_slot(usize::from(slot) / 7);
        for index in 0..new_faces {
            let own = Pattern::own_slot(index) as u8;
            let sides = Pattern::sides(new_faces, index);
            for side in 0..sides {
                let (link @ [slot, _], [next, _]) = (
                    pattern.get(index, side),
                    pattern.get(index, (side + 1) % sides),
                );
                if side > 0 && slot == pattern.get(index, 0)[0] {
                    break;
                }
                let faces = 1 << own | 1 << slot | 1 << next;
                if patch.vertices.iter().all(|&(_, known)| known != faces) {
                    patch.vertices.push((
                        Corner {
                            new_face: index as u8,
                            side: side as u8,
                        },
                        faces,
                    ));
                }
                if !patch.edges.contains(&[slot, own]) {
                    patch.edges.push([own, slot]);
                }
                if !is_new(slot) && !patch.rim.contains(&link) {
                    patch.rim.push(link);
                }
            }
        }
        patch.edge_vertices = patch
            .edges
            .iter()
            .map(|&edge| patch.vertices_of(edge))
            .collect();
        let is_edge = |link: &Edge| link[0] != link[1] && patch.vertices_of(*link) != 0;
        patch.rim_chords = patch.rim.iter().copied().filter(is_edge).collect();
        patch
    }

    fn vertices_of(&self, [one, other]: Edge) -> u32 {
        let sides = 1 << one | 1 << other;
        let has_edge = self
            .vertices
            .iter()
            .map(|(_, faces)| faces & sides == sides);
        has_edge
            .rev()
            .fold(0, |set, has_edge| set << 1 | u32::from(has_edge))
    }

    /// Completes `choice` in every way, by a chord or a fork at its first open vertex.
    fn choose(&self, choice: Choice, flaws: u32, found: &mut Vec<Choice>) {
        let vertex = (choice.covered | choice.forks).trailing_ones();
        if choice.forks.count_ones().max(choice.ends.count_ones()) > flaws {
            return;
        }
        if vertex as usize == self.vertices.len() {
            found.extend((choice.ends.count_ones() == flaws).then_some(choice));
            return;
        }
        let forks = choice.forks | 1 << vertex;
        self.choose(Choice { forks, ..choice }, flaws, found);
        for (index, &touched) in self.edge_vertices.iter().enumerate() {
            if touched >> vertex & 1 == 1 && touched & (choice.forks | choice.ends) == 0 {
                let next = Choice {
                    chords: choice.chords | 1 << index,
                    covered: choice.covered | touched,
                    ends: choice.ends | choice.covered & touched,
                    ..choice
                };
                self.choose(next, flaws, found);
            }
        }
    }

    /// The roots stay unless the new faces part them. Then one stays, and a new face beside it
    /// takes over from the other.
    fn root_choices(&self) -> Vec<Option<Edge>> {
        let roots = self.rim.iter().filter(|link| link[0] == link[1]);
        match Vec::from_iter(roots.map(|link| link[0]))[..] {
            [one, other] if self.vertices_of([one, other]) == 0 => {
                let is_at_root = |edge: &&Edge| edge[1] == one || edge[1] == other;
                self.edges
                    .iter()
                    .filter(is_at_root)
                    .copied()
                    .map(Some)
                    .collect()
            }
            _ => vec![None],
        }
    }

    /// Directs the chords towards the exits, if each face is led to exactly one.
    fn direct(&self, choice: Choice, roots: Option<Edge>) -> Option<Recipe> {
        let mut reached = roots
            .iter()
            .flatten()
            .fold(0_u32, |set, slot| set | 1 << slot);
        for &[slot, parent] in &self.rim {
            let is_exit = parent == Pattern::OUTSIDE || (parent == slot && roots.is_none());
            reached |= u32::from(is_exit) << slot;
        }
        let chosen = self.edges.iter().enumerate();
        let chosen =
            chosen.filter_map(|(index, edge)| (choice.chords >> index & 1 == 1).then_some(edge));
        let chords = self.rim_chords.iter().chain(chosen);
        let darts = Vec::from_iter(chords.flat_map(|&[one, other]| [[one, other], [other, one]]));
        let mut links = Vec::new();
        while 2 * links.len() < darts.len() {
            let is_next = |link: &&Edge| link.map(|slot| reached >> slot & 1) == [0, 1];
            let link = *darts.iter().find(is_next)?;
            reached |= 1 << link[0];
            links.push(link);
        }
        if reached.count_ones() as usize != self.rim.len() + self.new_faces
            || !(1..=Recipe::most_links(self.new_faces)).contains(&links.len())
        {
            return None;
        }
        let corner = |set: u32| self.vertices[set.checked_ilog2().unwrap_or(0) as usize].0;
        Some(Recipe {
            links: std::array::from_fn(|index| *links.get(index).unwrap_or(&links[0])),
            roots,
            fork_and_end: [choice.forks, choice.ends].map(corner),
        })
    }
}
