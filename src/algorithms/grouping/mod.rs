//! Suffix sorting by grouping. A group holds positions that start with the same Lyndon word, its context.
//!
//! Phase I finishes the groups from the highest down, which gives the Lyndon array. Phase II sorts each group
//! by what follows its context.

pub mod baier;
pub mod delta;
pub mod linked;
mod links;
pub mod sorted;
