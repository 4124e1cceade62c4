//! The fit of one sample, and predictions from it.

use crate::drawing::Drawing;
use crate::error::Error;
use crate::fields::Fields;
use crate::host::Host;
use crate::reply::{Formats, Reply};
use crate::samples::Columns;
use weibull_inference::{FitRequest, PredictionRequest};
use weibull_report::{plot, summary};

pub fn fit(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let mut sample = fields.need::<Columns>("sample")?.sample()?;
    if let Some(n) = fields.take("n")? {
        sample = sample.among(n)?;
    }
    let formats = Formats::take(&mut fields)?;
    let drawing = Drawing::take(&mut fields, &["probability", "region"])?;
    let mut request: FitRequest = fields.rest()?;
    request.region |= drawing.as_ref().is_some_and(|drawing| drawing.kind == "region");

    let analysis = request.analysis(&sample, &host.options)?;
    let fit = request.report(&analysis)?;
    let mut reply = formats.reply(&fit, &summary::fit(&fit), &fit.typed_notes)?;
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
    let sample = fields.need::<Columns>("sample")?.sample()?;
    let formats = Formats::take(&mut fields)?;
    let request: PredictionRequest = fields.rest()?;

    let prediction = request.answer(&sample, &host.options)?;
    let summary = match request.target()? {
        Some(target) => summary::prediction(&prediction, target),
        None => summary::later_failure(&prediction, request.j.unwrap_or(0), request.spread()?),
    };
    formats.reply(&prediction, &summary, &prediction.typed_notes)
}
