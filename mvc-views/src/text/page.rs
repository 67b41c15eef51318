//! Exactly what a text view shows. Displaying draws a page, and damage is the difference between
//! two pages, so the two cannot disagree.

use std::ops::Range;

use mvc_core::{Canvas, Path, Point, Rect, ShapedLine, ViewRef};

use super::layout::{Depth, Layout};
use crate::{Kit, ScrollBar, Theme};

const CARET_REACH: f64 = Kit::CARET_REACH;
const UNSAVED_MARK: f64 = 11.0;

/// What a page depends on outside its view: the inside, having the keyboard, emphasis and the
/// theme.
pub(super) type Setting = (Rect, bool, bool, Theme);

#[derive(PartialEq)]
pub(super) struct Page {
    area: Rect,
    /// The height in the text at which it starts.
    pub top: Depth,
    pub shift: Option<f64>,
    lines: Vec<PageLine>,
    pub scroll_bar: Option<ScrollBar>,
    pub unsaved: bool,
    /// If its line shows, whether or not it is lit.
    pub caret_area: Option<Rect>,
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
        let mut caret_area = None;
        for line in top.line..layout.text.piece_count() {
            if y >= area.bottom {
                break;
            }
            let (shaped, piece) = (layout.shape(line), layout.text.piece(line));
            let bytes = piece.bytes.start..piece.bytes.end + usize::from(!piece.is_cut);
            let within = |offset: usize| offset.clamp(bytes.start, bytes.end) - bytes.start;
            let selected =
                Some(within(selected.start)..within(selected.end)).filter(|part| !part.is_empty());
            let has_caret = shows_caret && selection.is_empty() && bytes.contains(&selection.caret);
            if bytes.contains(&selection.caret) {
                let caret = shaped
                    .caret_at(within(selection.caret))
                    .translated((layout.left(), y));
                caret_area = Some(caret.expanded((0, 0, 1, 0)));
            }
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
        Self {
            area,
            top,
            shift: layout.shift,
            lines,
            scroll_bar: None,
            unsaved: false,
            caret_area,
        }
    }

    /// Marks as damaged whatever differs from `before`.
    pub(super) fn invalidate_changes(&self, before: &Self, view: ViewRef<'_>) {
        let change_at = |index| match (self.lines.get(index), before.lines.get(index)) {
            // A field's placeholder is no part of its page.
            (new, old) if self.shift.is_some() => (new != old).then(|| view.display_box()),
            (Some(new), Some(old)) => (new != old).then(|| {
                let both = self.band(new).union(before.band(old));
                Rect {
                    left: both.left.max(new.alike_up_to(old)),
                    ..both
                }
            }),
            (new, old) => new.or(old).map(|line| self.band(line)),
        };
        let changes: Vec<_> = (0..self.lines.len().max(before.lines.len()))
            .map(change_at)
            .collect();
        for neighbours in changes.split(Option::is_none) {
            neighbours
                .iter()
                .flatten()
                .copied()
                .reduce(Rect::union)
                .map(|area| view.invalidate_display_area(area));
        }
        if self.scroll_bar != before.scroll_bar {
            self.scroll_bar
                .or(before.scroll_bar)
                .map(|bar| view.invalidate_display_area(bar.track()));
        }
        if self.unsaved != before.unsaved {
            view.invalidate_display_area(unsaved_mark(view));
        }
    }

    pub(super) fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let shown = canvas.visible_area();
        for line in self
            .lines
            .iter()
            .filter(|line| !self.band(line).intersection(shown).is_empty())
        {
            self.display_line(line, &kit, &mut canvas.clipped(self.band(line)));
        }
        if let Some(bar) = self.scroll_bar {
            bar.display(theme, canvas);
        }
        if self.unsaved {
            let Rect {
                left,
                top,
                right,
                bottom,
            } = unsaved_mark(view);
            let corner = Path::through([(left, top), (right, top), (right, bottom)]).close();
            canvas.fill_path(&corner, theme.unsaved);
        }
    }

    /// All that a line may draw on. The caret can be a little outside the text's area.
    fn band(&self, line: &PageLine) -> Rect {
        let room = self.area.expanded((CARET_REACH, 0.0, CARET_REACH, 0.0));
        let reach = line.shaped.reach().translated((line.left, line.top));
        // Blanks at which a row wraps are not part of its width, and can be selected.
        let is_wrapped = reach.height() > line.shaped.font().line_height();
        if is_wrapped {
            Rect {
                left: room.left,
                right: room.right,
                ..reach
            }
        } else {
            reach
        }
        .intersection(room)
    }

    fn display_line(&self, line: &PageLine, kit: &Kit<'_>, canvas: &mut Canvas<'_>) {
        let origin = Point::new(line.left, line.top);
        let selected = || line.selected_areas().map(|area| area.translated(origin));
        let style = kit.text_selection();
        if let Some(style) = style
            && style.text.is_none()
        {
            for area in selected() {
                canvas.fill_rect(area, style.background);
            }
        }
        canvas.shaped_line(&line.shaped, origin, kit.theme().text);
        if let Some(style) = style
            && let Some(color) = style.text
        {
            for area in selected() {
                let mut canvas = canvas.clipped(area);
                canvas.fill(style.background);
                canvas.shaped_line_in_one_color(&line.shaped, origin, color);
            }
        }
        if let Some(caret) = line.caret {
            let caret = line.shaped.caret_at(caret).translated(origin);
            kit.caret(canvas, caret.left.min(self.area.right).round(), caret);
        }
    }
}

impl PageLine {
    /// Left of this the two look the same, as most of a line does after a key.
    fn alike_up_to(&self, other: &Self) -> f64 {
        if (self.left, self.top) != (other.left, other.top)
            || self.selected.is_some()
            || other.selected.is_some()
        {
            return f64::MIN;
        }
        let carets = [self, other]
            .into_iter()
            .filter_map(|line| Some(line.shaped.caret_at(line.caret?).left));
        self.left + carets.fold(self.shaped.alike_up_to(&other.shaped), f64::min)
            - CARET_REACH
            - 1.0
    }

    fn selected_areas(&self) -> impl Iterator<Item = Rect> {
        self.selected.iter().flat_map(|selected| {
            let length = self.shaped.text().len();
            let line_break = (selected.end > length)
                .then(|| self.shaped.caret_at(length).expanded((0, 0, 6, 0)));
            self.shaped
                .areas_of(selected.clone())
                .into_iter()
                .chain(line_break)
        })
    }
}

fn unsaved_mark(view: ViewRef<'_>) -> Rect {
    let inside = view.inset_display_box();
    Rect {
        left: inside.right - UNSAVED_MARK,
        bottom: inside.top + UNSAVED_MARK,
        ..inside
    }
}
