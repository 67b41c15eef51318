//! Menus whose items act on a model.

mod serving;

use mvc_core::{Action, Announce, Control, Icon, Keystroke, Model, tr};
use mvc_views::{MenuItem, MenuPlace};

use crate::{Command, EditCommand, Notice, PopUpMenu};

/// A menu whose items act on a model of type `M`. Pluggable views take one.
///
/// Start with [`of`](Self::of), or name the type as in `ActionMenu::<M>::new()`, so that the items'
/// closures know their model. The settings of an item apply to the one that was added last.
///
/// ```
/// # use mvc_controllers::{ActionMenu, BinaryChoice};
/// fn menu(names: &Vec<String>) -> ActionMenu<Vec<String>> {
///     ActionMenu::of(names).item("sort", |names| names.sort()).line().command(
///         "clear",
///         async |names, cx| {
///             if BinaryChoice::ask(cx, "Remove every name?").await {
///                 names.change(cx, Vec::clear);
///             }
///         },
///     )
/// }
/// ```
#[must_use]
pub struct ActionMenu<M> {
    labels: PopUpMenu,
    /// What each choice does, in the order in which `labels` counts them.
    effects: Vec<Effect<M>>,
}

/// What choosing an item does.
struct Effect<M> {
    action: Action<Model<M>>,
    kind: ItemKind,
}

/// How an item was added, which decides what becomes of pending input when it is chosen.
enum ItemKind {
    /// It changes the model, and cannot ask anything.
    Change,
    /// It runs with control.
    Command,
    /// It is one of the text editor's own.
    Edit(EditCommand),
    /// It is a [`Command`], which sees to pending input itself.
    Shared(Command),
}

/// The item that was chosen from an [`ActionMenu`].
#[must_use = "a choice does nothing until it is performed"]
pub struct Choice<M> {
    index: usize,
    action: Action<Model<M>>,
}

