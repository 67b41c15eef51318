//! The side bar. The tools' keys are plain letters, so it keeps the keyboard no longer than it must.

use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::{layers, properties};

/// Returns the side bar that goes with the view `paper`.
pub fn build(editor: Editor, paper: ViewRef<'_>) -> ViewRef<'_> {
    let heading = |title: &str| DisplayTextView::new(title).font(Font::sans(14).bold());
    let layers_heading = Row::new()
        .with(heading("Layers"))
        .space()
        .with(layers::buttons(editor));
    let column = Column::new()
        .padding((6, 10, 12, 12))
        .with(heading("Properties"))
        .with(properties::pane(editor))
        .with(layers_heading)
        .with_stretched(layers::table(editor));

    let side_bar = paper.ui().view(column).as_any();
    side_bar.set_controller(SideBarController { paper: paper.id() });
    take_keyboard_after_clicks(paper, editor);
    side_bar
}

/// Has a click on `control` leave the keyboard on the paper. Tab still brings it.
pub fn leave_keyboard<V>(control: ViewRef<'_, V>) {
    control.leave_keyboard_on_click();
}

/// Gives `paper` the keyboard once the pointer has changed the drawing, as by a field's arrows.
fn take_keyboard_after_clicks(paper: ViewRef<'_>, editor: Editor) {
    let paper_id = paper.id();
    editor.figures.on_change(paper.ui(), move |ui, _| {
        let paper = ui.view(paper_id);
        if paper.is_emphasized() && !paper.has_keyboard() && !paper.is_keyboard_in_use() {
            // The turn comes once any drag or pop-up is over.
            _ = paper.take_turn(async |cx| _ = cx.view().take_keyboard());
        }
    });
}

/// Gives the paper the keyboard at an Enter or an Escape that no control has a use for.
struct SideBarController {
    paper: ViewId,
}

impl Controller for SideBarController {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if matches!(key.key, Key::Enter | Key::Escape) {
            cx.ui().view(self.paper).take_keyboard();
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }
}
