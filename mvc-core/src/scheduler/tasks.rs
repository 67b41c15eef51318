//! Cooperative tasks: futures on the UI thread.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};

use slotmap::{Key, SlotMap};

use super::promise::lock;
use super::{Promise, Signal, Waiter, promise};
use crate::control::Activity;
use crate::trace::Actor;
use crate::ui::{Ui, UiId};
use crate::view::{ViewKey, ViewRef};

slotmap::new_key_type! {
    pub(crate) struct TaskKey;
}

/// A task that has been forked. Await it for its result, which is `None` if it was cancelled or
/// panicked. Dropping this leaves the task running.
pub struct Task<T> {
    id: TaskId,
    result: Promise<T>,
}

/// Names a task. Unlike a [`Task`] it is `Copy`, so a model or a closure can hold one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TaskId {
    ui: UiId,
    key: TaskKey,
}

pub(crate) struct Tasks {
    entries: RefCell<SlotMap<TaskKey, Entry>>,
    runnable: Arc<RunQueue>,
    in_task: Cell<bool>,
}

struct Entry {
    /// `None` while it is being polled.
    future: Option<Activity<'static, ()>>,
    waker: Arc<TaskWaker>,
    owner: Option<ViewKey>,
    waiter: Waiter,
}

struct RunQueue {
    keys: Mutex<VecDeque<TaskKey>>,
    signal: Arc<Signal>,
}

struct TaskWaker {
    key: TaskKey,
    is_queued: AtomicBool,
    queue: Arc<RunQueue>,
}

impl Wake for TaskWaker {
    fn wake(self: Arc<Self>) {
        self.wake_by_ref();
    }

    fn wake_by_ref(self: &Arc<Self>) {
        if !self.is_queued.swap(true, Ordering::SeqCst) {
            lock(&self.queue.keys).push_back(self.key);
            self.queue.signal.send();
        }
    }
}

impl Tasks {
    pub(super) fn new(signal: &Arc<Signal>) -> Self {
        let runnable = Arc::new(RunQueue {
            keys: Mutex::default(),
            signal: signal.clone(),
        });
        Self {
            entries: RefCell::default(),
            runnable,
            in_task: Cell::new(false),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.borrow().len()
    }

    pub(crate) fn has_runnable(&self) -> bool {
        !lock(&self.runnable.keys).is_empty()
    }

    /// Who awaits the task whose waker has this address.
    pub(super) fn waiter_on_task_of(&self, waker: *const ()) -> Option<Waiter> {
        self.entries
            .borrow()
            .values()
            .find(|entry| Arc::as_ptr(&entry.waker).cast() == waker)
            .map(|entry| entry.waiter.clone())
    }

    /// A task that closes its own window can use its models until it next waits.
    pub(crate) fn is_in_task(&self) -> bool {
        self.in_task.get()
    }
}

/// Tasks.
impl Ui {
    /// Starts a task on the UI thread. It can use any model directly, and takes turns with input
    /// and other tasks at each `await`. One that should end with a window is better started by
    /// [`ViewRef::fork`].
    ///
    /// ```
    /// # use mvc_core::*;
    /// fn add_up(ui: &Ui, total: Model<u64>) -> TaskId {
    ///     let task = ui.fork(async move |ui| {
    ///         for block in 0..1000 {
    ///             total.change(ui, |total| *total += (block * 1000..(block + 1) * 1000).sum::<u64>());
    ///             ui.yield_now().await;
    ///         }
    ///     });
    ///     task.id()
    /// }
    /// ```
    ///
    /// It can await any future that does not need a runtime of its own on this thread: a channel,
    /// or the handle of a task that runs on tokio's threads.
    pub fn fork<T: 'static>(&self, body: impl AsyncFnOnce(&Ui) -> T + 'static) -> Task<T> {
        self.fork_for(None, body)
    }

