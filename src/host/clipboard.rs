//! The system's clipboard. Another program can take seconds to answer, so it has a thread of its own,
//! which starts at the first copy or paste.

use std::cell::{Cell, OnceCell};
use std::pin::Pin;
use std::sync::mpsc::{Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use mvc_core::host::SystemClipboard;
use mvc_core::on_thread;
use winit::event_loop::OwnedDisplayHandle;

/// Input waits while a paste does, so a program that never answers must not hold it for ever.
const PATIENCE: Duration = Duration::from_secs(5);

pub(super) struct NativeClipboard {
    worker: OnceCell<(Sender<Job>, JoinHandle<()>)>,
    /// Wayland's clipboard must be there before a key is pressed, to learn that key's serial number.
    early: Cell<Option<Box<dyn Backend>>>,
    /// Outlives the worker, which may be using it.
    _display: OwnedDisplayHandle,
}

enum Job {
    Set(String),
    Get(Sender<Option<String>>),
}

pub(super) trait Backend: Send {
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
impl Backend for smithay_clipboard::Clipboard {
    fn set(&mut self, text: String) {
        self.store(text);
    }

    fn get(&mut self) -> Option<String> {
        self.load().ok()
    }
}

impl NativeClipboard {
    pub(super) fn new(display: OwnedDisplayHandle) -> Self {
        #[cfg(all(target_os = "linux", feature = "wayland"))]
        let early = super::linux::wayland_clipboard(&display).map(|it| Box::new(it) as Box<dyn Backend>);
        #[cfg(not(all(target_os = "linux", feature = "wayland")))]
        let early = None;
        Self { worker: OnceCell::new(), early: early.into(), _display: display }
    }

    fn send(&self, job: Job) {
        let (jobs, _) = self.worker.get_or_init(|| {
            let ((sender, jobs), early) = (channel(), self.early.take());
            let work = move || {
                let mut backend = early.or_else(|| Some(Box::new(arboard::Clipboard::new().ok()?)));
                for job in jobs {
                    match job {
                        Job::Set(text) => backend.iter_mut().for_each(|it| it.set(text.clone())),
                        Job::Get(answer) => _ = answer.send(backend.as_mut().and_then(|it| it.get())),
                    }
                }
            };
            (sender, std::thread::spawn(work))
        });
        _ = jobs.send(job);
    }
}

impl SystemClipboard for NativeClipboard {
    fn set_text(&self, text: &str) {
        self.send(Job::Set(text.into()));
    }

    fn text(&self) -> Pin<Box<dyn Future<Output = Option<String>>>> {
        let (sender, answer) = channel();
        self.send(Job::Get(sender));
        Box::pin(on_thread(move || answer.recv_timeout(PATIENCE).ok().flatten()))
    }
}

/// On X11 this is when a clipboard manager is offered what was copied.
impl Drop for NativeClipboard {
    fn drop(&mut self) {
        if let Some((jobs, thread)) = self.worker.take() {
            drop(jobs);
            _ = thread.join();
        }
    }
}
