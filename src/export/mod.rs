//! Scenes and tables as files that stand alone. Each escapes the user's text for its own format.

pub mod deck;
#[cfg(feature = "trace")]
pub mod json;
mod latex;
pub mod svg;
pub mod table;
pub mod tikz;
