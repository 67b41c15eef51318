//! Tables and trees. A table is a tree of one level, so inside both a row is known by its path.

mod builder;
mod cell;
mod cell_field;
mod cell_layout;
mod column;
mod column_kinds;
mod copying;
mod description;
mod dragging;
mod editing;
mod following;
mod geometry;
mod headings;
mod icons;
mod keys;
mod outline;
mod painting;
mod protocol;
mod sort;
mod source;
mod view;
mod widths;

pub use builder::{Flat, Nested, TableBuilder, TreeView};
pub use cell::{CellInput, DrawnCell, TableCell};
pub use protocol::{TableKind, TablePart};
pub use sort::Sort;
pub use view::TableView;
