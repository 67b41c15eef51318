//! A value that comes later, perhaps from another thread.

use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker};

use crate::base::{Conventions, catch};

/// The result of something that is under way. Awaiting it gives `None` if that was cancelled, lost
/// its view or panicked. Dropping it cancels nothing.
pub struct Promise<T>(Arc<Mutex<Shared<T>>>);

/// The other end of a [`Promise`]. Dropping it breaks the promise.
pub(crate) struct PromiseSender<T>(Arc<Mutex<Shared<T>>>);

/// What the two ends share.
struct Shared<T> {
    value: Option<T>,
    is_settled: bool,
    waker: Option<Waker>,
}

/// Returns the two ends of a new promise.
pub(crate) fn promise<T>() -> (PromiseSender<T>, Promise<T>) {
    let slot = Arc::new(Mutex::new(Shared {
        value: None,
        is_settled: false,
        waker: None,
    }));
    (PromiseSender(slot.clone()), Promise(slot))
}

/// Locks `mutex`, even if it is poisoned. No application code may run under the lock, so what it
/// guards is always whole.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<T> PromiseSender<T> {
    /// Settles the promise with `value`.
    pub(crate) fn send(self, value: T) {
        lock(&self.0).value = Some(value);
    }
}

impl<T> Drop for PromiseSender<T> {
    fn drop(&mut self) {
        let mut slot = lock(&self.0);
        slot.is_settled = true;
        let waker = slot.waker.take();
        drop(slot);
        if let Some(waker) = waker {
            waker.wake();
        }
    }
}

/// Tells who is awaiting a promise, for the search for a deadlock.
#[derive(Clone)]
pub(crate) struct Waiter(Rc<dyn Fn() -> Option<*const ()>>);

impl Waiter {
    /// Returns the address of the waker that awaits the promise, if one does.
    pub(super) fn waker(&self) -> Option<*const ()> {
        (self.0)()
    }
}

impl<T> Promise<T> {
    pub(crate) fn waiter(&self) -> Waiter
    where
        T: 'static,
    {
        let slot = Arc::downgrade(&self.0);
        Waiter(Rc::new(move || {
            let slot = slot.upgrade()?;
            lock(&slot).waker.as_ref().map(Waker::data)
        }))
    }

    /// Returns the result, if it has come and has not been taken.
    pub fn try_take(&self) -> Option<T> {
        lock(&self.0).value.take()
    }
}

impl<T> Future for Promise<T> {
    type Output = Option<T>;

    fn poll(self: Pin<&mut Self>, task: &mut Context<'_>) -> Poll<Option<T>> {
        let mut slot = lock(&self.0);
        if slot.is_settled {
            return Poll::Ready(slot.value.take());
        }
        slot.waker = Some(task.waker().clone());
        Poll::Pending
    }
}

/// Forgets the waker. Nobody awaits the promise any more, so it can be no part of a deadlock.
impl<T> Drop for Promise<T> {
    fn drop(&mut self) {
        let _waker = lock(&self.0).waker.take();
    }
}

/// Starts `work` on a thread of its own, for a task to await. This is the place for anything that
/// blocks, such as reading a file. A panic in `work` is passed on to the awaiting task.
///
/// ```
/// # use mvc_core::*;
/// fn load(ui: &Ui, text: Model<String>) {
///     ui.fork(async move |ui| {
///         let read = on_thread(|| std::fs::read_to_string("notes.txt")).await;
///         text.set(ui, read.unwrap_or_else(|error| error.to_string()));
///     });
/// }
/// ```
///
/// A thread cannot be stopped from outside: if the task is cancelled, `work` runs to its end and
/// its result is dropped.
pub fn on_thread<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> impl Future<Output = T> {
    let (sender, result) = promise();
    let conventions = Conventions::current();
    std::thread::spawn(move || {
        conventions.make_current();
        sender.send(catch(work));
    });
    async move {
        match result.await.expect("the thread always sends a result") {
            Ok(value) => value,
            Err(panic) => panic.resume(),
        }
    }
}
