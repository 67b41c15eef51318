//! A diagram editor in the line of Smalltalk's `HotDraw`. `drawing [FILE]` opens that file, or
//! starts it. With the features `jpeg` and `svg` it takes those pictures as well as PNG.
//!
//! `model/` is the drawing, and knows no window. `editor.rs` adds what one window needs, such as a
//! selection. `view.rs` shows both, and `controller.rs` hands each press to one of the `tools/`.
//! Nothing here is about undo: the drawing is a document's value, and each gesture is a step.

mod clipboard;
mod commands;
mod controller;
pub(crate) mod editor;
pub(crate) mod export;
mod handles;
mod layers;
pub(crate) mod model;
mod painting;
mod pictures;
mod properties;
mod side_bar;
mod snapping;
pub(crate) mod tools;
pub(crate) mod view;
mod window;

use smalltalk_mvc::documents::DocumentKind;
use smalltalk_mvc::prelude::*;

use model::{Drawing, file, sample};

/// Returns all that the framework must know of a drawing.
pub fn kind() -> DocumentKind<Drawing> {
    DocumentKind::text("Drawing", "drawing", file::read, file::write)
        .starting_with(sample::drawing())
        .starting_missing_files()
        .window(window::fill)
}

fn main() -> Result<(), AppError> {
    App::new().id("drawing").run(|ui| kind().start(ui))
}
