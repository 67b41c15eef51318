//! Exactly what a text view shows. Displaying draws a page, and damage is the difference between
//! two pages, so the two cannot disagree.

use std::ops::Range;

use mvc_core::{Canvas, Path, Point, Rect, ShapedLine, ViewRef};

use super::layout::{Layout, VerticalPosition};
use crate::{Kit, ScrollBar};

/// The side of the triangle in the corner of a pane that has unsaved edits.
const UNSAVED_MARK_SIZE: f64 = 11.0;
/// How wide a selected line break shows.
const LINE_BREAK_WIDTH: f64 = 6.0;

/// The lines that show, and what is drawn over them.
#[derive(PartialEq)]
pub(super) struct Page {
    area: Rect,
    /// Where in the text it starts.
    pub top: VerticalPosition,
    /// Only for a field: how far it is scrolled sideways.
    pub shift: Option<f64>,
    lines: Vec<PageLine>,
    pub scroll_bar: Option<ScrollBar>,
    pub has_unsaved_mark: bool,
    /// Where the caret is if its line shows, whether or not it is lit.
    pub caret_area: Option<Rect>,
}

/// One line of a page. Its offsets count from its own start.
#[derive(PartialEq)]
struct PageLine {
    shaped: ShapedLine,
    /// In display coordinates.
    origin: Point,
    /// It goes past the end if the line break is selected.
    selected: Option<Range<usize>>,
    /// Only if it is lit.
    caret: Option<usize>,
}

impl Page {
    /// Returns the page that shows `layout` from `top`, with no scroll bar or mark.
    pub(super) fn new(layout: &Layout<'_>, top: VerticalPosition, shows_caret: bool) -> Self {
        let selection = layout.selection;
        let mut lines = Vec::new();
        let mut caret_area = None;
        let mut origin = Point::new(layout.left(), layout.area.top - top.pixels.round());

        for line in top.line..layout.text.piece_count() {
            if origin.y >= layout.area.bottom {
                break;
            }
            let shaped = layout.shape(line);
            let piece = layout.text.piece(line);
            let mut bytes = piece.bytes;
            if !piece.is_cut {
                // One more byte stands for the line break.
                bytes.end += 1;
            }
            let within = selection.map(|end| end.clamp(bytes.start, bytes.end) - bytes.start);

            let holds_caret = bytes.contains(&selection.caret);
            if holds_caret {
                let caret = shaped.caret_at(within.caret).translated(origin);
                caret_area = Some(caret.expanded((0, 0, 1, 0)));
            }
            let is_caret_lit = holds_caret && shows_caret && selection.is_empty();

            let height = shaped.height();
            lines.push(PageLine {
                shaped,
                origin,
                selected: (!within.is_empty()).then_some(within.range()),
                caret: is_caret_lit.then_some(within.caret),
            });
            origin.y += height;
        }

        Self {
            area: layout.area,
            top,
            shift: layout.shift,
            lines,
            scroll_bar: None,
            has_unsaved_mark: false,
            caret_area,
        }
    }

    /// Returns all that `line` may draw on. The caret can be a little outside the text's area.
    fn band(&self, line: &PageLine) -> Rect {
        let margins = (Kit::CARET_REACH, 0.0, Kit::CARET_REACH, 0.0);
        let room = self.area.expanded(margins);
        let mut band = line.shaped.reach().translated(line.origin);

        // A wrapped line takes the whole width. The blanks at which a row wraps are not part of its
        // reach, and can be selected.
        let is_wrapped = band.height() > line.shaped.font().line_height();
        if is_wrapped {
            band.left = room.left;
            band.right = room.right;
        }
        band.intersection(room)
    }
}

/// Damage.
impl Page {
    /// Marks as damaged whatever differs from `before`.
    pub(super) fn invalidate_changes(&self, before: &Self, view: ViewRef<'_>) {
        // Neighbouring lines that have changed make one rectangle.
        let mut stretch: Option<Rect> = None;
        for index in 0..self.lines.len().max(before.lines.len()) {
            if let Some(change) = self.change_in_line(before, index, view) {
                stretch = Some(stretch.map_or(change, |above| above.union(change)));
            } else if let Some(area) = stretch.take() {
                view.invalidate_display_area(area);
            }
        }
        if let Some(area) = stretch {
            view.invalidate_display_area(area);
        }

        if self.scroll_bar != before.scroll_bar
            && let Some(bar) = self.scroll_bar.or(before.scroll_bar)
        {
            view.invalidate_display_area(bar.track());
        }
        if self.has_unsaved_mark != before.has_unsaved_mark {
            view.invalidate_display_area(unsaved_mark(view));
        }
    }

