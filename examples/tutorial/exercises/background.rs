//! The countdown runs in a controller, so nothing else can be clicked meanwhile. Move it into a
//! task.

use std::time::Duration;

use smalltalk_mvc::prelude::*;

async fn count_down(ui: &Ui, seconds: Model<u32>) {
    while seconds.get(ui) > 0 {
        ui.delay(Duration::from_secs(1)).await;
        seconds.change(ui, |seconds| *seconds = seconds.saturating_sub(1));
    }
}

pub fn open(ui: &Ui) {
    let seconds = ui.model(10);
    let start = ButtonView::new("Start", async move |cx| count_down(cx.ui(), seconds).await);
    let add = ButtonView::on(seconds, "Add 5", |seconds| *seconds += 5);
    let row = Row::new()
        .padding(12)
        .with(start)
        .with(add)
        .with(DisplayTextView::on(seconds));
    ui.top_view(seconds, "Egg timer").content(row).open();
}
