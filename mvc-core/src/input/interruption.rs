//! A prompt that a task raises while the user is typing. The typing goes on into the window behind it, until the user
//! pauses, clicks or presses Escape.

use std::time::Duration;

use super::{Key, Keystroke};
use crate::view::{ViewKey, ViewRef};
use crate::{Role, Ui};

/// A user who has typed nothing for this long has had time to see a prompt.
const PAUSE: Duration = Duration::from_secs(1);

/// Who asked for a turn.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Requester {
    /// A controller, or the program before it runs. The user expects what follows.
    #[default]
    User,
    /// A task, a proc or another thread.
    Background { was_user_typing: bool },
}

#[derive(Default)]
pub(super) struct Typing {
    /// The last key, unless there has been a click since.
    last_key: Option<LastKey>,
    /// Who asked for the turn that is running, until that shows its first pop-up.
    requester: Requester,
    interruption: Option<Interruption>,
}

#[derive(Clone, Copy)]
struct LastKey {
    key: Key,
    has_text: bool,
    view: ViewKey,
    time: Duration,
}

#[derive(Clone, Copy)]
struct Interruption {
    pop_up: ViewKey,
    /// The view that had the keyboard.
    view: ViewKey,
    until: Duration,
}

impl Ui {
    pub(crate) fn present_requester(&self) -> Requester {
        if self.scheduler.is_running_background() {
            Requester::Background { was_user_typing: self.is_user_typing() }
        } else {
            Requester::User
        }
    }

    pub(crate) fn note_running_turn(&self, requester: Requester) {
        self.input.typing.borrow_mut().requester = requester;
    }

    /// Notes that `pop_up` is about to show for `asker`. Returns whether it interrupts the user's typing.
    pub(crate) fn note_pop_up(&self, pop_up: ViewRef<'_>, asker: ViewRef<'_>) -> bool {
        let requester = std::mem::take(&mut self.input.typing.borrow_mut().requester);
        let Requester::Background { was_user_typing } = requester else { return false };
        let last_key = self.recent_key();
        let is_typing = last_key.is_some() && (was_user_typing || self.is_user_typing());
        if !is_typing && !self.input.is_key_waiting() {
            return false;
        }
        let typed_into = last_key.map(|last| ViewRef::at(self, last.view)).filter(|view| view.is_open());
        let window = typed_into.unwrap_or(asker).top_view();
        let view = window.keyboard_holder().unwrap_or(window).key;
        let interruption = Interruption { pop_up: pop_up.key, view, until: self.now() + PAUSE };
        self.input.typing.borrow_mut().interruption = Some(interruption);
        true
    }

    /// Notes a key that is about to be offered to `view`.
    pub(super) fn note_key(&self, key: &Keystroke, view: ViewKey) {
        let last_key = LastKey { key: key.key, has_text: !key.text.is_empty(), view, time: self.now() };
        self.input.typing.borrow_mut().last_key = Some(last_key);
        // A turn that waits for a cell's editor to close comes in the middle of the typing for the next cell.
        let has_waiting_turns = !self.input.state.borrow().due_turns.is_empty();
        if has_waiting_turns && self.is_user_typing() {
            for turn in &mut self.input.state.borrow_mut().due_turns {
                if let Requester::Background { was_user_typing } = &mut turn.requester {
                    *was_user_typing = true;
                }
            }
        }
    }

    pub(super) fn note_press(&self) {
        let mut typing = self.input.typing.borrow_mut();
        typing.last_key = None;
        typing.interruption = None;
    }

    /// The view behind the pop-up that typing still goes to, if there is one.
    pub(super) fn interrupted_view(&self) -> Option<ViewRef<'_>> {
        let interruption = self.input.typing.borrow().interruption?;
        let is_in_front = self.innermost_pop_up()?.key == interruption.pop_up;
        let goes_on = self.now() < interruption.until || self.composing_view().is_some();
        if !is_in_front || !goes_on {
            return None;
        }
        // Tab can lead on to another field. It must not lead to a button, which Space would then press.
        let first = ViewRef::at(self, interruption.view);
        let holder = first.keyboard_holder().filter(|&holder| holder == first || takes_text(holder));
        Some(holder.unwrap_or(first.top_view()).nearest_available())
    }

    /// The same, for a key that has just been typed. It prolongs the interruption, or ends it.
    pub(super) fn interrupted_view_for(&self, key: &Keystroke) -> Option<ViewRef<'_>> {
        let view = self.interrupted_view().filter(|_| key.key != Key::Escape);
        let mut typing = self.input.typing.borrow_mut();
        match &mut typing.interruption {
            Some(interruption) if view.is_some() || self.input.pop_up_count() > 1 => {
                interruption.until = self.now() + PAUSE;
            }
            _ => typing.interruption = None,
        }
        view
    }

    fn recent_key(&self) -> Option<LastKey> {
        let last_key = self.input.typing.borrow().last_key?;
        (self.now() < last_key.time + PAUSE || self.composing_view().is_some()).then_some(last_key)
    }

    /// Returns whether the user is writing in a window. Space on a button is not that, and nor is Enter in a field.
    fn is_user_typing(&self) -> bool {
        let Some(last) = self.recent_key() else { return false };
        let pop_up = self.innermost_pop_up();
        if pop_up.is_some_and(|pop_up| pop_up.own_description().role == Role::Dialog) {
            return false;
        }
        // The key itself may have opened an editor, as in a table.
        let view = pop_up.and_then(ViewRef::keyboard_holder).unwrap_or(ViewRef::at(self, last.view));
        match last.key {
            Key::Enter => view.own_description().role == Role::Text,
            Key::Backspace | Key::Delete | Key::Compose => takes_text(view),
            _ => last.has_text && takes_text(view),
        }
    }
}

fn takes_text(view: ViewRef<'_>) -> bool {
    view.caret().is_some() || matches!(view.own_description().role, Role::Text | Role::Field | Role::PasswordField)
}
