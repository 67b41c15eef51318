//! Tables and trees. A table is a tree of one level, so inside both a row is known by its path.

mod builder;
mod copying;
mod description;
mod editing;
mod following;
mod geometry;
mod outline;
mod painting;
mod protocol;
mod sort;
mod source;
mod view;

pub use builder::{Flat, Nested, TableBuilder, TreeView};
pub use protocol::{TableKind, TablePart};
pub use sort::Sort;
pub use view::TableView;
