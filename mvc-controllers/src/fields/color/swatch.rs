//! Drawing a sample of a colour.

use mvc_core::{Canvas, Color, Path, Rect};
use mvc_views::Kit;
use mvc_views::kit::Radius;

const CHECK_SIZE: f64 = 4.0;
const CHECK_COLOR: Color = Color::hex(0xcccccc);
/// The opacity of the line that sets a swatch off from a background of its own colour.
const EDGE_TINT: u8 = 48;

/// Draws `color` in `area`, on a canvas that is in display coordinates.
pub(super) fn display_swatch(kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect, color: Color) {
    let radius = kit.radius(Radius::SMALL);
    let shape = Path::rounded_rect(area, radius);
    if color.alpha < u8::MAX {
        display_checks(&mut canvas.clipped_to(&shape), area);
    }
    canvas.fill_path(&shape, color);
    display_edge(kit, canvas, area, radius);
}

/// Draws a faint line just inside `area`, or a solid one in a look that has no tints.
pub(super) fn display_edge(kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect, radius: f64) {
    let text = kit.theme().text;
    let tint = kit.tint(text, EDGE_TINT);
    let color = if tint.alpha == 0 { text } else { tint };
    let line = Path::rounded_rect(area.inset(0.5), (radius - 0.5).max(0.0));
    canvas.stroke_path(&line, 1, color);
}

/// Draws the pattern that shows through a colour which is not opaque.
pub(super) fn display_checks(canvas: &mut Canvas<'_>, area: Rect) {
    canvas.fill_rect(area, Color::WHITE);
    let rows = (area.height() / CHECK_SIZE).ceil() as u32;
    let columns = (area.width() / CHECK_SIZE).ceil() as u32;
    for row in 0..rows {
        for column in (row % 2..columns).step_by(2) {
            let left = area.left + f64::from(column) * CHECK_SIZE;
            let top = area.top + f64::from(row) * CHECK_SIZE;
            let check = Rect::from_extent((left, top), (CHECK_SIZE, CHECK_SIZE));
            canvas.fill_rect(check, CHECK_COLOR);
        }
    }
}
