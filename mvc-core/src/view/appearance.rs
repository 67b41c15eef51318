//! Colours, emphasis, damage and display.

use std::time::Duration;

use mvc_graphics::host::Repaint;
use mvc_graphics::{Canvas, Color, Rect};

use super::{Colors, ViewRef};
use crate::trace::Actor;

const FLASH_TIME: Duration = Duration::from_millis(120);
/// A grey that shows on both light and dark views.
const FLASH_TINT: Color = Color::hex(0x808080).with_alpha(70);
const DISABLED_OPACITY: u8 = 120;

/// Appearance.
impl<V> ViewRef<'_, V> {
    /// Sets the colour of the border.
    pub fn set_border_color(self, color: Color) -> Self {
        self.node(|node| node.colors.border = Some(color));
        self.invalidate()
    }

    /// Sets the colour that fills the view before it draws.
    pub fn set_inside_color(self, color: Color) -> Self {
        self.node(|node| node.colors.inside = Some(color));
        self.invalidate()
    }

    /// Whether the view is in the active window. Selections look quieter where it is not.
    pub fn is_emphasized(self) -> bool {
        self.node(|node| node.emphasized).unwrap_or(false)
    }

    /// Emphasises or de-emphasises this view and all under it.
    pub fn set_emphasis(self, emphasized: bool) -> Self {
        let set = |view: ViewRef<'_>| {
            view.node(|node| std::mem::replace(&mut node.emphasized, emphasized))
        };
        let changed = self
            .with_all_sub_views()
            .filter_map(set)
            .filter(|&was| was != emphasized)
            .count();
        if changed == 0 {
            return self;
        }
        if let Some(holder) = self.keyboard_holder() {
            holder.tell_about_keyboard();
        }
        self.invalidate()
    }

    /// Tints the view for a moment, to show that it refuses something.
    pub fn flash(self) -> Self {
        self.node(|node| node.flashes += 1);
        let id = self.id().as_any();
        let end = self.ui.now() + FLASH_TIME;
        self.fork(async move |ui| {
            ui.delay_until(end).await;
            ui.view(id).invalidate().node(|node| node.flashes -= 1);
        });
        self.invalidate()
    }

    pub(crate) fn colors_over(self, defaults: Colors) -> Colors {
        let own = self.node(|node| node.colors).unwrap_or_default();
        Colors {
            border: own.border.or(defaults.border),
            inside: own.inside.or(defaults.inside),
        }
    }
}

/// Damage. Nothing is drawn at once: one pass repaints all damage when the input queue is dry.
impl<V> ViewRef<'_, V> {
    /// Has the whole view displayed again.
    pub fn invalidate(self) -> Self {
        self.as_any().damage(None);
        self
    }

    /// Has the part `area`, in the view's coordinates, displayed again.
    pub fn invalidate_area(self, area: Rect) -> Self {
        self.invalidate_display_area(self.display_transformation().apply(area).normalized())
    }

    /// Has the part `area`, in display coordinates, displayed again.
    pub fn invalidate_display_area(self, area: Rect) -> Self {
        self.as_any().damage(Some(area));
        self
    }

    /// Whether some of the view is waiting to be displayed. A view that takes trouble to find just
    /// what changed can then invalidate all of itself, and so take that trouble only once a frame.
    #[doc(hidden)]
    pub fn is_damaged(self) -> bool {
        self.surface()
            .is_some_and(|surface| self.ui.has_damage_in(surface, self.shown_box()))
    }
}

impl ViewRef<'_> {
    fn damage(self, part: Option<Rect>) {
        if let Some(surface) = self.surface() {
            let shown = self.shown_box();
            self.ui
                .damage(surface, part.map_or(shown, |part| part.intersection(shown)));
        }
    }

    /// Displays the view and all under it, as far as `canvas` reaches.
    pub(crate) fn display_on(self, canvas: &mut Canvas<'_>) {
        let geometry = self.geometry();
        let mut canvas = canvas.in_display_coordinates();
        let mut canvas = canvas.clipped(geometry.shown_box);
        if canvas.is_clipped_away() {
            return;
        }
        let Some((object, name)) = self.object() else {
            return;
        };
        let mut canvas = canvas.with_transformation(geometry.to_display);
        let _acting = self
            .ui
            .sending("display", || (Actor::view(self), String::new()));
        let display = |canvas: &mut Canvas<'_>| {
            let shown = canvas.repainted_area();
            let display = || {
                _ = self
                    .ui
                    .contain("Displaying", name, || object.borrow().display(self, canvas))
            };
            self.ui.noting_reads_of(self, shown, display);
        };
        if self.node(|node| node.is_disabled) == Some(true) {
            canvas.faded(DISABLED_OPACITY, display)
        } else {
            display(&mut canvas)
        }
        if self.node(|node| node.flashes > 0) == Some(true) {
            canvas.fill(FLASH_TINT);
        }
    }
}
