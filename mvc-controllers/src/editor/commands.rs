//! The commands of the editor's menu and shortcuts: their names, their keys, and when each applies.

use mvc_core::{Alignment, Control, EditState, Key, Keystroke, Modifiers, ViewRef, translatable};
use mvc_views::TextView;

use super::again::{Occurrences, again};
use super::find::{SearchDirection, ask_and_find, find_next};
use super::handlers::Handler;
use super::shared::SharedState;
use super::{Pane, accepting, evaluating, paste_buffer};

/// Something that a text pane's menu and shortcuts do. Put some in a menu of your own with
/// [`ActionMenu::edit_items`](crate::ActionMenu::edit_items).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditCommand {
    /// Repeats the last replacement at the next occurrence, or after a copy or cut selects that.
    /// With Shift held it goes on to the end.
    Again,
    /// Takes back the last edit.
    Undo,
    /// Makes again the last edit that was taken back.
    Redo,
    /// Copies the selection.
    Copy,
    /// Copies and deletes the selection.
    Cut,
    /// Puts what was copied in place of the selection.
    Paste,
    /// Selects the whole text.
    SelectAll,
    /// Asks what to look for, and selects its next occurrence.
    Find,
    /// Selects the next occurrence of what was last looked for.
    FindNext,
    /// Selects the previous occurrence of what was last looked for.
    FindPrevious,
    /// Evaluates the selection, or else the caret's line.
    DoIt,
    /// Evaluates the selection or the line, and inserts the value after it.
    PrintIt,
    /// Gives the text to the model.
    Accept,
    /// Goes back to the model's text.
    Cancel,
    /// Goes on to the next of the four alignments.
    Align,
}

/// Labels and keys.
impl EditCommand {
    const ALL: [Self; 15] = [
        Self::Again,
        Self::Undo,
        Self::Redo,
        Self::Copy,
        Self::Cut,
        Self::Paste,
        Self::SelectAll,
        Self::Find,
        Self::FindNext,
        Self::FindPrevious,
        Self::DoIt,
        Self::PrintIt,
        Self::Accept,
        Self::Cancel,
        Self::Align,
    ];

    /// Returns what its menu item says in English. Pass that to [`tr`](mvc_core::tr) to show it.
    pub fn label(self) -> &'static str {
        match self {
            Self::Again => translatable("again"),
            Self::Undo => translatable("undo"),
            Self::Redo => translatable("redo"),
            Self::Copy => translatable("copy"),
            Self::Cut => translatable("cut"),
            Self::Paste => translatable("paste"),
            Self::SelectAll => translatable("select all"),
            Self::Find => translatable("find"),
            Self::FindNext => translatable("find next"),
            Self::FindPrevious => translatable("find previous"),
            Self::DoIt => translatable("do it"),
            Self::PrintIt => translatable("print it"),
            Self::Accept => translatable("accept"),
            Self::Cancel => translatable("cancel"),
            Self::Align => translatable("align"),
        }
    }

    /// Returns its usual key.
    pub fn shortcut(self) -> Option<Keystroke> {
        Some(match self {
            Self::Again => Keystroke::command('j'),
            Self::Undo => Keystroke::command('z'),
            Self::Redo => Keystroke::command('z').shifted(),
            Self::Copy => Keystroke::command('c'),
            Self::Cut => Keystroke::command('x'),
            Self::Paste => Keystroke::command('v'),
            Self::SelectAll => Keystroke::command('a'),
            Self::Find => Keystroke::command('f'),
            Self::FindNext => Keystroke::command('g'),
            Self::FindPrevious => Keystroke::command('g').shifted(),
            Self::DoIt => Keystroke::command('d'),
            Self::PrintIt => Keystroke::command('p'),
            Self::Accept => Keystroke::command('s'),
            Self::Cancel => Keystroke::command('l'),
            Self::Align => return None,
        })
    }

    /// Returns the command that `key` stands for: by its usual [`shortcut`](Self::shortcut), or by
    /// a second one such as F3 or Shift-Insert.
    pub fn for_key(key: &Keystroke) -> Option<Self> {
        if !key.text.is_empty() {
            return None;
        }
        Self::ALL.into_iter().find(|command| {
            let shortcuts = [command.shortcut(), command.second_shortcut()];
            shortcuts.iter().flatten().any(|own| own.matches(key))
        })
    }

    /// Returns a key that also runs it, and that no menu shows.
    fn second_shortcut(self) -> Option<Keystroke> {
        Some(match self {
            Self::Again => Keystroke::command('j').shifted(),
            Self::Redo => Keystroke::command('y'),
            Self::Copy => Keystroke::new(Key::Insert, Modifiers::CONTROL),
            Self::Cut => Keystroke::new(Key::Delete, Modifiers::SHIFT),
            Self::Paste => Keystroke::new(Key::Insert, Modifiers::SHIFT),
            Self::FindNext => Keystroke::new(Key::Function(3), Modifiers::NONE),
            Self::FindPrevious => Keystroke::new(Key::Function(3), Modifiers::SHIFT),
            _ => return None,
        })
    }
}

