//! The canonical labellings of a cage, and through them its automorphisms.
//!
//! A flag, which is a dart with a sense, labels the faces breadth first. The canonical flags are
//! those on pentagons with the least fingerprint, and among them the least code. They form one
//! orbit, and an automorphism is fixed by where it takes one of them.

use super::cage::{Cage, Dart, tail};
use super::groups::{Group, Shape};

const NONE: u32 = u32::MAX;

/// How many faces a fingerprint reads along each line: far enough to tell the pentagons apart. Too
/// few would give ties, which cost only time.
fn sight(cage: &Cage) -> usize {
    (cage.face_count().isqrt() / 2).max(7)
}

#[derive(Clone, Copy, Debug)]
struct Flag {
    dart: Dart,
    is_forwards: bool,
}

#[derive(Clone, Debug, Default)]
struct Labelling {
    is_forwards: bool,
    /// By face.
    labels: Vec<u32>,
    /// By label: the dart that the face's ring is read from.
    darts: Vec<Dart>,
}

/// An automorphism, which matches the labels of two canonical labellings.
#[derive(Clone, Copy)]
pub(super) struct Automorphism<'a>(&'a Labelling, &'a Labelling);

impl Automorphism<'_> {
    pub(super) fn image(self, face: u32) -> u32 {
        tail(self.1.darts[self.0.labels[face as usize] as usize])
    }

    pub(super) fn is_rotation(self) -> bool {
        self.0.is_forwards == self.1.is_forwards
    }

    pub(super) fn fixed_faces(self) -> impl Iterator<Item = u32> {
        (0..self.0.labels.len() as u32).filter(move |&face| self.image(face) == face)
    }

    /// The order of a rotation. It fixes at most two faces, and moves the rest in equal cycles.
    fn period(self) -> usize {
        let cycle = |first: u32| {
            let next = |&face: &u32| Some(self.image(face)).filter(|&image| image != first);
            std::iter::successors(Some(first), next).count()
        };
        (0..3).map(cycle).fold(1, usize::max)
    }
}

#[derive(Debug, Default)]
pub(super) struct Labellings {
    flags: Vec<Flag>,
    /// Those of the canonical flags come first, once they have been asked for.
    labellings: Vec<Labelling>,
    count: usize,
    code: Vec<u32>,
    rival_code: Vec<u32>,
    distances: Vec<u32>,
    queue: Vec<u32>,
}

impl Labellings {
    /// The group of `cage`, which is known to contain one of the shape `known`.
    pub(super) fn classify(&mut self, cage: &Cage, known: Shape) -> Group {
        self.find_least_fingerprints(cage);
        self.count = 0;
        // The whole group permutes these flags, and only its identity fixes one.
        if self.flags.len() == known.rotations * (1 + usize::from(known.mirrors.is_some())) {
            return Group::with_shape(known);
        }
        self.label(cage);
        let rotations = || self.automorphisms().filter(|map| map.is_rotation());
        let others = self.automorphisms().filter(|map| !map.is_rotation());
        // A mirror line cannot avoid the faces, and no other such automorphism fixes a point.
        let mirrors = others.filter(|map| map.fixed_faces().next().is_some());
        Group::with_shape(Shape {
            rotations: rotations().count(),
            axis: rotations().map(Automorphism::period).fold(1, usize::max),
            mirrors: (rotations().count() < self.count).then(|| mirrors.count()),
        })
    }

    /// Makes the canonical labellings of the cage last classified, which all that follows needs.
    pub(super) fn label(&mut self, cage: &Cage) {
        if self.count > 0 {
            return;
        }
        for &flag in &self.flags {
            if self.labellings.len() == self.count {
                self.labellings.push(Labelling::default());
            }
            self.labellings[self.count].read(cage, flag, &mut self.rival_code);
            if self.count > 0 && self.rival_code == self.code {
                self.count += 1;
            } else if self.count == 0 || self.rival_code < self.code {
                self.labellings.swap(0, self.count);
                std::mem::swap(&mut self.code, &mut self.rival_code);
                self.count = 1;
            }
        }
    }

    /// Equal for two cages exactly when they are the same isomer.
    pub(super) fn code(&self) -> &[u32] {
        &self.code
    }

