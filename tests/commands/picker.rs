//! A picker on a model of the program's own.

use smalltalk_mvc::prompts::{MenuItem, Picker, PickerModel, PickerRow};

use crate::support::*;

/// The numbers from the one that is typed, up to a limit.
#[derive(Debug, Default)]
struct Numbers {
    text: String,
    limit: usize,
    selection: Option<usize>,
}

impl PickerModel for Numbers {
    type Item = usize;

    fn text(&self) -> &str {
        &self.text
    }

    fn search(&mut self, text: String) {
        self.text = text;
    }

    fn row_count(&self) -> usize {
        self.limit.saturating_sub(self.item(0))
    }

    fn row(&self, row: usize) -> PickerRow {
        assert!(row < self.row_count());
        PickerRow::new(MenuItem::new(format!("No. {}", self.item(row))))
            .detail("whole")
            .matched(Some(4..4 + self.text.len()))
    }

    fn item(&self, row: usize) -> usize {
        self.text.parse().unwrap_or(0) + row
    }

    fn selection(&self) -> Option<usize> {
        self.selection
    }

    fn select(&mut self, row: Option<usize>) {
        self.selection = row;
    }

    fn empty_message(&self) -> String {
        "Too large".into()
    }
}

/// Opens a picker on the numbers below `limit`. Returns them, and a log of its answers.
fn open(app: &mut Harness, limit: usize) -> (Model<Numbers>, Model<Vec<Option<usize>>>) {
    let numbers = Numbers {
        limit,
        ..Numbers::default()
    };
    let numbers = model(app, numbers);
    let answers = model(app, Vec::new());
    let button = ButtonView::new("Pick", async move |cx| {
        let picker = Picker::new("Numbers", "From").width(400);
        let answer = picker.start_up(cx, numbers).await;
        answers.change(cx, |answers| answers.push(answer));
    });
    show(app, button).click("Pick");
    (numbers, answers)
}

#[test]
fn it_returns_what_is_chosen_among_more_rows_than_could_be_looked_at() {
    in_each_hosting(|app| {
        let (_, answers) = open(app, 1_000_000_000);
        assert_eq!(focus(app).name, "From");
        assert_eq!(part(app, Role::ListItem, "No. 3").value, "whole");

        app.type_text("70").key(Key::PageDown).key(Key::Down);
        assert!(app.shows("No. 81"));
        assert_eq!(app.stale_pixel(), None);
        app.key(Key::Enter).click("Pick").key(Key::Up);
        let last = part(app, Role::ListItem, "No. 999999999");
        assert_eq!(last.is_selected, Some(true));

        app.key(Key::Escape);
        assert_eq!(answers.get(&*app), [Some(81), None]);
    });
}

#[test]
fn it_follows_its_model_and_chooses_no_row_that_has_gone() {
    let mut app = Harness::new();
    let (numbers, answers) = open(&mut app, 3);
    app.key(Key::Down);
    numbers.change(&app, |numbers| numbers.limit = 0);
    assert!(app.settle().key(Key::Enter).shows("Too large"));

    numbers.change(&app, |numbers| numbers.limit = 2);
    app.settle().key(Key::PageDown).key(Key::Enter);
    assert_eq!(answers.get(&app), [Some(1)]);
}
