use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use mvc_core::{
    Canvas, Colors, Description, Point, Rect, Stretch, TextStyle, Update, View, ViewRef, defaults,
};

use super::builder::{Plugs, SyntaxSpans};
use super::described::DescribedPart;
use super::field::Problem;
use super::history::History;
use super::layout::Depth;
use super::page::{Page, Setting};
use super::{Evaluator, Paragraph, Selection};
use crate::{Kit, MenuAction};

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
    pub(super) is_dirty: bool,
    pub(super) has_fetched: bool,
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
    /// For a field: how far it is scrolled sideways.
    pub(super) shift: f64,
    pub(super) caret_lit: bool,
    pub(super) is_enabled: bool,
    /// An input method's unfinished text.
    pub(super) composition: String,
    pub(super) described: Cell<Option<DescribedPart>>,
    pub(super) problem: Option<Problem>,
    /// For a field: whether the model refused the last edit, or it did not parse.
    pub(super) is_refused: bool,
    /// For a field: what the model held before the present run of typing.
    pub(super) before_typing: Option<Paragraph>,
    pub(super) kept_page: RefCell<Option<(Setting, Rc<Page>)>>,
    /// No page is kept in mid-change.
    pub(super) is_changing: bool,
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
        self.is_dirty
    }

    /// Whether there is an edit to take back.
    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    /// Whether there is an edit to make again.
    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Whether the model's text has changed since the present edits began.
    #[doc(hidden)]
    pub fn is_in_conflict(&self) -> bool {
        self.in_conflict && self.is_dirty()
    }

    /// Whether the text can be edited.
    pub fn is_editable(&self) -> bool {
        self.plugs.accept.is_some() && self.is_enabled
    }

    /// False while an [`OnlyWhenSelectedCodeView`](crate::OnlyWhenSelectedCodeView) has no
    /// selection.
    #[doc(hidden)]
    pub fn is_enabled(&self) -> bool {
        self.is_enabled
    }

    /// Whether the model keeps styles, so that the user may change them.
    #[doc(hidden)]
    pub fn is_styled(&self) -> bool {
        self.plugs.is_styled
    }

    /// Whether the model gets each edit as it is made.
    #[doc(hidden)]
    pub fn accepts_each_edit(&self) -> bool {
        self.plugs.accepts_each_edit
    }

    /// Whether Enter accepts.
    #[doc(hidden)]
    pub fn accepts_on_enter(&self) -> bool {
        self.plugs.accepts_on_enter
    }

    /// Whether it has edits that the user should be asked about before they are lost.
    #[doc(hidden)]
    pub fn has_unsaved_text(&self) -> bool {
        !self.plugs.never_vetoes && self.is_dirty()
    }

    /// What *do it* and *print it* run.
    #[doc(hidden)]
    pub fn evaluator(&self) -> Option<Evaluator> {
        self.plugs.evaluator.clone()
    }

    /// Whether it was built as a [`CodeView`](crate::CodeView).
    #[doc(hidden)]
    pub fn is_code(&self) -> bool {
        self.plugs.is_code
    }

    /// The yellow button's menu, if one was plugged in.
    #[doc(hidden)]
    pub fn menu(&self) -> Option<MenuAction> {
        self.plugs.menu.clone()
    }
}

impl View for TextView {
    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if let Some(model) = view.model().filter(|_| self.is_password()) {
            model.mark_secret(view);
        }
        // Another's change can bring another item that reads the same, which the old value must
        // never reach.
        if !self.awaits_echo {
            self.before_typing = None;
        }
        let is_affected = self
            .plugs
            .text
            .as_ref()
            .is_some_and(|text| text.is_affected_by(update));
        if is_affected || (self.is_field() && self.fetch_subject(view) != self.subject) {
            self.follow_model(view);
        }
        // Edits that outlast their selection must stay within reach.
        let is_enabled = self
            .plugs
            .is_enabled
            .as_ref()
            .and_then(|query| query.ask(view, &()))
            != Some(false);
        let is_enabled = is_enabled || self.is_dirty();
        if std::mem::replace(&mut self.is_enabled, is_enabled) != is_enabled {
            self.invalidate(view);
        }
    }

    /// There may be new fonts.
    fn arrange(&mut self, _: ViewRef<'_>) {
        self.kept_page.take();
    }

    fn type_name(&self) -> &'static str {
        self.plugs.name.unwrap_or("TextView")
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.has_fetched
            && self.plugs.bytes_written.is_none()
            && self
                .fetch(view)
                .is_some_and(|text| text.as_str() != self.baseline.to_string())
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        if self.is_field() {
            Point::new(140.0, Kit::of(view).control_height())
        } else {
            Point::new(260.0, 120.0)
        }
    }

    fn stretch(&self) -> Stretch {
        if self.is_field() {
            Stretch::ACROSS
        } else {
            Stretch::BOTH
        }
    }

    /// A field that Tab reaches is selected, so that typing replaces it.
    fn reveal(&mut self, view: ViewRef<'_>, _: ViewRef<'_>) {
        if self.is_field() && view.has_keyboard() {
            self.show_kept_value(view);
            self.select(view, 0..self.text.len());
        }
    }

    fn text_input_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        (self.is_editable() && !self.is_password())
            .then(|| self.caret_area(view).unwrap_or(view.inset_display_box()))
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        self.description()
    }

    fn display_border(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        match &self.plugs.field {
            Some(field) => self.display_field(view, field, canvas),
            None => defaults::display_border(self, view, canvas),
        }
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Kit::of(view).pane_colors()
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.page(view)
            .display(view, &mut canvas.in_display_coordinates());
    }
}

impl fmt::Debug for TextView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(self.type_name());
        fields
            .field("selection", &self.selection.range())
            .field("is_dirty", &self.is_dirty());
        fields.field("paragraph", &self.shown().0).finish()
    }
}
