//! What the editor's menu and shortcuts do.

use mvc_core::{Alignment, Control, Key, Keystroke, Look, Modifiers, Point, ViewRef};
use mvc_views::{Text, TextView};

use super::Pane;
use super::again::again;
use super::buffers::{Again, Buffers};
use crate::{BinaryChoice, Notice, PopUpMenu};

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
        &[Self::Copy, Self::Cut, Self::Paste],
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
            Self::DoIt => "do it",
            Self::PrintIt => "print it",
            Self::Accept => "accept",
            Self::Cancel => "cancel",
            Self::Align => "align",
        }
    }

    /// Does it in the text pane that `cx` belongs to. If there is nothing to do, the view flashes.
    pub async fn run(self, cx: Control<'_>) {
        self.run_with(cx, cx.sensor().modifiers()).await;
    }

    /// Puts `text` where *paste* will find it.
    pub fn put_in_paste_buffer(cx: Control<'_>, text: impl Into<Text>) {
        Buffers::with(cx, |buffers| buffers.paste = text.into());
    }

    pub(super) async fn run_with(self, cx: Control<'_>, modifiers: Modifiers) {
        let Some(pane) = Pane::of(cx) else {
            cx.view().flash();
            return;
        };
        let done = match self {
            Self::Again => pane.with(cx, |text, view| again(cx, text, view, modifiers.contains(Modifiers::SHIFT))),
            Self::Undo => pane.with(cx, TextView::undo),
            Self::Redo => pane.with(cx, TextView::redo),
            Self::Copy => pane.with(cx, |text, _| copy(cx, text)),
            Self::Cut => pane.with(cx, |text, view| copy(cx, text) && text.replace(view, text.selection().range(), "")),
            Self::Paste => pane.with(cx, |text, view| paste(cx, text, view)),
            Self::DoIt | Self::PrintIt => evaluate(cx, pane, self == Self::PrintIt).await,
            Self::Accept => accept(cx, pane).await,
            Self::Cancel => pane.with(cx, TextView::cancel),
            Self::Align => pane.with(cx, |text, view| text.set_alignment(view, after(text.paragraph().alignment()))),
        };
        if !done {
            cx.view().flash();
        }
    }

    pub(super) fn for_key(key: &Keystroke, text: &TextView) -> Option<Self> {
        if key.key == Key::Enter && key.modifiers == Modifiers::NONE && text.accepts_on_enter() {
            return Some(Self::Accept);
        }
        if !key.modifiers.contains(Modifiers::COMMAND) || !key.text.is_empty() {
            return None;
        }
        Some(match key.key {
            Key::Char('j') => Self::Again,
            Key::Char('z') if key.modifiers.contains(Modifiers::SHIFT) => Self::Redo,
            Key::Char('z') => Self::Undo,
            Key::Char('y') => Self::Redo,
            Key::Char('c') => Self::Copy,
            Key::Char('x') => Self::Cut,
            Key::Char('v') => Self::Paste,
            Key::Char('d') if Self::DoIt.suits(text) => Self::DoIt,
            Key::Char('p') if Self::PrintIt.suits(text) => Self::PrintIt,
            Key::Char('s') => Self::Accept,
            Key::Char('l') => Self::Cancel,
            _ => return None,
        })
    }

    fn suits(self, text: &TextView) -> bool {
        match self {
            Self::Copy => true,
            Self::DoIt | Self::PrintIt => text.evaluator().is_some(),
            Self::Align => text.is_styled(),
            _ => text.is_editable(),
        }
    }

    pub(super) async fn offer_menu(cx: Control<'_>, pane: Pane, at: Point) {
        let suitable = |text: &TextView, group: &[Self]| group.iter().copied().filter(|it| it.suits(text)).collect();
        let groups: [Vec<Self>; 5] = pane.with(cx, |text, _| Self::MENU.map(|group| suitable(text, group)));
        let add_group =
            |menu: PopUpMenu, group: &Vec<Self>| group.iter().map(|it| it.label()).fold(menu.line(), PopUpMenu::item);
        if let Some(index) = groups.iter().fold(PopUpMenu::default(), add_group).start_up_at(cx, at).await {
            groups.concat()[index].run(cx).await;
        }
    }
}

fn after(alignment: Alignment) -> Alignment {
    match alignment {
        Alignment::Left => Alignment::Center,
        Alignment::Center => Alignment::Right,
        Alignment::Right => Alignment::Justified,
        _ => Alignment::Left,
    }
}

fn copy(cx: Control<'_>, text: &TextView) -> bool {
    let has_selection = !text.selection().is_empty();
    if has_selection {
        let paste = text.paragraph().styled_slice(text.selection().range());
        Buffers::with(cx, |it| *it = Buffers { again: Some(Again { find: paste.to_string(), put: None }), paste });
    }
    has_selection
}

/// The classic look leaves what was pasted selected.
fn paste(cx: Control<'_>, text: &mut TextView, view: ViewRef<'_>) -> bool {
    let (pasted, range, replaced) =
        (Buffers::with(cx, |it| it.paste.clone()), text.selection().range(), text.selected_text());
    if pasted.as_str().is_empty() || !text.replace_styled(view, range.clone(), &pasted) {
        return false;
    }
    Buffers::note_replacement(cx, &replaced, || pasted.to_string());
    if Look::is_classic(cx) {
        text.select(view, range.start..text.selection().caret);
    }
    true
}

/// An error is inserted as a value is, and selected, so that one key deletes it.
async fn evaluate(cx: Control<'_>, pane: Pane, prints: bool) -> bool {
    let range = |text: &TextView| match text.selection() {
        selection if selection.is_empty() => text.paragraph().line_range(text.paragraph().line_at(selection.caret)),
        selection => selection.range(),
    };
    let (evaluator, source) = pane.with(cx, |text, _| (text.evaluator(), text.paragraph().slice(range(text))));
    let Some(evaluator) = evaluator.filter(|_| !source.trim().is_empty()) else { return false };
    let answer = match evaluator.evaluate(cx.ui(), &source) {
        Ok(_) if !prints => return true,
        Ok(value) => value,
        Err(error) => error.to_string(),
    };
    let is_inserted = pane.with(cx, |text, view| {
        let end = range(text).end;
        text.replace(view, end..end, &format!(" {answer}"))
            .then(|| text.select(view, end..text.selection().caret))
            .is_some()
    });
    if !is_inserted {
        Notice::show(cx, answer).await;
    }
    true
}

/// A field accepts even an unchanged text, since Enter there means "go".
async fn accept(cx: Control<'_>, pane: Pane) -> bool {
    let (is_due, in_conflict) =
        pane.with(cx, |text, _| (text.is_dirty() || text.accepts_on_enter(), text.is_in_conflict()));
    let question = BinaryChoice::new("The text changed while you were editing it.\nReplace it with yours?");
    if is_due && (!in_conflict || question.answers("Replace", "Keep editing").start_up(cx).await) {
        Notice::show_refusal(cx, pane.with(cx, TextView::accept)).await;
    }
    is_due
}
