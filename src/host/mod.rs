//! Native windows, and the rest of what a window system offers. This is the only code that names
//! winit, softbuffer, AccessKit or a clipboard library.
//!
//! A click passes through these files on its way to pixels:
//!
//! 1. `event_loop.rs` receives it from winit.
//! 2. `input.rs` translates it into an event of ours, which is queued.
//! 3. `event_loop.rs` runs the message loop. A controller takes the event and changes a model, and
//!    the model's views mark damage.
//! 4. `window.rs` finds that its surface is damaged, and starts a frame.
//! 5. `presenter.rs` has the views repaint the damage, and `buffer.rs` shows those pixels.

#[cfg_attr(not(feature = "accessibility"), path = "no_accessibility.rs")]
mod accessibility;
mod buffer;
#[cfg(feature = "clipboard")]
mod clipboard;
mod connection;
mod cursors;
#[cfg(feature = "file-dialogs")]
mod dialog_parent;
mod dragging;
mod event_loop;
mod failures;
mod input;
mod input_method;
mod keys;
#[cfg(target_os = "linux")]
mod linux;
mod pacing;
mod platform;
mod player;
mod popups;
#[cfg(all(target_os = "linux", feature = "system-theme"))]
mod portal;
mod presenter;
mod window;
mod window_icon;
#[cfg_attr(not(target_os = "linux"), path = "no_x11.rs")]
mod x11;

pub(crate) use connection::DisplayConnection;
#[cfg(feature = "file-dialogs")]
pub(crate) use dialog_parent::DialogParent;
