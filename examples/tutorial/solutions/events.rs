//! A solution to exercise 8: the handler asks for `Enter` and `Leave`.

use smalltalk_mvc::prelude::*;

struct HoverHandler {
    word: Model<&'static str>,
}

impl EventHandler for HoverHandler {
    fn interests(&self) -> &[EventKind] {
        &[EventKind::Enter, EventKind::Leave]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        if event == ModeEvent::Enter {
            self.word.set(cx, "in");
        } else {
            self.word.set(cx, "out");
        }
        true
    }
}

pub fn open(ui: &Ui) {
    let word = ui.model("out");
    let label = DisplayTextView::on(word).centered();
    let mode = Mode::new(label, HoverHandler { word });
    let top = ui.top_view(word, "Door").size(200, 200);
    top.add_sub_view(Ham::around_modes(mode), Frame::centered((100, 100)))
        .set_border(1);
    top.open();
}
