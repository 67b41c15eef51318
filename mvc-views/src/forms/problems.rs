//! What is wrong with the views of a form.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

use mvc_core::{Model, ViewId, ViewRef};

use super::bounds::{is_reachable, stands_apart};
use super::view::review_forms_around;
use crate::TextView;

/// Why a view keeps its form from being sent. It prints as its message, which is for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Problem {
    /// The view shows that it holds something wrong, as a red field does. A form tells of these
    /// first.
    Invalid(String),
    /// Something is still to be done, and the view does not show it as a mistake.
    Unfinished(String),
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Invalid(message) | Self::Unfinished(message)) = self;
        f.write_str(message)
    }
}

/// What is wrong with one view.
#[derive(Default)]
struct Record {
    /// What the view itself has reported.
    reported: Option<Problem>,
    /// For each of its rules, the message if that is broken.
    rules: Vec<Option<String>>,
}

impl Record {
    fn first_problem(&self) -> Option<Problem> {
        let broken_rule = || self.rules.iter().flatten().next().cloned();
        self.reported
            .clone()
            .or_else(|| broken_rule().map(Problem::Unfinished))
    }
}

/// The records of all the program's views that have had a problem or a rule.
#[derive(Clone, Default)]
struct Records(Rc<RefCell<HashMap<ViewId, Record>>>);

/// Lends the record of `view` to `change`, unless the view is released, and has its forms review
/// their validity.
fn change_record<R>(view: ViewRef<'_>, change: impl FnOnce(&mut Record) -> R) -> Option<R> {
    if view.is_released() {
        return None;
    }
    let records: Records = view.ui().global();
    let id = view.id();
    if !records.0.borrow().contains_key(&id) {
        // Stores it, in case this is the first record and the map is new.
        view.ui().set_global(records.clone());
        view.on_release(move |ui| {
            ui.global::<Records>().0.borrow_mut().remove(&id);
        });
    }
    let result = change(records.0.borrow_mut().entry(id).or_default());
    review_forms_around(view);
    Some(result)
}

/// Says what is wrong with `view` now, or with `None` that nothing is. A control of your own calls
/// it for input that its model has not got, and so takes part in a form as a field does. For a rule
/// about what the model has, [`valid_when`](crate::Adorn::valid_when) is simpler.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn check_signature(pad: ViewRef<'_>, strokes: &[Path]) {
///     let problem = Problem::Unfinished("Sign in the box".into());
///     report_problem(pad, strokes.is_empty().then_some(problem));
/// }
/// ```
pub fn report_problem(view: ViewRef<'_>, problem: Option<Problem>) {
    change_record(view, |record| record.reported = problem);
}

/// Gives `view` the problem `message` whenever `test` does not hold of `model`.
pub(crate) fn add_rule<M: 'static>(
    view: ViewRef<'_>,
    model: Model<M>,
    test: impl Fn(&M) -> bool + 'static,
    message: String,
) {
    let add = |record: &mut Record| {
        record.rules.push(None);
        record.rules.len() - 1
    };
    let Some(index) = change_record(view, add) else {
        return;
    };
    let mut did_hold = true;
    let mut follow = move |view: ViewRef<'_>| {
        let holds = model.read(view, &test);
        if holds != did_hold {
            did_hold = holds;
            change_record(view, |record| {
                record.rules[index] = (!holds).then(|| message.clone());
            });
        }
    };
    follow(view);

    let id = view.id();
    let dependency = model.on_change(view, move |ui, _| follow(ui.view(id)));
    view.keep_alive(model)
        .on_release(move |ui| dependency.remove(ui));
}

/// A problem, and the view that has it.
pub(super) struct FoundProblem<'ui> {
    view: ViewRef<'ui>,
    pub problem: Problem,
}

impl FoundProblem<'_> {
    /// Brings the view into sight and gives it the keyboard. A required field turns red.
    pub(super) fn point_out(&self) {
        self.view.reveal();
        if let Some(field) = self.view.of_type::<TextView>() {
            field.perform(|field, view| field.set_touched(view, true));
            field.take_keyboard();
        } else {
            self.view.offer_keyboard();
        }
    }
}

/// Returns the problem of `form` that the user should hear of first: the first that shows as a
/// mistake, or else the first of any kind.
pub(super) fn first_problem_in(form: ViewRef<'_>) -> Option<FoundProblem<'_>> {
    let mut found = Vec::new();
    collect_problems(form, &form.ui().global(), &mut found);
    found
        .into_iter()
        .min_by_key(|found| !matches!(found.problem, Problem::Invalid(_)))
}

/// Adds the problems under `view` that count, and then its own. A rule that spans fields means
/// little until each of those is right.
fn collect_problems<'ui>(
    view: ViewRef<'ui>,
    records: &Records,
    found: &mut Vec<FoundProblem<'ui>>,
) {
    for sub_view in view.sub_views() {
        if !stands_apart(sub_view) {
            collect_problems(sub_view, records, found);
        }
    }
    let problem = records
        .0
        .borrow()
        .get(&view.id())
        .and_then(Record::first_problem);
    if let Some(problem) = problem
        && is_reachable(view)
    {
        found.push(FoundProblem { view, problem });
    }
}
