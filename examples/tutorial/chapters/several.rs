//! Chapter 3: one model, several views.

use smalltalk_mvc::prelude::*;

#[derive(Debug, Default)]
pub struct Poll {
    pub question: String,
    pub votes: [u32; 2],
}

pub const QUESTION: Aspect<Poll, String> = Aspect::new("question", |poll| poll.question.clone());
pub const VOTES: Aspect<Poll, [u32; 2]> = Aspect::new("votes", |poll| poll.votes);

impl Poll {
    fn vote(&mut self, answer: usize) -> Changed<Self> {
        self.votes[answer] += 1;
        Changed::aspect(VOTES)
    }

    fn ask(&mut self, question: String) -> Changed<Self> {
        self.question = question;
        Changed::aspect(QUESTION)
    }
}

struct Bars {
    poll: Model<Poll>,
}

impl View for Bars {
    fn model(&self) -> Option<AnyModel> {
        Some(self.poll.into())
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if update.concerns(VOTES) {
            view.invalidate();
        }
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let votes = self.poll.read(view, |poll| poll.votes);
        for (answer, count) in votes.into_iter().enumerate() {
            let top = answer as u32 * 30;
            let bar = Rect::from_extent((0, top), (2 + count * 30, 24));
            canvas.fill_rect(bar, Theme::of(view).accent);
        }
    }
}

pub fn controls(poll: Model<Poll>) -> Column<'static> {
    let vote = |label, answer| ButtonView::on(poll, label, move |poll| poll.vote(answer));
    let score = DisplayTextView::showing(poll, |poll| {
        format!("{} to {}", poll.votes[0], poll.votes[1])
    });
    let voting = Row::new()
        .with(vote("Yes", 0))
        .with(vote("No", 1))
        .with(score);
    let question = FieldView::on(poll.aspect(QUESTION, Poll::ask));
    Column::new().padding(10).with(question).with(voting)
}

pub fn open(ui: &Ui) {
    let poll = ui.model(Poll {
        question: "Tea?".into(),
        votes: [3, 1],
    });
    let bars = Bars { poll }.with_preferred_size(0, 54);
    ui.top_view(poll, "Poll")
        .size(320, 160)
        .content(controls(poll).with(bars))
        .open();
}
