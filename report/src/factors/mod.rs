//! Tables of factors, on any axes or in a published layout.
//!
//! ```
//! use weibull_lookup::{Options, query::Key};
//! use weibull_report::{Format, factors::Request};
//!
//! let mut request = Request::new("tolerance");
//! request.lists = vec![(Key::N, "20..23".into()), (Key::P, "0.1".into()), (Key::Level, "0.95".into())];
//! let filled = request.table(&Options::new(), &mut |_, _| true)?;
//! assert!(filled.table.render(Format::Csv).contains("23,3.35"));
//! # Ok::<(), weibull_report::factors::Error>(())
//! ```
//!
//! - `lists` reads lists and ranges, and `axes` crosses them into queries;
//! - `plain` and `presets` arrange those on a `sheet`, and `published` has the papers' figures;
//! - `answers` looks them up or simulates them, and `request` joins it all;
//! - `single` words one answer.

mod answers;
mod axes;
mod error;
mod lists;
mod plain;
pub(crate) mod presets;
pub(crate) mod published;
mod request;
mod sheet;
mod single;

pub use answers::{Progress, Simulations, answers, doubt, from_tables};
pub use error::Error;
pub use request::{Entry, Request, catalogue};
pub use sheet::Filled;
pub(crate) use sheet::aiming_for;
pub use single::{Explained, explain};
