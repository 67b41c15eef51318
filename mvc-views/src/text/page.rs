//! Exactly what a text view shows. Displaying draws a page, and damage is the difference between
//! two pages, so the two cannot disagree.

use std::ops::Range;

use mvc_core::{Canvas, Path, Point, Rect, ShapedLine, ViewRef};

use super::Selection;
use super::layout::{Depth, Layout};
use crate::theme::is_focused;
use crate::{ScrollBar, Theme};

const CARET_WIDTH: f64 = 2.0;
const UNSAVED_MARK: f64 = 11.0;

pub(super) struct Page {
    area: Rect,
    /// The height in the text at which it starts.
    pub top: Depth,
    lines: Vec<PageLine>,
    pub scroll_bar: Option<ScrollBar>,
    pub unsaved: bool,
}

#[derive(PartialEq)]
struct PageLine {
    shaped: ShapedLine,
    top: f64,
    /// Relative to the line. It goes past the end if the line break is selected.
    selected: Option<Range<usize>>,
    caret: Option<usize>,
}

impl Page {
    pub(super) fn new(layout: &Layout<'_>, top: Depth, selection: Selection, shows_caret: bool) -> Self {
        let (area, selected) = (layout.area, selection.range());
        let (mut lines, mut y) = (Vec::new(), area.top - top.pixels.round());
        for line in top.line..layout.text.line_count() {
            if y >= area.bottom {
                break;
            }
            let (shaped, bytes) = (layout.shape(line), layout.text.line_range(line));
            let within = |offset: usize| offset.clamp(bytes.start, bytes.end + 1) - bytes.start;
            let selected = Some(within(selected.start)..within(selected.end)).filter(|part| !part.is_empty());
            let has_caret = shows_caret && selection.is_empty() && (bytes.start..=bytes.end).contains(&selection.caret);
            let height = shaped.height();
            lines.push(PageLine { shaped, top: y, selected, caret: has_caret.then(|| within(selection.caret)) });
            y += height;
        }
        Self { area, top, lines, scroll_bar: None, unsaved: false }
    }

    /// Marks as damaged whatever differs from `before`.
    pub(super) fn invalidate_changes(&self, before: &Self, view: ViewRef<'_>) {
        for index in 0..self.lines.len().max(before.lines.len()) {
            let versions = [self.lines.get(index), before.lines.get(index)];
            if versions[0] != versions[1] {
                versions.into_iter().flatten().for_each(|line| _ = view.invalidate_display_area(self.band(line)));
            }
        }
        if self.scroll_bar != before.scroll_bar {
            self.scroll_bar.or(before.scroll_bar).map(|bar| view.invalidate_display_area(bar.track()));
        }
        if self.unsaved != before.unsaved {
            view.invalidate_display_area(unsaved_mark(view));
        }
    }

    pub(super) fn display(&self, view: ViewRef<'_>, theme: &Theme, canvas: &mut Canvas<'_>) {
        let shown = canvas.visible_area();
        for line in self.lines.iter().filter(|line| !self.band(line).intersection(shown).is_empty()) {
            self.display_line(line, view, theme, &mut canvas.clipped(self.band(line)));
        }
        if let Some(bar) = self.scroll_bar {
            bar.display(theme, canvas);
        }
        if self.unsaved {
            let Rect { left, top, right, bottom } = unsaved_mark(view);
            let corner = Path::through([(left, top), (right, top), (right, bottom)]).close();
            canvas.fill_path(&corner, theme.unsaved);
        }
    }

    /// All that a line may draw on: a little wider than the text, for the caret.
    fn band(&self, line: &PageLine) -> Rect {
        let rows = Rect { top: line.top, bottom: line.top + line.shaped.height(), ..self.area }.intersection(self.area);
        Rect { left: rows.left - CARET_WIDTH, right: rows.right + CARET_WIDTH, ..rows }
    }

    fn display_line(&self, line: &PageLine, view: ViewRef<'_>, theme: &Theme, canvas: &mut Canvas<'_>) {
        let (shaped, origin) = (&line.shaped, Point::new(self.area.left, line.top));
        let height = shaped.font().line_height();
        if let Some(selected) = line.selected.clone() {
            let length = shaped.text().len();
            let line_break = (selected.end > length).then(|| Rect::from_extent(shaped.point_of(length), (6.0, height)));
            let color = if is_focused(view) { theme.selection } else { theme.quiet_selection };
            for area in shaped.areas_of(selected).into_iter().chain(line_break) {
                canvas.fill_rect(area.translated(origin), color);
            }
        }
        canvas.shaped_line(shaped, origin, theme.text);
        if let Some(caret) = line.caret {
            let at = origin + shaped.point_of(caret);
            let left = at.x.min(self.area.right).round() - CARET_WIDTH / 2.0;
            canvas.fill_rect(Rect::from_extent((left, at.y), (CARET_WIDTH, height)), theme.accent);
        }
    }
}

fn unsaved_mark(view: ViewRef<'_>) -> Rect {
    let inside = view.inset_display_box();
    Rect { left: inside.right - UNSAVED_MARK, bottom: inside.top + UNSAVED_MARK, ..inside }
}
