//! Tables in published layouts: `list` names them, and each source has a module.

mod astm;
mod bain;
pub mod chiu;
pub mod handbook;
mod krishnamoorthy;
mod layout;
mod list;
pub mod stephens;
mod thoman;

pub(super) use list::PRESETS;
