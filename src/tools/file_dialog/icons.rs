//! Draws an entry's name, after a small picture of a folder or a sheet.

use mvc_core::{Alignment, Canvas, Path, Point};
use mvc_views::DrawnCell;

use super::entries::Entry;

/// The room that a picture takes, with the gap after it.
const ICON_ROOM: f64 = 22.0;
/// The corners of each picture, from the middle of its left edge.
const FOLDER: [(f64, f64); 6] = [
    (0.0, -6.0),
    (6.0, -6.0),
    (8.0, -4.0),
    (15.0, -4.0),
    (15.0, 6.0),
    (0.0, 6.0),
];
const SHEET: [(f64, f64); 5] = [
    (2.5, -6.5),
    (8.5, -6.5),
    (12.5, -2.5),
    (12.5, 6.5),
    (2.5, 6.5),
];

pub(super) fn draw_name(entry: &Entry, canvas: &mut Canvas<'_>, cell: DrawnCell<'_>) {
    let theme = cell.kit.theme();
    let origin = Point::new(cell.text_area.left, cell.area.center().y).rounded();
    let outline = |corners: &[(f64, f64)]| {
        Path::through(corners.iter().map(|&corner| origin + Point::from(corner))).close()
    };
    let ink = |own| {
        if cell.is_selected {
            cell.text_color
        } else {
            own
        }
    };

    if entry.is_folder {
        canvas.fill_path(&outline(&FOLDER), ink(theme.accent));
    } else {
        canvas.stroke_path(&outline(&SHEET), 1, ink(theme.quiet_text));
    }
    let room = cell.text_area.inset((ICON_ROOM, 0, 0, 0));
    cell.kit
        .label(canvas, &entry.label, room, Alignment::Left, cell.text_color);
}
