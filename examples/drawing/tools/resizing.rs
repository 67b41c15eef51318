//! Dragging a handle of the selection's box.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::views::Zoomer;

use super::super::editor::Editor;
use super::super::handles::Grip;
use super::super::snapping::Snapper;
use super::is_shift_down;
use super::originals::Originals;

pub struct ResizeTool {
    pub editor: Editor,
    pub grip: Grip,
}

impl Controller for ResizeTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self { editor, grip } = *self;
        let originals = Originals::selected_in(cx, editor);
        let hold = grip.point_on(originals.bounds) - cx.cursor_in_view();
        if !cx.wait_for_drag().await {
            return;
        }

        cx.name_step("Resize");
        let snapper = Snapper::new(cx, editor);
        let follow = |pointer| {
            let point = snapper.snap_point(cx, pointer + hold);
            // Pictures keep their proportions and other figures do not. Shift turns that round.
            let keeps_proportions = originals.are_pictures() != is_shift_down(cx);
            let bounds = if keeps_proportions {
                grip.resize_in_proportion(originals.bounds, point)
            } else {
                grip.resize(originals.bounds, point)
            };
            originals.transform(cx, WindowingTransformation::new(originals.bounds, bounds));
        };
        Zoomer::track_drag(cx, follow).await;
    }
}
