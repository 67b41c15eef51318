//! Toasts: brief messages over a window, which ask for nothing.

mod action;
mod lifetime;
mod stack;
mod step;
mod view;

use std::time::Duration;

use mvc_core::{Control, Ui, ViewRef};

use self::stack::ToastStack;
use crate::Command;

const USUAL_DURATION: Duration = Duration::from_secs(4);
/// For an error, and for a toast with an action, which the user must have time to reach.
const LONG_DURATION: Duration = Duration::from_secs(10);
/// A long message stays for this much a character, so that it can be read.
const READING_TIME: Duration = Duration::from_millis(60);
/// In characters. The rest of a message is left out.
const LONGEST_MESSAGE: usize = 1000;

/// A brief message in a corner of a window. It takes no keyboard and holds nothing up, and it goes
/// by itself. A screen reader announces it.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn clear_command(names: Model<Vec<String>>) -> Command {
///     Command::new("Clear", async move |cx| {
///         names.change(cx, Vec::clear);
///         Toast::new("Cleared the list").action(&Command::undo()).show(cx);
///     })
/// }
/// ```
///
/// It stays while the pointer or the keyboard is on it. Tab reaches its buttons, and so does F8
/// from anywhere. Escape there dismisses it. A window shows at most three, and the oldest make way.
#[derive(Clone, Debug)]
#[must_use = "a toast does nothing until it is shown"]
pub struct Toast {
    message: String,
    kind: Kind,
    action: Option<Command>,
    duration: Option<Duration>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Plain,
    Success,
    Error,
}

impl Toast {
    /// A toast that only says `message`.
    pub fn new(message: impl Into<String>) -> Self {
        Self::of_kind(Kind::Plain, message.into())
    }

    /// One that says that something has worked.
    pub fn success(message: impl Into<String>) -> Self {
        Self::of_kind(Kind::Success, message.into())
    }

    /// One that says that something has failed. It stays longer, and a screen reader says it at
    /// once. For a failure that the user must not miss, use a [`Notice`](crate::Notice).
    pub fn error(message: impl Into<String>) -> Self {
        Self::of_kind(Kind::Error, message.into())
    }

    fn of_kind(kind: Kind, mut message: String) -> Self {
        if let Some((end, _)) = message.char_indices().nth(LONGEST_MESSAGE) {
            message.replace_range(end.., "…");
        }
        Self {
            message,
            kind,
            action: None,
            duration: None,
        }
    }

    /// Gives it a button that runs `command` and dismisses it.
    ///
    /// With [`Command::undo`] or [`Command::redo`] that acts only on the step that the activity or
    /// task which shows the toast has made in the window's history. If there is none, the toast has
    /// no such button. It goes as soon as anything else changes that history.
    pub fn action(self, command: &Command) -> Self {
        Self {
            action: Some(command.clone()),
            ..self
        }
    }

    /// Sets how long it stays. By default that is 4 seconds, or 10 for an error or with an action,
    /// and more for a long message. With `Duration::MAX` it stays until it is dismissed.
    pub fn lasting(self, duration: Duration) -> Self {
        Self {
            duration: Some(duration),
            ..self
        }
    }

    /// Shows it, and returns at once. `place` is a controller's `cx` or any view, for its window,
    /// or a task's `ui`, for the window that the user is working in. With no window open it does
    /// nothing.
    pub fn show<'a>(self, place: impl Into<ToastPlace<'a>>) {
        if let Some(window) = place.into().window() {
            ToastStack::add(window, self);
        }
    }

    fn duration(&self) -> Duration {
        let least = if self.kind == Kind::Error || self.action.is_some() {
            LONG_DURATION
        } else {
            USUAL_DURATION
        };
        let reading_time = READING_TIME * self.message.chars().count() as u32;
        self.duration.unwrap_or(least.max(reading_time))
    }
}

/// Says which window a [`Toast`] shows in. A [`Control`], a [`ViewRef`] and a `&Ui` each convert
/// into one.
#[derive(Clone, Copy)]
pub struct ToastPlace<'a> {
    ui: &'a Ui,
    view: Option<ViewRef<'a>>,
}

impl<'a> ToastPlace<'a> {
    /// Returns the top view of its view's window. For a view in a dialog or one that has gone, and
    /// with no view, that is the active window, or else the one that opened last.
    fn window(self) -> Option<ViewRef<'a>> {
        let windows = self.ui.top_views();
        let own = self.view.map(ViewRef::top_view);
        let active = || windows.iter().copied().rfind(|top| top.is_emphasized());
        own.filter(|top| windows.contains(top))
            .or_else(active)
            .or_else(|| windows.last().copied())
    }
}

impl<'a> From<&'a Ui> for ToastPlace<'a> {
    fn from(ui: &'a Ui) -> Self {
        Self { ui, view: None }
    }
}

impl<'a, V> From<ViewRef<'a, V>> for ToastPlace<'a> {
    fn from(view: ViewRef<'a, V>) -> Self {
        Self {
            ui: view.ui(),
            view: Some(view.as_any()),
        }
    }
}

impl<'a> From<Control<'a>> for ToastPlace<'a> {
    fn from(cx: Control<'a>) -> Self {
        cx.view().into()
    }
}

impl std::fmt::Debug for ToastPlace<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("ToastPlace")
            .field("view", &self.view)
            .finish_non_exhaustive()
    }
}
