//! The job that draws the samples of one population and puts its questions to each.

use super::population::{Censoring, Population};
use super::question::{Procedure, Question, Subject, Verdict};
use super::tally::Tally;
use anyhow::{Context, Result};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use weibull_engine::plain::Ranks;
use weibull_engine::{Block, Isa, Job};
use weibull_inference::{Analysis, Error, Method, Sample, Side};
use weibull_lookup::{Options, Scheme, Spread};

/// The order in which [`Ranks::spreads`] gives them.
const SPREADS: [Spread; 5] = [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua];

/// One population and its questions, which all see the same samples.
#[derive(Clone)]
pub struct Trial {
    pub population: Population,
    pub questions: Vec<Question>,
    seed: u64,
    options: Options,
    later: Option<Later>,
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
        options: &Options,
    ) -> Result<Self> {
        let is_later = |question: &Question| matches!(question.subject, Subject::Later(_));
        let later =
            questions.iter().any(is_later).then(|| Later::new(&population, &questions, options));
        let later = later.transpose().with_context(|| population.to_string())?;
        Ok(Self { population, questions, seed, options: options.clone(), later })
    }

    /// Everything but the seed and the tables that fixes the results.
    pub fn name(&self) -> String {
        let questions: Vec<String> = self.questions.iter().map(Question::to_string).collect();
        format!("{}: {}", self.population, questions.join("; "))
    }

    fn add_run(&self, rng: &mut ChaCha8Rng, tallies: &mut [Tally]) {
        let lifetimes = self.population.lifetimes(rng);
        let sample = Sample::new(self.population.observe(&lifetimes, rng));
        let log = |rank: u64| lifetimes[rank as usize - 1].ln();
        let spreads = self.later.as_ref().map(|later| {
            let logs: Vec<f64> = later.observed.iter().map(|&rank| log(rank)).collect();
            (later, logs[logs.len() - 1], later.ranks.spreads(&logs))
        });
        let mut analyses: Vec<(Method, Result<Analysis, Error>)> = Vec::new();
        for (place, (question, tally)) in self.questions.iter().zip(tallies).enumerate() {
            tally.add(match (question.procedure, question.subject, spreads, &sample) {
                (Procedure::Later(spread), Subject::Later(j), Some((later, last, widths)), _) => {
                    let width =
                        widths[SPREADS.iter().take_while(|&&other| other != spread).count()];
                    let limits =
                        later.factors[place].map(|factor| factor.map(|t| last + t * width));
                    Ok(Verdict::of_limits(limits, last, log(j)))
                }
                (.., Err(error)) => Err(error.clone()),
                (procedure, .., Ok(sample)) => {
                    let method = match procedure {
                        Procedure::Fit(method) => method,
                        _ => Method::default_for(sample),
                    };
                    let at = analyses.iter().take_while(|(other, _)| *other != method).count();
                    if at == analyses.len() {
                        analyses
                            .push((method, Analysis::with_options(sample, method, &self.options)));
                    }
                    let analysis = analyses[at].1.as_ref().map_err(Clone::clone);
                    analysis.and_then(|analysis| question.judge(analysis, &self.population))
                }
            });
        }
    }
}

impl Job for Trial {
    type Part = Vec<Tally>;
    type Total = Vec<Tally>;

    /// Rough timings. They only size the blocks and balance the shards.
    fn cost(&self) -> u64 {
        let Population { n, censoring, .. } = &self.population;
        let integral = match censoring {
            Censoring::NonDetects(_) | Censoring::Inspections(_) | Censoring::Ranks(_) => 300_000,
            _ => 100_000,
        };
        let question = |question: &Question| match (question.procedure, question.subject) {
            (Procedure::Later(_) | Procedure::Fit(Method::Wald | Method::Yang), _) => 1000,
            (Procedure::Fit(Method::Chen), _) => 50_000,
            (_, Subject::Region | Subject::Prediction(_)) => 30 * integral,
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
        (0..block.replicates).for_each(|_| self.add_run(&mut rng, &mut tallies));
        tallies
    }

    fn empty(&self) -> Vec<Tally> {
        vec![Tally::default(); self.questions.len()]
    }

    fn merge(&self, total: &mut Vec<Tally>, _: Block, part: &Vec<Tally>) {
        total.iter_mut().zip(part).for_each(|(total, part)| total.merge(part));
    }
}
