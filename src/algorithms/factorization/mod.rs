//! The Lyndon factorization: the only way to cut a text into Lyndon words that never increase.
//!
//! Each function returns the boundaries `0, …, n`.

pub mod duval;
pub mod from_sa;
pub mod lcp;
pub mod rle;
pub mod skip;
