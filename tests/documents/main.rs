//! Documents, and the questions before a window closes that they are built on.

mod closing;
mod disk_changes;
mod failures;
mod formats;
mod hooks;
mod opening;
mod processes;
mod recent;
mod recovery;
mod saving;
mod support;
mod two_windows;
