//! Undoing a triad. The links are cut at once, and the objects are freed when no controller among
//! them is running, so that `control_terminate` still finds its view and its model.

use std::mem::take;
use std::time::Duration;

use super::{ViewHooks, ViewRef};
use crate::Ui;
use crate::base::{Fault, ViewKey};
use crate::model::{AnyModel, Model};
use crate::scheduler::Task;

/// What one release left to be freed.
pub(super) struct ReleasedTree {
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
        if self.node_is(|node| node.is_permanent) {
            let message = "the view of the outermost control manager lasts as long as the program. \
                           To close all windows, call `ui.quit()`";
            self.ui.report(Fault::new("Releasing a view", message));
        } else if !self.is_released() {
            self.as_any().release_tree();
        }
    }

    /// Makes `release` refuse this view, on which the whole flow of control depends.
    pub(crate) fn make_permanent(self) {
        self.node(|node| node.is_permanent = true);
    }

    /// Returns whether the view has been released.
    pub fn is_released(self) -> bool {
        !self.node_is(|node| !node.is_released)
    }

    /// Returns whether the view has been released, and dropped too.
    pub(crate) fn is_freed(self) -> bool {
        !self.ui.views.nodes.borrow().contains_key(self.key)
    }

    /// Has `other` released when this view is. Use it for a view that serves this one and is not
    /// under it, such as the top view of a palette. That window then closes with no questions
    /// asked.
    pub fn own<W>(self, other: ViewRef<'_, W>) -> Self {
        if self.is_released() {
            other.release();
            return self;
        }
        let mut owned = self.node(|node| take(&mut node.owned)).unwrap_or_default();
        owned.retain(|&key| !self.other(key).is_released());
        owned.push(self.ui.view(other).key);
        self.node(|node| node.owned = owned);
        self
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

    /// As [`Ui::fork`], but the task is cancelled when this view is released.
    pub fn fork<T: 'static>(self, body: impl AsyncFnOnce(&Ui) -> T + 'static) -> Task<T> {
        let task = self.ui.fork_for(Some(self.key), body);
        if self.is_released() {
            task.id().cancel(self);
            return task;
        }
        self.node(|node| {
            // Those that have ended are forgotten whenever the list would grow.
            if node.tasks.len() == node.tasks.capacity() {
                node.tasks.retain(|task| task.is_running(self.ui));
            }
            node.tasks.push(task.id());
        });
        task
    }

    /// Lets time move `model` on, until this view is released. After each `interval`, `advance` is
    /// given the time that has passed. While `is_running` is false the program sleeps.
    pub fn tick_while<M: 'static>(
        self,
        model: Model<M>,
        interval: Duration,
        is_running: impl Fn(&M) -> bool + 'static,
        advance: impl Fn(&mut M, Duration) + 'static,
    ) -> Task<()> {
        self.keep_alive(model).fork(async move |ui| {
            loop {
                model.wait_until(ui, &is_running).await;
                let start = ui.now();
                ui.delay(interval).await;
                let passed = ui.now().saturating_sub(start);
                match model.try_read(ui, &is_running) {
                    Ok(true) => model.change(ui, |value| advance(value, passed)),
                    Ok(false) => {}
                    Err(_freed) => return,
                }
            }
        })
    }
}

impl ViewRef<'_> {
    fn release_tree(self) {
        let top = self.top_view();
        self.remove_from_super_view().invalidate();

        let views: Vec<_> = self.with_all_sub_views().collect();
        let mut models = Vec::new();
        for view in &views {
            view.cut_links(&mut models);
        }
        let models = ViewHooks::released(self.ui, self, top, models);
        for view in &views {
            view.release_owned_views();
        }
        for view in &views {
            view.run_release_calls();
        }

        let views = views.iter().map(|view| view.key).collect();
        self.ui
            .views
            .released
            .borrow_mut()
            .push(ReleasedTree { views, models });
        ViewHooks::layout_changed(self.ui);
        // A controller of these views may be waiting, and its turn must end now.
        self.ui.scheduler.control_loop.wake();
        self.ui.free_released_views();
    }

    /// Cancels the view's tasks and parts it from its models, which are added to `models`.
    fn cut_links(self, models: &mut Vec<AnyModel>) {
        self.node(|node| node.is_released = true);
        for task in self.node(|node| take(&mut node.tasks)).unwrap_or_default() {
            task.cancel(self);
        }
        self.leave_models(models);
    }

    fn release_owned_views(self) {
        for key in self.node(|node| take(&mut node.owned)).unwrap_or_default() {
            self.other(key).release();
        }
    }

    fn run_release_calls(self) {
        let calls = self.extras(|extras| take(&mut extras.on_release));
        for call in calls.unwrap_or_default() {
            self.ui.after_loans(|ui| {
                ui.contain("Releasing", "a view", || call(ui));
            });
        }
    }
}

/// Keeps a view from being freed, though not from being released, until it is dropped.
pub(crate) struct ViewPin<'ui>(ViewRef<'ui>);

impl<'ui> ViewRef<'ui> {
    /// Keeps the view from being freed for as long as the result is kept.
    pub(crate) fn pin(self) -> ViewPin<'ui> {
        self.node(|node| node.pins += 1);
        ViewPin(self)
    }
}

impl Drop for ViewPin<'_> {
    fn drop(&mut self) {
        let view = self.0;
        view.node(|node| node.pins -= 1);
        if view.is_released() {
            view.ui.free_released_views();
        }
    }
}

impl Ui {
    /// Frees the released trees that nothing is using any more.
    #[inline]
    pub(crate) fn free_released_views(&self) {
        if self.views.released.borrow().is_empty() {
            return;
        }
        // A dependent or a task that closes its own window can go on using its models. This is
        // called again when the update ends, or the task waits.
        if self.models.is_updating() || self.scheduler.tasks.is_in_task() {
            return;
        }
        for tree in self.views.released.take() {
            self.free_tree(tree);
        }
    }

    /// Frees `tree`, or leaves it for later if one of its views is pinned.
    fn free_tree(&self, tree: ReleasedTree) {
        let is_pinned = |&key: &ViewKey| ViewRef::at(self, key).node_is(|node| node.pins > 0);
        if tree.views.iter().any(is_pinned) {
            self.views.released.borrow_mut().push(tree);
            return;
        }
        for key in tree.views {
            let Some(node) = self.views.nodes.borrow_mut().remove(key) else {
                continue;
            };
            let type_name = node.object.type_name;
            self.contain("Dropping", type_name, || drop(node));
            self.contain("Dropping", type_name, || ViewHooks::freed(self, key));
        }
        self.free_unused_models(tree.models);
    }
}
