//! A solution to exercise 3: the strip heeds only updates about the votes.

use smalltalk_mvc::prelude::*;

use crate::chapters::several::{Poll, VOTES, controls};

/// Shows the share of the votes that say yes.
struct Strip {
    poll: Model<Poll>,
}

impl View for Strip {
    fn model(&self) -> Option<AnyModel> {
        Some(self.poll.into())
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if update.concerns(VOTES) {
            view.invalidate();
        }
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let [yes, no] = self.poll.read(view, |poll| poll.votes.map(f64::from));
        let width = view.window().width() * yes / (yes + no);
        canvas.fill_rect(Rect::new(0, 0, width, 24), Theme::of(view).accent);
    }
}

pub fn open(ui: &Ui) {
    let poll = ui.model(Poll {
        question: "Coffee?".into(),
        votes: [1, 1],
    });
    let strip = Strip { poll }.with_preferred_size(300, 24);
    ui.top_view(poll, "Poll")
        .content(controls(poll).with(strip))
        .open();
}
