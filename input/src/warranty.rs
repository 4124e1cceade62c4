//! What a warranty chart says besides its lifetimes.

use crate::cell::period;
use crate::options::Returns;

/// The calendar of a warranty chart. Ages are in its periods.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct WarrantyChart {
    /// The labels of the calendar periods in which returns were counted, up to the last that was
    /// observed. Empty if the columns are ages.
    pub periods: Vec<String>,
    /// The rows, from the oldest.
    pub shipments: Vec<Shipment>,
    /// How the returns were taken.
    pub returns: Returns,
}

impl WarrantyChart {
    /// The label of the period that comes `steps` after the last one observed, if the chart's own
    /// labels show how to count on: in months, quarters, weeks, days, or plain numbers.
    pub fn next_period(&self, steps: u32) -> Option<String> {
        match (&self.periods[..], &self.shipments[..]) {
            ([.., before, last], _) => period::after(before, last, steps),
            // Service starts in the period after the shipment's.
            (_, [.., before, last]) => {
                let ahead = steps.checked_add(last.age.try_into().ok()?)?;
                period::after(&before.label, &last.label, ahead)
            }
            _ => None,
        }
    }
}

/// One row of a warranty chart.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Shipment {
    /// The label of its period, or nothing.
    pub label: String,
    /// The units that were shipped.
    pub shipped: u64,
    /// Those that have not come back under the warranty.
    pub running: u64,
    /// The periods that they have been in service, which may be more than the warranty covers.
    pub age: usize,
}
