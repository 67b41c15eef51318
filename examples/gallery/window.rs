//! The gallery's window: a menu bar, the pages, and a line that says what happened last.

#[path = "controls.rs"]
mod controls;
#[path = "data.rs"]
mod data;
#[path = "panes.rs"]
mod panes;

use smalltalk_mvc::prelude::*;

#[derive(Debug, Default)]
struct Gallery {
    page: usize,
    /// `None` follows the system.
    look: Option<&'static str>,
    is_disabled: bool,
}

type Menu = ActionMenu<Gallery>;

fn file_menu(status: Model<String>) -> Menu {
    let report = move |cx: Control<'_>, path: Option<std::path::PathBuf>| {
        status.set(
            cx,
            path.map_or("Cancelled".into(), |path| {
                format!("You chose {}", path.display())
            }),
        )
    };
    Menu::new()
        .command("New window", async |_, cx| open(cx.ui()))
        .shortcut(Keystroke::command('n'))
        .command("Open…", async move |_, cx| {
            report(cx, FileDialog::new().open(cx).await)
        })
        .shortcut(Keystroke::command('o'))
        .command("Save as…", async move |_, cx| {
            report(cx, FileDialog::new().file_name("notes.txt").save(cx).await)
        })
        .item("Print", |_| ())
        .enabled(false)
        .line()
        .command("Close", async |_, cx| cx.top_controller().close().await)
        .shortcut(Keystroke::command('w'))
}

fn edit_menu(_: &Gallery) -> Menu {
    use EditCommand::*;
    Menu::new()
        .edit_items([Undo, Redo])
        .line()
        .edit_items([Cut, Copy, Paste])
        .line()
        .edit_items([Find])
}

fn view_menu(gallery: &Gallery) -> Menu {
    let looks = [None, Some("light"), Some("dark"), Some("classic")]
        .into_iter()
        .fold(Menu::new(), |menu, look| {
            let choose = async move |gallery: Model<Gallery>, cx: Control<'_>| {
                gallery.change(cx, |it| it.look = look);
                match look.and_then(|name| name.parse::<Theme>().ok()) {
                    Some(theme) => theme.apply(cx),
                    None => Theme::follow_system(cx, Theme::light(), Theme::dark()),
                }
            };
            menu.command(look.unwrap_or("as the system"), choose)
                .checked(gallery.look == look)
        });
    Menu::new()
        .submenu("Look", looks)
        .item("Disable everything", |it| it.is_disabled ^= true)
        .checked(gallery.is_disabled)
        .shortcut(Keystroke::command('d'))
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let (gallery, status) = (
        ui.model(Gallery::default()),
        ui.model(String::from("Ready")),
    );
    let bar = MenuBarView::on(gallery)
        .menu("File", move |_| file_menu(status))
        .menu("Edit", edit_menu)
        .menu("View", view_menu);
    let pages = Tabs::new()
        .selection(gallery.field(|it| &mut it.page))
        .page("Controls", controls::page(ui, status))
        .page("Table", data::table_page(ui))
        .page("Tree and list", data::tree_page(ui))
        .page("Text", panes::text_page(ui))
        .page("Smalltalk", panes::smalltalk_page(ui));
    let body = Column::new()
        .padding((16, 8, 16, 10))
        .with(pages.enabled_when(gallery, |it| !it.is_disabled))
        .with(DisplayTextView::on(status).quiet());
    let top = ui
        .top_view(gallery, "Gallery")
        .size(760, 500)
        .minimum_size(480, 280);
    top.content(Column::new().gap(0).with(bar).with(body))
        .open();
}
