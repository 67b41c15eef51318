//! Dragging a handle of the selection's box.

use std::collections::HashMap;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::views::Zoomer;

use super::super::editor::Editor;
use super::super::handles::Grip;
use super::super::model::{Figure, FigureId, Shape, bounds_of};
use super::super::snapping::Snapper;
use super::{becomes_drag, is_shift_down};

pub struct ResizeTool {
    pub editor: Editor,
    pub grip: Grip,
}

impl Controller for ResizeTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self { editor, grip } = *self;
        let originals = Originals::selected_in(cx, editor);
        let hold = grip.point_on(originals.bounds) - cx.cursor_in_view();
        if !becomes_drag(cx).await {
            return;
        }

        cx.name_step("Resize");
        let snapper = Snapper::new(cx, editor);
        let follow = |pointer| {
            let point = snapper.snap_point(cx, pointer + hold);
            // Shift keeps the proportions. Pictures keep theirs unless it is down.
            let bounds = if is_shift_down(cx) == originals.are_pictures() {
                grip.resize(originals.bounds, point)
            } else {
                grip.resize_in_proportion(originals.bounds, point)
            };
            originals.transform(cx, WindowingTransformation::new(originals.bounds, bounds));
        };
        Zoomer::track_drag(cx, follow).await;
    }
}

/// The selected figures as they were at the press. Each frame of a drag starts again from these, so
/// that no rounding builds up.
pub struct Originals {
    editor: Editor,
    figures: HashMap<FigureId, Figure>,
    pub bounds: Rect,
}

impl Originals {
    pub fn selected_in(cx: Control<'_>, editor: Editor) -> Self {
        let selected = editor.selected(cx);
        Self {
            editor,
            bounds: bounds_of(&selected).unwrap_or_default(),
            figures: selected
                .into_iter()
                .map(|figure| (figure.id, figure))
                .collect(),
        }
    }

    pub fn move_to(&self, cx: Control<'_>, origin: Point) {
        let offset = origin - self.bounds.origin();
        self.transform(cx, WindowingTransformation::IDENTITY.translate_by(offset));
    }

    fn transform(&self, cx: Control<'_>, transformation: WindowingTransformation) {
        self.editor.change_selected(cx, |figure| {
            if let Some(original) = self.figures.get(&figure.id) {
                figure.frame = original.frame;
                figure.shape = original.shape.clone();
                figure.transform(transformation);
            }
        });
    }

    fn are_pictures(&self) -> bool {
        self.figures
            .values()
            .all(|figure| matches!(figure.shape, Shape::Picture(_)))
    }
}
