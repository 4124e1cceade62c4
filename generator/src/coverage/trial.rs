//! The job that draws the samples of one population and puts its questions to each.

use super::censoring::Censoring;
use super::decisions::Test;
use super::population::Population;
use super::question::{Procedure, Question, Subject, Verdict};
use super::tally::Tally;
use anyhow::{Context, Result};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};
use weibull_engine::plain::Ranks;
use weibull_engine::{Block, Isa, Job};
use weibull_inference::{Analysis, Censoring as Found, Error, FitRequest, Method, Quantity};
use weibull_inference::{Sample, Side, Stop, Threshold};
use weibull_lookup::{Options, Scheme, Spread};

/// The order in which [`Ranks::spreads`] gives them.
const SPREADS: [Spread; 5] = [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua];

/// The most samples whose verdicts a trial remembers.
const MOST_REMEMBERED: usize = 10_000;

type Verdicts = Vec<Result<Verdict, Error>>;

/// How a study's questions are answered.
#[derive(Debug, Clone, Copy)]
pub struct Manner {
    /// Whether lengths are measured. Without them most limits need not be found.
    pub lengths: bool,
    pub defaults: Defaults,
}

/// What `default` means where no pivot exists. Stored work resumes under the meaning that it began with.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Defaults {
    /// As `weibull fit` chooses.
    Present,
    /// Guarded as a timed test however short the last gap, but the likelihood method for late entry
    /// and single inspections.
    PartlyGuarded,
    /// The conditional method.
    Unguarded,
}

impl Defaults {
    fn method(self, present: Method, sample: &Sample) -> Method {
        let counts = sample.counts();
        let is_inspected_once = counts.left_censored + counts.right_censored == counts.n;
        match (self, present) {
            (Self::Unguarded, Method::Guarded) => Method::Conditional,
            (Self::PartlyGuarded, _) if counts.late_entries > 0 || is_inspected_once => {
                Method::Likelihood
            }
            _ => present,
        }
    }
}

/// One population and its questions, which all see the same samples.
#[derive(Clone)]
pub struct Trial {
    pub population: Population,
    pub questions: Vec<Question>,
    seed: u64,
    options: Options,
    later: Option<Later>,
    manner: Manner,
    /// A few inspections of a few units give the same samples again and again.
    remembered: Arc<Mutex<HashMap<String, Verdicts>>>,
}

/// What the limits for later failures take from the design alone.
#[derive(Clone)]
struct Later {
    observed: Vec<u64>,
    ranks: Ranks,
    /// For each question, the factors of its lower and upper limits.
    factors: Vec<[Option<f64>; 2]>,
}

impl Later {
    fn new(population: &Population, questions: &[Question], options: &Options) -> Result<Self> {
        let observed = population.ranks().context("a later failure needs type-ii or ranks")?;
        let scheme = Scheme::with_options(population.n, &observed, options)?;
        let factors = |question: &Question| -> Result<_> {
            let (Procedure::Later(spread), Subject::Later(j)) =
                (question.procedure, question.subject)
            else {
                return Ok([None; 2]);
            };
            let level = question.confidence.level();
            let levels = match question.confidence.side() {
                Side::Two => [Some(0.5 - 0.5 * level), Some(0.5 + 0.5 * level)],
                Side::Lower => [Some(1.0 - level), None],
                Side::Upper => [None, Some(level)],
            };
            let factor =
                |level| scheme.order_statistic(j, spread, level).map(|factor| factor.value);
            let [lower, upper] = levels.map(|level| level.map(factor).transpose());
            Ok([lower?, upper?])
        };
        let factors = questions.iter().map(factors).collect::<Result<_>>()?;
        Ok(Self { ranks: Ranks::new(population.n, &observed), observed, factors })
    }
}

