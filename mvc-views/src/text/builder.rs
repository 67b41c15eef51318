use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::ops::Range;

use mvc_core::{Action, Announce, Fetch, Font, IntoView, Model, Point, Ui, ViewRef};

use super::{Syntax, TextView};
use crate::Menu;
use crate::adaptor::{Command, Query, menu_action};

pub(super) type SyntaxSpans = Vec<(Range<usize>, Syntax)>;

/// How one text view is plugged in.
#[derive(Default)]
pub(super) struct Plugs {
    pub text: Option<Query<(), String>>,
    pub subject: Option<Query<(), u64>>,
    pub accept: Option<Command<str>>,
    pub accepts_each_edit: bool,
    pub menu: Option<Action<Point>>,
    pub syntax: Option<Query<str, SyntaxSpans>>,
    pub initial_selection: Option<Query<str, Option<Range<usize>>>>,
    pub font: Option<Font>,
    pub is_code: bool,
}

/// Plugs a [`TextView`] into a model of type `M`.
#[must_use]
pub struct TextBuilder<M> {
    model: Model<M>,
    plugs: Plugs,
}

/// A [`TextView`] for source code: it has the theme's fixed-width font, Tab types a tab, and Enter
/// keeps the indentation.
#[derive(Debug)]
pub enum CodeView {}

impl CodeView {
    /// Starts building a code pane on `model`.
    pub fn on<M>(model: Model<M>) -> TextBuilder<M> {
        TextBuilder { model, plugs: Plugs { is_code: true, ..Plugs::default() } }
    }
}

impl TextView {
    /// Starts building a text pane on `model`.
    pub fn on<M>(model: Model<M>) -> TextBuilder<M> {
        TextBuilder { model, plugs: Plugs::default() }
    }
}

impl<M: 'static> TextBuilder<M> {
    /// `aspect` fetches the text, and `accept` is given the edited text when the user accepts it.
    /// If `accept` returns an error, the user is shown it and the edits stay.
    pub fn text<A: Announce<M>>(
        mut self,
        aspect: impl Fetch<M, String>,
        accept: impl Fn(&mut M, &str) -> A + 'static,
    ) -> Self {
        self.plugs.accept = Some(Command::new(accept));
        self.plugs.text = Some(Query::fetching(aspect));
        self
    }

    /// `aspect` fetches a text that can be selected and copied, but not edited.
    pub fn read_only_text(mut self, aspect: impl Fetch<M, String>) -> Self {
        self.plugs.accept = None;
        self.plugs.text = Some(Query::fetching(aspect));
        self
    }

    /// Says what the text belongs to, such as the selected row. Give it if the selection can change
    /// with no `change_request`: the pane can then tell two subjects with the same text apart, and
    /// warns before edits of the one are accepted into the other.
    pub fn subject<T: Hash>(mut self, subject: impl Fetch<M, T>) -> Self {
        let hasher = BuildHasherDefault::<DefaultHasher>::new();
        self.plugs.subject = Some(Query::new(None, move |model, ()| hasher.hash_one(subject.fetch(model))));
        self
    }

    /// Accepts after every edit, so that the model always has what the pane shows.
    pub fn accept_each_edit(mut self) -> Self {
        self.plugs.accepts_each_edit = true;
        self
    }

    /// The yellow button's menu, made afresh on each press, in place of the editor's own.
    pub fn menu<U: Menu<M>>(mut self, menu: impl Fn(&M) -> U + 'static) -> Self {
        self.plugs.menu = Some(menu_action(menu));
        self
    }

    /// Colours the text. `syntax` is given the whole of it after each edit, and answers byte ranges
    /// that do not overlap.
    pub fn syntax(mut self, syntax: impl Fn(&M, &str) -> Vec<(Range<usize>, Syntax)> + 'static) -> Self {
        self.plugs.syntax = Some(Query::new(None, syntax));
        self
    }

    /// Chooses the bytes to select in each new text that comes from the model.
    pub fn initial_selection(mut self, choose: impl Fn(&M, &str) -> Option<Range<usize>> + 'static) -> Self {
        self.plugs.initial_selection = Some(Query::new(None, choose));
        self
    }

    /// Uses `font` in place of the theme's.
    pub fn font(mut self, font: Font) -> Self {
        self.plugs.font = Some(font);
        self
    }
}

impl<M: 'static> IntoView for TextBuilder<M> {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        ui.view(TextView::plugged(self.plugs)).set_border(1).set_model(self.model)
    }
}
