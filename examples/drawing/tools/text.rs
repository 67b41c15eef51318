//! The text tool.

use smalltalk_mvc::prelude::*;

use super::super::editor::Editor;
use super::super::model::{Figure, Shape};
use super::super::snapping::Snapper;
use super::edit_label;

pub struct TextTool(pub Editor);

impl Controller for TextTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        let pointer = cx.cursor_in_view();
        cx.wait_no_button().await;

        let has_text = |figure: &Figure| figure.shape == Shape::Text;
        if let Some(figure) = editor.figure_at(cx, pointer, has_text) {
            editor.select(cx, &[figure.id].into());
            edit_label(cx, editor).await;
        } else {
            let point = Snapper::new(cx, editor).snap_point(cx, pointer);
            self.type_at(cx, point).await;
        }
    }
}

impl TextTool {
    pub async fn type_at(&self, cx: Control<'_>, point: Point) {
        let Self(editor) = *self;
        let text = Figure::new(Shape::Text, Rect::from_corners(point, point));
        if editor.add(cx, text) {
            edit_label(cx, editor).await;
            cx.name_step("Add Text");
        }
    }
}
