//! A view that shows a model as it no longer is. Only the views of a model that has been changed
//! are looked at.

use std::collections::BTreeSet;
use std::mem::take;

use mvc_graphics::Rect;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Ui;
use crate::base::{Fault, ViewKey};
use crate::model::AnyModel;
use crate::view::{DependentKind, ViewRef};

/// What has been changed, announced and displayed since the last look.
#[derive(Default)]
pub(super) struct StalenessEvidence {
    /// The models that were changed, and what each has announced since.
    changed: FxHashMap<AnyModel, Announced>,
    displaying: Option<ViewKey>,
    /// The views that have been displayed whole since the last change, and so need no looking at.
    fresh: FxHashSet<ViewKey>,
    /// The views that read each model as they display, and so keep no copy.
    readers: FxHashMap<AnyModel, FxHashSet<ViewKey>>,
}

/// What a model has announced since it was changed.
enum Announced {
    /// Only these, which may be none.
    Aspects(BTreeSet<&'static str>),
    Everything,
}

/// The display of one view that is under way.
#[derive(Clone, Copy)]
pub(in crate::diagnostics) struct DisplayWatch {
    view: ViewKey,
    /// What is being repainted.
    area: Rect,
    outer_view: Option<ViewKey>,
}

// Gathering evidence.
impl StalenessEvidence {
    pub(super) fn note_change(&mut self, model: AnyModel) {
        self.changed
            .insert(model, Announced::Aspects(BTreeSet::new()));
        self.fresh.clear();
    }

    pub(super) fn note_announcement(&mut self, model: AnyModel, aspect: Option<&'static str>) {
        let Some(announced) = self.changed.get_mut(&model) else {
            return;
        };
        let Some(aspect) = aspect else {
            *announced = Announced::Everything;
            return;
        };
        if let Announced::Aspects(aspects) = announced {
            aspects.insert(aspect);
        }
    }

    pub(super) fn note_read(&mut self, model: AnyModel) {
        if let Some(view) = self.displaying {
            self.readers.entry(model).or_default().insert(view);
        }
    }

    pub(super) fn begin_display(&mut self, view: ViewKey, area: Rect) -> DisplayWatch {
        let outer_view = self.displaying.replace(view);
        DisplayWatch {
            view,
            area,
            outer_view,
        }
    }
}

impl Ui {
    pub(super) fn end_display(&self, display: DisplayWatch) {
        let shown = ViewRef::at(self, display.view).shown_box();
        let is_whole = shown.intersection(display.area) == shown;
        let mut evidence = self.diagnostics.mistakes.staleness.borrow_mut();
        evidence.displaying = display.outer_view;
        // What a tool displays for itself does not reach the screen.
        if is_whole && !self.is_inside_tool() {
            evidence.fresh.insert(display.view);
        }
    }
}

// Judging.
impl Ui {
    /// Reports a stale view for each model that has one.
    pub(super) fn look_for_stale_views(&self) {
        // A drag or a busy task may rightly announce only at its end.
        if !self.is_at_rest() {
            return;
        }
        let staleness = &self.diagnostics.mistakes.staleness;
        let mut evidence = staleness.borrow_mut();
        let changed = take(&mut evidence.changed);
        let fresh = take(&mut evidence.fresh);
        evidence.readers.retain(|model, _| model.is_alive(self));
        drop(evidence);

        for (&model, announced) in &changed {
            if let Some(view) = self.stale_view_of(model, announced, &fresh) {
                let name = view.type_name();
                let reason = explain(view, model, announced);
                let during = format!("Keeping {name} up to date");
                self.report(Fault::new(during, format!("{name} is stale: {reason}")));
            }
        }
        // Whatever the views changed while they were looked at is dropped.
        staleness.borrow_mut().changed.clear();
    }

    /// Returns whether no input, drag, task or repaint is waiting or under way.
    fn is_at_rest(&self) -> bool {
        let is_damaged = |id| {
            self.with_surface(id, |surface| {
                !surface.is_aside && !surface.damage.is_empty()
            }) == Some(true)
        };
        !self.input.has_events()
            && !self.input.is_dragging()
            && !self.scheduler.tasks.has_runnable()
            && !self.surfaces().into_iter().any(is_damaged)
    }

    fn stale_view_of(
        &self,
        model: AnyModel,
        announced: &Announced,
        fresh: &FxHashSet<ViewKey>,
    ) -> Option<ViewRef<'_>> {
        // A view that keeps a copy can only have missed a change that was not announced in full.
        if let Announced::Aspects(_) = announced
            && let Some(view) = self
                .dependent_views(model)
                .find(|&view| has_stale_copy(view))
        {
            return Some(view);
        }
        let is_stale =
            |&view: &ViewRef<'_>| !fresh.contains(&view.key) && self.would_look_different(view);
        self.readers_of(model).into_iter().find(is_stale)
    }

    fn dependent_views(&self, model: AnyModel) -> impl Iterator<Item = ViewRef<'_>> {
        let dependencies = model.dependents(self).into_iter();
        dependencies.filter_map(move |dependency| match dependency.dependent(self)? {
            DependentKind::View(view) => Some(self.view(view)),
            _ => None,
        })
    }

    /// Returns the views that read `model` as they display. The smallest comes first, since the
    /// pixels of a view are also those of the views around it.
    fn readers_of(&self, model: AnyModel) -> Vec<ViewRef<'_>> {
        let mut evidence = self.diagnostics.mistakes.staleness.borrow_mut();
        let Some(keys) = evidence.readers.get_mut(&model) else {
            return Vec::new();
        };
        keys.retain(|&key| !ViewRef::at(self, key).is_released());
        let mut views: Vec<_> = keys.iter().map(|&key| ViewRef::at(self, key)).collect();
        drop(evidence);

        views.sort_by_cached_key(|view| {
            let shown = view.shown_box();
            let area = shown.width() * shown.height();
            (area as u64, view.key)
        });
        views
    }
}

/// Asks `view` whether the copy that it keeps differs from its model.
fn has_stale_copy(view: ViewRef<'_>) -> bool {
    view.is_open() && view.ask("Checking", |object| object.is_stale(view)) == Some(true)
}

/// Returns why `view` has missed the change of `model`, and the remedy.
fn explain(view: ViewRef<'_>, model: AnyModel, announced: &Announced) -> String {
    let name = model.type_name(view);
    let is_dependent = view
        .ui
        .dependent_views(model)
        .any(|dependent| dependent == view);
    match (announced, is_dependent) {
        (Announced::Aspects(aspects), true) if aspects.is_empty() => format!(
            "the model {name} was changed with no `changed`. Use `change` in place of \
             `change_quietly`, or for a passive model invalidate the view"
        ),
        (Announced::Aspects(aspects), false) if aspects.is_empty() => format!(
            "the model {name} was changed with no `changed`, and the view is not its dependent. \
             For a passive model, invalidate the view. For an active one, use `change`, and \
             return the model from `View::model`"
        ),
        (_, false) => format!(
            "it shows the model {name}, and is not its dependent. Return the model from \
             `View::model`, or call `view.depend_on(model)`"
        ),
        (Announced::Aspects(aspects), true) => {
            let aspects: Vec<_> = aspects.iter().copied().collect();
            format!(
                "the model {name} announced only #{}, and the view did not repaint for that. Have \
                 the model announce each aspect that it changes, and the view's `update` \
                 invalidate for each that it shows",
                aspects.join(" and #"),
            )
        }
        (Announced::Everything, true) => format!(
            "the model {name} announced its change, and the view's `update` did not repaint all \
             of it. Call `view.invalidate()` there"
        ),
    }
}
