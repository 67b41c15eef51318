//! The commands. Each is defined once, for the menu bar, the tool bar and the context menu.

use std::collections::HashSet;

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::documents::Document;
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::export::{Format, export};
use super::model::{Drawing, Figure};
use super::tools::Tool;
use super::{clipboard, pictures};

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
    CommandMenu::new()
        .with(&svg.icon(icons::DOWNLOAD).shortcut(Keystroke::command('e')))
        .with(
            &png.icon(icons::IMAGE)
                .shortcut(Keystroke::command('e').shifted()),
        )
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

/// Returns the commands that select with no pointer.
pub fn stepping(editor: Editor) -> CommandMenu {
    let steps = [
        ("Select Next", 'n', Step::Next),
        ("Select Previous", 'p', Step::Previous),
        ("Select Next Too", 'a', Step::NextToo),
    ];
    let command = |(label, key, step)| {
        Command::new(label, async move |cx| select_by(cx, editor, step)).shortcut(key)
    };
    steps.into_iter().map(command).collect()
}

pub fn arranging(editor: Editor) -> CommandMenu {
    let figures = editor.figures;
    let group = Command::new("Group", async move |cx| {
        let group = editor.drawing.read(cx, Drawing::unused_group_id);
        editor.change_selected(cx, |figure| figure.groups.push(group));
    });
    let group = group
        .icon(icons::GROUP)
        .shortcut(Keystroke::command('g'))
        .enabled_when(figures, can_group);
    let ungroup = Command::on(figures, "Ungroup", |figures| {
        figures.change_selected(|figure| _ = figure.groups.pop());
    })
    .icon(icons::UNGROUP)
    .shortcut(Keystroke::command('g').shifted())
    .enabled_when(figures, |figures| {
        figures.selected().any(|figure| !figure.groups.is_empty())
    });
    let to_front = Command::on(figures, "Bring to Front", bring_to_front)
        .icon(icons::BRING_TO_FRONT)
        .shortcut(Keystroke::command(']'))
        .enabled_when(figures, Listing::has_selection);
    let to_back = Command::on(figures, "Send to Back", send_to_back)
        .icon(icons::SEND_TO_BACK)
        .shortcut(Keystroke::command('['))
        .enabled_when(figures, Listing::has_selection);
    let to_layer = Command::new("Move to Selected Layer", async move |cx| {
        if let Some(layer) = editor.layer_to_add_to(cx) {
            editor.change_selected(cx, |figure| figure.layer = layer);
        }
    });
    let to_layer = to_layer
        .icon(icons::LAYERS)
        .enabled_when(figures, Listing::has_selection)
        .enabled_when(editor.layers, Listing::has_selection);
    [group, ungroup, to_front, to_back, to_layer]
        .into_iter()
        .collect()
}

pub fn looks() -> CommandMenu {
    let looks = [
        ("Light", Theme::light as fn() -> Theme),
        ("Dark", Theme::dark),
        ("High Contrast", Theme::high_contrast),
        ("Classic", Theme::classic),
    ];
    let command = |(label, theme): (&str, fn() -> Theme)| {
        Command::new(label, async move |cx| theme().apply(cx))
    };
    looks.into_iter().map(command).collect()
}

/// Returns whether the selection is several figures that are not one group already.
fn can_group(figures: &Listing<Figure>) -> bool {
    let mut groups = figures.selected().map(|figure| figure.groups.last());
    let first = groups.next().flatten();
    groups.any(|group| group.is_none() || group != first)
}

fn bring_to_front(figures: &mut Listing<Figure>) {
    let keys: Vec<_> = figures.selected_keys().collect();
    figures.change_items(|all| {
        for key in keys {
            all.move_to(key, all.len());
        }
    });
}

fn send_to_back(figures: &mut Listing<Figure>) {
    let keys: Vec<_> = figures.selected_keys().rev().collect();
    figures.change_items(|all| {
        for key in keys {
            all.move_to(key, 0);
        }
    });
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Next,
    Previous,
    /// To the next, keeping what is selected.
    NextToo,
}

/// Selects the figure that comes after or before the selection, going round at the end.
fn select_by(cx: Control<'_>, editor: Editor, step: Step) {
    let selected = editor.selected_ids(cx);
    let mut ids: Vec<_> = editor.drawing.read(cx, |drawing| {
        drawing.editable().map(|figure| figure.id).collect()
    });
    if step == Step::Previous {
        ids.reverse();
    }
    let after = ids
        .iter()
        .rposition(|id| selected.contains(id))
        .map_or(0, |last| last + 1);
    ids.rotate_left(after);

    if let Some(&next) = ids.iter().find(|id| !selected.contains(id)) {
        let kept = if step == Step::NextToo {
            selected
        } else {
            HashSet::new()
        };
        editor.select(
            cx,
            &(&kept | &editor.with_groups(cx, |figure| figure.id == next)),
        );
    }
    if let Some(bounds) = editor.selection_bounds(cx) {
        editor.zoom.change(cx, |zoom| zoom.reveal(bounds));
    }
}
