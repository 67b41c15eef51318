//! Chapter 1: a passive model.

use smalltalk_mvc::prelude::*;

pub struct TallyView {
    pub marks: Model<u32>,
}

impl View for TallyView {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        for mark in 0..self.marks.get(view) {
            // A gap follows every fifth mark.
            let gaps = mark / 5;
            let x = 20 + (mark + gaps) * 12;
            canvas.line((x, 30), (x, 70), 3, Theme::of(view).text);
        }
    }
}

struct TallyController {
    marks: Model<u32>,
}

impl Controller for TallyController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        self.marks.change_quietly(cx, |marks| *marks += 1);
        cx.view().invalidate();
    }
}

pub fn open(ui: &Ui) {
    let marks = ui.model(3);
    let top = ui.top_view(marks, "Tally").size(320, 100);
    top.add_sub_view(TallyView { marks }, Frame::FULL)
        .set_controller(TallyController { marks });
    top.open();
}
