//! A recording lands where it did, whichever typeface it was made in.

use smalltalk_mvc::recording::Recording;

use crate::support::*;

const SENTENCE: &str = "the quick brown fox jumps over the lazy dog and runs far away";
const WORDS: [&str; 8] = [
    "Alpha", "Bravo", "Charlie", "Delta", "Echo", "Foxtrot", "Golf", "Hotel",
];

/// Opens rows of menus, tabs and buttons, whose last ones move most with the width of the type, and
/// a text. Returns what has been done to them.
fn open(ui: &Ui) -> (Model<Vec<String>>, Model<usize>, Model<String>) {
    let log = ui.model(Vec::new());
    let page = ui.model(0);
    let text = ui.model(String::from(SENTENCE));

    let mut bar = MenuBarView::on(log);
    let mut tabs = Tabs::new().selection(page);
    let mut buttons = Row::new();
    for word in WORDS {
        bar = bar.menu(format!("{word} menu"), move |_| {
            ActionMenu::new().item("Note", move |log: &mut Vec<_>| {
                log.push(format!("{word} menu"));
            })
        });
        tabs = tabs.page(format!("{word} tab"), PlainView);
        let label = format!("{word} button");
        buttons = buttons.with(ButtonView::on(log, label.clone(), move |log| {
            log.push(label.clone());
        }));
    }
    let editor = TextView::on(text).text(String::clone, |old, new| *old = new.into());
    let all = Column::new()
        .with(bar)
        .with(tabs)
        .with(buttons)
        .with(editor.accept_each_edit());
    ui.top_view(log, "Rows").size(1200, 400).content(all).open();
    (log, page, text)
}

fn work(app: &mut Harness) {
    app.click("Hotel menu")
        .click("Note")
        .click("Hotel tab")
        .click("Hotel button");
    let line = app.find(SENTENCE).unwrap();
    let before_last_word = Theme::light()
        .font
        .measure(&SENTENCE[..SENTENCE.len() - 4], None)
        .x;
    app.click((line.left + before_last_word, line.center().y))
        .type_text("!");
}

fn assert_replays(recording: &Recording) {
    let (mut app, (log, page, text)) = Harness::open_returning(open);
    let button = app.find("Hotel button");
    app.replay(recording).unwrap();

    assert_eq!(log.get(&app), ["Hotel menu", "Hotel button"]);
    assert_eq!(page.get(&app), 7);
    assert_eq!(text.get(&app), SENTENCE.replace("away", "!away"));
    assert_eq!(
        app.find("Hotel button"),
        button,
        "the typeface is the usual one again"
    );
    assert_eq!(app.stale_pixel(), None);
}

/// The file is a recording of [`work`], from when the typeface was `DejaVu` Sans.
#[test]
fn a_recording_that_names_no_typeface_lands_where_it_did() {
    assert_replays(&include_str!("made-in-dejavu.txt").parse().unwrap());
}

#[test]
fn a_new_recording_names_its_typeface_and_lands_too() {
    let (mut app, _) = Harness::open_returning(open);
    let file = app.record(work).to_string();
    assert!(file.starts_with("smalltalk-mvc recording 1 Inter\n"));
    assert_replays(&file.parse().unwrap());
}

/// Makes a window that is 976 pixels wide in `DejaVu` Sans, and whose last button sets `pressed`.
fn window_of_buttons(ui: &Ui, pressed: Model<String>) -> TopView<'_> {
    let mut buttons = Row::new();
    for label in [
        "Import the bank statement",
        "Reconcile all the accounts",
        "Export the yearly summary",
        "Print monthly statements",
        "OK",
    ] {
        buttons = buttons.with(ButtonView::on(pressed, label, move |text| {
            *text = label.into();
        }));
    }
    let content = Column::new().with(buttons).with(FieldView::on(pressed));
    ui.top_view(pressed, "Buttons").content(content)
}

fn click_in_dejavu(x: u32, y: u32) -> Recording {
    let lines = format!("0 1 move {x} {y}\n0 1 press red 1\n0 1 release red");
    format!("smalltalk-mvc recording 1\n{lines}")
        .parse()
        .unwrap()
}

#[test]
fn a_window_that_fits_its_content_gets_the_width_that_it_was_recorded_with() {
    let mut app = Harness::new();
    let pressed = app.ui().model(String::from("none"));
    window_of_buttons(app.ui(), pressed).open();
    app.settle();
    for _ in 0..2 {
        app.replay(&click_in_dejavu(940, 15)).unwrap();
        assert_eq!(pressed.get(&app), "OK");
        assert_eq!(app.screenshot().width(), 976);
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn on_a_desktop_it_is_in_the_middle_again_and_the_next_window_follows_it() {
    let mut app = Harness::new();
    let pressed = app.ui().model(String::from("none"));
    Desktop::new().size(1300, 500).open(app.ui());
    window_of_buttons(app.ui(), pressed).open();
    app.ui().top_view(pressed, "Next").size(200, 100).open();
    let bounds = |app: &Harness, index: usize| app.ui().screen().unwrap().windows()[index].bounds();
    app.settle();
    let step = bounds(&app, 1).origin() - bounds(&app, 0).origin();

    let nothing = "smalltalk-mvc recording 1\n0 1 leave".parse().unwrap();
    app.replay(&nothing).unwrap();
    let first = bounds(&app, 0);
    assert_eq!((first.left, first.right), (162.0, 1138.0));
    assert_eq!(bounds(&app, 1).origin() - first.origin(), step);
}

#[test]
fn a_window_that_was_given_a_size_keeps_it() {
    for is_by_program in [true, false] {
        let mut app = Harness::new();
        let top = window_of_buttons(app.ui(), app.ui().model(String::new())).open();
        if is_by_program {
            top.size(1100, 100);
            app.settle();
        } else {
            app.settle().resize(1100, 100);
        }
        app.replay(&click_in_dejavu(5, 90)).unwrap();
        assert_eq!(app.screenshot().width(), 1100);
    }
}

#[test]
fn rows_and_controls_keep_their_heights() {
    let app = controls(Theme::light());
    let names = [
        "Plain", "Field", "Unit", "Large", "First", "File", "Row 1", "Cell 1", "Number",
    ];
    let heights = names.map(|name| area_of(&app, name).height());
    assert_eq!(
        heights,
        [30.0, 30.0, 30.0, 26.0, 34.0, 24.0, 18.0, 24.0, 26.0]
    );
    assert_eq!(
        [12, 14, 20].map(|size| Font::sans(size).line_height()),
        [16.0, 18.0, 26.0]
    );
}
