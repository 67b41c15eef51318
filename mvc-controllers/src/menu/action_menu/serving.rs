//! How an action menu serves the view that has it, and the palette.

use std::borrow::Cow;
use std::rc::Rc;

use mvc_core::{Action, Control, Keystroke, Model, Ui, ViewId, ViewRef};
use mvc_views::{
    Invocable, Menu, MenuBarView, MenuEntry, MenuOutcome, MenuPlace, MenuRequest,
    accept_pending_input_in_window,
};

use super::{ActionMenu, Effect, ItemKind};
use crate::menu::{Ending, choose_over_editor, saving_keys};
use crate::{Command, EditCommand, PopUpMenu};

impl ItemKind {
    fn edit_command(&self) -> Option<EditCommand> {
        match self {
            Self::Edit(edit) => Some(*edit),
            Self::Shared(command) => command.edit_command(),
            Self::Change | Self::Command => None,
        }
    }

    /// Returns whether the item was made from the model, as that was when the menu was made.
    fn is_from_model(&self) -> bool {
        matches!(self, Self::Change | Self::Command)
    }
}

impl<M: 'static> ActionMenu<M> {
    /// Returns the labels, with those of [`Command`]s as they now are for `view`. What has been set
    /// on the item itself comes first.
    pub(super) fn labels_for(&self, view: ViewRef<'_>) -> Cow<'_, PopUpMenu> {
        let is_shared = |effect: &Effect<M>| matches!(effect.kind, ItemKind::Shared(_));
        if !self.effects.iter().any(is_shared) {
            return Cow::Borrowed(&self.labels);
        }
        let mut labels = self.labels.clone();
        for (choice, effect) in labels.choices_mut().into_iter().zip(&self.effects) {
            if let ItemKind::Shared(command) = &effect.kind {
                let item = choice.item;
                let present = command.menu_item(view);
                item.label = present.label;
                item.icon = item.icon.or(present.icon);
                item.is_enabled &= present.is_enabled;
                item.is_checked = item.is_checked.or(present.is_checked);
                item.shortcut = item.shortcut.take().or(present.shortcut);
            }
        }
        Cow::Owned(labels)
    }

    /// Does the item at `index` to `receiver`, once any pending input is settled.
    async fn perform(&self, cx: Control<'_>, index: usize, receiver: Model<M>) {
        if self.settle_for(cx, index, receiver).await {
            self.effects[index].action.run(receiver, cx).await;
        }
    }

    /// Has pending input accepted, where the item at `index` of a menu bar needs that. Returns
    /// whether it may act.
    async fn settle_for(&self, cx: Control<'_>, index: usize, receiver: Model<M>) -> bool {
        if cx.view().of_type::<MenuBarView>().is_none() {
            return true;
        }
        let saves = saving_keys()
            .iter()
            .any(|key| self.labels.item_for(key) == Some(index));
        match self.effects[index].kind {
            ItemKind::Change | ItemKind::Command | ItemKind::Shared(_) if saves => {
                accept_pending_input_in_window(cx, None).await
            }
            ItemKind::Change => accept_pending_input_in_window(cx, Some(receiver.into())).await,
            ItemKind::Command | ItemKind::Edit(_) | ItemKind::Shared(_) => true,
        }
    }
}

/// Over a cell's editor. The menu was made before the model had the cell's text.
impl<M: 'static> ActionMenu<M> {
    async fn serve_over_editor(
        &self,
        cx: Control<'_>,
        place: MenuPlace,
        editor: ViewId,
        receiver: Model<M>,
    ) -> MenuOutcome {
        let mut labels = self.labels_for(cx.view()).into_owned();
        self.enable_own_undo(&mut labels);
        let edits = self.effects.iter().map(|effect| effect.kind.edit_command());
        let index = match choose_over_editor(cx, &labels, edits, place, editor).await {
            Ok(index) => index,
            Err(outcome) => return outcome,
        };

        if self.effects[index].kind.is_from_model() {
            run_in_fresh_menu(cx, &mut labels, index).await;
        } else {
            self.perform(cx, index, receiver).await;
        }
        MenuOutcome::Chosen
    }

    /// Enables the application's own *Undo*, since accepting the cell gives that something to undo.
    fn enable_own_undo(&self, labels: &mut PopUpMenu) {
        let undo_key = Some(Keystroke::command('z'));
        for (choice, effect) in labels.choices_mut().into_iter().zip(&self.effects) {
            if effect.kind.is_from_model() && choice.item.shortcut == undo_key {
                choice.item.is_enabled = true;
            }
        }
    }
}

