//! Tables and trees. A table is a tree of one level, so inside both a row is known by its path.

mod builder;
mod changing;
mod copying;
mod editing;
mod following;
mod geometry;
mod outline;
mod painting;
mod row_set;
mod view;

pub use builder::{Flat, Nested, TableBuilder, TreeView};
pub use geometry::TablePart;
pub use row_set::RowSet;
pub use view::{Sort, TableView};
