//! Is this list of vertices a Hamiltonian cycle?

use thiserror::Error;

/// Why a list of vertices is not a Hamiltonian cycle. Messages count vertices from 1.
#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum CycleError {
    #[error("a cycle has at least three vertices")]
    TooShort,
    #[error("the cycle lists {listed} vertices, and the graph has {order}")]
    WrongLength { listed: usize, order: usize },
    #[error("vertex {} does not exist", .vertex.saturating_add(1))]
    UnknownVertex { vertex: usize },
    #[error("vertex {} is visited twice", .vertex + 1)]
    Repeated { vertex: usize },
    #[error("vertices {} and {} are not adjacent", .from + 1, .to + 1)]
    NotAnEdge { from: usize, to: usize },
}

/// Accepts `cycle` if it lists each vertex of the graph once, each adjacent to the next and the
/// last to the first. `neighbours` has one list for each vertex; all count from 0.
///
/// ```
/// use fullerite_certificate::cycle::check_cycle;
/// let square = [[1, 3], [0, 2], [1, 3], [0, 2]];
/// assert!(check_cycle(&square, &[0, 1, 2, 3]).is_ok());
/// assert!(check_cycle(&square, &[0, 2, 1, 3]).is_err());
/// ```
pub fn check_cycle(neighbours: &[impl AsRef<[usize]>], cycle: &[usize]) -> Result<(), CycleError> {
    let (listed, order) = (cycle.len(), neighbours.len());
    if listed != order {
        return Err(CycleError::WrongLength { listed, order });
    }
    if order < 3 {
        return Err(CycleError::TooShort);
    }
    let mut visited = vec![false; order];
    for &vertex in cycle {
        match visited.get_mut(vertex) {
            None => return Err(CycleError::UnknownVertex { vertex }),
            Some(true) => return Err(CycleError::Repeated { vertex }),
            Some(seen) => *seen = true,
        }
    }
    for (place, &from) in cycle.iter().enumerate() {
        let to = cycle[(place + 1) % order];
        if !neighbours[from].as_ref().contains(&to) {
            return Err(CycleError::NotAnEdge { from, to });
        }
    }
    Ok(())
}
