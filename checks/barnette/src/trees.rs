//! The fast finder.

use std::hint::select_unpredictable as select;

use fullerite_certificate::forest::{Forest, MAX_FACES};
use fullerite_graph::{Dart, DualView, Face, Growth};

pub(crate) struct Finder {
    pub(crate) steps: u64,
    random: fastrand::Rng,
    roots: [u8; MAX_FACES],
}

impl Default for Finder {
    fn default() -> Self {
        Self {
            steps: 0,
            random: fastrand::Rng::with_seed(0),
            roots: [0; MAX_FACES],
        }
    }
}

#[inline(always)]
fn number(dart: Dart) -> u8 {
    dart.face().0 as u8
}

struct Trees<'a> {
    view: DualView<'a>,
    parents: &'a mut [u8; MAX_FACES],
    budget: u32,
}

impl<'a> Trees<'a> {
    #[inline(always)]
    fn parent(&self, face: u8) -> u8 {
        self.parents[usize::from(face)]
    }
    #[inline(always)]
    fn set(&mut self, face: u8, parent: u8) {
        self.parents[usize::from(face)] = parent
    }
    #[inline(always)]
    fn around(&self, face: u8) -> &'a [Dart; 8] {
        self.view.window(Face(face.into()).dart(0))
    }
    #[inline(always)]
    fn linked(&self, a: u8, b: u8) -> bool {
        (self.parent(a) == b) | (self.parent(b) == a)
    }

    #[inline(always)]
    fn walk(&mut self, mut chord: Dart, mut sense: isize) -> bool {
        let view = self.view;
        while self.budget > 0 {
            self.budget -= 1;
            let (near, far) = (view.step(chord, sense), view.step(chord, 2 * sense));
            let (a, d, e) = (number(chord), number(near), number(far));
            let (pd, pe) = (self.parent(d), self.parent(e));
            self.set(a, d);
            if pd == a {
                chord = near;
                continue;
            }
            let other = select(pd == e, view.step(far, sense), far);
            chord = select(pe == d, view.step(near, -sense), other);
            sense = select(pe == d, sense, -sense);
            if number(chord) == e && select(pe == d, a, pe) != a {
                return true;
            }
        }
        false
    }

    #[inline(always)]
    fn attach(&mut self, face: u8, coin: u32) -> bool {
        let view = self.view;
        let around = self.around(face);
        let mut best = u32::MAX;
        for slot in 0..6 {
            let (l, y, r) = (
                number(around[(slot + 5) % 6 + 0 * slot]),
                number(around[slot]),
                number(around[slot + 1]),
            );
            let l = if slot == 0 {
                number(view.step(view.twin(around[0]), -1))
            } else {
                l
            };
            let busy = |w: u8| u32::from((self.parent(w) == y) | (self.parent(w) == face));
            let cost = select(self.parent(y) == y, busy(l) + busy(r), 3);
            best =
                best.min(cost << 24 | (coin >> (3 * slot) & 7) << 16 | u32::from(around[slot].0));
        }
        let back = Dart(best as u16);
        let (chord, y) = (view.twin(back), number(back));
        self.set(face, y);
        if best >> 24 == 0 {
            return true;
        }
        let mut sense = (coin >> 20 & 2) as isize - 1;
        for _ in 0..2 {
            let third = view.step(chord, sense);
            let w = number(third);
            let (pf, pw) = (self.parent(face), self.parent(w));
            if ((pf == y) | (pf == w)) & ((pw == y) | (pw == face)) {
                let start = select(pw == y, view.step(back, -sense), third);
                if !self.walk(start, select(pw == y, sense, -sense)) {
                    return false;
                }
            }
            sense = -sense;
        }
        true
    }

    #[inline(always)]
    fn reroot(&mut self, mut face: u8) {
        let mut child = face;
        loop {
            let parent = self.parent(face);
            self.set(face, child);
            if parent == face {
                return;
            }
            (child, face) = (face, parent);
        }
    }
}

