//! What could change the answer, and is not plain.
//!
//! Each rule looks at the evidence and may report a finding, with the readings that would settle
//! it. `decide` alone turns findings into warnings, so the order of the rules does not matter.
//!
//! - `rule`, `evidence`: what a rule is, and what it may look at
//! - `harmless`, `dependence`: what shows that a column with no role has no bearing on the answer
//! - `populations`, `not_lives`, `statuses`, `codes`, `modes`, `times`, `limits`, `counts`, `rows`:
//!   the rules
//!
//! A new rule is an entry in one of those tables, and a file `tests/rules/NAME.csv` that raises it.

mod codes;
mod counts;
pub mod decide;
mod dependence;
pub mod evidence;
mod harmless;
mod limits;
mod modes;
mod not_lives;
mod populations;
mod rows;
mod rule;
mod statuses;
mod times;
