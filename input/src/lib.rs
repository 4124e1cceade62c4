//! From users' data files to samples, with every row and column accounted for.
//!
//! ```
//! use weibull_inference::Observation::{Below, Failed};
//! use weibull_input::{Options, Role};
//!
//! let file = "Well;Result;Flag\nA;0,5;U\nB;0,8;J\nC;1,3;\n";
//! let data = weibull_input::read(file.as_bytes(), "wells.csv", &Options::default())?;
//! assert_eq!(data.rows, [(Below(0.5), 1), (Failed(0.8), 1), (Failed(1.3), 1)]);
//! assert_eq!(data.reading.columns[2].role, Role::Status);
//! assert!(data.reading.warnings.is_empty());
//! # Ok::<(), weibull_input::Error>(())
//! ```
//!
//! What is plain is used, and the [`Reading`] says so. What could change the answer and is not
//! plain gets a [`Warning`] or an [`Error`], which carries each [`Alternative`] reading as a whole
//! set of [`Options`]. A file is streamed: its first rows decide the layout, and a sample is kept.
//!
//! - `source`: bytes to rows, from text, xlsx and ods
//! - `cell`: numbers, marks, units and dates
//! - `table`: the header, the footer, chosen rows, and warranty charts
//! - `columns`: a profile of each column, and from these their roles
//! - `collect`: rows to observations
//! - `rules`: what could change the answer and is not plain, as named rules
//! - `proposal`, `trial`: the readings of a doubt, and trying each before it is offered
//! - `words`: the vocabulary, apart from the logic
//! - `pipeline` and `conclude` join these, and `echo` gives the account of it all

#![warn(missing_docs)]

mod alternative;
mod cell;
mod collect;
mod columns;
mod conclude;
mod data;
mod echo;
mod error;

mod options;
mod pipeline;

mod proposal;
mod read;
mod reading;
mod role;
mod rules;
mod source;
mod table;
mod trial;
mod warranty;
mod words;

pub use alternative::{Alternative, Analysis};
pub use data::{Data, Values};
#[doc(hidden)]
pub use error::quoted_list;
pub use error::{Error, ErrorKind};
pub use options::Returns;
pub use options::{CensoredSide, DateOrder, DecimalMark, Extra, ExtraKind, HiddenRows, Options};
#[doc(hidden)]
pub use read::decode;
pub use read::{read, read_columns, read_path};
pub use reading::{Column, Reading, Warning, WarningKind};
pub use role::Role;
pub use warranty::{Shipment, WarrantyChart};
