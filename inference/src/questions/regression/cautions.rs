//! What a regression's reader should beware of.

use super::fitted::Regression;
use crate::data::covariate::{Transform, Value};

/// Below this share of its own spread, a column is nearly given by the others.
const NEARLY_COLLINEAR: f64 = 0.03;

impl Regression {
    /// "voltage = 20, batch = B".
    fn describe(&self, codes: &[f64]) -> String {
        let parts = self.covariates().iter().zip(codes);
        let parts = parts.map(|(one, &code)| format!("{} = {}", one.name(), one.value(code)));
        parts.collect::<Vec<_>>().join(", ")
    }

    /// Warnings that a setting is outside those that were tested.
    pub(super) fn extrapolations(&self, codes: &[f64]) -> Vec<String> {
        const TRUST: &str = "The bounds assume that the model holds there.";
        let outside = self.covariates().iter().enumerate().filter_map(|(at, covariate)| {
            let [low, high] = self.design.range(at);
            (!(low..=high).contains(&codes[at])).then(|| {
                let [value, low, high] = [codes[at], low, high].map(Value::Number);
                let name = covariate.name();
                format!("{name} = {value} is outside the range tested, {low} to {high}. {TRUST}")
            })
        });
        let mut warnings: Vec<String> = outside.collect();
        // Leverage is convex, so a row with more of it than any cell is outside their hull.
        let model = &self.draws.model;
        let greatest = model.cells.iter().map(|cell| model.leverage(&cell.row)).fold(0.0, f64::max);
        if warnings.is_empty() && model.leverage(&self.design.row(codes)) > greatest * (1.0 + 1e-6)
        {
            let setting = self.describe(codes);
            warnings.push(format!("{setting} is outside the combinations tested. {TRUST}"));
        }
        warnings
    }

    /// Warnings about the data.
    pub(super) fn cautions(&self) -> Vec<String> {
        let (model, mut cautions) = (&self.draws.model, Vec::new());
        let (counts, parameters) =
            (model.counts(), model.parameters() as u64 - u64::from(!model.has_shape()));
        let failures = model.informative_failures();
        if failures < parameters + 3 {
            cautions.push(format!("The data say little: there are only {failures} failures for {parameters} parameters."));
        }
        // A single unit that is still running is not a test that saw no failures.
        let mut idle = self.design.settings.iter().filter(|(_, sample)| {
            sample.counts().n > 1 && sample.counts().right_censored == sample.counts().n
        });
        if let Some((codes, _)) = idle.next() {
            let more = match idle.count() {
                0 => String::new(),
                1 => ", nor at one other setting".into(),
                count => format!(", nor at {count} other settings"),
            };
            let setting = self.describe(codes);
            cautions.push(format!(
                "No unit failed at {setting}{more}. The life there rests on the model."
            ));
        }
        for (name, &novelty) in self.design.column_names().iter().zip(&model.basis.novelty) {
            if novelty < NEARLY_COLLINEAR {
                cautions.push(format!("{name:?} is nearly collinear with the covariates before it, so their separate coefficients say little."));
            }
        }
        for (at, covariate) in self.covariates().iter().enumerate() {
            let (name, [coldest, _]) = (covariate.name(), self.design.range(at));
            match covariate.transform() {
                Some(Transform::Arrhenius) if coldest >= 273.0 => cautions.push(format!(
                    "{name:?} is taken as degrees Celsius, and all are above 273. For kelvins use arrhenius_kelvin."
                )),
                Some(Transform::ArrheniusKelvin) if coldest < 200.0 => cautions.push(format!(
                    "{name:?} is taken as kelvins, and some are below 200. For degrees Celsius use arrhenius."
                )),
                _ => {}
            }
        }
        if counts.left_censored + counts.interval_censored > 0 {
            cautions.push("There are no tests of fit, because some failures were not seen.".into());
        } else if counts.late_entries > 0 {
            cautions.push("There are no tests of fit, because units entered late.".into());
        }
        cautions
    }
}
