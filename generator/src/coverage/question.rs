//! What is asked of each simulated sample, and whether the answer holds.

use super::decisions::OtherModes;
use super::population::Population;
use anyhow::{Context, Result, bail, ensure};
use std::fmt;
use weibull_inference::{Analysis, Confidence, Error, Method, Quantity, Side, Target};
use weibull_lookup::{Plan, Spread};
use weibull_numerics::Tails;
use weibull_numerics::binomial::AtLeast;

/// Where limits come from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Procedure {
    /// The method that `weibull fit` would choose for the sample.
    Default,
    Fit(Method),
    /// A forecast from the estimates alone.
    PlugIn,
    /// One of Chiu's statistics for a later failure.
    Later(Spread),
}

/// Every procedure, with its name.
fn procedures() -> impl Iterator<Item = (&'static str, Procedure)> {
    let spreads =
        [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua].map(Procedure::Later);
    let methods = Method::ALL.iter().map(|&method| (method.name(), Procedure::Fit(method)));
    let later = ["u1", "u2", "u3", "u4", "ua"].into_iter().zip(spreads);
    [
        ("default", Procedure::Default),
        ("threshold", Procedure::Fit(Method::Threshold)),
        ("plug-in", Procedure::PlugIn),
    ]
    .into_iter()
    .chain(methods)
    .chain(later)
}

/// What the limits are for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Subject {
    Quantity(Quantity),
    /// The method's joint region for the shape and the scale.
    Region,
    /// Intervals for the shape and the scale, each at the square root of the level.
    Rectangle,
    Prediction(Plan),
    /// The failure of this rank in the same test.
    Later(u64),
    /// The failures among the survivors within this many more lengths of the test.
    Forecast(f64),
    /// This quantile of units that can also fail by other modes.
    System(f64, OtherModes),
    /// The simultaneous band.
    Band,
}

impl Subject {
    fn parse(text: &str) -> Result<Self> {
        let count = |word: &str| word.parse().with_context(|| format!("{word} is not a count"));
        let below = |word: &str, most: f64| {
            let number = word.parse().ok().filter(|&number| number > 0.0 && number < most);
            number.with_context(|| format!("{word} is not a number between 0 and {most}"))
        };
        Ok(match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["shape"] => Self::Quantity(Quantity::Shape),
            ["scale"] => Self::Quantity(Quantity::Scale),
            ["mean"] => Self::Quantity(Quantity::Mean),
            ["quantile", p] => Self::Quantity(Quantity::Quantile(below(p, 1.0)?)),
            ["reliability", at] => Self::Quantity(Quantity::Reliability(below(at, f64::INFINITY)?)),
            ["region"] => Self::Region,
            ["rectangle"] => Self::Rectangle,
            ["prediction", at_least, "of", of, "at", locations] => {
                Self::Prediction(Plan::new(count(at_least)?, count(of)?, count(locations)?)?)
            }
            ["failure", j] => Self::Later(count(j)?),
            ["forecast", lengths] => Self::Forecast(below(lengths, 1e6)?),
            ["system", p, "with", shape] => {
                Self::System(below(p, 1.0)?, (below(shape, 1e6)?, None))
            }
            ["system", p, "with", shape, "and", third] => {
                Self::System(below(p, 1.0)?, (below(shape, 1e6)?, Some(below(third, 1e6)?)))
            }
            ["band"] => Self::Band,
            _ => bail!(
                "it must be shape, scale, mean, quantile P, reliability TIME, region, rectangle, \
                 prediction L of M at LOCATIONS, failure J, forecast LENGTHS, system P with SHAPE, \
                 system P with SHAPE and SHAPE, or band"
            ),
        })
    }
}

/// One row of a study, but for its population.
#[derive(Debug, Clone, PartialEq)]
pub struct Question {
    pub procedure: Procedure,
    pub subject: Subject,
    pub confidence: Confidence,
    /// The method, the quantity, the level and the side, as the study spells them.
    pub words: [String; 4],
}

impl fmt::Display for Question {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.words.join(" "))
    }
}

/// How one sample's limits did.
#[derive(Debug, Clone, Copy)]
pub struct Verdict {
    /// 1 or 0 or, for a prediction, the chance that new values meet the plan.
    pub held: f64,
    /// From limit to limit, or from the estimate to a single limit. For a region, its area.
    pub length: Option<f64>,
}

impl Verdict {
    /// For limits on `truth`. A missing limit is at `estimate`, as far as the length goes.
    pub fn of_limits([lower, upper]: [Option<f64>; 2], estimate: f64, truth: f64) -> Self {
        let held =
            lower.is_none_or(|lower| lower <= truth) && upper.is_none_or(|upper| truth <= upper);
        let length = upper.unwrap_or(estimate) - lower.unwrap_or(estimate);
        Self { held: held.into(), length: Some(length.abs()) }
    }
}

