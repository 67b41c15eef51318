//! The form that a default button sends, and what must be settled in it first.

use mvc_core::{AnyModel, Control, Refusal, ViewRef};

use super::FormPart;
use crate::TextView;

fn is_default_button(view: ViewRef<'_>) -> bool {
    FormPart::DefaultButton.is_played_by(view)
}

/// Returns the form of `button`: the widest view around it that holds no other default button, so
/// that a window can have several forms. It is always wide enough to hold some text, if any is.
fn form_of(button: ViewRef<'_>) -> ViewRef<'_> {
    let is_rival = |view: ViewRef<'_>| view != button && is_default_button(view);
    let holds_text = |form: ViewRef<'_>| {
        form.with_all_sub_views()
            .any(|view| view.of_type::<TextView>().is_some())
    };
    let mut form = button;
    for wider in button.with_ancestors() {
        if holds_text(form) && wider.with_all_sub_views().any(is_rival) {
            break;
        }
        form = wider;
    }
    form
}

/// Returns whether the keyboard is in the form of another default button. Enter then reaches
/// `button` only because the other is disabled.
fn is_keyboard_in_rival_form(button: ViewRef<'_>) -> bool {
    let Some(holder) = button.keyboard_holder() else {
        return false;
    };
    let has_holder = |button| {
        let form = form_of(button);
        holder.with_ancestors().any(|above| above == form)
    };
    !has_holder(button)
        && button
            .top_view()
            .with_all_sub_views()
            .filter(|&view| is_default_button(view))
            .any(has_holder)
}

/// Returns whether the user can reach `view`, if need be by turning to its page in a
/// [`FormPart::PageContainer`]. Refused text in a view that is not reachable should not block
/// anything, since the user could not put it right.
pub fn is_reachable(view: ViewRef<'_>) -> bool {
    let is_page = |view: ViewRef<'_>| {
        view.super_view()
            .is_some_and(|above| FormPart::PageContainer.is_played_by(above))
    };
    view.is_enabled()
        && view
            .with_ancestors()
            .all(|above| above.is_visible() || is_page(above))
}

/// Has the pending input of the form of `button` accepted, and returns whether the button may act.
/// A [default button](FormPart::DefaultButton) calls it first when it is pressed. Its form is the
/// widest view around it that holds no other default button.
///
/// Refuses if a field is invalid. Its model still holds the last valid value, which the user did
/// not mean to send.
pub async fn accept_pending_input_in_form(
    cx: Control<'_>,
    button: ViewRef<'_>,
) -> Result<bool, Refusal> {
    if is_keyboard_in_rival_form(button) {
        return Ok(false);
    }
    let views: Vec<_> = form_of(button).with_all_sub_views().collect();
    for &view in &views {
        if is_reachable(view)
            && let Some(field) = view.of_type::<TextView>()
            && let Some(problem) = field.read(|text| text.problem().map(Refusal::new))
        {
            field.reveal().take_keyboard();
            return Err(problem);
        }
    }
    // The button is checked last, since the input that is accepted can disable or release it.
    Ok(cx.accept_pending_input_of(&views).await && button.is_enabled() && !button.is_released())
}

/// Has pending input accepted before a shortcut or a menu bar's item acts, and returns whether it
/// all was. That is the input of the whole window, or if `model` is given, of the views on that. A
/// line that accepts on Enter is left alone, since to accept it is to run it.
pub async fn accept_pending_input_in_window(cx: Control<'_>, model: Option<AnyModel>) -> bool {
    let is_command_line = |view: ViewRef<'_>| {
        view.of_type::<TextView>()
            .is_some_and(|pane| pane.read(|text| text.options().accepts_on_enter))
    };
    let is_on_model = |view: ViewRef<'_>| model.is_none() || view.model() == model;
    let views: Vec<_> = cx
        .view()
        .top_view()
        .with_all_sub_views()
        .filter(|&view| is_on_model(view) && !is_command_line(view))
        .collect();
    cx.accept_pending_input_of(&views).await && !cx.view().is_released()
}
