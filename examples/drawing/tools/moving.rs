//! Dragging the selection.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::views::Zoomer;

use super::super::editor::Editor;
use super::super::snapping::Snapper;
use super::becomes_drag;
use super::resizing::Originals;

pub struct MoveTool(pub Editor);

impl Controller for MoveTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        let start = cx.cursor_in_view();
        if !becomes_drag(cx).await {
            return;
        }

        cx.name_step("Move");
        let originals = Originals::selected_in(cx, editor);
        let snapper = Snapper::new(cx, editor);
        let follow = |pointer| {
            let place = snapper.snap(cx, originals.bounds.translated(pointer - start));
            originals.move_to(cx, place.origin());
        };
        Zoomer::track_drag(cx, follow).await;
    }
}
