//! What a grid holds. These types are the format: add enum variants at the end, and change nothing else.

use weibull_numerics::stencil::Stencil;
use weibull_numerics::{normal, sqrt};

/// Bare metal has no heap, so there the build script decodes each header into static memory.
#[cfg(target_os = "none")]
pub(crate) type List<T> = &'static [T];
#[cfg(target_os = "none")]
type Text = &'static str;
#[cfg(not(target_os = "none"))]
pub(crate) type List<T> = Vec<T>;
#[cfg(not(target_os = "none"))]
type Text = String;

/// The most nodes on one axis. It keeps every size and offset far from overflow.
#[cfg(not(target_os = "none"))]
const MOST_NODES: usize = 4097;

/// Everything in a grid but its values.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(not(target_os = "none"), derive(serde::Serialize, serde::Deserialize))]
pub struct Header {
    pub provenance: Provenance,
    pub levels: Levels,
    pub layout: Layout,
}

impl Header {
    #[inline]
    pub fn form(&self) -> Form<'_> {
        match self.layout {
            Layout::Tolerance { ref failures, censoring, angles }
            | Layout::NormalTolerance { ref failures, censoring, angles }
            | Layout::RankRegression { ref failures, censoring, angles, .. } => Form::Surface {
                failures,
                shape: SurfaceShape { censoring, angles, levels: self.levels.count },
            },
            Layout::Fit { .. } => Form::Curves { errors: 2 },
            Layout::Statistics { ref failures, .. } => {
                Form::Curves { errors: 1 + usize::from(failures.has_gaps()) }
            }
            Layout::Cases(_) => Form::Curves { errors: 1 },
        }
    }
}

/// How a layout's values are arranged. It is all that compression needs to know of them.
#[derive(Debug, Clone, Copy)]
pub enum Form<'a> {
    /// A plane over angle and level at each node of r and n.
    Surface { failures: &'a Sizes, shape: SurfaceShape },
    /// Rows over the levels: each row of quantiles is followed by so many rows of their errors.
    Curves { errors: usize },
}

/// How a grid was made.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(not(target_os = "none"), derive(serde::Serialize, serde::Deserialize))]
pub struct Provenance {
    /// The generator's version, and that of its kernels.
    pub generator: Text,
    pub kernel: u32,
    /// A spec that makes this grid alone, and its CRC-32.
    pub spec: Text,
    pub spec_hash: u32,
    pub seed: u64,
    /// The simulated samples in all cells.
    pub replicates: u64,
}

/// Levels from `tail` to `1 - tail`, uniform in their normal score.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(not(target_os = "none"), derive(serde::Serialize, serde::Deserialize))]
pub struct Levels {
    pub count: usize,
    pub tail: f64,
}

impl Levels {
    /// The normal score of the last level.
    pub fn reach(&self) -> f64 {
        -normal::quantile(self.tail)
    }

    /// The normal score of each level.
    pub fn scores(&self) -> impl Iterator<Item = f64> + use<> {
        let (reach, last) = (self.reach(), self.count - 1);
        (0..=last).map(move |i| reach * (2.0 * i as f64 / last as f64 - 1.0))
    }

    /// Whether `level` is on the axis. The slack lets in `1 - tail` however it was rounded.
    #[inline]
    pub fn covers(&self, level: f64) -> bool {
        level.min(1.0 - level) >= self.tail * (1.0 - 1e-6)
    }
}

/// The quantity that a grid holds, and its other axes.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(not(target_os = "none"), derive(serde::Serialize, serde::Deserialize))]
pub enum Layout {
    /// The tolerance pivot, with `censoring` nodes in n and `angles` nodes in p at each r.
    Tolerance { failures: Sizes, censoring: usize, angles: usize },
    /// The three tests of fit on complete samples.
    Fit { sizes: Sizes },
    /// Listed cases, with no interpolation between them.
    Cases(List<Case>),
    /// As `Tolerance`, for the estimates of rank regression on X or on Y.
    RankRegression { on_y: bool, failures: Sizes, censoring: usize, angles: usize },
    /// The `statistics` of the family with this number, with `censoring` nodes in n at each r.
    Statistics { family: u8, statistics: usize, failures: Sizes, censoring: usize },
    /// As `Tolerance`, for the normal distribution. It came with version 3.
    NormalTolerance { failures: Sizes, censoring: usize, angles: usize },
}

/// One fully stated pivot.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[cfg_attr(not(target_os = "none"), derive(serde::Serialize, serde::Deserialize))]
pub enum Case {
    Prediction {
        n: u64,
        r: u64,
        at_least: u64,
        of: u64,
        locations: u64,
        lower: bool,
    },
    /// `spread` counts U1, U2, U3, U4 and Ua from zero.
    OrderStatistic {
        n: u64,
        observed: List<u64>,
        j: u64,
        spread: usize,
    },
}

/// An axis of sample sizes, interpolated in `1/√size`.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(not(target_os = "none"), derive(serde::Serialize, serde::Deserialize))]
pub struct Sizes {
    pub nodes: List<u64>,
    /// Whether a node for an infinite size follows.
    pub to_infinity: bool,
}

impl Sizes {
    /// The fewest nodes to interpolate between: four for the stencil, and one to judge its error.
    pub const FEWEST_TO_INTERPOLATE: usize = 5;

