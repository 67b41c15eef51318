//! Dragging the selection.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::views::Zoomer;

use super::super::editor::Editor;
use super::super::snapping::Snapper;
use super::originals::Originals;

pub struct MoveTool {
    pub editor: Editor,
    /// Where the button was pressed.
    pub start: Point,
}

impl Controller for MoveTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self { editor, start } = *self;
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