    /// Returns the area in which the line at `index` differs from that of `before`, if it does.
    fn change_in_line(&self, before: &Self, index: usize, view: ViewRef<'_>) -> Option<Rect> {
        let new = self.lines.get(index);
        let old = before.lines.get(index);
        if new == old {
            return None;
        }
        // A field is repainted whole, since its placeholder is no part of its page.
        if self.shift.is_some() {
            return Some(view.display_box());
        }

        if let (Some(new), Some(old)) = (new, old) {
            let mut change = self.band(new).union(before.band(old));
            change.left = change.left.max(new.alike_up_to(old));
            Some(change)
        } else {
            new.or(old).map(|line| self.band(line))
        }
    }
}

/// Displaying.
impl Page {
    /// Draws the page. `canvas` is in display coordinates.
    pub(super) fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let visible = canvas.visible_area();
        for line in &self.lines {
            let band = self.band(line);
            if !band.intersection(visible).is_empty() {
                self.display_line(line, &kit, &mut canvas.clipped(band));
            }
        }

        if let Some(bar) = self.scroll_bar {
            kit.scroll_bar(canvas, bar);
        }
        if self.has_unsaved_mark {
            let mark = unsaved_mark(view);
            let corners = [
                (mark.left, mark.top),
                (mark.right, mark.top),
                (mark.right, mark.bottom),
            ];
            canvas.fill_path(&Path::through(corners).close(), kit.theme().unsaved);
        }
    }

    fn display_line(&self, line: &PageLine, kit: &Kit<'_>, canvas: &mut Canvas<'_>) {
        // A selection that keeps the text's colours goes under it.
        let style = kit.text_selection();
        if let Some(style) = style
            && style.text.is_none()
        {
            for area in line.selected_areas() {
                canvas.fill_rect(area, style.background);
            }
        }
        canvas.shaped_line(&line.shaped, line.origin, kit.theme().text);

        // One that has a colour of its own for the text goes over it.
        if let Some(style) = style
            && let Some(color) = style.text
        {
            for area in line.selected_areas() {
                let mut canvas = canvas.clipped(area);
                canvas.fill(style.background);
                canvas.shaped_line_in_one_color(&line.shaped, line.origin, color);
            }
        }

        if let Some(caret) = line.caret {
            let caret = line.shaped.caret_at(caret).translated(line.origin);
            kit.caret(canvas, caret.left.min(self.area.right).round(), caret);
        }
    }
}

impl PageLine {
    /// Returns the x left of which the two lines look the same, as most of one does after a key.
    fn alike_up_to(&self, other: &Self) -> f64 {
        if self.origin != other.origin || self.selected.is_some() || other.selected.is_some() {
            return f64::MIN;
        }
        let mut alike = self.shaped.alike_up_to(&other.shaped);
        for line in [self, other] {
            if let Some(caret) = line.caret {
                alike = alike.min(line.shaped.caret_at(caret).left);
            }
        }
        // A caret reaches to the left of its place, which is rounded to a pixel.
        self.origin.x + alike - Kit::CARET_REACH - 1.0
    }

    /// Returns the rectangles that the selection covers, in display coordinates.
    fn selected_areas(&self) -> Vec<Rect> {
        let Some(selected) = &self.selected else {
            return Vec::new();
        };
        let mut areas = self.shaped.areas_of(selected.clone());
        let length = self.shaped.text().len();
        if selected.end > length {
            let end = self.shaped.caret_at(length);
            areas.push(end.expanded((0.0, 0.0, LINE_BREAK_WIDTH, 0.0)));
        }
        for area in &mut areas {
            *area = area.translated(self.origin);
        }
        areas
    }
}

/// Returns the square that holds the mark of unsaved edits.
fn unsaved_mark(view: ViewRef<'_>) -> Rect {
    let inside = view.inset_display_box();
    Rect {
        left: inside.right - UNSAVED_MARK_SIZE,
        bottom: inside.top + UNSAVED_MARK_SIZE,
        ..inside
    }
}
