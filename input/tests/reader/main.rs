//! Files in the forms that people save. Each is read rightly, or its doubt is named.

mod dialects;
mod doubts;
mod fuzz;
mod harmless;
mod lifetimes;
mod non_detects;
mod populations;
mod rows;
mod statuses;
mod support;
mod workbooks;
