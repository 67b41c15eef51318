//! Undoing a triad. The links are cut at once, and the objects are freed when no controller among
//! them is running, so that `control_terminate` still finds its view and its model.

use std::mem::take;

use super::{ViewKey, ViewRef};
use crate::Ui;
use crate::model::AnyModel;

/// What one release left to be freed.
pub(crate) struct Remains {
    views: Vec<ViewKey>,
    /// Freed if nothing else uses them.
    models: Vec<AnyModel>,
}

/// Releasing.
impl<V> ViewRef<'_, V> {
    /// Undoes this triad and all under it: each view leaves the dependents of its models, a running
    /// controller's turn ends, its tasks are cancelled, and views and controllers are dropped. The
    /// view leaves its super view; a top view's window closes, with no questions asked.
    pub fn release(self) {
        self.as_any().undo_triads();
    }

    /// Whether the view has been released.
    pub fn is_released(self) -> bool {
        self.node(|node| node.released).unwrap_or(true)
    }

    /// Has `other`, which is in another tree, released when this view is.
    #[doc(hidden)]
    pub fn own(self, other: ViewRef<'_>) {
        let mut owned = self.node(|node| take(&mut node.owned)).unwrap_or_default();
        owned.retain(|&key| !self.other(key).is_released());
        owned.push(other.key);
        if self.is_released() {
            other.release()
        } else {
            _ = self.node(|node| node.owned = owned)
        }
    }

    /// Runs `call` when the view is released, as a top view is when its window closes. Its models
    /// may have been freed by then.
    pub fn on_release(self, call: impl FnOnce(&Ui) + 'static) -> Self {
        if self.is_released() {
            self.ui.after_loans(call);
        } else {
            self.change_extras(|extras| extras.on_release.push(Box::new(call)));
        }
        self
    }
}

impl ViewRef<'_> {
    fn undo_triads(self) {
        if self.is_released() {
            return;
        }
        let (top, surface) = (self.top_view(), self.surface());
        let (mut views, mut models) = (Vec::new(), Vec::new());
        self.remove_from_super_view().invalidate();
        for view in self.with_all_sub_views() {
            view.cut_links(&mut models);
            views.push(view.key);
        }
        if self.as_screen().is_none() {
            top.remember_used(surface, take(&mut models));
        }
        models.extend([self.leave_desktop(), self.leave_surface()].concat());
        let owned: Vec<_> = views
            .iter()
            .flat_map(|&key| self.other(key).node(|node| take(&mut node.owned)))
            .collect();
        owned
            .into_iter()
            .flatten()
            .for_each(|key| self.other(key).release());
        let calls = |&key: &ViewKey| {
            self.other(key)
                .node(|node| node.extras.as_mut().map(|it| take(&mut it.on_release)))
        };
        for call in views.iter().filter_map(calls).flatten().flatten() {
            self.ui
                .after_loans(|ui| _ = ui.contain("Releasing", "a view", || call(ui)));
        }
        self.ui.remains.borrow_mut().push(Remains { views, models });
        self.ui.interrupt_controllers();
        self.ui.free_remains();
    }

    fn cut_links(self, used: &mut Vec<AnyModel>) {
        let dependencies = self.node(|node| {
            node.released = true;
            node.model
                .into_iter()
                .chain(take(&mut node.other_dependencies))
        });
        let tasks = self.node(|node| take(&mut node.tasks));
        tasks
            .into_iter()
            .flatten()
            .for_each(|task| self.ui.end_task(task));
        for dependency in dependencies.into_iter().flatten() {
            dependency.remove(self);
            used.push(dependency.model());
        }
        self.let_go_of_models(used);
    }
}

impl Ui {
    pub(crate) fn free_remains(&self) {
        // The end of the update or of the task's step calls this again.
        if self.delivery.is_under_way() || self.scheduler.tasks.is_in_task() {
            return;
        }
        let is_running = |key: &ViewKey| {
            self.views
                .borrow()
                .get(*key)
                .is_some_and(|node| node.running > 0)
        };
        for remains in self.remains.take() {
            if remains.views.iter().any(is_running) {
                self.remains.borrow_mut().push(remains);
                continue;
            }
            for key in remains.views {
                let Some(node) = self.views.borrow_mut().remove(key) else {
                    continue;
                };
                self.contain("Dropping", node.type_name, || drop(node));
            }
            self.free_unused_models(remains.models);
        }
    }
}
