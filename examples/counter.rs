//! Two buttons and a label on one model, which is just a number.

use smalltalk_mvc::prelude::*;

/// Opens the window.
pub fn open(ui: &Ui) {
    let count = ui.model(0);
    let top = ui.top_view(count, "Counter").size(240, 120);
    let label = DisplayTextView::on(count).font(Font::sans(28));
    let minus = ButtonView::on(count, "−", |n| *n -= 1);
    let plus = ButtonView::on(count, "+", |n| *n += 1);
    top.add_sub_view(label.centered(), Frame::rows(0.0, 0.55));
    top.add_sub_view(minus, Frame::new(0.0, 0.55, 0.5, 1.0).inset(8));
    top.add_sub_view(plus, Frame::new(0.5, 0.55, 1.0, 1.0).inset(8));
    top.open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
