//! Prediction plans: at least `l` of `m` future values at each of several locations.

use crate::error::{self, Error};
use crate::format::Case;
use weibull_numerics::Future;
use weibull_numerics::standard::Standard;

/// What a prediction limit must hold for: at each of `locations` sites, at least `at_least` of
/// `of` future values fall below the upper limit.
///
/// ```
/// let next_value = weibull_lookup::Plan::new(1, 1, 1)?;
/// let two_of_three_at_eight_wells = weibull_lookup::Plan::new(2, 3, 8)?;
/// # Ok::<(), weibull_lookup::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Plan {
    at_least: u64,
    of: u64,
    locations: u64,
    from_above: bool,
}

impl Plan {
    /// A plan for an upper limit.
    ///
    /// # Errors
    /// Unless `1 <= at_least <= of <= 10⁶` and `1 <= locations <= 10⁹`.
    pub fn new(at_least: u64, of: u64, locations: u64) -> Result<Self, Error> {
        error::count("of", of, 1, 1_000_000)?;
        if !(1..=of).contains(&at_least) {
            return Err(Error::argument(
                "at_least",
                at_least,
                format_args!("from 1 to `of`, which is {of}"),
            ));
        }
        error::count("locations", locations, 1, 1_000_000_000)?;
        Ok(Self { at_least, of, locations, from_above: false })
    }

    /// The same plan for a lower limit, which at least `at_least` of `of` values must exceed at
    /// each location.
    ///
    /// The level stays the pivot's lower-tail probability, so a 95% lower limit takes level 0.05.
    #[must_use]
    pub fn for_lower_limit(self) -> Self {
        Self { from_above: true, ..self }
    }

    /// How many values must be within the limit at each location.
    pub fn at_least(&self) -> u64 {
        self.at_least
    }

    /// How many values are taken at each location.
    pub fn of(&self) -> u64 {
        self.of
    }

    /// How many locations there are.
    pub fn locations(&self) -> u64 {
        self.locations
    }

    /// Whether this is a plan for a lower limit.
    pub fn is_for_lower_limit(&self) -> bool {
        self.from_above
    }

    pub(crate) fn future(self, standard: &'static dyn Standard) -> Future {
        Future::new(self.at_least, self.of, self.locations, self.from_above).under(standard)
    }

    /// How a grid lists this plan for a design.
    pub(crate) fn case(self, n: u64, r: u64) -> Case {
        let Self { at_least, of, locations, from_above } = self;
        Case::Prediction { n, r, at_least, of, locations, lower: from_above }
    }
}

impl Case {
    /// The plan of a prediction, if it is valid.
    pub fn plan(&self) -> Option<Plan> {
        let &Self::Prediction { at_least, of, locations, lower, .. } = self else { return None };
        Some(Plan { from_above: lower, ..Plan::new(at_least, of, locations).ok()? })
    }
}
