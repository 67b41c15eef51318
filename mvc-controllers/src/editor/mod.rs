//! The controller of text panes.

mod again;
mod blink;
mod brackets;
mod buffers;
mod commands;
mod deeds;
mod find;
mod key_bindings;
mod keys;
mod pointing;
mod styling;

use std::cell::Cell;
use std::fmt;

pub use commands::EditCommand;
pub use key_bindings::KeyBindings;
use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Cursor, Key, Keystroke, Look, Modifiers,
    Point, ViewId, ViewRef, Wheel, defaults,
};
use mvc_views::{TextView, is_in_use};

use self::again::Typing;
use self::blink::Blinker;
use crate::menu::{asks_for_menu, is_plain, try_late_shortcut, try_shortcut};
use crate::{ActionMenu, BinaryChoice, Notice, ScrollController};

/// The controller of a [`TextView`]: it selects, types, deletes, styles, scrolls, runs the
/// [`EditCommand`]s, and vetoes a change that would lose edits.
pub struct ParagraphEditor {
    pane: Pane,
    scroller: ScrollController<TextView>,
    blinker: Blinker,
    key_bindings: KeyBindings,
    typing: Cell<Option<Typing>>,
    /// Whether the present press is what brought control here.
    is_activating: Cell<bool>,
}

/// The text view that is being edited.
#[derive(Clone, Copy)]
struct Pane(ViewId<TextView>);

impl Pane {
    fn of(cx: Control<'_>) -> Option<Self> {
        cx.view().of_type().map(|text| Self(text.id()))
    }

    fn with<R>(self, cx: Control<'_>, use_text: impl FnOnce(&mut TextView, ViewRef<'_>) -> R) -> R {
        let view = cx.ui().view(self.0);
        view.change_quietly(|text| use_text(text, view.as_any()))
    }
}

impl ParagraphEditor {
    /// The editor for `text`.
    pub fn new(text: ViewId<TextView>) -> Self {
        let scroller = ScrollController::new(text);
        Self {
            pane: Pane(text),
            scroller,
            blinker: Blinker::default(),
            key_bindings: KeyBindings::new(),
            typing: Cell::new(None),
            is_activating: Cell::new(false),
        }
    }

    /// Gives this editor keys of its own, which come before those [installed](KeyBindings::install)
    /// for all.
    #[must_use]
    pub fn key_bindings(self, key_bindings: KeyBindings) -> Self {
        Self {
            key_bindings,
            ..self
        }
    }

    /// The menu of a plain pane: again, undo, redo, copy, cut, paste, find, accept and cancel. Add
    /// items to it for a pane's [`menu`](mvc_views::TextBuilder::menu).
    pub fn menu<M: 'static>() -> ActionMenu<M> {
        let [history, buffer, _, model, _] = EditCommand::MENU;
        [history, buffer, model]
            .into_iter()
            .fold(ActionMenu::new(), |menu, group| {
                menu.line().edit_items(group.to_vec())
            })
    }

    /// Returns whether the pane had a use for `key`.
    async fn follow_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let typing = self.typing.take();
        let binding = self
            .key_bindings
            .action_for(key)
            .or_else(|| cx.ui().global::<KeyBindings>().action_for(key));
        if let Some(action) = binding.filter(|_| !cx.is_behind_pop_up()) {
            action.run((), cx).await;
            return true;
        }
        if key.key == Key::Compose {
            self.pane
                .with(cx, |text, view| text.compose(view, &key.composition));
            self.typing.set(typing);
            return true;
        }
        let menu = self.pane.with(cx, |text, _| text.menu());
        if is_plain(key) {
            return self.edit_by_key(cx, key, typing) || try_shortcut(cx, menu, key).await;
        }
        if self.enter_field(cx, key).await
            || try_shortcut(cx, menu, key).await
            || self.run_command(cx, key).await
        {
            return true;
        }
        if asks_for_menu(key) {
            let caret = self.pane.with(cx, |text, view| text.caret_area(view));
            self.offer_menu(
                cx,
                caret.map_or(cx.view().display_box().origin(), |caret| caret.corner()),
            )
            .await;
            return true;
        }
        self.edit_by_key(cx, key, typing)
    }

    /// Returns whether `key` is Enter in a field that has an action for it.
    async fn enter_field(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if !keys::is_plain_enter(key) {
            return false;
        }
        self.pane.with(cx, TextView::show_kept_value);
        let Some(action) = self.pane.with(cx, |text, _| text.on_enter()) else {
            return false;
        };
        // The action would read the last value that the model took, which is not what the field
        // shows.
        match self.pane.with(cx, |text, _| {
            text.problem()
                .filter(|_| text.has_refused_text())
                .map(String::from)
        }) {
            Some(problem) => Notice::show(cx, problem).await,
            None => action.run((), cx).await,
        }
        true
    }

    /// Returns whether `key` is that of a command which has something to do.
    async fn run_command(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let is_enter = key.key == Key::Enter && key.modifiers == Modifiers::NONE;
        if is_enter && self.pane.with(cx, |text, _| text.accepts_on_enter()) {
            if !cx.is_behind_pop_up() {
                EditCommand::Accept.run_with(cx, key.modifiers).await;
            }
            return true;
        }
        match EditCommand::for_key(key) {
            Some(command) => command.run_for_key(cx, key).await,
            None => false,
        }
    }

    /// Answers whether the key was one that changes the text or the selection.
    fn edit_by_key(&self, cx: Control<'_>, key: &Keystroke, typing: Option<Typing>) -> bool {
        self.pane.with(cx, |text, view| {
            if keys::navigate(text, view, key)
                || brackets::apply(text, view, key)
                || styling::apply(text, view, key)
            {
                return true;
            }
            // In a field, Escape is for the prompt around it.
            if key.key == Key::Escape && Look::is_classic(cx) && !is_one_line(text) {
                return typing.map(|run| text.select(view, run.typed())).is_some();
            }
            let run = Typing::continuing(typing, text);
            keys::edit(text, view, key)
                .then(|| self.typing.set(run.extended(cx, text)))
                .is_some()
        })
    }

    /// Returns whether the model has taken the edits, or the user would go on without them.
    async fn accept_or_give_up(&self, cx: Control<'_>) -> bool {
        let pane = self.pane;
        if !deeds::may_replace(cx, pane).await {
            return false;
        }
        let Err(refusal) = pane.with(cx, TextView::accept) else {
            return true;
        };
        let question =
            BinaryChoice::new(refusal.to_string()).answers("Discard edits", "Keep editing");
        let gives_up = question.start_up(cx).await;
        if gives_up {
            cx.once_all_agree(move |ui| _ = ui.view(pane.0).perform(TextView::cancel));
        }
        gives_up
    }

    async fn offer_menu(&self, cx: Control<'_>, at: Point) {
        match self.pane.with(cx, |text, _| text.menu()) {
            Some(menu) => _ = menu.open(cx, at).await,
            None => EditCommand::offer_menu(cx, self.pane, at).await,
        }
    }
}

