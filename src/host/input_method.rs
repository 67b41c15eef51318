//! A window's link to the input method.
//!
//! X11 needs two things more than other systems:
//!
//! - To turn the method off, winit destroys the input context. fcitx5 keeps its mode in that
//!   context, and would be back in Latin after each visit to a button. So the method stays on, and
//!   keys bypass it while no text is wanted.
//! - A method may show its unfinished text in a window of its own and tell us nothing, as fcitx5
//!   does by default. So the first click after typing waits while a blank key goes through the
//!   method, which makes it commit a syllable.

use std::rc::Rc;
use std::time::{Duration, Instant};

use mvc_core::Rect;
use mvc_core::host::Event;
use winit::dpi::{LogicalPosition, LogicalSize};
use winit::event::{ElementState, Ime, WindowEvent};
use winit::window::Window;

use super::platform::Platform;
use super::x11::{BlankKey, Server};

/// The longest that a click waits for a method which does not pass the blank key on.
const FLUSH_TIMEOUT: Duration = Duration::from_secs(1);
/// How long after a key's press an X11 method is taken to have answered it.
const ANSWER_TIME: Duration = Duration::from_millis(50);

/// Tells the input method when and where text is wanted, and tracks its unfinished text.
pub(super) struct InputMethod {
    window: Rc<Window>,
    x11: Option<Rc<Server>>,
    /// Whether the user has named an X11 method. Without one, Xlib only composes accents.
    has_x11_method: bool,
    /// Where the caret is, while the view that has the keyboard takes text from the method.
    caret: Option<Rect>,
    /// Whether the method has yet to hear of the caret's last move.
    has_caret_moved: bool,
    /// When a key last went down.
    last_press: Option<Instant>,
    preedit: Preedit,
    flush: Option<Flush>,
    /// How many of the coming changes of focus are only those of `blink_focus`.
    own_focus_events: u32,
    /// Whether the next move of the pointer is the one that winit makes up after such a change.
    is_next_move_own: bool,
}

/// What is known of the method's unfinished text.
#[derive(Clone, Copy, PartialEq)]
enum Preedit {
    /// It has none.
    Empty,
    /// It has had keys, and may hold text that it does not report.
    Unknown,
    /// It has reported some, which shows in the view.
    Reported,
    /// It has been told to forget what it reported, and has not yet said that it has.
    Unwanted,
}

/// A blank key that is on its way through the method, and the input that waits for it.
struct Flush {
    key: BlankKey,
    deadline: Duration,
    /// Whether the method has committed any text meanwhile.
    has_committed: bool,
    /// Whether the key has come through, or can no longer be expected.
    is_over: bool,
    /// The click, and what has followed it.
    held: Vec<Event>,
}

/// Following the keyboard and the method.
impl InputMethod {
    pub(super) fn new(platform: &Platform, window: Rc<Window>) -> Self {
        let is_named = std::env::var("XMODIFIERS").is_ok_and(|value| value.contains("@im="));
        Self {
            window,
            x11: platform.x11.clone(),
            has_x11_method: platform.x11.is_some() && is_named,
            caret: None,
            has_caret_moved: false,
            last_press: None,
            preedit: Preedit::Empty,
            flush: None,
            own_focus_events: 0,
            is_next_move_own: false,
        }
    }

    /// Notes what `event` says about the method, and returns whether the program should see it.
    /// Those that this type caused itself must go no further.
    pub(super) fn filter(&mut self, event: &WindowEvent) -> bool {
        if self.take_blink_event(event) {
            return false;
        }
        if let Some(flush) = &mut self.flush {
            match event {
                WindowEvent::KeyboardInput { event, .. } if flush.key.is_key_of(event) => {
                    // The release ends the flush. A method that takes every press while it
                    // composes still passes releases on.
                    flush.is_over |= !event.state.is_pressed();
                    return false;
                }
                WindowEvent::Ime(Ime::Commit(_)) => flush.has_committed = true,
                WindowEvent::Focused(false) => flush.is_over = true,
                _ => {}
            }
        }
        if let WindowEvent::Ime(report) = event {
            self.follow_preedit(report);
        }
        true
    }

    /// Returns whether `event` was caused by [`blink_focus`](Self::blink_focus), and counts it off.
    fn take_blink_event(&mut self, event: &WindowEvent) -> bool {
        match event {
            WindowEvent::Focused(has_focus) if self.own_focus_events > 0 => {
                self.own_focus_events -= 1;
                self.is_next_move_own = *has_focus;
                true
            }
            WindowEvent::CursorMoved { .. } => std::mem::take(&mut self.is_next_move_own),
            _ => false,
        }
    }

    fn follow_preedit(&mut self, report: &Ime) {
        match report {
            Ime::Preedit(text, _) if !text.is_empty() => {
                self.preedit = Preedit::Reported;
                // No view wants it: its key was on the way when the keyboard moved on.
                if self.caret.is_none() {
                    self.forget_preedit();
                }
            }
            Ime::Enabled => {}
            // It stays unknown, because one key can commit a syllable and begin the next.
            _ if self.preedit == Preedit::Unknown => {}
            _ => self.preedit = Preedit::Empty,
        }
    }

    /// Notes that a key has gone down or up. Call it before the method or the window hears of that.
    pub(super) fn note_key(&mut self, state: ElementState) {
        self.send_caret();
        if !state.is_pressed() {
            return;
        }
        self.last_press = Some(Instant::now());
        match (self.preedit, self.caret) {
            (Preedit::Empty, Some(_)) if self.has_x11_method && self.window.has_focus() => {
                self.preedit = Preedit::Unknown;
            }
            // The reset has not worked, and winit drops every key for as long as there is
            // unfinished text.
            (Preedit::Unwanted, None) => self.restart(),
            _ => {}
        }
    }

