//! Lessons on the other ways to the Lyndon array.

pub mod bwt_lyndon;
pub mod direct;
pub mod max_lyn;
pub mod nsv_isa;
pub mod nsv_star;
pub mod recursive_duval;
pub mod tau;
