//! Two buttons and a label on one model, which is just a number.

use smalltalk_mvc::prelude::*;

/// Opens the window.
pub fn open(ui: &Ui) {
    let count = ui.model(0);
    let label = DisplayTextView::on(count).font(Font::sans(28)).centered();
    let minus = ButtonView::on(count, "−", |n| *n -= 1);
    let plus = ButtonView::on(count, "+", |n| *n += 1);
    let buttons = Row::new().with_stretched(minus).with_stretched(plus);
    let form = Column::new()
        .padding(12)
        .with_stretched(label)
        .with(buttons);
    ui.top_view(count, "Counter")
        .size(240, 120)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
