//! Why a plot cannot be drawn.

/// Why a plot cannot be drawn.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A bound could not be computed.
    #[error(transparent)]
    Inference(#[from] weibull_inference::Error),
    /// There are more groups than panels.
    #[error("a plot can show {most} groups, and there are {count}")]
    TooManyGroups {
        /// How many there are.
        count: usize,
        /// The limit.
        most: usize,
    },
    /// An axis cannot have the range that was asked for.
    #[error("the range of the {axis} axis must {need}")]
    Range {
        /// `x` or `y`.
        axis: char,
        /// What it must do.
        need: &'static str,
    },
    /// The result lacks what the plot shows.
    #[error("this plot needs {0}")]
    Needs(&'static str),
    /// The file's name gives no format that is drawn.
    #[error("a plot's file must end in .svg or .png")]
    Extension,
    /// PNG was asked for without the Cargo feature `png`.
    #[error("this build draws plots only as SVG")]
    NoPng,
}
