//! Pósa's rotations: a fast way to a cycle in any cubic graph, which never proves that there is none.
//!
//! A path grows at its tip. When the tip has no neighbour off the path, it is joined to one on the
//! path, and the loop so made is opened at that neighbour's other edge, which gives a new tip.

const OFF_PATH: usize = usize::MAX;

pub(crate) struct PosaSearch<'a> {
    neighbours: &'a [[usize; 3]],
    path: Vec<usize>,
    /// Each vertex's index in `path`.
    places: Vec<usize>,
    /// The neighbour that would undo the last rotation.
    last_pivot: usize,
    random: fastrand::Rng,
}

impl<'a> PosaSearch<'a> {
    pub(crate) fn new(neighbours: &'a [[usize; 3]]) -> Self {
        let mut places = vec![OFF_PATH; neighbours.len()];
        places[0] = 0;
        Self {
            neighbours,
            path: vec![0],
            places,
            last_pivot: OFF_PATH,
            random: fastrand::Rng::with_seed(0),
        }
    }

    /// Goes on for about as long as the exact search takes over `work`.
    pub(crate) fn advance(&mut self, work: u64) -> Option<Vec<usize>> {
        let mut spent = 0;
        while spent < work {
            let around = self.neighbours[self.path[self.path.len() - 1]];
            if self.path.len() == self.neighbours.len() && around.contains(&self.path[0]) {
                return Some(self.path.clone());
            }
            spent += 1;
            if !self.extend(around) {
                spent += self.rotate(around) as u64 / 32;
            }
        }
        None
    }

    /// Takes the free neighbour with the fewest ways on, which would be the hardest to reach later.
    fn extend(&mut self, around: [usize; 3]) -> bool {
        let free =
            |vertices: [usize; 3]| vertices.into_iter().filter(|&v| self.places[v] == OFF_PATH);
        let Some(next) = free(around).min_by_key(|&v| free(self.neighbours[v]).count()) else {
            return false;
        };
        self.places[next] = self.path.len();
        self.path.push(next);
        true
    }

    /// Returns the number of vertices moved.
    fn rotate(&mut self, mut around: [usize; 3]) -> usize {
        let length = self.path.len();
        // Never turning back covers ground fastest, but alone it could go round in circles.
        let first_moved = if self.random.usize(..length) == 0 {
            0
        } else {
            around.rotate_left(self.random.usize(..3));
            let is_pivot = |&v: &usize| v != self.last_pivot && v != self.path[length - 2];
            let pivot = around.into_iter().find(is_pivot);
            self.last_pivot = pivot.expect("a vertex has three neighbours");
            self.places[self.last_pivot] + 1
        };
        self.path[first_moved..].reverse();
        for (place, &vertex) in self.path.iter().enumerate().skip(first_moved) {
            self.places[vertex] = place;
        }
        length - first_moved
    }
}
