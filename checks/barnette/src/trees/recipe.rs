//! The best chords for a patch, found by trying them all. This is not hot: answers are remembered.
//!
//! Faces of a patch go by *slots*: seven for each new face, of which six are its neighbours in
//! clockwise order (repeating if it has fewer) and the last is itself. A face whose parent is
//! outside the patch, or that is a root, is an *exit*. If the new chords lead each rim face to the
//! same exit as before, parents still lead to the roots, whatever lies outside.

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
        [0, 5].map(|shift| (self.0[new_face] >> (10 * (side % 6) + shift) & 31) as u8)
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
    pub(super) fork_and_end: Option<[Corner; 2]>,
}

impl Recipe {
    /// A patch has `3 * new_faces + 2` faces at most, and one is an exit.
    pub(super) const fn most_links(new_faces: usize) -> usize {
        3 * new_faces + 1
    }

    /// Chords that leave no fork or end, or failing that one of each.
    pub(super) fn best(pattern: &Pattern) -> Option<Self> {
        let patch = Patch::read(pattern);
        let covered = patch
            .rim_chords
            .iter()
            .fold(0, |set, &edge| set | patch.vertices_of(edge));
        let search = |ends| patch.choose(0, &mut patch.rim_chords.clone(), covered, 0, ends);
        search(0).or_else(|| search(1))
    }
}

/// The slots of the faces on an edge's two sides.
type Edge = [u8; 2];

#[derive(Default)]
struct Patch {
    /// The vertices of the new faces, each with its three faces as a set of slots.
    vertices: Vec<(Corner, u32)>,
    /// The sides of the new faces.
    edges: Vec<Edge>,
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
            for side in 0..6 {
                let (link @ [slot, _], [next, _]) =
                    (pattern.get(index, side), pattern.get(index, side + 1));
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

    /// Adds edges from `first` on to `chords`, making exactly `wanted` ends. `covered` and `ends`
    /// are the vertices that have one chord or more, and two.
    fn choose(
        &self,
        first: usize,
        chords: &mut Vec<Edge>,
        covered: u32,
        ends: u32,
        wanted: u32,
    ) -> Option<Recipe> {
        let forks = !covered & ((1 << self.vertices.len()) - 1);
        if forks.count_ones() == ends.count_ones() {
            return self
                .finish(chords, forks, ends)
                .filter(|_| ends.count_ones() == wanted);
        }
        (first..self.edges.len()).find_map(|index| {
            let touched = self.vertices_of(self.edges[index]);
            let more_ends = ends | touched & covered;
            if touched & ends != 0 || more_ends.count_ones() > wanted {
                return None;
            }
            chords.push(self.edges[index]);
            let recipe = self.choose(index + 1, chords, covered | touched, more_ends, wanted);
            chords.pop();
            recipe
        })
    }

    /// Directs the chords towards the exits, if they make the same trees as the old ones did.
    fn finish(&self, chords: &[Edge], forks: u32, ends: u32) -> Option<Recipe> {
        let is_exit = |&&[slot, parent]: &&Edge| parent == slot || parent == Pattern::OUTSIDE;
        let mut exits = [None; SLOTS];
        for &[slot, _] in self.rim.iter().filter(is_exit) {
            exits[usize::from(slot)] = Some(slot);
        }
        let mut links = Vec::new();
        for _ in chords {
            let mut darts = chords
                .iter()
                .flat_map(|&[one, other]| [[one, other], [other, one]]);
            let link = darts.find(|link| {
                matches!(link.map(|slot| exits[usize::from(slot)]), [None, Some(_)])
            })?;
            exits[usize::from(link[0])] = exits[usize::from(link[1])];
            links.push(link);
        }
        let exit = |slot: u8| exits[usize::from(slot)];
        let keeps_exit = |link: &Edge| is_exit(&link) || exit(link[0]) == exit(link[1]);
        let is_spanning = links.len() + self.rim.iter().filter(is_exit).count()
            == self.rim.len() + self.new_faces;
        if !is_spanning
            || !self.rim.iter().all(keeps_exit)
            || links.len() > Recipe::most_links(self.new_faces)
        {
            return None;
        }
        let corner = |vertex: u32| self.vertices[vertex.trailing_zeros() as usize].0;
        Some(Recipe {
            links: std::array::from_fn(|index| *links.get(index).unwrap_or(&links[0])),
            fork_and_end: (ends != 0).then(|| [corner(forks), corner(ends)]),
        })
    }
}
