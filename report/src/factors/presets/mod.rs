//! Tables in published layouts: `list` names them, and each source has a module.

mod abernethy;
mod astm;
mod bain;
pub mod chiu;
mod dumonceaux;
pub mod handbook;
mod krishnamoorthy;
mod layout;
mod list;
mod mccool;
mod normal;
pub mod stephens;
mod thoman;

pub(super) use list::PRESETS;
