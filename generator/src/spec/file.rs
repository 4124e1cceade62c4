//! A spec as it is written in TOML. `docs/format.md` explains each key.

use anyhow::{Result, ensure};
use serde::{Deserialize, Deserializer, de};
use std::fmt;
use weibull_lookup::internal::Family;

/// The newest version of the spec format. A spec that states none has version 1.
const VERSION: u64 = 1;

pub(super) struct File {
    pub(super) seed: u64,
    pub(super) format: u32,
    pub(super) grid: Vec<Entry>,
}

impl File {
    pub(super) fn parse(text: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            version: Option<u64>,
        }
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct First {
            #[serde(rename = "version")]
            _version: Option<u64>,
            seed: u64,
            format: Option<u32>,
            #[serde(default)]
            grid: Vec<Entry>,
        }
        // A newer spec may have keys that this release does not know, so the version comes first.
        let version = toml::from_str::<Versioned>(text)?.version.unwrap_or(1);
        ensure!(
            (1..=VERSION).contains(&version),
            "it has version {version}, and this release reads specs from version 1 to {VERSION}"
        );
        let First { seed, format, grid, .. } = toml::from_str(text)?;
        let format = format.unwrap_or(1);
        ensure!((1..=2).contains(&format), "format is {format}, and must be 1 or 2");
        Ok(Self { seed, format, grid })
    }
}

/// One `[[grid]]`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Entry {
    pub(super) name: String,
    pub(super) quantity: Quantity,
    pub(super) distribution: Option<Distribution>,
    pub(super) method: Option<Method>,
    pub(super) estimator: Option<Regression>,
    pub(super) replicates: Option<Count>,
    pub(super) observations: Option<Count>,
    pub(super) level_nodes: usize,
    pub(super) tail: f64,
    pub(super) n: Option<Vec<u64>>,
    pub(super) r: Option<Vec<u64>>,
    pub(super) to_infinity: Option<bool>,
    pub(super) n_nodes: Option<usize>,
    pub(super) p_nodes: Option<usize>,
    pub(super) plans: Option<Vec<PlanEntry>>,
    pub(super) schemes: Option<Vec<SchemeEntry>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(super) enum Quantity {
    Tolerance,
    Fit,
    Prediction,
    OrderStatistic,
    RankRegression,
    Statistics(Family),
}

impl Quantity {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Tolerance => "tolerance",
            Self::Fit => "fit",
            Self::Prediction => "prediction",
            Self::OrderStatistic => "order-statistic",
            Self::RankRegression => "rank-regression",
            Self::Statistics(family) => family.name(),
        }
    }
}

impl TryFrom<String> for Quantity {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let own = [
            Self::Tolerance,
            Self::Fit,
            Self::Prediction,
            Self::OrderStatistic,
            Self::RankRegression,
        ];
        let families = Family::ALL.into_iter().filter(|family| !family.is_normal());
        let all = own.into_iter().chain(families.map(Self::Statistics));
        all.clone().find(|quantity| quantity.name() == name).ok_or_else(|| {
            let names: Vec<&str> = all.map(Self::name).collect();
            format!("unknown quantity `{name}`, expected one of {}", names.join(", "))
        })
    }
}

/// The distributions that have grids. The lognormal's are the normal's.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Distribution {
    Weibull,
    #[serde(alias = "lognormal")]
    Normal,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Regression {
    Rrx,
    Rry,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    Conditional,
    Plain,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PlanEntry {
    pub(super) at_least: u64,
    pub(super) of: u64,
    pub(super) locations: u64,
    #[serde(default)]
    pub(super) lower: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SchemeEntry {
    pub(super) n: u64,
    pub(super) observed: Vec<u64>,
    pub(super) j: Vec<u64>,
}

/// A whole number, which may be written as `3e7`.
#[derive(Clone, Copy)]
pub(super) struct Count(pub(super) u64);

impl<'de> Deserialize<'de> for Count {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match f64::deserialize(deserializer)? {
            count if (0.0..=1e18).contains(&count) && count.fract() == 0.0 => {
                Ok(Self(count as u64))
            }
            count => Err(de::Error::custom(format!("{count:?} is not a whole number up to 1e15"))),
        }
    }
}

impl Entry {
    pub(super) fn is_normal(&self) -> bool {
        self.distribution == Some(Distribution::Normal)
    }

    /// The keys that depend on the quantity and are given, with their values as TOML.
    pub(super) fn axes(&self) -> impl Iterator<Item = (&'static str, String)> {
        let plan = |PlanEntry { at_least, of, locations, lower }: &PlanEntry| {
            format!("at_least = {at_least}, of = {of}, locations = {locations}, lower = {lower}")
        };
        let scheme = |SchemeEntry { n, observed, j }: &SchemeEntry| {
            format!("n = {n}, observed = {observed:?}, j = {j:?}")
        };
        let tables = |rows: Vec<String>| format!("[\n  {{ {} }},\n]", rows.join(" },\n  { "));
        let axes = [
            (
                "estimator",
                self.estimator.map(|which| ["\"rrx\"", "\"rry\""][which as usize].into()),
            ),
            ("n", self.n.as_ref().map(|n| format!("{n:?}"))),
            ("r", self.r.as_ref().map(|r| format!("{r:?}"))),
            ("to_infinity", self.to_infinity.map(|flag| flag.to_string())),
            ("n_nodes", self.n_nodes.map(|count| count.to_string())),
            ("p_nodes", self.p_nodes.map(|count| count.to_string())),
            ("plans", self.plans.as_ref().map(|all| tables(all.iter().map(plan).collect()))),
            ("schemes", self.schemes.as_ref().map(|all| tables(all.iter().map(scheme).collect()))),
        ];
        axes.into_iter().filter_map(|(key, value)| Some((key, value?)))
    }
}

/// The form that a grid stores. It is written here so that no library's layout, and no comment or
/// spacing in the spec, can change a grid's bytes.
impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "[[grid]]\nname = \"{}\"\nquantity = \"{}\"", self.name, self.quantity.name())?;
        if self.is_normal() {
            writeln!(f, "distribution = \"normal\"")?;
        }
        if self.method == Some(Method::Plain) {
            writeln!(f, "method = \"plain\"")?;
        }
        for (key, count) in [("replicates", self.replicates), ("observations", self.observations)] {
            count.map_or(Ok(()), |Count(count)| writeln!(f, "{key} = {count}"))?;
        }
        writeln!(f, "level_nodes = {}\ntail = {:e}", self.level_nodes, self.tail)?;
        self.axes().try_for_each(|(key, value)| writeln!(f, "{key} = {value}"))
    }
}
