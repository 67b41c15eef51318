//! How a button follows its command.

use std::rc::Rc;

use mvc_core::{AnyModel, Keystroke, Model, ViewRef};

use super::face::{Face, Label};
use crate::{Invocable, Kit, MenuItem};

/// A button's command, and what the button knows of it.
pub(super) struct CommandLink {
    pub command: Rc<dyn Invocable>,
    /// What the button shows, from when it is initialized.
    shown: Option<MenuItem>,
    /// The models that the button has come to depend on.
    followed: Vec<AnyModel>,
    /// Whether the command is enabled. It is a model so that it can be one among the button's other
    /// conditions for being enabled.
    is_enabled: Option<Model<bool>>,
}

impl CommandLink {
    pub(super) fn new(command: impl Invocable) -> Self {
        Self {
            command: Rc::new(command),
            shown: None,
            followed: Vec::new(),
            is_enabled: None,
        }
    }

    pub(super) fn shortcut(&self) -> Option<&Keystroke> {
        self.shown.as_ref()?.shortcut.as_ref()
    }

    pub(super) fn is_checked(&self) -> Option<bool> {
        self.shown.as_ref()?.is_checked
    }

    /// Ties a new `button` to the command.
    pub(super) fn attach(&mut self, button: ViewRef<'_>, face: &mut Face) {
        let is_enabled = button.ui().model(true);
        self.is_enabled = Some(is_enabled);
        button
            .set_enabled_when(is_enabled, |&is_enabled| is_enabled)
            .on_release(move |ui| is_enabled.free(ui));

        self.follow_models(button, face);
        if let Some(shortcut) = self.shortcut().filter(|_| face.lone_icon().is_none()) {
            button.set_tooltip(shortcut.to_string());
        }
    }

    /// Makes `button` depend on those of the command's models that are new to it, and shows the
    /// command's state. A command can have more models once the button is in a window, as *Undo*
    /// has that window's history.
    pub(super) fn follow_models(&mut self, button: ViewRef<'_>, face: &mut Face) {
        for model in self.command.models(button) {
            if !self.followed.contains(&model) {
                self.followed.push(model);
                button.depend_on(model);
            }
        }
        self.show_state(button, face);
    }

    /// Shows the command's present label and state.
    pub(super) fn show_state(&mut self, button: ViewRef<'_>, face: &mut Face) {
        let item = self.command.button_item(button);
        if self.shown.as_ref() == Some(&item) {
            return;
        }
        // An icon that is not the command's last is the button's own, and stays.
        let last_icon = self.shown.as_ref().and_then(|shown| shown.icon);
        if face.icon == last_icon && face.icon != item.icon {
            face.icon = item.icon;
            button.remeasure();
        }
        if face.name() != item.label {
            face.label = Label::Text(item.label.clone());
            button.remeasure();
            if face.lone_icon().is_some() {
                button.set_tooltip(Kit::tooltip_for(&item.label, item.shortcut.as_ref()));
            }
        }
        face.show(button, face.state.on(item.is_checked == Some(true)));
        if let Some(is_enabled) = self.is_enabled {
            is_enabled.set(button, item.is_enabled);
        }
        self.shown = Some(item);
    }
}
