//! The player's hooks.

mod clock;
mod keys;
mod size;

pub use clock::use_clock;
pub use keys::*;
pub use size::use_size;
