//! Which views make up a form, and which default button sends it.
//!
//! A marked form with a default button in it stands apart from all around it. One with none is a
//! part of the form around it, as the content of a dialog is.

use mvc_core::ViewRef;

use super::{FormPart, InputFormView};
use crate::TextView;

pub(super) fn is_default_button(view: ViewRef<'_>) -> bool {
    FormPart::DefaultButton.is_played_by(view)
}

/// Returns the marked forms that `view` is in, from the inside out.
pub(super) fn marked_forms_around(
    view: ViewRef<'_>,
) -> impl Iterator<Item = ViewRef<'_, InputFormView>> {
    view.with_ancestors().filter_map(ViewRef::of_type)
}

fn is_in_marked_form(view: ViewRef<'_>) -> bool {
    marked_forms_around(view).next().is_some()
}

fn is_unmarked_default_button(view: ViewRef<'_>) -> bool {
    is_default_button(view) && !is_in_marked_form(view)
}

fn encloses(outer: ViewRef<'_>, inner: ViewRef<'_>) -> bool {
    inner.with_ancestors().any(|above| above == outer)
}

/// Returns the default buttons that are in the marked `form`, and in no other inside that.
fn own_buttons(form: ViewRef<'_>) -> impl Iterator<Item = ViewRef<'_>> {
    form.with_all_sub_views()
        .filter(move |&view| is_default_button(view) && form_of(view) == form)
}

/// Returns whether `view` is a marked form with a default button of its own.
pub(super) fn stands_apart(view: ViewRef<'_>) -> bool {
    view.of_type::<InputFormView>().is_some() && own_buttons(view).next().is_some()
}

/// Returns the default buttons that the marked `form` enables and disables.
pub(super) fn buttons_governed_by(form: ViewRef<'_>) -> Vec<ViewRef<'_>> {
    let own: Vec<_> = own_buttons(form).collect();
    if !own.is_empty() || form.super_view().is_some_and(is_in_marked_form) {
        return own;
    }
    form.top_view()
        .with_all_sub_views()
        .filter(|&view| is_unmarked_default_button(view) && encloses(form_of(view), form))
        .collect()
}

/// Returns the form of `button`. If it is in no marked one, that is the widest view around it that
/// holds no other such button, so that a window can have several forms. It is always wide enough to
/// hold some text, if any is.
pub(super) fn form_of(button: ViewRef<'_>) -> ViewRef<'_> {
    if let Some(marked) = marked_forms_around(button).next() {
        return marked.as_any();
    }
    let is_rival = |view: ViewRef<'_>| view != button && is_unmarked_default_button(view);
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

/// Returns `form` and the views in it, each before its subviews. Forms that stand apart are left
/// out.
pub(super) fn members_of(form: ViewRef<'_>) -> Vec<ViewRef<'_>> {
    let mut members = Vec::new();
    let mut pending = vec![form];
    while let Some(view) = pending.pop() {
        members.push(view);
        pending.extend(view.sub_views().rev().filter(|&below| !stands_apart(below)));
    }
    members
}

/// Returns whether the keyboard is in the unmarked form of another default button. Enter then
/// reaches `button` only because the other is disabled.
fn is_keyboard_in_rival_form(button: ViewRef<'_>) -> bool {
    let Some(holder) = button.keyboard_holder() else {
        return false;
    };
    let has_holder = |button| encloses(form_of(button), holder);
    !is_in_marked_form(button)
        && !has_holder(button)
        && button
            .top_view()
            .with_all_sub_views()
            .filter(|&view| is_unmarked_default_button(view))
            .any(has_holder)
}

/// Returns whether Enter, typed where the keyboard is now, may press `button`. It may not press a
/// default button across the bounds of a [marked form](crate::Grid::as_form) that has its own, nor
/// from the form of another default button.
pub fn is_enter_meant_for(button: ViewRef<'_>) -> bool {
    let form_apart = |view| marked_forms_around(view).find(|form| stands_apart(form.as_any()));
    match button.keyboard_holder() {
        Some(holder) if is_default_button(button) => {
            form_apart(holder) == form_apart(button) && !is_keyboard_in_rival_form(button)
        }
        _ => true,
    }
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
