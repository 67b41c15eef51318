//! The switches under a form editor.

use mvc_controllers::{FillInTheBlank, Notice};
use mvc_core::{Color, Control, Form, Model};
use mvc_views::{FormMenuView, SwitchView};

use super::commands::{read_png, write_png};
use super::{FormTool, FormTools, PaintRule};

const TOOLS: [(char, &str, FormTool); 6] = [
    ('a', "pick", FormTool::Pick),
    ('s', "copy", FormTool::SingleCopy),
    ('d', "repeat", FormTool::RepeatedCopy),
    ('f', "line", FormTool::Line),
    ('g', "curve", FormTool::Curve),
    ('h', "block", FormTool::Block),
];
const RULES: [(char, &str, PaintRule); 4] = [
    ('j', "over", PaintRule::Over),
    ('k', "under", PaintRule::Under),
    ('l', "reverse", PaintRule::Reverse),
    (';', "erase", PaintRule::Erase),
];
const SHADES: [(char, u32); 5] = [
    ('x', 0xffffff),
    ('c', 0xc0c0c0),
    ('v', 0x808080),
    ('b', 0x404040),
    ('n', 0x000000),
];
const LARGEST_GRID: u32 = 256;

pub(super) fn palette(tools: Model<FormTools>) -> FormMenuView {
    let uses = TOOLS.map(|(key, name, tool)| {
        switch(
            tools,
            key,
            name,
            move |it| it.tool == tool,
            move |it| it.tool = tool,
        )
    });
    let rules = RULES.map(|(key, name, rule)| {
        switch(
            tools,
            key,
            name,
            move |it| it.rule == rule,
            move |it| it.rule = rule,
        )
    });
    let shades = SHADES
        .map(|(key, rgb)| (key, Color::hex(rgb)))
        .map(|(key, shade)| {
            switch(
                tools,
                key,
                "shade",
                move |it| it.shade == shade,
                move |it| it.shade = shade,
            )
            .picture(swatch(shade))
        });
    let zoom = switch(
        tools,
        'z',
        "zoom",
        |it| it.is_magnified,
        |it| it.is_magnified ^= true,
    );
    let grids = [(0, 'm', "x grid"), (1, ',', "y grid")].map(|(axis, key, name)| {
        switch(
            tools,
            key,
            name,
            move |it| it.grid[axis],
            move |it| it.grid[axis] ^= true,
        )
    });
    let files = [
        command(tools, '\'', "read", read_source),
        command(tools, '/', "write", write_source),
    ];
    FormMenuView::new()
        .row(uses.into_iter().chain([zoom]))
        .row(rules.into_iter().chain(files))
        .row(
            shades
                .into_iter()
                .chain(grids)
                .chain([command(tools, '.', "size", ask_grid_size)]),
        )
}

/// A square of `color`, with a rim that shows on a switch that is on or off.
pub(super) fn swatch(color: Color) -> Form {
    let mut form = Form::filled(16, 16, color);
    let bounds = form.bounds();
    form.canvas(1.0).border(bounds, 2, Color::BLACK);
    form.canvas(1.0).border(bounds, 1, Color::WHITE);
    form
}

fn switch(
    tools: Model<FormTools>,
    key: char,
    name: &str,
    is_on: impl Fn(&FormTools) -> bool + 'static,
    press: impl Fn(&mut FormTools) + 'static,
) -> SwitchView {
    SwitchView::new(
        tools,
        format!("{name} ({key})"),
        is_on,
        async move |tools, cx| tools.change(cx, &press),
    )
    .key(key)
}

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
    let question = FillInTheBlank::new("The grid's size, in pixels:")
        .initial_answer(tools.get(cx).grid_size.to_string());
    let Some(answer) = question.start_up(cx).await else {
        return;
    };
    match answer.trim().parse() {
        Ok(size @ 1..=LARGEST_GRID) => tools.change(cx, |tools| tools.grid_size = size),
        _ => {
            Notice::show(
                cx,
                format!("The size must be a whole number from 1 to {LARGEST_GRID}."),
            )
            .await
        }
    }
}
