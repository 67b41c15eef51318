//! A prompt that a task raises while the user is typing. The typing goes on into the window behind
//! it, until the user pauses, clicks or presses Escape.

use std::time::Duration;

use super::{Key, Keystroke, Modifiers};
use crate::Ui;
use crate::base::ViewKey;
use crate::view::{Role, ViewRef};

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

/// What is known of the user's typing.
#[derive(Default)]
pub(super) struct Typing {
    /// The last key, unless there has been a click since.
    last_key: Option<LastKey>,
    /// Who asked for the turn that is running, until that shows its first pop-up.
    requester: Requester,
    interruption: Option<Interruption>,
}

/// The last key that was typed, and how it came.
#[derive(Clone)]
struct LastKey {
    key: Keystroke,
    view: ViewKey,
    time: Duration,
    /// Whether a word came before it, with no pause or command between.
    follows_typing: bool,
    /// Whether it is Enter in a field that pops up by itself, as a cell's editor does.
    enters_cell: bool,
}

impl LastKey {
    fn is_part_of_typing(&self) -> bool {
        let goes_on = is_editing_key(&self.key) || self.key.key == Key::Tab || self.enters_cell;
        !self.key.text.trim().is_empty() || (self.follows_typing && goes_on)
    }
}

/// A prompt behind which typing goes on.
#[derive(Clone, Copy)]
struct Interruption {
    pop_up: ViewKey,
    /// The view that had the keyboard.
    view: ViewKey,
    until: Duration,
    /// False if the user was not typing when the prompt came, but may be about to.
    is_certain: bool,
}

impl Ui {
    /// Returns who the caller is, if it asks for a turn now.
    pub(crate) fn present_requester(&self) -> Requester {
        if self.scheduler.is_running_background() {
            Requester::Background {
                was_user_typing: self.is_user_typing(),
            }
        } else {
            Requester::User
        }
    }

    /// Notes who asked for the turn that is about to run.
    pub(crate) fn note_running_turn(&self, requester: Requester) {
        self.input.typing.borrow_mut().requester = requester;
    }

    /// Notes that `pop_up` is about to show for `asker`. Returns whether it interrupts the user's
    /// typing.
    pub(crate) fn note_pop_up(&self, pop_up: ViewRef<'_>, asker: ViewRef<'_>) -> bool {
        let requester = std::mem::take(&mut self.input.typing.borrow_mut().requester);
        let Requester::Background { was_user_typing } = requester else {
            return false;
        };
        let last_key = self.recent_key();
        let is_typing = last_key.is_some() && (was_user_typing || self.is_user_typing());
        let is_certain = is_typing || self.input.queue.borrow().has_key();
        let typed_into = last_key
            .map(|last| ViewRef::at(self, last.view))
            .filter(|view| view.is_open());
        let window = typed_into.unwrap_or(asker).top_view();
        let view = window.keyboard_holder().unwrap_or(window).key;
        let interruption = Interruption {
            pop_up: pop_up.key,
            view,
            until: self.now() + PAUSE,
            is_certain,
        };
        self.input.typing.borrow_mut().interruption = Some(interruption);
        is_certain
    }

