//! What lists and tables share: rows of one height, their scrolling, and a selection that follows
//! its items.

mod end;
mod geometry;
mod protocol;
mod scroll_position;
mod set;
mod tracking;

pub use protocol::RowView;
pub use set::RowSet;

pub(crate) use end::EndFollower;
pub(crate) use geometry::RowGeometry;
pub(crate) use scroll_position::{ScrollPosition, ShownSpan};
pub(crate) use tracking::{RowCollection, RowSource, TrackedRows};

use crate::adaptor::{Query, Request};

/// How a view reaches a selection that its model keeps.
pub(crate) struct SelectionAdaptors<T> {
    pub fetch: Query<(), T>,
    pub change: Request<T>,
}