    /// How many nodes there are, the infinite one counted.
    pub fn count(&self) -> usize {
        self.nodes.len() + usize::from(self.to_infinity)
    }

    /// Whether some size lies after a node and before the next.
    #[inline]
    pub fn has_gaps(&self) -> bool {
        let span = self
            .nodes
            .last()
            .zip(self.nodes.first())
            .map(|(last, first)| last.saturating_sub(*first));
        self.to_infinity || span >= Some(self.nodes.len() as u64)
    }

    /// The coordinate of node `i`.
    #[inline]
    pub fn place(&self, i: usize) -> f64 {
        self.nodes.get(i).map_or(0.0, |&size| 1.0 / sqrt(size as f64))
    }

    /// The last node at or below `size`, and whether `size` is beyond it, if the axis covers `size`.
    #[inline]
    pub fn locate(&self, size: u64) -> Option<(usize, bool)> {
        let node = self.nodes.partition_point(|&node| node <= size).checked_sub(1)?;
        let between = self.nodes[node] != size;
        (!between || node + 1 < self.count() && self.count() >= Self::FEWEST_TO_INTERPOLATE)
            .then_some((node, between))
    }

    /// The weights at a `size` that is between `node` and the next.
    #[inline]
    pub fn stencil(&self, node: usize, size: u64) -> Stencil<4> {
        self.stencil_at(node, 1.0 / sqrt(size as f64))
    }

    /// The same, at a coordinate.
    #[inline]
    pub fn stencil_at(&self, node: usize, place: f64) -> Stencil<4> {
        let start = node.saturating_sub(1).min(self.count() - 4);
        Stencil::uneven(start, core::array::from_fn(|i| self.place(start + i)), place)
    }

    #[cfg(not(target_os = "none"))]
    fn check(&self, name: &str, least: u64) -> Result<(), String> {
        let increasing = self.nodes.is_sorted_by(|a, b| a < b)
            && self.nodes.first().is_some_and(|&first| first >= least);
        if !increasing
            || self.nodes.len() > MOST_NODES
            || self.nodes.last() > Some(&u64::from(u32::MAX))
        {
            return Err(format!(
                "{name} must be from 1 to {MOST_NODES} increasing sizes, from {least} to {}",
                u32::MAX
            ));
        }
        if self.to_infinity && self.count() < Self::FEWEST_TO_INTERPOLATE {
            return Err(format!(
                "{name} needs {} sizes or more to reach infinity",
                Self::FEWEST_TO_INTERPOLATE - 1
            ));
        }
        Ok(())
    }
}

/// The axes of a surface, and where the values of one r node stand in version 1.
#[derive(Debug, Clone, Copy)]
pub struct SurfaceShape {
    pub censoring: usize,
    pub angles: usize,
    pub levels: usize,
}

impl SurfaceShape {
    /// The values in one plane over (angle, level). There is a plane for each censoring node.
    pub fn plane(&self) -> usize {
        self.angles * self.levels
    }

    /// The start of the plane of errors at this r, or between it and the next.
    pub fn errors(&self, between: bool) -> usize {
        (self.censoring + usize::from(between)) * self.plane()
    }

    /// The start of `r (1 - unbiasing factor)` at each censoring node, which its two errors follow.
    pub fn bias(&self) -> usize {
        (self.censoring + 2) * self.plane()
    }

    /// All the values of one r node.
    pub fn slab(&self) -> usize {
        self.bias() + self.censoring + 2
    }
}

#[cfg(not(target_os = "none"))]
impl Layout {
    /// How many values a grid with this layout and these `levels` holds.
    ///
    /// # Errors
    /// With the reason, if an axis is unusable.
    pub fn values(&self, levels: &Levels) -> Result<u64, String> {
        let nodes = |name: &str, count: usize, least: usize| match count {
            count if (least..=MOST_NODES).contains(&count) => Ok(count as u64),
            _ => Err(format!("{name} is {count}, and must be from {least} to {MOST_NODES}")),
        };
        let count = nodes("level_nodes", levels.count, 7)?;
        if !(1e-8..=0.25).contains(&levels.tail) {
            return Err(format!("tail is {}, and must be from 1e-8 to 0.25", levels.tail));
        }
        let along_n =
            |count| if count == 1 { Ok(1) } else { nodes("n_nodes, unless 1,", count, 5) };
        match self {
            Self::Statistics { statistics, failures, censoring, .. } => {
                failures.check("the sizes", 3)?;
                let curves = nodes("statistics", *statistics, 1)? * along_n(*censoring)?;
                Ok(failures.count() as u64 * curves * (2 + u64::from(failures.has_gaps())) * count)
            }
            Self::Tolerance { failures, censoring, angles }
            | Self::NormalTolerance { failures, censoring, angles }
            | Self::RankRegression { failures, censoring, angles, .. } => {
                failures
                    .check("r", if matches!(self, Self::RankRegression { .. }) { 3 } else { 2 })?;
                let censoring = along_n(*censoring)?;
                Ok(failures.count() as u64
                    * (censoring + 2)
                    * (nodes("p_nodes", *angles, 7)? * count + 1))
            }
            Self::Fit { sizes } => sizes.check("n", 3).map(|()| sizes.count() as u64 * 9 * count),
            Self::Cases(cases) if cases.is_empty() => Err("it lists no case".into()),
            Self::Cases(cases) => Ok(cases.len() as u64 * 2 * count),
        }
    }
}
