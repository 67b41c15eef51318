//! Views that stick out of their owner, as a classic scroll bar does.

use mvc_graphics::Rect;

use super::SurfaceId;
use crate::Ui;
use crate::view::{Frame, IntoView, ViewKey, ViewRef};

#[derive(Clone, Copy)]
pub(super) struct Overlay {
    pub view: ViewKey,
    pub owner: ViewKey,
    pub takes_pointer: bool,
}

// Overlays.
impl<'ui, V> ViewRef<'ui, V> {
    /// Shows `overlay` at `area`, in display coordinates, in front of the windows and not clipped
    /// to this view. The pointer over it counts as over this view, and it is displayed again
    /// whenever this view is.
    ///
    /// It is released with this view, and whenever a window moves or goes.
    #[doc(hidden)]
    pub fn show_overlay<I: IntoView>(self, overlay: I, area: Rect) -> ViewRef<'ui, I::View> {
        let overlay = self.ui.view(overlay);
        self.add_overlay(overlay.as_any(), area, true);
        overlay
    }

    /// The same for an overlay that the pointer passes through. It stays when its native window is
    /// resized.
    #[doc(hidden)]
    pub fn show_passive_overlay(self, overlay: ViewRef<'_>, area: Rect) {
        self.add_overlay(overlay, area, false);
    }

    fn add_overlay(self, overlay: ViewRef<'_>, area: Rect, takes_pointer: bool) {
        overlay
            .remove_from_super_view()
            .set_frame(Frame::fixed(area));
        if self.surface().is_some() {
            self.ui.windows.overlays.borrow_mut().push(Overlay {
                view: overlay.key,
                owner: self.key,
                takes_pointer,
            });
            overlay.show_on(self.surface());
        }
        self.own(overlay);
    }
}

impl Ui {
    /// Each overlay on `surface`, with its owner.
    pub(super) fn overlays_on(&self, surface: SurfaceId) -> Vec<(ViewRef<'_>, ViewRef<'_>)> {
        let all = self.windows.overlays.borrow();
        let pairs = all
            .iter()
            .map(|it| (ViewRef::at(self, it.view), ViewRef::at(self, it.owner)));
        pairs
            .filter(|(view, _)| view.surface() == Some(surface))
            .collect()
    }

    pub(super) fn takes_pointer(&self, overlay: ViewRef<'_>) -> bool {
        self.windows
            .overlays
            .borrow()
            .iter()
            .any(|it| it.view == overlay.key && it.takes_pointer)
    }

    pub(super) fn damage_overlays_of(&self, surface: SurfaceId, area: Rect) {
        for (overlay, owner) in self.overlays_on(surface) {
            // An unlocked owner is in mid-move, and will be invalidated where it comes to be.
            if !owner.is_locked() || !owner.display_box().intersection(area).is_empty() {
                let area = overlay.display_box();
                self.with_surface(surface, |it| it.add_damage(area));
            }
        }
    }

    pub(super) fn release_overlays_that_take_pointer(&self) {
        let all = self.windows.overlays.borrow().clone();
        for overlay in all.into_iter().filter(|overlay| overlay.takes_pointer) {
            ViewRef::at(self, overlay.view).release();
        }
    }

    pub(crate) fn release_overlays(&self) {
        self.windows
            .overlays
            .take()
            .into_iter()
            .for_each(|overlay| ViewRef::at(self, overlay.view).release());
    }
}
