//! Cut, copy and paste. Figures travel as the text of a drawing's file, so they reach other windows
//! and other runs of the program.

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::controllers::PasteBuffer;
use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::model::{Drawing, Figure, Shape, bounds_of, file};
use super::snapping::GRID;

/// How far a copy lies from its original.
const OFFSET: Point = Point::new(2.0 * GRID, 2.0 * GRID);

/// The most bytes of other text that are pasted as a figure.
const LONGEST_TEXT: usize = 10_000;

/// Returns whether the selection was copied.
pub async fn copy(cx: Control<'_>, editor: Editor) -> bool {
    let layers = editor.drawing.read(cx, Drawing::layers);
    match file::write(&Drawing::new(layers, editor.selected(cx).into())) {
        Ok(text) => {
            PasteBuffer::set(cx, text);
            true
        }
        Err(error) => {
            Notice::show(cx, format!("Cannot copy: {error}.")).await;
            false
        }
    }
}

pub async fn cut(cx: Control<'_>, editor: Editor) {
    if copy(cx, editor).await {
        editor.figures.change(cx, Listing::remove_selected);
    }
}

/// Pastes figures, or makes a figure of any other text.
pub async fn paste(cx: Control<'_>, editor: Editor) {
    let text = PasteBuffer::get(cx).await.to_string();
    if file::is_drawing(&text) {
        match file::read(&text) {
            Ok(copied) => paste_figures(cx, editor, copied.shown().cloned().collect()),
            Err(error) => Notice::show(cx, format!("Cannot paste that drawing: {error}.")).await,
        }
    } else if text.len() > LONGEST_TEXT {
        Notice::show(cx, "That text is too long for a figure.").await;
    } else if !text.trim().is_empty() {
        let mut figure = Figure::new(Shape::Text, Rect::default());
        figure.set_label(text.trim_end().into());
        figure.move_by(step_to_middle(cx, figure.frame));
        editor.add(cx, figure);
    }
}

/// Adds `figures` near where they were, or in the middle of the view if that is out of sight.
fn paste_figures(cx: Control<'_>, editor: Editor, mut figures: Vec<Figure>) {
    let Some(layer) = editor.layer_to_add_to(cx) else {
        return;
    };
    for figure in &mut figures {
        figure.layer = layer;
    }

    let bounds = bounds_of(&figures).unwrap_or_default();
    if bounds.expanded(1).intersects(cx.view().window()) {
        add_beside(cx, editor, figures);
    } else {
        add_moved(cx, editor, figures, step_to_middle(cx, bounds));
    }
}

fn step_to_middle(cx: Control<'_>, area: Rect) -> Point {
    (cx.view().window().center() - area.center()).rounded()
}

/// Adds copies of `figures`, moved along until they lie exactly on nothing that is there already.
pub fn add_beside(cx: Control<'_>, editor: Editor, figures: Vec<Figure>) {
    let Some(first) = figures.first().map(|figure| figure.frame) else {
        return;
    };
    let drawing = editor.drawing.get(cx);
    let mut offset = Point::ZERO;
    while drawing
        .shown()
        .any(|figure| figure.frame == first.translated(offset))
    {
        offset += OFFSET;
    }
    add_moved(cx, editor, figures, offset);
}

fn add_moved(cx: Control<'_>, editor: Editor, mut figures: Vec<Figure>, offset: Point) {
    for figure in &mut figures {
        figure.move_by(offset);
    }
    editor.add_copies(cx, &figures);
}
