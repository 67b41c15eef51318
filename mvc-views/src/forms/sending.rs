//! What must be settled before a default button or a shortcut acts.

use mvc_core::{AnyModel, Control, Refusal, ViewRef};

use super::bounds::{form_of, members_of};
use super::problems::first_problem_in;
use crate::TextView;

/// Has the pending input of the form of `button` accepted, and returns whether the button may act.
/// A [default button](crate::FormPart::DefaultButton) calls it first when it is pressed. Its form
/// is the [marked](crate::Grid::as_form) one that it is in, or else the widest view around it that
/// holds no other default button.
///
/// Refuses if a view there has a [problem](crate::Problem). The model of an invalid field still
/// holds the last valid value, which the user did not mean to send.
pub async fn accept_pending_input_in_form(
    cx: Control<'_>,
    button: ViewRef<'_>,
) -> Result<bool, Refusal> {
    let form = form_of(button);
    if let Some(found) = first_problem_in(form) {
        found.point_out();
        return Err(Refusal::new(found.problem));
    }
    let views = members_of(form);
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
