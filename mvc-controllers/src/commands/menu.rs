//! Menus of commands.

use std::fmt;
use std::rc::Rc;

use mvc_core::{AnyModel, Control, Icon, Keystroke, Model, Ui, ViewId, ViewRef};
use mvc_views::{Invocable, Menu, MenuEntry, MenuOutcome, MenuPlace, MenuRequest, MenuSource};

use super::Command;
use crate::PopUpMenu;
use crate::menu::{Ending, choose_over_editor};

/// A menu of [`Command`]s, for a menu bar or for the yellow button. It needs no model, since each
/// command knows its own.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn bar(size: Model<u32>, wraps: Model<bool>) -> MenuBarView {
///     let sizes = CommandMenu::new()
///         .with(&Command::choosing("Small", size, 12))
///         .with(&Command::choosing("Large", size, 18));
///     let view = CommandMenu::new()
///         .with(&Command::toggling("Wrap Lines", wraps))
///         .line()
///         .submenu("Size", sizes);
///     MenuBarView::new().commands("Edit", CommandMenu::edit()).commands("View", view)
/// }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct CommandMenu {
    pub(super) parts: Vec<Part>,
    pub(super) icon: Option<Icon>,
}

#[derive(Clone, Debug)]
pub(super) enum Part {
    Command(Command),
    Line,
    Submenu(String, CommandMenu),
    Fresh(MenuMaker),
}

/// Makes a part of a menu, each time that it is needed.
#[derive(Clone)]
pub(super) struct MenuMaker(pub Rc<dyn Fn(&Ui) -> CommandMenu>);

/// Making one.
impl CommandMenu {
    /// A menu with no items.
    pub fn new() -> Self {
        Self::default()
    }

    /// A menu that `make` makes afresh whenever it opens, is searched, or is offered a shortcut.
    /// Make it a [`submenu`](Self::submenu) of another, or [`append`](Self::append) it. The models
    /// of its commands are not kept alive.
    ///
    /// ```
    /// # use mvc_controllers::*;
    /// # use mvc_core::*;
    /// fn fonts(installed: Model<Vec<String>>, font: Model<String>) -> CommandMenu {
    ///     CommandMenu::afresh(move |ui| {
    ///         let names = installed.get(ui).into_iter();
    ///         names.map(|name| Command::choosing(name.clone(), font, name)).collect()
    ///     })
    /// }
    /// ```
    pub fn afresh(make: impl Fn(&Ui) -> Self + 'static) -> Self {
        Self::new().with_part(Part::Fresh(MenuMaker(Rc::new(make))))
    }

    /// Adds an item for `command`.
    pub fn with(self, command: &Command) -> Self {
        self.with_part(Part::Command(command.clone()))
    }

    /// Adds a dividing line. It shows only between items, and only once.
    pub fn line(self) -> Self {
        self.with_part(Part::Line)
    }

    /// Adds an item that leads to `menu`. It is dimmed while that is empty.
    pub fn submenu(self, label: impl Into<String>, menu: Self) -> Self {
        self.with_part(Part::Submenu(label.into(), menu))
    }

    /// Gives an icon to what leads to this menu, when it is a [`submenu`](Self::submenu): an item
    /// of another menu, or a button of a tool bar.
    pub fn icon(self, icon: Icon) -> Self {
        Self {
            icon: Some(icon),
            ..self
        }
    }

    /// Adds all that is in `menu`.
    pub fn append(mut self, menu: Self) -> Self {
        self.parts.extend(menu.parts);
        self
    }

    pub(super) fn with_part(mut self, part: Part) -> Self {
        self.parts.push(part);
        self
    }
}

/// Using it.
impl CommandMenu {
    /// Shows the menu at the pointer, waits for the choice, and runs it. Returns whether there was
    /// one. This is for a controller of your own, which can first select what is under the pointer.
    pub async fn start_up(&self, cx: Control<'_>) -> bool {
        self.open(cx, cx.sensor().cursor_point().into()).await == MenuOutcome::Chosen
    }

    async fn follow(&self, cx: Control<'_>, request: MenuRequest) -> MenuOutcome {
        match request {
            MenuRequest::Open(place) => self.open(cx, place).await,
            MenuRequest::OpenOverEditor { place, editor } => {
                self.open_over_editor(cx, place, editor).await
            }
            MenuRequest::Shortcut(key) => self.offer_key(cx, &key).await,
            _ => MenuOutcome::Nothing,
        }
    }

    pub(super) async fn open(&self, cx: Control<'_>, place: MenuPlace) -> MenuOutcome {
        let mut choices = Vec::new();
        let labels = self.add_labels(cx.view(), PopUpMenu::default(), &mut choices);
        match labels.track(cx, place).await {
            Ending::Nothing | Ending::Released => MenuOutcome::Nothing,
            Ending::Neighbour(title) => MenuOutcome::Neighbour(title),
            Ending::Chosen(index) => {
                choices[index].run(cx).await;
                MenuOutcome::Chosen
            }
        }
    }

