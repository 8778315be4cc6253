//! The tuned rules of the forest that stays among IPR fullerenes (Goedgebeur and McKay,
//! *Recursive generation of IPR fullerenes*, arXiv 1501.02680).
//!
//! The shortest reduction may leave the class, so no length is ruled out beforehand. Instead each
//! strip must disturb every allowed reduction of length 2 that would beat it.

use fullerite_graph::{Dart, DualView};

use crate::faces::{at_pentagon, bits, pentagon_darts};
use crate::lanes::Lanes;
use crate::longer;
use crate::moves::{Frame, Move, Shape};
use crate::reduction::Reduction;
use crate::rules::Plan;
use crate::strip::Rung;
use crate::ties::{Ties, Verdict};

/// Judges a child of a move from [`list_moves`].
#[inline(always)]
pub fn judge(lanes: impl Lanes, view: DualView<'_>, undo: Reduction, ties: &mut Ties) -> Verdict {
    longer::judge(
        lanes,
        view,
        undo,
        ties,
        #[inline(always)]
        |rival| rival.keeps_ipr(view),
    )
}

/// A set of the parent's allowed reductions of length 2.
type RivalSet = u32;

/// What each of those reductions depends on.
///
/// One stays valid if its pentagons are not the strip's tips and its path has no rung: a face keeps
/// its degree, and each of its edges keeps its place. If no rung leads to its own tips, it also
/// keeps those, and they still do not meet. It then stays allowed unless a new pentagon meets one
/// of its tips. Its rungs never join two pentagons, as each has an end next to one of its own.
struct Rivals {
    by_pentagon: [RivalSet; 16],
    by_tip: [RivalSet; 256],
    /// By both darts of each edge.
    by_edge: [[RivalSet; 8]; 256],
    across: RivalSet,
    all: RivalSet,
}

impl Rivals {
    #[inline(always)]
    fn add(&mut self, view: DualView<'_>, rival: Reduction) {
        // Once the set is full the bit is 0, and the rival vetoes nothing.
        let bit = self.all.wrapping_add(1);
        self.all |= bit;
        for end in [rival.frame, rival.far_frame(view)] {
            let tip = view.step(end.dart, 2 * end.sense.unit());
            self.by_pentagon[end.dart.face().index() % 16] |= bit;
            self.by_tip[tip.face().index() % 256] |= bit;
            for dart in [end.dart, view.twin(end.dart), tip, view.twin(tip)] {
                self.by_edge[dart.face().index() % 256][dart.position() % 8] |= bit;
            }
        }
    }

    #[inline(always)]
    fn on_rung(&self, rung: Rung) -> RivalSet {
        self.by_edge[rung.x.face().index() % 256][rung.x.position() % 8]
    }

    /// Those disturbed by moving the pentagon at this end of a strip, whose new place meets x1 and
    /// otherwise only its old place and faces that met that.
    #[inline(always)]
    fn at_end(&self, tip: Dart, x1: Dart) -> RivalSet {
        self.by_pentagon[tip.face().index() % 16] | self.by_tip[x1.face().index() % 256]
    }

    #[inline(always)]
    fn beating(&self, shape: Shape) -> RivalSet {
        match shape {
            Shape::ACROSS => 0,
            Shape::OPPOSITE => self.across,
            _ => self.all,
        }
    }
}

/// Appends the expansions that give an IPR child, may be canonical and may lead to a wanted size.
#[inline(always)]
pub fn list_moves(lanes: impl Lanes, view: DualView<'_>, plan: &Plan, moves: &mut Vec<Move>) {
    let lengths = useful_lengths(view.face_count(), plan);
    let Some(longest) = lengths.checked_ilog2().map(|length| length as usize) else {
        return;
    };
    let mut rivals = Rivals {
        by_pentagon: [0; 16],
        by_tip: [0; 256],
        by_edge: [[0; 8]; 256],
        across: 0,
        all: 0,
    };
    for shape in Shape::of_length(2) {
        rivals.across = rivals.all;
        longer::each_of_length_two(
            lanes,
            view,
            shape,
            #[inline(always)]
            |rival| {
                if rival.keeps_ipr(view) {
                    rivals.add(view, rival);
                }
            },
        );
    }
    for frame in pentagon_darts().flat_map(Frame::both) {
        // Only x1 can put a new pentagon next to an old one: x0 and y0 meet the tip.
        if at_pentagon(x1_of(view, frame)) {
            continue;
        }
        let turn = frame.sense.unit();
        let mut rung = Rung::first(view, frame);
        let mut disturbed = rivals.at_end(frame.dart, x1_of(view, frame)) | rivals.on_rung(rung);
        for a in 1..=longest {
            let [odd, even] = rung.next_two(view, frame.sense, true);
            disturbed |= rivals.on_rung(odd) | rivals.on_rung(even);
            rung = even;
            let (mut far, mut ends) = (view.step(rung.y, turn), 0);
            for b in 0..=a.min(longest - a) {
                ends |= u64::from(at_pentagon(far)) << b;
                far = view.step(far, 3 * turn);
            }
            for b in bits(ends & (lengths >> a) as u64) {
                offer(
                    view,
                    &rivals,
                    Move {
                        shape: Shape::new(a, b),
                        frame,
                    },
                    rung,
                    disturbed,
                    moves,
                );
            }
        }
    }
}

/// Follows `step` on from the `rung` at its bend, and lists it unless it is refused.
#[inline(always)]
fn offer(
    view: DualView<'_>,
    rivals: &Rivals,
    step: Move,
    mut rung: Rung,
    mut disturbed: RivalSet,
    moves: &mut Vec<Move>,
) {
    let sense = step.frame.sense;
    for _ in 0..step.shape.b {
        let [odd, even] = rung.next_two(view, sense, false);
        disturbed |= rivals.on_rung(odd) | rivals.on_rung(even);
        rung = even;
    }
    let far = view.step(rung.y, sense.unit());
    let x1 = if step.shape.b == 0 {
        view.step(rung.x, sense.unit())
    } else {
        view.step(rung.y, -sense.unit())
    };
    let is_vetoed = rivals.beating(step.shape) & !disturbed & !rivals.at_end(far, x1) != 0;
    if !(is_vetoed | at_pentagon(x1))
        && step.normalised(view) == step
        && (step.shape.length() == 2 || step.has_distinct_rim(view))
    {
        moves.push(step);
    }
}

#[inline(always)]
fn x1_of(view: DualView<'_>, end: Frame) -> Dart {
    view.step(view.twin(end.dart), 2 * end.sense.unit())
}

/// The lengths, one bit each, whose children are of a wanted size or have room for children. A
/// strip's rim has `2 * length + 4` vertices, and the shortest expansion adds three faces.
#[inline(always)]
fn useful_lengths(faces: usize, plan: &Plan) -> u128 {
    let is_useful = |child: usize| child >= plan.min_faces || child + 3 <= plan.max_faces;
    let longest = plan.max_faces.saturating_sub(faces + 1).min(faces / 2 - 2);
    (2..=longest)
        .filter(|length| is_useful(faces + length + 1))
        .fold(0, |set, length| set | 1 << length)
}
