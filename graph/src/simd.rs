//! The one switch for vector instructions.
//!
//! Every path gives identical results. The widest that the processor has is taken, unless the
//! environment variable `FULLERITE_SIMD` names another, or `FULLERITE_PORTABLE` is `1`.

use std::env::var_os;
use std::fmt;
use std::sync::LazyLock;

use thiserror::Error;

/// A set of instructions, from the narrowest up. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Simd {
    /// Plain integers, on any processor.
    Portable,
    /// AVX2, BMI1, BMI2, LZCNT and POPCNT.
    Avx2,
    /// Also AVX-512 F, BW and VL. Code that needs VBMI as well looks for it itself.
    Avx512,
}

/// Why `FULLERITE_SIMD` cannot be obeyed.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum SimdError {
    #[error("FULLERITE_SIMD is {0:?}, and must be avx512, avx2 or portable")]
    Unknown(String),
    #[error("FULLERITE_SIMD is {0}, which this processor lacks")]
    Unsupported(Simd),
}

impl Simd {
    /// Every path, from the narrowest up.
    pub const ALL: &[Self] = &[Self::Portable, Self::Avx2, Self::Avx512];

    /// The path in use, which the first call fixes. It is always a supported one: the widest, if
    /// the environment cannot be obeyed.
    #[inline]
    pub fn chosen() -> Self {
        static CHOSEN: LazyLock<Simd> =
            LazyLock::new(|| Simd::requested().unwrap_or_else(|_| Simd::widest()));
        *CHOSEN
    }

    /// The path that the environment asks for.
    pub fn requested() -> Result<Self, SimdError> {
        if var_os("FULLERITE_PORTABLE").is_some_and(|value| value == "1") {
            return Ok(Self::Portable);
        }
        let Some(name) = var_os("FULLERITE_SIMD").filter(|name| !name.is_empty()) else {
            return Ok(Self::widest());
        };
        let is_named = |simd: &&Self| name.eq_ignore_ascii_case(simd.to_string());
        match Self::ALL.iter().find(is_named) {
            Some(&simd) if simd.is_supported() => Ok(simd),
            Some(&simd) => Err(SimdError::Unsupported(simd)),
            None => Err(SimdError::Unknown(name.to_string_lossy().into_owned())),
        }
    }

    /// Whether this processor has the instructions.
    pub fn is_supported(self) -> bool {
        self <= Self::widest()
    }

    fn widest() -> Self {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt")
        {
            let has_avx512 = is_x86_feature_detected!("avx512f")
                && is_x86_feature_detected!("avx512bw")
                && is_x86_feature_detected!("avx512vl");
            return if has_avx512 { Self::Avx512 } else { Self::Avx2 };
        }
        Self::Portable
    }
}

impl fmt::Display for Simd {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Portable => "portable",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
        })
    }
}
