//! A graph's symmetries, and the expansions that they exchange.

use std::hint::select_unpredictable;

use fullerite_graph::{Dart, DualView};

use crate::surgery::moves::{Frame, Move};

/// No dart is as high as this.
const UNSEEN: Dart = Dart(u16::MAX);

#[derive(Clone)]
struct Automorphism {
    /// For each face, one of its darts and that dart's image.
    darts: [[Dart; 2]; 256],
    is_mirror: bool,
}

impl Automorphism {
    /// Becomes the one that takes `from` to `to`, if there is one.
    ///
    /// The two frames explore the graph in step. Each face's ring then maps onto its image's ring:
    /// three neighbours are compared, and the others are in the ring of the face it was reached
    /// from. That makes a covering of the sphere by itself, which is one to one.
    fn find(&mut self, view: DualView<'_>, from: Frame, to: Frame) -> bool {
        self.darts.fill([UNSEEN; 2]);
        self.is_mirror = from.sense != to.sense;
        let mut queue = [[from.dart, to.dart]; 256];
        let mut found = 1_u8;
        self.darts[from.dart.face().index() % 256] = queue[0];
        let mut agree = |next: usize, places: [isize; 3]| {
            let [dart, image] = queue[next % 256];
            let mut agree = view.degree(dart.face()) == view.degree(image.face());
            for places in places {
                let pair = [
                    view.step(dart, places * from.sense.unit()),
                    view.step(image, places * to.sense.unit()),
                ];
                let known = &mut self.darts[pair[0].face().index() % 256];
                let is_new = known[0] == UNSEEN;
                agree &= is_new | (known[1].face() == pair[1].face());
                *known = select_unpredictable(is_new, pair, *known);
                queue[usize::from(found)] = pair;
                found += u8::from(is_new);
            }
            agree
        };
        agree(0, [-1, 0, 1]) && (0..view.face_count()).all(|next| agree(next, [2, 3, -2]))
    }

    fn image(&self, view: DualView<'_>, Frame { dart, sense }: Frame) -> Frame {
        let [known, image] = self.darts[dart.face().index() % 256];
        let degree = view.degree(dart.face());
        let (places, sense) = match self.is_mirror {
            false => (degree + dart.position() - known.position(), sense),
            true => (
                degree + known.position() - dart.position(),
                sense.reversed(),
            ),
        };
        Frame::new(
            image.face().dart((image.position() + places) % degree),
            sense,
        )
    }
}

/// Those of one graph, less the identity.
#[derive(Default)]
pub struct Automorphisms {
    /// Only the first `count` mean anything.
    maps: Vec<Automorphism>,
    count: usize,
}

impl Automorphisms {
    /// Finds those that take the first of `frames` to another, and returns how many there are.
    /// They are all the graph's if no automorphism takes it elsewhere.
    pub fn find(&mut self, view: DualView<'_>, frames: &[Frame]) -> usize {
        self.count = 0;
        for &frame in frames.iter().skip(1) {
            if self.count == self.maps.len() {
                self.maps.push(Automorphism {
                    darts: [[UNSEEN; 2]; 256],
                    is_mirror: false,
                });
            }
            self.count += usize::from(self.maps[self.count].find(view, frames[0], frame));
        }
        self.count
    }

    /// Keeps those of `moves[start..]` that are the least of their images. If a lesser image is not
    /// listed, then it was shown not to be canonical, and neither is this move.
    #[cold]
    pub fn drop_equivalent(&self, view: DualView<'_>, moves: &mut Vec<Move>, start: usize) {
        let has_lesser_image = |step: &mut Move| {
            let frames = step.frames(view);
            self.maps[..self.count].iter().any(|map| {
                let mut images = frames.iter().map(|&frame| map.image(view, frame));
                images.any(|frame| step.shape.is_listed_in(frame.sense) && frame < step.frame)
            })
        };
        moves.extract_if(start.., has_lesser_image).for_each(drop);
    }
}
