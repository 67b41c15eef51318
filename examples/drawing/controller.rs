//! The controller of a drawing. It has the keys and the menu, and leaves the red button to the tool.

use smalltalk_mvc::controllers::{EditAction, EditState};
use smalltalk_mvc::prelude::*;

use super::editor::{Editor, Feedback};
use super::snapping::GRID;
use super::tools::{self, Tool};
use super::{clipboard, commands};

pub struct DrawingController(pub Editor);

impl Controller for DrawingController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    /// Shows with the cursor what a press would do.
    async fn control_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        defaults::control_activity(self, cx).await;
        cx.view().set_cursor(editor.tool.get(cx).cursor(cx, editor));
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        editor.tool.get(cx).follow_press(cx, editor).await;
        editor.feedback.set(cx, Feedback::default());
    }

    /// Selects what is under the pointer, unless that is selected already, and offers the menu.
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        if let Some(figure) = editor.figure_at(cx, cx.cursor_in_view(), |_| true)
            && !editor.selected_ids(cx).contains(&figure.id)
        {
            editor.select_group_of(cx, &figure);
        }
        commands::context_menu(editor).start_up(cx).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let Self(editor) = *self;
        let has_selection = editor.selection_bounds(cx).is_some();
        let tool = editor.tool.get(cx);

        if let Some(offset) = nudge_for(&key)
            && has_selection
        {
            cx.name_step("Move");
            cx.continue_step();
            editor.change_selected(cx, |figure| figure.move_by(offset));
        } else if key.matches(&Key::Enter.into()) {
            tool.follow_enter(cx, editor).await;
        } else if key.matches(&Key::Function(2).into()) {
            tools::edit_label(cx, editor).await;
        } else if key.key == Key::Escape && tool != Tool::Selection {
            editor.tool.set(cx, Tool::Selection);
        } else if key.key == Key::Escape && has_selection {
            editor.select(cx, &[].into());
        } else if key.matches(&Key::Backspace.into()) {
            commands::delete(editor).run(cx).await;
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    fn edit_state(&self, cx: Control<'_>, action: EditAction) -> EditState {
        match action {
            EditAction::Cut | EditAction::Copy => {
                EditState::enabled_if(self.0.selection_bounds(cx).is_some())
            }
            EditAction::Paste | EditAction::SelectAll => EditState::Enabled,
            _ => EditState::NotHandled,
        }
    }

    async fn edit_activity(&self, cx: Control<'_>, action: EditAction) {
        let Self(editor) = *self;
        match action {
            EditAction::Cut => clipboard::cut(cx, editor).await,
            EditAction::Copy => _ = clipboard::copy(cx, editor).await,
            EditAction::Paste => clipboard::paste(cx, editor).await,
            EditAction::SelectAll => editor.select(cx, &editor.with_groups(cx, |_| true)),
            _ => {}
        }
    }
}

/// Returns how far an arrow key moves the selection: by a unit, or with Shift by a step of the grid.
fn nudge_for(key: &Keystroke) -> Option<Point> {
    let direction = match key.key {
        Key::Left => Point::new(-1.0, 0.0),
        Key::Right => Point::new(1.0, 0.0),
        Key::Up => Point::new(0.0, -1.0),
        Key::Down => Point::new(0.0, 1.0),
        _ => return None,
    };
    match key.modifiers {
        Modifiers::NONE => Some(direction),
        Modifiers::SHIFT => Some(direction * GRID),
        _ => None,
    }
}