impl Trial {
    pub fn new(
        population: Population,
        questions: Vec<Question>,
        seed: u64,
        manner: Manner,
        options: &Options,
    ) -> Result<Self> {
        let needs_survivors = |question: &Question| {
            matches!(question.subject, Subject::Forecast(_) | Subject::System(..))
        };
        anyhow::ensure!(
            population.censoring.is_timed() || !questions.iter().any(needs_survivors),
            "{population}: a forecast or a system needs type-i or staggered censoring"
        );
        let is_later = |question: &Question| matches!(question.subject, Subject::Later(_));
        let later =
            questions.iter().any(is_later).then(|| Later::new(&population, &questions, options));
        let later = later.transpose().with_context(|| population.to_string())?;
        Ok(Self {
            population,
            questions,
            seed,
            options: options.clone(),
            later,
            manner,
            remembered: Arc::default(),
        })
    }

    /// Everything but the seed and the tables that fixes the results.
    pub fn name(&self) -> String {
        let questions: Vec<String> = self.questions.iter().map(Question::to_string).collect();
        let has_default = self.questions.iter().any(|one| one.procedure == Procedure::Default);
        let guarded = match self.manner.defaults {
            _ if !has_default || self.population.censoring.has_pivots() => "",
            Defaults::Present => "; guarded throughout",
            Defaults::PartlyGuarded => "; guarded by default",
            Defaults::Unguarded => "",
        };
        let lengths = if self.manner.lengths { "" } else { "; no lengths" };
        format!("{}: {}{guarded}{lengths}", self.population, questions.join("; "))
    }

    fn verdicts(&self, rng: &mut ChaCha8Rng) -> Verdicts {
        let lifetimes = self.population.lifetimes(rng);
        let records = self.population.observe(&lifetimes, rng);
        let sample = match Sample::from_records(records.iter().copied()) {
            Ok(sample) => sample,
            Err(error) => return vec![Err(error); self.questions.len()],
        };
        let test = Test {
            population: &self.population,
            lifetimes: &lifetimes,
            records: &records,
            sample: &sample,
        };
        if !matches!(self.population.censoring, Censoring::Inspections(..=10, _)) {
            return self.judge(test);
        }
        let remembered = || self.remembered.lock().unwrap_or_else(PoisonError::into_inner);
        let key = format!("{sample:?}");
        let known = remembered().get(&key).cloned();
        known.unwrap_or_else(|| {
            let verdicts = self.judge(test);
            if remembered().len() < MOST_REMEMBERED {
                remembered().insert(key, verdicts.clone());
            }
            verdicts
        })
    }

