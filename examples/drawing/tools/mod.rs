//! The tools. Each is a controller whose `red_button_activity` reads from the press to the release.

mod connection;
mod creation;
mod labelling;
mod moving;
mod originals;
mod resizing;
mod rubber_band;
mod selection;
mod text;

use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::model::Shape;
use connection::ConnectionTool;
use creation::CreationTool;
pub use labelling::edit_label;
use selection::SelectionTool;
use text::TextTool;

/// What the red button does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Selection,
    Rectangle,
    Ellipse,
    Diamond,
    Text,
    Connector,
}

impl Tool {
    /// Has the tool's controller follow a press to its end. The selection tool then takes over.
    pub async fn follow_press(self, cx: Control<'_>, editor: Editor) {
        let creating = |shape| CreationTool { editor, shape };
        match self {
            Self::Selection => return SelectionTool(editor).red_button_activity(cx).await,
            Self::Rectangle => creating(Shape::Rectangle).red_button_activity(cx).await,
            Self::Ellipse => creating(Shape::Ellipse).red_button_activity(cx).await,
            Self::Diamond => creating(Shape::Diamond).red_button_activity(cx).await,
            Self::Text => TextTool(editor).red_button_activity(cx).await,
            Self::Connector => ConnectionTool(editor).red_button_activity(cx).await,
        }
        editor.tool.set(cx, Self::Selection);
    }

    /// Uses the tool with no pointer: on the selection, or in the middle of what shows.
    pub async fn follow_enter(self, cx: Control<'_>, editor: Editor) {
        let middle = cx.view().window().center().rounded();
        let creating = |shape| CreationTool { editor, shape };
        match self {
            Self::Selection => edit_label(cx, editor).await,
            Self::Rectangle => creating(Shape::Rectangle).place_at(cx, middle),
            Self::Ellipse => creating(Shape::Ellipse).place_at(cx, middle),
            Self::Diamond => creating(Shape::Diamond).place_at(cx, middle),
            Self::Text => TextTool(editor).type_at(cx, middle).await,
            Self::Connector => ConnectionTool(editor).connect_selected(cx),
        }
        editor.tool.set(cx, Self::Selection);
    }

    pub fn cursor(self, cx: Control<'_>, editor: Editor) -> Cursor {
        match self {
            Self::Selection => SelectionTool(editor).cursor(cx),
            Self::Text => Cursor::Text,
            _ => Cursor::CrossHair,
        }
    }

    /// Returns what the status bar says while the tool is chosen.
    pub fn hint(self) -> &'static str {
        match self {
            Self::Selection => {
                "Drag to move or select. Double-click to label. Ctrl stops snapping."
            }
            Self::Rectangle | Self::Ellipse | Self::Diamond => {
                "Drag out a shape, or click for one of the usual size."
            }
            Self::Text => "Click where the text should go.",
            Self::Connector => "Drag from one figure to another.",
        }
    }
}

fn is_shift_down(cx: Control<'_>) -> bool {
    cx.sensor().modifiers().contains(Modifiers::SHIFT)
}
