//! Where things are in a text view, and which of them to repaint.

use std::ops::Range;
use std::rc::Rc;

use mvc_core::{Point, Rect, ViewRef};

use super::layout::{Depth, Layout};
use super::page::Page;
use super::{Selection, TextView};
use crate::{Kit, ScrollBar, Scrollable, Theme};

/// Positions, in display coordinates.
impl TextView {
    /// The caret position nearest to `point`.
    pub fn offset_at(&self, view: ViewRef<'_>, point: Point) -> usize {
        let layout = self.layout(view);
        let within = point - Point::new(layout.left(), layout.area.top);
        // The margins belong to the rows beside them.
        let in_margin = view.contains_point(point) || self.is_field();
        let y = if in_margin {
            within.y.min(layout.area.height() - 1.0).max(0.0)
        } else {
            within.y
        };
        self.real_offset(layout.offset_at(within.x, self.top_in(&layout).plus(y)))
    }

    /// Where the caret is, if its line shows.
    pub fn caret_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        self.page(view).caret_area
    }

    /// The number of whole rows that fit in the view.
    #[doc(hidden)]
    pub fn rows_per_page(&self, view: ViewRef<'_>) -> usize {
        let layout = self.layout(view);
        ((layout.area.height() / layout.font.line_height()) as usize).max(1)
    }

    /// The start and the end of the wrapped row that the caret is on.
    #[doc(hidden)]
    pub fn caret_row(&self, view: ViewRef<'_>) -> Range<usize> {
        if self.is_field() {
            return 0..self.text.len();
        }
        let layout = self.layout(view);
        let depth = layout.locate(layout.selection.caret).depth;
        Selection {
            anchor: layout.offset_at(f64::MIN, depth),
            caret: layout.offset_at(f64::MAX, depth),
        }
        .range()
    }

    /// Lights the caret or puts it out, for blinking.
    #[doc(hidden)]
    pub fn light_caret(&mut self, view: ViewRef<'_>, lit: bool) {
        if self.caret_lit != lit {
            self.repainting(view, |it| it.caret_lit = lit);
        }
    }
}

// Layout and damage.
impl TextView {
    pub(super) fn layout(&self, view: ViewRef<'_>) -> Layout<'_> {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let font = self.plugs.font.unwrap_or(if self.plugs.is_code {
            theme.code_font
        } else {
            theme.font
        });
        let (inside, (text, selection)) = (view.inset_display_box(), self.shown());
        let middle = (inside.center().y - font.line_height() / 2.0).round();
        let area = match self.is_field() {
            true => Rect {
                top: middle,
                bottom: middle + font.line_height(),
                ..inside.inset((6, 0, 6, 0))
            },
            false => inside.inset(kit.text_padding()),
        };
        let (area, shift) = (
            Rect {
                bottom: area.bottom.max(area.top),
                ..area
            },
            self.is_field().then_some(self.shift),
        );
        let mut layout = Layout {
            text,
            selection,
            shift,
            syntax: &self.syntax,
            theme: *theme,
            font,
            area,
        };
        layout.shift_to_caret();
        layout
    }

    /// Worked out on each use, so that it is right after any resize.
    fn top_in(&self, layout: &Layout<'_>) -> Depth {
        if self.follows_caret {
            layout.reveal(self.top, layout.selection.caret)
        } else {
            layout.limit(self.top)
        }
    }

    /// A key needs the page four times: before, after, to display it, and for an input method.
    pub(super) fn page(&self, view: ViewRef<'_>) -> Rc<Page> {
        let setting = (
            view.inset_display_box(),
            view.has_keyboard(),
            view.is_emphasized(),
            Theme::of(view),
        );
        if let Some((_, page)) = self
            .kept_page
            .borrow()
            .as_ref()
            .filter(|(kept, _)| *kept == setting)
        {
            debug_assert!(
                **page == self.work_out_page(view),
                "a text view changed and kept its old page"
            );
            return page.clone();
        }
        let page = Rc::new(self.work_out_page(view));
        self.kept_page
            .replace((!self.is_changing).then(|| (setting, page.clone())));
        page
    }

    /// For a change that is not made by [`repainting`](Self::repainting).
    pub(super) fn invalidate(&mut self, view: ViewRef<'_>) {
        self.kept_page.take();
        view.invalidate();
    }

    fn work_out_page(&self, view: ViewRef<'_>) -> Page {
        let mut layout = self.layout(view);
        // Otherwise each field that Tab has passed through would stay lit.
        if self.is_field() && !view.has_keyboard() {
            layout.selection.anchor = layout.selection.caret;
        }
        let top = self.top_in(&layout);
        let mut page = Page::new(
            &layout,
            top,
            self.caret_lit && self.is_enabled && Kit::of(view).is_focused(),
        );
        page.scroll_bar = ScrollBar::new(view.inset_display_box(), visible_part(&layout, top))
            .filter(|_| !self.is_field());
        page.unsaved = self.has_unsaved_text();
        page
    }

    /// A log that is scrolled back to its end follows it again.
    fn scroll(&mut self, view: ViewRef<'_>, new_top: impl FnOnce(&Self) -> Depth) {
        self.repainting(view, |it| {
            (it.top, it.follows_caret) = (new_top(it), false);
            let is_tail =
                it.plugs.bytes_written.is_some() && it.selection == Selection::at(it.text.len());
            it.follows_caret = is_tail && it.visible_part(view).end >= 1.0;
        });
    }

    /// Makes a change, and marks as damaged just the lines that then look different.
    pub(super) fn repainting<R>(
        &mut self,
        view: ViewRef<'_>,
        change: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let before = self.page(view);
        (self.top, self.shift) = (before.top, before.shift.unwrap_or_default());
        self.kept_page.take();
        let was_changing = std::mem::replace(&mut self.is_changing, true);
        let result = change(self);
        self.is_changing = was_changing;
        self.page(view).invalidate_changes(&before, view);
        result
    }
}

fn visible_part(layout: &Layout<'_>, top: Depth) -> Range<f64> {
    layout.fraction_of(top)..layout.fraction_of(top.plus(layout.area.height()))
}

impl Scrollable for TextView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let layout = self.layout(view);
        if self.is_field() {
            0.0..1.0
        } else {
            visible_part(&layout, self.top_in(&layout))
        }
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.scroll(view, |it| it.top.plus(pixels));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.scroll(view, |it| it.layout(view).depth_of(fraction));
    }
}
