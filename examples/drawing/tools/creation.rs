//! Dragging out a new rectangle, ellipse or diamond.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::views::Zoomer;

use super::super::editor::Editor;
use super::super::model::{Figure, Shape};
use super::super::snapping::{GRID, Snapper};
use super::is_shift_down;

/// The size of a shape that is made with a click.
const USUAL_SIZE: Point = Point::new(120.0, 80.0);

pub struct CreationTool {
    pub editor: Editor,
    pub shape: Shape,
}

impl Controller for CreationTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let editor = self.editor;
        editor.select(cx, &[].into());
        let snapper = Snapper::new(cx, editor);
        let start = snapper.snap_point(cx, cx.cursor_in_view());
        if !cx.wait_for_drag().await {
            // Escape leaves the cursor outside the window.
            if cx.sensor().is_cursor_in_window() {
                self.place_at(cx, start);
            }
            return;
        }

        if self.add(cx, Rect::from_corners(start, start)) {
            let follow = |pointer| {
                let frame =
                    frame_between(start, snapper.snap_point(cx, pointer), is_shift_down(cx));
                editor.change_selected(cx, |figure| figure.frame = frame);
            };
            Zoomer::track_drag(cx, follow).await;
        }
    }
}

impl CreationTool {
    pub fn place_at(&self, cx: Control<'_>, center: Point) {
        self.add(cx, Rect::from_extent(center - USUAL_SIZE / 2.0, USUAL_SIZE));
    }

    fn add(&self, cx: Control<'_>, frame: Rect) -> bool {
        cx.name_step(format!("Add {}", self.shape.name()));
        self.editor.add(cx, Figure::new(self.shape.clone(), frame))
    }
}

/// Returns the frame from `start` towards `end`. It is never too thin to see.
fn frame_between(start: Point, end: Point, is_square: bool) -> Rect {
    let drag = end - start;
    let mut width = drag.x.abs().max(GRID);
    let mut height = drag.y.abs().max(GRID);
    if is_square {
        width = width.max(height);
        height = width;
    }
    Rect::from_extent(start, (width.copysign(drag.x), height.copysign(drag.y))).normalized()
}
