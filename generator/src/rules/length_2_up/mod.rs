//! Ranks an IPR fullerene's reductions of length 2 and more.

mod finding;

use fullerite_graph::{Dart, DualView, Sense};

use crate::canonical::ranking::ray_starts;
use crate::canonical::rays::Rays;
use crate::canonical::ties::{Canonicity, Entry, Leaders, Ties};
use crate::faces::bits;
use crate::simd::{Lanes, Survey};
use crate::surgery::moves::{Frame, Shape};
use crate::surgery::reduction::Reduction;

pub use finding::Finder;
use finding::twins;

/// Judges an IPR child, and surveys its second ring.
#[inline(always)]
pub fn judge<const ONLY_IPR: bool>(
    lanes: impl Lanes,
    view: DualView<'_>,
    survey: &mut Survey,
    undo: Reduction,
    ties: &mut Ties,
) -> Canonicity {
    lanes.second_ring(view, survey);
    let finder = Finder::<_, ONLY_IPR>::new(lanes, view, survey);
    // The shapes of length 2 are named so that each is compiled without loops.
    if undo.shape == Shape::ACROSS {
        judge_among_twins(finder, Shape::ACROSS, undo.frame, ties)
    } else if finder.any(Shape::ACROSS, |_| true) {
        Canonicity::Rejected
    } else if undo.shape == Shape::OPPOSITE {
        judge_among_twins(finder, Shape::OPPOSITE, undo.frame, ties)
    } else if finder.any(Shape::OPPOSITE, |_| true) {
        Canonicity::Rejected
    } else {
        lanes.apart(
            #[inline(always)]
            || judge_length_3_up(finder, undo, ties),
        )
    }
}

/// Judges a child whose best shape has length 2. Twins share their rays.
#[inline(always)]
fn judge_among_twins<const ONLY_IPR: bool>(
    finder: Finder<'_, impl Lanes, ONLY_IPR>,
    shape: Shape,
    frame: Frame,
    ties: &mut Ties,
) -> Canonicity {
    let (view, mut leaders) = (finder.view, Leaders::NONE);
    for lane in bits(finder.twin_lanes(shape)) {
        let (twins, allowed) = (twins(shape, lane), finder.allowed_twins(shape, lane));
        if allowed[0] | allowed[1] {
            let rays = read_rays(finder.lanes, view, twins[0]);
            let [a, b] = entries(view, twins[0], rays, allowed[0]);
            let [c, d] = entries(view, twins[1], rays, allowed[1]);
            ties.enter(&mut leaders, [a, b, c, d]);
        }
    }
    settle(view, leaders, Reduction { shape, frame }, ties)
}

/// Judges a child that has no reduction of length 2. Most have many of their best shape, so the
/// first that beats their own ends the search.
#[inline(always)]
fn judge_length_3_up<const ONLY_IPR: bool>(
    finder: Finder<'_, impl Lanes, ONLY_IPR>,
    undo: Reduction,
    ties: &mut Ties,
) -> Canonicity {
    let Finder { lanes, view, .. } = finder;
    let [near, far] = entries(view, undo, read_rays(lanes, view, undo), true);
    let (own, mut leaders) = (near.max(far), Leaders::NONE);
    let mut shape = Shape::OPPOSITE;
    while shape != undo.shape {
        shape = shape.next();
        let is_beaten = finder.any(
            shape,
            #[inline(always)]
            |rival| {
                if shape != undo.shape {
                    return true;
                }
                let rays = read_rays(lanes, view, rival);
                ties.enter(&mut leaders, entries(view, rival, rays, true));
                leaders.best.has_greater_key(own)
            },
        );
        if is_beaten {
            return Canonicity::Rejected;
        }
    }
    settle(view, leaders, undo, ties)
}

#[inline(always)]
fn settle(view: DualView<'_>, leaders: Leaders, undo: Reduction, ties: &mut Ties) -> Canonicity {
    if leaders.best == Entry::INVALID {
        return Canonicity::Rejected;
    }
    let own = undo.frames(view);
    ties.settle(
        view,
        leaders,
        #[inline(always)]
        move |frame| own.iter().fold(false, |any, &mine| any | (mine == frame)),
    )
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
    Rays::from_hexagons(lanes, view, [a, b, c, d])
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
