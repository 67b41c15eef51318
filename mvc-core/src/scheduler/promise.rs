//! A value that comes later, perhaps from another thread.

use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker};

/// The answer of something that is under way. Awaiting it gives `None` if that was cancelled, lost
/// its view or panicked. Dropping it cancels nothing.
pub struct Promise<T>(Arc<Mutex<Slot<T>>>);

/// The other end of a [`Promise`]. Dropping it breaks the promise.
pub(crate) struct Keeper<T>(Arc<Mutex<Slot<T>>>);

struct Slot<T> {
    value: Option<T>,
    is_settled: bool,
    waker: Option<Waker>,
}

pub(crate) fn promise<T>() -> (Keeper<T>, Promise<T>) {
    let slot = Arc::new(Mutex::new(Slot {
        value: None,
        is_settled: false,
        waker: None,
    }));
    (Keeper(slot.clone()), Promise(slot))
}

/// For locks under which no application code runs, so that what they guard is always whole.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<T> Keeper<T> {
    pub(crate) fn keep(self, value: T) {
        lock(&self.0).value = Some(value);
    }
}

impl<T> Drop for Keeper<T> {
    fn drop(&mut self) {
        let mut slot = lock(&self.0);
        slot.is_settled = true;
        let waker = slot.waker.take();
        drop(slot);
        waker.into_iter().for_each(Waker::wake);
    }
}

/// Answers who is awaiting a promise, as the address of the waker.
pub(crate) type Waiter = Rc<dyn Fn() -> Option<*const ()>>;

impl<T> Promise<T> {
    pub(crate) fn waiter(&self) -> Waiter
    where
        T: 'static,
    {
        let slot = Arc::downgrade(&self.0);
        Rc::new(move || lock(&*slot.upgrade()?).waker.as_ref().map(Waker::data))
    }

    /// The answer, if it has come and has not been taken.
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

/// Nobody awaits it any more, so the search for a deadlock must not find a waiter here.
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
    let (keeper, result) = promise();
    std::thread::spawn(move || keeper.keep(crate::fault::catch(work)));
    async move {
        result
            .await
            .expect("the thread always answers")
            .unwrap_or_else(|panic| panic.resume())
    }
}
