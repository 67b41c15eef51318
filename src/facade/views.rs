//! Views of your own, and what all views share.
//!
//! A type that implements [`View`] draws a model. A [`ViewId`] is the handle to keep, and
//! [`Ui::view`](crate::Ui::view) turns it into a [`ViewRef`], which has the tree, the coordinates
//! and the damage. A view names its controller, and gives it the id through which to reach it:
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! #[derive(Default)]
//! struct Lamp {
//!     is_lit: bool,
//! }
//!
//! impl View for Lamp {
//!     fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
//!         let color = if self.is_lit { Color::WHITE } else { Color::BLACK };
//!         canvas.fill(color);
//!     }
//!
//!     fn default_controller(&self, lamp: ViewId<Self>) -> impl Controller {
//!         LampController { lamp }
//!     }
//! }
//!
//! struct LampController {
//!     lamp: ViewId<Lamp>,
//! }
//!
//! impl Controller for LampController {
//!     async fn red_button_activity(&self, cx: Control<'_>) {
//!         cx.ui().view(self.lamp).change(|lamp| lamp.is_lit = !lamp.is_lit);
//!     }
//! }
//! ```
//!
//! Smalltalk's word *window* means the rectangle of its own coordinates that a view shows: see
//! [`ViewRef::set_window`]. A [`Zoomer`] sets it for you, so that the user can pan and zoom.

pub use mvc_controllers::{Zoom, Zoomer, ZoomerView};
pub use mvc_core::{AnyView, Colors, IntoView, PlainView, TreeError, View, ViewId, ViewRef};
pub use mvc_views::{Adorn, FlopOutBar, ScrollBar, ScrollRegion, Scrollable};
