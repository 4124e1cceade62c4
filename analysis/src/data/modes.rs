//! The column that gives each failure's mode.

use crate::arguments::Arguments;
use crate::error::Result;
use crate::parameter::{Kind, Parameter, Section};
use weibull_inference::Modes;
use weibull_input::{Data, Extra, ExtraKind, Values};

pub const SECTION: Section = Section::main(&[Parameter::new(
    "modes",
    Kind::Column,
    "Fit each mode of failure that this column names, and the system of them all",
)
.conflicts(&[
    "n",
    "method",
    "shortest",
    "threshold",
    "size_ratio",
    "band",
    "plot_region",
    "plot_cost",
])]);

pub struct ModeColumn(Option<Extra>);

impl ModeColumn {
    pub fn new(arguments: &mut Arguments) -> Result<Self> {
        let name: Option<String> = arguments.take("modes")?;
        Ok(Self(name.map(|name| Extra { name, kind: ExtraKind::Mode })))
    }

    /// What must be read beside the times.
    pub fn extras(&self) -> &[Extra] {
        self.0.as_slice()
    }

    /// The modes of data that were read with [`ModeColumn::extras`], if a column was named.
    pub fn read(&self, data: &Data) -> Result<Option<Modes>> {
        let Some(Values::Text { levels, places }) = self.0.as_ref().and(data.extras.first()) else {
            return Ok(None);
        };
        let labels = places.iter().map(|&place| levels[place].as_str());
        Ok(Some(Modes::new(data.records().zip(labels))?))
    }
}
