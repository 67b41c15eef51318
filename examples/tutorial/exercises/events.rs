//! Make the label say "in" while the pointer is over it, and "out" at other times.

use smalltalk_mvc::prelude::*;

struct HoverHandler {
    word: Model<&'static str>,
}

impl EventHandler for HoverHandler {
    fn interests(&self) -> &[EventKind] {
        // Ask for the events that you need.
        &[EventKind::Press]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        println!("{event:?} while {}", self.word.get(cx));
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
