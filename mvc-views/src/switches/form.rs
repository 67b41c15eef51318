//! The form that a default button sends, and what must be settled in it first.

use mvc_core::{AnyModel, Control, Refusal, ViewRef};

use super::ButtonView;
use crate::{TabsView, TextView};

/// The views that are in use in the form of `button`.
///
/// The form is all around the button that holds no other default button, so a window can have several. It is at least
/// as much as holds some text.
fn views_in_form(button: ViewRef<'_>) -> Vec<ViewRef<'_>> {
    let is_rival =
        |view: ViewRef<'_>| view != button && view.of_type().is_some_and(|other| other.read(ButtonView::is_default));
    let holds_text = |form: ViewRef<'_>| form.with_all_sub_views().any(|view| view.of_type::<TextView>().is_some());
    let mut form = button;
    for wider in button.with_ancestors() {
        if holds_text(form) && wider.with_all_sub_views().any(is_rival) {
            break;
        }
        form = wider;
    }
    form.with_all_sub_views().filter(|&view| is_in_use(view)).collect()
}

/// Returns whether the user can reach `view`, if need be by turning to its page. What is typed into any other does not
/// count, since the user could not put it right.
#[doc(hidden)]
pub fn is_in_use(view: ViewRef<'_>) -> bool {
    let is_page = |view: ViewRef<'_>| view.super_view().is_some_and(|above| above.of_type::<TabsView>().is_some());
    view.is_enabled() && view.with_ancestors().all(|each| each.is_visible() || is_page(each))
}

/// Has the form's pending input accepted, and returns whether it all was.
///
/// Refuses if a field is invalid. Its model still holds the last valid value, which the user did not mean to send.
pub(super) async fn settle_form(button: ViewRef<'_>, cx: Control<'_>) -> Result<bool, Refusal> {
    let views = views_in_form(button);
    for field in views.iter().filter_map(|view| view.of_type::<TextView>()) {
        if let Some(problem) = field.read(|it| it.problem().map(Refusal::new)) {
            field.reveal().take_keyboard();
            return Err(problem);
        }
    }
    Ok(cx.accept_pending_input_of(&views).await && !button.is_released())
}

/// Has pending input accepted before a shortcut or a menu bar's item acts, and returns whether it all was. That is
/// the input of the whole window, or if `model` is given, of the views on that.
#[doc(hidden)]
pub async fn settle_window(cx: Control<'_>, model: Option<AnyModel>) -> bool {
    let is_concerned = |&view: &ViewRef<'_>| (model.is_none() || view.model() == model) && is_in_use(view);
    let views: Vec<_> = cx.view().top_view().with_all_sub_views().filter(is_concerned).collect();
    cx.accept_pending_input_of(&views).await && !cx.view().is_released()
}
