//! The code behind the `verify` and `fullerite` binaries. Their command lines are the stable
//! interface; nothing in this library is.
#![doc(hidden)]
#![allow(missing_docs)]

pub mod common;
pub mod fullerite;
pub mod input;
pub mod verify;
