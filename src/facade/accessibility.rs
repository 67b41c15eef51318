//! What a screen reader is told of a view, and what it asks. A view of your own returns a
//! [`Description`] from [`View::describe`](crate::views::View::describe).

pub use mvc_core::{AccessAction, AccessRequest, Description, Level, Role};
