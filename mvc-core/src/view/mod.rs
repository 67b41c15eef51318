//! The tree of views, and a file for each pass over it: `layout`, `damage`, `display` and
//! `description`.
//!
//! This layer stores each view as an [`ErasedView`]. The public trait `View` is in `triad`, because
//! it also names a controller.

mod arranging;
mod availability;
mod binding_link;
mod coordinates;
mod damage;
mod description;
mod display;
mod erased;
mod handle;
mod layout;
mod model_link;
mod node;
mod place;
mod release;
mod rounds;
mod sizing;
mod sub_views;
mod surface;
mod tree;
mod watching;

use std::cell::RefCell;

use mvc_graphics::Rect;
use slotmap::SlotMap;

pub use arranging::Stretch;
pub use description::{Description, Level, Role};
pub use display::Colors;
pub(crate) use erased::ErasedView;
pub use handle::{AnyView, IntoView, ViewId, ViewRef};
pub use model_link::DependentKind;
pub(crate) use node::Node;
pub use place::{Frame, Place};
pub use sizing::{Align, Limits, Sizing};
pub(crate) use surface::Surface;
pub use surface::SurfaceId;
pub use tree::TreeError;

use crate::base::ViewKey;
use crate::model::AnyModel;

/// What the view layer needs from the layers above it.
pub(crate) trait ViewHooks {
    /// Called when a view has moved, come, gone, or been enabled or disabled. The pointer may now
    /// be over another.
    fn layout_changed(&self);

    /// Called when `area` of `surface` has been damaged.
    fn damaged(&self, surface: SurfaceId, area: Rect);

    /// Called when `view`, or some view under it, has gained or lost its emphasis.
    fn emphasis_changed(&self, view: ViewRef<'_>);

    /// Called just before `view` leaves its super view.
    fn leaving_tree(&self, view: ViewRef<'_>);

    /// Called just before `view`, which has no super view, gets one.
    fn joining_tree(&self, view: ViewRef<'_>);

    /// Called when views in the tree of `top` have stopped using `models`.
    fn models_unused(&self, top: ViewRef<'_>, models: Vec<AnyModel>);

    /// Called when `view` has been released from the tree of `top`, which may be itself. `models`
    /// are those that it used. Returns the models to free, if nothing else uses them.
    fn released(&self, view: ViewRef<'_>, top: ViewRef<'_>, models: Vec<AnyModel>)
    -> Vec<AnyModel>;

    /// Called when the view with this key has been dropped.
    fn freed(&self, view: ViewKey);

    /// Returns whether `top` is a window on a desktop, even one that does not show.
    fn is_on_desktop(&self, top: ViewRef<'_>) -> bool;
}

/// The view layer's part of a `Ui`.
#[derive(Default)]
pub(crate) struct Views {
    nodes: RefCell<SlotMap<ViewKey, Node>>,
    surfaces: RefCell<SlotMap<SurfaceId, Surface>>,
    /// What has been released, and waits to be freed.
    released: RefCell<Vec<release::ReleasedTree>>,
    /// Views whose preferred size was needed while they were lent out.
    unmeasured: RefCell<Vec<ViewKey>>,
    /// Views that wait to arrange their subviews.
    unarranged: RefCell<Vec<ViewKey>>,
    watchers: watching::TreeWatchers,
    round_listeners: rounds::RoundListeners,
}

impl Views {
    pub(crate) fn len(&self) -> usize {
        self.nodes.borrow().len()
    }
}
