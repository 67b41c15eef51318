//! The builders of text panes.

use std::hash::Hash;
use std::ops::Range;

use mvc_core::{Action, Announce, Control, Fetch, Font, IntoView, Model, Ui, ViewRef};

use super::plugs::Plugs;
use super::{Evaluator, Syntax, Text, TextKind, TextOptions, TextView};
use crate::adaptor::{Query, Request, model_action, model_of};
use crate::identity::hash_of;
use crate::menus::keep_menu_alive;
use crate::{Menu, MenuSource};

/// Plugs a [`TextView`] into a model of type `M`.
#[must_use]
pub struct TextBuilder<M> {
    model: Model<M>,
    options: TextOptions,
    plugs: Plugs,
}

/// A [`TextView`] for source code: it has the theme's fixed-width font, Tab types a tab, and Enter
/// keeps the indentation.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn editor(source: Model<String>) -> impl IntoView {
///     CodeView::on(source).text(String::clone, |source, edited| *source = edited.into())
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct CodeView;

impl CodeView {
    /// Starts building a code pane on `model`.
    pub fn on<M: 'static>(model: Model<M>) -> TextBuilder<M> {
        let mut builder = TextView::on(model).named("CodeView");
        builder.options.kind = TextKind::Code;
        builder
    }
}

/// A [`CodeView`] that refuses control and the keyboard until its model has a selection.
#[derive(Debug)]
#[non_exhaustive]
pub struct OnlyWhenSelectedCodeView;

impl OnlyWhenSelectedCodeView {
    /// Starts building such a pane on `model`.
    pub fn on<M: 'static>(
        model: Model<M>,
        has_selection: impl Fn(&M) -> bool + 'static,
    ) -> TextBuilder<M> {
        let mut builder = CodeView::on(model).named("OnlyWhenSelectedCodeView");
        builder.plugs.has_selection = Some(Query::fetching(has_selection));
        builder
    }
}

impl TextView {
    /// Starts building a text pane on `model`.
    pub fn on<M: 'static>(model: Model<M>) -> TextBuilder<M> {
        TextBuilder {
            model,
            options: TextOptions::default(),
            plugs: Plugs::default(),
        }
    }
}

