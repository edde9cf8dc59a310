//! The lessons that need no other.

pub mod backward_search;
pub mod binary_search;
pub mod bwt;
pub mod dc3;
pub mod doubling;
pub mod rotations;
mod search;
