//! Decides whether each fullerene of a stream has a spiral.
//!
//! Invariant: what is remembered from earlier graphs only orders the starts. Every verdict comes
//! from walks through the graph in hand.
//!
//! The rings settle nearly every graph of a generator, where the processor allows them. The sweep
//! is exact, and decides the rest. So no verdict depends on the vector path.

use fullerite_certificate::spiral::{check_no_spiral_from, check_spiral};
use fullerite_graph::{Dart, DualView, Face, Growth, Sense};

use crate::fullerene::DISAGREEMENT;
#[cfg(target_arch = "x86_64")]
use crate::rings::Rings;
use crate::spiral::PENTAGONS;
use crate::sweep::{DartStart, Sweep};

/// One spiral from a pentagon in this many goes to the certificate crate, which takes several
/// hundred times as long as the search.
const CERTIFY_EVERY: u32 = 4096;
const DEPTHS: usize = 256;

/// Where a fullerene's spirals without jumps can start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// Some spiral starts at a pentagon.
    FromPentagon,
    /// Some spiral starts at a hexagon, and none at a pentagon.
    FromHexagonOnly,
    /// All 6n starts fail.
    NoSpiral,
}

/// Decides whether fullerenes have a spiral. Keep one for each thread.
///
/// The certificate crate confirms every [`FromHexagonOnly`](Verdict::FromHexagonOnly) and
/// [`NoSpiral`](Verdict::NoSpiral) in full, and a regular sample of the other verdicts.
///
/// ```
/// use fullerite_graph::DualTable;
/// use fullerite_spiral::{Checker, Spiral, Verdict};
/// let c100 = Spiral::parse("43,2; 1,4,5,26,27,31,32,40,43,47,48,52", Some(100))?;
/// let table = DualTable::new(&c100.wind_up()?)?;
/// assert_eq!(Checker::default().check(table.view(), 0, None), Verdict::FromHexagonOnly);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Checker {
    #[cfg(target_arch = "x86_64")]
    rings: Option<Box<Rings>>,
    sweep: Box<Sweep>,
    /// For each depth of the generator's tree, the start that last succeeded there or in a child.
    /// After a success of the rings, only its face counts.
    successes: [DartStart; DEPTHS],
    until_certificate: u32,
}

impl Default for Checker {
    fn default() -> Self {
        Self {
            #[cfg(target_arch = "x86_64")]
            rings: Rings::new().map(Box::new),
            sweep: Sweep::new(),
            successes: [(Dart(0), Sense::Clockwise); DEPTHS],
            until_certificate: 0,
        }
    }
}

impl Checker {
    /// Decides one fullerene. Its `depth` and `growth` in a generator's tree affect only the
    /// speed: pass 0 and `None` for a graph from elsewhere.
    ///
    /// # Panics
    ///
    /// If the certificate crate contradicts the search. `view` must be a fullerene.
    pub fn check(&mut self, view: DualView<'_>, depth: usize, growth: Option<Growth>) -> Verdict {
        debug_assert!(view.faces().all(|face| view.degree(face) >= 5));
        let parent = depth.wrapping_sub(usize::from(growth.is_some()));
        let inherited = self.successes[parent % DEPTHS];
        let is_sampled = self.until_certificate == 0;
        let found = match self.find_by_rings(view, inherited.0.face()) {
            Some(pentagon) if is_sampled || cfg!(debug_assertions) => {
                Some(self.sweep_clockwise(view, pentagon))
            }
            Some(pentagon) => Some((pentagon.dart(0), Sense::Clockwise)),
            None => self.find_by_sweeps(view, inherited),
        };
        let Some(start) = found else {
            return self.check_without_pentagon_spiral(view);
        };
        // Siblings resemble each other, and their parent may never have been checked.
        self.successes[parent % DEPTHS] = start;
        self.successes[depth % DEPTHS] = start;
        if is_sampled {
            self.certify(view, start);
            self.until_certificate = CERTIFY_EVERY;
        }
        self.until_certificate -= 1;
        Verdict::FromPentagon
    }

    /// A pentagon that starts a clockwise spiral. `None` proves nothing.
    #[cfg(target_arch = "x86_64")]
    #[inline]
    fn find_by_rings(&mut self, view: DualView<'_>, guess: Face) -> Option<Face> {
        self.rings.as_mut()?.find_start(view, guess)
    }

    #[cfg(not(target_arch = "x86_64"))]
    fn find_by_rings(&mut self, _view: DualView<'_>, _guess: Face) -> Option<Face> {
        None
    }

    /// Walks the spiral that the rings promise, since they do not list its faces.
    #[cold]
    fn sweep_clockwise(&mut self, view: DualView<'_>, pentagon: Face) -> DartStart {
        let mut starts = view.darts(pentagon).map(|dart| (dart, Sense::Clockwise));
        let start = starts.find(|&start| self.sweep.succeeds(view, start));
        start.expect("the rings promise only spirals that exist")
    }

    /// A successful start at a pentagon, if there is any, trying `guess` first.
    #[inline]
    fn find_by_sweeps(&mut self, view: DualView<'_>, guess: DartStart) -> Option<DartStart> {
        if is_at_pentagon(view, guess) && self.sweep.succeeds(view, guess) {
            return Some(guess);
        }
        self.search_pentagons(view, guess.0.face())
    }

    /// A successful start at a pentagon, looking first beyond the one that just `failed`.
    fn search_pentagons(&mut self, view: DualView<'_>, failed: Face) -> Option<DartStart> {
        let mut pentagons = [Face(0); PENTAGONS];
        for (slot, face) in pentagons.iter_mut().zip(faces_with(view, 5)) {
            *slot = face;
        }
        // Similar starts tend to fail together, so face and side both change at every try. As 12
        // and 5 are coprime, any 60 tries in a row meet every dart.
        let start = |count: usize| {
            let dart = pentagons[count % PENTAGONS].dart(count % 5);
            (dart, Sense::BOTH[count / 60 % 2])
        };
        let mut starts = (1..=120).map(|tries| start(failed.index() + tries));
        starts.find(|&start| self.sweep.succeeds(view, start))
    }

    #[cold]
    fn check_without_pentagon_spiral(&mut self, view: DualView<'_>) -> Verdict {
        let dual = view.to_dual();
        check_no_spiral_from(&dual, 5).expect(DISAGREEMENT);
        let darts = faces_with(view, 6).flat_map(|face| view.darts(face));
        let mut starts = darts.flat_map(|dart| Sense::BOTH.map(|sense| (dart, sense)));
        if let Some(start) = starts.find(|&start| self.sweep.succeeds(view, start)) {
            self.certify(view, start);
            return Verdict::FromHexagonOnly;
        }
        check_no_spiral_from(&dual, 6).expect(DISAGREEMENT);
        Verdict::NoSpiral
    }

    #[cold]
    fn certify(&self, view: DualView<'_>, (_, sense): DartStart) {
        check_spiral(&view.to_dual(), &self.sweep.spiral(view), sense).expect(DISAGREEMENT);
    }
}

fn is_at_pentagon(view: DualView<'_>, (dart, _): DartStart) -> bool {
    dart.face().index() < view.face_count() && view.degree(dart.face()) == 5
}

fn faces_with(view: DualView<'_>, sides: usize) -> impl Iterator<Item = Face> {
    view.faces().filter(move |&face| view.degree(face) == sides)
}
