//! What the editor's menu and shortcuts do.

use mvc_core::{Control, Key, Keystroke, Modifiers, Point, ViewRef};
use mvc_views::TextView;

use super::Pane;
use crate::{BinaryChoice, Notice, PopUpMenu};

/// What was last copied or cut, in any pane of this program. Guests have a buffer of their own, or
/// they could paste what the local user copied in a window that is not shared.
#[derive(Clone, Default)]
struct PasteBuffers([String; 2]);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum EditCommand {
    Undo,
    Redo,
    Copy,
    Cut,
    Paste,
    Accept,
    Cancel,
}

impl EditCommand {
    pub(super) const MENU: [&[Self]; 3] =
        [&[Self::Undo, Self::Redo], &[Self::Copy, Self::Cut, Self::Paste], &[Self::Accept, Self::Cancel]];
    const READ_ONLY_MENU: [&[Self]; 1] = [&[Self::Copy]];

    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Undo => "undo",
            Self::Redo => "redo",
            Self::Copy => "copy",
            Self::Cut => "cut",
            Self::Paste => "paste",
            Self::Accept => "accept",
            Self::Cancel => "cancel",
        }
    }

    pub(super) fn for_key(key: &Keystroke) -> Option<Self> {
        if !key.modifiers.contains(Modifiers::COMMAND) || !key.text.is_empty() {
            return None;
        }
        Some(match key.key {
            Key::Char('z') if key.modifiers.contains(Modifiers::SHIFT) => Self::Redo,
            Key::Char('z') => Self::Undo,
            Key::Char('y') => Self::Redo,
            Key::Char('c') => Self::Copy,
            Key::Char('x') => Self::Cut,
            Key::Char('v') => Self::Paste,
            Key::Char('s') => Self::Accept,
            Key::Char('l') => Self::Cancel,
            _ => return None,
        })
    }

    pub(super) async fn offer_menu(cx: Control<'_>, pane: Pane, at: Point) {
        let groups = if pane.with(cx, |text, _| text.is_editable()) { &Self::MENU[..] } else { &Self::READ_ONLY_MENU };
        let add_group =
            |menu: PopUpMenu, group: &&[Self]| group.iter().map(|it| it.label()).fold(menu.line(), PopUpMenu::item);
        if let Some(index) = groups.iter().fold(PopUpMenu::default(), add_group).start_up_at(cx, at).await {
            groups.concat()[index].run(cx, pane).await;
        }
    }

    /// Flashes the pane if there is nothing to do.
    pub(super) async fn run(self, cx: Control<'_>, pane: Pane) {
        let done = match self {
            Self::Undo => pane.with(cx, TextView::undo),
            Self::Redo => pane.with(cx, TextView::redo),
            Self::Copy => pane.with(cx, |text, _| copy(cx, text)),
            Self::Cut => pane.with(cx, |text, view| copy(cx, text) && text.replace(view, text.selection().range(), "")),
            Self::Paste => pane.with(cx, |text, view| paste(cx, text, view)),
            Self::Accept => accept(cx, pane).await,
            Self::Cancel => pane.with(cx, TextView::cancel),
        };
        if !done {
            cx.view().flash();
        }
    }
}

fn copy(cx: Control<'_>, text: &TextView) -> bool {
    let has_selection = !text.selection().is_empty();
    if has_selection {
        let mut buffers: PasteBuffers = cx.ui().global();
        buffers.0[usize::from(cx.sensor().is_guest())] = text.selected_text();
        cx.ui().set_global(buffers);
    }
    has_selection
}

fn paste(cx: Control<'_>, text: &mut TextView, view: ViewRef<'_>) -> bool {
    let pasted = &cx.ui().global::<PasteBuffers>().0[usize::from(cx.sensor().is_guest())];
    !pasted.is_empty() && text.replace(view, text.selection().range(), pasted)
}

async fn accept(cx: Control<'_>, pane: Pane) -> bool {
    let (dirty, in_conflict) = pane.with(cx, |text, _| (text.is_dirty(), text.is_in_conflict()));
    let question = BinaryChoice::new("The text changed while you were editing it.\nReplace it with yours?");
    if dirty && (!in_conflict || question.answers("Replace", "Keep editing").start_up(cx).await) {
        Notice::show_refusal(cx, pane.with(cx, TextView::accept)).await;
    }
    dirty
}