    /// Tells the method where the caret is. With none, as in a slider or a password, it gets no
    /// keys.
    pub(super) fn follow_caret(&mut self, caret: Option<Rect>) {
        let before = std::mem::replace(&mut self.caret, caret);
        if before.is_some() != caret.is_some() {
            self.set_gets_keys(caret.is_some());
        }
        self.has_caret_moved |= before != caret;
        self.send_caret();
    }

    /// Sends keys through the method or past it. On X11 the method stays on either way.
    fn set_gets_keys(&mut self, gets_keys: bool) {
        if let Some(server) = &self.x11 {
            server.bypass_input_method(&self.window, !gets_keys);
            if !gets_keys {
                // Empty it, or whatever it holds would turn up in the next field.
                self.reset();
                return;
            }
        }
        self.window.set_ime_allowed(gets_keys);
    }

    /// Tells the method of a move of the caret, unless an X11 one may be answering a key. Xlib
    /// waits for the reply to this, and reverses the order of any keys and texts that arrive
    /// meanwhile.
    fn send_caret(&mut self) {
        let Some(caret) = self.caret else { return };
        let is_answering = self.has_x11_method
            && self
                .last_press
                .is_some_and(|press| press.elapsed() < ANSWER_TIME);
        if !self.has_caret_moved || is_answering {
            return;
        }
        self.has_caret_moved = false;

        // X11 heeds only the position, and puts its list of choices there: below the caret.
        let top = if self.x11.is_some() {
            caret.bottom
        } else {
            caret.top
        };
        let size = LogicalSize::new(caret.width().max(1.0), caret.height().max(1.0));
        self.window
            .set_ime_cursor_area(LogicalPosition::new(caret.left, top), size);
    }
}

/// Ending a composition.
impl InputMethod {
    /// Makes the method drop the unfinished text that it has reported, if any, and keep its mode.
    /// It may commit that text as it does so.
    pub(super) fn forget_preedit(&mut self) {
        if self.preedit == Preedit::Reported {
            self.reset();
        }
    }

    /// Returns `event` if it can be queued at once, or holds it until the method has committed what
    /// was typed before it.
    pub(super) fn pass_or_hold(&mut self, event: Event, now: Duration) -> Option<Event> {
        let can_move_keyboard = matches!(event, Event::Press(..) | Event::Close);
        if can_move_keyboard && self.flush.is_none() {
            self.begin_flush(now);
        }
        match &mut self.flush {
            // Keys are not held. They come out of the method in order, so any that is ahead of the
            // blank one was typed before the click.
            Some(flush) if !matches!(event, Event::Key(_)) => {
                flush.held.push(event);
                None
            }
            _ => Some(event),
        }
    }

    /// Sends a blank key through an X11 method that may hold unreported text.
    fn begin_flush(&mut self, now: Duration) {
        if self.preedit == Preedit::Unknown
            && self.window.has_focus()
            && let Some(server) = &self.x11
            && let Some(key) = server.type_blank_key(&self.window)
        {
            self.preedit = Preedit::Empty;
            let deadline = now + FLUSH_TIMEOUT;
            self.flush = Some(Flush {
                key,
                deadline,
                has_committed: false,
                is_over: false,
                held: Vec::new(),
            });
        }
    }

    /// Returns when held input must go on, even if the method has not answered.
    pub(super) fn deadline(&self) -> Option<Duration> {
        self.flush.as_ref().map(|flush| flush.deadline)
    }

    /// Returns the input that was held, once it can go on.
    pub(super) fn take_held_input(&mut self, now: Duration) -> Vec<Event> {
        let has_ended = |flush: &mut Flush| flush.is_over || flush.deadline <= now;
        let Some(flush) = self.flush.take_if(has_ended) else {
            return Vec::new();
        };
        // A method such as Pinyin keeps its letters through a blank key. They are dropped, unless
        // the user has typed on.
        if !flush.has_committed && self.preedit == Preedit::Empty {
            self.blink_focus();
        }
        flush.held
    }

    /// Empties the method, unless it is known to be empty or has been told already.
    fn reset(&mut self) {
        match self.preedit {
            Preedit::Empty | Preedit::Unwanted => {}
            Preedit::Unknown => {
                self.preedit = Preedit::Empty;
                self.blink_focus();
            }
            Preedit::Reported => {
                self.preedit = Preedit::Unwanted;
                if self.window.has_focus() && !self.blink_focus() {
                    self.restart();
                }
            }
        }
    }

    /// Tells an X11 method that the focus has left and come back, and returns whether it could.
    /// That empties the method as a reset would, for which winit has no call.
    fn blink_focus(&mut self) -> bool {
        let Some(server) = &self.x11 else {
            return false;
        };
        let has_blinked = self.window.has_focus() && server.blink_focus(&self.window);
        if has_blinked {
            self.own_focus_events += 2;
        }
        has_blinked
    }

    /// Turns the method off, and on again if text is wanted. On X11 that can lose its mode.
    fn restart(&mut self) {
        self.preedit = Preedit::Empty;
        self.window.set_ime_allowed(false);
        if self.caret.is_some() {
            self.window.set_ime_allowed(true);
            self.has_caret_moved = true;
            self.send_caret();
        }
    }
}

/// Stops bypassing the method for this window's id, which the server may give to a later window.
impl Drop for InputMethod {
    fn drop(&mut self) {
        if let Some(server) = &self.x11 {
            server.bypass_input_method(&self.window, false);
        }
    }
}
