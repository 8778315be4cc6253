//! Face spirals and names of fullerenes.
//!
//! A start is a face, one of its neighbours and a sense. From there a spiral turns at each face,
//! from the previous face in that sense, and moves to the first unvisited neighbour. The start
//! succeeds if every face is visited.
//!
//! A [`Checker`] decides whether any start succeeds, at the pace of a generator. A [`Fullerene`]
//! counts and names, and a [`Spiral`] is the list of numbers that rebuilds it.
//!
//! ```
//! use fullerite_spiral::{Fullerene, Spiral};
//! let dual = Spiral::parse("1 2 3 4 5 6 7 8 9 10 11 12", Some(60))?.wind_up();
//! assert!(dual.is_err(), "most lists do not close");
//!
//! let dual = Spiral::parse("1 7 9 11 13 15 18 20 22 24 26 32", Some(60))?.wind_up()?;
//! let c60 = Fullerene::from_dual(&dual)?;
//! assert_eq!(c60.name().to_string(), "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene");
//! assert_eq!(c60.count_spirals().total, 360);
//! # Ok::<(), fullerite_spiral::SpiralError>(())
//! ```

mod canonical;
mod checker;
mod error;
mod fullerene;
mod parse;
#[cfg(target_arch = "x86_64")]
mod rings;
mod spiral;
mod sweep;

pub use checker::{Checker, Verdict};
pub use error::SpiralError;
pub use fullerene::{Fullerene, SpiralCounts};
pub use spiral::{Jump, Name, Spiral};
