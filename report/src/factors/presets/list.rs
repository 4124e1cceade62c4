//! The presets by name.

use super::{
    abernethy, astm, bain, chiu, dumonceaux, handbook, krishnamoorthy, mccool, normal, stephens,
    thoman,
};
use crate::Format;
use crate::factors::{axes::Axes, error::Error, sheet::Sheet};
use weibull_lookup::query::Key::{self, *};
use weibull_lookup::query::Quantity;

pub struct Preset {
    pub name: &'static str,
    pub about: &'static str,
    /// The arguments that can replace its rows and columns.
    pub takes: &'static [Key],
    pub sheet: fn(Axes, Format) -> Result<Sheet, Error>,
}

const PLAN: &[Key] = &[N, Locations, AtLeast, Of, Level];
const SCHEME: &[Key] = &[N, Observed, J, Level];

pub const PRESETS: &[Preset] = &[
    Preset {
        name: "tba-shape",
        about: "Percentage points of the shape pivot, after Thoman, Bain and Antle (1969)",
        takes: &[N, R, Level],
        sheet: |axes, _| thoman::percentage_points(Quantity::Shape, axes),
    },
    Preset {
        name: "tba-scale",
        about: "Percentage points of the scale pivot, after Thoman, Bain and Antle (1969)",
        takes: &[N, R, Level],
        sheet: |axes, _| thoman::percentage_points(Quantity::Scale, axes),
    },
    Preset {
        name: "tba-unbiasing",
        about: "Unbiasing factors, after Thoman, Bain and Antle (1969)",
        takes: &[N, R],
        sheet: |axes, _| thoman::unbiasing(axes),
    },
    Preset {
        name: "tba-reliability",
        about: "Lower bounds on reliability, after Thoman, Bain and Antle (1970)",
        takes: &[N, Estimate, Level],
        sheet: |axes, _| thoman::reliability(axes),
    },
    Preset {
        name: "tba-tolerance",
        about: "Tolerance factors, after Thoman, Bain and Antle (1970)",
        takes: &[N, R, P, Level],
        sheet: thoman::tolerance,
    },
    Preset {
        name: "thoman-bain-two-sample",
        about: "Percentage points of the ratio of two shapes, after Thoman and Bain (1969)",
        takes: &[N, N2, Level],
        sheet: |axes, _| thoman::two_samples(axes),
    },
    Preset {
        name: "bain-shape",
        about: "The √n-scaled shape pivot for censored samples, after Bain (1978)",
        takes: &[N, R, Level],
        sheet: |axes, _| bain::shape(axes),
    },
    Preset {
        name: "bain-scale",
        about: "The √n-scaled scale pivot for censored samples, after Bain (1978)",
        takes: &[N, R, Level],
        sheet: |axes, _| bain::scale(axes),
    },
    Preset {
        name: "bain-tolerance",
        about: "The √n-scaled tolerance pivot for censored samples, after Bain (1978)",
        takes: &[N, R, P, Level],
        sheet: |axes, _| bain::tolerance(axes),
    },
    Preset {
        name: "klx-table-4",
        about: "Prediction factors for n = 34: Krishnamoorthy, Lin and Xia (2009), Table 4",
        takes: PLAN,
        sheet: |axes, _| krishnamoorthy::table_4(axes),
    },
    Preset {
        name: "klx-table-6",
        about: "Prediction factors: Krishnamoorthy, Lin and Xia (2009), Table 6",
        takes: PLAN,
        sheet: krishnamoorthy::table_6,
    },
    Preset {
        name: "chiu-table-5",
        about: "Percentiles of U1 for a later failure: Chiu et al. (2006), Table 5",
        takes: SCHEME,
        sheet: |axes, _| chiu::table(5, "u1", axes),
    },
    Preset {
        name: "chiu-table-6",
        about: "Percentiles of U2 for a later failure: Chiu et al. (2006), Table 6",
        takes: SCHEME,
        sheet: |axes, _| chiu::table(6, "u2", axes),
    },
    Preset {
        name: "chiu-table-7",
        about: "Percentiles of U3 for a later failure: Chiu et al. (2006), Table 7",
        takes: SCHEME,
        sheet: |axes, _| chiu::table(7, "u3", axes),
    },
    Preset {
        name: "chiu-table-8",
        about: "Percentiles of U4 for a later failure: Chiu et al. (2006), Table 8",
        takes: SCHEME,
        sheet: |axes, _| chiu::table(8, "u4", axes),
    },
    Preset {
        name: "chiu-table-9",
        about: "Percentiles of Ua for a later failure: Chiu et al. (2006), Table 9",
        takes: SCHEME,
        sheet: |axes, _| chiu::table(9, "ua", axes),
    },
    Preset {
        name: "stephens",
        about: "Critical values of the modified tests of fit, after Stephens (1986)",
        takes: &[N, Level],
        sheet: |axes, _| stephens::critical_values(axes),
    },
    Preset {
        name: "basis-v-factors",
        about: "V factors for A- and B-basis values, after MIL-HDBK-17",
        takes: &[N, R, Level],
        sheet: |axes, _| handbook::v_factors(axes),
    },
    Preset {
        name: "astm-c1239-unbiasing",
        about: "Unbiasing factors for the Weibull modulus, after ASTM C1239",
        takes: &[N],
        sheet: |axes, _| astm::unbiasing(axes),
    },
    Preset {
        name: "astm-c1239-modulus",
        about: "Factors for 90% bounds on the Weibull modulus, after ASTM C1239",
        takes: &[N, Level],
        sheet: |axes, _| astm::modulus(axes),
    },
    Preset {
        name: "astm-c1239-strength",
        about: "Factors for 90% bounds on the characteristic strength, after ASTM C1239",
        takes: &[N, Level],
        sheet: |axes, _| astm::strength(axes),
    },
    Preset {
        name: "abernethy-r-squared",
        about: "Critical values of r² on a Weibull plot, after Abernethy",
        takes: &[N, R, Level],
        sheet: |axes, _| abernethy::critical_r_squared(axes),
    },
    Preset {
        name: "dumonceaux-antle",
        about: "Critical values for Weibull against lognormal, after Dumonceaux and Antle (1973)",
        takes: &[Truth, N, Level],
        sheet: |axes, _| dumonceaux::critical_values(axes),
    },
    Preset {
        name: "mccool-shape-range",
        about: "Critical values of the largest shape over the smallest, after McCool",
        takes: &[N, R, Groups, Level],
        sheet: |axes, _| mccool::shape_range(axes),
    },
    Preset {
        name: "mccool-threshold",
        about: "Points of the ratio of shapes that tests for a threshold, after McCool",
        takes: &[N, R, First, Level],
        sheet: |axes, _| mccool::threshold(axes),
    },
    Preset {
        name: "basis-k-factors",
        about: "Normal K factors for A- and B-basis values, after MIL-HDBK-17",
        takes: &[N, Level],
        sheet: |axes, _| normal::k_factors(axes),
    },
    Preset {
        name: "normal-censored-tolerance",
        about: "Tolerance factors for censored normal and lognormal samples",
        takes: &[N, R, P, Level],
        sheet: |axes, _| normal::censored_tolerance(axes),
    },
    Preset {
        name: "normal-prediction",
        about: "Normal factors for at least l of m future values at each location",
        takes: PLAN,
        sheet: |axes, _| normal::prediction(axes),
    },
];
