//! The `plot` of a request.

use crate::error::Error;
use crate::fields::Fields;
use crate::reply::Reply;
use serde_json::json;
use weibull_report::plot::{Chart, ImageFormat, Style};

pub struct Drawing {
    /// Which of the call's plots.
    pub kind: &'static str,
    /// The covariate along the plot.
    pub against: Option<String>,
    pub style: Style,
    /// The name of its file and its format, or none for the chart's numbers.
    image: Option<(&'static str, ImageFormat)>,
}

impl Drawing {
    /// The first of `kinds` is the default.
    pub fn take(fields: &mut Fields, kinds: &[&'static str]) -> Result<Option<Self>, Error> {
        let Some(plot) = fields.take("plot")? else { return Ok(None) };
        let mut fields = Fields::new("plot", plot)?;
        let named: Vec<_> = kinds.iter().map(|&kind| (kind, kind)).collect();
        let kind = fields.word("kind", &named)?.unwrap_or(kinds[0]);
        let against = if kind == "life" { fields.take("against")? } else { None };
        let [svg, png] = [("svg", ImageFormat::Svg), ("png", ImageFormat::Png)].map(Some);
        let image = fields.word("format", &[("svg", svg), ("png", png), ("data", None)])?;
        let style: Style = fields.rest().map_err(|error| error.within("plot"))?;
        style.check()?;
        Ok(Some(Self { kind, against, style, image: image.unwrap_or(svg) }))
    }

    pub fn add(&self, chart: &Chart, reply: &mut Reply) -> Result<(), Error> {
        let Some((name, format)) = self.image else {
            reply.json["plot"] = chart.data();
            return Ok(());
        };
        let image = chart.render(format)?;
        reply.files.push((name.into(), image.bytes));
        if let Some((warnings, message)) = reply.json["warnings"].as_array_mut().zip(image.warning)
        {
            warnings.push(json!({"kind": "plot", "message": message}));
        }
        Ok(())
    }
}
