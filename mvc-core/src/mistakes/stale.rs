//! A view that shows a model as it no longer is. Only the views of a model that has been changed
//! are looked at.

use std::collections::BTreeSet;

use mvc_graphics::Rect;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::fault::Fault;
use crate::model::{AnyModel, DependentKind, Update};
use crate::ui::Ui;
use crate::view::{ViewKey, ViewRef};

#[derive(Default)]
pub(super) struct Evidence {
    /// The models that were changed since the last look, and what each has announced since.
    changed: FxHashMap<AnyModel, Announced>,
    displaying: Option<ViewKey>,
    /// The views that have been displayed whole since the last change, and so need no looking at.
    fresh: FxHashSet<ViewKey>,
    /// The views that read each model as they display, and so keep no copy.
    readers: FxHashMap<AnyModel, FxHashSet<ViewKey>>,
}

enum Announced {
    Aspects(BTreeSet<&'static str>),
    Everything,
}

// Gathering evidence.
impl Ui {
    #[cold]
    pub(crate) fn note_model_changing(&self, model: AnyModel) {
        let mut evidence = self.mistakes.stale.borrow_mut();
        evidence
            .changed
            .insert(model, Announced::Aspects(BTreeSet::new()));
        evidence.fresh.clear();
    }

    #[cold]
    pub(crate) fn note_announcement(&self, update: &Update) {
        match (
            self.mistakes
                .stale
                .borrow_mut()
                .changed
                .get_mut(&update.model()),
            update.aspect_name(),
        ) {
            (Some(Announced::Aspects(aspects)), Some(aspect)) => _ = aspects.insert(aspect),
            (Some(announced), None) => *announced = Announced::Everything,
            _ => {}
        }
    }

    #[cold]
    pub(crate) fn note_model_read(&self, model: AnyModel) {
        let mut evidence = self.mistakes.stale.borrow_mut();
        if let Some(view) = evidence.displaying {
            evidence.readers.entry(model).or_default().insert(view);
        }
    }

    /// `display` must not panic. `shown` is what is being repainted.
    pub(crate) fn noting_reads_of(&self, view: ViewRef<'_>, shown: Rect, display: impl FnOnce()) {
        if !self.is_watching() {
            return display();
        }
        let outer = self
            .mistakes
            .stale
            .borrow_mut()
            .displaying
            .replace(view.key);
        display();
        let is_whole =
            view.shown_box().intersection(shown) == view.shown_box() && !self.is_inside_tracer();
        let mut evidence = self.mistakes.stale.borrow_mut();
        evidence.displaying = outer;
        evidence.fresh.extend(is_whole.then_some(view.key));
    }
}

// Judging.
impl Ui {
    /// A drag or a busy task may rightly announce only at its end, so this waits for the program to
    /// rest.
    pub(super) fn look_for_stale_views(&self) {
        let is_at_rest = !self.input.has_events()
            && !self.input.is_dragging()
            && !self.scheduler.tasks.has_runnable();
        if !is_at_rest || self.has_damage() {
            return;
        }
        let changed = std::mem::take(&mut self.mistakes.stale.borrow_mut().changed);
        let fresh = std::mem::take(&mut self.mistakes.stale.borrow_mut().fresh);
        self.mistakes
            .stale
            .borrow_mut()
            .readers
            .retain(|model, _| model.is_alive(self));
        for (&model, announced) in &changed {
            if let Some(view) = self.stale_view_of(model, announced, &fresh) {
                let (name, why) = (view.type_name(), explain(view, model, announced));
                self.report(Fault::new(
                    format!("Keeping {name} up to date"),
                    format!("{name} is stale: {why}"),
                ));
            }
        }
        // A binding reads its field through `&mut`, which looks like a change.
        self.mistakes.stale.borrow_mut().changed.clear();
    }

    fn stale_view_of(
        &self,
        model: AnyModel,
        announced: &Announced,
        fresh: &FxHashSet<ViewKey>,
    ) -> Option<ViewRef<'_>> {
        let may_have_missed_it = matches!(announced, Announced::Aspects(_));
        let copier = may_have_missed_it
            .then(|| {
                self.dependent_views(model)
                    .find(|view| view.has_stale_copy())
            })
            .flatten();
        let is_stale =
            |&view: &ViewRef<'_>| !fresh.contains(&view.key) && self.would_look_different(view);
        copier.or_else(|| self.readers_of(model).into_iter().find(is_stale))
    }

    fn dependent_views(&self, model: AnyModel) -> impl Iterator<Item = ViewRef<'_>> {
        model
            .dependents(self)
            .into_iter()
            .filter_map(move |dependency| match dependency.dependent(self)? {
                DependentKind::View(view) => Some(self.view(view)),
                _ => None,
            })
    }

    /// The smallest first, since the pixels of a view are also those of the views around it.
    fn readers_of(&self, model: AnyModel) -> Vec<ViewRef<'_>> {
        let mut evidence = self.mistakes.stale.borrow_mut();
        let Some(keys) = evidence.readers.get_mut(&model) else {
            return Vec::new();
        };
        keys.retain(|&key| !ViewRef::at(self, key).is_released());
        let mut views = Vec::from_iter(keys.iter().map(|&key| ViewRef::at(self, key)));
        drop(evidence);
        views.sort_by_cached_key(|view| {
            (
                (view.shown_box().width() * view.shown_box().height()) as u64,
                view.key,
            )
        });
        views
    }
}

fn explain(view: ViewRef<'_>, model: AnyModel, announced: &Announced) -> String {
    let name = model.type_name(view);
    match (
        announced,
        view.ui
            .dependent_views(model)
            .any(|dependent| dependent == view),
    ) {
        (Announced::Aspects(aspects), true) if aspects.is_empty() => format!(
            "the model {name} was changed with no `changed`. Use `change` in place of `change_quietly`, or for a \
             passive model invalidate the view"
        ),
        (Announced::Aspects(aspects), false) if aspects.is_empty() => format!(
            "the model {name} was changed with no `changed`, and the view is not its dependent. For a passive model, \
             invalidate the view. For an active one, use `change`, and return the model from `View::model`"
        ),
        (_, false) => format!(
            "it shows the model {name}, and is not its dependent. Return the model from `View::model`, or call \
             `view.depend_on(model)`"
        ),
        (Announced::Aspects(aspects), true) => format!(
            "the model {name} announced only #{}, and the view did not repaint for that. Have the model announce each \
             aspect that it changes, and the view's `update` invalidate for each that it shows",
            Vec::from_iter(aspects.iter().copied()).join(" and #"),
        ),
        (Announced::Everything, true) => format!(
            "the model {name} announced its change, and the view's `update` did not repaint all of it. Call \
             `view.invalidate()` there"
        ),
    }
}

impl ViewRef<'_> {
    fn has_stale_copy(self) -> bool {
        let Some((object, name)) = self.object().filter(|_| self.is_open()) else {
            return false;
        };
        self.ui
            .contain("Checking", name, || {
                self.ui.on_loan(|| object.borrow().is_stale(self))
            })
            .unwrap_or(false)
    }
}
