//! What a search asks of the rules.

use fullerite_graph::Class;

/// The part of a class's trees to walk, and how.
#[derive(Clone, Copy, Debug)]
pub struct Scope {
    /// Whose roots and reductions are used. `Ipr` has only the reductions that stay among IPR graphs.
    pub class: Class,
    pub min_faces: usize,
    pub max_faces: usize,
    /// With the class of all fullerenes: visit only the IPR graphs.
    pub filters_ipr: bool,
    pub prunes: bool,
}
