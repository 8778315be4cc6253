//! The filters of `fullerite generate`.

use fullerite_graph::symmetry::PointGroup;
use fullerite_invariants::Condition;
use fullerite_runs::listing::Selection;
use fullerite_runs::query::Supervisor;

#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Filters")]
pub struct Filters {
    /// Keep this point group; repeat for several. Fullerenes of any but C1 are listed directly
    #[arg(long = "group", value_name = "G", value_delimiter = ',')]
    groups: Vec<PointGroup>,
    /// Keep graphs with any symmetry: every group but C1
    #[arg(long)]
    symmetric: bool,
    /// Keep graphs that are their own mirror images
    #[arg(long)]
    achiral: bool,
    /// Keep graphs whose pentagons are all at least D apart; 1 is adjacent and 2 is IPR
    #[arg(long, value_name = "D")]
    min_pentagon_distance: Option<usize>,
    /// Keep graphs of which this is true, such as 'gap > 0.3 and clar >= 10'
    #[arg(long = "where", value_name = "CONDITION", allow_hyphen_values = true)]
    condition: Option<Condition>,
    /// Keep mirror images apart, so that a chiral graph comes twice
    #[arg(long, help_heading = None)]
    oriented: bool,
}

impl Filters {
    pub fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        selection.groups.clone_from(&self.groups);
        selection.symmetric = self.symmetric;
        selection.achiral = self.achiral;
        selection.min_pentagon_distance = self.min_pentagon_distance;
        selection.oriented = self.oriented;
        selection.condition.clone_from(&self.condition);
        selection.supervisor = Supervisor::audible().into();
        selection
    }
}
