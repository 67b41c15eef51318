//! Cooperative tasks: futures on the UI thread.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};

use slotmap::{Key, SlotMap};

use super::promise::lock;
use super::{Promise, SchedulerHooks, Signal, Waiter, promise};
use crate::Ui;
use crate::base::{BoxFuture, Scope, UiId, ViewKey};

slotmap::new_key_type! {
    struct TaskKey;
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

/// The tasks that have not ended.
pub(crate) struct Tasks {
    entries: RefCell<SlotMap<TaskKey, TaskEntry>>,
    runnable: Arc<RunQueue>,
    running: Cell<Option<TaskId>>,
}

struct TaskEntry {
    /// `None` while it is being polled.
    future: Option<BoxFuture<'static, ()>>,
    waker: Arc<TaskWaker>,
    /// The view that it was forked for.
    owner: Option<ViewKey>,
    waiter: Waiter,
}

/// The tasks that have been woken, in order. Any thread can add to it.
struct RunQueue {
    keys: Mutex<VecDeque<TaskKey>>,
    signal: Arc<Signal>,
}

/// Puts one task in the run queue, unless it is there already.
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
            running: Cell::new(None),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.borrow().len()
    }

    pub(crate) fn has_runnable(&self) -> bool {
        !lock(&self.runnable.keys).is_empty()
    }

    /// Returns who awaits the task whose waker has this address.
    pub(super) fn waiter_on_task_of(&self, waker: *const ()) -> Option<Waiter> {
        self.entries
            .borrow()
            .values()
            .find(|entry| Arc::as_ptr(&entry.waker).cast() == waker)
            .map(|entry| entry.waiter.clone())
    }

    /// Returns whether the caller is a task, or code that one called.
    pub(crate) fn is_in_task(&self) -> bool {
        self.running().is_some()
    }

    /// Returns the task that the caller is, or was called by.
    pub(crate) fn running(&self) -> Option<TaskId> {
        self.running.get()
    }

    /// Takes a task's future out for polling, unless the task has ended.
    fn take_future(&self, key: TaskKey) -> Option<(BoxFuture<'static, ()>, Waker)> {
        let mut entries = self.entries.borrow_mut();
        let entry = entries.get_mut(key)?;
        let future = entry.future.take()?;
        entry.waker.is_queued.store(false, Ordering::SeqCst);
        Some((future, Waker::from(entry.waker.clone())))
    }

    fn contains(&self, key: TaskKey) -> bool {
        self.entries.borrow().contains_key(key)
    }
}

/// Tasks.
impl Ui {
    /// Starts a task on the UI thread. It can use any model directly, and takes turns with input
    /// and other tasks at each `await`. One that should end with a window is better started by
    /// [`ViewRef::fork`](crate::ViewRef::fork).
    ///
    /// ```
    /// # use mvc_core::*;
    /// fn add_up(ui: &Ui, total: Model<u64>) -> TaskId {
    ///     let task = ui.fork(async move |ui| {
    ///         for block in 0..1000 {
    ///             let sum: u64 = (block * 1000..(block + 1) * 1000).sum();
    ///             total.change(ui, |total| *total += sum);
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
            if has_yielded {
                return Poll::Ready(());
            }
            has_yielded = true;
            task.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }

    /// Starts a task on behalf of `owner`, which the observer is told of.
    pub(crate) fn fork_for<T: 'static>(
        &self,
        owner: Option<ViewKey>,
        body: impl AsyncFnOnce(&Ui) -> T + 'static,
    ) -> Task<T> {
        let tasks = &self.scheduler.tasks;
        let (sender, result) = promise();
        // Weak until it starts, so that a task which never does cannot keep the `Ui` alive.
        let this = self.this.clone();
        let future = Box::pin(async move {
            if let Some(ui) = this.upgrade() {
                sender.send(body(&ui).await);
            }
        });
        let key = tasks.entries.borrow_mut().insert_with_key(|key| {
            let waker = Arc::new(TaskWaker {
                key,
                is_queued: AtomicBool::new(false),
                queue: tasks.runnable.clone(),
            });
            waker.wake_by_ref();
            TaskEntry {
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

    /// Runs the first task that has been woken, up to its next wait. Returns whether there was one.
    pub(super) fn run_one_task(&self) -> bool {
        let tasks = &self.scheduler.tasks;
        let Some(key) = lock(&tasks.runnable.keys).pop_front() else {
            return false;
        };
        let Some((mut future, waker)) = tasks.take_future(key) else {
            return true;
        };

        let _scope = self.enter_scope(|| Scope::Task {
            owner: tasks.entries.borrow()[key].owner,
        });
        tasks.running.set(Some(TaskId { ui: self.id, key }));
        let outcome = self.contain("Running", "a task", || {
            future.as_mut().poll(&mut Context::from_waker(&waker))
        });
        // A task can cancel itself, and is then gone from the table.
        if outcome == Some(Poll::Pending) && tasks.contains(key) {
            tasks.entries.borrow_mut()[key].future = Some(future);
        } else {
            self.end_task(key);
            self.contain("Dropping", "a task", || drop(future));
        }
        tasks.running.set(None);
        SchedulerHooks::task_paused(self);
        true
    }

    fn end_task(&self, key: TaskKey) {
        let Some(entry) = self.scheduler.tasks.entries.borrow_mut().remove(key) else {
            return;
        };
        // Dropping it is put off, since its locals may use a model that is lent out just now.
        let drop_task = move |ui: &Ui| {
            ui.contain("Dropping", "a task", || drop(entry));
        };
        SchedulerHooks::run_when_safe(self, Box::new(drop_task));
    }

    pub(crate) fn end_all_tasks(&self) {
        let keys: Vec<_> = self.scheduler.tasks.entries.borrow().keys().collect();
        for key in keys {
            self.end_task(key);
        }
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
        let ui = cx.as_ref();
        ui.end_task(self.key_in(ui));
    }

    /// Whether the task has neither finished nor been cancelled.
    pub fn is_running(self, cx: impl AsRef<Ui>) -> bool {
        let ui = cx.as_ref();
        ui.scheduler.tasks.contains(self.key_in(ui))
    }

    /// Returns its key, or one that names nothing if the task is another `Ui`'s.
    fn key_in(self, ui: &Ui) -> TaskKey {
        if self.ui == ui.id {
            self.key
        } else {
            TaskKey::null()
        }
    }
}
