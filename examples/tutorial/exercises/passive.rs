//! Make the right button rub out a mark, if there is one. Announce nothing.

use smalltalk_mvc::prelude::*;

use crate::chapters::passive::TallyView;

struct Eraser {
    marks: Model<u32>,
}

impl Controller for Eraser {
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        // Change the model here, and tell the view.
        println!("{} marks", self.marks.get(cx));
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
