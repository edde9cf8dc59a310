//! Steps and tracks that several lessons have in common.

mod ancestry;
mod columns;
mod factors;
mod inversion;
mod matching;
mod results;
mod rotations;
mod stack;
mod tally;
mod transform;

pub use ancestry::*;
pub use columns::*;
pub use factors::*;
pub use inversion::*;
pub use results::*;
pub use rotations::*;
pub use stack::*;
pub use tally::*;
pub use transform::*;
