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
    let in_sight = cx.view().window();
    if text.trim().is_empty() {
        return;
    }

    if let Ok(copied) = file::read(&text) {
        let figures: Vec<_> = copied.shown().cloned().collect();
        let bounds = bounds_of(&figures).unwrap_or_default();
        if bounds.intersects(in_sight) {
            add_beside(cx, editor, figures);
        } else {
            add_moved(
                cx,
                editor,
                figures,
                (in_sight.center() - bounds.center()).rounded(),
            );
        }
    } else if text.len() > LONGEST_TEXT {
        Notice::show(cx, "That text is too long for a figure.").await;
    } else {
        let mut figure = Figure::new(Shape::Text, Rect::default());
        figure.set_label(text.trim_end().into());
        figure.move_by((in_sight.center() - figure.frame.center()).rounded());
        editor.add(cx, figure);
    }
}

/// Adds copies of `figures`, moved along until they lie exactly on nothing that is there already.
pub fn add_beside(cx: Control<'_>, editor: Editor, figures: Vec<Figure>) {
    let Some(first) = figures.first().map(Figure::bounds) else {
        return;
    };
    let drawing = editor.drawing.get(cx);
    let mut offset = Point::ZERO;
    while drawing
        .shown()
        .any(|figure| figure.bounds() == first.translated(offset))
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
