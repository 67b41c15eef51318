use std::fmt::{self, Display};
use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mvc_core::{Frame, Model, Ui, UiHandle};
use mvc_views::{Evaluator, TopView, TopViews};

use super::{TextCollector, TextCollectorView};
use crate::tools::pane;

/// Writes to a [`TextCollector`] from any thread. Clones write to the same one.
///
/// A write never waits for the UI. What has not reached the collector is kept within the
/// collector's limit, with one request for it all, so a flood takes no more memory than a trickle.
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
    waiting: Arc<Mutex<TextCollector>>,
    ui: UiHandle,
    /// For `io::Write`: the start of a character whose other bytes are yet to come.
    unfinished: Vec<u8>,
}

#[derive(Clone, Default)]
struct SystemTranscript(Option<Transcript>);

impl Transcript {
    /// The one that the whole program shares.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        let ui = cx.as_ref();
        ui.global::<SystemTranscript>().0.unwrap_or_else(|| {
            let transcript = Self::on(ui, ui.model(TextCollector::new()));
            transcript.collector.keep(ui);
            ui.set_global(SystemTranscript(Some(transcript.clone())));
            transcript
        })
    }

    /// One for a collector of your own. Once that is freed, writes go nowhere.
    pub fn on(cx: impl AsRef<Ui>, collector: Model<TextCollector>) -> Self {
        let waiting = TextCollector::with_limit(collector.read(&cx, TextCollector::limit));
        Self {
            collector,
            waiting: Arc::new(waiting.into()),
            ui: cx.as_ref().handle(),
            unfinished: Vec::new(),
        }
    }

    /// Opens a window on the program's transcript. With an evaluator it has *do it* and *print it*.
    pub fn open(ui: &Ui, evaluator: impl Into<Option<Evaluator>>) -> TopView<'_> {
        let collector = Self::of(ui).collector;
        let top = ui
            .top_view(collector, "System Transcript")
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

    /// Adds `text`, in one piece that no other thread's can come into.
    pub fn show(&self, text: impl Display) {
        let text = text.to_string();
        let mut waiting = lock(&self.waiting);
        let is_requested = !waiting.contents().is_empty() || waiting.has_forgotten();
        waiting.show(&text);
        drop(waiting);
        if !is_requested && !text.is_empty() {
            let (collector, waiting) = (self.collector, self.waiting.clone());
            // After the UI has quit there is nobody to tell.
            _ = self
                .ui
                .async_exec_in_ui(move |ui| deliver(ui, &waiting, collector));
        }
    }

    /// Adds `text` and a line break.
    pub fn show_line(&self, text: impl Display) {
        self.show(format_args!("{text}\n"));
    }
}

fn lock(waiting: &Mutex<TextCollector>) -> MutexGuard<'_, TextCollector> {
    waiting.lock().unwrap_or_else(PoisonError::into_inner)
}

fn deliver(ui: &Ui, waiting: &Mutex<TextCollector>, collector: Model<TextCollector>) {
    let mut waiting = lock(waiting);
    let empty = TextCollector::with_limit(waiting.limit());
    let entry = std::mem::replace(&mut *waiting, empty);
    drop(waiting);
    _ = collector.try_change(ui, |collector| {
        // What came before a gap would read as if the rest followed it.
        if entry.has_forgotten() {
            collector.clear();
        }
        collector.show(entry.contents());
    });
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
        let tail = all
            .utf8_chunks()
            .last()
            .map_or(&[][..], |chunk| chunk.invalid());
        let may_go_on = str::from_utf8(tail).is_err_and(|error| error.error_len().is_none());
        self.unfinished = all.split_off(all.len() - if may_go_on { tail.len() } else { 0 });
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
