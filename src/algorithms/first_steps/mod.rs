//! What a first course covers: rotations, two classic suffix sorters, and searching.

pub mod backward_search;
pub mod binary_search;
mod counting_sort;
pub mod dc3;
pub mod doubling;
pub mod rotations;