    /// Notes a key that is about to be offered to `view`.
    pub(super) fn note_key(&self, key: &Keystroke, view: ViewKey) {
        let is_in_editor = || {
            let is_editor = |pop_up: ViewRef<'_>| {
                pop_up.encloses(view) && pop_up.own_description().role != Role::Dialog
            };
            self.innermost_pop_up().is_some_and(is_editor) && takes_text(ViewRef::at(self, view))
        };
        let last_key = LastKey {
            key: key.clone(),
            view,
            time: self.now(),
            follows_typing: self
                .recent_key()
                .is_some_and(|before| before.is_part_of_typing()),
            enters_cell: key.key == Key::Enter && is_in_editor(),
        };
        self.input.typing.borrow_mut().last_key = Some(last_key);
        // A turn that waits for a cell's editor to close comes in the middle of the typing for the
        // next cell.
        let has_waiting_turns = !self.input.state.borrow().due_turns.is_empty();
        if has_waiting_turns && self.is_user_typing() {
            for turn in &mut self.input.state.borrow_mut().due_turns {
                if let Requester::Background { was_user_typing } = &mut turn.requester {
                    *was_user_typing = true;
                }
            }
        }
    }

    /// Notes a click, which ends any typing.
    pub(super) fn note_press(&self) {
        let mut typing = self.input.typing.borrow_mut();
        typing.last_key = None;
        typing.interruption = None;
    }

    /// The view behind the pop-up that typing still goes to, if there is one.
    pub(super) fn interrupted_view(&self) -> Option<ViewRef<'_>> {
        let interruption = self.present_interruption()?;
        if !interruption.is_certain {
            return None;
        }
        let first = ViewRef::at(self, interruption.view);
        Some(first.keyboard_holder().unwrap_or(first).nearest_available())
    }

    /// Returns the view behind the pop-up that gets `key`, if one does. The key prolongs the
    /// interruption, or ends it.
    pub(super) fn route_interrupted_key(&self, key: &Keystroke) -> Option<ViewRef<'_>> {
        let passed = self
            .present_interruption()
            .filter(|&interruption| self.goes_behind(interruption, key));
        let Some(interruption) = passed else {
            self.note_key_in_front();
            return None;
        };
        let prolonged = Interruption {
            until: self.now() + PAUSE,
            is_certain: true,
            ..interruption
        };
        self.input.typing.borrow_mut().interruption = Some(prolonged);
        let view = self.interrupted_view()?;
        // The top view lets Tab move the keyboard, and drops a key that could make something act.
        if is_for_editing(view, key) {
            Some(view)
        } else {
            Some(view.top_view())
        }
    }

    /// Notes a key that goes to the innermost pop-up, which usually ends an interruption.
    fn note_key_in_front(&self) {
        let mut typing = self.input.typing.borrow_mut();
        let Some(interruption) = &mut typing.interruption else {
            return;
        };
        if self.input.pop_ups.count() > 1 {
            // The typing has opened a cell's editor in front of the prompt, and goes on there.
            interruption.until = self.now() + PAUSE;
        } else if interruption.is_certain {
            typing.interruption = None;
        }
    }

    /// Returns the interruption, if it still goes on and its prompt is in front.
    fn present_interruption(&self) -> Option<Interruption> {
        let interruption = self.input.typing.borrow().interruption?;
        let is_in_front = self.innermost_pop_up()?.key == interruption.pop_up;
        let goes_on = self.now() < interruption.until || self.composing_view().is_some();
        (is_in_front && goes_on).then_some(interruption)
    }

    /// Returns whether `key` is for the view behind the prompt.
    fn goes_behind(&self, interruption: Interruption, key: &Keystroke) -> bool {
        if interruption.is_certain {
            return key.key != Key::Escape;
        }
        let prompt_takes_text = ViewRef::at(self, interruption.pop_up)
            .keyboard_holder()
            .is_some_and(takes_text);
        let is_for_text = is_editing_key(key) && !is_arrow(key);
        is_for_text && takes_text(ViewRef::at(self, interruption.view)) && !prompt_takes_text
    }

    /// Returns the last key, unless the user has paused since.
    fn recent_key(&self) -> Option<LastKey> {
        let last_key = self.input.typing.borrow().last_key.clone()?;
        let is_recent = self.now() < last_key.time + PAUSE || self.composing_view().is_some();
        is_recent.then_some(last_key)
    }

    /// Returns whether the user is writing, or filling in a form. A key that makes something act
    /// ends that, as a shortcut does, or Enter in a field: the user then expects a question.
    fn is_user_typing(&self) -> bool {
        let Some(last) = self.recent_key() else {
            return false;
        };
        // The key itself may have opened an editor, as in a table, or moved the keyboard.
        let typed_into = ViewRef::at(self, last.view);
        let view = self
            .innermost_pop_up()
            .unwrap_or(typed_into)
            .keyboard_holder()
            .unwrap_or(typed_into);
        let role = view.own_description().role;
        match last.key.key {
            Key::Enter => role == Role::Text || last.enters_cell,
            Key::Tab => takes_text(view) || last.follows_typing,
            _ if !is_editing_key(&last.key) || role == Role::Button => false,
            _ => {
                let is_type_ahead = role == Role::DropDown && !last.key.text.is_empty();
                takes_text(view) || last.follows_typing || is_type_ahead
            }
        }
    }
}

/// Returns whether `view` is one that the user types text into.
fn takes_text(view: ViewRef<'_>) -> bool {
    view.caret().is_some()
        || matches!(
            view.own_description().role,
            Role::Text | Role::Field | Role::PasswordField
        )
}

fn is_arrow(key: &Keystroke) -> bool {
    matches!(key.key, Key::Left | Key::Right | Key::Up | Key::Down)
}

/// Whether `key` types, deletes, moves the caret, or is one of the shortcuts that every text view
/// has.
fn is_editing_key(key: &Keystroke) -> bool {
    match key.key {
        Key::Char('a' | 'c' | 'v' | 'x' | 'y' | 'z')
            if key.modifiers.contains(Modifiers::COMMAND) =>
        {
            true
        }
        Key::Backspace | Key::Delete | Key::Insert | Key::Home | Key::End | Key::Compose => true,
        _ => is_arrow(key) || !key.text.is_empty(),
    }
}

/// Whether `key` is one with which `view` is edited or moved about in.
fn is_for_editing(view: ViewRef<'_>, key: &Keystroke) -> bool {
    match view.own_description().role {
        Role::Text if matches!(key.key, Key::Enter | Key::Tab) => true,
        Role::Table | Role::Tree => is_arrow(key) || !key.text.is_empty(),
        _ => takes_text(view) && is_editing_key(key),
    }
}
