//! The one switch for vector instructions.
//!
//! Every vector path has a portable twin with identical results. It runs only if [`is_allowed`],
//! and if the processor has the instructions that it needs.

use std::sync::LazyLock;

static IS_ALLOWED: LazyLock<bool> =
    LazyLock::new(|| std::env::var_os("FULLERITE_PORTABLE").is_none_or(|value| value != "1"));

/// False if the environment variable `FULLERITE_PORTABLE` was `1` at the first call.
pub fn is_allowed() -> bool {
    *IS_ALLOWED
}
