//! The system's clipboard. Another program can take seconds to answer, so it has a thread of its
//! own, which starts at the first copy or paste.

#[cfg(all(target_os = "linux", feature = "wayland"))]
mod wayland;

use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

use mvc_core::host::SystemClipboard;
use mvc_core::on_thread;
use winit::event_loop::OwnedDisplayHandle;

/// How long a paste waits for the program that owns the clipboard. All input waits meanwhile.
const PASTE_TIMEOUT: Duration = Duration::from_secs(5);
/// How long the end of the program waits for the thread. On X11 that is when a clipboard manager is
/// offered what was copied.
const EXIT_TIMEOUT: Duration = Duration::from_secs(1);

/// The clipboard that is shared with other programs.
pub(super) struct NativeClipboard(Rc<RefCell<Link>>);

/// The way to the system's clipboard. It is replaced if its thread gets stuck.
struct Link {
    worker: Option<Worker>,
    /// Wayland's clipboard, until the worker takes it. It must exist before a key is pressed, to
    /// learn that key's serial number.
    wayland: Option<Box<dyn Backend>>,
    /// Declared last, so that it outlives Wayland's clipboard, which uses its connection.
    display: OwnedDisplayHandle,
}

/// The UI's end of the clipboard's thread.
struct Worker {
    jobs: Sender<Job>,
    /// Disconnects when the thread has ended.
    ended: Receiver<()>,
}

/// A copy, or a paste with the channel for its text.
enum Job {
    Set(String),
    Get(Sender<Option<String>>),
}

/// A library that reaches the clipboard. Its calls may block.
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
        let (sender, receiver) = channel();
        link.borrow_mut().send(Job::Get(sender));
        let reply = on_thread(move || receiver.recv_timeout(PASTE_TIMEOUT));

        Box::pin(async move {
            match reply.await {
                // An empty text counts as none. On Wayland an owner that dies without writing looks
                // like one that has an empty text.
                Ok(text) => text.filter(|text| !text.is_empty()),
                Err(RecvTimeoutError::Timeout) => {
                    link.borrow_mut().abandon_worker();
                    None
                }
                Err(RecvTimeoutError::Disconnected) => None,
            }
        })
    }
}

impl Link {
    fn new(display: OwnedDisplayHandle) -> Self {
        #[cfg(all(target_os = "linux", feature = "wayland"))]
        let wayland =
            super::linux::wayland_clipboard(&display).map(wayland::WaylandClipboard::boxed);
        #[cfg(not(all(target_os = "linux", feature = "wayland")))]
        let wayland = None;
        Self {
            worker: None,
            wayland,
            display,
        }
    }

    /// Gives `job` to the thread, which is started if need be.
    fn send(&mut self, job: Job) {
        let worker = self
            .worker
            .get_or_insert_with(|| Worker::start(self.wayland.take(), self.display.clone()));
        _ = worker.jobs.send(job);
    }

    /// Leaves the thread to its wait, and starts afresh. Wayland's clipboard waits for as long as
    /// the other program likes, and every later copy and paste would wait behind it.
    fn abandon_worker(&mut self) {
        // The worker goes first, so that dropping the old link does not wait for it.
        self.worker = None;
        *self = Self::new(self.display.clone());
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        if let Some(Worker { jobs, ended }) = self.worker.take() {
            // Closing the channel ends the thread.
            drop(jobs);
            _ = ended.recv_timeout(EXIT_TIMEOUT);
        }
    }
}

impl Worker {
    /// Starts the thread. That holds `display`, because it may outlive the event loop.
    fn start(wayland: Option<Box<dyn Backend>>, display: OwnedDisplayHandle) -> Self {
        let (jobs, queue) = channel();
        let (running, ended) = channel();
        std::thread::spawn(move || {
            work(wayland, queue);
            drop(display);
            drop(running);
        });
        Self { jobs, ended }
    }
}

/// Does the jobs in order. While there is no clipboard, each tries again to reach it, and the
/// program copies and pastes by itself.
fn work(mut backend: Option<Box<dyn Backend>>, jobs: Receiver<Job>) {
    let mut local_text = None;
    for job in jobs {
        if backend.is_none()
            && let Ok(clipboard) = arboard::Clipboard::new()
        {
            backend = Some(Box::new(clipboard));
        }
        match job {
            Job::Set(text) => match &mut backend {
                Some(backend) => backend.set(text),
                None => local_text = Some(text),
            },
            Job::Get(reply) => {
                let text = match &mut backend {
                    Some(backend) => backend.get(),
                    None => local_text.clone(),
                };
                // This fails if the paste has stopped waiting.
                _ = reply.send(text);
            }
        }
    }
}
