//! Finding a window's commands, and running one as the view that offers it would.

use std::any::Any;
use std::rc::Rc;

use mvc_core::{AnyModel, Control, Ui, View, ViewId, ViewRef};
use mvc_views::{
    ButtonView, ContextMenuView, Invocable, MenuBarView, MenuItem, MenuSource, Pressable, RowView,
    SelectionInListView, TableView, TextView,
};

use crate::{Command, Notice, ToolBarView};

/// Stands between the name of a menu and that of its submenu.
const PATH_SEPARATOR: &str = " › ";

/// One row of the palette.
#[derive(Clone, Debug)]
pub(super) struct Entry {
    /// Its label, its shortcut and its state.
    pub item: MenuItem,
    /// The menus that lead to it. It is empty for a button.
    pub place: String,
    /// The view that offers it.
    owner: ViewId,
    command: Rc<dyn Invocable>,
}

impl Entry {
    fn new(owner: ViewRef<'_>, path: &[String], command: Rc<dyn Invocable>) -> Self {
        let mut item = command.menu_item(owner);
        item.is_enabled &= owner.is_enabled();
        Self {
            item,
            place: path.join(PATH_SEPARATOR),
            owner: owner.id(),
            command,
        }
    }

    /// Returns the models that its state can depend on.
    pub(super) fn models(&self, ui: &Ui) -> impl Iterator<Item = AnyModel> {
        let owner = ui.view(self.owner);
        self.command.models(owner).into_iter().chain(owner.model())
    }

    /// Returns whether it stands for what `earlier` did, when the commands were listed before.
    pub(super) fn succeeds(&self, earlier: &Self) -> bool {
        let reads_the_same = self.owner == earlier.owner
            && self.place == earlier.place
            && self.item.label == earlier.item.label;
        reads_the_same || self.has_command_of(earlier)
    }

    /// Runs the command with the control of the view that offers it.
    pub(super) async fn run(&self, cx: Control<'_>) {
        let owner = cx.ui().view(self.owner);
        if owner.is_released() || !owner.is_enabled() {
            return;
        }
        let invoke = async |cx: Control<'_>| match owner.of_type::<ButtonView>() {
            Some(button) => Notice::show_refusal(cx, ButtonView::act(button, cx).await).await,
            None => self.command.action().run((), cx).await,
        };
        cx.controller_of(owner).run(invoke).await;
    }

    fn has_command_of(&self, other: &Self) -> bool {
        match (self.as_command(), other.as_command()) {
            (Some(own), Some(others)) => own.is_same_as(others),
            _ => Rc::ptr_eq(&self.command, &other.command),
        }
    }

    fn as_command(&self) -> Option<&Command> {
        let command: &dyn Any = &*self.command;
        command.downcast_ref()
    }

    /// Returns whether `earlier` lists it already. An item of an `ActionMenu` has no identity, so
    /// one of another view counts if it reads the same.
    fn repeats(&self, earlier: &Self) -> bool {
        let is_menu_item = self.as_command().is_some_and(Command::is_menu_item);
        let looks_alike = self.owner != earlier.owner && self.item.label == earlier.item.label;
        self.has_command_of(earlier) || (is_menu_item && looks_alike)
    }
}

/// Returns the commands of `window`, each once: those of its menu bars, and then those of its
/// tool bars, context menus and buttons, starting where the keyboard is. Hidden views are left out.
pub(super) fn entries_of(window: ViewRef<'_>) -> Vec<Entry> {
    let holder = window.keyboard_holder().unwrap_or(window);
    let around_keyboard: Vec<_> = holder.with_ancestors().collect();
    let mut views: Vec<_> = window
        .with_all_sub_views()
        .filter(|view| view.with_ancestors().all(ViewRef::is_visible))
        .collect();
    views.sort_by_key(|view| {
        let is_bar = view.of_type::<MenuBarView>().is_some();
        let distance = around_keyboard.iter().position(|above| above == view);
        (!is_bar, distance.unwrap_or(usize::MAX))
    });

    let palette = Command::palette();
    let mut entries: Vec<Entry> = Vec::new();
    for view in views {
        for entry in offered_by(view, around_keyboard.contains(&view)) {
            let is_palette = entry
                .as_command()
                .is_some_and(|own| own.is_same_as(&palette));
            if !is_palette && !entries.iter().any(|earlier| entry.repeats(earlier)) {
                entries.push(entry);
            }
        }
    }
    entries
}

/// Returns the commands that `view` itself offers.
fn offered_by(view: ViewRef<'_>, has_keyboard: bool) -> Vec<Entry> {
    if let Some(bar) = view.of_type::<MenuBarView>() {
        let titles: Vec<String> = bar.read(|bar| bar.titles().map(String::from).collect());
        let mut entries = Vec::new();
        for (index, title) in titles.into_iter().enumerate() {
            if let Some(menu) = bar.read(|bar| bar.menu(index)) {
                entries.extend(in_menu(view, &menu, &[title]));
            }
        }
        entries
    } else if let Some(menu) = ask(view, ToolBarView::menu) {
        in_menu(view, &menu, &[])
    } else if let Some(command) = ask(view, ButtonView::command) {
        vec![Entry::new(view, &[], command)]
    } else if let Some(menu) = context_menu_of(view) {
        // Each pane's `ActionMenu` may have a "remove" of its own, and nothing would tell them
        // apart. So they are listed only where their shortcuts work.
        let mut entries = in_menu(view, &menu, &[]);
        entries
            .retain(|entry| has_keyboard || !entry.as_command().is_some_and(Command::is_menu_item));
        entries
    } else {
        Vec::new()
    }
}

/// Returns the commands of `menu`, which `owner` offers under the labels of `path`.
fn in_menu(owner: ViewRef<'_>, menu: &MenuSource, path: &[String]) -> Vec<Entry> {
    menu.entries(owner)
        .into_iter()
        .map(|entry| Entry::new(owner, &[path, &entry.path].concat(), entry.command))
        .collect()
}

fn context_menu_of(view: ViewRef<'_>) -> Option<MenuSource> {
    ask(view, SelectionInListView::menu)
        .or_else(|| ask(view, TableView::menu))
        .or_else(|| ask(view, |text: &TextView| text.options().menu.clone()))
        .or_else(|| ask(view, |holder: &ContextMenuView| Some(holder.menu())))
}

/// Returns what `question` finds in `view`, if that is a `V`.
fn ask<V: View, T>(view: ViewRef<'_>, question: impl FnOnce(&V) -> Option<T>) -> Option<T> {
    view.of_type::<V>()?.read(question)
}
