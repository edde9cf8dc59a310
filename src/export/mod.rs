//! Scenes and tables as files that stand alone. Each escapes the user's text for its own format.

#[cfg(feature = "ui")]
pub mod beamer;
#[cfg(feature = "ui")]
pub mod deck;
#[cfg(feature = "ui")]
pub mod handout;
#[cfg(feature = "trace")]
pub mod json;
#[cfg(feature = "ui")]
mod latex;
pub mod svg;
#[cfg(feature = "ui")]
pub mod table;
#[cfg(feature = "ui")]
pub mod tikz;
#[cfg(feature = "ui")]
pub mod worksheet;