/// Makes the bar's open menu again, and runs what stands there for the choice at `index` of
/// `shown`. If that has gone or is disabled now, the bar flashes.
async fn run_in_fresh_menu(cx: Control<'_>, shown: &mut PopUpMenu, index: usize) {
    let view = cx.view();
    let bar = view.of_type::<MenuBarView>();
    let Some(menu) = bar.and_then(|bar| bar.read(MenuBarView::open_menu)) else {
        return;
    };
    let entries = menu.entries(view);
    let choices = shown.choices_mut();
    let chosen = &choices[index];

    let with_same_label = entries.iter().find(|entry| {
        entry.path == chosen.path && entry.command.menu_item(view).label == chosen.item.label
    });
    // A label can follow the model, as "Undo typing" does.
    let in_same_place = entries
        .get(index)
        .filter(|_| entries.len() == choices.len());
    match with_same_label.or(in_same_place) {
        Some(entry) => entry.command.action().run((), cx).await,
        None => {
            view.flash();
        }
    }
}

impl<M: 'static> Menu<M> for ActionMenu<M> {
    async fn serve(self, cx: Control<'_>, request: MenuRequest, receiver: Model<M>) -> MenuOutcome {
        let labels = self.labels_for(cx.view());
        let index = match request {
            MenuRequest::Open(place) => match labels.track(cx, place).await {
                Ending::Nothing | Ending::Released => return MenuOutcome::Nothing,
                Ending::Neighbour(title) => return MenuOutcome::Neighbour(title),
                Ending::Chosen(index) => index,
            },
            MenuRequest::OpenOverEditor { place, editor } => {
                return self.serve_over_editor(cx, place, editor, receiver).await;
            }
            MenuRequest::Shortcut(key) => {
                let Some(index) = labels.item_for(&key) else {
                    return MenuOutcome::Nothing;
                };
                if let ItemKind::Edit(command) = self.effects[index].kind {
                    // The editor decides whether it has a use for the key at present.
                    let is_taken = command.run_for_key(cx, &key).await;
                    return if is_taken {
                        MenuOutcome::Chosen
                    } else {
                        MenuOutcome::Nothing
                    };
                }
                index
            }
            _ => return MenuOutcome::Nothing,
        };
        self.perform(cx, index, receiver).await;
        MenuOutcome::Chosen
    }

    fn entries(self, _: &Ui, receiver: Model<M>) -> Vec<MenuEntry> {
        let mut labels = self.labels.clone();
        let menu = Rc::new(self);
        let mut entries = Vec::new();
        for (index, choice) in labels.choices_mut().into_iter().enumerate() {
            let item = choice.item;
            let command = match &menu.effects[index].kind {
                ItemKind::Shared(command) => command.clone(),
                ItemKind::Edit(edit) => Command::editing(&item.label, *edit),
                ItemKind::Change | ItemKind::Command => {
                    let menu = Rc::clone(&menu);
                    let run = async move |(), cx: Control<'_>| {
                        menu.perform(cx, index, receiver).await;
                    };
                    Command::for_menu_item(&item.label, Action::new(run)).using(receiver)
                }
            };
            item.is_enabled &= choice.is_reachable;
            entries.push(MenuEntry::new(choice.path, command.with_settings_of(item)));
        }
        entries
    }
}
