//! A study as it is written in TOML. `docs/coverage-studies.md` explains each key.

use super::censoring::Censoring;
use super::keys::{Key, Measure};
use super::population::Population;
use super::question::Question;
use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use weibull_inference::Distribution;

/// The newest version of the format. A study that states none has version 1.
const VERSION: u64 = 1;
const MOST_ROWS: usize = 10_000;

/// One value, or a list of them.
#[derive(Deserialize)]
#[serde(untagged, expecting = "a value of this key's kind, or a list of them")]
enum Values<T> {
    One(T),
    Many(Vec<T>),
}

impl<T: Clone> Values<T> {
    fn or(values: &Option<Self>, default: T) -> Vec<T> {
        values.as_ref().map_or(vec![default], Self::list)
    }

    fn list(&self) -> Vec<T> {
        match self {
            Self::One(value) => vec![value.clone()],
            Self::Many(values) => values.clone(),
        }
    }
}

/// One `[[case]]`, which stands for every combination of its values.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    n: Values<u64>,
    censoring: Option<Values<String>>,
    shape: Option<Values<f64>>,
    scale: Option<Values<f64>>,
    method: Option<Values<String>>,
    quantity: Values<String>,
    level: Option<Values<f64>>,
    side: Option<Values<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: Option<u64>,
    #[serde(default)]
    title: String,
    #[serde(default)]
    seed: u64,
    runs: u64,
    #[serde(default)]
    distribution: Distribution,
    #[serde(default)]
    across: Vec<Key>,
    show: Option<Vec<Measure>>,
    #[serde(default)]
    summary: bool,
    case: Vec<Case>,
}

/// What to simulate, and how to print it.
pub struct Study {
    pub title: String,
    pub seed: u64,
    pub runs: u64,
    /// The keys whose values head the columns in print.
    pub across: Vec<Key>,
    pub show: Vec<Measure>,
    /// Whether to print each design's worst and mean miss rates, in place of every result.
    pub summary: bool,
    /// Each different population, with all that the cases ask of it.
    pub populations: Vec<(Population, Vec<Question>)>,
}

/// Every pair of one value from each list, the second changing faster.
fn pairs<A: Clone, B: Clone>(first: Vec<A>, second: Vec<B>) -> Result<Vec<(A, B)>> {
    ensure!(!first.is_empty() && !second.is_empty(), "a list is empty");
    ensure!(first.len() * second.len() <= MOST_ROWS, "it has more than {MOST_ROWS} rows");
    let row = |a: &A| second.iter().map(|b| (a.clone(), b.clone())).collect::<Vec<_>>();
    Ok(first.iter().flat_map(row).collect())
}

impl Study {
    pub const RUNS: std::ops::RangeInclusive<u64> = 2..=1_000_000_000;

    pub fn parse(text: &str) -> Result<Self> {
        // A newer study may have keys that this release does not know, so the version comes first.
        if let Some(version) = text.parse::<toml::Table>()?.get("version") {
            ensure!(
                version.as_integer().is_some_and(|version| (1..=VERSION as i64).contains(&version)),
                "it has version {version}, and this release reads studies from version 1 to {VERSION}"
            );
        }
        let File { title, seed, runs, distribution, across, show, summary, case: cases, .. } =
            toml::from_str(text)?;
        ensure!(Self::RUNS.contains(&runs), "runs is {runs}, and must be from 2 to 1000000000");
        ensure!(!cases.is_empty(), "it has no [[case]]");
        let show = show.unwrap_or(vec![Measure::Coverage, Measure::Length]);
        ensure!(!show.is_empty(), "show is empty");
        let mut study = Self { title, seed, runs, across, show, summary, populations: Vec::new() };
        for (number, case) in (1..).zip(&cases) {
            study.add(case, distribution).with_context(|| format!("case {number}"))?;
        }
        Ok(study)
    }

    /// A study that shows misses and no lengths measures none.
    pub fn measures_lengths(&self) -> bool {
        self.show.contains(&Measure::Length) || !self.show.contains(&Measure::Miss)
    }

    fn add(&mut self, case: &Case, distribution: Distribution) -> Result<()> {
        let tests = pairs(case.n.list(), Values::or(&case.censoring, "none".into()))?;
        let parameters = pairs(Values::or(&case.shape, 1.0), Values::or(&case.scale, 1.0))?;
        let populations =
            pairs(tests, parameters)?.into_iter().map(|((n, text), (shape, scale))| {
                let censoring =
                    Censoring::parse(&text).with_context(|| format!("censoring is {text:?}"))?;
                Population::new(n, censoring, distribution, [shape, scale])
            });
        let limits = pairs(Values::or(&case.method, "default".into()), case.quantity.list())?;
        let levels = pairs(Values::or(&case.level, 0.95), Values::or(&case.side, "two".into()))?;
        let questions =
            pairs(limits, levels)?.into_iter().map(|((method, quantity), (level, side))| {
                Question::new(&method, &quantity, level, &side)
            });
        let rows = pairs(populations.collect::<Result<_>>()?, questions.collect::<Result<_>>()?)?;
        for (population, question) in rows {
            let known = &mut self.populations;
            match known.iter_mut().rfind(|(other, _)| *other == population) {
                Some((_, questions)) if questions.contains(&question) => {}
                Some((_, questions)) => questions.push(question),
                None => known.push((population, vec![question])),
            }
        }
        let rows: usize = self.populations.iter().map(|(_, questions)| questions.len()).sum();
        ensure!(rows <= MOST_ROWS, "the study has more than {MOST_ROWS} rows");
        Ok(())
    }
}