/// Running.
impl EditCommand {
    /// Returns whether it would do anything if it were [run](Self::run) from a menu of `view`. A
    /// menu dims its item if not.
    pub fn is_enabled(self, view: ViewRef<'_>) -> bool {
        let target = self.target(view);
        self.has_work_in_text(target)
            || self.history_for(target).is_some()
            || Handler::find(self, target).is_some_and(|handler| handler.is_enabled)
    }

    /// Does it in the view that `cx` belongs to, if that is a text pane or
    /// [handles it](mvc_core::Controller::edit_state), or else in the one that has the window's
    /// keyboard. If there is nothing to do, the view flashes.
    pub async fn run(self, cx: Control<'_>) {
        if self.run_in_handler(cx).await || self.run_in_history(cx, self.target(cx.view())).await {
            return;
        }
        cx.controller_of(self.target(cx.view()))
            .run(async |cx| self.run_here(cx, cx.sensor().modifiers()).await)
            .await;
    }

    /// Does it for the shortcut `key`, and returns whether that has used the key up. If not, let
    /// the key climb.
    ///
    /// A command with nothing to do leaves its key to the window. So does *accept* once it has
    /// succeeded, since the window's own *Save* is what the user means by Ctrl-S.
    pub async fn run_for_key(self, cx: Control<'_>, key: &Keystroke) -> bool {
        if self.run_in_handler(cx).await || self.run_in_history(cx, self.target(cx.view())).await {
            return true;
        }
        let Some(pane) = self.target(cx.view()).of_type::<TextView>() else {
            return false;
        };
        if !pane.read(|text| self.has_work(cx, text)) {
            return false;
        }
        cx.controller_of(pane)
            .run(async |cx| self.run_here(cx, key.modifiers).await)
            .await;
        self != Self::Accept || pane.is_released() || pane.read(TextView::is_dirty)
    }

    /// Gives it to the controller that handles it, unless a text comes first. Returns whether that
    /// did it.
    async fn run_in_handler(self, cx: Control<'_>) -> bool {
        let target = self.target(cx.view());
        if self.has_work_in_text(target) {
            return false;
        }
        match Handler::find(self, target) {
            Some(handler) => handler.run(cx).await,
            None => false,
        }
    }

    /// Does it in the view of `cx`, which flashes if there is nothing to do.
    pub(super) async fn run_here(self, cx: Control<'_>, modifiers: Modifiers) {
        cx.name_step(self.name_as_step());
        let is_done = match Pane::of(cx) {
            Some(pane) if pane.read(cx, |text| self.applies_to(text)) => {
                self.perform(cx, pane, modifiers).await
            }
            _ => false,
        };
        if !is_done {
            cx.view().flash();
        }
    }

