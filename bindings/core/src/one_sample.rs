//! The fit of one sample, and predictions from it.

use crate::drawing::Drawing;
use crate::error::Error;
use crate::fields::Fields;
use crate::host::Host;
use crate::models::SIDES;
use crate::reply::{Formats, Reply};
use crate::samples::Columns;
use weibull_inference::{Analysis, Confidence, Method, Request, Sample, Side, Target};
use weibull_report::{plot, summary};

const METHODS: [(&str, Method); 5] = [
    ("pivotal", Method::Pivotal),
    ("conditional", Method::Conditional),
    ("wald", Method::Wald),
    ("yang", Method::Yang),
    ("chen", Method::Chen),
];

pub fn fit(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let sample = among(fields.need::<Columns>("sample")?.sample()?, fields.take("n")?)?;
    let formats = Formats::take(&mut fields)?;
    let drawing = Drawing::take(&mut fields, &["probability", "region"])?;
    let mut request = Request::new(confidence(&mut fields, Side::Two)?);
    request.quantiles = fields.take("p")?.unwrap_or(request.quantiles);
    request.times = fields.take("at")?.unwrap_or_default();
    request.region = drawing.as_ref().is_some_and(|drawing| drawing.kind == "region");
    let method = fields.word("method", &METHODS)?.unwrap_or(Method::default_for(&sample));
    fields.finish()?;
    let analysis = Analysis::with_options(&sample, method, &host.options)?;
    let fit = analysis.report(&request)?;
    let mut reply = formats.reply(&fit, &summary::fit(&fit))?;
    if let Some(drawing) = drawing {
        let chart = match drawing.kind {
            "region" => plot::region(&fit, &drawing.style),
            _ => plot::fit(&analysis, &sample, &fit, &drawing.style),
        };
        drawing.add(&chart?, &mut reply)?;
    }
    Ok(reply)
}

pub fn predict(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let sample = among(fields.need::<Columns>("sample")?.sample()?, fields.take("n")?)?;
    let formats = Formats::take(&mut fields)?;
    let confidence = confidence(&mut fields, Side::Upper)?;
    let mut count = |key| fields.take(key).map(|count| count.unwrap_or(1));
    let (at_least, of, locations) = (count("at_least")?, count("of")?, count("locations")?);
    let target = Target::AtLeast { at_least, of, locations };
    let method = fields.word("method", &METHODS)?.unwrap_or(Method::default_for(&sample));
    fields.finish()?;
    let analysis = Analysis::with_options(&sample, method, &host.options)?;
    let prediction = analysis.predict(target, confidence)?;
    formats.reply(&prediction, &summary::prediction(&prediction, target))
}

fn confidence(fields: &mut Fields, usual: Side) -> Result<Confidence, Error> {
    let level = fields.take("level")?.unwrap_or(0.95);
    Ok(Confidence::new(level, fields.word("side", &SIDES)?.unwrap_or(usual))?)
}

/// With `n`, the sample lists only the first failures of that many units.
fn among(sample: Sample, n: Option<u64>) -> Result<Sample, Error> {
    Ok(match n {
        Some(n) => sample.among(n)?,
        None => sample,
    })
}
