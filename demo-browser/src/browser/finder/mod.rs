//! The finder: one box that finds any class or method as the user types.

mod model;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::prompts::Picker;

use self::model::Finder;
use crate::source::{Library, Place};

const WIDTH: f64 = 720.0;

/// Shows the finder over the window that has control, and returns what the user chooses.
pub async fn ask(cx: Control<'_>, library: Model<Library>) -> Option<Place> {
    let finder = cx.ui().scratch_model(library.read(cx, Finder::on));
    finder.depend_on(cx, library, |finder, library, _| finder.catch_up(library));
    Picker::new("Finder", "Find a class or a method")
        .width(WIDTH)
        .start_up(cx, *finder)
        .await
}
