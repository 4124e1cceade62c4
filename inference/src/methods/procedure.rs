//! What a method must say, and the fitted sample that it says it of.

use crate::model::posterior::{curve::Curve, joint::Joint, surface::Surface};
use crate::model::{posterior::contour, single::Single, working::Working};
use crate::{Bounds, Censoring, Confidence, Error, Method, Quantity, Refusal, Region, Sample};
use std::sync::OnceLock;
use weibull_lookup::{Design, Options, Plan};
use weibull_numerics::{Tails, normal};

/// The chances that a quantity is at most `t`, and above it.
pub(crate) type Distribution<'a> = Box<dyn Fn(Working, f64) -> Tails + 'a>;

/// A quantity, its working scale, and the confidence of the limits that are wanted on it.
pub(crate) struct Asked(pub Quantity, pub Working, pub Confidence);

/// A lower and an upper limit.
pub(crate) type Limits = Result<[Option<f64>; 2], Error>;

/// A method. One that has a [`Procedure::joint`] or a [`Procedure::distribution`] has all that
/// follows from it.
pub(crate) trait Procedure: Sync + std::panic::RefUnwindSafe {
    fn applies_to(&self, censoring: Censoring) -> bool;

    /// Whether its own statements hold at exactly their level.
    fn is_exact_for(&self, _: Censoring) -> bool {
        false
    }

    /// What its bounds promise where they are not exact, and why.
    fn approximation(&self, fitted: &Fitted) -> String;

    /// The fewest located failures that it needs.
    fn fewest_failures(&self) -> u64 {
        2
    }

    fn gives(&self, _: Quantity) -> bool {
        true
    }

    fn predicts(&self) -> bool {
        false
    }

    /// The distribution of `(u, z)`. [`Fitted::joint`] keeps it.
    fn joint(&self, fitted: &Fitted) -> Result<Joint, Error> {
        Err(fitted.lacks("distribution of the parameters"))
    }

    fn distribution<'a>(&self, fitted: &'a Fitted) -> Result<Distribution<'a>, Error> {
        let joint = fitted.joint()?;
        Ok(Box::new(|working, t| joint.tails(working, t)))
    }

    fn limits(&self, fitted: &Fitted, Asked(_, working, confidence): Asked) -> Limits {
        confidence.limits(|above| Ok(fitted.value(working, fitted.solve(working, above)?)))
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
    pub sample: &'a Sample,
    pub censoring: Censoring,
    pub method: Method,
    pub procedure: &'static dyn Procedure,
    pub options: Options,
    pub single: Single,
    design: OnceLock<Result<Design, Error>>,
    joint: OnceLock<Result<Joint, Error>>,
}

impl<'a> Fitted<'a> {
    pub fn new(
        sample: &'a Sample,
        method: Method,
        procedure: &'static dyn Procedure,
        options: &Options,
    ) -> Result<Self, Error> {
        let (censoring, single) = (sample.censoring(), Single::new(sample)?);
        if !procedure.applies_to(censoring) {
            return Err(Refusal::Method.because(format!(
                "the {method} method does not apply to {censoring}; the conditional method does"
            )));
        }
        if sample.counts().located() < procedure.fewest_failures() {
            return Err(Error::TooFewFailures(method, procedure.fewest_failures()));
        }
        let (options, design, joint) = (options.clone(), OnceLock::new(), OnceLock::new());
        Ok(Self { sample, censoring, method, procedure, options, single, design, joint })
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
        let working = Working::new(quantity, &self.single.frame)?;
        let [lower, upper] = match self.procedure.gives(quantity) {
            true => self.procedure.limits(self, Asked(quantity, working, confidence))?,
            false => [None; 2],
        };
        // The split of a shortest interval's tails depends on the estimates, except for the shape.
        let pivot =
            quantity == Quantity::Shape || !(confidence.shortest || quantity == Quantity::Mean);
        let exact = self.is_exact() && pivot && self.method != Method::Chen;
        Ok(Bounds { estimate: self.value(working, working.at(0.0, 1.0)), lower, upper, exact })
    }

    pub fn curve(&self, working: Working) -> Result<Curve<impl Fn(f64) -> Tails>, Error> {
        let tails = self.procedure.distribution(self)?;
        Ok(Curve { tails: move |t| tails(working, t), estimate: self.single.estimate(working) })
    }

    /// The `t` that the truth is above with a given chance.
    pub fn solve(&self, working: Working, above: f64) -> Result<f64, Error> {
        let score = -normal::quantile(above);
        self.curve(working)?.solve(score, score)
    }

    /// The contour of the likelihood that holds `level` of `joint`.
    pub fn contour(&self, joint: &Joint, level: f64) -> Result<Region, Error> {
        let region = contour::holding(&Surface::new(&self.single), joint, level)?;
        Ok(Region { exact: self.censoring.has_pivots(), ..region })
    }

    pub fn unbiased_shape(&self) -> Result<Option<f64>, Error> {
        let applies = self.censoring.is_tabulated() && self.sample.counts().failures >= 3;
        applies.then(|| Ok(self.single.frame.shape * self.design()?.unbiasing()?.value)).transpose()
    }

    /// The type II design with this sample's numbers of units and failures.
    pub fn design(&self) -> Result<&Design, Error> {
        let counts = self.sample.counts();
        let make = || Ok(Design::with_options(counts.n, counts.failures, &self.options)?);
        self.design.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    pub fn joint(&self) -> Result<&Joint, Error> {
        // Made outside the cell's lock, because making it may wait on rayon.
        let made = self.joint.get().is_none().then(|| self.procedure.joint(self));
        let joint = self.joint.get_or_init(|| made.expect("the cell was empty"));
        joint.as_ref().map_err(Clone::clone)
    }
}
