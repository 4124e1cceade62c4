//! A query by name, for programs whose users choose the quantity at run time.
//!
//! ```
//! use weibull_lookup::Options;
//! use weibull_lookup::query::{Key, Quantity, Query};
//!
//! let typed = Query::parse("tolerance".parse()?, [(Key::N, "23"), (Key::P, "B10"), (Key::Level, "95%")])?;
//! let built = Query::new(Quantity::Tolerance).with(Key::N, 23).with(Key::P, 0.1).with(Key::Level, 0.95);
//! assert_eq!(typed, built);
//! assert!((built.answer(&Options::new())?.value - 3.3528).abs() < 1e-3);
//! # Ok::<(), weibull_lookup::query::QueryError>(())
//! ```
//!
//! The command's flags, the batch's columns, a table's axes, the generator's probes and the bindings
//! all follow from [`Quantity`] and [`Key`].

// From the top down: `asking` checks a `question` against its `definitions` and answers it. A
// question is a `quantity` with a `setting` for each `key`, which `text` reads.
extern crate alloc;

mod asking;
mod definitions;
mod error;
mod key;
mod quantity;
mod question;
mod setting;
mod text;

pub use error::QueryError;
pub use key::{Key, Kind};
pub use quantity::Quantity;
pub use question::Query;
pub use setting::Setting;

#[doc(hidden)]
pub use {
    crate::error::Cost,
    asking::Wording,
    error::Spelling,
    text::{MOST_ENTRIES, count, fraction_failed, probability, runs},
};