    /// Does it, and returns whether there was anything to do.
    async fn perform(self, cx: Control<'_>, pane: Pane, modifiers: Modifiers) -> bool {
        match self {
            Self::Again if modifiers.contains(Modifiers::SHIFT) => {
                pane.perform(cx, |text, view| again(cx, text, view, Occurrences::All))
            }
            Self::Again => pane.perform(cx, |text, view| again(cx, text, view, Occurrences::Next)),
            Self::Undo => pane.perform(cx, TextView::undo),
            Self::Redo => pane.perform(cx, TextView::redo),
            Self::Copy => pane.read(cx, |text| paste_buffer::copy(cx, text)),
            Self::Cut => pane.perform(cx, |text, view| paste_buffer::cut(cx, text, view)),
            Self::Paste => paste_buffer::paste(cx, pane).await,
            Self::SelectAll => {
                pane.perform(cx, select_all);
                true
            }
            Self::Find => ask_and_find(cx, pane).await,
            Self::FindNext => find_next(cx, pane, SearchDirection::Forwards),
            Self::FindPrevious => find_next(cx, pane, SearchDirection::Backwards),
            Self::DoIt => evaluating::do_it(cx, pane).await,
            Self::PrintIt => evaluating::print_it(cx, pane).await,
            Self::Accept => accepting::accept(cx, pane).await,
            Self::Cancel => pane.perform(cx, TextView::cancel),
            Self::Align => pane.perform(cx, cycle_alignment),
        }
    }

    /// Returns whether it would do anything in `text` at this moment.
    fn has_work(self, cx: Control<'_>, text: &TextView) -> bool {
        let has_subject = match self {
            Self::Again => SharedState::with(cx, |state| state.again.is_some()),
            Self::FindNext | Self::FindPrevious => {
                SharedState::with(cx, |state| !state.sought.is_empty())
            }
            _ => true,
        };
        has_subject && self.has_operand(text)
    }

    /// Returns whether `view` is a text pane that it can act on.
    fn has_work_in_text(self, view: ViewRef<'_>) -> bool {
        let pane = view.of_type::<TextView>();
        pane.is_some_and(|pane| pane.read(|text| self.has_operand(text)))
    }

    /// Returns whether it applies to `text`, and that has what it would act on.
    fn has_operand(self, text: &TextView) -> bool {
        let is_there = match self {
            Self::Undo => text.can_undo(),
            Self::Redo => text.can_redo(),
            Self::Copy | Self::Cut => !text.selection().is_empty(),
            Self::Accept | Self::Cancel => text.is_dirty(),
            _ => true,
        };
        is_there && self.applies_to(text)
    }

    /// Returns `view` if that is a text pane or handles the command, and otherwise the view that
    /// has its window's keyboard.
    fn target(self, view: ViewRef<'_>) -> ViewRef<'_> {
        let is_handled = |action| view.edit_state(action) != EditState::NotHandled;
        if view.of_type::<TextView>().is_some() || self.action().is_some_and(is_handled) {
            view
        } else {
            view.keyboard_holder().unwrap_or(view)
        }
    }

    /// Returns whether it belongs in the menu of `text`.
    pub(super) fn applies_to(self, text: &TextView) -> bool {
        let options = text.options();
        match self {
            Self::SelectAll => true,
            Self::Copy => !options.is_password(),
            Self::Cut => !options.is_password() && text.is_editable(),
            Self::Find | Self::FindNext | Self::FindPrevious => !options.is_field(),
            Self::Again => !options.is_field() && text.is_editable(),
            Self::Accept | Self::Cancel if options.accepts_each_edit => {
                !options.is_field() && text.is_dirty()
            }
            Self::DoIt | Self::PrintIt => options.evaluator.is_some(),
            Self::Align => options.is_styled,
            _ => text.is_editable(),
        }
    }
}

fn select_all(text: &mut TextView, view: ViewRef<'_>) {
    text.select(view, 0..text.paragraph().len());
}

fn cycle_alignment(text: &mut TextView, view: ViewRef<'_>) -> bool {
    let next = match text.paragraph().alignment() {
        Alignment::Left => Alignment::Center,
        Alignment::Center => Alignment::Right,
        Alignment::Right => Alignment::Justified,
        _ => Alignment::Left,
    };
    text.set_alignment(view, next)
}
