//! The selection tool, which looks at what was pressed and hands over to another controller.

use smalltalk_mvc::prelude::*;

use super::super::editor::Editor;
use super::super::handles::{self, Handle, HandleKind};
use super::super::model::Figure;
use super::connection::EndTool;
use super::moving::MoveTool;
use super::resizing::ResizeTool;
use super::rubber_band::RubberBandTool;
use super::text::TextTool;
use super::{edit_label, is_shift_down};

pub struct SelectionTool(pub Editor);

impl Controller for SelectionTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        if let Some(handle) = self.handle_under_pointer(cx) {
            return self.follow_handle(cx, handle).await;
        }
        let is_double_click = cx.sensor().click_count() == 2;
        match editor.figure_at(cx, cx.cursor_in_view(), |_| true) {
            None if is_double_click => TextTool(editor).red_button_activity(cx).await,
            None => RubberBandTool(editor).red_button_activity(cx).await,
            Some(figure) if is_shift_down(cx) => self.toggle(cx, &figure),
            Some(figure) if is_double_click => self.label(cx, &figure).await,
            Some(figure) => self.select_or_move(cx, &figure).await,
        }
    }
}

impl SelectionTool {
    pub fn cursor(&self, cx: Control<'_>) -> Cursor {
        if let Some(handle) = self.handle_under_pointer(cx) {
            return handle.cursor();
        }
        match self.0.figure_at(cx, cx.cursor_in_view(), |_| true) {
            Some(_) => Cursor::Move,
            None => Cursor::Normal,
        }
    }

    /// A drag moves the whole selection, and a click narrows that to `figure`.
    async fn select_or_move(&self, cx: Control<'_>, figure: &Figure) {
        let Self(editor) = *self;
        let start = cx.cursor_in_view();
        if !editor.selected_ids(cx).contains(&figure.id) {
            editor.select_group_of(cx, figure);
        }
        if cx.wait_for_drag().await {
            MoveTool { editor, start }.red_button_activity(cx).await;
        } else {
            editor.select_group_of(cx, figure);
        }
    }

    /// Edits the label of `figure`, even if that is in a group.
    async fn label(&self, cx: Control<'_>, figure: &Figure) {
        self.0.select(cx, &[figure.id].into());
        cx.wait_no_button().await;
        edit_label(cx, self.0).await;
    }

    async fn follow_handle(&self, cx: Control<'_>, handle: Handle) {
        let Self(editor) = *self;
        match handle.kind {
            HandleKind::Resize(grip) => ResizeTool { editor, grip }.red_button_activity(cx).await,
            HandleKind::End(side) if cx.wait_for_drag().await => {
                EndTool { editor, side }.red_button_activity(cx).await;
            }
            HandleKind::End(_) => {}
        }
    }

    fn handle_under_pointer(&self, cx: Control<'_>) -> Option<Handle> {
        let pointer = cx.cursor_in_view();
        let reach = self.0.units_in(cx, handles::SIZE * 0.75);
        let mut handles = self.0.figures.read(cx, handles::of_selection).into_iter();
        handles.rfind(|handle| handle.point.distance_to(pointer) <= reach)
    }

    /// Adds `figure` and its group to the selection, or takes them out of it.
    fn toggle(&self, cx: Control<'_>, figure: &Figure) {
        let selected = self.0.selected_ids(cx);
        let group = self.0.with_groups(cx, |other| other.id == figure.id);
        if selected.contains(&figure.id) {
            self.0.select(cx, &(&selected - &group));
        } else {
            self.0.select(cx, &(&selected | &group));
        }
    }
}
