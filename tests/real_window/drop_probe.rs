//! The program that the tests of drag and drop drive. It prints each drop, and each drag's outcome.
//!
//! Text can be dragged from the window "Source". The right half of the window "Target" takes that,
//! and files.

use smalltalk_mvc::dragging::{AcceptDrops, Drag, DragOutcome, DroppedFiles};
use smalltalk_mvc::prelude::*;

struct Sender;

impl Controller for Sender {
    async fn red_button_activity(&self, cx: Control<'_>) {
        match Drag::of("parcel").run(cx).await {
            DragOutcome::Dropped(_) => println!("dropped"),
            outcome => println!("{outcome:?}"),
        }
    }
}

/// Opens the windows.
pub fn open(ui: &Ui) {
    Theme::light().apply(ui);
    let well = PlainView
        .accepting_drops(async |text: &'static str, cx| {
            let at = cx.cursor_in_view();
            println!("{text} at {} {}", at.x, at.y);
        })
        .accepting_drops(async |files: DroppedFiles, cx| {
            let at = cx.cursor_in_view();
            println!("{:?} at {} {}", files.paths, at.x, at.y);
        });
    let target = ui.top_view(ui.model(()), "Target").size(400, 200);
    target.add_sub_view(well, Frame::columns(0.5, 1.0));
    target.position(500, 100).open();

    let source = ui.top_view(ui.model(()), "Source").size(200, 200);
    source
        .add_sub_view(DisplayTextView::new("Parcel"), Frame::FULL)
        .set_controller(Sender);
    source.position(100, 100).open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
