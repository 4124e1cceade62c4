//! The trait that each method of finding bounds implements, and the fitted sample that it works on.

use crate::model::hazard::FARTHEST;
use crate::model::posterior::{curve::Curve, joint::Joint, surface::Surface};
use crate::model::{line::Line, posterior::contour, single::Single, working::Working};
use crate::results::confidence::End;
use crate::{Bounds, Censoring, Confidence, Counts, Distribution, Error, Method, Quantity};
use crate::{Refusal, Region, Sample};
use std::borrow::Cow;
use std::sync::OnceLock;
use weibull_lookup::{Design, Options, Plan};
use weibull_numerics::{Tails, normal};

/// The probabilities that a quantity is at most `t`, and above it, as one end of its limits takes them.
pub(crate) type TailsAt<'a> = Box<dyn Fn(Working, f64) -> Tails + 'a>;

/// A quantity, its working scale, and the confidence of the limits that are wanted on it.
pub(crate) struct Asked(pub Quantity, pub Working, pub Confidence);

/// A lower and an upper limit.
pub(crate) type Limits = Result<[Option<f64>; 2], Error>;

/// A method. One that has a [`Procedure::joint`] or a [`Procedure::distribution`] has all that
/// follows from it.
pub(crate) trait Procedure: Sync + std::panic::RefUnwindSafe {
    fn applies_to(&self, censoring: Censoring) -> bool;

    fn is_for_weibull_only(&self) -> bool {
        false
    }

    /// Whether its own statements hold at exactly their level.
    fn is_exact_for(&self, _: Censoring) -> bool {
        false
    }

    /// What its bounds promise where they are not exact, and why.
    fn approximation(&self, fitted: &Fitted) -> String;

    /// What else the reader must know of its bounds.
    fn caveat(&self, fitted: &Fitted, confidence: Confidence) -> Option<String> {
        let caveat = match confidence.shortest {
            true => {
                "A shortest interval is exact only for the shape: for the others, the split of the tails depends on the estimates."
            }
            false => {
                "The mean has no exact pivot. Its bounds, from a generalized one, are close to their level."
            }
        };
        (fitted.is_exact() && fitted.distribution().is_logarithmic()).then(|| caveat.into())
    }

    /// Whether these bounds are exact when the method is.
    fn has_pivot(&self, quantity: Quantity, confidence: Confidence) -> bool {
        // The split of a shortest interval's tails depends on the estimates, except for the shape.
        quantity == Quantity::Shape || quantity.has_pivot() && !confidence.shortest
    }

    /// The estimate, on the working scale.
    fn estimate(&self, _: &Fitted, working: Working) -> f64 {
        working.at(0.0, 1.0)
    }

    /// The fewest located failures that it needs.
    fn fewest_failures(&self, _: Counts) -> u64 {
        2
    }

    /// Refuses a sample for reasons of its own.
    fn check(&self, _: &Fitted) -> Result<(), Error> {
        Ok(())
    }

    fn gives(&self, _: Quantity) -> bool {
        true
    }

    fn predicts(&self) -> bool {
        false
    }

    /// The distribution of `(u, z)`. [`Fitted::joint`] keeps it.
    fn joint(&self, fitted: &Fitted) -> Result<Joint, Error> {
        Err(fitted
            .lacks("joint distribution of the shape and the scale, which this question needs"))
    }

