//! Compiles plain code a second time, for processors with wider registers and shorter shifts.

/// Runs `work`, which must be inlined by force, with AVX2 and BMI2 if they are in use.
#[inline]
pub(super) fn with_widest<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        use fullerite_graph::simd::Simd;

        #[target_feature(enable = "avx2,bmi1,bmi2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        if Simd::chosen() >= Simd::Avx2 {
            // SAFETY: these features are among those of `Simd::Avx2`.
            return unsafe { with_avx2(work) };
        }
    }
    apart(work)
}

/// Not inlined, so that a loop has every register to itself.
#[inline(never)]
fn apart<T>(work: impl FnOnce() -> T) -> T {
    work()
}
