//! Recording input, replaying it, and the format of its file.

use proptest::prelude::*;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::recording::{Recording, RecordingError};
use smalltalk_mvc::testing::Harness;

use crate::properties::seeded;
use crate::support::*;

/// An editor, and a button that opens a second such window on the same text.
fn open_editor(ui: &Ui, text: Model<String>) {
    let top = ui.top_view(text, "editor").size(400, 300);
    let editor = TextView::on(text)
        .text(String::clone, |text, new| *text = new.into())
        .accept_each_edit();
    top.add_sub_view(editor, Frame::rows(0.0, 0.8));
    let another = ButtonView::new("another", async move |cx| open_editor(cx.ui(), text));
    top.add_sub_view(another, Frame::rows(0.8, 1.0));
    top.open();
}

fn editor() -> (Harness, Model<String>) {
    let mut app = Harness::new();
    let text = app.ui().model(String::new());
    open_editor(app.ui(), text);
    app.settle();
    (app, text)
}

fn error_in(text: &str) -> String {
    text.parse::<Recording>().unwrap_err().to_string()
}

#[test]
fn a_replay_ends_with_the_same_model_and_pixels() {
    let (mut first, first_text) = editor();
    let recording = first.record(|app| {
        app.type_text("one two")
            .multi_click(2, (12, 12))
            .type_text("\"1\"\n")
            .advance(SECOND)
            .click("another");
        app.resize(300, 200)
            .set_scale_factor(1.5)
            .key(Key::End)
            .type_text(" é")
            .advance(SECOND * 3 / 4)
            .move_to((9, 9));
    });
    let (mut second, second_text) = editor();
    second
        .replay(&recording.to_string().parse().unwrap())
        .unwrap();
    assert_eq!(
        [first_text.get(&first), second_text.get(&second)],
        ["\"1\" é\n two"; 2]
    );
    assert_eq!(second.screenshot(), first.screenshot());
    assert_eq!(second.ui().now(), first.ui().now());
}

/// Version 1, with every kind of line. It must open in every later release.
#[test]
fn a_stored_file_of_version_1_opens_whole_and_plays() {
    let stored = include_str!("recordings/version-1.txt");
    let recording: Recording = stored.parse().unwrap();
    assert!(recording.to_string().lines().eq(stored.lines()));

    let (mut app, text) = editor();
    assert_eq!(text.get(app.replay(&recording).unwrap()), "A \"\\ég");
    assert_eq!(app.screenshot().width(), 750);
}

#[test]
fn a_replay_waits_for_a_window_that_a_thread_holds_up() {
    let mut app = window();
    app.ui().fork(async |ui| {
        on_thread(|| std::thread::sleep(SECOND / 20)).await;
        ui.top_view(ui.model(()), "late").open();
    });
    let recording = "smalltalk-mvc recording 1\n3 2 close".parse().unwrap();
    assert_eq!(app.replay(&recording).unwrap().window_labels(), ["test"]);
}

#[test]
fn a_file_may_have_comments_a_byte_order_mark_and_crlf() {
    let recording: Recording =
        "\u{feff}# a bug\r\nsmalltalk-mvc recording 1\r\n\r\n  1.5\t1  leave \r\n"
            .parse()
            .unwrap();
    assert_eq!(
        recording.to_string(),
        "smalltalk-mvc recording 1\n1.500 1 leave\n"
    );
}

#[test]
fn a_bad_file_is_refused_with_its_line_number() {
    assert_eq!(
        error_in(""),
        "line 1 of the recording: expected \"smalltalk-mvc recording 1\""
    );
    assert_eq!(
        error_in("smalltalk-mvc recording 2"),
        "line 1 of the recording: it is version 2, and this program reads version 1"
    );

    for (line, problem) in [
        (
            "2 1 jump",
            "expected an event such as move, press or key, found \"jump\"",
        ),
        ("2 1 move 3", "found nothing"),
        ("2 1 move NaN 3", "found \"NaN\""),
        ("2 1 press green 1", "expected red, yellow or blue"),
        ("2 1 leave now", "expected the end of the line"),
        ("2 0 leave", "a window's number"),
        ("-1 1 leave", "a time in seconds"),
        ("0.5 1 leave", "before that of the line above"),
        ("2 1 size 1e9 1 1", "from 1 to 16384"),
        ("2 1 key hyper enter", "modifiers"),
        ("2 1 key none \"ab\"", "one character"),
        ("2 1 key none \"a", "no closing quote"),
        ("2 1 key none \"\\u{d800}\"", "after a backslash"),
    ] {
        let error = error_in(&format!(
            "smalltalk-mvc recording 1\n1 1 leave\n# note\n{line}\n"
        ));
        assert!(error.starts_with("line 4 of the recording: "), "{error}");
        assert!(error.contains(problem), "{error}");
    }
}

#[test]
fn a_file_that_is_missing_or_not_text_or_from_another_program_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("run.txt");
    assert!(matches!(
        Recording::read(&path),
        Err(RecordingError::File(..))
    ));

    std::fs::write(&path, b"smalltalk-mvc recording 1\n\xff").unwrap();
    assert!(matches!(
        Recording::read(&path),
        Err(RecordingError::Line { line: 2, .. })
    ));

    let foreign = "smalltalk-mvc recording 1\n\n1 7 leave".parse().unwrap();
    assert!(matches!(
        window().replay(&foreign),
        Err(RecordingError::Line { line: 3, .. })
    ));
}

/// Stores the last keystroke that it gets.
struct KeyRecorder(Model<Option<Keystroke>>);

impl Controller for KeyRecorder {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        self.0.set(cx, Some(key));
    }
}

/// Lines that begin well and end in anything.
const ODD_LINES: &str = concat!(
    r"[01] 1 (guest 1 )?(key (none|shift\+) |move |size |press )",
    r#"["\\u{}a-f0-9é .e-]{0,14}"#,
);

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn whatever_is_typed_stays_text_on_one_line(
        character: char,
        typed in "[\\PC\\s\"\\\\\u{0}\u{85}\u{2028}]{0,6}",
    ) {
        let modifiers = Modifiers::ALT | Modifiers::SHIFT;
        let stroke = Keystroke::new(Key::Char(character), modifiers).typing(typed);
        let mut app = Harness::open(|ui| {
            ui.top_view(ui.model(()), "tiny").size(1, 1).open();
        });
        let recording = app.record(|app| {
            app.key(stroke.clone());
        });
        let file = recording.to_string();
        prop_assert_eq!(file.lines().count(), 2);

        let replayed = app.ui().model(None);
        app.top_view().set_controller(KeyRecorder(replayed));
        app.replay(&file.parse().unwrap()).unwrap();
        prop_assert_eq!(replayed.get(&app), Some(stroke));
    }

    #[test]
    fn no_line_makes_the_reader_panic(line in ODD_LINES) {
        if let Err(error) = format!("smalltalk-mvc recording 1\n{line}").parse::<Recording>() {
            let is_on_its_line = matches!(error, RecordingError::Line { line: 2, .. });
            prop_assert!(is_on_its_line);
        }
    }
}
