//! Where the three meet. The trait [`View`] names both its model and its default controller, so it
//! stands above the tree and the flow of control, which know a view only through a twin of it.

pub mod defaults;
mod hovering;
mod stored;
mod view;

pub use view::{PlainView, View};
