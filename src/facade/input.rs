//! The mouse, the keyboard and the clipboard, as a controller sees them through the [`Sensor`].
//!
//! The word *cursor* has Smalltalk's three senses: a [`Cursor`] is the pointer's shape,
//! [`Sensor::cursor_point`] is where the pointer is, and a view *has the cursor* while the present
//! input is meant for it.

pub use mvc_core::{
    Clipboard, Cursor, EventQueue, Key, Keystroke, Modifiers, MouseButton, ReaderClaim, Sensor,
    Wheel,
};
