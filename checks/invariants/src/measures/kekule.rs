//! Counts perfect matchings as a Pfaffian (Kasteleyn), modulo enough primes to fix it exactly.
//!
//! The matrix is sparse, so elimination keeps only its front: the rows that have been touched and
//! not yet eliminated, of which there are about √n.

use num_bigint::BigUint;

use super::Cubic;
use super::cubic::{inverse, place};
use super::modular::{Field, PRIME_BITS};
use crate::Error;
use crate::watch::Watch;

pub fn count(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<BigUint, Error> {
    let rows = skew_rows(cubic);
    // Hadamard's bound on the determinant makes the Pfaffian at most 3^(n/4) < 2^(0.4 n) in size.
    // One more bit tells its sign.
    let primes = (2 * cubic.order()).div_ceil(5) / PRIME_BITS + 1;
    let (mut value, mut modulus) = (BigUint::ZERO, BigUint::from(1_u8));
    for field in Field::all().take(primes) {
        // Garner's step of the Chinese remainder theorem.
        let residue = |x: &BigUint| u64::try_from(x % field.prime).expect("it is below the prime");
        let lack = field.sum(
            pfaffian(&rows, field, watch)?,
            field.negated(residue(&value)),
        );
        let digit = field.residue(field.product(lack, field.inverse(residue(&modulus))));
        value += &modulus * digit;
        modulus *= field.prime;
    }
    Ok((modulus - &value).min(value))
}

/// A row's three entries: each a column, and whether it is 1 or else -1.
type Row = [(usize, bool); 3];

/// The matrix of an orientation in which every face but one has an odd number of clockwise edges,
/// with its rows in a narrow order.
fn skew_rows(cubic: &Cubic) -> Vec<Row> {
    let Cubic {
        neighbours,
        faces_at,
        faces,
    } = cubic;
    let mut leaves: Vec<[bool; 3]> = (neighbours.iter().enumerate())
        .map(|(vertex, ends)| ends.map(|end| vertex < end))
        .collect();
    // A spanning tree of the faces, each with the edge that it shares with its parent.
    let mut tree = Vec::with_capacity(faces.len());
    let mut is_in_tree = vec![false; faces.len()];
    tree.push((0, 0, 0));
    is_in_tree[0] = true;
    for next in 0..faces.len() {
        for (from, to) in faces[tree[next].0].pairs() {
            let across = faces_at[to][place(&neighbours[to], from)];
            if !std::mem::replace(&mut is_in_tree[across], true) {
                tree.push((across, from, to));
            }
        }
    }
    // Turning that edge mends a face and spoils only its parent, which comes later.
    for &(face, from, to) in tree[1..].iter().rev() {
        let is_clockwise =
            |&(from, to): &(usize, usize)| leaves[from][place(&neighbours[from], to)];
        if faces[face].pairs().filter(is_clockwise).count() % 2 == 0 {
            leaves[from][place(&neighbours[from], to)] ^= true;
            leaves[to][place(&neighbours[to], from)] ^= true;
        }
    }
    let order = cubic.narrow_order();
    let rank = inverse(&order);
    let row = |&v: &usize| [0, 1, 2].map(|k| (rank[neighbours[v][k]], leaves[v][k]));
    order.iter().map(row).collect()
}

/// The ordinary residue of the Pfaffian: the product of the pivots, times the sign of their order.
fn pfaffian(rows: &[Row], field: Field, watch: &mut Watch<'_>) -> Result<u64, Error> {
    let mut front = Front::new(rows, field);
    let (mut numerator, mut denominator) = (field.one(), field.one());
    let mut eliminated = Vec::with_capacity(rows.len());
    for row in 0..rows.len() {
        if front.is_assembled[row] {
            continue;
        }
        front.assemble(row);
        let Some(partner) = front.first_nonzero_column(row) else {
            return Ok(0);
        };
        front.assemble(partner);
        denominator = field.product(denominator, front.scale);
        numerator = field.product(numerator, front.eliminate(row, partner));
        eliminated.extend([row, partner]);
        watch.spend(front.entries.len())?;
    }
    let product = field.residue(field.product(numerator, field.inverse(denominator)));
    Ok(if is_odd(eliminated) {
        field.negated(product)
    } else {
        product
    })
}

fn is_odd(mut permutation: Vec<usize>) -> bool {
    let mut is_odd = false;
    for index in 0..permutation.len() {
        while permutation[index] != index {
            let target = permutation[index];
            permutation.swap(index, target);
            is_odd ^= true;
        }
    }
    is_odd
}

/// The part of the Schur complement that the eliminated rows have touched.
struct Front<'a> {
    rows: &'a [Row],
    field: Field,
    /// Whether a row's own entries have been added. It is eliminated in the same step.
    is_assembled: Vec<bool>,
    /// The rows in the front, by slot.
    members: Vec<usize>,
    /// The entries below the diagonal, slot by slot, times `scale`.
    entries: Vec<u64>,
    /// Scaling every entry by each pivot saves dividing by it.
    scale: u64,
    /// Working space for the two pivot rows.
    pivot_rows: Vec<[u64; 2]>,
}

