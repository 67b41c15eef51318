//! The switches under a form editor.

use mvc_controllers::{FillInTheBlank, Notice};
use mvc_core::{Color, Control, Form, Model, tr, tr_in, tr_with};
use mvc_views::{FormMenuView, SwitchView};

use super::png_files::{read_png, write_png};
use super::{FormTool, FormTools, PaintRule};

/// The widest spacing that the grid can have, in pixels.
const LARGEST_GRID: u32 = 256;

/// Returns three rows of switches on `tools`, each with its key.
pub(super) fn palette(tools: Model<FormTools>) -> FormMenuView {
    let tool = |key, name: &str, tool: FormTool| {
        let is_on = move |tools: &FormTools| tools.tool == tool;
        switch(tools, key, name, is_on, move |tools| tools.tool = tool)
    };
    let rule = |key, name: &str, rule: PaintRule| {
        let is_on = move |tools: &FormTools| tools.rule == rule;
        switch(tools, key, name, is_on, move |tools| tools.rule = rule)
    };
    let shade = |key, rgb| {
        let shade = Color::hex(rgb);
        let is_on = move |tools: &FormTools| tools.shade == shade;
        let name = tr_in("drawing", "shade");
        switch(tools, key, &name, is_on, move |tools| tools.shade = shade).picture(swatch(shade))
    };
    let grid = |key, name: &str, axis: usize| {
        let is_on = move |tools: &FormTools| tools.grid[axis];
        let toggle = move |tools: &mut FormTools| tools.grid[axis] = !tools.grid[axis];
        switch(tools, key, name, is_on, toggle)
    };
    let zoom = |key, name: &str| {
        let toggle = |tools: &mut FormTools| tools.is_magnified = !tools.is_magnified;
        switch(tools, key, name, |tools| tools.is_magnified, toggle)
    };

    FormMenuView::new()
        .row([
            tool('a', &tr_in("drawing", "pick"), FormTool::Pick),
            tool('s', &tr_in("drawing", "copy"), FormTool::SingleCopy),
            tool('d', &tr_in("drawing", "repeat"), FormTool::RepeatedCopy),
            tool('f', &tr_in("drawing", "line"), FormTool::Line),
            tool('g', &tr_in("drawing", "curve"), FormTool::Curve),
            tool('h', &tr_in("drawing", "block"), FormTool::Block),
            zoom('z', &tr_in("drawing", "zoom")),
        ])
        .row([
            rule('j', &tr_in("drawing", "over"), PaintRule::Over),
            rule('k', &tr_in("drawing", "under"), PaintRule::Under),
            rule('l', &tr_in("drawing", "reverse"), PaintRule::Reverse),
            rule(';', &tr_in("drawing", "erase"), PaintRule::Erase),
            command(tools, '\'', &tr_in("drawing", "read"), read_source),
            command(tools, '/', &tr_in("drawing", "write"), write_source),
        ])
        .row([
            shade('x', 0xffffff),
            shade('c', 0xc0c0c0),
            shade('v', 0x808080),
            shade('b', 0x404040),
            shade('n', 0x000000),
            grid('m', &tr_in("drawing", "x grid"), 0),
            grid(',', &tr_in("drawing", "y grid"), 1),
            command(tools, '.', &tr_in("drawing", "size"), ask_grid_size),
        ])
}

/// Returns a square of `color`. Its rim is black and white, so that it shows whether its switch is
/// on or off.
pub(super) fn swatch(color: Color) -> Form {
    let mut form = Form::filled(16, 16, color);
    let bounds = form.bounds();
    form.canvas(1.0).border(bounds, 2, Color::BLACK);
    form.canvas(1.0).border(bounds, 1, Color::WHITE);
    form
}

/// Returns a switch that shows and changes a setting.
fn switch(
    tools: Model<FormTools>,
    key: char,
    name: &str,
    is_on: impl Fn(&FormTools) -> bool + 'static,
    press: impl Fn(&mut FormTools) + 'static,
) -> SwitchView {
    let label = format!("{name} ({key})");
    let action = async move |tools: Model<FormTools>, cx: Control<'_>| tools.change(cx, &press);
    SwitchView::new(tools, label, is_on, action).key(key)
}

/// Returns a switch that runs a command, and is never on.
fn command(
    tools: Model<FormTools>,
    key: char,
    name: &str,
    run: impl AsyncFn(Model<FormTools>, Control<'_>) + 'static,
) -> SwitchView {
    SwitchView::new(tools, format!("{name} ({key})"), |_: &FormTools| false, run).key(key)
}

async fn read_source(tools: Model<FormTools>, cx: Control<'_>) {
    if let Some(source) = read_png(cx, FormTools::LONGEST_SOURCE_SIDE).await {
        tools.change(cx, |tools| tools.source = source);
    }
}

async fn write_source(tools: Model<FormTools>, cx: Control<'_>) {
    write_png(cx, &tools.get(cx).source).await;
}

async fn ask_grid_size(tools: Model<FormTools>, cx: Control<'_>) {
    let question = FillInTheBlank::new(tr("The grid's size, in pixels:"))
        .initial_answer(tools.get(cx).grid_size.to_string());
    let Some(answer) = question.start_up(cx).await else {
        return;
    };

    if let Ok(size @ 1..=LARGEST_GRID) = answer.trim().parse() {
        tools.change(cx, |tools| tools.grid_size = size);
    } else {
        let complaint = tr_with(
            "The size must be a whole number from 1 to {largest}.",
            &[("largest", &LARGEST_GRID)],
        );
        Notice::show(cx, complaint).await;
    }
}