    fn distribution<'a>(&self, fitted: &'a Fitted, end: End) -> Result<TailsAt<'a>, Error> {
        let joint = fitted.joint()?;
        Ok(Box::new(move |working, t| joint.tails(end, working, t)))
    }

    /// The probabilities that a quantity is at most `value`, and above it, for an end of its limits.
    fn tails(
        &self,
        fitted: &Fitted,
        quantity: Quantity,
        value: f64,
        end: End,
    ) -> Result<Tails, Error> {
        let frame = &fitted.single.frame;
        let working = Working::new(quantity, frame)?;
        Ok(match (working, working.of_value(value, frame)) {
            // Before a threshold the reliability is 1, and no life is so short.
            (Working::Reliability(f64::NEG_INFINITY), _) | (_, f64::NEG_INFINITY) => {
                Tails { below: 0.0, above: 1.0 }
            }
            (_, f64::INFINITY) => Tails { below: 1.0, above: 0.0 },
            (_, t) => self.distribution(fitted, end)?(working, t),
        })
    }

    fn limits(&self, fitted: &Fitted, Asked(_, working, confidence): Asked) -> Limits {
        confidence
            .limits(|above, end| Ok(fitted.value(working, fitted.solve(working, above, end)?)))
    }

    /// A prediction factor, if it is known without a search.
    fn prediction(&self, _: &Fitted, _: Plan, _level: f64) -> Option<Result<f64, Error>> {
        None
    }

    fn region(&self, fitted: &Fitted, _level: f64) -> Result<Region, Error> {
        Err(fitted.lacks("joint region"))
    }
}

/// One sample under one method. What its answers share is made once, when it is first needed.
pub(crate) struct Fitted<'a> {
    pub sample: Cow<'a, Sample>,
    pub censoring: Censoring,
    pub method: Method,
    pub procedure: &'static dyn Procedure,
    pub options: Options,
    pub single: Single,
    /// If the threshold was estimated, the fits past the others that it may be.
    pub estimated: Option<Estimated>,
    design: OnceLock<Result<Design, Error>>,
    joint: OnceLock<Result<Joint, Error>>,
    line: OnceLock<Line>,
}

/// An estimated threshold, with the fits past the others that it may be.
pub(crate) struct Estimated {
    /// Whether it is a local maximum of the likelihood, and not McCool's median-unbiased estimate.
    pub is_maximum: bool,
    /// The sample as it was given.
    pub sample: Sample,
    pub parts: Vec<Part>,
}

/// The fit past one of those thresholds.
pub(crate) struct Part {
    pub weight: f64,
    /// Whether the threshold stands for minus infinity, where the shape and the scale are infinite.
    pub is_unbounded: bool,
    pub fitted: Fitted<'static>,
}

