//! The graphs that have no reduction, each given by the degrees along one of its spirals.

use std::collections::HashSet;

use fullerite_graph::{Class, PlaneGraph};

/// A fullerene by the places of its pentagons, from 1, and the tubes made by putting `ring`
/// hexagons at a time after its sixth pentagon. A `ring` of 0 stands for the one graph alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Series {
    pub faces: usize,
    pub ring: usize,
    pub pentagons: [usize; 12],
}

/// C20 with the (5,0) tubes, where a ring is the paper's expansion F, and C28(Td).
const FULLERENES: [Series; 2] = [
    Series {
        faces: 12,
        ring: 5,
        pentagons: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
    },
    Series {
        faces: 16,
        ring: 0,
        pentagons: [1, 2, 3, 5, 7, 9, 10, 11, 12, 13, 14, 15],
    },
];

impl Series {
    /// The member with `rings` added rings, if its spiral closes.
    pub fn member(&self, rings: usize) -> Option<PlaneGraph> {
        let added = rings * self.ring;
        let mut degrees = vec![6; self.faces + added];
        for (index, place) in self.pentagons.into_iter().enumerate() {
            degrees[place - 1 + if index < 6 { 0 } else { added }] = 5;
        }
        wind(&degrees)
    }

    pub fn members_up_to(self, max_faces: usize) -> impl Iterator<Item = PlaneGraph> {
        let fits = move |&rings: &usize| {
            self.faces + rings * self.ring <= max_faces && (self.ring > 0 || rings == 0)
        };
        (0..)
            .take_while(fits)
            .map(move |rings| self.member(rings).expect("the roots' spirals close"))
    }
}

/// The IPR fullerenes whose every reduction leaves the class. A test derives this table anew.
pub fn ipr_series() -> impl Iterator<Item = Series> {
    include_str!("ipr.csv").lines().skip(1).map(|line| {
        let mut numbers = line
            .split([',', ' '])
            .map(|number| number.parse().expect("the table holds numbers"));
        let mut next = || numbers.next().expect("a row has 14 numbers");
        Series {
            faces: next(),
            ring: next(),
            pentagons: std::array::from_fn(|_| next()),
        }
    })
}

/// The roots of `class` with at most `max_faces` faces.
pub fn up_to(class: Class, max_faces: usize) -> Vec<PlaneGraph> {
    let series: Vec<Series> = if class == Class::Ipr {
        ipr_series().collect()
    } else {
        FULLERENES.to_vec()
    };
    let tetrahedron = wind(&[3; 4]).filter(|_| class == Class::Barnette && max_faces >= 4);
    let members = series
        .into_iter()
        .flat_map(|series| series.members_up_to(max_faces));
    // The (9,0) series twist as they grow, and take turns at being each other's mirror image.
    let mut seen = HashSet::new();
    let distinct = members.filter(|root| class != Class::Ipr || seen.insert(root.canonical_code()));
    tetrahedron.into_iter().chain(distinct).collect()
}

/// The triangulation that has these degrees along a spiral, if the spiral closes.
///
/// Darts are numbered by their places in these lists, so the sense and the start of each list are
/// part of the [`TREE_VERSION`](crate::TREE_VERSION).
fn wind(degrees: &[usize]) -> Option<PlaneGraph> {
    let dual = PlaneGraph::from_spiral(degrees, &[]).ok()?;
    let relisted = |(face, neighbours): (usize, &[usize])| {
        let second = match face {
            0 => 2,
            _ if face + 1 == degrees.len() => *neighbours.iter().min()?,
            _ => face - 1,
        };
        let mut list = Vec::from_iter(neighbours.iter().rev().copied());
        let place = list.iter().position(|&neighbour| neighbour == second)?;
        list.rotate_left(place);
        list.rotate_right(1);
        Some(list)
    };
    let lists: Option<Vec<_>> = dual.rotations().enumerate().map(relisted).collect();
    PlaneGraph::from_rotations(&lists?).ok()
}