impl<M: 'static> TextBuilder<M> {
    /// `aspect` fetches the text, and `accept` is given the edited text when the user accepts it.
    /// If `accept` returns an error, the user is shown it and the edits stay.
    ///
    /// In place of an aspect a method serves, or a closure that names its type:
    /// `|note: &Note| note.text.clone()`.
    pub fn text<A: Announce<M>>(
        mut self,
        aspect: impl Fetch<M, String>,
        accept: impl Fn(&mut M, &str) -> A + 'static,
    ) -> Self {
        self = self.read_only_text(aspect);
        self.plugs.accept = Some(Request::new(move |model, text: &Text| {
            accept(model, text.as_str())
        }));
        self
    }

    /// As [`text`](Self::text), with fonts, sizes, emphasis and alignment that the user can change.
    pub fn styled_text<A: Announce<M>>(
        mut self,
        aspect: impl Fetch<M, Text>,
        accept: impl Fn(&mut M, &Text) -> A + 'static,
    ) -> Self {
        self.plugs.text = Some(Query::fetching(aspect));
        self.plugs.accept = Some(Request::new(accept));
        self.options.is_styled = true;
        self
    }

    /// `aspect` fetches a string or a [`Text`] that can be selected and copied, but not edited.
    pub fn read_only_text<T: Into<Text>>(mut self, aspect: impl Fetch<M, T>) -> Self {
        self.plugs.accept = None;
        self.options.is_styled = false;
        self.plugs.text = Some(Query::new(aspect.aspect_name(), move |model, ()| {
            aspect.fetch(model).into()
        }));
        self
    }

    /// For a log, whose text grows at its end and may lose its start. `bytes_written` fetches how
    /// much was ever added. The pane adds what is new to whatever the user has made of the text,
    /// and stays at the end unless the user has scrolled away.
    pub fn appending(mut self, bytes_written: impl Fn(&M) -> u64 + 'static) -> Self {
        self.plugs.bytes_written = Some(Query::fetching(bytes_written));
        self
    }

    /// Says what the text belongs to, such as the selected row. Give it if the selection can change
    /// with no `change_request`: the pane can then tell two subjects with the same text apart, and
    /// warns before edits of the one are accepted into the other. A new text for the same subject
    /// keeps the pane's place.
    pub fn subject<T: Hash>(mut self, subject: impl Fn(&M) -> T + 'static) -> Self {
        self.plugs.subject = Some(Query::new(None, move |model, ()| hash_of(subject(model))));
        self
    }

    /// Accepts after every edit, so that the model always has what the pane shows.
    pub fn accept_each_edit(mut self) -> Self {
        self.options.accepts_each_edit = true;
        self
    }

    /// Makes Enter accept, as in a field. Shift-Enter then starts a new line.
    pub fn accept_on_enter(mut self) -> Self {
        self.options.accepts_on_enter = true;
        self
    }

    /// For text that is not worth a question, such as a search: its edits hold up no change or
    /// closing.
    pub fn without_veto(mut self) -> Self {
        self.plugs.without_veto = true;
        self
    }

    /// Gives the pane *do it* and *print it*, if there is an evaluator.
    pub fn evaluator(mut self, evaluator: impl Into<Option<Evaluator>>) -> Self {
        self.options.evaluator = evaluator.into();
        self
    }

    /// Sets what inspectors and notifiers call the view, for a pane that has a job of its own.
    pub fn named(mut self, name: &'static str) -> Self {
        self.options.name = Some(name);
        self
    }

    /// Sets the yellow button's menu, made afresh on each press, in place of the editor's own.
    pub fn menu<U: Menu<M>>(mut self, menu: impl Fn(&M) -> U + 'static) -> Self {
        self.options.menu = Some(MenuSource::new(menu));
        self
    }

    /// Makes a `CommandMenu` the yellow button's menu, in place of the editor's own. Its shortcuts
    /// work while the view has the keyboard.
    pub fn commands(mut self, menu: impl Into<MenuSource>) -> Self {
        self.options.menu = Some(menu.into());
        self
    }

    /// Colours the text. `syntax` is given the whole of it after each edit, and returns byte ranges
    /// that do not overlap.
    pub fn syntax(
        mut self,
        syntax: impl Fn(&M, &str) -> Vec<(Range<usize>, Syntax)> + 'static,
    ) -> Self {
        self.plugs.syntax = Some(Query::new(None, syntax));
        self
    }

    /// Tries the text before each accept. An error is the bytes to select and what to tell the
    /// user, and the model then gets nothing.
    pub fn check(
        mut self,
        check: impl Fn(&M, &str) -> Result<(), (Range<usize>, String)> + 'static,
    ) -> Self {
        self.plugs.check = Some(Query::new(None, check));
        self
    }

    /// Runs `confirm` before each accept, whether by a key, a menu or a command that needs the
    /// text. It is given the model and the edited text, and can ask the user. If it returns false,
    /// the edits stay.
    pub fn confirm_accept(
        mut self,
        confirm: impl AsyncFn(Model<M>, &str, Control<'_>) -> bool + 'static,
    ) -> Self {
        let action = async move |text: String, cx: Control<'_>| match model_of(cx.view()) {
            Some(model) => confirm(model, &text, cx).await,
            None => true,
        };
        self.options.confirm_accept = Some(Action::new(action));
        self
    }

    /// Adds a view, such as a difference, to the question that is asked when the model's text has
    /// changed under the edits. `view` is given the model's text, and then the edited one.
    pub fn conflict_view<V: IntoView>(
        mut self,
        view: impl Fn(&Ui, &str, &str) -> V + 'static,
    ) -> Self {
        self.plugs.conflict_view = Some(Box::new(move |ui, theirs, edited| {
            ui.view(view(ui, theirs, edited)).as_any().id()
        }));
        self
    }

    /// Runs `follow` after a click with Ctrl, or Cmd on macOS, as to go to a definition. The caret
    /// is then where the click was.
    pub fn on_command_click(
        mut self,
        follow: impl AsyncFn(Model<M>, Control<'_>) + 'static,
    ) -> Self {
        self.options.on_command_click = Some(model_action(follow));
        self
    }

    /// Chooses the bytes to select in each new text that comes from the model.
    pub fn initial_selection(
        mut self,
        choose: impl Fn(&M, &str) -> Option<Range<usize>> + 'static,
    ) -> Self {
        self.plugs.initial_selection = Some(Query::new(None, choose));
        self
    }

    /// Uses `font` in place of the theme's.
    pub fn font(mut self, font: Font) -> Self {
        self.options.font = Some(font);
        self
    }
}

impl<M: 'static> IntoView for TextBuilder<M> {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let menu = self.options.menu.clone();
        let view = ui.view(TextView::new(self.options, self.plugs));
        keep_menu_alive(view.as_any(), menu.as_ref());
        view.set_border(1).set_model(self.model)
    }
}
