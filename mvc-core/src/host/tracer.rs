//! What the tracer and the test harness switch on. They watch a program from outside it.

use mvc_graphics::Point;

use crate::Ui;
use crate::view::ViewRef;

/// Starts or stops watching for mistakes. It goes on while anyone who started it has not stopped.
pub fn watch_for_mistakes(ui: &Ui, is_on: bool) {
    ui.set_mistakes_watched(is_on);
}

/// Has each region that is repainted flash, while mistakes are watched for.
pub fn flash_repaints(ui: &Ui, is_on: bool) {
    ui.set_repaints_flash(is_on);
}

/// Leaves all that `run` does out of any trace, and the models that it makes too.
pub fn untraced<R>(ui: &Ui, run: impl FnOnce() -> R) -> R {
    ui.without_tracing(run)
}

/// Opens `top` in a native window that is no part of the program: it is not traced or recorded, and
/// is not among the [top views](Ui::top_views).
pub fn open_aside(top: ViewRef<'_>, size: Point) {
    top.open_aside(size);
}