    pub(super) fn automorphisms(&self) -> impl Iterator<Item = Automorphism<'_>> {
        let canonical = self.labellings[..self.count].iter();
        canonical.map(|other| Automorphism(&self.labellings[0], other))
    }

    /// A key that orders the orbits of sets of faces in the same way in every copy of the isomer.
    pub(super) fn rank(&self, faces: &[u32]) -> Vec<u32> {
        let sorted_labels = |labelling: &Labelling| {
            let mut labels: Vec<u32> = faces
                .iter()
                .map(|&f| labelling.labels[f as usize])
                .collect();
            labels.sort_unstable();
            labels
        };
        let least = self.labellings[..self.count]
            .iter()
            .map(sorted_labels)
            .min();
        least.expect("the cage has been labelled")
    }

    /// A flag's fingerprint is what the five straight lines from its pentagon see, in turn, of
    /// the distance to the nearest pentagon.
    fn find_least_fingerprints(&mut self, cage: &Cage) {
        self.measure_distances(cage);
        let mix = |hash: u32, more: u32| (hash.rotate_left(5) ^ more).wrapping_mul(0x9E37_79B1);
        let mut least = u32::MAX;
        self.flags.clear();
        for &pentagon in &cage.pentagons {
            let first = cage.darts(pentagon).start;
            let mut darts: [Dart; 5] = std::array::from_fn(|line| first + line as u32);
            let (mut lines, mut is_open) = ([0; 5], [true; 5]);
            for _ in 0..sight(cage) {
                for line in 0..5 {
                    let back = cage.twin(darts[line]);
                    let distance = self.distances[tail(back) as usize];
                    // No line goes straight on through a pentagon.
                    is_open[line] &= distance > 0;
                    lines[line] = mix(lines[line], distance * u32::from(is_open[line]));
                    darts[line] = cage.turn(back, 3, true);
                }
            }
            let round: [u32; 10] = std::array::from_fn(|line| lines[line % 5]);
            for start in 0..5 {
                let forwards = round[start..start + 5].iter().copied().fold(0, mix);
                let backwards = round[start + 1..start + 6].iter().copied().rfold(0, mix);
                for (fingerprint, is_forwards) in [(forwards, true), (backwards, false)] {
                    if fingerprint <= least {
                        if fingerprint < least {
                            self.flags.clear();
                        }
                        least = fingerprint;
                        let dart = first + start as u32;
                        self.flags.push(Flag { dart, is_forwards });
                    }
                }
            }
        }
    }

    fn measure_distances(&mut self, cage: &Cage) {
        let (distances, queue) = (&mut self.distances, &mut self.queue);
        distances.clear();
        distances.resize(cage.face_count(), NONE);
        queue.clone_from(&cage.pentagons);
        queue.iter().for_each(|&face| distances[face as usize] = 0);
        let mut reached = queue.len();
        queue.resize(cage.face_count() + 1, 0);
        for next in 0..cage.face_count() {
            let face = queue[next];
            let further = distances[face as usize] + 1;
            // Without branches, which would be mispredicted.
            for head in cage.ring(face) {
                let distance = &mut distances[head as usize];
                queue[reached] = head;
                reached += usize::from(*distance == NONE);
                *distance = further.min(*distance);
            }
        }
    }
}

impl Labelling {
    /// Labels the cage from `flag`, and writes each face's degree and neighbours to `code`.
    fn read(&mut self, cage: &Cage, flag: Flag, code: &mut Vec<u32>) {
        let faces = cage.face_count();
        self.is_forwards = flag.is_forwards;
        self.labels.clear();
        self.labels.resize(faces, NONE);
        self.labels[tail(flag.dart) as usize] = 0;
        self.darts.clear();
        self.darts.resize(faces + 1, flag.dart);
        code.clear();
        code.resize(6 * faces, NONE);
        let mut labelled = 1;
        for (next, ring) in code.chunks_exact_mut(6).enumerate() {
            let first = self.darts[next];
            for (places, entry) in (0..cage.degree(tail(first))).zip(ring) {
                let back = cage.twin(cage.turn(first, places, flag.is_forwards));
                let label = &mut self.labels[tail(back) as usize];
                self.darts[labelled as usize] = back;
                *entry = labelled.min(*label);
                labelled += u32::from(*label == NONE);
                *label = *entry;
            }
        }
    }
}
