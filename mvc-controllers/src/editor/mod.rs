//! The controller of text panes and fields.
//!
//! [`ParagraphEditor`] only sends each activity to the file that serves it. Start at `keyboard.rs`
//! for a key, `pointing.rs` for the red button, `menu.rs` for the yellow one, and `accepting.rs`
//! for text that the model lacks.

mod accepting;
mod again;
mod blink;
mod brackets;
mod commands;
mod double_click;
mod evaluating;
mod find;
mod handlers;
mod key_bindings;
mod keyboard;
mod menu;
mod navigation;
mod pane;
mod paste_buffer;
mod pointing;
mod shared;
mod styling;
mod typing;
mod undoing;

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Cursor, Habits, Keystroke, ViewId, Wheel,
    defaults,
};
use mvc_views::{Reformat, Selection, TextView};

use self::again::TypingRun;
use self::blink::Blinker;
pub use self::commands::EditCommand;
pub use self::key_bindings::KeyBindings;
use self::pane::Pane;
pub use self::paste_buffer::PasteBuffer;
use crate::menu::try_late_shortcut;
use crate::{ActionMenu, ScrollController};

/// The controller of a [`TextView`]: it selects, types, deletes, styles, scrolls, runs the
/// [`EditCommand`]s, and vetoes a change that would lose edits.
///
/// To add a few keys, give it [`key_bindings`](Self::key_bindings). To interpret all keys yourself,
/// keep one in a controller of your own, and see
/// [`start_up_passing_keys`](Self::start_up_passing_keys).
pub struct ParagraphEditor {
    pane: Pane,
    key_bindings: KeyBindings,
    state: Rc<EditorState>,
    /// Whether keys go to the view's own controller. See `start_up_passing_keys`.
    passes_keys: bool,
}

/// What an editor remembers from one activity to the next.
struct EditorState {
    scroller: ScrollController<TextView>,
    blinker: Blinker,
    typing: Cell<Option<TypingRun>>,
    /// Whether the present press is what brought control here.
    is_activating: Cell<bool>,
}

impl ParagraphEditor {
    /// Returns an editor for `text`.
    pub fn new(text: ViewId<TextView>) -> Self {
        let state = EditorState {
            scroller: ScrollController::new(text),
            blinker: Blinker::default(),
            typing: Cell::new(None),
            is_activating: Cell::new(false),
        };
        Self {
            pane: Pane(text),
            key_bindings: KeyBindings::new(),
            state: Rc::new(state),
            passes_keys: false,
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

    /// Returns the menu of a plain pane: again, undo, redo, copy, cut, paste, find, accept and
    /// cancel. Add items to it for a pane's [`menu`](mvc_views::TextBuilder::menu).
    pub fn menu<M: 'static>() -> ActionMenu<M> {
        menu::plain_menu()
    }

    /// Takes a whole turn on behalf of the view's controller, which keeps this editor. The editor
    /// serves the buttons, the wheel, the scroll bars and screen readers. Each key goes to that
    /// controller's `key_activity`, which may hand it back.
    ///
    /// Pass on `accept_pending_input` and `update_request` too, or edits can be lost unasked. A
    /// field also needs `keyboard_lost`, a pane with a menu of its own `shortcut_activity`, and an
    /// [`OnlyWhenSelectedCodeView`](mvc_views::OnlyWhenSelectedCodeView) `is_control_wanted`.
    ///
    /// ```
    /// # use mvc_controllers::*;
    /// # use mvc_core::*;
    /// struct Capitals(ParagraphEditor);
    ///
    /// impl Controller for Capitals {
    ///     fn wants_keyboard(&self) -> bool {
    ///         true
    ///     }
    ///
    ///     async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
    ///         let capitals = key.text.to_uppercase();
    ///         self.0.key_activity(cx, key.typing(capitals)).await;
    ///     }
    ///
    ///     async fn start_up(&self, cx: Control<'_>) {
    ///         self.0.start_up_passing_keys(cx).await;
    ///     }
    ///
    ///     async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
    ///         self.0.accept_pending_input(cx).await
    ///     }
    ///
    ///     async fn update_request(&self, cx: Control<'_>) -> bool {
    ///         self.0.update_request(cx).await
    ///     }
    /// }
    /// ```
    pub async fn start_up_passing_keys(&self, cx: Control<'_>) {
        // A twin with the same state takes the turn, so that `self` still types a key that is
        // handed back.
        let twin = Self {
            pane: self.pane,
            key_bindings: self.key_bindings.clone(),
            state: Rc::clone(&self.state),
            passes_keys: true,
        };
        twin.start_up(cx).await;
    }
}

impl Controller for ParagraphEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        self.is_control_active(cx)
    }

    fn is_control_active(&self, cx: Control<'_>) -> bool {
        cx.view_has_cursor() && !self.pane.read(cx, TextView::awaits_selection)
    }

    fn control_initialize(&self, cx: Control<'_>) {
        let is_pressed = cx.sensor().red_button_pressed();
        self.state.is_activating.set(is_pressed);
        if !self.pane.read(cx, is_one_line) {
            self.state.scroller.control_initialize(cx);
        }
    }

    async fn control_activity(&self, cx: Control<'_>) {
        let cursor = Habits::of(cx).shows_text_cursor.then_some(Cursor::Text);
        let scroller = &self.state.scroller;
        scroller.control_activity_showing(self, cx, cursor).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.state.scroller.control_terminate(cx);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if !self.state.scroller.track_scroll_bar(cx).await {
            self.state.typing.set(None);
            let follow = self.action_for_click(cx);
            self.track_selection(cx).await;
            self.state.blinker.restart(cx.ui(), self.pane);
            if let Some(follow) = follow
                && self.pane.read(cx, |text| text.selection().is_empty())
            {
                follow.run((), cx).await;
            }
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        menu::offer(cx, self.pane, cx.sensor().cursor_point()).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.state.scroller.wheel_activity(cx, wheel).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if self.passes_keys {
            cx.controller_of(cx.view()).key_activity(key).await;
        } else if self.try_key(cx, &key).await {
            self.state.blinker.restart(cx.ui(), self.pane);
        } else {
            self.pane.commit_typing(cx, Reformat::Never);
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        try_late_shortcut(cx, self.pane.menu(cx), key).await
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match &request.action {
            AccessAction::SetText(value) => {
                self.pane
                    .perform(cx, |text, view| text.replace_described(view, value));
            }
            &AccessAction::SelectText(anchor, caret) => {
                let selection = Selection { anchor, caret };
                self.pane
                    .perform(cx, |text, view| text.select_described(view, selection));
            }
            _ => defaults::access_activity(self, cx, request).await,
        }
    }

    /// Ends a field's typing. A user who has only gone to another window may come back to finish
    /// "1." or "Ada ", so that text stays.
    fn keyboard_lost(&self, cx: Control<'_>) {
        let reformat = if cx.view().has_keyboard() {
            Reformat::IfValueDiffers
        } else {
            Reformat::Always
        };
        self.pane.commit_typing(cx, reformat);
    }

    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        accepting::accept_pending_input(cx, self.pane).await
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        accepting::may_discard(cx, self.pane).await
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for ParagraphEditor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ParagraphEditor")
            .field("commands", &menu::GROUPS.concat())
            .field("key_bindings", &self.key_bindings)
            .finish()
    }
}

/// Returns whether `text` is a field, or a pane that is used like one.
fn is_one_line(text: &TextView) -> bool {
    text.options().is_field() || text.options().accepts_on_enter
}
