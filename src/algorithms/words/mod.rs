//! Lyndon words themselves, and the repetitions that they reveal.

pub mod generation;
pub mod kasai;
pub mod periodicity;
pub mod runs;
pub mod search;
pub mod tree;
