//! The commands. Each is defined once, for the menu bar, the tool bar and the context menu.

mod arranging;
mod stepping;

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::documents::Document;
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::export::{Format, export};
use super::model::Drawing;
use super::tools::Tool;
use super::{clipboard, pictures};
pub use arranging::arranging;
pub use stepping::stepping;

pub fn tools(editor: Editor) -> CommandMenu {
    let tools = [
        ("Select", Tool::Selection, icons::MOUSE_POINTER_2, 'v'),
        ("Rectangle", Tool::Rectangle, icons::SQUARE, 'r'),
        ("Ellipse", Tool::Ellipse, icons::CIRCLE, 'e'),
        ("Diamond", Tool::Diamond, icons::DIAMOND, 'd'),
        ("Text", Tool::Text, icons::TYPE, 't'),
        ("Connector", Tool::Connector, icons::MOVE_UP_RIGHT, 'c'),
    ];
    let command = |(label, tool, icon, key)| {
        Command::choosing(label, editor.tool, tool)
            .icon(icon)
            .shortcut(key)
    };
    tools.into_iter().map(command).collect()
}

pub fn add_picture(editor: Editor, drawing_view: ViewId) -> Command {
    let command = Command::new("Picture…", async move |cx| {
        let dialog = FileDialog::new()
            .title("Add a picture")
            .filter("Picture", ["png", "jpg", "jpeg", "svg"]);
        if let Some(path) = dialog.open(cx).await {
            let middle = cx.ui().view(drawing_view).window().center();
            pictures::add(cx, editor, vec![path], middle).await;
        }
    });
    command.icon(icons::IMAGE)
}

pub fn exports(document: Document<Drawing>) -> CommandMenu {
    let svg = Command::new("Export SVG…", async move |cx| {
        export(cx, document, Format::Svg).await;
    });
    let png = Command::new("Export PNG…", async move |cx| {
        export(cx, document, Format::Png).await;
    });
    let key = Keystroke::command('e');
    let svg = svg.icon(icons::DOWNLOAD).shortcut(key.clone());
    let png = png.icon(icons::IMAGE).shortcut(key.shifted());
    CommandMenu::new().with(&svg).with(&png)
}

pub fn snapping(editor: Editor) -> Command {
    Command::toggling("Snap", editor.snaps).icon(icons::MAGNET)
}

pub fn context_menu(editor: Editor) -> CommandMenu {
    editing(editor).line().append(arranging(editor))
}

pub fn editing(editor: Editor) -> CommandMenu {
    let duplicate = Command::new("Duplicate", async move |cx| {
        clipboard::add_beside(cx, editor, editor.selected(cx));
    });
    let duplicate = duplicate
        .icon(icons::COPY_PLUS)
        .shortcut(Keystroke::command('d'))
        .enabled_when(editor.figures, Listing::has_selection);
    CommandMenu::edit()
        .line()
        .with(&duplicate)
        .with(&delete(editor))
}

pub fn delete(editor: Editor) -> Command {
    Command::on(editor.figures, "Delete", Listing::remove_selected)
        .icon(icons::TRASH_2)
        .shortcut(Key::Delete)
        .enabled_when(editor.figures, Listing::has_selection)
}

pub fn looks() -> CommandMenu {
    let look = |label: &str, theme: Theme| Command::new(label, async move |cx| theme.apply(cx));
    CommandMenu::new()
        .with(&look("Light", Theme::light()))
        .with(&look("Dark", Theme::dark()))
        .with(&look("High Contrast", Theme::high_contrast()))
        .with(&look("Classic", Theme::classic()))
}
