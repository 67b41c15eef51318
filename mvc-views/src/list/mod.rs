//! Lists with one selected row.

mod builder;
mod painting;
mod protocol;
mod scrolling;
mod source;
mod view;

pub use builder::{ListBuilder, ListModel, ListView};
pub use view::SelectionInListView;
