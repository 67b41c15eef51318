//! Selecting what a rubber band encloses.

use std::collections::HashSet;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::views::Zoomer;

use super::super::editor::Editor;
use super::is_shift_down;

pub struct RubberBandTool(pub Editor);

impl Controller for RubberBandTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        let start = cx.cursor_in_view();
        let before = editor.selected_ids(cx);
        let kept = if is_shift_down(cx) {
            before.clone()
        } else {
            HashSet::new()
        };

        let follow = |pointer| {
            let band = Rect::from_corners(start, pointer).normalized();
            let enclosed = editor.with_groups(cx, |figure| band.union(figure.frame) == band);
            editor.select(cx, &(&kept | &enclosed));
            editor
                .feedback
                .change(cx, |feedback| feedback.highlight = Some(band));
        };
        if !Zoomer::track_drag(cx, follow).await {
            editor.select(cx, &before);
        }
    }
}