fn triangle(slots: usize) -> usize {
    slots * slots.saturating_sub(1) / 2
}

impl<'a> Front<'a> {
    fn new(rows: &'a [Row], field: Field) -> Self {
        Self {
            rows,
            field,
            is_assembled: vec![false; rows.len()],
            members: Vec::with_capacity(32),
            entries: Vec::with_capacity(triangle(32)),
            scale: field.one(),
            pivot_rows: Vec::with_capacity(32),
        }
    }

    /// The slot of `row`, which joins the front if it is not there.
    fn slot(&mut self, row: usize) -> usize {
        let slot = self.members.iter().position(|&member| member == row);
        slot.unwrap_or_else(|| {
            self.members.push(row);
            self.entries.resize(triangle(self.members.len()), 0);
            self.members.len() - 1
        })
    }

    #[inline]
    fn get(&self, a: usize, b: usize) -> u64 {
        match a.cmp(&b) {
            std::cmp::Ordering::Greater => self.entries[triangle(a) + b],
            std::cmp::Ordering::Equal => 0,
            std::cmp::Ordering::Less => self.field.negated(self.entries[triangle(b) + a]),
        }
    }

    #[inline]
    fn set(&mut self, a: usize, b: usize, value: u64) {
        match a > b {
            true => self.entries[triangle(a) + b] = value,
            false => self.entries[triangle(b) + a] = self.field.negated(value),
        }
    }

    fn assemble(&mut self, row: usize) {
        self.is_assembled[row] = true;
        let own = self.slot(row);
        for (column, is_positive) in self.rows[row] {
            if !self.is_assembled[column] {
                let other = self.slot(column);
                let (a, b) = if is_positive {
                    (own, other)
                } else {
                    (other, own)
                };
                self.set(a, b, self.field.sum(self.get(a, b), self.scale));
            }
        }
    }

    fn first_nonzero_column(&mut self, row: usize) -> Option<usize> {
        let own = self.slot(row);
        let slots = (0..self.members.len()).filter(|&slot| self.get(own, slot) != 0);
        slots.map(|slot| self.members[slot]).min()
    }

    /// Removes two assembled rows, and returns the entry that joined them.
    fn eliminate(&mut self, row: usize, partner: usize) -> u64 {
        let (field, i, j) = (self.field, self.slot(row), self.slot(partner));
        let pivot = self.get(i, j);
        let mut pivot_rows = std::mem::take(&mut self.pivot_rows);
        pivot_rows.clear();
        pivot_rows.extend((0..self.members.len()).map(|a| [self.get(i, a), self.get(j, a)]));
        for slot in [i.max(j), i.min(j)] {
            self.swap_remove(slot);
            pivot_rows.swap_remove(slot);
        }
        for (a, &[ia, ja]) in pivot_rows.iter().enumerate() {
            let factors = [pivot, field.negated(ia), ja];
            let entries = &mut self.entries[triangle(a)..][..a];
            for (entry, &[ib, jb]) in entries.iter_mut().zip(&pivot_rows) {
                *entry = field.dot(factors, [*entry, jb, ib]);
            }
        }
        self.scale = field.product(self.scale, pivot);
        self.pivot_rows = pivot_rows;
        pivot
    }

    fn swap_remove(&mut self, slot: usize) {
        let last = self.members.len() - 1;
        if slot != last {
            for other in (0..last).filter(|&other| other != slot) {
                self.set(slot, other, self.get(last, other));
            }
        }
        self.members.swap_remove(slot);
        self.entries.truncate(triangle(last));
    }
}
