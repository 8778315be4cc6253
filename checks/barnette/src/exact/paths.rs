//! A partial choice of edges, with everything that it forces.
//!
//! Invariant: the edges that are in form disjoint paths, or one Hamiltonian cycle. For each end of
//! a path `far_ends` holds the other; a vertex on no path is its own.

/// What has been decided about an edge.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Use {
    Undecided,
    In,
    Out,
}

/// A decided edge and, if it is in, the far ends of the paths that it joined.
struct Decision {
    edge: usize,
    far_ends: [usize; 2],
}

pub(super) struct Paths<'a> {
    neighbours: &'a [[usize; 3]],
    /// Each vertex's edges, in the order of its neighbours.
    edges: Vec<[usize; 3]>,
    ends: Vec<[usize; 2]>,
    uses: Vec<Use>,
    far_ends: Vec<usize>,
    edges_in: usize,
    trail: Vec<Decision>,
    forced: Vec<(usize, Use)>,
    /// Grows with the time spent.
    pub(super) work: u64,
}

impl<'a> Paths<'a> {
    /// Numbers the edges breadth first, so that a search in their order meets conflicts early.
    pub(super) fn new(neighbours: &'a [[usize; 3]]) -> Self {
        let order = neighbours.len();
        let mut edges = vec![[usize::MAX; 3]; order];
        let mut ends = Vec::with_capacity(order / 2 * 3);
        let mut queue = std::collections::VecDeque::new();
        for start in 0..order {
            queue.push_back(start);
            while let Some(vertex) = queue.pop_front() {
                for (side, &other) in neighbours[vertex].iter().enumerate() {
                    if edges[vertex][side] == usize::MAX {
                        let back = neighbours[other].iter().position(|&v| v == vertex);
                        edges[other][back.expect("edges go both ways")] = ends.len();
                        edges[vertex][side] = ends.len();
                        ends.push([vertex, other]);
                        queue.push_back(other);
                    }
                }
            }
        }
        Self {
            neighbours,
            edges,
            uses: vec![Use::Undecided; ends.len()],
            ends,
            far_ends: (0..order).collect(),
            edges_in: 0,
            trail: Vec::new(),
            forced: Vec::new(),
            work: 0,
        }
    }

    pub(super) fn order(&self) -> usize {
        self.neighbours.len()
    }

    pub(super) fn decided(&self) -> usize {
        self.trail.len()
    }

    pub(super) fn undecided_from(&self, first: usize) -> Option<usize> {
        (first..self.uses.len()).find(|&edge| self.uses[edge] == Use::Undecided)
    }

    /// The neighbour on `side` of `vertex`, unless the edge to it is out.
    pub(super) fn usable_neighbour(&self, vertex: usize, side: usize) -> Option<usize> {
        (self.uses[self.edges[vertex][side]] != Use::Out).then_some(self.neighbours[vertex][side])
    }

    /// Decides `edge` and all that follows. False if no Hamiltonian cycle agrees with that.
    pub(super) fn decide(&mut self, edge: usize, choice: Use) -> bool {
        self.forced.clear();
        self.forced.push((edge, choice));
        while let Some((edge, choice)) = self.forced.pop() {
            self.work += 1;
            let is_possible = match (self.uses[edge], choice) {
                (Use::Undecided, Use::In) => self.put_in(edge),
                (Use::Undecided, _) => {
                    self.leave_out(edge);
                    true
                }
                (earlier, _) => earlier == choice,
            };
            if !is_possible {
                return false;
            }
        }
        true
    }

    /// Takes back all but the first `decided` decisions.
    pub(super) fn undo_to(&mut self, decided: usize) {
        for Decision { edge, far_ends } in self.trail.drain(decided..).rev() {
            if std::mem::replace(&mut self.uses[edge], Use::Undecided) == Use::In {
                self.edges_in -= 1;
                self.far_ends[far_ends[0]] = self.ends[edge][0];
                self.far_ends[far_ends[1]] = self.ends[edge][1];
            }
        }
    }

    /// The cycle, once every edge is decided.
    pub(super) fn cycle(&self) -> Vec<usize> {
        let (mut previous, mut vertex) = (0, 0);
        let advance = |_| {
            let mut onward = (0..3).filter_map(|side| self.usable_neighbour(vertex, side));
            let next = onward.find(|&next| next != previous);
            (previous, vertex) = (vertex, next.expect("two edges at each vertex are in"));
            previous
        };
        (0..self.order()).map(advance).collect()
    }

    /// A cycle uses two of the three edges at a vertex, so one edge out forces the others in.
    fn leave_out(&mut self, edge: usize) {
        self.record(edge, Use::Out);
        for vertex in self.ends[edge] {
            let others = self.edges[vertex]
                .into_iter()
                .filter(|&other| other != edge);
            self.forced.extend(others.map(|other| (other, Use::In)));
        }
    }

    /// Two edges in force the third out. So does a path force out the edge between its ends, unless
    /// it has every vertex: that edge would close a short cycle.
    fn put_in(&mut self, edge: usize) -> bool {
        let [from, to] = self.ends[edge];
        let (first, last) = (self.far_ends[from], self.far_ends[to]);
        let closes_early = first == to && self.edges_in + 1 < self.order();
        if self.is_inner(from) || self.is_inner(to) || closes_early {
            return false;
        }
        self.record(edge, Use::In);
        self.edges_in += 1;
        (self.far_ends[first], self.far_ends[last]) = (last, first);
        for vertex in [from, to] {
            if self.is_inner(vertex) {
                let third = self.edges[vertex]
                    .into_iter()
                    .find(|&e| self.uses[e] != Use::In);
                self.forced.extend(third.map(|third| (third, Use::Out)));
            }
        }
        if self.edges_in + 1 < self.order()
            && let Some(side) = self.neighbours[first].iter().position(|&v| v == last)
            && self.edges[first][side] != edge
        {
            self.forced.push((self.edges[first][side], Use::Out));
        }
        true
    }

    fn is_inner(&self, vertex: usize) -> bool {
        let is_in = |edge: &&usize| self.uses[**edge] == Use::In;
        self.edges[vertex].iter().filter(is_in).count() == 2
    }

    fn record(&mut self, edge: usize, choice: Use) {
        self.uses[edge] = choice;
        let far_ends = self.ends[edge].map(|vertex| self.far_ends[vertex]);
        self.trail.push(Decision { edge, far_ends });
    }
}
