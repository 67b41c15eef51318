//! What shows where a dragged payload would land.

use mvc_core::{Canvas, DropMark, Path, Point, Rect, ViewRef};

use super::{Kit, Radius};

const LINE_WIDTH: f64 = 2.0;
/// Of the dot at the start of an insertion line.
const DOT_RADIUS: f64 = 3.0;
const HIGHLIGHT_TINT: u8 = 30;

/// The marks of a [`DropTarget`](mvc_core::DropTarget).
impl Kit<'_> {
    /// Returns the mark of a view or a row that would take a drop: a ring around `area`.
    pub fn drop_highlight(area: Rect) -> DropMark {
        DropMark::new(area, paint_highlight)
    }

    /// Returns the mark of a gap that a drop would go into: a line that runs right or down from
    /// `start` to `end`.
    pub fn insertion_line(start: Point, end: Point) -> DropMark {
        let area = Rect::from_corners(start.rounded(), end.rounded()).expanded(DOT_RADIUS);
        DropMark::new(area, paint_line)
    }
}

fn paint_highlight(view: ViewRef<'_>, canvas: &mut Canvas<'_>, area: Rect) {
    let kit = Kit::of(view);
    let accent = kit.theme().accent;
    let ring = Path::rounded_rect(area.inset(LINE_WIDTH / 2.0), kit.radius(Radius::CONTROL));
    canvas.fill_path(&ring, kit.tint(accent, HIGHLIGHT_TINT));
    canvas.stroke_path(&ring, LINE_WIDTH, accent);
}

fn paint_line(view: ViewRef<'_>, canvas: &mut Canvas<'_>, area: Rect) {
    let kit = Kit::of(view);
    let theme = kit.theme();
    let line = area.inset(DOT_RADIUS - LINE_WIDTH / 2.0);
    // The pale edge keeps the line in sight beside a selected row, which may be as dark.
    canvas.fill_rect(line.expanded(1), theme.pane);
    canvas.fill_rect(line, theme.accent);

    let dot = Rect::from_extent(area.origin(), (2.0 * DOT_RADIUS, 2.0 * DOT_RADIUS));
    canvas.fill_path(
        &Path::rounded_rect(dot, kit.radius(DOT_RADIUS)),
        theme.accent,
    );
}
