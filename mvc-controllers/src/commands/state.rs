//! How a command stands at present, for the view that offers it.

use std::rc::Rc;

use mvc_core::{Action, AnyModel, Control, History, Model, ViewRef, tr_with};
use mvc_views::{Invocable, MenuItem};

use super::Command;
use super::command::Effect;
use crate::EditCommand;

/// Its label and its state.
impl Command {
    pub(super) fn label(&self, view: ViewRef<'_>) -> String {
        let changing = self.0.changing_label.as_ref();
        changing
            .and_then(|label| label(view))
            .unwrap_or_else(|| self.0.label.clone())
    }

    pub(super) fn is_enabled(&self, view: ViewRef<'_>) -> bool {
        match self.0.effect {
            Effect::Edit(edit) => self.meets_conditions(view) && edit.is_enabled(view),
            _ => self.meets_conditions(view),
        }
    }

    /// Returns whether its models are alive, and its own tests hold.
    pub(super) fn meets_conditions(&self, view: ViewRef<'_>) -> bool {
        self.0.models.iter().all(|model| model.is_alive(view))
            && self
                .0
                .conditions
                .iter()
                .all(|test| test(view) == Some(true))
    }

    /// Returns the label of *Undo* or *Redo* with the name of its step, unless the application has
    /// given it another.
    fn label_with_step(&self, view: ViewRef<'_>) -> Option<String> {
        if self.0.changing_label.is_some() {
            return None;
        }
        let edit = self.history_command()?;
        let step = edit.step_name(view)?;
        Some(if edit == EditCommand::Undo {
            tr_with("Undo {step}", &[("step", &step)])
        } else {
            tr_with("Redo {step}", &[("step", &step)])
        })
    }

    /// Returns which it is, if it is *Undo* or *Redo*.
    pub(crate) fn history_command(&self) -> Option<EditCommand> {
        match self.0.effect {
            Effect::Edit(edit @ (EditCommand::Undo | EditCommand::Redo)) => Some(edit),
            _ => None,
        }
    }

    /// Returns the history of the window of `view`, if it is a command that acts on that.
    fn history(&self, view: ViewRef<'_>) -> Option<Model<History>> {
        self.history_command().and_then(|_| History::for_view(view))
    }

    pub(super) fn item(&self, view: ViewRef<'_>, label: String, is_enabled: bool) -> MenuItem {
        let mut item = MenuItem::new(label).enabled(is_enabled);
        item.icon = self.0.icon;
        item.shortcut.clone_from(&self.0.shortcut);
        item.is_capitalized = self.0.is_capitalized;
        if let Some(is_checked) = &self.0.is_checked {
            item.is_checked = Some(is_checked(view) == Some(true));
        }
        item
    }
}

/// Telling commands apart.
impl Command {
    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        match (&self.0.effect, &other.0.effect) {
            (Effect::Own(own), Effect::Own(others)) => Rc::ptr_eq(own, others),
            (Effect::Stock(own, _), Effect::Stock(others, _)) => own == others,
            (Effect::Edit(own), Effect::Edit(others)) => own == others,
            _ => false,
        }
    }

    pub(super) fn is_menu_item(&self) -> bool {
        matches!(self.0.effect, Effect::MenuItem(_))
    }
}

impl Invocable for Command {
    fn menu_item(&self, view: ViewRef<'_>) -> MenuItem {
        let label = self
            .label_with_step(view)
            .unwrap_or_else(|| self.label(view));
        self.item(view, label, self.is_enabled(view))
    }

    /// A button for *Undo* or *Redo* keeps its size, and so names no step. It follows only the
    /// history, since a click on it takes the keyboard from any text.
    fn button_item(&self, view: ViewRef<'_>) -> MenuItem {
        let has_step = match self.history_command() {
            Some(EditCommand::Undo) => History::can_undo,
            Some(_) => History::can_redo,
            None => return self.menu_item(view),
        };
        let is_enabled = self.meets_conditions(view)
            && self
                .history(view)
                .is_some_and(|history| history.read(view, has_step));
        self.item(view, self.label(view), is_enabled)
    }

    fn models(&self, view: ViewRef<'_>) -> Vec<AnyModel> {
        let mut models = self.0.models.clone();
        models.extend(self.history(view).map(AnyModel::from));
        models
    }

    fn action(&self) -> Action<()> {
        let command = self.clone();
        Action::new(async move |(), cx: Control<'_>| command.run(cx).await)
    }
}
