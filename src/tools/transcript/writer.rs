//! The handle through which any thread writes to a transcript.

use std::fmt::{self, Display};
use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mvc_core::{Frame, Model, Ui, UiHandle, tr};
use mvc_views::{Evaluator, TopView, TopViews};

use super::{TextCollector, TextCollectorView};
use crate::tools::pane;

/// Writes to a [`TextCollector`] from any thread. Clones write to the same one.
///
/// A write never waits for the UI. Text on its way to the collector is kept within the collector's
/// limit and is delivered by a single request, so memory stays bounded however fast it is written.
///
/// ```
/// # use smalltalk_mvc::{prelude::*, tools::*};
/// fn log_from_a_thread(ui: &Ui) {
///     Transcript::open(ui, None);
///     let transcript = Transcript::of(ui);
///     std::thread::spawn(move || transcript.show_line("done"));
/// }
/// ```
#[derive(Clone, Debug)]
pub struct Transcript {
    collector: Model<TextCollector>,
    /// Text that has been written, and not yet delivered to the collector.
    waiting: Arc<Mutex<TextCollector>>,
    ui: UiHandle,
    /// For `io::Write`: the start of a character whose other bytes are yet to come.
    unfinished: Vec<u8>,
}

/// The program's shared transcript, as a global of the `Ui`.
#[derive(Clone, Default)]
struct SystemTranscript(Option<Transcript>);

impl Transcript {
    /// The transcript that the whole program shares. It is made at first use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        let ui = cx.as_ref();
        if let SystemTranscript(Some(transcript)) = ui.global() {
            return transcript;
        }

        let transcript = Self::on(ui, ui.model(TextCollector::new()));
        transcript.collector.keep(ui);
        ui.set_global(SystemTranscript(Some(transcript.clone())));
        transcript
    }

    /// A transcript that writes to a collector of your own. Once that is freed, writes go nowhere.
    pub fn on(cx: impl AsRef<Ui>, collector: Model<TextCollector>) -> Self {
        let waiting = TextCollector::with_limit(collector.read(&cx, TextCollector::limit));
        Self {
            collector,
            waiting: Arc::new(Mutex::new(waiting)),
            ui: cx.as_ref().handle(),
            unfinished: Vec::new(),
        }
    }

    /// Opens a window on the program's transcript. With an evaluator it has *do it* and *print it*.
    pub fn open(ui: &Ui, evaluator: impl Into<Option<Evaluator>>) -> TopView<'_> {
        let collector = Self::of(ui).collector;
        let top = ui
            .top_view(collector, tr("System Transcript"))
            .size(400, 180)
            .minimum_size(120, 60);
        top.add_sub_view(
            TextCollectorView::on(collector).evaluator(evaluator),
            pane(ui, Frame::FULL),
        );
        top.open()
    }

    /// The model that it writes to.
    pub fn collector(&self) -> Model<TextCollector> {
        self.collector
    }

    /// Adds `text`, in one piece: no other thread's text can land inside it.
    pub fn show(&self, text: impl Display) {
        let text = text.to_string();
        let mut waiting = lock(&self.waiting);
        let is_delivery_requested = !waiting.contents().is_empty() || waiting.has_forgotten();
        waiting.show(&text);
        drop(waiting);

        if !is_delivery_requested && !text.is_empty() {
            self.request_delivery();
        }
    }

    /// Adds `text` and a line break.
    pub fn show_line(&self, text: impl Display) {
        self.show(format_args!("{text}\n"));
    }

    /// Asks the UI thread to deliver the waiting text. After the UI has quit, this does nothing.
    fn request_delivery(&self) {
        let collector = self.collector;
        let waiting = Arc::clone(&self.waiting);
        _ = self
            .ui
            .async_exec_in_ui(move |ui| deliver(ui, &waiting, collector));
    }
}

/// Locks the waiting text, even if a thread has panicked while it held the lock.
fn lock(waiting: &Mutex<TextCollector>) -> MutexGuard<'_, TextCollector> {
    waiting.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Moves the waiting text into `collector`, if that still exists.
fn deliver(ui: &Ui, waiting: &Mutex<TextCollector>, collector: Model<TextCollector>) {
    let mut waiting = lock(waiting);
    let empty = TextCollector::with_limit(waiting.limit());
    let written = std::mem::replace(&mut *waiting, empty);
    drop(waiting);

    _ = collector.try_change(ui, |collector| {
        // Drop the older text if some was lost on the way, since the two would read as continuous.
        if written.has_forgotten() {
            collector.clear();
        }
        collector.show(written.contents());
    });
}

/// Returns how many bytes at the end of `bytes` are the start of a character that more could
/// finish.
fn unfinished_length(bytes: &[u8]) -> usize {
    let Some(last_chunk) = bytes.utf8_chunks().last() else {
        return 0;
    };
    let tail = last_chunk.invalid();
    match str::from_utf8(tail) {
        // An error with no length means that the input ended too soon.
        Err(error) if error.error_len().is_none() => tail.len(),
        _ => 0,
    }
}

impl fmt::Write for Transcript {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.show(text);
        Ok(())
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.show(arguments);
        Ok(())
    }
}

/// Bytes that are not UTF-8 show as replacement characters.
impl io::Write for Transcript {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut all = std::mem::take(&mut self.unfinished);
        all.extend(bytes);
        self.unfinished = all.split_off(all.len() - unfinished_length(&all));
        self.show(String::from_utf8_lossy(&all));
        Ok(bytes.len())
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> io::Result<()> {
        self.write_all(arguments.to_string().as_bytes())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
