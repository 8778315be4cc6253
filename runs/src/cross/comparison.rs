//! Two lists of graphs, compared as sets.

use fullerite_patches::Code;
use rayon::prelude::*;

use crate::outcome::Status;

/// What one row reports.
pub struct Comparison {
    generator: usize,
    other: usize,
    /// Foreign graphs of the other side that have no code.
    uncoded: usize,
    only_generator: Vec<Code>,
    only_other: Vec<Code>,
    /// Every copy after the first, on either side.
    repeated: Vec<Code>,
}

impl Comparison {
    pub fn new(mut generator: Vec<Code>, mut other: Vec<Code>, uncoded: usize) -> Self {
        let lengths = (generator.len(), other.len());
        let mut repeated = Vec::new();
        for side in [&mut generator, &mut other] {
            side.par_sort_unstable();
            repeated.extend(side.chunk_by(Code::eq).flat_map(|copies| &copies[1..]));
            side.dedup();
        }
        let difference = |side: &[Code], from: &[Code]| {
            let is_absent = |code: &&Code| from.binary_search(code).is_err();
            side.par_iter().filter(is_absent).copied().collect()
        };
        Self {
            generator: lengths.0,
            other: lengths.1,
            uncoded,
            only_generator: difference(&generator, &other),
            only_other: difference(&other, &generator),
            repeated,
        }
    }

    /// The graphs to save, each kind with its name.
    pub fn differences(&self) -> [(&'static str, &[Code]); 3] {
        [
            ("only-generator", &self.only_generator),
            ("only-other", &self.only_other),
            ("duplicates", &self.repeated),
        ]
    }

    /// The columns from `generator` to `duplicates`.
    pub fn cells(&self) -> [u64; 5] {
        let cells = [
            self.generator,
            self.other + self.uncoded,
            self.only_generator.len(),
            self.only_other.len() + self.uncoded,
            self.repeated.len(),
        ];
        cells.map(|cell| cell as u64)
    }

    /// Equal sets still mismatch if both contradict the published count.
    pub fn status(&self, published: Option<u64>) -> Status {
        match (self.cells(), published) {
            ([_, _, 0, 0, 0], None) => Status::Unpublished,
            ([count, _, 0, 0, 0], Some(figure)) if count == figure => Status::Match,
            _ => Status::Mismatch,
        }
    }
}

#[cfg(test)]
mod tests {
    use fullerite_patches::{Class, Enumeration};

    use super::*;

    fn isomers_of_c30() -> [Code; 3] {
        let codes = Enumeration::new(Class::Fullerenes, 30).unwrap().run();
        codes.try_into().unwrap()
    }

    #[test]
    fn equal_counts_do_not_hide_different_sets() {
        let [a, b, c] = isomers_of_c30();
        let found = Comparison::new(vec![b, a], vec![c, b], 0);
        assert_eq!(found.status(Some(2)), Status::Mismatch);
        assert_eq!((found.only_generator, found.only_other), (vec![a], vec![c]));
    }

    #[test]
    fn a_repeat_in_the_generator_is_a_mismatch() {
        let [a, b, _] = isomers_of_c30();
        let found = Comparison::new(vec![a, b, a, a], vec![a, b], 0);
        assert_eq!(found.cells(), [4, 2, 0, 0, 2]);
        assert_eq!(found.status(None), Status::Mismatch);
    }

    #[test]
    fn a_graph_that_both_sides_miss_contradicts_the_published_count() {
        let [a, b, _] = isomers_of_c30();
        let found = Comparison::new(vec![a, b], vec![b, a], 0);
        assert_eq!(found.status(Some(3)), Status::Mismatch);
        assert_eq!(found.status(Some(2)), Status::Match);
        assert_eq!(found.status(None), Status::Unpublished);
    }
}
