use std::fmt;
use std::ops::Range;

use mvc_core::{Action, Canvas, Colors, Insets, Point, Rect, TextStyle, Update, View, ViewRef};

use super::builder::{Plugs, SyntaxSpans};
use super::history::History;
use super::layout::{Caret, Depth, Layout};
use super::page::Page;
use super::{Evaluator, Paragraph, Selection};
use crate::theme::is_focused;
use crate::{ScrollBar, Scrollable, Theme};

const MARGINS: Insets = Insets { left: 6.0, top: 4.0, right: ScrollBar::WIDTH + 2.0, bottom: 4.0 };
const CLASSIC_MARGINS: Insets = Insets { left: 6.0, top: 2.0, right: 6.0, bottom: 2.0 };

/// A pluggable pane of editable text, wrapped at words. It lays out only the lines that show.
///
/// The user edits a copy. *Accept* gives that to the model, and *cancel* goes back to the model's
/// text. In between the pane is *dirty*: it shows a mark in its corner, asks before a change that
/// would lose the edits, and keeps them if the model changes without asking.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn add_editor(top: TopView<'_>, note: Model<String>) {
///     let editor = TextView::on(note).text(String::clone, |note, text| *note = text.into());
///     top.add_sub_view(editor, Frame::FULL);
/// }
/// ```
#[derive(Default)]
pub struct TextView {
    pub(super) plugs: Plugs,
    pub(super) text: Paragraph,
    /// The model's text, as last fetched or accepted.
    pub(super) baseline: Paragraph,
    /// Whether the model's text changed under edits that are still here.
    pub(super) in_conflict: bool,
    /// From an accept until its updates have gone round.
    pub(super) awaits_echo: bool,
    /// A hash of what the text belongs to, if the model says.
    pub(super) subject: Option<u64>,
    pub(super) expects_new_subject: bool,
    /// For a log: how much of it has been shown.
    pub(super) bytes_seen: u64,
    pub(super) syntax: SyntaxSpans,
    pub(super) history: History,
    pub(super) selection: Selection,
    /// Chosen while nothing was selected, for what is typed next.
    pub(super) typing_style: Option<TextStyle>,
    /// Where the caret would like to be across the line, while it moves up and down.
    pub(super) goal_x: Option<f64>,
    pub(super) top: Depth,
    /// Whether to keep the caret in sight, as it is until the user scrolls.
    pub(super) follows_caret: bool,
    caret_lit: bool,
    is_enabled: bool,
}

/// Asking.
impl TextView {
    pub(super) fn plugged(plugs: Plugs) -> Self {
        Self {
            follows_caret: plugs.bytes_written.is_some(),
            plugs,
            caret_lit: true,
            is_enabled: true,
            ..Self::default()
        }
    }

    /// The text as it is now, edits included.
    pub fn paragraph(&self) -> &Paragraph {
        &self.text
    }

    /// What is selected.
    pub fn selection(&self) -> Selection {
        self.selection
    }

    /// A copy of what is selected.
    pub fn selected_text(&self) -> String {
        self.text.slice(self.selection.range())
    }

    /// Whether the text differs from the model's.
    pub fn is_dirty(&self) -> bool {
        self.text != self.baseline
    }

    /// Whether the model's text has changed since the present edits began.
    pub fn is_in_conflict(&self) -> bool {
        self.in_conflict && self.is_dirty()
    }

    /// Whether the text can be edited.
    pub fn is_editable(&self) -> bool {
        self.plugs.accept.is_some() && self.is_enabled
    }

    /// False while an [`OnlyWhenSelectedCodeView`](crate::OnlyWhenSelectedCodeView) has no selection.
    pub fn is_enabled(&self) -> bool {
        self.is_enabled
    }

    /// Whether the model keeps styles, so that the user may change them.
    pub fn is_styled(&self) -> bool {
        self.plugs.is_styled
    }

    /// Whether Enter accepts.
    pub fn accepts_on_enter(&self) -> bool {
        self.plugs.accepts_on_enter
    }

    /// Whether it has edits that the user should be asked about before they are lost.
    pub fn has_unsaved_text(&self) -> bool {
        !self.plugs.never_vetoes && self.is_dirty()
    }

    /// What *do it* and *print it* run.
    pub fn evaluator(&self) -> Option<Evaluator> {
        self.plugs.evaluator.clone()
    }

    /// Whether it was built as a [`CodeView`](crate::CodeView).
    pub fn is_code(&self) -> bool {
        self.plugs.is_code
    }

    /// The yellow button's menu, if one was plugged in. Run it with the point at which it is to appear.
    pub fn menu(&self) -> Option<Action<Point>> {
        self.plugs.menu.clone()
    }
}

/// Positions, in display coordinates.
impl TextView {
    /// The caret position nearest to `point`.
    pub fn offset_at(&self, view: ViewRef<'_>, point: Point) -> usize {
        let layout = self.layout(view);
        let within = point - layout.area.origin();
        // The margins belong to the rows beside them.
        let in_margin = view.contains_point(point);
        let y = if in_margin { within.y.min(layout.area.height() - 1.0).max(0.0) } else { within.y };
        layout.offset_at(within.x, self.top_in(&layout).plus(y))
    }

