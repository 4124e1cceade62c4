//! [`Four`] in SSE2, which this module is only compiled with. The portable version says what each does.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::{Add, Mul};

/// Does `work`, which must be inlined, with AVX2 if the processor has it. The operations and their
/// bits are the same, in a third fewer instructions.
#[inline(always)]
pub(crate) fn widest<T>(work: impl FnOnce() -> T) -> T {
    #[inline(never)]
    fn with_sse2<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    #[cfg(not(target_os = "none"))]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(work) };
    }
    with_sse2(work)
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Four(__m128);

impl Four {
    #[inline(always)]
    pub(crate) fn splat(value: f32) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_set1_ps(value) })
    }

    #[inline(always)]
    pub(crate) fn read(bytes: &[u8; 16]) -> Self {
        // SAFETY: any sixteen bytes are a register's worth.
        Self(unsafe { transmute::<[u8; 16], __m128>(*bytes) })
    }

    #[inline(always)]
    pub(crate) fn abs(self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_andnot_ps(_mm_set1_ps(-0.0), self.0) })
    }

    #[inline(always)]
    pub(crate) fn sums(Self(a): Self, Self(b): Self) -> [f64; 2] {
        // SAFETY: the target has SSE2, and any bits are an `f64`.
        unsafe {
            let halves = _mm_add_ps(_mm_unpacklo_ps(a, b), _mm_unpackhi_ps(a, b));
            let sums = _mm_add_ps(halves, _mm_movehl_ps(halves, halves));
            transmute::<__m128d, [f64; 2]>(_mm_cvtps_pd(sums))
        }
    }

    #[inline(always)]
    pub(crate) fn rounded(Self(a): Self, Self(b): Self) -> [i16; 8] {
        // SAFETY: the target has SSE2, and any bits are an `i16`.
        unsafe {
            transmute::<__m128i, [i16; 8]>(_mm_packs_epi32(_mm_cvtps_epi32(a), _mm_cvtps_epi32(b)))
        }
    }

    #[inline(always)]
    pub(crate) fn dot<const N: usize>(weights: &[[i16; 8]; N], bytes: &[[u8; 16]; N]) -> Self {
        // SAFETY: the target has SSE2, and any sixteen bytes are a register's worth.
        unsafe {
            let mut sums = _mm_setzero_si128();
            for i in 0..N {
                let weights = transmute::<[i16; 8], __m128i>(weights[i]);
                let values = transmute::<[u8; 16], __m128i>(bytes[i]);
                sums = _mm_add_epi32(sums, _mm_madd_epi16(weights, values));
            }
            Self(_mm_cvtepi32_ps(sums))
        }
    }
}

impl Add for Four {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_add_ps(self.0, other.0) })
    }
}

impl Mul for Four {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_mul_ps(self.0, other.0) })
    }
}
