//! Each quantity, with its arguments, defined once.
