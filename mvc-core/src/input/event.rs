//! What the user can do, as a host reports it.

use std::path::PathBuf;
use std::time::Duration;

use mvc_graphics::Point;

use super::{Keystroke, Modifiers};

const PIXELS_TO_A_NOTCH: f64 = 50.0;
const LINES_TO_A_NOTCH: f64 = 3.0;

/// Smalltalk's names for the three buttons, which say what each is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MouseButton {
    /// Selects. The left button.
    Red,
    /// Opens the menu of a pane. The right button, or in the classic look the middle one.
    Yellow,
    /// Opens the menu of a window. The middle button, or in the classic look the right one.
    Blue,
}

/// A turn of the wheel or a swipe. Positive is towards the end: further down or right.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wheel {
    /// Notches of a wheel, perhaps fractional.
    Notches(Point),
    /// Logical pixels, from a touchpad.
    Pixels(Point),
}

/// Notches, downwards.
impl From<i32> for Wheel {
    fn from(notches: i32) -> Self {
        f64::from(notches).into()
    }
}

/// Notches, downwards.
impl From<f64> for Wheel {
    fn from(notches: f64) -> Self {
        Self::Notches(Point::new(0.0, notches))
    }
}

impl Wheel {
    /// Turns that follow each other sooner than this are one run, which stays with the view that it
    /// began in.
    pub const PAUSE_BETWEEN_RUNS: Duration = Duration::from_millis(300);

    /// The turn in notches, as for zooming. A swipe of 50 pixels counts as one.
    pub fn notches(self) -> Point {
        match self {
            Self::Notches(notches) => notches,
            Self::Pixels(pixels) => pixels / PIXELS_TO_A_NOTCH,
        }
    }

    /// The distance to scroll, at three lines a notch.
    pub fn pixels(self, line_height: f64) -> Point {
        match self {
            Self::Notches(notches) => notches * (LINES_TO_A_NOTCH * line_height),
            Self::Pixels(pixels) => pixels,
        }
    }
}

/// Something that the user did in a window. Points are in display coordinates.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// The pointer is now here.
    Move(Point),
    /// A drag that began in another of the program's windows is here. That window gets the `Move`,
    /// which comes next.
    Over(Point),
    /// Another program drags files over the window.
    Files(FileDrag),
    /// The pointer has left the window.
    Leave,
    /// A button went down. The number is 2 for the second press of a double click, and so on.
    Press(MouseButton, u8),
    /// A button came up.
    Release(MouseButton),
    /// The wheel turned.
    Wheel(Wheel),
    /// A key was pressed, or repeated.
    Key(Keystroke),
    /// The modifier keys that are now down.
    Modifiers(Modifiers),
    /// The window became active, or stopped being so.
    Focus(bool),
    /// The user asked for the window to close.
    Close,
}

/// A stage of a drag of files from another program.
#[derive(Clone, Debug, PartialEq)]
pub enum FileDrag {
    /// These files have come over the window, and are here.
    Enter(Point, Vec<PathBuf>),
    /// They are now here.
    Move(Point),
    /// They have left, or the drag was cancelled.
    Leave,
    /// These files were dropped here.
    Drop(Point, Vec<PathBuf>),
}

/// Whom an event comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Source {
    /// The user at this machine.
    #[default]
    Local,
    /// Someone with whom the window is shared, by number.
    Guest(u32),
}
