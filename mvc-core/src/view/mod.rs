//! Views, their tree, their layout and their display.

mod appearance;
mod arranging;
mod availability;
mod behaviour;
mod erased;
mod geometry;
mod handle;
mod layout;
mod node;
mod place;
mod release;
mod sub_views;
mod tree;
mod wiring;

pub use arranging::Stretch;
pub use behaviour::{Colors, IntoView, PlainView, View};
pub use handle::{AnyView, ViewId, ViewRef};
pub(crate) use node::{Node, ViewKey};
pub use place::{Frame, Place};
pub(crate) use release::Remains;
pub use tree::TreeError;
pub(crate) use wiring::ControllerTable;
