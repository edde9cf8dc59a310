//! Lessons on how Lyndon factors meet the suffix array and the Burrows–Wheeler transform.

pub mod bijective;
pub mod by_factors;
