//! Symbols, alphabet orders, and the ways in which a text arrives. Knows no algorithm.

mod families;
mod order;
mod symbol;

pub use families::{Family, Random};
pub use order::{Order, dense};
pub use symbol::Symbol;

#[cfg(feature = "lessons")]
pub mod glyph;
#[cfg(feature = "lessons")]
pub mod input;
