//! The list of layers. Its top row is in front, and dragging a row changes the order.

use smalltalk_mvc::collections::{Listing, ListingTable};
use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::model::{Drawing, Layer};
use super::side_bar::leave_keyboard;

pub fn buttons(editor: Editor) -> impl IntoView {
    Row::new()
        .gap(4)
        .with(
            ButtonView::for_command(&add(editor))
                .icon_only()
                .set_up(leave_keyboard),
        )
        .with(
            ButtonView::for_command(&remove(editor))
                .icon_only()
                .set_up(leave_keyboard),
        )
}

pub fn table(editor: Editor) -> impl IntoView {
    ListingTable::on(editor.layers)
        .check_column("Show", |layer| layer.is_shown)
        .width(52)
        .icon(|layer| {
            if layer.is_shown {
                icons::EYE
            } else {
                icons::EYE_OFF
            }
        })
        .toggling(|layer, is_shown| layer.is_shown = is_shown)
        .check_column("Lock", |layer| layer.is_locked)
        .width(52)
        .toggling(|layer, is_locked| layer.is_locked = is_locked)
        .column("Name", |layer| layer.name.clone())
        .width(100)
        .editable(|layer, name| layer.name = name)
        .reorderable()
        .commands(commands(editor))
        .with_accessible_name("Layers")
        .set_up(leave_keyboard)
}

pub fn commands(editor: Editor) -> CommandMenu {
    CommandMenu::new().with(&add(editor)).with(&remove(editor))
}

fn add(editor: Editor) -> Command {
    let command = Command::new("New Layer", async move |cx| {
        let id = editor.drawing.read(cx, Drawing::unused_layer_id);
        let layer = Layer::new(id, format!("Layer {id}"));
        editor.layers.change(cx, |layers| {
            let key = layers.change_items(|all| all.insert(0, layer));
            _ = layers.select(key);
        });
    });
    command.icon(icons::PLUS)
}

fn remove(editor: Editor) -> Command {
    let would_leave_one = |layers: &Listing<Layer>| layers.selected().count() < layers.len();
    Command::on(editor.layers, "Delete Layer", Listing::remove_selected)
        .icon(icons::TRASH_2)
        .enabled_when(editor.layers, Listing::has_selection)
        .enabled_when(editor.layers, would_leave_one)
        .enabled_when(editor.layers, |layers| {
            !layers.selected().any(|layer| layer.is_locked)
        })
}