    fn judge(&self, test @ Test { sample, lifetimes, .. }: Test) -> Verdicts {
        let log = |rank: u64| lifetimes[rank as usize - 1].ln();
        let spreads = self.later.as_ref().map(|later| {
            let logs: Vec<f64> = later.observed.iter().map(|&rank| log(rank)).collect();
            (later, logs[logs.len() - 1], later.ranks.spreads(&logs))
        });
        let mut request = FitRequest::default();
        request.distribution = self.population.distribution;
        let default = self.manner.defaults.method(request.default_method(sample), sample);
        if self.manner.defaults == Defaults::PartlyGuarded && sample.censoring() == Found::TypeI {
            request.stopped = Some(Stop::Time);
        }
        let mut analyses: HashMap<Method, Result<Analysis, Error>> = HashMap::new();
        // Both sides of a quantity come from one pair of p-values.
        let mut last_test: Option<(Method, Quantity, [f64; 2])> = None;
        let verdict = |(place, question): (usize, &Question)| {
            let held = |held: bool| Verdict { held: held.into(), length: None };
            let method = match (question.procedure, question.subject, spreads) {
                (Procedure::Later(spread), Subject::Later(j), Some((later, last, widths))) => {
                    let width =
                        widths[SPREADS.iter().take_while(|&&other| other != spread).count()];
                    let limits =
                        later.factors[place].map(|factor| factor.map(|t| last + t * width));
                    return Ok(Verdict::of_limits(limits, last, log(j)));
                }
                (procedure, Subject::Forecast(lengths), _) => {
                    let is_plug_in = procedure == Procedure::PlugIn;
                    return test
                        .forecast(lengths, is_plug_in, question.confidence, &self.options)
                        .map(held);
                }
                (_, Subject::System(p, others), _) => {
                    return test.system(p, others, question.confidence, &self.options).map(held);
                }
                (Procedure::Fit(method), ..) => method,
                _ => default,
            };
            request.method = Some(method).filter(|&method| method != Method::Threshold);
            request.threshold = (method == Method::Threshold).then_some(Threshold::Estimate);
            let analysis =
                analyses.entry(method).or_insert_with(|| request.analysis(sample, &self.options));
            let analysis = analysis.as_ref().map_err(Clone::clone)?;
            let is_searched = matches!(
                method,
                Method::Conditional | Method::Guarded | Method::Likelihood | Method::Threshold
            );
            match question.subject {
                Subject::Band => test.band(analysis, question.confidence).map(held),
                Subject::Quantity(quantity)
                    if is_searched
                        && !self.manner.lengths
                        && !question.confidence.is_shortest() =>
                {
                    let p_values = match last_test {
                        Some((one, other, found)) if (one, other) == (method, quantity) => found,
                        _ => analysis.p_values(quantity, self.population.value(quantity))?,
                    };
                    last_test = Some((method, quantity, p_values));
                    Ok(question.judge_by(p_values))
                }
                _ => {
                    let verdict = question.judge(analysis, &self.population)?;
                    Ok(Verdict {
                        length: verdict.length.filter(|_| self.manner.lengths),
                        ..verdict
                    })
                }
            }
        };
        self.questions.iter().enumerate().map(verdict).collect()
    }
}

impl Job for Trial {
    type Part = Vec<Tally>;
    type Total = Vec<Tally>;

    /// Rough timings. They only size the blocks and balance the shards.
    fn cost(&self) -> u64 {
        let Population { n, censoring, .. } = &self.population;
        let integral = match censoring {
            Censoring::NonDetects(_)
            | Censoring::Inspections(..)
            | Censoring::Mixed(..)
            | Censoring::Ranks(_) => 300_000,
            _ => 100_000,
        };
        let question = |question: &Question| match (question.procedure, question.subject) {
            (Procedure::Later(_) | Procedure::Fit(Method::Wald | Method::Yang), _) => 1000,
            (Procedure::Fit(Method::Chen), _) => 50_000,
            (Procedure::Fit(Method::Threshold), _) => 100 * integral,
            (
                _,
                Subject::Region
                | Subject::Prediction(_)
                | Subject::Forecast(_)
                | Subject::System(..)
                | Subject::Band,
            ) => 30 * integral,
            _ if !self.manner.lengths => integral / 4,
            _ => integral,
        };
        500 * n + self.questions.iter().map(question).sum::<u64>()
    }

    fn run(&self, block: Block, _: Isa) -> Vec<Tally> {
        // The samples depend on the population, and not on the questions or the rest of the study.
        let mut key = [0; 32];
        let population = u64::from(crc32fast::hash(self.population.to_string().as_bytes()));
        key[..24].copy_from_slice(
            [self.seed.to_le_bytes(), *b"coverage", population.to_le_bytes()].as_flattened(),
        );
        let mut rng = ChaCha8Rng::from_seed(key);
        rng.set_stream(block.index);
        let mut tallies = self.empty();
        for _ in 0..block.replicates {
            tallies.iter_mut().zip(self.verdicts(&mut rng)).for_each(|(tally, one)| tally.add(one));
        }
        tallies
    }

    fn empty(&self) -> Vec<Tally> {
        vec![Tally::default(); self.questions.len()]
    }

    fn merge(&self, total: &mut Vec<Tally>, _: Block, part: &Vec<Tally>) {
        total.iter_mut().zip(part).for_each(|(total, part)| total.merge(part));
    }
}
