//! Arithmetic on four `f32` at once, and dot products of `i16`.
//!
//! The compiler does not find the x86 instruction that multiplies and adds pairs of `i16`, and
//! lookups take twice as long without it. Both versions give the same bits.

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
#[cfg_attr(test, allow(dead_code))]
mod portable;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub(super) use portable::{Four, widest};

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(super) use sse2::{Four, widest};

#[cfg(test)]
mod tests {
    use super::*;

    /// Every operation, on numbers with halves among them.
    macro_rules! work {
        ($four:ty, $seed:expr) => {{
            let byte = |i: usize| (($seed + i as u32).wrapping_mul(0x9e37_79b9) >> 24) as u8;
            let bytes: [[u8; 16]; 3] = [0, 16, 32].map(|at| core::array::from_fn(|i| byte(at + i)));
            let floats = [0, 1, 2, 3].map(|i| (f32::from(byte(i)) * 7.5 - 900.0).to_le_bytes());
            let a = <$four>::read(floats.as_flattened().try_into().unwrap());
            let b = a * <$four>::splat(-1.37) + a.abs();
            let weights = [<$four>::rounded(a, b), <$four>::rounded(b, a), <$four>::rounded(a, a)];
            (weights, <$four>::sums(<$four>::dot(&weights, &bytes), b))
        }};
    }

    #[test]
    fn the_portable_version_gives_the_same_bits() {
        for seed in 0..2000_u32 {
            assert_eq!(work!(Four, seed), work!(portable::Four, seed));
        }
    }
}
