//! Lessons on Lyndon words and repetitions.

pub mod generation;
pub mod kasai;
pub mod runs;
pub mod tree;
