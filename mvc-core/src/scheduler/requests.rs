//! Background user-interface requests: how other threads reach the UI.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex, mpsc};

use super::promise::lock;
use super::{Flag, Signal};
use crate::Ui;
use crate::base::{catch, panic_message};

type Request = Box<dyn FnOnce(&Ui) + Send>;

/// The queue of requests, which the UI and every [`UiHandle`] share.
pub(crate) struct Requests {
    /// `None` once the UI has quit.
    queue: Mutex<Option<VecDeque<Request>>>,
    /// Raised by `wake`, until a `sleep` ends on it.
    pub(super) wake_flag: Arc<Flag>,
    signal: Arc<Signal>,
}

thread_local! {
    /// How a handle finds out that it is on its own UI's thread.
    static UIS_OF_THIS_THREAD: RefCell<Vec<Weak<Ui>>> = RefCell::default();
}

/// Lets any thread run closures on the UI thread. Get one from [`Ui::handle`].
///
/// All requests share one queue, first in, first out. Each runs at a clean point, when nothing is
/// lent out, and they take turns with input. Models and views can go while a request waits, so use
/// [`try_change`](crate::Model::try_change) and [`is_released`](crate::ViewRef::is_released).
///
/// ```
/// # use mvc_core::*;
/// fn count_in_background(ui: &Ui, count: Model<u32>) {
///     let handle = ui.handle();
///     std::thread::spawn(move || {
///         let add_one = move |ui: &Ui| count.try_change(ui, |count| *count += 1);
///         // The loop ends when the model is freed or the program quits.
///         while let Ok(Ok(())) = handle.sync_exec_in_ui(add_one) {
///             std::thread::sleep(std::time::Duration::from_secs(1));
///         }
///     });
/// }
/// ```
#[derive(Clone)]
pub struct UiHandle(Arc<Requests>);

/// Why a request to the UI thread has no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RequestError {
    /// The UI quit before it ran the request.
    #[error("the user interface has quit")]
    Quit,
    /// The closure panicked, with this message.
    #[error("the request panicked: {0}")]
    Panicked(String),
}

impl UiHandle {
    /// Queues `request` and returns, even on the UI thread. If it panics, a notifier opens. If the
    /// UI quits while it waits, it is dropped.
    pub fn async_exec_in_ui(
        &self,
        request: impl FnOnce(&Ui) + Send + 'static,
    ) -> Result<(), RequestError> {
        let request: Request = Box::new(request);
        lock(&self.0.queue)
            .as_mut()
            .ok_or(RequestError::Quit)?
            .push_back(request);
        self.0.signal.send();
        Ok(())
    }

    /// Waits until `request` has run, after all those before it, and returns its result. On the UI
    /// thread it runs at once.
    pub fn sync_exec_in_ui<R: Send + 'static>(
        &self,
        request: impl FnOnce(&Ui) -> R + Send + 'static,
    ) -> Result<R, RequestError> {
        let run = |ui: &Ui| {
            catch(|| request(ui))
                .map_err(|panic| RequestError::Panicked(panic_message(&*panic.payload)))
        };
        if let Some(ui) = self.ui_on_this_thread() {
            return run(&ui);
        }
        let (sender, result) = mpsc::sync_channel(1);
        self.async_exec_in_ui(move |ui| {
            // The receiver waits below, so this cannot fail.
            _ = sender.send(run(ui));
        })?;
        result.recv().unwrap_or(Err(RequestError::Quit))
    }

    /// Ends the message loop's present or next [`sleep`](crate::AppContext::sleep).
    pub fn wake(&self) {
        self.0.wake_flag.raise();
    }

    /// Returns the handle's own `Ui`, if that runs on this thread and has not quit.
    fn ui_on_this_thread(&self) -> Option<Rc<Ui>> {
        let is_ours = |ui: &Rc<Ui>| {
            Arc::ptr_eq(&ui.scheduler.requests, &self.0) && lock(&self.0.queue).is_some()
        };
        UIS_OF_THIS_THREAD
            .try_with(|all| all.borrow().iter().filter_map(Weak::upgrade).find(is_ours))
            .ok()?
    }
}

impl std::fmt::Debug for UiHandle {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("UiHandle")
    }
}

impl Requests {
    pub(super) fn new(signal: &Arc<Signal>) -> Self {
        Self {
            queue: Mutex::new(Some(VecDeque::new())),
            wake_flag: Flag::lowered(signal),
            signal: signal.clone(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        lock(&self.queue).as_ref().map_or(0, VecDeque::len)
    }

    /// Refuses further requests, and drops those that wait, which frees the threads that sent them.
    pub(crate) fn close(&self) {
        let _waiting = lock(&self.queue).take();
    }
}

impl Ui {
    /// Returns the way for other threads to reach this `Ui`.
    pub fn handle(&self) -> UiHandle {
        UIS_OF_THIS_THREAD.with_borrow_mut(|all| {
            all.retain(|other| other.strong_count() > 0 && !other.ptr_eq(&self.this));
            all.push(self.this.clone());
        });
        UiHandle(self.scheduler.requests.clone())
    }

    /// Runs the first request. Returns whether there was one.
    pub(super) fn run_one_request(&self) -> bool {
        let request = lock(&self.scheduler.requests.queue)
            .as_mut()
            .and_then(VecDeque::pop_front);
        let Some(request) = request else {
            return false;
        };
        self.contain("Running", "a background request", || request(self));
        true
    }
}
