//! The view of a marked form, which keeps its validity and its default button up to date.

use std::cell::RefCell;
use std::rc::Rc;

use mvc_core::{Frame, Model, Point, Stretch, Ui, View, ViewId, ViewRef};

use super::Validity;
use super::bounds::{buttons_governed_by, marked_forms_around, members_of};
use super::problems::first_problem_in;
use crate::TextView;

/// The view that an [`InputForm`](super::InputForm) makes. Its one subview is the container that
/// was marked.
#[derive(Debug)]
pub struct InputFormView {
    validity: Model<Validity>,
    /// They are shared with the call that unties them, which can run after the view has gone.
    buttons: Rc<RefCell<Vec<GovernedButton>>>,
    /// That of its content, as it was last measured.
    size: Point,
    stretch: Stretch,
}

/// A default button that a form enables and disables.
#[derive(Clone, Copy, Debug)]
struct GovernedButton {
    view: ViewId,
    /// It is a model so that it can be one among the button's conditions for being enabled.
    is_allowed: Model<bool>,
}

impl GovernedButton {
    fn tie(button: ViewRef<'_>) -> Self {
        let is_allowed = button.ui().model(true);
        button.set_enabled_when(is_allowed, |&is_allowed| is_allowed);
        Self {
            view: button.id(),
            is_allowed,
        }
    }

    fn allow(self, ui: &Ui, is_allowed: bool) {
        if self.is_allowed.try_read(ui, |&old| old != is_allowed) == Ok(true) {
            self.is_allowed.set(ui, is_allowed);
        }
    }

    /// Leaves the button to its other conditions.
    fn untie(self, ui: &Ui) {
        self.allow(ui, true);
        ui.after_updates(move |ui| self.is_allowed.free(ui));
    }
}

/// What a controller asks.
///
/// It is offered Enter while the default button is disabled, and can then take the user to what is
/// wrong.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn takes_enter(form: ViewRef<'_, InputFormView>) -> bool {
///     InputFormView::holds_keyboard(form) && InputFormView::point_out_problem(form)
/// }
/// ```
impl InputFormView {
    /// Returns the model that says whether the form is valid.
    pub fn validity(&self) -> Model<Validity> {
        self.validity
    }

    /// Returns whether the keyboard is in `form`, and not in a form inside it that has a default
    /// button of its own.
    pub fn holds_keyboard(form: ViewRef<'_, Self>) -> bool {
        let form = form.as_any();
        form.keyboard_holder()
            .is_some_and(|holder| members_of(form).contains(&holder))
    }

    /// Brings the view with the first problem into sight and gives it the keyboard. A required
    /// field turns red. Returns whether there is a problem.
    pub fn point_out_problem(form: ViewRef<'_, Self>) -> bool {
        let found = first_problem_in(form.as_any());
        if let Some(found) = &found {
            found.point_out();
        }
        found.is_some()
    }
}

/// Keeping up to date.
impl InputFormView {
    pub(super) fn around(content: ViewRef<'_>, validity: Model<Validity>) -> ViewRef<'_, Self> {
        let buttons = Rc::default();
        let form = content.ui().view(Self {
            validity,
            buttons: Rc::clone(&buttons),
            size: content.preferred_size(),
            stretch: content.stretch(),
        });
        form.add_sub_view(content, Frame::FULL);
        form.perform(Self::review);

        let id = form.id();
        form.keep_alive(validity)
            .on_tree_change(move |form| form.ui().view(id).perform(Self::review))
            .on_release(move |ui| {
                for button in buttons.take() {
                    button.untie(ui);
                }
            })
    }

    /// Works out the validity, and enables or disables the default buttons by it.
    fn review(&mut self, view: ViewRef<'_>) {
        let validity = Validity {
            problem: first_problem_in(view).map(|found| found.problem.to_string()),
        };
        let mut buttons = self.buttons.take();
        find_buttons(view, &mut buttons);
        for button in &buttons {
            button.allow(view.ui(), validity.is_valid());
        }
        self.buttons.replace(buttons);
        if self.validity.try_read(view, |old| *old != validity) == Ok(true) {
            self.validity.set(view, validity);
        }
    }
}

/// Unties those of `buttons` that `form` no longer governs, and adds those that are new.
fn find_buttons(form: ViewRef<'_>, buttons: &mut Vec<GovernedButton>) {
    let present = buttons_governed_by(form);
    let is_gone = |button: &mut GovernedButton| !present.contains(&form.ui().view(button.view));
    for button in buttons.extract_if(.., is_gone) {
        button.untie(form.ui());
    }
    for button in present {
        if !buttons.iter().any(|known| known.view == button.id()) {
            buttons.push(GovernedButton::tie(button));
        }
    }
}

/// Runs `action` on each marked form around `view`, once the present change has gone round.
fn after_updates_in_forms(view: ViewRef<'_>, action: fn(ViewRef<'_, InputFormView>)) {
    for form in marked_forms_around(view) {
        let id = form.id();
        view.ui().after_updates(move |ui| {
            if !ui.view(id).is_released() {
                action(ui.view(id));
            }
        });
    }
}

/// Tells the forms around `view` that its problem has changed.
pub(super) fn review_forms_around(view: ViewRef<'_>) {
    after_updates_in_forms(view, |form| form.perform(InputFormView::review));
}

/// Tells the forms around `field` that its model has emptied it. They take that for a reset, which
/// the fields that were empty already cannot see for themselves.
pub(crate) fn note_field_emptied(field: ViewRef<'_>) {
    after_updates_in_forms(field, |form| {
        for member in members_of(form.as_any()) {
            if let Some(field) = member.of_type::<TextView>() {
                field.perform(|field, view| field.set_touched(view, false));
            }
        }
    });
}

impl View for InputFormView {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        self.size
    }

    fn stretch(&self) -> Stretch {
        self.stretch
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        if let Some(content) = view.sub_views().next()
            && (content.preferred_size() != self.size || content.stretch() != self.stretch)
        {
            self.size = content.preferred_size();
            self.stretch = content.stretch();
            view.remeasure_quietly();
        }
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
