//! A browser's commands, each defined once, and the menus that offer them.

mod editing;
mod file_out;
mod going;
mod opening;
mod querying;
mod subject;

use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;

pub(super) use self::going::go_to_definition;
pub(super) use self::opening::{drop_zone, remember};
use super::code::{Browser, Direction, base_of, selected_place};
use super::{BrowserView, ChangeListView, CodeBase, MethodListBrowserView, not_read};
use crate::source::{Language, Query};

/// The commands that more than one menu or bar offers, and the menus.
#[derive(Clone)]
pub(super) struct Commands {
    pub back: Command,
    pub forward: Command,
    pub find: Command,
    pub search: Command,
    pub definition: Command,
    pub senders: Command,
    pub implementors: Command,
    pub references: Command,
    pub messages: Command,
    pub system_browser: Command,
    pub hierarchy: Command,
    pub add: Command,
    pub remove: Command,
    pub change_protocol: Command,
    pub file_out: Command,
    /// *File*, up to *Close*.
    file: CommandMenu,
    /// The other windows.
    windows: CommandMenu,
}

/// Returns a command that runs `action` on `browser`.
fn command<B: Browser>(
    browser: Model<B>,
    label: &str,
    action: impl AsyncFn(Model<B>, Control<'_>) + 'static,
) -> Command {
    Command::new(label, async move |cx| action(browser, cx).await).using(browser)
}

fn has_place<B: Browser>(browser: &B) -> bool {
    browser.code().place().is_some()
}

fn has_method<B: Browser>(browser: &B) -> bool {
    browser.code().method().is_some()
}

fn has_class<B: Browser>(browser: &B) -> bool {
    let place = browser.code().place();
    place.is_some_and(|place| !place.class_name().is_empty())
}

/// Rust has no protocols.
fn has_protocol<B: Browser>(browser: &B) -> bool {
    let method = browser.code().method();
    method.is_some_and(|method| method.language() != Language::Rust)
}

fn may_write<B: Browser>(browser: &B) -> bool {
    !browser.code().base.writer.is_read_only
}

impl Commands {
    pub(super) fn of<B: Browser>(ui: &Ui, base: &CodeBase, browser: Model<B>) -> Self {
        Self {
            back: going::command_to_go(browser, Direction::Back),
            forward: going::command_to_go(browser, Direction::Forward),
            find: command(browser, "Find Class or Method…", going::find)
                .icon(icons::SEARCH)
                .shortcut(Keystroke::command('p')),
            search: command(browser, "Search Source…", querying::search)
                .icon(icons::SCAN_SEARCH)
                .shortcut(Keystroke::command('f').shifted()),
            definition: command(browser, "Go to Definition", go_to_definition)
                .shortcut(Key::Function(12))
                .enabled_when(browser, has_place),
            senders: command(browser, "Senders", querying::senders)
                .shortcut(Keystroke::command('n'))
                .enabled_when(browser, has_method),
            implementors: command(browser, "Implementors", querying::implementors)
                .shortcut(Keystroke::command('m'))
                .enabled_when(browser, has_method),
            references: command(browser, "References", querying::references)
                .shortcut(Keystroke::command('r'))
                .enabled_when(browser, has_place),
            messages: command(browser, "Messages", querying::messages)
                .shortcut(Keystroke::command('e'))
                .enabled_when(browser, has_method),
            system_browser: command(browser, "System Browser", open_system_browser)
                .icon(icons::LAYOUT_DASHBOARD)
                .shortcut(Keystroke::command('b')),
            hierarchy: command(browser, "Hierarchy", open_hierarchy)
                .icon(icons::FOLDER_TREE)
                .shortcut(Keystroke::command('h').shifted())
                .enabled_when(browser, has_class),
            add: command(browser, "New Method", editing::add)
                .icon(icons::PLUS)
                .shortcut(Keystroke::command('n').shifted())
                .enabled_when(browser, may_write)
                .enabled_when(browser, |browser| browser.place_to_add().is_some()),
            remove: command(browser, "Remove Method…", editing::remove)
                .icon(icons::TRASH_2)
                .enabled_when(browser, may_write)
                .enabled_when(browser, has_method),
            change_protocol: command(browser, "Change Protocol…", editing::change_protocol)
                .icon(icons::TAG)
                .enabled_when(browser, may_write)
                .enabled_when(browser, has_protocol),
            file_out: command(browser, "File Out…", file_out::file_out)
                .icon(icons::FILE_DOWN)
                .enabled_when(browser, may_write)
                .enabled_when(browser, |browser| browser.method_at(0).is_some()),
            file: opening::menu(ui, base),
            windows: windows_menu(base),
        }
    }

    /// Returns the menu bar. `help` is its last menu.
    pub(super) fn menu_bar(&self, help: CommandMenu) -> MenuBarView {
        // A command with this key has the window's panes accept before it runs.
        let accept = Command::new("Accept", async |_| {})
            .icon(icons::SAVE)
            .shortcut(Keystroke::command('s'));
        let file = self
            .file
            .clone()
            .line()
            .with(&accept)
            .with(&self.file_out)
            .line()
            .with(&Command::close())
            .with(&Command::quit());
        let edit = CommandMenu::edit()
            .line()
            .with(&text_command("Find in Text…", EditCommand::Find))
            .with(&text_command("Discard Edits", EditCommand::Cancel))
            .line()
            .append(self.changes());
        let go = CommandMenu::new()
            .with(&self.back)
            .with(&self.forward)
            .line()
            .with(&self.find)
            .with(&self.definition);
        let browse = self
            .queries()
            .with(&self.search)
            .line()
            .with(&self.system_browser)
            .with(&self.hierarchy)
            .append(self.windows.clone());
        MenuBarView::new()
            .commands("File", file)
            .commands("Edit", edit)
            .commands("Go", go)
            .commands("Browse", browse)
            .commands("Help", help)
    }

    /// Returns the buttons of the tool bar.
    pub(super) fn tools(&self) -> CommandMenu {
        CommandMenu::new()
            .with(&self.back)
            .with(&self.forward)
            .line()
            .with(&self.find)
            .with(&self.search)
            .line()
            .with(&self.system_browser)
            .with(&self.hierarchy)
            .line()
            .with(&self.add)
    }

    /// Returns the context menu of a list.
    pub(super) fn list_menu(&self) -> CommandMenu {
        self.queries()
            .line()
            .with(&self.system_browser)
            .with(&self.hierarchy)
            .line()
            .append(self.changes())
            .with(&self.file_out)
    }

    fn queries(&self) -> CommandMenu {
        CommandMenu::new()
            .with(&self.senders)
            .with(&self.implementors)
            .with(&self.references)
            .with(&self.messages)
    }

    fn changes(&self) -> CommandMenu {
        CommandMenu::new()
            .with(&self.add)
            .with(&self.change_protocol)
            .with(&self.remove)
    }
}

/// Returns the menu bar of a window that has no code pane.
pub(super) fn small_menu_bar(ui: &Ui, base: &CodeBase) -> MenuBarView {
    let file = opening::menu(ui, base)
        .line()
        .with(&Command::close())
        .with(&Command::quit());
    MenuBarView::new()
        .commands("File", file)
        .commands("Edit", CommandMenu::edit())
        .commands("Browse", windows_menu(base))
}

/// Returns a command that has the pane with the keyboard do `edit`.
fn text_command(label: &str, edit: EditCommand) -> Command {
    let command = Command::new(label, async move |cx| edit.run(cx).await);
    match edit.shortcut() {
        Some(key) => command.shortcut(key),
        None => command,
    }
}

fn windows_menu(base: &CodeBase) -> CommandMenu {
    let opening = |label, open: fn(&Ui, &CodeBase)| {
        let base = base.clone();
        Command::new(label, async move |cx| open(cx.ui(), &base))
    };
    let all_methods = opening("All Methods", |ui, base| {
        MethodListBrowserView::open(ui, base, Query::All);
    });
    let change_list = opening("Change List", ChangeListView::open);
    let not_read =
        opening("Files Not Read", not_read::open).enabled_when(base.library, not_read::has_any);
    CommandMenu::new()
        .with(&all_methods.icon(icons::LIST))
        .with(&change_list.icon(icons::HISTORY))
        .with(&not_read.icon(icons::TRIANGLE_ALERT))
}

async fn open_system_browser<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    BrowserView::open(cx.ui(), &base_of(browser, cx), selected_place(browser, cx));
}

async fn open_hierarchy<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    if let Some(place) = selected_place(browser, cx) {
        let class = place.class_name().to_owned();
        BrowserView::open_hierarchy(cx.ui(), &base_of(browser, cx), &class, Some(place));
    }
}