fn is_one_line(text: &TextView) -> bool {
    text.is_field() || text.accepts_on_enter()
}

/// Returns what to ask before the pane's edits are lost, if it has any that count.
fn question_before_discarding(text: &TextView, view: ViewRef<'_>) -> Option<String> {
    if text.has_unsaved_text() {
        return Some("This text has edits that are not accepted.\nDiscard them?".into());
    }
    let problem = text
        .problem()
        .filter(|_| text.has_refused_text() && is_in_use(view))?;
    Some(format!("{problem}\nDiscard what you typed?"))
}

impl Controller for ParagraphEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        self.is_control_active(cx)
    }

    fn is_control_active(&self, cx: Control<'_>) -> bool {
        cx.view_has_cursor() && cx.ui().view(self.pane.0).read(TextView::is_enabled)
    }

    fn control_initialize(&self, cx: Control<'_>) {
        self.is_activating.set(cx.sensor().red_button_pressed());
        if !cx.ui().view(self.pane.0).read(is_one_line) {
            self.scroller.control_initialize(cx);
        }
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.scroller
            .control_activity_showing(self, cx, (!Look::is_classic(cx)).then_some(Cursor::Text))
            .await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.scroller.control_terminate(cx);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if !self.scroller.track_scroll_bar(cx).await {
            self.typing.take();
            pointing::select(cx, self.pane, &self.scroller, self.is_activating.take()).await;
            self.blinker.restart(cx.ui(), self.pane.0);
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.offer_menu(cx, cx.sensor().cursor_point()).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.scroller.wheel_activity(cx, wheel).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if self.follow_key(cx, &key).await {
            self.blinker.restart(cx.ui(), self.pane.0);
        } else {
            self.pane.with(cx, |text, _| text.end_typing());
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        try_late_shortcut(cx, self.pane.with(cx, |text, _| text.menu()), key).await
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match &request.action {
            AccessAction::SetText(new) => {
                _ = self
                    .pane
                    .with(cx, |text, view| text.replace_described(view, new))
            }
            &AccessAction::SelectText(anchor, caret) => self
                .pane
                .with(cx, |text, view| text.select_described(view, anchor, caret)),
            _ => defaults::access_activity(self, cx, request).await,
        }
    }

    /// A user who has only gone to another window may come back to finish "1." or "Ada ".
    fn keyboard_lost(&self, cx: Control<'_>) {
        self.pane.with(cx, |text, _| text.end_typing());
        let may_come_back =
            cx.view().has_keyboard() && self.pane.with(cx, |text, _| text.shows_same_value());
        if !may_come_back {
            self.pane.with(cx, TextView::show_kept_value);
        }
    }

    /// A pane accepts its edits. A field's are with the model already, unless that refused them.
    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        self.pane.with(cx, TextView::show_kept_value);
        if self.pane.with(cx, |text, _| text.has_refused_text()) {
            return self.update_request(cx).await;
        }
        if !self.pane.with(cx, |text, _| text.has_unsaved_text()) {
            return true;
        }
        let is_settled = self.accept_or_give_up(cx).await;
        if !is_settled {
            cx.view().reveal().take_keyboard();
        }
        is_settled
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        let pane = self.pane;
        if let Some(question) = pane.with(cx, |text, view| question_before_discarding(text, view)) {
            if !BinaryChoice::new(question)
                .answers("Discard", "Keep editing")
                .start_up(cx)
                .await
            {
                cx.view().take_keyboard();
                return false;
            }
            cx.once_all_agree(move |ui| ui.view(pane.0).perform(TextView::take_back_typing));
        }
        cx.once_all_agree(move |ui| ui.view(pane.0).perform(TextView::let_go));
        true
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for ParagraphEditor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("ParagraphEditor");
        fields
            .field("commands", &EditCommand::MENU.concat())
            .field("key_bindings", &self.key_bindings)
            .finish()
    }
}
