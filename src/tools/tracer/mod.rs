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
use mvc_core::{Model, Ui, ViewId};

use self::log::Log;
use self::structure::Structure;

/// No more often than a screen shows it, so that a flood of messages costs one repaint a frame.
const PAUSE_BETWEEN_LOOKS: Duration = Duration::from_millis(30);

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

/// The tracer that is open, as a global.
#[derive(Clone)]
struct Opened {
    top: ViewId,
    tap: Rc<Tap>,
    log: Model<Log>,
    structure: Model<Structure>,
}

impl Tracer {
    /// Opens it, or brings it to the front. It is always a native window, and closes with the
    /// program's last.
    pub fn open(ui: &Ui) {
        match Opened::of(ui) {
            Some(opened) => _ = ui.view(opened.top).activate_window(),
            None => Opened::start(ui),
        }
    }

    pub(crate) fn close(ui: &Ui) {
        Opened::of(ui)
            .into_iter()
            .for_each(|opened| ui.view(opened.top).release());
    }

    /// For a fault, so that the messages which led to it stay in sight.
    pub(crate) fn pause(ui: &Ui) {
        if let Some(opened) = Opened::of(ui).filter(|opened| !opened.log.read(ui, Log::is_paused)) {
            opened.catch_up(ui);
            opened.log.change(ui, |log| log.set_paused(true));
        }
    }
}

impl Opened {
    fn of(ui: &Ui) -> Option<Self> {
        ui.global::<Option<Self>>()
            .filter(|opened| !ui.view(opened.top).is_released())
    }

    fn start(ui: &Ui) {
        let tap = Rc::new(Tap::new(ui));
        ui.watch_for_mistakes(true);
        ui.untraced(|| {
            let (log, structure) = (ui.model(Log::default()), ui.model(Structure::of(ui)));
            let top = window::open(ui, log, structure)
                .as_any()
                .on_release(Self::stop);
            let opened = Self {
                top: top.id(),
                tap,
                log,
                structure,
            };
            ui.set_global(Some(opened.clone()));
            top.fork(async move |ui| opened.follow(ui).await);
        });
    }

    fn stop(ui: &Ui) {
        ui.set_global(None::<Self>);
        ui.flash_repaints(false);
        ui.watch_for_mistakes(false);
    }

    async fn follow(&self, ui: &Ui) {
        loop {
            self.tap.wait().await;
            ui.delay(PAUSE_BETWEEN_LOOKS).await;
            self.catch_up(ui);
        }
    }

    fn catch_up(&self, ui: &Ui) {
        self.log.change(ui, |log| log.add(self.tap.take()));
        self.structure.set(ui, Structure::of(ui));
    }
}
