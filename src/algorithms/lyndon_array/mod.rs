//! The Lyndon array: the length of the longest Lyndon word at each position, which is also the distance
//! to the next smaller suffix.

pub mod bwt_lyndon;
pub mod direct;
pub mod max_lyn;
pub mod nsv_isa;
pub mod nsv_star;
pub mod recursive_duval;
pub mod reverse_engineering;
pub mod tau;
