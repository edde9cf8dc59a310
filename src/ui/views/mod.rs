//! The page's views, other than the player itself.

mod arrays;
mod check;
mod code;
mod compare;
pub mod file;
pub mod learn;
mod overview;

pub use arrays::ArraysView;
pub use check::Check;
pub use code::Workbench;
pub use compare::Compare;
pub use learn::Learn;
pub use overview::Overview;
