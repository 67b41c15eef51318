//! The page of icons: a tool bar, icons in cells and on buttons, a status bar, and toasts.

use smalltalk_mvc::commands::{Command, CommandMenu, ToolBarView};
use smalltalk_mvc::icons::{self, Icon, IconView};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::prompts::Toast;
use smalltalk_mvc::stock::StatusBar;

/// An icon of our own, from SVG path data.
const WAVE: Icon = Icon::stroked("M2 12q5-12 10 0t10 0", [0, 0, 24, 24]);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Rectangle,
    Ellipse,
    Curve,
    Text,
}

impl Shape {
    const ALL: [Self; 4] = [Self::Rectangle, Self::Ellipse, Self::Curve, Self::Text];

    fn icon(self) -> Icon {
        match self {
            Self::Rectangle => icons::SQUARE,
            Self::Ellipse => icons::CIRCLE,
            Self::Curve => WAVE,
            Self::Text => icons::TYPE,
        }
    }
}

#[derive(Debug)]
struct Layer {
    name: String,
    shape: Shape,
    is_shown: bool,
}

impl Layer {
    fn new(name: &str, shape: Shape) -> Self {
        Self {
            name: name.into(),
            shape,
            is_shown: true,
        }
    }

    fn eye(&self) -> Icon {
        if self.is_shown {
            icons::EYE
        } else {
            icons::EYE_OFF
        }
    }
}

fn tool_bar(layers: Model<Vec<Layer>>, shape: Model<Shape>) -> ToolBarView {
    let shapes: CommandMenu = Shape::ALL
        .into_iter()
        .map(|own| Command::choosing(format!("{own:?}"), shape, own).icon(own.icon()))
        .collect();
    let add = Command::new("Add Layer", async move |cx| {
        let layer = Layer::new("New layer", shape.get(cx));
        layers.change(cx, |layers| layers.push(layer));
    });
    let remove = Command::new("Remove Last Layer", async move |cx| {
        if let Some(layer) = layers.change(cx, Vec::pop) {
            announce_removal(cx, layers, &layer);
        }
    })
    .enabled_when(layers, |layers| !layers.is_empty());
    let order = CommandMenu::new()
        .icon(icons::ARROW_UP_DOWN)
        .with(&Command::on(layers, "Reverse", |layers| layers.reverse()))
        .with(&Command::on(layers, "Sort by Name", |layers| {
            layers.sort_by_key(|layer| layer.name.clone());
        }));

    let commands = shapes
        .line()
        .with(&add.icon(icons::PLUS))
        .with(&remove.icon(icons::TRASH_2))
        .submenu("Order", order)
        .line()
        .with(&Command::copy());
    ToolBarView::new().commands(commands)
}

fn announce_removal(cx: Control<'_>, layers: Model<Vec<Layer>>, layer: &Layer) {
    let name = layer.name.clone();
    let shape = layer.shape;
    let restore = Command::on(layers, "Restore", move |layers| {
        layers.push(Layer::new(&name, shape));
    });
    let message = format!("Removed {}", layer.name);
    Toast::new(message).action(&restore).show(cx);
}

fn table(layers: Model<Vec<Layer>>) -> impl IntoView {
    TableView::on(layers, Vec::len)
        .column("Layer", |layers, row| layers[row].name.clone())
        .icon(|layers, row| layers[row].shape.icon())
        .width(260)
        .check_column("Shown", |layers, row| layers[row].is_shown)
        .icon(|layers, row| layers[row].eye())
        .toggling(|layers, row, is_shown| layers[row].is_shown = is_shown)
        .aligned(Alignment::Left)
        .with_accessible_name("Layers")
}

fn buttons() -> impl IntoView {
    let export = ButtonView::new("Export", async |cx| {
        Toast::success("Exported plan.svg").show(cx);
    });
    let upload = ButtonView::new("Upload", async |cx| {
        Toast::error("The server did not answer, so nothing was uploaded.").show(cx);
    });
    let remind = ButtonView::new("Remind me", async |cx| {
        Toast::new("A toast stays while the pointer is on it.").show(cx);
    });
    Row::new()
        .with(export.icon(icons::DOWNLOAD))
        .with(upload.icon(icons::CLOUD))
        .with(remind.icon(icons::BELL).icon_only())
}

pub fn page(ui: &Ui) -> impl IntoView {
    let shape = ui.model(Shape::Rectangle);
    let layers = ui.model(vec![
        Layer::new("Title", Shape::Text),
        Layer::new("Sun", Shape::Ellipse),
        Layer::new("Sea", Shape::Curve),
        Layer::new("Sky", Shape::Rectangle),
    ]);

    let hint = DisplayTextView::showing(shape, |shape| format!("Next layer: {shape:?}"));
    let count = DisplayTextView::showing(layers, |layers| format!("Layers: {}", layers.len()));
    let status = StatusBar::new()
        .with(IconView::showing(shape, |shape| shape.icon()))
        .with(hint)
        .space()
        .with(count.quiet());
    Column::new()
        .with(tool_bar(layers, shape))
        .with(table(layers))
        .with(buttons())
        .with(status)
}
