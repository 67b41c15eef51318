//! The gallery's window: a menu bar, the pages, and a status bar that says what happened last.

#[path = "canvas.rs"]
mod canvas;
#[path = "controls.rs"]
mod controls;
#[path = "data.rs"]
mod data;
#[path = "dragging.rs"]
mod dragging;
#[path = "fields.rs"]
mod fields;
#[path = "icons.rs"]
mod icons;
#[path = "labels.rs"]
mod labels;
#[path = "panes.rs"]
mod panes;
#[path = "zooming.rs"]
mod zooming;

use std::path::PathBuf;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::StatusBar;

/// The window's model.
#[derive(Debug, Default)]
struct Gallery {
    page: usize,
    /// The name of the chosen look. `None` follows the system.
    look: Option<&'static str>,
    is_disabled: bool,
}

impl Gallery {
    fn toggle_disabled(&mut self) {
        self.is_disabled = !self.is_disabled;
    }
}

type Menu = ActionMenu<Gallery>;

/// Returns what the status line says after a file dialog.
fn describe_choice(path: Option<PathBuf>) -> String {
    match path {
        Some(path) => format!("You chose {}", path.display()),
        None => "Cancelled".into(),
    }
}

fn file_menu(status: Model<String>) -> Menu {
    Menu::new()
        .command("New window", async |_, cx| open(cx.ui()))
        .shortcut(Keystroke::command('n'))
        .command("Open…", async move |_, cx| {
            let path = FileDialog::new().open(cx).await;
            status.set(cx, describe_choice(path));
        })
        .shortcut(Keystroke::command('o'))
        .command("Save as…", async move |_, cx| {
            let path = FileDialog::new().file_name("notes.txt").save(cx).await;
            status.set(cx, describe_choice(path));
        })
        .item("Print", |_| ())
        .enabled(false)
        .line()
        .command("Close", async |_, cx| cx.top_controller().close().await)
        .shortcut(Keystroke::command('w'))
}

fn edit_menu(_: &Gallery) -> Menu {
    Menu::new()
        .edit_items([EditCommand::Undo, EditCommand::Redo])
        .line()
        .edit_items([EditCommand::Cut, EditCommand::Copy, EditCommand::Paste])
        .line()
        .edit_items([EditCommand::Find])
}

fn set_look(cx: Control<'_>, gallery: Model<Gallery>, look: Option<&'static str>) {
    gallery.change(cx, |gallery| gallery.look = look);
    match look.and_then(|name| name.parse::<Theme>().ok()) {
        Some(theme) => theme.apply(cx),
        None => Theme::follow_system(cx, Theme::light(), Theme::dark()),
    }
}

fn view_menu(gallery: &Gallery) -> Menu {
    let mut looks = Menu::new();
    for (label, look) in [
        ("As the system", None),
        ("Light", Some("light")),
        ("Dark", Some("dark")),
        ("High contrast", Some("high-contrast")),
        ("Classic", Some("classic")),
    ] {
        looks = looks
            .command(label, async move |gallery, cx| set_look(cx, gallery, look))
            .checked(gallery.look == look);
    }

    Menu::new()
        .submenu("Look", looks.capitalized())
        .item("Disable everything", Gallery::toggle_disabled)
        .checked(gallery.is_disabled)
        .shortcut(Keystroke::command('d'))
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let gallery = ui.model(Gallery::default());
    let status = ui.model(String::from("Ready"));

    let bar = MenuBarView::on(gallery)
        .menu("File", move |_| file_menu(status))
        .menu("Edit", edit_menu)
        .menu("View", view_menu);
    let pages = Tabs::new()
        .selection(gallery.field(|gallery| &mut gallery.page))
        .page("Controls", controls::page(ui, status))
        .page("Pickers", fields::page(ui))
        .page("Labels", labels::page(ui, status))
        .page("Icons", icons::page(ui))
        .page("Table", data::table_page(ui))
        .page("Tree and list", data::tree_page(ui))
        .page("Text", panes::text_page(ui))
        .page("Drag", dragging::page(ui, status))
        .page("Canvas", canvas::page(ui))
        .page("Zoom", zooming::page(ui))
        .page("Smalltalk", panes::smalltalk_page(ui));
    let body = Column::new()
        .padding((16, 8, 16, 12))
        .with(pages.enabled_when(gallery, |gallery| !gallery.is_disabled));
    let status_bar = StatusBar::new().with(DisplayTextView::on(status).quiet());
    let content = Column::new().gap(0).with(bar).with(body).with(status_bar);

    ui.top_view(gallery, "Gallery")
        .size(880, 580)
        .minimum_size(480, 280)
        .content(content)
        .open();
}
