//! Fills the holes of one seam in every way.
//!
//! A graph has many seams, and would be found once for each. The pruning rules keep the one that
//! `seam.rs` constructs, and few others.

use std::collections::VecDeque;

use crate::catalogue::{Catalogue, Family, Patch};
use crate::cubic::{Cubic, Dart};
use crate::seam::{Hole, Seam};
use crate::{Class, Code, Enumeration};

/// One seam being filled.
pub(crate) struct Gluer {
    enumeration: Enumeration,
    seam: Seam,
    graph: Cubic,
    stubs: VecDeque<Dart>,
    codes: Vec<Code>,
}

impl Gluer {
    /// The graphs that `seam` gives, with repeats.
    pub fn codes(enumeration: Enumeration, seam: Seam, catalogue: &Catalogue) -> Vec<Code> {
        if enumeration.pruning && has_shorter_tail_loop(seam) {
            return Vec::new();
        }
        let Some(drawing) = seam.draw(enumeration.order) else {
            return Vec::new();
        };
        let mut gluer = Self {
            enumeration,
            seam,
            graph: drawing.graph,
            stubs: VecDeque::new(),
            codes: Vec::new(),
        };
        let candidates = |hole: &Hole| match hole.stubs.len() {
            // A lone stub would be a bridge.
            1 => &[],
            _ => catalogue.families(&hole.gaps),
        };
        let candidates: Vec<&[Family]> = drawing.holes.iter().map(candidates).collect();
        for families in choices(&candidates, drawing.faces) {
            if enumeration.pruning && has_larger_first_cap(seam, &families) {
                continue;
            }
            let patches = families.iter().map(|&family| catalogue.patches(family));
            let mut fillings: Vec<_> = drawing.holes.iter().zip(patches).collect();
            // The last hole is redrawn most often, so let it be the one with the most patches.
            fillings.sort_by_key(|(_, patches)| patches.len());
            gluer.fill(&fillings, drawing.vertices);
        }
        gluer.codes
    }

    /// Drawing a patch sets every dart in its hole, so nothing has to be undone in between.
    fn fill(&mut self, fillings: &[(&Hole, Vec<Patch>)], vertices: usize) {
        let Some(((hole, patches), others)) = fillings.split_first() else {
            assert_eq!(vertices, self.graph.order(), "Euler's formula holds");
            return self.finish();
        };
        for patch in patches {
            self.stubs.extend(&hole.stubs);
            let vertices = patch.draw(&mut self.graph, &mut self.stubs, vertices);
            self.fill(others, vertices);
        }
    }

    fn finish(&mut self) {
        // Pruning rule: the seam that `seam.rs` constructs comes from a shortest loop, so a
        // gluing that has a shorter loop than its seam's is not that one.
        if self.enumeration.pruning && self.graph.has_zigzag_loop_under(self.seam.loop_length()) {
            return;
        }
        // A cubic plane graph of pentagons and hexagons is always 3-connected.
        let is_in_class = match self.enumeration.class {
            Class::Fullerenes => true,
            Class::Ipr => self.graph.has_isolated_pentagons(),
            Class::Barnette => self.graph.is_polyhedron(),
        };
        if is_in_class {
            self.codes.push(Code::of_cubic(&self.graph));
        }
    }
}

/// Pruning rule: the stretch from the tail to the end of the path returns to the tail, so in a
/// seam that comes from a shortest loop it is no shorter than that loop.
fn has_shorter_tail_loop(seam: Seam) -> bool {
    matches!(seam, Seam::Open { length, tail, .. } if length - tail < seam.loop_length())
}

/// Pruning rule: a tube has a symmetry that swaps its two holes, so a graph with the larger patch
/// in the first hole is also found, at some twist, with the patches the other way round.
fn has_larger_first_cap(seam: Seam, families: &[Family]) -> bool {
    matches!(seam, Seam::Closed { .. }) && families[0].faces > families[1].faces
}

/// Every way to take one family from each list, with `faces` faces in all.
fn choices(lists: &[&[Family]], faces: usize) -> Vec<Vec<Family>> {
    let Some((last, others)) = lists.split_last() else {
        return if faces == 0 { vec![vec![]] } else { vec![] };
    };
    let mut all = Vec::new();
    for &family in last.iter().filter(|family| family.faces <= faces) {
        for mut choice in choices(others, faces - family.faces) {
            choice.push(family);
            all.push(choice);
        }
    }
    all
}
