//! The remembered sizes of a running program, and when they are written.

use std::cell::RefCell;
use std::mem::take;
use std::ops::RangeInclusive;
use std::rc::Rc;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use mvc_core::{TimerProcId, Ui};

use super::file::{self, Sizes};
use crate::tools::UserFolders;

/// How long after the last change the file is written.
const SAVE_DELAY: Duration = Duration::from_secs(1);

/// The program's remembered sizes, as a global. A failure to write them is not worth the user's
/// attention, so none is reported.
#[derive(Clone)]
pub(super) struct Store(Rc<RefCell<State>>);

struct State {
    folders: UserFolders,
    /// What the file held when a window last opened.
    loaded: Sizes,
    /// All that has changed in this run. It counts before what was loaded.
    changed: Sizes,
    /// The changes that no writer has been given yet. Only they are written, so that those of
    /// another running copy stay.
    unsaved: Sizes,
    timer: Option<TimerProcId>,
    /// The last thread that was started to write.
    writer: Option<JoinHandle<()>>,
}

impl Store {
    pub(super) fn of(ui: &Ui) -> Self {
        if let Some(store) = ui.global::<Option<Self>>() {
            return store;
        }
        let store = Self(Rc::new(RefCell::new(State {
            folders: UserFolders::of(ui),
            loaded: Sizes::new(),
            changed: Sizes::new(),
            unsaved: Sizes::new(),
            timer: None,
            writer: None,
        })));
        ui.set_global(Some(store.clone()));
        store
    }

    /// Reads the file again, which another running copy may have changed.
    pub(super) fn reload(&self) {
        let mut state = self.0.borrow_mut();
        state.loaded = file::load(&state.folders);
    }

    /// Returns the number under `key`, brought within `limits`.
    pub(super) fn get(&self, key: &str, limits: RangeInclusive<f64>) -> Option<f64> {
        let state = self.0.borrow();
        let number = state.changed.get(key).or(state.loaded.get(key))?;
        Some(number.clamp(*limits.start(), *limits.end()))
    }

    /// Notes a change, and has it written once the changes have paused.
    pub(super) fn set(&self, ui: &Ui, key: &str, number: f64) {
        if !number.is_finite() {
            return;
        }
        let mut state = self.0.borrow_mut();
        state.changed.insert(key.to_owned(), number);
        state.unsaved.insert(key.to_owned(), number);

        state.stop_timer(ui);
        let save = |ui: &Ui| Self::of(ui).0.borrow_mut().save_on_thread();
        state.timer = Some(ui.add_timer_proc(SAVE_DELAY, save));
    }

    /// Returns once every change is written, since the program may be about to end.
    pub(super) fn save_now(&self, ui: &Ui) {
        let mut state = self.0.borrow_mut();
        state.stop_timer(ui);
        state.finish_saving();
    }
}

impl State {
    fn stop_timer(&mut self, ui: &Ui) {
        if let Some(timer) = self.timer.take() {
            ui.remove_timer_proc(timer);
        }
    }

    /// Starts a thread that writes what is unsaved. It first waits for the one before it, so that
    /// older sizes never replace newer ones.
    fn save_on_thread(&mut self) {
        if self.unsaved.is_empty() {
            return;
        }
        let earlier = self.writer.take();
        let folders = self.folders.clone();
        let changes = take(&mut self.unsaved);
        let write = move || {
            if let Some(earlier) = earlier {
                _ = earlier.join();
            }
            _ = file::save(&folders, &changes);
        };
        self.writer = thread::Builder::new().spawn(write).ok();
    }

    fn finish_saving(&mut self) {
        self.save_on_thread();
        if let Some(writer) = self.writer.take() {
            _ = writer.join();
        }
    }
}

/// Serves a program that ends with its windows still open.
impl Drop for State {
    fn drop(&mut self) {
        self.finish_saving();
    }
}
