//! Lists with one selected row.

mod builder;
mod marks;
mod rows;
mod view;

pub use builder::{ListBuilder, ListModel, ListView};
pub use view::SelectionInListView;
