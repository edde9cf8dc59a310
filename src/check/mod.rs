//! The definitions, and what is judged by them.

#[cfg(test)]
pub mod definitions;
