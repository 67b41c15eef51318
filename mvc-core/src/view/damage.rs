//! The damage pass: noting which pixels are out of date.

use mvc_graphics::Rect;
use mvc_graphics::host::PixelRect;

use super::{Surface, SurfaceId, ViewHooks, ViewRef};
use crate::Ui;
use crate::base::Observation;

/// Damage. Nothing is drawn at once: all damage is repainted together, in the next frame.
impl<V> ViewRef<'_, V> {
    /// Has the whole view displayed again.
    pub fn invalidate(self) -> Self {
        self.as_any().damage(None);
        self
    }

    /// Has the part `area`, in the view's coordinates, displayed again.
    pub fn invalidate_area(self, area: Rect) -> Self {
        let on_display = self.display_transformation().apply(area).normalized();
        self.invalidate_display_area(on_display)
    }

    /// Has the part `area`, in display coordinates, displayed again.
    pub fn invalidate_display_area(self, area: Rect) -> Self {
        self.as_any().damage(Some(area));
        self
    }

    /// Returns whether some of the view is waiting to be displayed.
    ///
    /// A view that takes trouble to find just what changed can then invalidate all of itself, and
    /// so take that trouble only once a frame.
    pub fn is_damaged(self) -> bool {
        let Some(id) = self.surface() else {
            return false;
        };
        let shown = self.shown_box();
        let is_touched = |surface: &mut Surface| {
            surface
                .damage
                .touches(PixelRect::nearest(shown, surface.scale))
        };
        self.ui.with_surface(id, is_touched) == Some(true)
    }
}

impl ViewRef<'_> {
    /// Damages what shows of `part`, or of the whole view.
    fn damage(self, part: Option<Rect>) {
        let Some(surface) = self.surface() else {
            return;
        };
        let shown = self.shown_box();
        let area = part.map_or(shown, |part| part.intersection(shown));
        if !area.is_empty() {
            self.ui.damage_pixels(surface, area);
            ViewHooks::damaged(self.ui, surface, area);
            self.ui.notify(Observation::Changed);
        }
    }
}

impl Ui {
    /// Adds `area`, in display coordinates, to the damage of a surface.
    pub(crate) fn damage_pixels(&self, id: SurfaceId, area: Rect) {
        self.with_surface(id, |surface| {
            let pixels = PixelRect::covering(area, surface.scale);
            surface.damage.add(pixels.intersection(surface.bounds));
        });
    }

    /// Damages every pixel of a surface.
    pub(crate) fn damage_all_pixels(&self, id: SurfaceId) {
        self.with_surface(id, |surface| surface.damage.add(surface.bounds));
    }
}
