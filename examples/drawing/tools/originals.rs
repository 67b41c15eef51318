//! What a drag that moves or resizes the selection starts from.

use std::collections::HashMap;

use smalltalk_mvc::prelude::*;

use super::super::editor::Editor;
use super::super::model::{Figure, FigureId, Shape, bounds_of};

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

    pub fn transform(&self, cx: Control<'_>, transformation: WindowingTransformation) {
        self.editor.change_selected(cx, |figure| {
            if let Some(original) = self.figures.get(&figure.id) {
                figure.frame = original.frame;
                figure.shape = original.shape.clone();
                figure.transform(transformation);
            }
        });
    }

    pub fn are_pictures(&self) -> bool {
        self.figures
            .values()
            .all(|figure| matches!(figure.shape, Shape::Picture(_)))
    }
}
