//! The message loop, background requests, procs and tasks.

mod message_loop;
mod table;
mod tasks;
mod threads;

#[path = "../triad/support.rs"]
#[allow(dead_code, reason = "shared with another test program")]
mod support;
