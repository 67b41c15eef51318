//! The example `drawing`, in which the canvas, zooming, dragging, undo and documents all meet.
#![allow(dead_code, reason = "the example's `main`")]

mod arranging;
#[path = "../../examples/drawing/main.rs"]
mod drawing;
mod exporting;
mod files;
mod monkey;
#[path = "../common/snapshot.rs"]
mod snapshot;
mod support;
mod tools;
