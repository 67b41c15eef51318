//! The tracer: a window in which to watch the triads of a running program.

mod inks;
mod log;
mod sequence_view;
mod structure;
mod structure_view;
mod window;

use std::rc::Rc;
use std::time::Duration;

use mvc_core::host::Tap;
use mvc_core::host::tracer::{flash_repaints, untraced, watch_for_mistakes};
use mvc_core::{Model, Ui, ViewId};

use self::log::Log;
use self::structure::Structure;

/// How long the tracer waits after a message before it catches up. This is about a frame, so that a
/// flood of messages costs one repaint a frame.
const REFRESH_INTERVAL: Duration = Duration::from_millis(30);

/// The window that shows a program's view tree, its models and their dependents, and its messages
/// as they are sent. While it is open, the classic mistakes of MVC open notifiers. It needs the
/// default cargo feature `tracer`.
///
/// Ctrl-Shift-F12 opens it in any program, and so does the variable `MVC_TRACE=1`.
///
/// ```
/// # use smalltalk_mvc::stock::ButtonView;
/// # use smalltalk_mvc::tools::Tracer;
/// let button = ButtonView::new("Trace", async |cx| Tracer::open(cx.ui()));
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Tracer;

/// The tracer that is open, as a global of the `Ui`.
#[derive(Clone)]
struct OpenTracer {
    top: ViewId,
    /// Collects the program's messages until the log takes them.
    tap: Rc<Tap>,
    log: Model<Log>,
    structure: Model<Structure>,
}

impl Tracer {
    /// Opens it, or brings it to the front. It is always a native window, and closes with the
    /// program's last.
    pub fn open(ui: &Ui) {
        match OpenTracer::of(ui) {
            Some(tracer) => {
                ui.view(tracer.top).activate_window();
            }
            None => OpenTracer::start(ui),
        }
    }

    /// Closes the tracer, if it is open.
    pub(crate) fn close(ui: &Ui) {
        if let Some(tracer) = OpenTracer::of(ui) {
            ui.view(tracer.top).release();
        }
    }

    /// Pauses an open tracer at the latest message. This is done at a fault, so that the messages
    /// which led to it stay in sight.
    pub(crate) fn pause(ui: &Ui) {
        if let Some(tracer) = OpenTracer::of(ui)
            && !tracer.log.read(ui, Log::is_paused)
        {
            tracer.catch_up(ui);
            tracer.log.change(ui, |log| log.set_paused(true));
        }
    }
}

impl OpenTracer {
    fn of(ui: &Ui) -> Option<Self> {
        ui.global::<Option<Self>>()
            .filter(|tracer| !ui.view(tracer.top).is_released())
    }

    /// Starts tracing and opens the window. The tracer's own models and views are not traced.
    fn start(ui: &Ui) {
        let tap = Rc::new(Tap::new(ui));
        watch_for_mistakes(ui, true);
        untraced(ui, || {
            let log = ui.model(Log::default());
            let structure = ui.model(Structure::of(ui));
            let top = window::open(ui, log, structure)
                .as_any()
                .on_release(Self::stop);

            let tracer = Self {
                top: top.id(),
                tap,
                log,
                structure,
            };
            ui.set_global(Some(tracer.clone()));
            top.fork(async move |ui| tracer.follow(ui).await);
        });
    }

    /// Switches off what the tracer switched on, once its window has closed.
    fn stop(ui: &Ui) {
        ui.set_global(None::<Self>);
        flash_repaints(ui, false);
        watch_for_mistakes(ui, false);
    }

    /// Catches up after each burst of messages, for as long as the window is open.
    async fn follow(&self, ui: &Ui) {
        loop {
            self.tap.wait().await;
            ui.delay(REFRESH_INTERVAL).await;
            self.catch_up(ui);
        }
    }

    /// Moves the new messages to the log, and looks at the program's structure again.
    fn catch_up(&self, ui: &Ui) {
        self.log.change(ui, |log| log.add(self.tap.take()));
        self.structure.set(ui, Structure::of(ui));
    }
}
