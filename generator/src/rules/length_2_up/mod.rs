//! Ranks a fullerene's reductions of length 2 and more.

mod finding;

use fullerite_graph::{Dart, DualView, Sense};

use crate::canonical::ranking::ray_starts;
use crate::canonical::rays::Rays;
use crate::canonical::ties::{Canonicity, Entry, Leaders, Ties};
use crate::simd::Lanes;
use crate::surgery::moves::Shape;
use crate::surgery::reduction::Reduction;

pub use finding::each;
use finding::each_twins;

/// Judges a child that has no L0 reduction.
#[inline(always)]
pub fn judge<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    undo: Reduction,
    ties: &mut Ties,
) -> Canonicity {
    let mut leaders = ties.start();
    // The shapes of length 2 are named so that each is compiled without loops.
    if undo.shape == Shape::ACROSS {
        enter_twins::<ONLY_IPR>(lanes, view, Shape::ACROSS, ties, &mut leaders);
    } else if has_any::<ONLY_IPR>(lanes, view, Shape::ACROSS) {
        return Canonicity::Rejected;
    } else if undo.shape == Shape::OPPOSITE {
        enter_twins::<ONLY_IPR>(lanes, view, Shape::OPPOSITE, ties, &mut leaders);
    } else {
        if has_any::<ONLY_IPR>(lanes, view, Shape::OPPOSITE) {
            return Canonicity::Rejected;
        }
        let mut shape = Shape::OPPOSITE.next();
        while shape != undo.shape {
            if has_any::<ONLY_IPR>(lanes, view, shape) {
                return Canonicity::Rejected;
            }
            shape = shape.next();
        }
        enter_length_3_up::<ONLY_IPR>(lanes, view, shape, ties, &mut leaders);
    }
    if leaders.is_empty() {
        return Canonicity::Rejected;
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

/// Enters the frames of a shape of length 2. Twins share their rays.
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
            let rays = read_rays(lanes, view, twins[0]);
            ties.enter(leaders, entries(view, twins[0], rays, allowed[0]));
            ties.enter(leaders, entries(view, twins[1], rays, allowed[1]));
        },
    );
}

/// Enters the frames of a shape of length 3 or more.
#[inline(always)]
fn enter_length_3_up<const ONLY_IPR: bool>(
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
                    entries(view, rival, read_rays(lanes, view, rival), true),
                );
            }
        },
    );
}

/// The rays at both ends, in the order that [`Rays::path_hashes`] takes.
#[inline(always)]
fn read_rays(lanes: impl Lanes, view: DualView<'_>, reduction: Reduction) -> Rays {
    let mut starts = [[Dart(0); 2]; 2];
    for (starts, end) in starts
        .iter_mut()
        .zip([reduction.frame, reduction.far_frame(view)])
    {
        let [first, second] = ray_starts(view, reduction.shape, end);
        *starts = if end.sense == Sense::Clockwise {
            [first, second]
        } else {
            [second, first]
        };
    }
    let [[a, b], [c, d]] = starts;
    Rays::read(lanes, view, [a, b, c, d])
}

#[inline(always)]
fn entries(view: DualView<'_>, reduction: Reduction, rays: Rays, is_allowed: bool) -> [Entry; 2] {
    let (near, far) = (reduction.frame, reduction.far_frame(view));
    let hashes = rays.path_hashes([near.sense, far.sense]);
    [
        Entry::new(hashes[0], near, is_allowed),
        Entry::new(hashes[1], far, is_allowed & reduction.shape.is_reversible()),
    ]
}
