//! The graphs that have no reduction, each given by the degrees along one of its spirals.

mod winding;

use std::collections::HashSet;

use fullerite_graph::PlaneGraph;

use crate::plain::Forest;

pub use winding::{from_triangles, wind};

/// A fullerene by the places of its pentagons, from 1, and the tubes made by putting `ring`
/// hexagons at a time after its sixth pentagon. A `ring` of 0 stands for the one graph alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Family {
    pub faces: usize,
    pub ring: usize,
    pub pentagons: [usize; 12],
}

/// C20 with the (5,0) tubes, where a ring is the paper's expansion F, and C28(Td).
const FULLERENES: [Family; 2] = [
    Family {
        faces: 12,
        ring: 5,
        pentagons: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
    },
    Family {
        faces: 16,
        ring: 0,
        pentagons: [1, 2, 3, 5, 7, 9, 10, 11, 12, 13, 14, 15],
    },
];

impl Family {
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
pub fn ipr_families() -> impl Iterator<Item = Family> {
    include_str!("ipr.csv").lines().skip(1).map(|line| {
        let mut numbers = line
            .split([',', ' '])
            .map(|number| number.parse().expect("the table holds numbers"));
        let mut next = || numbers.next().expect("a row has 14 numbers");
        Family {
            faces: next(),
            ring: next(),
            pentagons: std::array::from_fn(|_| next()),
        }
    })
}

/// The roots of `forest` with at most `max_faces` faces.
pub fn up_to(forest: Forest, max_faces: usize) -> Vec<PlaneGraph> {
    let families: Vec<Family> = if forest == Forest::Ipr {
        ipr_families().collect()
    } else {
        FULLERENES.to_vec()
    };
    let tetrahedron = wind(&[3; 4]).filter(|_| forest == Forest::Barnette && max_faces >= 4);
    let members = families
        .into_iter()
        .flat_map(|family| family.members_up_to(max_faces));
    // The (9,0) families twist as they grow, and take turns at being each other's mirror image.
    let mut seen = HashSet::new();
    let distinct =
        members.filter(|root| forest != Forest::Ipr || seen.insert(root.canonical_code()));
    tetrahedron.into_iter().chain(distinct).collect()
}
