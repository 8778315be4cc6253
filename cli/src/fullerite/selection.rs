//! Which graphs to keep, and in how many mirror forms.

use fullerite_graph::symmetry::{PointGroup, Symmetry, pentagons_are_apart};
use fullerite_graph::{DualView, Sense};

#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Filters")]
pub struct Selection {
    /// Keep this point group; repeat for several. Only T, Td, Th, I and Ih: answered at once
    #[arg(long = "group", value_name = "G", value_delimiter = ',')]
    pub groups: Vec<PointGroup>,
    /// Keep graphs with any symmetry: every group but C1
    #[arg(long)]
    pub symmetric: bool,
    /// Keep graphs whose pentagons are all at least D apart; 1 is adjacent and 2 is IPR
    #[arg(long, value_name = "D")]
    pub min_pentagon_distance: Option<usize>,
    /// Keep mirror images apart, so that a chiral graph comes twice
    #[arg(long, help_heading = None)]
    pub oriented: bool,
}

impl Selection {
    /// The senses in which to write the graph: none if it is filtered out.
    #[inline]
    pub fn senses(&self, view: DualView<'_>) -> &'static [Sense] {
        if self
            .min_pentagon_distance
            .is_some_and(|least| !pentagons_are_apart(view, least))
        {
            return &[];
        }
        if self.groups.is_empty() && !self.symmetric && !self.oriented {
            return &[Sense::Clockwise];
        }
        let symmetry = Symmetry::of_view(view);
        let has_group = self.groups.is_empty() || self.groups.contains(&symmetry.point_group());
        if !has_group || self.symmetric && symmetry.order() == 1 {
            &[]
        } else if self.oriented && symmetry.is_chiral() {
            &Sense::BOTH
        } else {
            &[Sense::Clockwise]
        }
    }

    /// Whether the lattice nets hold every fullerene that would be kept.
    pub fn is_tetrahedral(&self) -> bool {
        !self.groups.is_empty() && self.groups.iter().all(|group| group.contains_tetrahedral())
    }
}