    /// Where the caret is, if its line shows.
    pub fn caret_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        let layout = self.layout(view);
        let (Caret { x, depth, height }, top) = (layout.locate(self.selection.caret), self.top_in(&layout));
        let shown = top.line..=layout.settle(top.plus(layout.area.height())).line;
        let above =
            shown.contains(&depth.line).then(|| (top.line..depth.line).map(|line| layout.shape(line).height()))?;
        let y = above.sum::<f64>() + depth.pixels - top.pixels.round();
        Some(Rect::from_extent(layout.area.origin() + Point::new(x, y), (1.0, height)))
    }

    /// The number of whole rows that fit in the view.
    pub fn rows_per_page(&self, view: ViewRef<'_>) -> usize {
        let layout = self.layout(view);
        ((layout.area.height() / layout.font.line_height()) as usize).max(1)
    }

    /// The start and the end of the wrapped row that the caret is on.
    pub fn caret_row(&self, view: ViewRef<'_>) -> Range<usize> {
        let layout = self.layout(view);
        let depth = layout.locate(self.selection.caret).depth;
        Selection { anchor: layout.offset_at(f64::MIN, depth), caret: layout.offset_at(f64::MAX, depth) }.range()
    }

    /// Lights the caret or puts it out, for blinking.
    pub fn light_caret(&mut self, view: ViewRef<'_>, lit: bool) {
        if self.caret_lit != lit {
            self.repainting(view, |it| it.caret_lit = lit);
        }
    }
}

/// Layout and damage.
impl TextView {
    pub(super) fn layout(&self, view: ViewRef<'_>) -> Layout<'_> {
        let theme = Theme::of(view);
        let font = self.plugs.font.unwrap_or(if self.plugs.is_code { theme.code_font } else { theme.font });
        let area = view.inset_display_box().inset(if theme.is_classic() { CLASSIC_MARGINS } else { MARGINS });
        Layout {
            text: &self.text,
            syntax: &self.syntax,
            theme,
            font,
            area: Rect { bottom: area.bottom.max(area.top), ..area },
        }
    }

    /// Worked out on each use, so that it is right after any resize.
    fn top_in(&self, layout: &Layout<'_>) -> Depth {
        if self.follows_caret { layout.reveal(self.top, self.selection.caret) } else { layout.limit(self.top) }
    }

    fn page(&self, view: ViewRef<'_>) -> Page {
        let layout = self.layout(view);
        let top = self.top_in(&layout);
        let mut page = Page::new(&layout, top, self.selection, self.caret_lit && self.is_enabled && is_focused(view));
        page.scroll_bar = ScrollBar::new(view.inset_display_box(), visible_part(&layout, top));
        page.unsaved = self.has_unsaved_text();
        page
    }

    /// A log that is scrolled back to its end follows it again.
    fn scroll(&mut self, view: ViewRef<'_>, new_top: impl FnOnce(&Self) -> Depth) {
        self.repainting(view, |it| {
            (it.top, it.follows_caret) = (new_top(it), false);
            let is_tail = it.plugs.bytes_written.is_some() && it.selection == Selection::at(it.text.len());
            it.follows_caret = is_tail && it.visible_part(view).end >= 1.0;
        });
    }

    /// Makes a change, and marks as damaged just the lines that then look different.
    pub(super) fn repainting<R>(&mut self, view: ViewRef<'_>, change: impl FnOnce(&mut Self) -> R) -> R {
        let before = self.page(view);
        self.top = before.top;
        let result = change(self);
        self.page(view).invalidate_changes(&before, view);
        result
    }
}

fn visible_part(layout: &Layout<'_>, top: Depth) -> Range<f64> {
    layout.fraction_of(top)..layout.fraction_of(top.plus(layout.area.height()))
}

impl View for TextView {
    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if self.plugs.text.as_ref().is_some_and(|text| text.is_affected_by(update)) {
            self.follow_model(view);
        }
        // Edits that outlast their selection must stay within reach.
        let is_enabled = self.plugs.is_enabled.as_ref().and_then(|query| query.ask(view, &())) != Some(false);
        let is_enabled = is_enabled || self.is_dirty();
        if std::mem::replace(&mut self.is_enabled, is_enabled) != is_enabled {
            view.invalidate();
        }
    }

    fn type_name(&self) -> &'static str {
        self.plugs.name.unwrap_or("TextView")
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Theme::of(view).pane_colors(view)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.page(view).display(view, &Theme::of(view), &mut canvas.in_display_coordinates());
    }
}

impl Scrollable for TextView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let layout = self.layout(view);
        visible_part(&layout, self.top_in(&layout))
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.scroll(view, |it| it.top.plus(pixels));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.scroll(view, |it| it.layout(view).depth_of(fraction));
    }
}

impl fmt::Debug for TextView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(self.type_name());
        fields.field("selection", &self.selection.range()).field("is_dirty", &self.is_dirty());
        fields.field("paragraph", &self.text).finish()
    }
}
