//! Lessons on the Lyndon factorization.

pub mod duval;
pub mod from_sa;
pub mod lcp;
pub mod rle;
pub mod skip;