impl Question {
    pub fn new(method: &str, quantity: &str, level: f64, side: &str) -> Result<Self> {
        let named = procedures().find(|(name, _)| *name == method);
        let (_, procedure) = named.with_context(|| {
            let names = procedures().map(|(name, _)| name).collect::<Vec<_>>().join(", ");
            format!("method is {method:?}, and must be one of {names}")
        })?;
        let subject =
            Subject::parse(quantity).with_context(|| format!("quantity is {quantity:?}"))?;
        let confidence = match side {
            "two" => Confidence::new(level, Side::Two),
            "lower" => Confidence::new(level, Side::Lower),
            "upper" => Confidence::new(level, Side::Upper),
            "shortest" => Confidence::shortest(level),
            _ => bail!("side is {side:?}, and must be two, lower, upper or shortest"),
        }?;
        let usual = match procedure {
            Procedure::Default => Some(Method::Conditional),
            Procedure::Fit(method) => Some(method),
            Procedure::Later(_) | Procedure::PlugIn => None,
        };
        let predicts = usual.is_some_and(Method::predicts);
        let gives = |quantity| usual.is_some_and(|method| method.gives(quantity));
        let applies = match subject {
            Subject::Quantity(quantity) => gives(quantity),
            Subject::Region => (predicts || usual == Some(Method::Chen)) && side == "two",
            Subject::Rectangle => gives(Quantity::Shape),
            Subject::Prediction(_) => predicts && side != "shortest",
            Subject::Later(_) => matches!(procedure, Procedure::Later(_)),
            Subject::Forecast(_) => matches!(procedure, Procedure::Default | Procedure::PlugIn),
            Subject::System(..) => procedure == Procedure::Default,
            Subject::Band => predicts && side != "shortest",
        };
        ensure!(
            applies && (side != "shortest" || procedure == Procedure::Fit(Method::Conditional)),
            "the method {method} has no limits for {quantity} with side {side}"
        );
        let quantity = quantity.split_whitespace().collect::<Vec<_>>().join(" ");
        let words = [method.into(), quantity, level.to_string(), side.into()];
        Ok(Self { procedure, subject, confidence, words })
    }

    /// Whether the limits would hold, from the p-values of the true value. That spares their search.
    pub fn judge_by(&self, [at_most, at_least]: [f64; 2]) -> Verdict {
        let tail = 1.0 - self.confidence.level();
        let missed = match self.confidence.side() {
            Side::Two => at_most.min(at_least) < 0.5 * tail,
            Side::Lower => at_most < tail,
            Side::Upper => at_least < tail,
        };
        Verdict { held: (!missed).into(), length: None }
    }

    /// Holds the limits from a fit against the truth.
    pub fn judge(&self, analysis: &Analysis, truth: &Population) -> Result<Verdict, Error> {
        let (level, side) = (self.confidence.level(), self.confidence.side());
        let bounded = |quantity, confidence| -> Result<Verdict, Error> {
            let value = truth.value(quantity);
            let bounds = analysis.bounds(quantity, confidence)?;
            Ok(Verdict::of_limits([bounds.lower, bounds.upper], bounds.estimate, value))
        };
        match self.subject {
            Subject::Quantity(quantity) => bounded(quantity, self.confidence),
            Subject::Region => {
                let region = analysis.region(level)?;
                let held = region.contains(truth.shape, truth.scale).into();
                Ok(Verdict { held, length: Some(region.area()) })
            }
            Subject::Rectangle => {
                let each = match self.confidence.is_shortest() {
                    true => Confidence::shortest(level.sqrt())?,
                    false => Confidence::new(level.sqrt(), side)?,
                };
                let (shape, scale) =
                    (bounded(Quantity::Shape, each)?, bounded(Quantity::Scale, each)?);
                let area = shape.length.zip(scale.length).map(|(height, width)| height * width);
                Ok(Verdict { held: shape.held * scale.held, length: area })
            }
            Subject::Prediction(plan) => {
                let (at_least, of, locations) = (plan.at_least(), plan.of(), plan.locations());
                let limits = analysis
                    .predict(Target::AtLeast { at_least, of, locations }, self.confidence)?;
                let share = limits.lower.map_or(1.0, |lower| truth.reliability(lower))
                    - limits.upper.map_or(0.0, |upper| truth.reliability(upper));
                let within = Tails { below: share, above: 1.0 - share };
                let site = AtLeast::new(at_least, of).chance(within);
                let length = limits.lower.zip(limits.upper).map(|(lower, upper)| upper - lower);
                Ok(Verdict { held: site.below.powf(locations as f64), length })
            }
            _ => unreachable!("the trial judges the other subjects itself"),
        }
    }
}
