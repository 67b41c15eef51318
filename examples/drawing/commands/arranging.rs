//! Grouping figures, and changing what is in front.

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;

use super::super::editor::Editor;
use super::super::model::{Drawing, Figure};

pub fn arranging(editor: Editor) -> CommandMenu {
    let figures = editor.figures;
    let ungroup = Command::on(figures, "Ungroup", ungroup)
        .icon(icons::UNGROUP)
        .shortcut(Keystroke::command('g').shifted())
        .enabled_when(figures, can_ungroup);
    let to_front = Command::on(figures, "Bring to Front", bring_to_front)
        .icon(icons::BRING_TO_FRONT)
        .shortcut(Keystroke::command(']'))
        .enabled_when(figures, Listing::has_selection);
    let to_back = Command::on(figures, "Send to Back", send_to_back)
        .icon(icons::SEND_TO_BACK)
        .shortcut(Keystroke::command('['))
        .enabled_when(figures, Listing::has_selection);
    CommandMenu::new()
        .with(&group(editor))
        .with(&ungroup)
        .with(&to_front)
        .with(&to_back)
        .with(&move_to_layer(editor))
}

fn group(editor: Editor) -> Command {
    let command = Command::new("Group", async move |cx| {
        let group = editor.drawing.read(cx, Drawing::unused_group_id);
        editor.change_selected(cx, |figure| figure.groups.push(group));
    });
    command
        .icon(icons::GROUP)
        .shortcut(Keystroke::command('g'))
        .enabled_when(editor.figures, can_group)
}

fn move_to_layer(editor: Editor) -> Command {
    let command = Command::new("Move to Selected Layer", async move |cx| {
        if let Some(layer) = editor.layer_to_add_to(cx) {
            editor.change_selected(cx, |figure| figure.layer = layer);
        }
    });
    command
        .icon(icons::LAYERS)
        .enabled_when(editor.figures, Listing::has_selection)
        .enabled_when(editor.layers, Listing::has_selection)
}

/// Returns whether the selection is several figures that are not one group already.
fn can_group(figures: &Listing<Figure>) -> bool {
    let mut groups = figures.selected().map(|figure| figure.groups.last());
    let first = groups.next().flatten();
    groups.any(|group| group.is_none() || group != first)
}

fn can_ungroup(figures: &Listing<Figure>) -> bool {
    figures.selected().any(|figure| !figure.groups.is_empty())
}

/// Takes the selected figures out of their outermost groups.
fn ungroup(figures: &mut Listing<Figure>) {
    figures.change_selected(|figure| _ = figure.groups.pop());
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
