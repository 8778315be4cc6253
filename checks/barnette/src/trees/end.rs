//! The innermost step of every search here: an end moves on by one rotation.

use std::hint::select_unpredictable as select;

use fullerite_graph::{Dart, DualTable, DualView};

/// The slots of [`DualView::rows`] in front of a face's position 0.
const LEAD: isize = 6;

/// An end, with the chord by which it will leave. That chord is about to swing one place round its
/// child, away from the end.
#[derive(Clone, Copy)]
pub(super) struct End {
    /// The side of the child that the chord swings to: a dart's number, give or take 2.
    side: isize,
    /// 1 for clockwise, or -1.
    sense: isize,
}

impl End {
    /// `chord` leads from child to parent, and will swing clockwise or not.
    #[inline]
    pub(super) fn new(chord: Dart, is_clockwise: bool) -> Self {
        let sense = select(is_clockwise, 1, -1);
        Self {
            side: chord.0 as isize + sense,
            sense,
        }
    }

    #[inline]
    pub(super) fn child(self) -> u8 {
        ((self.side + LEAD) >> 4) as u8
    }

    #[inline]
    pub(super) fn is_clockwise(self) -> bool {
        self.sense == 1
    }

    /// The dart to the child from the face that will be its parent.
    #[inline]
    pub(super) fn near(self, view: DualView<'_>) -> Dart {
        self.across(view, 0)
    }

    /// The dart to the child from its parent.
    #[inline]
    pub(super) fn down(self, view: DualView<'_>) -> Dart {
        self.across(view, -self.sense)
    }

    /// The chord, as the dart that the end is just clockwise of.
    #[inline]
    pub(super) fn chord(self, view: DualView<'_>) -> Dart {
        let down = self.down(view);
        select(self.is_clockwise(), down, view.twin(down))
    }

    /// The twin of the side that lies `places` on, from -1 to 1.
    #[inline]
    fn across(self, view: DualView<'_>, places: isize) -> Dart {
        let slots = view.rows().as_flattened();
        let slot = (self.side + places + LEAD) as usize;
        assert!(slots.len() > usize::from(u16::MAX) + LEAD as usize + 3);
        debug_assert!(slot < slots.len());
        // SAFETY: `side + places` is a `u16`, give or take 3.
        unsafe { *slots.get_unchecked(slot) }
    }

    /// Pósa's rotation in constant time. The chord swings onto another vertex, which becomes the
    /// end and will leave by its older chord. If it was a fork, the end that is left is nonsense.
    ///
    /// With room in `parents` for every face that a dart can name, no index needs a test.
    #[inline]
    pub(super) fn rotate<const N: usize>(&mut self, view: DualView<'_>, parents: &mut [u8; N]) {
        let (child, sense) = ((self.side + LEAD) as usize / 16, self.sense);
        // SAFETY: `side` is a `u16`, give or take 2.
        unsafe { std::hint::assert_unchecked(child <= DualTable::MAX_FACES) };
        // That vertex lies between the child, `near` and `far`.
        let (near, far) = (self.across(view, 0), self.across(view, sense));
        let (near_face, far_face) = (near.face().index(), far.face().index());
        let above_far = usize::from(parents[far_face.min(N - 1)]);
        parents[child.min(N - 1)] = near_face as u8;

        // Its older chord leads from `far` to the child or to `near`, or else from `near` to `far`.
        let (is_to_child, is_to_near) = (above_far == child, above_far == near_face);
        let (near, far) = (near.0 as isize, far.0 as isize);
        let turning_back = select(is_to_child, far + sense, near);
        self.sense = select(is_to_near, sense, -sense);
        self.side = select(is_to_near, far, turning_back) + 2 * self.sense;
    }
}