impl<M: 'static> ActionMenu<M> {
    /// A menu with no items.
    pub fn new() -> Self {
        Self {
            labels: PopUpMenu::default(),
            effects: Vec::new(),
        }
    }

    /// As [`new`](Self::new), for a closure that is given the model:
    /// `|names| ActionMenu::of(names).item(..)`. The items' closures then know its type.
    pub fn of(_model: &M) -> Self {
        Self::new()
    }

    /// Adds an item that changes the model. What `change` [returns](Announce) is announced. In a
    /// menu bar, the window's panes on that model first accept their edits.
    pub fn item<A: Announce<M>>(
        self,
        label: impl Into<String>,
        change: impl Fn(&mut M) -> A + 'static,
    ) -> Self {
        let run = async move |model: Model<M>, cx: Control<'_>| {
            Notice::show_refusal(cx, model.perform(cx, &change)).await;
        };
        self.with_own_item(label.into(), run, ItemKind::Change)
    }

    /// Adds an item that runs with control, so that it can prompt or open a window.
    ///
    /// What becomes of a pane's edits is for `run` to say, with a `change_request` or
    /// [`accept_pending_input_of`](Control::accept_pending_input_of). Only for a menu bar's Ctrl-S
    /// and Ctrl-Shift-S are they accepted first.
    pub fn command(
        self,
        label: impl Into<String>,
        run: impl AsyncFn(Model<M>, Control<'_>) + 'static,
    ) -> Self {
        self.with_own_item(label.into(), run, ItemKind::Command)
    }

    /// Adds an item for `command`, which has that command's label, shortcut and state. The menu is
    /// made afresh, so it does not keep the command's models alive.
    pub fn with(self, command: &Command) -> Self {
        let kind = ItemKind::Shared(command.clone());
        let command = command.clone();
        let run = async move |_: Model<M>, cx: Control<'_>| command.run(cx).await;
        self.with_item("", Action::new(run), kind)
    }

    /// Adds items of the text editor's own, for the menu of a text pane or for a menu bar.
    pub fn edit_items(mut self, commands: impl IntoIterator<Item = EditCommand>) -> Self {
        for command in commands {
            let run = async move |_: Model<M>, cx: Control<'_>| command.run(cx).await;
            let label = tr(command.label());
            self = self.with_item(label, Action::new(run), ItemKind::Edit(command));
            self.labels = self.labels.with_last(MenuItem::capitalized);
            if let Some(key) = command.shortcut() {
                self = self.shortcut(key);
            }
        }
        self
    }

    /// Adds an item of the application's own, whose label is the name of its undo step.
    fn with_own_item(
        self,
        label: String,
        run: impl AsyncFn(Model<M>, Control<'_>) + 'static,
        kind: ItemKind,
    ) -> Self {
        let step_name = label.clone();
        let action = Action::new(async move |model, cx: Control<'_>| {
            cx.name_step(&step_name);
            run(model, cx).await;
        });
        self.with_item(label, action, kind)
    }

    fn with_item(
        mut self,
        label: impl Into<String>,
        action: Action<Model<M>>,
        kind: ItemKind,
    ) -> Self {
        self.effects.push(Effect { action, kind });
        Self {
            labels: self.labels.item(label),
            ..self
        }
    }

    /// Adds a dividing line after the items so far.
    pub fn line(self) -> Self {
        Self {
            labels: self.labels.line(),
            ..self
        }
    }

    /// Adds an item that leads to the items of `menu`.
    pub fn submenu(mut self, label: impl Into<String>, menu: Self) -> Self {
        self.effects.extend(menu.effects);
        Self {
            labels: self.labels.submenu(label, menu.labels),
            ..self
        }
    }

    /// Shows `icon` before the item's label.
    pub fn icon(self, icon: Icon) -> Self {
        Self {
            labels: self.labels.icon(icon),
            ..self
        }
    }

    /// Makes `key` choose the item: in a pane that has the keyboard, or anywhere in a menu bar's
    /// window.
    pub fn shortcut(self, key: impl Into<Keystroke>) -> Self {
        Self {
            labels: self.labels.shortcut(key),
            ..self
        }
    }

    /// Says whether the item can be chosen.
    pub fn enabled(self, is_enabled: bool) -> Self {
        Self {
            labels: self.labels.enabled(is_enabled),
            ..self
        }
    }

    /// Gives the item a tick, or the place for one.
    pub fn checked(self, is_checked: bool) -> Self {
        Self {
            labels: self.labels.checked(is_checked),
            ..self
        }
    }

    /// Has all the items so far start with a capital outside the classic look, as the
    /// [editor's own](Self::edit_items) do. See [`PopUpMenu::capitalized`].
    pub fn capitalized(self) -> Self {
        Self {
            labels: self.labels.capitalized(),
            ..self
        }
    }

    /// Shows the menu at the pointer, and waits for the choice. An empty menu flashes the view.
    pub async fn start_up(&self, cx: Control<'_>) -> Option<Choice<M>> {
        self.start_up_at(cx, cx.sensor().cursor_point()).await
    }

    /// As [`start_up`](Self::start_up), at a point in display coordinates or under a rectangle.
    pub async fn start_up_at(
        &self,
        cx: Control<'_>,
        at: impl Into<MenuPlace>,
    ) -> Option<Choice<M>> {
        let index = self.labels_for(cx.view()).start_up_at(cx, at).await?;
        Some(Choice {
            index,
            action: self.effects[index].action.clone(),
        })
    }
}

impl<M: 'static> Default for ActionMenu<M> {
    fn default() -> Self {
        Self::new()
    }
}

impl<M: 'static> Choice<M> {
    /// Returns which item it is, from 0.
    pub fn index(&self) -> usize {
        self.index
    }

    /// Does what the item says to `receiver`.
    pub async fn perform(self, cx: Control<'_>, receiver: Model<M>) {
        self.action.run(receiver, cx).await;
    }
}
