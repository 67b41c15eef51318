//! The colours that are worked out from a theme's own, so that they suit a theme that was changed.

use mvc_core::{Color, Look};

use super::Theme;

/// How far an outline is from quiet text towards the colour of a pane.
const OUTLINE_FADE: f64 = 0.27;
/// The least contrast that WCAG AA allows for text.
const TEXT_CONTRAST: f64 = 4.5;
/// In how many steps the accent is moved towards the colour of text.
const STEPS: u8 = 10;

/// Colours that follow from the others.
impl Theme {
    /// Returns whether its text is lighter than what that lies on.
    pub fn is_dark(&self) -> bool {
        self.text.green > self.pane.green
    }

    /// Returns the colour of a line that must be seen, such as the edge of a check box. A
    /// [`border`](Self::border) only divides, and is fainter.
    pub fn outline(&self) -> Color {
        if self.is_high_contrast || self.look == Look::Classic {
            self.border
        } else {
            self.quiet_text.mixed_with(self.pane, OUTLINE_FADE)
        }
    }

    /// Returns the accent for text, such as a link. It is as much lighter or darker as it must be
    /// to be read on any surface.
    pub fn accent_text(&self) -> Color {
        let surfaces = [
            self.background,
            self.pane,
            self.raised,
            self.quiet_selection,
        ];
        let is_legible = |color: &Color| {
            let stands_out = |&surface: &Color| color.contrast_with(surface) >= TEXT_CONTRAST;
            surfaces.iter().all(stands_out)
        };
        (0..STEPS)
            .map(|step| f64::from(step) / f64::from(STEPS))
            .map(|fraction| self.accent.mixed_with(self.text, fraction))
            .find(is_legible)
            .unwrap_or(self.text)
    }
}
