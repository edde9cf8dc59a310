//! The definitions, and what is judged by them.

mod answer;
mod convention;
#[cfg(test)]
pub mod definitions;
mod fault;
mod fit;
mod lookalike;
pub mod pasted;
mod reason;
pub mod spelling;
mod verdict;

pub use answer::UNFILLED;
pub use convention::Convention;
#[cfg(test)]
pub use fault::Flaw;
pub use fault::Mismatch;
pub use verdict::{Verdict, check, check_ranked};
