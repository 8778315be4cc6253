//! The published figures, built into the binary. They are compared with, and size the work.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fullerite_generator::Class;
use fullerite_graph::symmetry::PointGroup;

/// The number of isomers of each point group that has any, if that is published for this size.
pub fn groups(class: Class, n: usize) -> Option<&'static BTreeMap<PointGroup, u64>> {
    type Sizes = BTreeMap<(String, usize), BTreeMap<PointGroup, u64>>;
    static SIZES: LazyLock<Sizes> = LazyLock::new(|| {
        let mut sizes = Sizes::new();
        let table = include_str!("../data/published-groups.csv");
        for row in csv::Reader::from_reader(table.as_bytes()).deserialize() {
            let (class, n, group, count): (_, _, String, _) = row.expect("a built-in row is whole");
            let group = group.parse().expect("a built-in row names a group");
            sizes.entry((class, n)).or_default().insert(group, count);
        }
        sizes
    });
    SIZES.get(&(class.name().to_owned(), n))
}

/// One published column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Column {
    MinFace3,
    MinFace4,
    Fullerenes,
    Ipr,
    NoPentagonSpiral,
    NoSpiral,
}

impl Column {
    /// The columns whose sum is the size of `class`.
    pub fn of(class: Class) -> &'static [Self] {
        match class {
            Class::Fullerenes => &[Self::Fullerenes],
            Class::Ipr => &[Self::Ipr],
            Class::Barnette => &[Self::MinFace3, Self::MinFace4, Self::Fullerenes],
        }
    }

    /// The column's title in the tables.
    pub fn name(self) -> &'static str {
        match self {
            Self::MinFace3 => "min_face_3",
            Self::MinFace4 => "min_face_4",
            Self::Fullerenes => "fullerenes",
            Self::Ipr => "ipr",
            Self::NoPentagonSpiral => "no_pentagon_spiral",
            Self::NoSpiral => "no_spiral",
        }
    }
}

/// A figure for each published column and size.
#[derive(Clone, Debug)]
pub struct Published(BTreeMap<(Column, usize), u64>);

impl Published {
    /// The figures of the tables in `data/`.
    pub fn built_in() -> &'static Self {
        static FIGURES: LazyLock<Published> = LazyLock::new(|| {
            let mut figures = Published(BTreeMap::new());
            let counts = [
                Column::MinFace3,
                Column::MinFace4,
                Column::Fullerenes,
                Column::Ipr,
            ];
            figures.read(include_str!("../data/published-counts.csv"), &counts);
            let spirals = [Column::NoPentagonSpiral, Column::NoSpiral];
            figures.read(include_str!("../data/published-spirals.csv"), &spirals);
            figures
        });
        &FIGURES
    }

    fn read(&mut self, table: &str, columns: &[Column]) {
        for row in csv::Reader::from_reader(table.as_bytes()).deserialize() {
            let row: BTreeMap<String, Option<u64>> = row.expect("a built-in table holds numbers");
            let n = row["n"].expect("a built-in row has a size") as usize;
            let cell = |&column: &Column| Some(((column, n), row[column.name()]?));
            self.0.extend(columns.iter().filter_map(cell));
        }
    }

    /// The figure for `n` vertices, if one is published.
    pub fn get(&self, column: Column, n: usize) -> Option<u64> {
        self.0.get(&(column, n)).copied()
    }

    /// The published count, or beyond the table the power law through its end. For sizing only.
    pub fn expected(&self, column: Column, n: usize) -> f64 {
        // Counts ripple with period 12, so the two points of the fit are in phase.
        const SPAN: usize = 24;
        let mut known = self.0.range((column, 0)..=(column, n));
        match known.next_back() {
            None => 0.0,
            Some((&(_, last), &count)) if last == n => count as f64,
            Some((&(_, last), &count)) => {
                let growth = count as f64 / self.expected(column, last - SPAN);
                let exponent = growth.log(last as f64 / (last - SPAN) as f64);
                count as f64 * (n as f64 / last as f64).powf(exponent)
            }
        }
    }

    /// The built-in figures with one of them changed.
    #[cfg(test)]
    pub(crate) fn with(column: Column, n: usize, figure: u64) -> Self {
        let mut figures = Self::built_in().clone();
        figures.0.insert((column, n), figure);
        figures
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_empty_cell_is_unpublished() {
        let published = Published::built_in();
        assert_eq!(published.get(Column::MinFace3, 176), Some(14_518_882));
        assert_eq!(published.get(Column::MinFace3, 178), None);
        assert_eq!(published.get(Column::NoSpiral, 380), Some(1));
    }

    #[test]
    fn extrapolation_predicts_figures_that_it_has_not_seen() {
        let mut shortened = Published::built_in().clone();
        shortened.0.retain(|&(_, n), _| n <= 316);
        let actual = Published::built_in().expected(Column::Fullerenes, 400);
        let ratio = shortened.expected(Column::Fullerenes, 400) / actual;
        assert!((0.9..1.1).contains(&ratio), "{ratio}");
    }
}
