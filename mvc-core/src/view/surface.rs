//! What trees of views are displayed on.

use mvc_graphics::Point;
use mvc_graphics::host::{Damage, PixelRect};

use super::{Frame, ViewHooks, ViewRef};
use crate::Ui;
use crate::base::ViewKey;

slotmap::new_key_type! {
    /// Names the inside of one native window.
    pub struct SurfaceId;
}

/// The inside of one native window. One top view fills it, and other trees can show over that.
pub(crate) struct Surface {
    pub top: ViewKey,
    /// In logical pixels.
    pub size: Point,
    /// Device pixels to a logical one.
    pub scale: f64,
    /// In device pixels. It is empty until the host says how large the window really is.
    pub bounds: PixelRect,
    pub damage: Damage,
    /// Whether it is no part of the program, as the tracer's window is.
    pub is_aside: bool,
}

impl Surface {
    pub(crate) fn new(top: ViewKey, size: Point) -> Self {
        Self {
            top,
            size,
            scale: 1.0,
            bounds: PixelRect::default(),
            damage: Damage::default(),
            is_aside: false,
        }
    }
}

impl Ui {
    /// Stores `surface`. Its top view shows on it after [`ViewRef::fill_surface`].
    pub(crate) fn add_surface(&self, surface: Surface) -> SurfaceId {
        self.views.surfaces.borrow_mut().insert(surface)
    }

    pub(crate) fn remove_surface(&self, id: SurfaceId) {
        self.views.surfaces.borrow_mut().remove(id);
    }

    pub(crate) fn surfaces(&self) -> Vec<SurfaceId> {
        self.views.surfaces.borrow().keys().collect()
    }

    /// Lends the surface to `access`, unless its window has closed.
    pub(crate) fn with_surface<R>(
        &self,
        id: SurfaceId,
        access: impl FnOnce(&mut Surface) -> R,
    ) -> Option<R> {
        self.views.surfaces.borrow_mut().get_mut(id).map(access)
    }

    /// Returns the view that fills the surface.
    pub(crate) fn top_view_on(&self, id: SurfaceId) -> Option<ViewRef<'_>> {
        self.with_surface(id, |surface| ViewRef::at(self, surface.top))
    }

    pub(crate) fn is_surface_aside(&self, id: SurfaceId) -> bool {
        self.with_surface(id, |surface| surface.is_aside) == Some(true)
    }
}

/// Showing.
impl<V> ViewRef<'_, V> {
    /// Returns whether this view is in an open window, even one that is collapsed or in another
    /// project. Menus and prompts are not windows.
    pub fn is_open(self) -> bool {
        let top = self.top_view();
        top.fills_surface() || ViewHooks::is_on_desktop(self.ui, top)
    }

    /// Returns the surface that this view's tree shows on.
    pub(crate) fn surface(self) -> Option<SurfaceId> {
        self.top_view().node(|node| node.surface)?
    }

    /// Returns whether this is the top view of a surface, and not a tree over one.
    pub(crate) fn fills_surface(self) -> bool {
        let top = self.surface().and_then(|id| self.ui.top_view_on(id));
        top.is_some_and(|top| top == self)
    }

    /// Returns whether it shows in a window that is no part of the program.
    pub(crate) fn is_aside(self) -> bool {
        self.surface()
            .is_some_and(|id| self.ui.is_surface_aside(id))
    }

    /// Shows this view, which has no super view, on `surface` or nowhere.
    pub(crate) fn show_on(self, surface: Option<SurfaceId>) {
        if self.surface() != surface {
            self.reshape_node(|node| node.surface = surface);
        }
    }

    /// Shows this view on the whole of `surface`.
    pub(crate) fn fill_surface(self, surface: SurfaceId) {
        self.set_frame(Frame::FULL).show_on(Some(surface));
    }

    /// Takes this view, which has been released, off its surface.
    pub(crate) fn forget_surface(self) {
        self.node(|node| node.surface = None);
    }
}
