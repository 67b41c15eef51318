use std::rc::Rc;

use mvc_controllers::{ControlManager, install_default_controllers};
use mvc_core::host::{Clock, Event, FontSearch, Runtime, Source, SurfaceId};
use mvc_core::{Fault, Rect, on_thread};

use crate::recording::{Entry, EntryKind};
use crate::tools::Notifiers;

/// What every host runs: the runtime, with the stock controllers, the notifier and the recorder.
pub(crate) struct System {
    pub runtime: Runtime,
    notifiers: Notifiers,
    recorder: Option<Rc<dyn Fn(Entry)>>,
}

/// Whether the program has real windows, as a global.
#[derive(Clone, Copy, Default)]
pub(crate) struct HasWindowSystem(
    #[cfg_attr(not(feature = "file-dialogs"), expect(dead_code))] pub bool,
);

/// What has become of a window that a recording names.
pub(crate) enum Numbered {
    Open(SurfaceId),
    Closed,
    NotYetOpened,
}

impl System {
    pub(crate) fn new(clock: Clock) -> Self {
        let runtime = Runtime::new(clock, ControlManager);
        install_default_controllers(runtime.ui());
        Self {
            runtime,
            notifiers: Notifiers::default(),
            recorder: None,
        }
    }

    /// Queues what the user at this machine did. The tracer's key goes no further, so that it works
    /// even while a controller is stuck, and is never recorded.
    pub(crate) fn post(&self, surface: SurfaceId, event: Event) {
        #[cfg(feature = "tracer")]
        if let Event::Key(key) = &event
            && key.matches(
                &mvc_core::Keystroke::new(
                    mvc_core::Key::Function(12),
                    mvc_core::Modifiers::CONTROL,
                )
                .shifted(),
            )
        {
            return crate::tools::Tracer::open(self.runtime.ui());
        }
        self.runtime.post(surface, Source::Local, event);
    }

    /// The tracer must not keep a program running.
    pub(crate) fn close_tracer_if_alone(&self) {
        #[cfg(feature = "tracer")]
        if self.runtime.windows_opened() > 0
            && self
                .runtime
                .surfaces()
                .iter()
                .all(|&it| self.runtime.window_number(it).is_none())
        {
            crate::tools::Tracer::close(self.runtime.ui());
        }
    }

    /// Opens a notifier for what has gone wrong since the last call. Answers what that was, and
    /// whether any notifier opened or changed.
    pub(crate) fn notify_faults(&mut self) -> (Vec<Fault>, bool) {
        self.runtime.ui().look_for_mistakes();
        let faults = self.runtime.take_faults();
        let noticed = faults
            .iter()
            .filter(|fault| self.notifiers.notify(self.runtime.ui(), fault))
            .count();
        #[cfg(feature = "tracer")]
        if noticed > 0 {
            crate::tools::Tracer::pause(self.runtime.ui());
        }
        (faults, noticed > 0)
    }

    /// Gives `recorder` all input and each change of a window's size from now on.
    pub(crate) fn record(&mut self, recorder: impl Fn(Entry) + 'static) {
        let recorder = Rc::new(recorder);
        self.recorder = Some(recorder.clone());
        self.runtime
            .observe_input(move |ui, window, source, event| {
                recorder(Entry {
                    time: ui.now(),
                    window,
                    kind: EntryKind::Input(source, event.clone()),
                });
            });
    }

    /// Tells a surface its size in device pixels.
    pub(crate) fn resize(&self, surface: SurfaceId, width: u32, height: u32, scale: f64) {
        let runtime = &self.runtime;
        if let (Some(size), Some(window), Some(recorder)) = (
            runtime.resize(surface, width, height, scale),
            runtime.window_number(surface),
            &self.recorder,
        ) {
            recorder(Entry {
                time: runtime.ui().now(),
                window,
                kind: EntryKind::Size { size, scale },
            });
        }
    }

    /// Tells a surface where its menus can go beyond it.
    pub(crate) fn set_room_beyond(&self, surface: SurfaceId, room: Rect) {
        let runtime = &self.runtime;
        if let (true, Some(window), Some(recorder)) = (
            runtime.set_room_beyond(surface, room),
            runtime.window_number(surface),
            &self.recorder,
        ) {
            recorder(Entry {
                time: runtime.ui().now(),
                window,
                kind: EntryKind::Room(room),
            });
        }
    }

    /// Has another thread look through the system's fonts, if some text could not be shown.
    pub(crate) fn seek_missing_fonts(&self) {
        if let Some(search) = FontSearch::take_due() {
            self.runtime.ui().fork(async |ui| {
                if on_thread(|| search.run()).await.install() {
                    ui.redisplay_all();
                }
            });
        }
    }

    pub(crate) fn window_numbered(&self, number: u32) -> Numbered {
        match self
            .runtime
            .surfaces()
            .into_iter()
            .find(|&surface| self.runtime.window_number(surface) == Some(number))
        {
            Some(surface) => Numbered::Open(surface),
            None if number <= self.runtime.windows_opened() => Numbered::Closed,
            None => Numbered::NotYetOpened,
        }
    }
}