impl Finder {
    fn finish(&mut self, mut trees: Trees<'_>, count: usize) -> bool {
        let budget = trees.budget;
        let ok = self.roots[2..count]
            .iter()
            .rev()
            .all(|&f| trees.attach(f, self.random.u32(..)));
        self.steps += u64::from(budget - trees.budget);
        ok
    }

    pub(crate) fn build(&mut self, view: DualView<'_>, forest: &mut Forest) -> bool {
        let faces = view.face_count();
        let mut seen = [false; MAX_FACES];
        self.roots[0] = self.random.usize(..faces) as u8;
        seen[usize::from(self.roots[0])] = true;
        let mut count = 1;
        for next in 0..faces {
            let face = self.roots[next];
            forest.parents[usize::from(face)] = face;
            for other in view.neighbours(Face(face.into())) {
                if !std::mem::replace(&mut seen[other.index()], true) {
                    self.roots[count] = other.0 as u8;
                    count += 1;
                }
            }
        }
        forest.roots = [self.roots[0], self.roots[1]];
        self.finish(
            Trees {
                view,
                parents: &mut forest.parents,
                budget: 16 * faces as u32,
            },
            faces,
        )
    }

    pub(crate) fn repair(
        &mut self,
        view: DualView<'_>,
        parent: &Forest,
        growth: Growth,
        forest: &mut Forest,
    ) -> bool {
        let (old, faces) = (growth.parent_faces, view.face_count());
        forest.parents = parent.parents;
        let mut count = 0;
        if let Some(tips) = growth.tips {
            let (p, q, n) = (tips[0].0 as u8, tips[1].0 as u8, old as u8);
            forest.parents[old] = forest.parents[usize::from(p)];
            forest.parents[(old + 1) % MAX_FACES] = forest.parents[usize::from(q)];
            for block in forest
                .parents
                .as_chunks_mut::<32>()
                .0
                .iter_mut()
                .take(faces.div_ceil(32))
            {
                for x in block {
                    *x = if *x == p {
                        n
                    } else if *x == q {
                        n.wrapping_add(1)
                    } else {
                        *x
                    };
                }
            }
            self.roots[0] = p;
            count = 1;
            for f in old + 2..faces {
                self.roots[count] = f as u8;
                count += 1;
            }
            self.roots[count] = q;
            count += 1;
        } else {
            for f in old..faces {
                self.roots[count] = f as u8;
                count += 1;
            }
        }
        let mut trees = Trees {
            view,
            parents: &mut forest.parents,
            budget: 4 * faces as u32,
        };
        let new = count;
        for &f in &self.roots[..new] {
            trees.set(f, f);
        }
        let coin = self.random.u32(..);
        let around = trees.around(self.roots[0]);
        let inner = self.roots[usize::from(new > 1)];
        let mut best = u32::MAX;
        for slot in 0..6 {
            let (u, v) = (number(around[slot]), number(around[slot + 1]));
            let bad = trees.linked(u, v) | (u == inner) | (v == inner);
            best = best.min(
                u32::from(bad) << 24
                    | (coin >> (3 * slot) & 7) << 16
                    | u32::from(u) << 8
                    | u32::from(v),
            );
        }
        for f in [best as u8, (best >> 8) as u8] {
            trees.reroot(f);
            self.roots[count] = f;
            count += 1;
        }
        for i in 0..new {
            for &d in &trees.around(self.roots[i])[..6] {
                let g = number(d);
                let p = trees.parent(g);
                let kept = trees.around(g)[..6]
                    .iter()
                    .fold(p == g, |k, t| k | (t.face().0 == p.into()));
                trees.set(g, select(kept, p, g));
                self.roots[count % MAX_FACES] = g;
                count += usize::from(!kept);
            }
        }
        forest.roots = [self.roots[0], self.roots[1]];
        self.finish(trees, count)
    }
}
