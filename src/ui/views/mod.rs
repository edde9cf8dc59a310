//! The page's views, other than the player itself.

mod arrays;
mod check;
mod code;
mod compare;
mod export;
pub mod file;
mod home;
mod homework;
pub mod learn;
mod overview;

pub use arrays::ArraysView;
pub use check::Check;
pub use code::Workbench;
pub use compare::Compare;
pub use export::Export;
pub use home::Home;
pub use homework::Homework;
pub use learn::Learn;
pub use overview::Overview;
