//! The system's clipboard. Another program can take seconds to answer, so it has a thread of its
//! own, which starts at the first copy or paste.

use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

use mvc_core::host::SystemClipboard;
use mvc_core::on_thread;
use winit::event_loop::OwnedDisplayHandle;

/// Input waits while a paste does, so a program that never answers must not hold it for ever.
const PATIENCE: Duration = Duration::from_secs(5);
/// How long the end of the program waits for the thread. On X11 that is when a clipboard manager is
/// offered what was copied.
const PATIENCE_AT_EXIT: Duration = Duration::from_secs(1);

pub(super) struct NativeClipboard(Rc<RefCell<Link>>);

/// The way to the system's clipboard. It is replaced if its thread gets stuck.
struct Link {
    worker: Option<Worker>,
    /// Wayland's clipboard must be there before a key is pressed, to learn that key's serial
    /// number.
    early: Option<Box<dyn Backend>>,
    /// Wayland's clipboard uses its connection, and so is dropped first.
    display: OwnedDisplayHandle,
}

struct Worker {
    jobs: Sender<Job>,
    /// Disconnects when the thread has ended.
    ended: Receiver<()>,
}

enum Job {
    Set(String),
    Get(Sender<Option<String>>),
}

trait Backend: Send {
    fn set(&mut self, text: String);
    fn get(&mut self) -> Option<String>;
}

impl Backend for arboard::Clipboard {
    fn set(&mut self, text: String) {
        _ = self.set_text(text);
    }

    fn get(&mut self) -> Option<String> {
        self.get_text().ok()
    }
}

#[cfg(all(target_os = "linux", feature = "wayland"))]
mod wayland {
    use std::time::{Duration, Instant};

    use super::Backend;

    /// How long the compositor may take to offer what has just been copied.
    const PATIENCE: Duration = Duration::from_millis(500);
    const RETRY: Duration = Duration::from_millis(10);

    pub(super) struct WaylandClipboard {
        clipboard: smithay_clipboard::Clipboard,
        last_copy: Option<(String, Instant)>,
    }

    impl WaylandClipboard {
        pub(super) fn boxed(clipboard: smithay_clipboard::Clipboard) -> Box<dyn Backend> {
            Box::new(Self {
                clipboard,
                last_copy: None,
            })
        }
    }

    impl Backend for WaylandClipboard {
        fn set(&mut self, text: String) {
            self.clipboard.store(text.clone());
            self.last_copy = Some((text, Instant::now()));
        }

        /// Straight after a copy it asks until it gets that text. Until the compositor has
        /// answered, the library still reads from the owner before.
        fn get(&mut self) -> Option<String> {
            let mut text = self.clipboard.load().ok();
            if let Some((copied, time)) = self.last_copy.take() {
                while text.as_ref() != Some(&copied) && time.elapsed() < PATIENCE {
                    std::thread::sleep(RETRY);
                    text = self.clipboard.load().ok();
                }
            }
            text
        }
    }
}

impl NativeClipboard {
    pub(super) fn new(display: OwnedDisplayHandle) -> Self {
        Self(Rc::new(RefCell::new(Link::new(display))))
    }
}

impl SystemClipboard for NativeClipboard {
    fn set_text(&self, text: &str) {
        self.0.borrow_mut().send(Job::Set(text.into()));
    }

    fn text(&self) -> Pin<Box<dyn Future<Output = Option<String>>>> {
        let link = self.0.clone();
        let (sender, answer) = channel();
        link.borrow_mut().send(Job::Get(sender));
        let answer = on_thread(move || answer.recv_timeout(PATIENCE));
        Box::pin(async move {
            let answer = answer.await;
            if answer == Err(RecvTimeoutError::Timeout) {
                link.borrow_mut().abandon_worker();
            }
            // On Wayland an owner that dies without writing looks like one with an empty text.
            answer.ok().flatten().filter(|text| !text.is_empty())
        })
    }
}

impl Link {
    fn new(display: OwnedDisplayHandle) -> Self {
        #[cfg(all(target_os = "linux", feature = "wayland"))]
        let early = super::linux::wayland_clipboard(&display).map(wayland::WaylandClipboard::boxed);
        #[cfg(not(all(target_os = "linux", feature = "wayland")))]
        let early = None;
        Self {
            worker: None,
            early,
            display,
        }
    }

    fn send(&mut self, job: Job) {
        let worker = self
            .worker
            .get_or_insert_with(|| Worker::start(self.early.take(), self.display.clone()));
        _ = worker.jobs.send(job);
    }

    /// Leaves the thread to its wait, and starts afresh. Wayland's clipboard waits for as long as
    /// the other program likes, and every later copy and paste would wait behind it.
    fn abandon_worker(&mut self) {
        self.worker = None;
        *self = Self::new(self.display.clone());
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        if let Some(Worker { jobs, ended }) = self.worker.take() {
            drop(jobs);
            _ = ended.recv_timeout(PATIENCE_AT_EXIT);
        }
    }
}

impl Worker {
    /// The thread holds `display`, because it may outlive the event loop.
    fn start(early: Option<Box<dyn Backend>>, display: OwnedDisplayHandle) -> Self {
        let (jobs, queue) = channel();
        let (running, ended) = channel();
        std::thread::spawn(move || {
            work(early, queue);
            drop((display, running));
        });
        Self { jobs, ended }
    }
}

/// Does the jobs in order. While there is no clipboard, each tries again to reach it, and the
/// program copies and pastes by itself.
fn work(mut backend: Option<Box<dyn Backend>>, jobs: Receiver<Job>) {
    let mut own = None;
    for job in jobs {
        if backend.is_none()
            && let Ok(clipboard) = arboard::Clipboard::new()
        {
            backend = Some(Box::new(clipboard));
        }
        match (job, &mut backend) {
            (Job::Set(text), Some(backend)) => backend.set(text),
            (Job::Get(answer), Some(backend)) => _ = answer.send(backend.get()),
            (Job::Set(text), None) => own = Some(text),
            (Job::Get(answer), None) => _ = answer.send(own.clone()),
        }
    }
}
