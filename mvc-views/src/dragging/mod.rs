//! Drag and drop for any view, and for the rows of lists, tables and trees.
//!
//! A builder's call, such as `reordering`, leaves actions in the view for its controller to run. So
//! a program that makes no such call carries none of this.

mod builders;
mod label;
mod moves;
mod pane;
mod reordering;
mod row_source;
mod row_targets;
mod slot;
mod zone;

pub use label::DragLabelView;
pub use moves::{NodeMove, RowMove};
pub(crate) use reordering::{Reordering, tell_of_move};
pub(crate) use row_source::{DragAction, MoveAction, RowDragging};
pub use zone::{AcceptDrops, DropReply, DropZone};
