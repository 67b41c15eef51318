//! A solution to exercise 1: the controller changes the model quietly, and tells the view itself.

use smalltalk_mvc::prelude::*;

use crate::chapters::passive::TallyView;

struct Eraser {
    marks: Model<u32>,
}

impl Controller for Eraser {
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.marks
            .change_quietly(cx, |marks| *marks = marks.saturating_sub(1));
        cx.view().invalidate();
    }
}

pub fn open(ui: &Ui) {
    let marks = ui.model(3);
    let tally = ui
        .view(TallyView { marks })
        .set_controller(Eraser { marks });
    ui.top_view(marks, "Tally")
        .size(320, 100)
        .content(tally)
        .open();
}
