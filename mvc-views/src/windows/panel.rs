//! The raised sheet that menus and prompts lie on.

use mvc_core::{Canvas, Color, Path, Rect};

use crate::Theme;

/// Room around a panel for its shadow, which must lie inside the view's box to be repaired.
pub(crate) const SHADOW: f64 = 6.0;
pub(crate) const RADIUS: f64 = 8.0;

pub(crate) fn display_panel(theme: &Theme, panel: Rect, canvas: &mut Canvas<'_>) {
    if theme.is_classic() {
        canvas.fill_rect(panel.expanded((0, 0, 2, 2)), theme.border);
        return canvas.fill_rect(panel.inset(1), theme.raised);
    }
    for spread in [1.0, 2.5, 4.0] {
        let shadow = Path::rounded_rect(panel.translated((0, 2)).expanded(spread), RADIUS + spread);
        canvas.fill_path(&shadow, Color::BLACK.with_alpha(10));
    }
    canvas.fill_path(&Path::rounded_rect(panel, RADIUS), theme.border);
    canvas.fill_path(
        &Path::rounded_rect(panel.inset(1), RADIUS - 1.0),
        theme.raised,
    );
}

/// For one that sticks out of its window, into a bare window that has no clear corners.
pub(crate) fn display_square_panel(theme: &Theme, panel: Rect, canvas: &mut Canvas<'_>) {
    canvas.fill_rect(panel, theme.raised);
    canvas.border(panel, 1, theme.border);
}
