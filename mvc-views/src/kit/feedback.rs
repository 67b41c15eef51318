//! Showing where the pointer is, and which view has the keyboard.

use mvc_core::{Canvas, Path, Rect};

use super::{ButtonState, Kit, Radius};
use crate::ScrollBar;

/// The keyboard.
impl Kit<'_> {
    /// Returns whether a key typed now would go to the view: it has the keyboard, and its window is
    /// the active one.
    pub fn is_focused(&self) -> bool {
        self.view.is_emphasized() && self.view.has_keyboard()
    }

    /// Returns whether the view should show that it is [focused](Self::is_focused). After a click
    /// it should not, until a key is pressed, since the user knows what they clicked.
    pub fn shows_focus(&self) -> bool {
        self.is_focused()
            && (self.is_for_text
                || self.metrics().always_shows_focus
                || self.view.is_keyboard_in_use())
    }

    /// Returns the kit for a view that is typed into. That [shows its focus](Self::shows_focus)
    /// even after a click.
    #[must_use]
    pub fn for_text_input(self) -> Self {
        Self {
            is_for_text: true,
            ..self
        }
    }

    /// Draws a ring just inside `area` if the view [shows its focus](Self::shows_focus). It is for
    /// a control that has no plate to show that with.
    pub fn focus_ring(&self, canvas: &mut Canvas<'_>, area: Rect) {
        if self.shows_focus() {
            let mut canvas = canvas.in_display_coordinates();
            self.painter().focus_ring(&self.theme, &mut canvas, area);
        }
    }

    /// Draws a thin border just inside `area` if the view shows its focus. It is for a view whose
    /// content leaves no room for a ring.
    pub(crate) fn border_if_focused(&self, canvas: &mut Canvas<'_>, area: Rect) {
        if self.shows_focus() {
            let mut canvas = canvas.in_display_coordinates();
            canvas.border(area, 1, self.theme().accent);
        }
    }
}

/// The pointer. A view says what its parts are with
/// [`track_hover`](mvc_core::ViewRef::track_hover).
impl Kit<'_> {
    /// Returns whether the part of the view that fills `area` is hovered, and whether it is
    /// pressed.
    pub fn state_of(&self, area: Rect) -> ButtonState {
        let hover = self.view.hover().filter(|hover| hover.area == area);
        ButtonState::default()
            .hovered(hover.is_some())
            .pressed(hover.is_some_and(|hover| hover.is_pressed))
    }

    /// Shades `area` if `state` is hovered, and more deeply if it is pressed. It is for a part that
    /// has no plate, such as a tab.
    pub fn wash(&self, canvas: &mut Canvas<'_>, area: Rect, state: ButtonState) {
        if state.is_hovered || state.is_pressed {
            let shape = Path::rounded_rect(area, self.radius(Radius::SMALL));
            let color = self.painter().wash(&self.theme, state);
            canvas.in_display_coordinates().fill_path(&shape, color);
        }
    }

    /// Draws `bar` as [`ScrollBar::display`] does, and bolder while all its track is hovered.
    pub fn scroll_bar(&self, canvas: &mut Canvas<'_>, bar: ScrollBar) {
        if bar.is_shown_in(&self.theme) {
            self.scroll_marker(canvas, bar);
        }
    }

    /// The same in any look, as [`ScrollBar::display_marker`] does.
    pub fn scroll_marker(&self, canvas: &mut Canvas<'_>, bar: ScrollBar) {
        let hovered = self.view.hover().map(|hover| hover.area);
        let around_track = hovered.filter(|area| area.intersection(bar.track()) == bar.track());
        let state = around_track.map(|area| self.state_of(area));
        bar.display_marker_in_state(&self.theme, canvas, state.unwrap_or_default());
    }
}
