use std::time::Duration;

use smalltalk_mvc::prelude::*;

async fn count_down(ui: &Ui, left: Model<u32>) {
    while left.get(ui) > 0 {
        ui.delay(Duration::from_secs(1)).await;
        left.change(ui, |left| *left = left.saturating_sub(1));
    }
}

pub fn open(ui: &Ui) {
    let left = ui.model(10);
    let start = ButtonView::new("Start", async move |cx| {
        _ = cx.view().fork(async move |ui| count_down(ui, left).await)
    });
    let row = Row::new()
        .padding(12)
        .with(start)
        .with(ButtonView::on(left, "Add 5", |left| *left += 5));
    ui.top_view(left, "Egg timer")
        .content(row.with(DisplayTextView::on(left)))
        .open();
}