    async fn open_over_editor(
        &self,
        cx: Control<'_>,
        place: MenuPlace,
        editor: ViewId,
    ) -> MenuOutcome {
        let mut choices = Vec::new();
        let labels = self.add_labels(cx.view(), PopUpMenu::default(), &mut choices);
        let edits = choices.iter().map(Command::edit_command);
        match choose_over_editor(cx, &labels, edits, place, editor).await {
            Ok(index) => {
                choices[index].run(cx).await;
                MenuOutcome::Chosen
            }
            Err(outcome) => outcome,
        }
    }

    /// Runs the first enabled command whose shortcut is `key`.
    async fn offer_key(&self, cx: Control<'_>, key: &Keystroke) -> MenuOutcome {
        let mut claimants = Vec::new();
        self.visit(cx.ui(), &[], &mut |_, command| {
            if command.has_shortcut(key) {
                claimants.push(command.clone());
            }
        });
        for command in claimants {
            if command.run_for_key(cx, key).await {
                return MenuOutcome::Chosen;
            }
        }
        MenuOutcome::Nothing
    }

    /// Adds the items to `labels`, as they now show for `view`, and their commands to `choices`.
    fn add_labels(
        &self,
        view: ViewRef<'_>,
        mut labels: PopUpMenu,
        choices: &mut Vec<Command>,
    ) -> PopUpMenu {
        for part in &self.parts {
            labels = match part {
                Part::Command(command) => {
                    choices.push(command.clone());
                    labels.with(command.menu_item(view))
                }
                Part::Line => labels.line(),
                Part::Submenu(label, menu) => {
                    let items = menu.add_labels(view, PopUpMenu::default(), choices);
                    let labels = labels.submenu(label, items);
                    match menu.icon {
                        Some(icon) => labels.icon(icon),
                        None => labels,
                    }
                }
                Part::Fresh(MenuMaker(make)) => make(view.ui()).add_labels(view, labels, choices),
            };
        }
        labels
    }

    /// Calls `visitor` with each command, and the labels that lead to it. `path` leads to this
    /// menu.
    fn visit(&self, ui: &Ui, path: &[&str], visitor: &mut dyn FnMut(&[&str], &Command)) {
        for part in &self.parts {
            match part {
                Part::Command(command) => visitor(path, command),
                Part::Line => {}
                Part::Submenu(label, menu) => menu.visit(ui, &[path, &[label]].concat(), visitor),
                Part::Fresh(MenuMaker(make)) => make(ui).visit(ui, path, visitor),
            }
        }
    }

    fn list(&self, ui: &Ui) -> Vec<MenuEntry> {
        let mut entries = Vec::new();
        self.visit(ui, &[], &mut |path, command| {
            let path = path.iter().map(ToString::to_string).collect();
            entries.push(MenuEntry::new(path, command.clone()));
        });
        entries
    }

    /// Returns the models of its commands, but for those that are made afresh.
    pub(super) fn models(&self) -> Vec<AnyModel> {
        let mut models = Vec::new();
        for part in &self.parts {
            let of_part = match part {
                Part::Command(command) => command.0.models.clone(),
                Part::Submenu(_, menu) => menu.models(),
                Part::Line | Part::Fresh(_) => continue,
            };
            for model in of_part {
                if !models.contains(&model) {
                    models.push(model);
                }
            }
        }
        models
    }
}

impl FromIterator<Command> for CommandMenu {
    fn from_iter<I: IntoIterator<Item = Command>>(commands: I) -> Self {
        Self {
            parts: commands.into_iter().map(Part::Command).collect(),
            icon: None,
        }
    }
}

impl From<&Self> for CommandMenu {
    fn from(menu: &Self) -> Self {
        menu.clone()
    }
}

impl From<CommandMenu> for MenuSource {
    fn from(menu: CommandMenu) -> Self {
        let models = menu.models();
        let listed = menu.clone();
        Self::from_parts(
            async move |request, cx| menu.follow(cx, request).await,
            move |view| listed.list(view.ui()),
            models,
        )
    }
}

impl From<&CommandMenu> for MenuSource {
    fn from(menu: &CommandMenu) -> Self {
        menu.clone().into()
    }
}

/// So a view's `menu` can make one from the view's model.
impl<M> Menu<M> for CommandMenu {
    async fn serve(self, cx: Control<'_>, request: MenuRequest, _: Model<M>) -> MenuOutcome {
        self.follow(cx, request).await
    }

    fn entries(self, ui: &Ui, _: Model<M>) -> Vec<MenuEntry> {
        self.list(ui)
    }
}

impl fmt::Debug for MenuMaker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuMaker").finish_non_exhaustive()
    }
}
