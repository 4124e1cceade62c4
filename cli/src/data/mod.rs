//! What the commands that analyse data or plan tests share.
//!
//! - `file`: the flags that say how to read a file
//! - `flags`, `modelling`: the level, the side and the method; what `compare` and `regress` add
//! - `drawing`, `results`: plots, warnings and printing
//! - `errors`: the libraries' errors, with the flag that mends each

pub mod drawing;
pub mod errors;
pub mod file;
pub mod flags;
pub mod modelling;
pub mod results;
