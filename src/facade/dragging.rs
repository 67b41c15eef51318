//! Drag and drop: between views, between windows, and of files from other programs.
//!
//! A controller runs a [`Drag`] of any payload, and learns what came of it. Any view becomes a
//! target by [`accepting_drops`](AcceptDrops::accepting_drops).
//!
//! ```
//! use smalltalk_mvc::dragging::{AcceptDrops, Drag};
//! use smalltalk_mvc::prelude::*;
//!
//! struct Dropper(Color);
//!
//! impl Controller for Dropper {
//!     async fn red_button_activity(&self, cx: Control<'_>) {
//!         Drag::of(self.0).run(cx).await;
//!     }
//! }
//!
//! fn well() -> impl IntoView {
//!     PlainView.accepting_drops(async |color: Color, cx| {
//!         cx.view().set_inside_color(color);
//!     })
//! }
//! ```
//!
//! Lists, tables, trees and tabs need no controller: their builders have `reordering`,
//! `reorderable`, `dragging_rows` and more.

pub use mvc_core::{AutoScroll, Drag, DragOutcome, DropMark, DropTarget, DroppedFiles};
pub use mvc_views::{AcceptDrops, DragLabelView, DropReply, DropZone, NodeMove, RowMove};
