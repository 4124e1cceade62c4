//! The choice of instruction set at run time.

use std::sync::atomic::{AtomicBool, Ordering};

/// Whether this architecture has processors without fused multiply-add, beside ones that have it.
const MAY_LACK_FUSING: bool = cfg!(all(
    any(target_arch = "x86", target_arch = "x86_64", target_arch = "arm"),
    not(target_feature = "fma")
));

static SAME_BITS_REQUIRED: AtomicBool = AtomicBool::new(false);

/// Work to be compiled once for each instruction set.
pub trait Kernel {
    /// What the work gives.
    type Output;

    /// Does the work. Mark it, and all that it calls in a loop, `#[inline(always)]`: code left out
    /// of line still gives the right bits, but on the base instruction set.
    fn run(self) -> Self::Output;
}

/// An instruction set that this processor has. All but [`Isa::UNFUSED`] give the same bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Isa(Level);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Level {
    Unfused,
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Isa {
    /// The base instructions, with each multiply-add rounded twice. The results differ from all
    /// others by rounding, but they are many times faster where fusing must be done in software.
    pub const UNFUSED: Self = Self(Level::Unfused);

    /// Every instruction set that this processor has and that gives the same bits, from the portable one to the fastest.
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(target_arch = "x86_64")]
        let vector = {
            let avx2 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
            let avx512 =
                avx2 && is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
            [avx2.then_some(Level::Avx2), avx512.then_some(Level::Avx512)]
        };
        #[cfg(not(target_arch = "x86_64"))]
        let vector: [Option<Level>; 0] = [];
        std::iter::once(Level::Portable).chain(vector.into_iter().flatten()).map(Self)
    }

    /// The fastest instruction set that this processor has.
    pub fn best() -> Self {
        Self::available().last().unwrap_or(Self(Level::Portable))
    }

    /// What a simulation uses: the best set, or [`Isa::UNFUSED`] if that one fuses in software.
    pub fn for_simulation() -> Self {
        let (best, free) = (Self::best(), !SAME_BITS_REQUIRED.load(Ordering::Relaxed));
        if MAY_LACK_FUSING && best.0 == Level::Portable && free { Self::UNFUSED } else { best }
    }

    /// Keeps this process's simulations from [`Isa::UNFUSED`], for a program whose results are stored.
    pub fn require_same_bits() {
        SAME_BITS_REQUIRED.store(true, Ordering::Relaxed);
    }

    /// Whether a kernel that has a form in `Lanes<false>` should run that.
    #[inline]
    pub fn rounds_twice(self) -> bool {
        MAY_LACK_FUSING && self == Self::UNFUSED
    }

    /// Runs `kernel` with these instructions.
    #[allow(unsafe_code)]
    pub fn run<K: Kernel>(self, kernel: K) -> K::Output {
        match self.0 {
            Level::Unfused | Level::Portable => kernel.run(),
            // SAFETY: only `available` makes this level, once it has detected the features.
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => unsafe { with_avx2(kernel) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => unsafe { with_avx512(kernel) },
        }
    }
}

impl std::fmt::Display for Isa {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(&format!("{:?}", self.0))
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma")]
fn with_avx2<K: Kernel>(kernel: K) -> K::Output {
    kernel.run()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,avx512f,avx512dq")]
fn with_avx512<K: Kernel>(kernel: K) -> K::Output {
    kernel.run()
}
