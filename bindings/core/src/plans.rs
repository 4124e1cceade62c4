//! Test plans: how many units, or for how long.

use crate::error::Error;
use crate::fields::Fields;
use crate::host::Host;
use crate::reply::{Formats, Reply};
use weibull_inference::plans::{Demonstration, Precision};
use weibull_report::summary;

pub fn demonstration(mut fields: Fields, _: &Host) -> Result<Reply, Error> {
    let formats = Formats::take(&mut fields)?;
    let plan = fields.without_lists().rest::<Demonstration>()?.solve()?;
    formats.reply(&plan, &summary::demonstration(std::slice::from_ref(&plan)), &plan.typed_notes)
}

pub fn precision(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let formats = Formats::take(&mut fields)?;
    let plan = fields.without_lists().rest::<Precision>()?.solve(&host.options)?;
    formats.reply(&plan, &summary::precision(std::slice::from_ref(&plan)), &plan.typed_notes)
}
