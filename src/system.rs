//! What every host runs, with or without a window system.

use std::cell::Cell;
use std::rc::Rc;

use mvc_controllers::ControlManager;
use mvc_controllers::host::install_default_controllers;
use mvc_core::host::{Clock, Event, FontSearch, Runtime, Source, SurfaceId};
use mvc_core::{Fault, Rect, on_thread};

use crate::recording::{Entry, EntryKind, listings, today};
use crate::tools::Notifiers;

/// What every host runs: the runtime, with the stock controllers, the notifier and the recorder.
pub(crate) struct System {
    pub runtime: Runtime,
    notifiers: Notifiers,
    recorder: Option<Rc<dyn Fn(Entry)>>,
}

/// Whether the program has real windows, as a global.
#[derive(Clone, Copy, Default)]
pub(crate) struct HasWindowSystem(pub bool);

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
        if is_tracer_key(&event) {
            crate::tools::Tracer::open(self.runtime.ui());
            return;
        }
        self.runtime.post(surface, Source::Local, event);
    }

    /// Closes the tracer once the program's own windows have gone. It must not keep the program
    /// running.
    pub(crate) fn close_tracer_if_alone(&self) {
        let runtime = &self.runtime;
        let is_programs_own = |surface| runtime.window_number(surface).is_some();
        if runtime.windows_opened() > 0 && !runtime.surfaces().into_iter().any(is_programs_own) {
            #[cfg(feature = "tracer")]
            crate::tools::Tracer::close(runtime.ui());
        }
    }

    /// Opens a notifier for what has gone wrong since the last call. Returns what that was, and
    /// whether any notifier opened or changed.
    pub(crate) fn notify_faults(&mut self) -> (Vec<Fault>, bool) {
        self.runtime.look_for_mistakes();
        let faults = self.runtime.take_faults();
        let mut is_news = false;
        for fault in &faults {
            is_news |= self.notifiers.notify(self.runtime.ui(), fault);
        }
        #[cfg(feature = "tracer")]
        if is_news {
            crate::tools::Tracer::pause(self.runtime.ui());
        }
        (faults, is_news)
    }

    /// Gives `recorder` all input, each change of a window's size, each listing and today's date
    /// from now on.
    pub(crate) fn record(&mut self, recorder: impl Fn(Entry) + 'static) {
        let recorder = Rc::new(recorder);
        self.recorder = Some(recorder.clone());

        // A listing is noted for the window that last had input.
        let last_window = Rc::new(Cell::new(1));
        let listing_window = Rc::clone(&last_window);
        let listing_recorder = Rc::clone(&recorder);
        listings::set_recorder(self.runtime.ui(), move |ui| {
            listing_recorder(Entry {
                time: ui.now(),
                window: listing_window.get(),
                kind: EntryKind::Listing,
            });
        });

        let today_window = Rc::clone(&last_window);
        let today_recorder = Rc::clone(&recorder);
        today::set_recorder(self.runtime.ui(), move |ui, date| {
            today_recorder(Entry {
                time: ui.now(),
                window: today_window.get(),
                kind: EntryKind::Today(date),
            });
        });

        self.runtime
            .observe_input(move |ui, window, source, event| {
                last_window.set(window);
                recorder(Entry {
                    time: ui.now(),
                    window,
                    kind: EntryKind::Input(source, event.clone()),
                });
            });
    }

    /// Tells a surface its size in device pixels.
    pub(crate) fn resize(&self, surface: SurfaceId, width: u32, height: u32, scale: f64) {
        if let Some(size) = self.runtime.resize(surface, width, height, scale) {
            self.record_change(surface, EntryKind::Size { size, scale });
        }
    }

    /// Tells a surface where its menus can go beyond it.
    pub(crate) fn set_room_beyond(&self, surface: SurfaceId, room: Rect) {
        let is_new = self.runtime.set_room_beyond(surface, room);
        if is_new {
            self.record_change(surface, EntryKind::Room(room));
        }
    }

    fn record_change(&self, surface: SurfaceId, kind: EntryKind) {
        if let Some(recorder) = &self.recorder
            && let Some(window) = self.runtime.window_number(surface)
        {
            let time = self.runtime.ui().now();
            recorder(Entry { time, window, kind });
        }
    }

    /// Has another thread look through the system's fonts, if some text could not be shown.
    pub(crate) fn seek_missing_fonts(&self) {
        if let Some(search) = FontSearch::take_due() {
            self.runtime.ui().fork(async |ui| {
                let found = on_thread(|| search.run()).await;
                if found.install() {
                    ui.redisplay_all();
                }
            });
        }
    }

    /// Returns what has become of the window with `number`.
    pub(crate) fn window_numbered(&self, number: u32) -> Numbered {
        let has_number = |&surface: &SurfaceId| self.runtime.window_number(surface) == Some(number);
        match self.runtime.surfaces().into_iter().find(has_number) {
            Some(surface) => Numbered::Open(surface),
            None if number <= self.runtime.windows_opened() => Numbered::Closed,
            None => Numbered::NotYetOpened,
        }
    }
}

/// Returns whether `event` is Ctrl-Shift-F12.
#[cfg(feature = "tracer")]
fn is_tracer_key(event: &Event) -> bool {
    use mvc_core::{Key, Keystroke, Modifiers};

    let tracer_key = Keystroke::new(Key::Function(12), Modifiers::CONTROL).shifted();
    matches!(event, Event::Key(key) if key.matches(&tracer_key))
}
