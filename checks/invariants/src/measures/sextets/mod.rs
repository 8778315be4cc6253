//! The Clar and Fries numbers. A sweep is far quicker while its states are few, and an integer
//! program takes over where they are not.

mod program;
mod swept;

use super::Cubic;
use crate::Error;
use crate::watch::Watch;

pub fn clar(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<usize, Error> {
    swept::clar(cubic, watch)?.map_or_else(|| program::clar(cubic, watch), Ok)
}

pub fn fries(cubic: &Cubic, watch: &mut Watch<'_>) -> Result<usize, Error> {
    swept::fries(cubic, watch)?.map_or_else(|| program::fries(cubic, watch), Ok)
}

#[cfg(test)]
mod tests {
    use fullerite_spiral::Spiral;

    use super::*;
    use crate::Invariant;
    use crate::measures::Dual;

    #[test]
    fn sweeps_and_integer_programs_agree() {
        let mut random = fastrand::Rng::with_seed(15);
        let attempts = std::iter::repeat_with(|| {
            let order = 2 * random.usize(18..28);
            let mut pentagons = random.choose_multiple(1..=order / 2 + 2, 12);
            pentagons.sort();
            Spiral::new(order, &pentagons, &[]).ok()?.wind_up().ok()
        });
        for dual in attempts.flatten().take(20) {
            let cubic = &Cubic::new(Dual::Graph(&dual));
            let watch = &mut Watch::new(None, Invariant::Clar, cubic.order());
            assert_eq!(
                swept::clar(cubic, watch),
                program::clar(cubic, watch).map(Some)
            );
            assert_eq!(
                swept::fries(cubic, watch),
                program::fries(cubic, watch).map(Some)
            );
        }
    }
}
