//! The yellow button's menu.

use mvc_core::{Control, Point, tr};

use super::EditCommand::{
    Accept, Again, Align, Cancel, Copy, Cut, DoIt, Find, Paste, PrintIt, Redo, Undo,
};
use super::{EditCommand, Pane};
use crate::{ActionMenu, PopUpMenu};

const HISTORY: &[EditCommand] = &[Again, Undo, Redo];
const EDITING: &[EditCommand] = &[Copy, Cut, Paste, Find];
const EVALUATING: &[EditCommand] = &[DoIt, PrintIt];
const ACCEPTING: &[EditCommand] = &[Accept, Cancel];
const STYLING: &[EditCommand] = &[Align];

/// The editor's own menu. A line stands between each group and the next.
pub(super) const GROUPS: [&[EditCommand]; 5] = [HISTORY, EDITING, EVALUATING, ACCEPTING, STYLING];

/// Returns the groups that need neither an evaluator nor styles.
pub(super) fn plain_menu<M: 'static>() -> ActionMenu<M> {
    let mut menu = ActionMenu::new();
    for group in [HISTORY, EDITING, ACCEPTING] {
        menu = menu.line().edit_items(group.iter().copied());
    }
    menu
}

/// Opens the application's menu for the pane, or else the editor's own, and does what is chosen.
pub(super) async fn offer(cx: Control<'_>, pane: Pane, place: Point) {
    if let Some(menu) = pane.menu(cx) {
        menu.open(cx, place).await;
    } else {
        offer_commands(cx, pane, place).await;
    }
}

/// Offers those of the editor's commands that apply to the pane.
async fn offer_commands(cx: Control<'_>, pane: Pane, place: Point) {
    let mut menu = PopUpMenu::default();
    let mut commands = Vec::new();
    for group in GROUPS {
        menu = menu.line();
        for &command in group {
            if !pane.read(cx, |text| command.applies_to(text)) {
                continue;
            }
            commands.push(command);
            menu = menu.item(tr(command.label()));
            if let Some(shortcut) = command.shortcut() {
                menu = menu.shortcut(shortcut);
            }
        }
    }

    if let Some(index) = menu.capitalized().start_up_at(cx, place).await {
        commands[index].run(cx).await;
    }
}
