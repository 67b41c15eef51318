//! Where things are in a text view, and which of them to repaint.

use std::ops::Range;
use std::rc::Rc;

use mvc_core::{Font, Point, Rect, ViewRef};

use super::TextView;
use crate::kit::Spacing;
use crate::text::layout::{Layout, ShownText};
use crate::text::page::Page;
use crate::text::{TextKind, masking};
use crate::{Kit, ScrollBar, Scrollable};

const PREFERRED_FIELD_WIDTH: f64 = 140.0;
/// The space at each end of a field's line.
const FIELD_PADDING: f64 = Spacing::SMALL;

/// Positions, in display coordinates.
impl TextView {
    /// Returns the caret position nearest to `point`.
    pub fn offset_at(&self, view: ViewRef<'_>, point: Point) -> usize {
        let layout = self.layout(view);
        let mut within = point - Point::new(layout.left(), layout.area.top);
        // The margins belong to the rows beside them.
        if view.contains_point(point) || self.options.is_field() {
            within.y = within.y.min(layout.area.height() - 1.0).max(0.0);
        }
        let position = self.viewport.top_in(&layout).plus(within.y);
        self.offset_in_text(layout.offset_at(within.x, position))
    }

    /// Returns where the caret is, if its line shows.
    pub fn caret_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        self.page(view).caret_area
    }
}

// What is shown in place of the text.
impl TextView {
    /// Returns the text as it shows: masked if it is a password, or else with any preedit.
    pub(super) fn shown(&self) -> ShownText<'_> {
        if self.options.is_password() {
            masking::mask(self.paragraph(), self.selection())
        } else {
            self.preedit.show_in(&self.buffer)
        }
    }

    /// Converts an offset in what is [`shown`](Self::shown) to one in the text.
    pub(super) fn offset_in_text(&self, shown: usize) -> usize {
        if self.options.is_password() {
            masking::unmask_offset(self.paragraph(), shown)
        } else {
            self.preedit.offset_in(&self.buffer, shown)
        }
    }

    /// Returns whether an input method may compose here.
    pub(super) fn takes_preedit(&self) -> bool {
        self.is_editable() && !self.options.is_password()
    }
}

// Layout and damage.
impl TextView {
    /// Returns what a field's accessories leave of its inside.
    pub(super) fn text_box(&self, view: ViewRef<'_>) -> Rect {
        let mut area = view.inset_display_box().inset(self.accessories.margins());
        area.right = area.right.max(area.left);
        area
    }

    /// Returns the width that a field prefers.
    pub(super) fn field_width(&self, view: ViewRef<'_>) -> f64 {
        let own_width = match &self.options.sample {
            Some(sample) => {
                let beside_text = FIELD_PADDING + view.border().left + Kit::CARET_REACH;
                Kit::of(view).label_width(sample) + 2.0 * beside_text
            }
            None => PREFERRED_FIELD_WIDTH,
        };
        own_width + self.accessories.preferred_width(view.ui())
    }

    pub(super) fn layout(&self, view: ViewRef<'_>) -> Layout<'_> {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let font = match self.options.font {
            Some(font) => font,
            None if self.options.kind == TextKind::Code => theme.code_font,
            None => theme.font,
        };

        let is_field = self.options.is_field();
        let mut area = if is_field {
            centered_line(self.text_box(view), font)
        } else {
            view.inset_display_box().inset(kit.text_padding())
        };
        area.bottom = area.bottom.max(area.top);

        let ShownText { text, selection } = self.shown();
        let mut layout = Layout {
            text,
            selection,
            shift: is_field.then_some(self.viewport.shift()),
            syntax: &self.syntax,
            theme,
            font,
            area,
        };
        layout.shift_to_caret();
        layout
    }

    /// Returns the area of what lights up while the pointer is at `point`: all of a field, or the
    /// scroll bar of a pane.
    pub(super) fn hover_area(&self, view: ViewRef<'_>, point: Point) -> Option<Rect> {
        if self.options.is_field() {
            return Some(view.display_box());
        }
        let is_at_edge = point.x >= view.inset_display_box().right - ScrollBar::WIDTH;
        let bar = is_at_edge.then(|| self.page(view).scroll_bar)??;
        Some(bar.track())
    }

    /// Returns exactly what the view shows.
    pub(super) fn page(&self, view: ViewRef<'_>) -> Rc<Page> {
        self.page_cache.get(view, || self.compose_page(view))
    }

    fn compose_page(&self, view: ViewRef<'_>) -> Page {
        let is_field = self.options.is_field();
        let mut layout = self.layout(view);
        // A field shows its selection only while it has the keyboard, so that those which Tab has
        // passed through do not all stay lit.
        if is_field && !view.has_keyboard() {
            layout.selection.anchor = layout.selection.caret;
        }

        let top = self.viewport.top_in(&layout);
        let shows_caret = self.is_caret_lit && self.is_available && Kit::of(view).is_focused();
        let mut page = Page::new(&layout, top, shows_caret);
        if !is_field {
            page.scroll_bar = ScrollBar::new(view.inset_display_box(), layout.visible_part(top));
        }
        page.has_unsaved_mark = self.has_unsaved_edits();
        page
    }

    /// Makes a change, and marks as damaged just the lines that then look different.
    pub(super) fn repainting<R>(
        &mut self,
        view: ViewRef<'_>,
        change: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let before = self.page(view);
        self.viewport.start_from(&before);

        let was_suspended = self.page_cache.suspend();
        let result = change(self);
        self.page_cache.resume(was_suspended);

        self.page(view).invalidate_changes(&before, view);
        result
    }

    /// Marks all as damaged, for a change that is not made by [`repainting`](Self::repainting).
    pub(super) fn invalidate(&mut self, view: ViewRef<'_>) {
        self.page_cache.clear();
        view.invalidate();
    }

    /// Has a log that is scrolled back to its end follow that again.
    fn resume_following_log(&mut self, view: ViewRef<'_>) {
        self.viewport.follows_caret = self.plugs.is_log()
            && self.buffer.is_caret_at_end()
            && self.visible_part(view).end >= 1.0;
    }
}

/// Returns the area of a field's one line, in the middle of `inside`.
fn centered_line(inside: Rect, font: Font) -> Rect {
    let top = (inside.center().y - font.line_height() / 2.0).round();
    Rect {
        top,
        bottom: top + font.line_height(),
        ..inside.inset((FIELD_PADDING, 0.0, FIELD_PADDING, 0.0))
    }
}

impl Scrollable for TextView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        if self.options.is_field() {
            return 0.0..1.0;
        }
        let layout = self.layout(view);
        layout.visible_part(self.viewport.top_in(&layout))
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.repainting(view, |pane| {
            pane.viewport.scroll_by(pixels);
            pane.resume_following_log(view);
        });
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.repainting(view, |pane| {
            let top = pane.layout(view).position_at(fraction);
            pane.viewport.scroll_to(top);
            pane.resume_following_log(view);
        });
    }
}
