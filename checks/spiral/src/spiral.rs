//! A spiral as numbers, and the name made from it.

use std::cmp::Ordering;
use std::fmt;

use fullerite_graph::symmetry::PointGroup;
use fullerite_graph::{GraphError, PlaneGraph};

use crate::SpiralError;

pub(crate) const PENTAGONS: usize = 12;
/// Keeps a short text from asking for a huge graph, and every place within a `u16`.
const MAX_ORDER: usize = 20_000;

/// Before face `place` is added, the front of the open boundary moves to its back `length` times.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Jump {
    /// The place in the spiral, from 1.
    pub place: usize,
    /// The number of boundary faces passed over.
    pub length: usize,
}

/// A general spiral: where its pentagons and jumps are. It need not close.
///
/// Spirals are ordered by size, then by the number of jumps, the jumps and the pentagon indices.
/// They print as the bracketed part of a name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Spiral {
    pub(crate) faces: usize,
    pub(crate) jumps: Box<[Jump]>,
    pub(crate) pentagons: [u16; PENTAGONS],
}

impl Spiral {
    /// A spiral of a fullerene with `order` vertices, at most 20,000. Indices count from 1.
    pub fn new(order: usize, pentagons: &[usize], jumps: &[Jump]) -> Result<Self, SpiralError> {
        let faces = face_count(order)?;
        let found = pentagons.len();
        let pentagons: [usize; PENTAGONS] = pentagons
            .try_into()
            .map_err(|_| SpiralError::PentagonCount { found })?;
        if let Some(&index) = pentagons.iter().find(|i| !(1..=faces).contains(i)) {
            return Err(SpiralError::IndexOutOfRange { index, faces });
        }
        if let Some(&[previous, index]) = pentagons.windows(2).find(|pair| pair[0] >= pair[1]) {
            return Err(SpiralError::NotRising { previous, index });
        }
        let fits = |jump: &Jump| (3..=faces).contains(&jump.place) && jump.length < faces;
        if !jumps.iter().all(fits) || !jumps.is_sorted_by(|a, b| a.place < b.place) {
            return Err(SpiralError::BadJump { faces });
        }
        Ok(Self {
            faces,
            jumps: jumps.into(),
            pentagons: pentagons.map(|index| index as u16),
        })
    }

    /// `n`, the number of vertices of the fullerene.
    pub fn order(&self) -> usize {
        2 * self.faces - 4
    }

    /// The places of the pentagons, rising, from 1.
    pub fn pentagons(&self) -> [usize; PENTAGONS] {
        self.pentagons.map(usize::from)
    }

    /// The jumps, by rising place.
    pub fn jumps(&self) -> &[Jump] {
        &self.jumps
    }

    /// The dual of the fullerene, with its vertices numbered along the spiral.
    pub fn wind_up(&self) -> Result<PlaneGraph, SpiralError> {
        let faces = self.faces;
        let mut sides = vec![6; faces];
        for index in self.pentagons() {
            sides[index - 1] = 5;
        }
        let jumps = Vec::from_iter(self.jumps.iter().map(|jump| (jump.place, jump.length)));
        PlaneGraph::from_spiral(&sides, &jumps).map_err(|error| match error {
            GraphError::SpiralDoesNotClose { place } => SpiralError::DoesNotClose { place, faces },
            _ => SpiralError::NotFullerene,
        })
    }
}

/// The number of faces of a fullerene with `order` vertices.
pub(crate) fn face_count(order: usize) -> Result<usize, SpiralError> {
    let limit = MAX_ORDER;
    if order > limit {
        return Err(SpiralError::TooLarge { order, limit });
    }
    if order < 20 || order == 22 || order % 2 == 1 {
        return Err(SpiralError::ImpossibleOrder { order });
    }
    Ok(order / 2 + 2)
}

impl Ord for Spiral {
    fn cmp(&self, other: &Self) -> Ordering {
        let sizes = |spiral: &Self| (spiral.faces, spiral.jumps.len());
        sizes(self)
            .cmp(&sizes(other))
            .then_with(|| self.jumps.cmp(&other.jumps))
            .then_with(|| self.pentagons.cmp(&other.pentagons))
    }
}

impl PartialOrd for Spiral {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Spiral {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "[GS: ";
        for Jump { place, length } in &self.jumps {
            write!(formatter, "{separator}{place},{length}")?;
            separator = ",";
        }
        separator = if self.jumps.is_empty() { "[" } else { "; " };
        for index in self.pentagons {
            write!(formatter, "{separator}{index}")?;
            separator = ",";
        }
        formatter.write_str("]")
    }
}

/// The name of an isomer after Wirz, Schwerdtfeger and Avery, which its mirror image shares.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    pub(crate) group: PointGroup,
    pub(crate) spiral: Spiral,
}

impl Name {
    /// The isomer's point group.
    pub fn point_group(&self) -> PointGroup {
        self.group
    }

    /// The isomer's canonical spiral.
    pub fn spiral(&self) -> &Spiral {
        &self.spiral
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { group, spiral } = self;
        write!(formatter, "{group}-{spiral}-C{}-fullerene", spiral.order())
    }
}
