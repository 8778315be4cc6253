//! An independent enumerator that glues patches along zigzag paths, in the manner of fullgen
//! (Brinkmann and Dress, 1997).
//!
//! ```
//! use fullerite_patches::{Class, Enumeration};
//! assert_eq!(Enumeration::new(Class::Fullerenes, 40)?.run().len(), 40);
//! # Ok::<(), fullerite_patches::TooLarge>(())
//! ```
//!
//! # Why the list is complete
//!
//! Let G be a 3-connected cubic plane graph with faces of three to six sides. A *zigzag* is a walk
//! that turns left and right in turn. Each step below is proved at the top of the file named.
//!
//! 1. `seam.rs`: a shortest stretch of zigzag that returns to a vertex gives a *seam* in G or
//!    its mirror image. That is a closed zigzag with its parallels, which leaves two holes, or a
//!    path that runs into itself at both ends (a dumb-bell or a sandwich), which leaves three.
//!    Every seam is tried.
//! 2. `catalogue.rs`: what G has in a hole is a patch with a *regular* boundary, and every such
//!    patch is in the catalogue.
//! 3. `glue.rs`: every choice of one patch for each hole, with the right total of faces, is glued
//!    in. One of the results is G. The pruning rules there never drop the seam of step 1.
//! 4. `code.rs`: the results are kept as canonical codes, equal exactly for isomorphic graphs.
//!
//! Nothing here assumes that G has a face spiral, and nothing is shared with the generator. The
//! `fullerite-graph` crate only carries graphs in and out.

mod catalogue;
mod code;
mod cubic;
mod glue;
mod seam;

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::sync::Mutex;

use rayon::prelude::*;
use thiserror::Error;

use catalogue::Catalogue;
pub use code::Code;
pub use fullerite_graph::Class;
use glue::Gluer;
use seam::Seam;

/// The refusal of a size above [`Enumeration::max_size`].
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[error(
    "{order} vertices is too large: the patch enumerator holds a whole size in memory, \
     and stops at {limit} in this class"
)]
pub struct TooLarge {
    order: usize,
    limit: usize,
}

/// The listing of one class at one size.
#[derive(Clone, Copy, Debug)]
pub struct Enumeration {
    class: Class,
    order: usize,
    pruning: bool,
}

impl Enumeration {
    /// The largest size accepted. A whole size is held in memory: up to 14 million graphs.
    pub const fn max_size(class: Class) -> usize {
        match class {
            Class::Fullerenes | Class::Ipr => 150,
            Class::Barnette => 120,
        }
    }

    /// The graphs of `class` with `order` vertices, mirror images counted as one.
    pub fn new(class: Class, order: usize) -> Result<Self, TooLarge> {
        let limit = Self::max_size(class);
        if order > limit {
            return Err(TooLarge { order, limit });
        }
        Ok(Self {
            class,
            order,
            pruning: true,
        })
    }

    /// Keeps every gluing of every seam: the same result, several times slower.
    #[must_use]
    pub fn without_pruning(mut self) -> Self {
        self.pruning = false;
        self
    }

    /// Every graph once, in rising order of code. Runs on the current rayon pool.
    pub fn run(self) -> Vec<Code> {
        let codes = self.run_watched(|_| ControlFlow::Continue(()));
        codes.expect("nothing stops the run")
    }

    /// As [`run`](Self::run), but often tells `watch` how many graphs have been found so far, and
    /// gives up with `None` if that breaks.
    pub fn run_watched(self, watch: impl Fn(usize) -> ControlFlow<()> + Sync) -> Option<Vec<Code>> {
        self.run_seams(Seam::all(self.order), watch)
    }

    fn run_seams(
        self,
        seams: Vec<Seam>,
        watch: impl Fn(usize) -> ControlFlow<()> + Sync,
    ) -> Option<Vec<Code>> {
        let smallest_face = match self.class {
            Class::Fullerenes | Class::Ipr => 5,
            Class::Barnette => 3,
        };
        let catalogue = Catalogue::new(smallest_face, cubic::face_count(self.order));
        let found = Mutex::new(HashSet::new());
        // Seams differ widely in cost, so each is a task of its own.
        seams.into_par_iter().with_max_len(1).try_for_each(|seam| {
            let codes = Gluer::codes(self, seam, &catalogue);
            let mut found = found.lock().expect("no thread has panicked");
            found.extend(codes);
            watch(found.len()).continue_value()
        })?;
        let mut codes = Vec::from_iter(found.into_inner().expect("no thread has panicked"));
        codes.par_sort_unstable();
        Some(codes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[allow(deprecated)]
    fn the_deprecated_limit_is_the_real_one() {
        for class in Class::ALL {
            assert_eq!(class.max_order(), Enumeration::max_size(class));
        }
    }

    /// Each case has graphs that the other two miss, so the published counts test all three.
    #[test]
    fn every_kind_of_seam_is_needed() {
        let kind = |seam: &Seam| match *seam {
            Seam::Closed { .. } => "closed",
            Seam::Open { head, tail, .. } if tail > head => "dumb-bell",
            Seam::Open { .. } => "sandwich",
        };
        let enumeration = Enumeration::new(Class::Barnette, 48).unwrap();
        let all = enumeration.run().len();
        for left_out in ["closed", "dumb-bell", "sandwich"] {
            let mut seams = Seam::all(48);
            seams.retain(|seam| kind(seam) != left_out);
            let found = enumeration.run_seams(seams, |_| ControlFlow::Continue(()));
            assert!(found.unwrap().len() < all, "{left_out}");
        }
    }
}
