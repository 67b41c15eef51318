//! [`TextView`], which puts the parts together. Each file here has its methods for one job.

mod cut_off;
mod describing;
mod editing;
mod field;
mod following;
mod geometry;
mod protocol;

use std::fmt;

use mvc_core::{
    Canvas, Colors, Description, Insets, Moment, Point, Rect, Stretch, Update, View, ViewRef,
    defaults,
};

pub use self::protocol::{CaretMotion, PendingInput, Reformat};
use super::accessories::Accessories;
use super::baseline::Baseline;
use super::buffer::Buffer;
use super::described::DescribedPart;
use super::page_cache::PageCache;
use super::plugs::Plugs;
use super::preedit::Preedit;
use super::syntax::SyntaxSpans;
use super::validation::Validation;
use super::viewport::Viewport;
use super::{Paragraph, Selection, TextOptions};
use crate::Kit;

const PREFERRED_PANE_WIDTH: f64 = 260.0;
const PREFERRED_PANE_HEIGHT: f64 = 120.0;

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
    // How it was built.
    options: TextOptions,
    plugs: Plugs,
    pub(super) accessories: Accessories,

    // What it holds.
    buffer: Buffer,
    baseline: Baseline,
    validation: Validation,
    preedit: Preedit,
    /// False while it [awaits a selection](Self::awaits_selection).
    is_available: bool,

    // What it shows.
    syntax: SyntaxSpans,
    viewport: Viewport,
    is_caret_lit: bool,
    page_cache: PageCache,
    described: DescribedPart,
}

impl TextView {
    pub(super) fn new(options: TextOptions, plugs: Plugs) -> Self {
        let mut viewport = Viewport::default();
        viewport.follows_caret = plugs.is_log();
        Self {
            options,
            plugs,
            viewport,
            is_available: true,
            is_caret_lit: true,
            ..Self::default()
        }
    }
}

/// Asking.
impl TextView {
    /// Returns the text as it stands, edits included.
    pub fn paragraph(&self) -> &Paragraph {
        self.buffer.text()
    }

    /// Returns what is selected.
    pub fn selection(&self) -> Selection {
        self.buffer.selection()
    }

    /// Returns a copy of what is selected.
    pub fn selected_text(&self) -> String {
        self.paragraph().slice(self.selection().range())
    }

    /// Returns whether the text differs from the model's.
    pub fn is_dirty(&self) -> bool {
        self.baseline.is_dirty()
    }

    /// Returns whether the text can be edited.
    pub fn is_editable(&self) -> bool {
        self.is_available && !self.plugs.is_read_only()
    }

    /// Returns whether there is an edit to take back.
    pub fn can_undo(&self) -> bool {
        self.undo_moment().is_some()
    }

    /// Returns whether there is an edit to make again.
    pub fn can_redo(&self) -> bool {
        self.redo_moment().is_some()
    }

    /// Returns when the edit that would be taken back was made. A step of the window's
    /// [`History`](mvc_core::History) that is later should be undone first.
    pub fn undo_moment(&self) -> Option<Moment> {
        self.buffer.history().undo_moment()
    }

    /// Returns when the edit that would be made again was taken back.
    pub fn redo_moment(&self) -> Option<Moment> {
        self.buffer.history().redo_moment()
    }

    /// Returns why a field's text is not valid, if it is not.
    pub fn problem(&self) -> Option<&str> {
        self.validation.problem()
    }

    /// Returns whether it has edits that the user should be asked about before they are lost.
    fn has_unsaved_edits(&self) -> bool {
        self.is_dirty() && !self.plugs.without_veto
    }
}

impl View for TextView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(Self::hover_area);
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if self.options.is_password()
            && let Some(model) = view.model()
        {
            model.mark_secret(view);
        }

        self.plugs.update_enabled(view);

        // A change from elsewhere ends a field's run of typing. It can bring another item that
        // reads the same, which must never be given the old item's value.
        if !self.baseline.awaits_echo() {
            self.validation.end_typing();
        }
        if self.plugs.is_text_affected_by(update) || self.is_bound_to_new_subject(view) {
            self.follow_model(view);
            self.accessories.invalidate(view.ui());
        }

        // A dirty pane stays available, so that edits which outlast their selection are in reach.
        let is_available = self.plugs.fetch_has_selection(view) || self.is_dirty();
        if self.is_available != is_available {
            self.is_available = is_available;
            self.invalidate(view);
        }
    }

    /// Forgets what was shaped, since there may be new fonts.
    fn arrange(&mut self, view: ViewRef<'_>) {
        self.accessories.arrange(view);
        self.shown().text.forget_shapes();
        self.page_cache.clear();
    }

    fn type_name(&self) -> &'static str {
        self.options.name.unwrap_or("TextView")
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        if !self.baseline.has_fetched() || self.plugs.is_log() {
            return false;
        }
        let fetched = self.plugs.fetch_text(view);
        fetched.is_some_and(|text| text.as_str() != self.baseline.text().to_string())
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        if self.options.is_field() {
            Point::new(self.field_width(view), Kit::of(view).control_height())
        } else {
            Point::new(PREFERRED_PANE_WIDTH, PREFERRED_PANE_HEIGHT)
        }
    }

    fn stretch(&self) -> Stretch {
        if self.options.is_field() {
            Stretch::ACROSS
        } else {
            Stretch::BOTH
        }
    }

    /// Selects the text of a field that Tab reaches, so that typing replaces it.
    fn reveal(&mut self, view: ViewRef<'_>, _: ViewRef<'_>) {
        if self.options.is_field() && view.has_keyboard() {
            self.commit_typing(view, Reformat::Always);
            self.select(view, 0..self.paragraph().len());
        }
    }

    fn text_input_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        if !self.takes_preedit() {
            return None;
        }
        Some(self.caret_area(view).unwrap_or(view.inset_display_box()))
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        match &self.plugs.amend_description {
            Some(amend) => amend(view, self.description()),
            None => self.description(),
        }
    }

    fn reader_told(&self) {
        self.note_described();
    }

    fn display_border(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        if self.options.is_field() {
            self.display_field(view, canvas);
        } else {
            defaults::display_border(self, view, canvas);
        }
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        if self.options.is_field() {
            Colors::default()
        } else {
            Kit::of(view).for_text_input().pane_colors()
        }
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let canvas = &mut canvas.in_display_coordinates();
        if self.is_cut_off(view) {
            self.display_cut_off(view, canvas);
        } else if self.accessories.margins() == Insets::ZERO {
            self.page(view).display(view, canvas);
        } else {
            let between_accessories = &mut canvas.clipped(self.text_box(view));
            self.page(view).display(view, between_accessories);
        }
    }
}

impl fmt::Debug for TextView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.type_name())
            .field("selection", &self.selection().range())
            .field("is_dirty", &self.is_dirty())
            .field("paragraph", &self.shown().text)
            .finish()
    }
}
