//! Symbols, alphabet orders, and the ways in which a text arrives. Knows no algorithm.

mod families;
mod order;
mod symbol;

pub use families::{Family, Random};
pub use order::{Order, dense};
pub use symbol::Symbol;

#[cfg(any(feature = "player", feature = "worker"))]
pub mod compose;
#[cfg(feature = "worker")]
pub mod decode;
#[cfg(feature = "worker")]
pub mod fasta;
#[cfg(any(feature = "lessons", feature = "worker"))]
pub mod glyph;
#[cfg(feature = "lessons")]
pub mod input;
#[cfg(any(feature = "player", feature = "worker"))]
pub mod numeral;
