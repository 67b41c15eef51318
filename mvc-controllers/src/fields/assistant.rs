//! What a field's assistant can do, and the controller that offers it the input.

use std::fmt::Debug;
use std::rc::Rc;

use mvc_core::{
    AccessRequest, Control, Controller, Cursor, Habits, Key, Keystroke, Modifiers, Ui, ViewId,
    ViewRef, Wheel, defaults,
};
use mvc_views::{FieldView, TextView, is_reachable};

use super::field::Field;
use crate::ParagraphEditor;

/// Helps the user to fill in a field. Each `try_` method returns whether it had a use for the
/// input, which otherwise goes to the field's editor.
pub(super) trait Assistant: Sized + 'static {
    /// Whether text that is refused, and then abandoned with no question, gives the model back its
    /// value from before the typing.
    const TAKES_BACK_TYPING: bool = true;

    async fn try_key(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>, key: &Keystroke) -> bool;

    fn try_request(self: &Rc<Self>, _: Control<'_>, _: Field<'_>, _: &AccessRequest) -> bool {
        false
    }

    fn try_wheel(self: &Rc<Self>, _: Control<'_>, _: Field<'_>, _: Wheel) -> bool {
        false
    }

    async fn try_press(self: &Rc<Self>, _: Control<'_>, _: Field<'_>) -> bool {
        false
    }

    /// Follows the pointer, and returns whether that is over something of the assistant's.
    fn try_hover(&self, _: Control<'_>) -> bool {
        false
    }

    /// Called after a key that types, deletes or pastes.
    fn text_typed(self: &Rc<Self>, _: Field<'_>) {}

    /// Returns whether it shows something that input elsewhere should [dismiss](Self::dismiss).
    fn is_showing(&self) -> bool {
        false
    }

    fn dismiss(&self, _: &Ui) {}
}

/// Makes the view of `field`, with `assistant` to help.
pub(super) fn assisted<A: Assistant>(
    ui: &Ui,
    field: FieldView,
    assistant: Rc<A>,
) -> ViewRef<'_, TextView> {
    let field = ui.view(field);
    field.set_controller(AssistedEditor {
        field: field.id(),
        editor: ParagraphEditor::new(field.id()),
        assistant,
    })
}

/// Returns whether `key` is one that opens a field's panel or list.
pub(super) fn is_opening_key(key: &Keystroke) -> bool {
    key.key == Key::Down && key.modifiers == Modifiers::ALT
}

/// The controller of an assisted field.
struct AssistedEditor<A> {
    field: ViewId<TextView>,
    editor: ParagraphEditor,
    assistant: Rc<A>,
}

impl<A: Assistant> AssistedEditor<A> {
    fn field<'a>(&self, cx: Control<'a>) -> Field<'a> {
        Field(cx.ui().view(self.field))
    }

    /// Takes back the typing that has left the field blank, unless it may be blank.
    fn abandon_blank(&self, cx: Control<'_>) {
        if A::TAKES_BACK_TYPING
            && let Some(field) = Field::find(cx.ui(), self.field)
            && field.text().trim().is_empty()
        {
            field.abandon_refused_text();
        }
    }

    /// Takes back refused typing if the field is to start afresh. Its editor does that only when it
    /// has asked the user, which it does not of a field that is blank or out of reach.
    fn abandon_once_all_agree(&self, cx: Control<'_>) {
        let id = self.field;
        let field = self.field(cx);
        let is_asked =
            field.0.read(TextView::pending_input).is_some() && is_reachable(field.view());
        if A::TAKES_BACK_TYPING && field.is_refused() && !is_asked {
            cx.once_all_agree(move |ui| Field(ui.view(id)).abandon_refused_text());
        }
    }
}

impl<A: Assistant> Controller for AssistedEditor<A> {
    fn wants_keyboard(&self) -> bool {
        true
    }

    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        cx.view_has_cursor()
    }

    /// Keeps control while the assistant shows something, in order to see a press elsewhere.
    fn is_control_active(&self, cx: Control<'_>) -> bool {
        let is_watching = self.assistant.is_showing() && cx.view().has_keyboard();
        cx.view_has_cursor() || (is_watching && cx.view_with_cursor().is_some())
    }

    fn control_initialize(&self, cx: Control<'_>) {
        self.editor.control_initialize(cx);
    }

    async fn control_activity(&self, cx: Control<'_>) {
        let is_over_text = !self.assistant.try_hover(cx);
        let shows_text_cursor = is_over_text && Habits::of(cx).shows_text_cursor;
        cx.view()
            .set_cursor(shows_text_cursor.then_some(Cursor::Text));

        if cx.view_has_cursor() {
            defaults::control_activity(self, cx).await;
        } else if cx.sensor().has_press() || cx.sensor().take_wheel().is_some() {
            // The press is left for the view that it is on.
            self.assistant.dismiss(cx.ui());
        }
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.editor.control_terminate(cx);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if !self.assistant.try_press(cx, self.field(cx)).await {
            self.editor.red_button_activity(cx).await;
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.assistant.dismiss(cx.ui());
        self.editor.yellow_button_activity(cx).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        if !self.assistant.try_wheel(cx, self.field(cx), wheel) {
            defaults::wheel_activity(self, cx, wheel).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        // Only the typing goes on behind a task's prompt.
        if cx.is_behind_pop_up() {
            return self.editor.key_activity(cx, key).await;
        }
        let field = self.field(cx);
        if self.assistant.try_key(cx, field, &key).await || field.0.is_released() {
            return;
        }

        let is_typing = !key.text.is_empty()
            || matches!(key.key, Key::Backspace | Key::Delete)
            || key.matches(&Keystroke::command('v'));
        self.editor.key_activity(cx, key).await;
        if is_typing && !field.0.is_released() && field.view().has_keyboard() {
            self.assistant.text_typed(field);
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        self.editor.shortcut_activity(cx, key).await
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        if !self.assistant.try_request(cx, self.field(cx), &request) {
            self.editor.access_activity(cx, request).await;
        }
    }

    fn keyboard_lost(&self, cx: Control<'_>) {
        self.assistant.dismiss(cx.ui());
        // A user who has only gone to another window may come back to type on.
        if !cx.view().has_keyboard() {
            self.abandon_blank(cx);
        }
        self.editor.keyboard_lost(cx);
    }

    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        self.assistant.dismiss(cx.ui());
        self.abandon_blank(cx);
        self.abandon_once_all_agree(cx);
        self.editor.accept_pending_input(cx).await
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        self.assistant.dismiss(cx.ui());
        self.abandon_once_all_agree(cx);
        self.editor.update_request(cx).await
    }

    fn as_debug(&self) -> Option<&dyn Debug> {
        self.editor.as_debug()
    }
}
