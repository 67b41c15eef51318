//! Exactly what a text view shows. Displaying draws a page, and damage is the difference between
//! two pages, so the two cannot disagree.

use std::ops::Range;

use mvc_core::{Canvas, Path, Point, Rect, ShapedLine, ViewRef};

use super::layout::{Depth, Layout};
use crate::theme::is_focused;
use crate::{ScrollBar, Theme};

const CARET_REACH: f64 = 3.0;
const UNSAVED_MARK: f64 = 11.0;

pub(super) struct Page {
    area: Rect,
    /// The height in the text at which it starts.
    pub top: Depth,
    pub shift: Option<f64>,
    lines: Vec<PageLine>,
    pub scroll_bar: Option<ScrollBar>,
    pub unsaved: bool,
}

#[derive(PartialEq)]
struct PageLine {
    shaped: ShapedLine,
    left: f64,
    top: f64,
    /// Relative to the line. It goes past the end if the line break is selected.
    selected: Option<Range<usize>>,
    caret: Option<usize>,
}

impl Page {
    pub(super) fn new(layout: &Layout<'_>, top: Depth, shows_caret: bool) -> Self {
        let (area, selection, selected) = (layout.area, layout.selection, layout.selection.range());
        let (mut lines, mut y) = (Vec::new(), area.top - top.pixels.round());
        for line in top.line..layout.text.piece_count() {
            if y >= area.bottom {
                break;
            }
            let (shaped, piece) = (layout.shape(line), layout.text.piece(line));
            let bytes = piece.bytes.start..piece.bytes.end + usize::from(!piece.is_cut);
            let within = |offset: usize| offset.clamp(bytes.start, bytes.end) - bytes.start;
            let selected = Some(within(selected.start)..within(selected.end)).filter(|part| !part.is_empty());
            let has_caret = shows_caret && selection.is_empty() && bytes.contains(&selection.caret);
            let height = shaped.height();
            lines.push(PageLine {
                shaped,
                left: layout.left(),
                top: y,
                selected,
                caret: has_caret.then(|| within(selection.caret)),
            });
            y += height;
        }
        Self { area, top, shift: layout.shift, lines, scroll_bar: None, unsaved: false }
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
        Rect { left: rows.left - CARET_REACH, right: rows.right + CARET_REACH, ..rows }
    }

    fn display_line(&self, line: &PageLine, view: ViewRef<'_>, theme: &Theme, canvas: &mut Canvas<'_>) {
        let origin = Point::new(line.left, line.top);
        let selected = line.selected_areas().map(|area| area.translated(origin));
        if theme.is_classic() {
            canvas.shaped_line(&line.shaped, origin, theme.text);
            selected
                .filter(|_| view.is_emphasized())
                .for_each(|area| display_inverted(line, origin, area, theme, canvas));
        } else {
            let color = if is_focused(view) { theme.selection } else { theme.quiet_selection };
            selected.for_each(|area| canvas.fill_rect(area, color));
            canvas.shaped_line(&line.shaped, origin, theme.text);
        }
        if let Some(caret) = line.caret {
            let caret = line.shaped.caret_at(caret).translated(origin);
            display_caret(caret.left.min(self.area.right).round(), caret, theme, canvas);
        }
    }
}

impl PageLine {
    fn selected_areas(&self) -> impl Iterator<Item = Rect> {
        self.selected.iter().flat_map(|selected| {
            let length = self.shaped.text().len();
            let line_break = (selected.end > length).then(|| self.shaped.caret_at(length).expanded((0, 0, 6, 0)));
            self.shaped.areas_of(selected.clone()).into_iter().chain(line_break)
        })
    }
}

/// Colours in runs are dropped, or they would be black on black.
fn display_inverted(line: &PageLine, origin: Point, area: Rect, theme: &Theme, canvas: &mut Canvas<'_>) {
    let mut canvas = canvas.clipped(area);
    canvas.fill(theme.selection);
    canvas.shaped_line_in_one_color(&line.shaped, origin, theme.on_accent);
}

/// A bar, or in the classic look a wedge under the letters.
fn display_caret(x: f64, row: Rect, theme: &Theme, canvas: &mut Canvas<'_>) {
    if !theme.is_classic() {
        return canvas.fill_rect(Rect { left: x - 1.0, right: x + 1.0, ..row }, theme.accent);
    }
    for (reach, rise) in [(1.0, 6.0), (2.0, 4.0), (CARET_REACH, 2.0)] {
        canvas
            .fill_rect(Rect::new(x - reach, row.bottom - rise, x + reach - 1.0, row.bottom - rise + 2.0), theme.accent);
    }
}

fn unsaved_mark(view: ViewRef<'_>) -> Rect {
    let inside = view.inset_display_box();
    Rect { left: inside.right - UNSAVED_MARK, bottom: inside.top + UNSAVED_MARK, ..inside }
}
