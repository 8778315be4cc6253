//! Where a patch lies in the graph, so that a recipe can be carried out there.

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{Dart, DualView};

use super::around;
use super::recipe::{Corner, Recipe, SLOTS};

/// A patch with `N` new faces.
pub(super) struct Site<'a, const N: usize> {
    pub(super) view: DualView<'a>,
    /// The face in each slot.
    pub(super) faces: [u8; SLOTS],
    pub(super) new: [u8; N],
}

impl<const N: usize> Site<'_, N> {
    #[inline]
    fn face(&self, slot: u8) -> u8 {
        self.faces[usize::from(slot) % SLOTS]
    }

    #[inline]
    pub(super) fn link(&self, recipe: &Recipe, parents: &mut [u8; MAX_FACES]) {
        for &[child, parent] in &recipe.links[..Recipe::most_links(N)] {
            parents[usize::from(self.face(child))] = self.face(parent);
        }
    }

    #[inline]
    pub(super) fn place_roots(&self, recipe: &Recipe, forest: &mut Forest) {
        if let Some(roots) = recipe.roots {
            forest.roots = roots.map(|slot| self.face(slot));
        }
    }

    /// The dart that `corner` is just clockwise of.
    #[inline]
    pub(super) fn dart(&self, corner: Corner) -> Dart {
        let face = self.new[usize::from(corner.new_face) % N];
        self.view
            .twin(around(self.view, face)[usize::from(corner.side) % 8])
    }
}