impl<'a> Fitted<'a> {
    /// `usual` is the method to suggest if this one does not apply.
    pub fn new(
        sample: Cow<'a, Sample>,
        single: Single,
        (method, procedure): (Method, &'static dyn Procedure),
        usual: Method,
        options: &Options,
    ) -> Result<Self, Error> {
        let censoring = sample.censoring();
        if !procedure.applies_to(censoring) {
            return Err(Refusal::Method.because(format!(
                "the {method} method does not apply to {censoring}; the {usual} method does"
            )));
        }
        let fewest = procedure.fewest_failures(sample.counts());
        if sample.counts().located() < fewest {
            return Err(Error::TooFewFailures(method, fewest));
        }
        let fitted = Self {
            sample,
            censoring,
            method,
            procedure,
            options: options.clone(),
            single,
            estimated: None,
            design: OnceLock::new(),
            joint: OnceLock::new(),
            line: OnceLock::new(),
        };
        procedure.check(&fitted)?;
        Ok(fitted)
    }

    /// Makes every quantity that of a part this many times as large.
    pub fn resize(&mut self, size_ratio: f64) {
        self.single.frame.size_ratio = size_ratio;
        let parts = self.estimated.iter_mut().flat_map(|estimated| &mut estimated.parts);
        parts.for_each(|part| part.fitted.resize(size_ratio));
    }

    pub fn distribution(&self) -> Distribution {
        self.single.frame.distribution
    }

    pub fn is_exact(&self) -> bool {
        self.procedure.is_exact_for(self.censoring)
    }

    pub fn lacks(&self, what: &str) -> Error {
        Refusal::Method.because(format!("the {} method has no {what}", self.method))
    }

    pub fn value(&self, working: Working, t: f64) -> f64 {
        working.value(t, &self.single.frame)
    }

    pub fn bounds(&self, quantity: Quantity, confidence: Confidence) -> Result<Bounds, Error> {
        if confidence.shortest && self.method != Method::Conditional {
            let message = "only the conditional method has shortest intervals";
            return Err(Refusal::Method.because(message));
        }
        let quantity = quantity.under(self.distribution());
        let working = Working::new(quantity, &self.single.frame)?;
        let [lower, upper] = match self.procedure.gives(quantity) {
            true if matches!(working, Working::Reliability(f64::NEG_INFINITY))
                && self.estimated.is_none() =>
            {
                confidence.limits(|_, _| Ok(1.0))?
            }
            true => self.procedure.limits(self, Asked(quantity, working, confidence))?,
            false => [None; 2],
        };
        let exact = self.is_exact() && self.procedure.has_pivot(quantity, confidence);
        Ok(Bounds { estimate: self.estimate(working), lower, upper, exact })
    }

    pub fn estimate_of(&self, quantity: Quantity) -> Result<f64, Error> {
        Ok(self.estimate(Working::new(quantity, &self.single.frame)?))
    }

    pub fn estimate(&self, working: Working) -> f64 {
        self.value(working, self.procedure.estimate(self, working))
    }

    /// The p-values of the hypotheses that a quantity is at most `value`, and at least `value`.
    pub fn p_values(&self, quantity: Quantity, value: f64) -> Result<[f64; 2], Error> {
        let tails = |end| self.procedure.tails(self, quantity, value, end);
        Ok([tails(End::Low)?.below, tails(End::High)?.above])
    }

    pub fn curve(&self, working: Working, end: End) -> Result<Curve<impl Fn(f64) -> Tails>, Error> {
        let tails = self.procedure.distribution(self, end)?;
        let estimate = match self.single.estimate(working) {
            // The limits on a quantity whose estimate is infinite are sought from the scale.
            (t, _) if t >= FARTHEST => self.single.estimate(Working::Scale(0.0)),
            estimate => estimate,
        };
        Ok(Curve { tails: move |t| tails(working, t), estimate })
    }

    /// The `t` that the truth is above with a given probability.
    pub fn solve(&self, working: Working, above: f64, end: End) -> Result<f64, Error> {
        let score = -normal::quantile(above);
        self.curve(working, end)?.solve(score, score)
    }

    /// Whether the tables of the maximum-likelihood estimates describe this fit, with three failures or more.
    pub fn is_tabulated(&self) -> bool {
        self.censoring.is_tabulated()
            && self.single.failures >= 3.0
            && !matches!(self.method, Method::KnownShape | Method::Threshold)
    }

    pub fn region(&self, level: f64) -> Result<Region, Error> {
        if !self.single.is_weibull() {
            let message = format!(
                "a joint region is only for the Weibull distribution, not for the {}",
                self.distribution()
            );
            return Err(Refusal::Method.because(message));
        }
        self.procedure.region(self, level)
    }

    /// The contour of the likelihood that holds `level` of `joint`.
    pub fn contour(&self, joint: &Joint, level: f64) -> Result<Region, Error> {
        let region = contour::holding(&Surface::new(&self.single), joint, level)?;
        Ok(Region { exact: self.censoring.has_pivots(), ..region })
    }

    pub fn unbiased_shape(&self) -> Result<Option<f64>, Error> {
        let applies = self.is_tabulated()
            && self.single.is_weibull()
            && !matches!(self.method, Method::Rrx | Method::Rry);
        applies.then(|| Ok(self.single.frame.shape * self.design()?.unbiasing()?.value)).transpose()
    }

    /// The type II design with this sample's numbers of units and failures.
    pub fn design(&self) -> Result<&Design, Error> {
        let counts = self.sample.counts();
        let make = || {
            Ok(Design::with_distribution(
                counts.n,
                counts.failures,
                self.distribution(),
                &self.options,
            )?)
        };
        self.design.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    pub fn line(&self) -> &Line {
        self.line.get_or_init(|| Line::new(&self.sample, &self.single))
    }

    pub fn joint(&self) -> Result<&Joint, Error> {
        // Made outside the cell's lock, because making it may wait on rayon.
        let made = self.joint.get().is_none().then(|| self.procedure.joint(self));
        let joint = self.joint.get_or_init(|| made.expect("the cell was empty"));
        joint.as_ref().map_err(Clone::clone)
    }
}
