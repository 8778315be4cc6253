//! Numbers computed from one fullerene, or from any cubic polyhedron with faces of at most six
//! sides, and expressions over them.
//!
//! [`Invariants`] computes each [`Invariant`] of one graph when it is first asked for. A
//! [`Condition`] or a [`Quantity`] is a user's text, parsed once and evaluated on many graphs.
//!
//! ```
//! use fullerite_invariants::{Condition, Invariant, Invariants};
//! use fullerite_spiral::Spiral;
//!
//! let dual = Spiral::parse("1 7 9 11 13 15 18 20 22 24 26 32", Some(60))?.wind_up()?;
//! let mut c60 = Invariants::of_dual(&dual)?;
//! assert_eq!(c60.get(Invariant::Kekule)?.to_string(), "12500");
//!
//! let claim: Condition = "clar <= (n - 12) / 6 and gap > 0.75".parse()?;
//! assert!(claim.holds(&mut c60)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod expression;
mod invariant;
mod invariants;
mod measures;
mod number;
mod spelling;
mod watch;

pub use error::Error;
pub use expression::{Condition, MAX_DEPTH, Quantity, SyntaxError};
pub use invariant::{Invariant, UnknownInvariant};
pub use invariants::Invariants;
pub use number::Number;
pub use watch::Watcher;
