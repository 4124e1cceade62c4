//! Tables for reports.