    /// Lets input, requests and other tasks have a turn, with no delay. A task that computes should
    /// await this at least every millisecond or so. A controller yields through its `Control`.
    pub async fn yield_now(&self) {
        let mut has_yielded = false;
        poll_fn(|task| {
            if std::mem::replace(&mut has_yielded, true) {
                return Poll::Ready(());
            }
            task.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }

    fn fork_for<T: 'static>(
        &self,
        owner: Option<ViewKey>,
        body: impl AsyncFnOnce(&Ui) -> T + 'static,
    ) -> Task<T> {
        let (tasks, (keeper, result)) = (&self.scheduler.tasks, promise());
        // Weak until it starts, so that a task which never does cannot keep the `Ui` alive.
        let this = self.this.clone();
        let future = Box::pin(async move {
            if let Some(ui) = this.upgrade() {
                keeper.keep(body(&ui).await);
            }
        });
        let key = tasks.entries.borrow_mut().insert_with_key(|key| {
            let waker = Arc::new(TaskWaker {
                key,
                is_queued: AtomicBool::new(false),
                queue: tasks.runnable.clone(),
            });
            waker.wake_by_ref();
            Entry {
                future: Some(future),
                waker,
                owner,
                waiter: result.waiter(),
            }
        });
        Task {
            id: TaskId { ui: self.id, key },
            result,
        }
    }

    pub(super) fn run_one_task(&self) -> bool {
        let tasks = &self.scheduler.tasks;
        let Some(key) = lock(&tasks.runnable.keys).pop_front() else {
            return false;
        };
        let taken = tasks
            .entries
            .borrow_mut()
            .get_mut(key)
            .and_then(|it| Some((it.future.take()?, it.waker.clone())));
        let Some((mut future, waker)) = taken else {
            return true;
        };
        waker.is_queued.store(false, Ordering::SeqCst);

        let _acting = self.acting_as(|| {
            let owner = tasks
                .entries
                .borrow()
                .get(key)
                .and_then(|entry| entry.owner);
            Some(Actor::TASK)
                .filter(|_| owner.is_none_or(|owner| !ViewRef::at(self, owner).is_aside()))
        });
        tasks.in_task.set(true);
        let step = self.contain("Running", "a task", || {
            future
                .as_mut()
                .poll(&mut Context::from_waker(&Waker::from(waker)))
        });
        let mut future = Some(future);
        if step == Some(Poll::Pending)
            && let Some(entry) = tasks.entries.borrow_mut().get_mut(key)
        {
            entry.future = future.take();
        }
        if future.is_some() {
            self.end_task(key);
            self.contain("Dropping", "a task", || drop(future));
        }
        tasks.in_task.set(false);
        self.free_remains();
        true
    }

    pub(crate) fn end_task(&self, key: TaskKey) {
        let Some(entry) = self.scheduler.tasks.entries.borrow_mut().remove(key) else {
            return;
        };
        entry.owner.map(|owner| {
            ViewRef::at(self, owner).node(|node| node.tasks.retain(|&own| own != key))
        });
        // Its locals may have guards that use a model which is lent out just now.
        self.after_updates(|ui| _ = ui.contain("Dropping", "a task", || drop(entry)));
    }

    pub(crate) fn end_all_tasks(&self) {
        let keys: Vec<_> = self.scheduler.tasks.entries.borrow().keys().collect();
        keys.into_iter().for_each(|key| self.end_task(key));
    }
}

/// Tasks.
impl<V> ViewRef<'_, V> {
    /// As [`Ui::fork`], but the task is cancelled when this view is released.
    pub fn fork<T: 'static>(self, body: impl AsyncFnOnce(&Ui) -> T + 'static) -> Task<T> {
        let task = self.ui.fork_for(Some(self.key), body);
        if self.is_released() {
            task.id.cancel(self);
        } else {
            self.node(|node| node.tasks.push(task.id.key));
        }
        task
    }
}

impl<T> Task<T> {
    /// The handle with which to cancel it.
    pub fn id(&self) -> TaskId {
        self.id
    }
}

impl<T> IntoFuture for Task<T> {
    type Output = Option<T>;
    type IntoFuture = Promise<T>;

    fn into_future(self) -> Promise<T> {
        self.result
    }
}

impl TaskId {
    /// Drops the task at the `await` where it is. One that cancels itself runs on to its next.
    pub fn cancel(self, cx: impl AsRef<Ui>) {
        cx.as_ref().end_task(self.key_in(cx.as_ref()));
    }

    /// Whether the task has neither finished nor been cancelled.
    pub fn is_running(self, cx: impl AsRef<Ui>) -> bool {
        cx.as_ref()
            .scheduler
            .tasks
            .entries
            .borrow()
            .contains_key(self.key_in(cx.as_ref()))
    }

    fn key_in(self, ui: &Ui) -> TaskKey {
        if self.ui == ui.id {
            self.key
        } else {
            TaskKey::null()
        }
    }
}
