//! Several samples compared, and life against covariates.

use crate::covariates::{Term, baseline_among, covariate, label, levels, setting};
use crate::drawing::Drawing;
use crate::error::Error;
use crate::fields::{Fields, choose};
use crate::host::Host;
use crate::reply::{Formats, Reply};
use crate::samples::Columns;
use serde::Deserialize;
use serde_json::{Map, Value as Json};
use weibull_inference::comparison::Comparison;
use weibull_inference::regression::{Covariate, Regression};
use weibull_inference::{Confidence, Effort, Progress, Questions, Sample, Settings, Side};
use weibull_report::{plot, summary};

const SIDES: [(&str, Side); 3] =
    [("two", Side::Two), ("lower", Side::Lower), ("upper", Side::Upper)];
/// The most tested settings that are bounded without being named.
const MOST_UNNAMED: usize = 50;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    name: Json,
    sample: Columns,
}

pub fn compare(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let mut groups = groups(&mut fields)?;
    if let Some(baseline) = fields.take("baseline")? {
        let place = baseline_among(&baseline, groups.iter().map(|(name, _)| name))?;
        groups[..=place].rotate_right(1);
    }
    let formats = Formats::take(&mut fields)?;
    let drawing = Drawing::take(&mut fields, &["probability"])?;
    let ((questions, _), effort) = (questions(&mut fields)?, effort(&mut fields, host)?);
    fields.finish()?;
    drawing.iter().try_for_each(|_| plot::check_groups(groups.len()))?;

    let comparison = Comparison::with_settings(groups, &effort)?;
    let report = comparison.report(&questions)?;
    let mut reply = formats.reply(&report, &summary::comparison(&report), &report.typed_notes)?;
    if let Some(drawing) = drawing {
        drawing.add(&plot::comparison(&comparison, &report, &drawing.style)?, &mut reply)?;
    }
    Ok(reply)
}

pub fn regress(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let rows = fields.need::<Columns>("sample")?.records()?;
    let terms: Vec<Term> = fields.take("covariates")?.unwrap_or_default();
    let covariates = terms.into_iter().map(covariate).collect::<Result<Vec<_>, _>>()?;
    let names: Vec<_> = covariates.iter().map(Covariate::name).zip(0..).collect();
    if let Some((name, _)) =
        names.iter().find(|(name, at)| names[..*at].iter().any(|one| one.0 == *name))
    {
        return Err(Error::argument("covariates", format!("two covariates are named {name:?}")));
    }
    let asked: Vec<Map<String, Json>> = fields.take("where")?.unwrap_or_default();
    let settings = asked.into_iter().map(|values| setting(values, &covariates));
    let mut settings = settings.collect::<Result<Vec<_>, _>>()?;
    let formats = Formats::take(&mut fields)?;
    let drawing = Drawing::take(&mut fields, &["life", "residuals"])?;
    let against = drawing.as_ref().and_then(|drawing| drawing.against.as_deref());
    let against = against.map(|name| choose("against", name, &names)).transpose()?;
    let ((questions, asks_for_life), effort) =
        (questions(&mut fields)?, effort(&mut fields, host)?);
    fields.finish()?;

    let regression = Regression::with_settings(&rows, covariates, &effort)?;
    let tested = regression.settings().len();
    if settings.is_empty() && (asks_for_life || tested == 1) {
        if tested <= MOST_UNNAMED {
            settings = regression.settings().map(|(setting, _)| setting).collect();
        } else if drawing.is_none() {
            let problem =
                format!("p and at need a setting, and the {tested} tested are too many to list");
            return Err(
                Error::argument("where", problem).helped(Some("name one with where".into()))
            );
        }
    }
    let report = regression.report(&questions, &settings)?;
    let mut reply =
        formats.reply(&report, &summary::regression(&regression, &report), &report.typed_notes)?;
    if let Some(drawing) = drawing {
        let (style, p) = (&drawing.style, questions.quantiles.first().copied().unwrap_or(0.1));
        let chart = match drawing.kind {
            "residuals" => plot::residuals(&regression, &report, style),
            _ => plot::regression(&regression, &report, against, p, &settings, style),
        };
        drawing.add(&chart?, &mut reply)?;
    }
    Ok(reply)
}

/// The questions, and whether a quantile or a reliability is asked for by name.
fn questions(fields: &mut Fields) -> Result<(Questions, bool), Error> {
    let level = fields.take("level")?.unwrap_or(0.95);
    let side = fields.word("side", &SIDES)?.unwrap_or(Side::Two);
    let mut questions = Questions::new(Confidence::new(level, side)?);
    let p: Option<Vec<f64>> = fields.take("p")?;
    questions.times = fields.take("at")?.unwrap_or_default();
    let asks_for_life = p.as_ref().is_some_and(|p| !p.is_empty()) || !questions.times.is_empty();
    questions.quantiles = p.unwrap_or(questions.quantiles);
    questions.check()?;
    Ok((questions, asks_for_life))
}

fn effort(fields: &mut Fields, host: &Host) -> Result<Settings, Error> {
    let effort = Effort::new().seed(fields.take("seed")?.unwrap_or(host.options.simulation_seed()));
    let (mut settings, progress) = (Settings::default(), host.progress.clone());
    settings.effort =
        fields.take("replicates")?.map_or(Ok(effort), |count| effort.replicates(count))?;
    settings.method = fields.take("method")?;
    settings.progress = Progress::new(move |stage, done| progress(stage, done));
    Ok(settings)
}

/// From `groups`, or from one `sample` and each row's `group`.
fn groups(fields: &mut Fields) -> Result<Vec<(String, Sample)>, Error> {
    let named = |name: String, sample: Result<Sample, Error>| match sample {
        Ok(sample) => Ok((name, sample)),
        Err(error) => Err(error.within(&format!("group {name:?}"))),
    };
    if let Some(groups) = fields.take::<Vec<Group>>("groups")? {
        return groups
            .iter()
            .map(|group| named(label(&group.name), group.sample.sample()))
            .collect();
    }
    let (columns, labels): (Columns, Vec<Json>) = (fields.need("sample")?, fields.need("group")?);
    columns.check_length("group", Some(labels.len()))?;
    // The whole is checked first, so that an error gives the index in the caller's own columns.
    columns.sample()?;
    let (names, places) = levels("group", &labels)?;
    let mut rows = vec![Vec::new(); names.len()];
    columns.records()?.into_iter().zip(places).for_each(|(row, place)| rows[place].push(row));
    let groups = names.into_iter().zip(rows);
    groups
        .map(|(name, rows)| named(name, Sample::from_records(rows).map_err(Error::from)))
        .collect()
}
