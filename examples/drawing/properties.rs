//! The properties pane: a form whose controls are bound to the selection.

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::forms::{ColorPickerView, SpinFieldView};
use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::model::{Arrows, Figure, Style, bounds_of};
use super::side_bar::leave_keyboard;

const PLACES: std::ops::RangeInclusive<f64> = -1e6..=1e6;
const SIDES: std::ops::RangeInclusive<f64> = 1.0..=1e6;

pub fn pane(editor: Editor) -> impl IntoView {
    let fill = of_style(editor, |style| &mut style.fill);
    let line = of_style(editor, |style| &mut style.line);
    let width = of_style(editor, |style| &mut style.line_width);
    let is_dashed = of_style(editor, |style| &mut style.is_dashed);
    let text_size = of_selection(
        editor,
        |figure| Some(figure.style.text_size),
        Figure::set_text_size,
    );
    let arrows = of_selection(
        editor,
        |figure| Some(figure.connector()?.arrows),
        |figure, arrows| {
            if let Some(connector) = figure.connector_mut() {
                connector.arrows = arrows;
            }
        },
    );
    let arrow_choices = [
        ("None", Arrows::Neither),
        ("At the end", Arrows::Finish),
        ("At both ends", Arrows::Both),
    ];
    let arrows = DropDownView::on(arrows, arrow_choices).set_up(leave_keyboard);
    let dashed = CheckBoxView::on(is_dashed, "Dashed").set_up(leave_keyboard);

    let line_width = SpinFieldView::on(width, Style::LINE_WIDTHS).step(0.5);
    let line_row = Row::new()
        .with(line_width.with_accessible_name("Width of line"))
        .with(dashed);
    Grid::new()
        .labelled("Fill", ColorPickerView::on(fill).with_opacity())
        .labelled("Line", ColorPickerView::on(line))
        .labelled("Width", line_row)
        .labelled("Arrows", arrows)
        .labelled("Text size", SpinFieldView::on(text_size, Style::TEXT_SIZES))
        .labelled("Place", place_row(editor))
        .labelled("Size", size_row(editor))
}

fn place_row(editor: Editor) -> impl IntoView {
    let x = of_bounds(
        editor,
        |frame| frame.left,
        |frame, x| frame.translated((x - frame.left, 0)),
    );
    let y = of_bounds(
        editor,
        |frame| frame.top,
        |frame, y| frame.translated((0, y - frame.top)),
    );
    Row::new()
        .with(SpinFieldView::on(x, PLACES).with_accessible_name("Left"))
        .with(SpinFieldView::on(y, PLACES).with_accessible_name("Top"))
}

fn size_row(editor: Editor) -> impl IntoView {
    let width = of_bounds(editor, Rect::width, |frame, width| {
        Rect::from_extent(frame.origin(), (width, frame.height()))
    });
    let height = of_bounds(editor, Rect::height, |frame, height| {
        Rect::from_extent(frame.origin(), (frame.width(), height))
    });
    Row::new()
        .with(SpinFieldView::on(width, SIDES).with_accessible_name("Width of figure"))
        .with(SpinFieldView::on(height, SIDES).with_accessible_name("Height of figure"))
}

fn of_style<T: Clone + 'static>(editor: Editor, field: fn(&mut Style) -> &mut T) -> Binding<T> {
    let get = move |figure: &Figure| Some(field(&mut figure.style.clone()).clone());
    of_selection(editor, get, move |figure, value| {
        *field(&mut figure.style) = value;
    })
}

/// Binds to a measure of the box around the selection, to the nearest unit.
fn of_bounds(editor: Editor, get: fn(Rect) -> f64, set: fn(Rect, f64) -> Rect) -> Binding<f64> {
    let bounds = |figures: &Listing<Figure>| bounds_of(figures.selected()).unwrap_or_default();
    Binding::of_subject(
        editor.figures,
        |figures| {
            figures
                .has_selection()
                .then(|| figures.selected_keys().collect::<Vec<_>>())
        },
        move |figures, _| get(bounds(figures)).round(),
        move |figures, _, value| {
            let old = bounds(figures);
            let transformation = WindowingTransformation::new(old, set(old, value));
            figures.change_selected(|figure| figure.transform(transformation));
        },
    )
}

/// Binds to a property of the selection. The control shows that of the first figure that has one,
/// and sets it for all of those. It is disabled while there is none.
fn of_selection<T: Clone + 'static>(
    editor: Editor,
    get: impl Fn(&Figure) -> Option<T> + Copy + 'static,
    set: impl Fn(&mut Figure, T) + 'static,
) -> Binding<T> {
    let first = move |figures: &Listing<Figure>| figures.selected().find_map(get);
    Binding::of_subject(
        editor.figures,
        move |figures| first(figures).map(|_| figures.selected_keys().collect::<Vec<_>>()),
        move |figures, _| first(figures).expect("there is a subject"),
        move |figures, _, value| {
            figures.change_selected(|figure| {
                if get(figure).is_some() {
                    set(figure, value.clone());
                }
            });
        },
    )
}
