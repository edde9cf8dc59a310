//! The wasm-bindgen surface. The package's TypeScript has checked each argument's type and encoded each text.

#[cfg(feature = "js")]
mod check;
#[cfg(feature = "js")]
mod functions;
#[cfg(feature = "worker")]
pub mod worker;
