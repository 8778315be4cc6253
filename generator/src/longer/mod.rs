//! Ranks a fullerene's reductions of length 2 and more.

mod finding;

use fullerite_graph::{Dart, DualView, Sense};

use crate::bands::Bands;
use crate::lanes::Lanes;
use crate::moves::Shape;
use crate::order::band_starts;
use crate::reduction::Reduction;
use crate::ties::{Entry, Leaders, Ties, Verdict};

pub use finding::each;
use finding::each_twins;

/// Judges a child that has no L0 reduction.
#[inline(always)]
pub fn judge<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    undo: Reduction,
    ties: &mut Ties,
) -> Verdict {
    let mut leaders = ties.start();
    // The shapes of length 2 are named so that each is compiled without loops.
    if undo.shape == Shape::ACROSS {
        enter_twins::<ONLY_IPR>(lanes, view, Shape::ACROSS, ties, &mut leaders);
    } else if has_any::<ONLY_IPR>(lanes, view, Shape::ACROSS) {
        return Verdict::Rejected;
    } else if undo.shape == Shape::OPPOSITE {
        enter_twins::<ONLY_IPR>(lanes, view, Shape::OPPOSITE, ties, &mut leaders);
    } else {
        if has_any::<ONLY_IPR>(lanes, view, Shape::OPPOSITE) {
            return Verdict::Rejected;
        }
        let mut shape = Shape::OPPOSITE.next();
        while shape != undo.shape {
            if has_any::<ONLY_IPR>(lanes, view, shape) {
                return Verdict::Rejected;
            }
            shape = shape.next();
        }
        enter_long::<ONLY_IPR>(lanes, view, shape, ties, &mut leaders);
    }
    if leaders.is_empty() {
        return Verdict::Rejected;
    }
    let own = undo.frames(view);
    ties.settle(
        view,
        leaders,
        #[inline(always)]
        |frame| own.iter().fold(false, |any, &mine| any | (mine == frame)),
    )
}

#[inline(always)]
fn has_any<const ONLY_IPR: bool>(lanes: impl Lanes, view: DualView<'_>, shape: Shape) -> bool {
    let mut any = false;
    each::<ONLY_IPR>(
        lanes,
        view,
        shape,
        #[inline(always)]
        |_, is_allowed| any |= is_allowed,
    );
    any
}

/// Enters the frames of a shape of length 2. Twins share their bands.
#[inline(always)]
fn enter_twins<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    ties: &mut Ties,
    leaders: &mut Leaders,
) {
    each_twins::<ONLY_IPR>(
        lanes,
        view,
        shape,
        #[inline(always)]
        |twins, allowed| {
            if ONLY_IPR && !(allowed[0] | allowed[1]) {
                return;
            }
            let bands = read_bands(lanes, view, twins[0]);
            ties.enter(leaders, entries(view, twins[0], bands, allowed[0]));
            ties.enter(leaders, entries(view, twins[1], bands, allowed[1]));
        },
    );
}

/// Enters the frames of a shape of length 3 or more.
#[inline(always)]
fn enter_long<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    shape: Shape,
    ties: &mut Ties,
    leaders: &mut Leaders,
) {
    each::<ONLY_IPR>(
        lanes,
        view,
        shape,
        #[inline(always)]
        |rival, is_allowed| {
            if is_allowed {
                ties.enter(
                    leaders,
                    entries(view, rival, read_bands(lanes, view, rival), true),
                );
            }
        },
    );
}

/// The bands at both ends, in the order that [`Bands::path_glances`] takes.
#[inline(always)]
fn read_bands(lanes: impl Lanes, view: DualView<'_>, reduction: Reduction) -> Bands {
    let mut starts = [[Dart(0); 2]; 2];
    for (starts, end) in starts
        .iter_mut()
        .zip([reduction.frame, reduction.far_frame(view)])
    {
        let [first, second] = band_starts(view, reduction.shape, end);
        *starts = if end.sense == Sense::Clockwise {
            [first, second]
        } else {
            [second, first]
        };
    }
    let [[a, b], [c, d]] = starts;
    Bands::read(lanes, view, [a, b, c, d])
}

#[inline(always)]
fn entries(view: DualView<'_>, reduction: Reduction, bands: Bands, is_allowed: bool) -> [Entry; 2] {
    let (near, far) = (reduction.frame, reduction.far_frame(view));
    let glances = bands.path_glances([near.sense, far.sense]);
    [
        Entry::new(glances[0], near, is_allowed),
        Entry::new(
            glances[1],
            far,
            is_allowed & reduction.shape.is_reversible(),
        ),
    ]
}
