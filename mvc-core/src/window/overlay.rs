//! Views that stick out of their owner, as a classic scroll bar or a tooltip does.

use mvc_graphics::Rect;

use crate::Ui;
use crate::base::ViewKey;
use crate::view::{Frame, IntoView, SurfaceId, ViewRef};

/// A view that shows in front of the windows, on behalf of another.
#[derive(Clone, Copy)]
pub(super) struct Overlay {
    pub view: ViewKey,
    pub owner: ViewKey,
    /// Whether the pointer over it counts as over its owner.
    pub takes_pointer: bool,
    /// Whether the windows of a desktop that cover its owner cover it too.
    pub is_in_window: bool,
}

/// Overlays: views that stick out of this one.
impl<'ui, V> ViewRef<'ui, V> {
    /// Shows `overlay` at `area`, in display coordinates, in front of the windows and not clipped
    /// to this view. The pointer over it counts as over this view, and it is displayed again
    /// whenever this view is.
    ///
    /// It is released with this view, and whenever a window moves or is resized. To take it
    /// away sooner, release it.
    pub fn show_overlay<I: IntoView>(self, overlay: I, area: Rect) -> ViewRef<'ui, I::View> {
        let overlay = self.ui.view(overlay);
        self.as_any().add_overlay(overlay.as_any(), area, true);
        overlay
    }

    /// As [`show_overlay`](Self::show_overlay), for an overlay that the pointer passes through, as
    /// it does a tooltip. This kind stays when its native window is resized.
    pub fn show_passive_overlay<I: IntoView>(
        self,
        overlay: I,
        area: Rect,
    ) -> ViewRef<'ui, I::View> {
        let overlay = self.ui.view(overlay);
        self.as_any().add_overlay(overlay.as_any(), area, false);
        overlay
    }
}

impl ViewRef<'_> {
    /// Shows `overlay` as a passive one that lies just over this view's own window.
    pub(crate) fn show_overlay_in_window(self, overlay: ViewRef<'_>, area: Rect) {
        self.add_overlay(overlay, area, false);
        for shown in self.ui.windows.overlays.borrow_mut().iter_mut() {
            if shown.view == overlay.key {
                shown.is_in_window = true;
            }
        }
    }

    fn add_overlay(self, overlay: ViewRef<'_>, area: Rect, takes_pointer: bool) {
        overlay
            .remove_from_super_view()
            .set_frame(Frame::fixed(area));
        if let Some(surface) = self.surface() {
            self.ui.windows.overlays.borrow_mut().push(Overlay {
                view: overlay.key,
                owner: self.key,
                takes_pointer,
                is_in_window: false,
            });
            overlay.show_on(Some(surface));
        }
        self.own(overlay);
    }
}

impl Ui {
    /// Returns the overlays that show on `surface`, from back to front.
    pub(super) fn overlays_on(&self, surface: SurfaceId) -> Vec<Overlay> {
        let mut overlays = self.windows.overlays.borrow().clone();
        overlays.retain(|overlay| ViewRef::at(self, overlay.view).surface() == Some(surface));
        overlays
    }

    /// Damages each overlay whose owner is in `area`.
    pub(super) fn damage_overlays_of(&self, surface: SurfaceId, area: Rect) {
        for overlay in self.overlays_on(surface) {
            let owner = ViewRef::at(self, overlay.owner);
            // An unlocked owner is in mid-move, and must not be asked where it is.
            if !owner.is_locked() || !owner.display_box().intersection(area).is_empty() {
                self.damage_window(surface, ViewRef::at(self, overlay.view).display_box());
            }
        }
    }

    pub(crate) fn forget_overlay(&self, view: ViewRef<'_>) {
        self.windows
            .overlays
            .borrow_mut()
            .retain(|overlay| overlay.view != view.key);
    }

    pub(super) fn release_overlays_that_take_pointer(&self) {
        let overlays = self.windows.overlays.borrow().clone();
        for overlay in overlays {
            if overlay.takes_pointer {
                ViewRef::at(self, overlay.view).release();
            }
        }
    }

    pub(super) fn release_overlays(&self) {
        for overlay in self.windows.overlays.take() {
            ViewRef::at(self, overlay.view).release();
        }
    }
}
