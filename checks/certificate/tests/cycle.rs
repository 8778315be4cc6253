//! Vertex lists that are, and mostly are not, Hamiltonian cycles.

use fullerite_certificate::cycle::{CycleError::*, check_cycle};

/// The triangles 0 1 2 and 3 4 5, joined by rungs.
const PRISM: [[usize; 3]; 6] = [
    [1, 2, 3],
    [0, 2, 4],
    [0, 1, 5],
    [4, 5, 0],
    [3, 5, 1],
    [3, 4, 2],
];

#[test]
fn refuses_each_kind_of_wrong_cycle() {
    let wrong: [(&[usize], _); 8] = [
        (
            &[],
            WrongLength {
                listed: 0,
                order: 6,
            },
        ),
        (
            &[0, 1, 2, 5, 3],
            WrongLength {
                listed: 5,
                order: 6,
            },
        ),
        (
            &[0, 1, 2, 5, 4, 3, 0],
            WrongLength {
                listed: 7,
                order: 6,
            },
        ),
        (&[0, 1, 2, 0, 1, 2], Repeated { vertex: 0 }),
        (&[0, 1, 2, 5, 4, 6], UnknownVertex { vertex: 6 }),
        // Two cycles, one after the other.
        (&[0, 1, 2, 3, 4, 5], NotAnEdge { from: 2, to: 3 }),
        // A Hamiltonian path that does not close.
        (&[0, 1, 2, 5, 3, 4], NotAnEdge { from: 4, to: 0 }),
        (&[4, 0, 1, 2, 5, 3], NotAnEdge { from: 4, to: 0 }),
    ];
    for (cycle, error) in wrong {
        assert_eq!(check_cycle(&PRISM, cycle), Err(error), "{cycle:?}");
    }
}

#[test]
fn the_shortest_cycle_is_a_triangle() {
    assert_eq!(check_cycle(&[[1], [0]], &[0, 1]), Err(TooShort));
    assert_eq!(check_cycle(&[[1, 2], [0, 2], [0, 1]], &[0, 1, 2]), Ok(()));
}

#[test]
fn accepts_only_the_three_cycles_of_the_prism() {
    let list = |code: usize| [0, 1, 2, 3, 4, 5].map(|digit| code / 6usize.pow(digit) % 6);
    let accepted = (0..6usize.pow(6)).filter(|&code| check_cycle(&PRISM, &list(code)).is_ok());
    let (starts, directions) = (6, 2);
    assert_eq!(accepted.count(), 3 * starts * directions);
}
