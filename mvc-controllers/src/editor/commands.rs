//! What the editor's menu and shortcuts do.

use mvc_core::{Control, Key, Keystroke, Modifiers, Point, ViewRef};
use mvc_views::{Text, TextView};

use super::Pane;
use super::again::again;
use super::buffers::Buffers;
use super::deeds::{accept, after, copy, evaluate, paste};
use super::find::{ask_and_find, find_next};
use crate::PopUpMenu;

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
    /// Selects the one after that.
    FindNext,
    /// Selects the one before.
    FindPrevious,
    /// Evaluates the selection, or else the caret's line.
    DoIt,
    /// The same, and inserts the value after it.
    PrintIt,
    /// Gives the text to the model.
    Accept,
    /// Goes back to the model's text.
    Cancel,
    /// Goes on to the next of the four alignments.
    Align,
}

impl EditCommand {
    pub(super) const MENU: [&[Self]; 5] = [
        &[Self::Again, Self::Undo, Self::Redo],
        &[Self::Copy, Self::Cut, Self::Paste, Self::Find],
        &[Self::DoIt, Self::PrintIt],
        &[Self::Accept, Self::Cancel],
        &[Self::Align],
    ];

    /// What its menu item says.
    pub fn label(self) -> &'static str {
        match self {
            Self::Again => "again",
            Self::Undo => "undo",
            Self::Redo => "redo",
            Self::Copy => "copy",
            Self::Cut => "cut",
            Self::Paste => "paste",
            Self::SelectAll => "select all",
            Self::Find => "find",
            Self::FindNext => "find next",
            Self::FindPrevious => "find previous",
            Self::DoIt => "do it",
            Self::PrintIt => "print it",
            Self::Accept => "accept",
            Self::Cancel => "cancel",
            Self::Align => "align",
        }
    }

    /// Its usual key.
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

    /// Does it in the text pane that `cx` belongs to, or else in the one that has the window's
    /// keyboard. If there is nothing to do, the view flashes.
    pub async fn run(self, cx: Control<'_>) {
        cx.controller_of(pane_for(cx))
            .run(async |cx| self.run_with(cx, cx.sensor().modifiers()).await)
            .await;
    }

    /// Does it for a shortcut, and returns whether that has used the key up. One with nothing to do
    /// goes on to the window. So does Ctrl-S once it has accepted, since the window's own *Save* is
    /// what the user means by it.
    pub(crate) async fn run_for_key(self, cx: Control<'_>, key: &Keystroke) -> bool {
        let Some(pane) = pane_for(cx).of_type::<TextView>() else {
            return false;
        };
        if !pane.read(|text| self.has_work(cx, text)) {
            return false;
        }
        cx.controller_of(pane)
            .run(async |cx| self.run_with(cx, key.modifiers).await)
            .await;
        self != Self::Accept || pane.is_released() || pane.read(TextView::is_dirty)
    }

    /// Puts `text` where *paste* will find it: on the clipboard, unless a guest is asking.
    #[doc(hidden)]
    pub fn put_in_paste_buffer(cx: Control<'_>, text: impl Into<Text>) {
        Buffers::copy(cx, text.into());
    }

    pub(super) async fn run_with(self, cx: Control<'_>, modifiers: Modifiers) {
        let Some(pane) = Pane::of(cx).filter(|pane| pane.with(cx, |text, _| self.suits(text)))
        else {
            cx.view().flash();
            return;
        };
        let done = match self {
            Self::Again => pane.with(cx, |text, view| {
                again(cx, text, view, modifiers.contains(Modifiers::SHIFT))
            }),
            Self::Undo => pane.with(cx, TextView::undo),
            Self::Redo => pane.with(cx, TextView::redo),
            Self::Copy => pane.with(cx, |text, _| copy(cx, text)),
            Self::Cut => pane.with(cx, |text, view| {
                copy(cx, text) && text.replace(view, text.selection().range(), "")
            }),
            Self::Paste => {
                let pasted = Buffers::to_paste(cx).await;
                pane.with(cx, |text, view| paste(cx, text, view, &pasted))
            }
            Self::SelectAll => {
                pane.with(cx, |text, view| {
                    text.select(view, 0..text.paragraph().len())
                });
                true
            }
            Self::Find => ask_and_find(cx, pane).await,
            Self::FindNext | Self::FindPrevious => find_next(cx, pane, self == Self::FindPrevious),
            Self::DoIt | Self::PrintIt => evaluate(cx, pane, self == Self::PrintIt).await,
            Self::Accept => accept(cx, pane).await,
            Self::Cancel => pane.with(cx, TextView::cancel),
            Self::Align => pane.with(cx, |text, view| {
                text.set_alignment(view, after(text.paragraph().alignment()))
            }),
        };
        if !done {
            cx.view().flash();
        }
    }

    pub(crate) fn for_key(key: &Keystroke) -> Option<Self> {
        if !key.text.is_empty() {
            return None;
        }
        let others = [
            (Keystroke::command('y'), Self::Redo),
            (Keystroke::command('j').shifted(), Self::Again),
            (Key::Function(3).into(), Self::FindNext),
            (
                Keystroke::from(Key::Function(3)).shifted(),
                Self::FindPrevious,
            ),
            (Keystroke::new(Key::Insert, Modifiers::CONTROL), Self::Copy),
            (Keystroke::new(Key::Delete, Modifiers::SHIFT), Self::Cut),
            (Keystroke::new(Key::Insert, Modifiers::SHIFT), Self::Paste),
        ];
        let usual = Self::MENU.concat().into_iter().chain([
            Self::SelectAll,
            Self::FindNext,
            Self::FindPrevious,
        ]);
        let mut all = usual
            .filter_map(|it| Some((it.shortcut()?, it)))
            .chain(others);
        all.find(|(own, _)| own.matches(key))
            .map(|(_, command)| command)
    }

    /// Whether it would do anything in `text` just now.
    fn has_work(self, cx: Control<'_>, text: &TextView) -> bool {
        let has_object = match self {
            Self::Undo => text.can_undo(),
            Self::Redo => text.can_redo(),
            Self::Copy | Self::Cut => !text.selection().is_empty(),
            Self::Accept | Self::Cancel => text.is_dirty(),
            Self::Again => Buffers::with(cx, |it| it.again.is_some()),
            Self::FindNext | Self::FindPrevious => Buffers::with(cx, |it| !it.sought.is_empty()),
            _ => true,
        };
        has_object && self.suits(text)
    }

    /// Whether it belongs in the menu of `text`.
    fn suits(self, text: &TextView) -> bool {
        match self {
            Self::SelectAll => true,
            Self::Copy => !text.is_password(),
            Self::Cut => !text.is_password() && text.is_editable(),
            Self::Find | Self::FindNext | Self::FindPrevious => !text.is_field(),
            Self::Again => !text.is_field() && text.is_editable(),
            Self::Accept | Self::Cancel if text.accepts_each_edit() => {
                !text.is_field() && text.is_dirty()
            }
            Self::DoIt | Self::PrintIt => text.evaluator().is_some(),
            Self::Align => text.is_styled(),
            _ => text.is_editable(),
        }
    }

    pub(super) async fn offer_menu(cx: Control<'_>, pane: Pane, at: Point) {
        let suitable = |text: &TextView, group: &[Self]| {
            group.iter().copied().filter(|it| it.suits(text)).collect()
        };
        let groups: [Vec<Self>; 5] =
            pane.with(cx, |text, _| Self::MENU.map(|group| suitable(text, group)));
        let add = |menu: PopUpMenu, it: &Self| {
            it.shortcut()
                .into_iter()
                .fold(menu.item(it.label()), PopUpMenu::shortcut)
        };
        let add_group = |menu: PopUpMenu, group: &Vec<Self>| group.iter().fold(menu.line(), add);
        if let Some(index) = groups
            .iter()
            .fold(PopUpMenu::default(), add_group)
            .start_up_at(cx, at)
            .await
        {
            groups.concat()[index].run(cx).await;
        }
    }
}

/// The text pane that `cx` belongs to, or else the view that has its window's keyboard.
fn pane_for(cx: Control<'_>) -> ViewRef<'_> {
    cx.view()
        .keyboard_holder()
        .filter(|_| Pane::of(cx).is_none())
        .unwrap_or(cx.view())
}
