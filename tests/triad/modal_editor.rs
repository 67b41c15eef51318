//! A stock text view under a controller that an application has written.

#[expect(dead_code, reason = "the example's `main` needs a display")]
#[path = "../../examples/modal_editor.rs"]
mod example;

use smalltalk_mvc::accessibility::AccessAction;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{CaretMotion, PendingInput, Reformat, Selection};
use smalltalk_mvc::testing::Harness;

use crate::support::{Log, add, assert_no_stale_pixel, window};

fn open(text: &str) -> (Harness, Model<String>) {
    Harness::open_returning(|ui| {
        let document = ui.model(text.to_owned());
        example::open_on(ui, document);
        document
    })
}

fn pane(app: &Harness) -> ViewRef<'_, TextView> {
    let mut views = app.top_view().with_all_sub_views();
    views.find_map(ViewRef::of_type).unwrap()
}

/// Returns the pane's text, with a bar at the caret.
fn marked(app: &Harness) -> String {
    pane(app).read(|text| {
        let mut marked = text.paragraph().to_string();
        marked.insert(text.selection().caret, '|');
        marked
    })
}

/// Types each of `steps` into `text` in turn, and checks what it leaves. `⎋` is Escape.
#[track_caller]
fn check(text: &str, steps: &[(&str, &str)]) {
    let (mut app, _) = open(text);
    for (keys, expected) in steps {
        for key in keys.chars() {
            match key {
                '⎋' => app.key(Key::Escape),
                _ => app.key(key),
            };
        }
        assert_eq!(marked(&app), *expected, "after {keys}");
        assert_no_stale_pixel(&app);
    }
}

#[test]
fn letters_move_in_normal_mode() {
    check(
        "one two\nx\n  a := 3",
        &[
            ("h", "|one two\nx\n  a := 3"),
            ("lll", "one| two\nx\n  a := 3"),
            ("j", "one two\nx|\n  a := 3"),
            ("j", "one two\nx\n  a| := 3"),
            ("w", "one two\nx\n  a |:= 3"),
            ("b", "one two\nx\n  |a := 3"),
            ("kk$l", "one two|\nx\n  a := 3"),
            ("0w", "one |two\nx\n  a := 3"),
            ("w", "one two\n|x\n  a := 3"),
        ],
    );
}

#[test]
fn letters_delete_and_undo() {
    check(
        "ab\ncd\nef",
        &[
            ("x", "|b\ncd\nef"),
            ("$x", "|\ncd\nef"),
            ("x", "|\ncd\nef"),
            ("dd", "|cd\nef"),
            ("jdd", "|cd"),
            ("dxd⎋", "|cd"),
            ("dd", "|"),
            ("uuuuu", "|ab\ncd\nef"),
        ],
    );
}

#[test]
fn insert_mode_types_as_the_stock_editor_does() {
    check(
        "  ad",
        &[
            ("wihjk⎋", "  hjk|ad"),
            ("u", "  |ad"),
            ("abc⎋", "  abc|d"),
            ("oe\nf⎋", "  abcd\n  e\n  f|"),
        ],
    );
}

#[test]
fn a_step_takes_a_whole_grapheme_and_line_ends_are_kept() {
    check(
        "e\u{301}👩‍👧 größe\r\n日本",
        &[
            ("lx", "e\u{301}| größe\r\n日本"),
            ("wl", "e\u{301} g|röße\r\n日本"),
            ("$lx", "e\u{301} größ|\r\n日本"),
            ("oя⎋", "e\u{301} größ\r\nя|\r\n日本"),
            ("jdd", "e\u{301} größ\r\n|я"),
        ],
    );
}

#[test]
fn every_command_is_harmless_in_an_empty_text() {
    check("", &[("hjklwb0$xddu:w", "|"), ("a⎋o⎋", "\n|"), ("dd", "|")]);
}

#[test]
fn the_window_shows_the_mode() {
    let (mut app, _) = open("text");
    assert!(app.shows("Normal mode"));
    assert!(app.key('i').shows("Insert mode"));
    assert!(app.key(Key::Escape).shows("Normal mode"));
    assert!(app.key('d').shows("Delete mode"));
    assert!(app.key(Key::Escape).key(':').shows("Command mode"));
}

#[test]
fn the_model_gets_the_text_only_when_it_is_accepted() {
    let (mut app, document) = open("abc");
    app.type_text("x");
    assert_eq!(document.get(&app), "abc");
    app.type_text(":w");
    assert_eq!(document.get(&app), "bc");

    app.type_text("x");
    let is_settled = app.with_control(async |cx| {
        let views: Vec<_> = cx.view().top_view().with_all_sub_views().collect();
        cx.accept_pending_input_of(&views).await
    });
    assert_eq!(is_settled, Some(true));
    assert_eq!(document.get(&app), "c");
}

#[test]
fn a_key_that_it_has_no_use_for_climbs() {
    struct Listener(Log);
    impl Controller for Listener {
        async fn key_activity(&self, _: Control<'_>, key: Keystroke) {
            self.0.add(key);
        }
    }
    let (mut app, _) = open("abc");
    let log = Log::default();
    let above = pane(&app).super_view().unwrap();
    above.set_controller(Listener(log.clone()));

    app.settle().type_text("lq\t").key(Key::Escape);
    assert_eq!(log.take(), ["Q", "Tab", "Escape"]);
    app.key(Keystroke::command('x'));
    assert_eq!(log.take().len(), 1);
    app.key('d').key(Key::Function(5));
    assert_eq!(log.take(), ["F5"]);
    app.key('i').key(Key::Function(6)).key(Key::Escape);
    assert_eq!(log.take(), ["F6"]);
    assert_eq!(marked(&app), "a|bc");
}

#[test]
fn the_stock_editor_serves_the_mouse_the_wheel_and_screen_readers() {
    let (mut app, _) = open(&"word and more\n".repeat(200));
    let inside = pane(&app).inset_display_box();
    app.multi_click(2, inside.origin() + Point::new(20.0, 12.0));
    assert_eq!(pane(&app).read(TextView::selected_text), "word");

    app.wheel(5.0);
    assert!(pane(&app).perform(|text, view| text.visible_part(view).start) > 0.0);

    app.request(Role::Text, "", AccessAction::SetText("new".into()));
    app.type_text("0x");
    assert_eq!(marked(&app), "|ew", "keys are still the example's");

    app.click_with(MouseButton::Yellow, inside.center())
        .click("undo");
    assert_eq!(marked(&app), "|new");
}

#[test]
fn it_follows_the_model_and_asks_before_overwriting_a_change() {
    let (mut app, document) = open("a long first text");
    app.type_text("$d");
    document.set(&app, "é\nz".into());
    app.settle().type_text("d");
    assert_eq!(marked(&app), "|z");

    document.set(&app, "theirs".into());
    app.settle().type_text(":w").click("Keep editing");
    assert_eq!(document.get(&app), "theirs");
    app.type_text(":w").click("Replace");
    assert_eq!(document.get(&app), "z");
}

#[test]
fn closing_asks_about_an_edit() {
    let (mut app, _) = open("text");
    app.type_text("inew ").close_window().click("Keep editing");
    assert_eq!(marked(&app), "new |text");
    assert!(app.shows("Insert mode"));

    app.close_window().click("Discard");
    assert!(app.window_labels().is_empty());
}

#[test]
fn the_protocol_bears_any_motion_or_offset_in_a_password() {
    let mut app = window();
    let password = app.ui().model(String::from("sésame"));
    let field = add(&mut app, FieldView::on(password).password(), Frame::FULL);
    app.ui().view(field).perform(|text, view| {
        let end = text.paragraph().len();
        text.move_caret(view, CaretMotion::Up);
        text.extend_selection(view, CaretMotion::PageDown);
        assert_eq!(text.selection(), Selection::from(0..end));
        text.select_described(view, Selection::at(usize::MAX));
        assert_eq!(text.selection(), Selection::at(end));
        text.show_preedit(view, "x");
        assert_eq!(text.paragraph().previous_word(usize::MAX), 0);
    });
    assert_no_stale_pixel(app.settle());
}

#[test]
fn discarding_refused_text_takes_back_only_uncommitted_typing() {
    let mut app = window();
    let count = app.ui().model(1_u8);
    let field = add(&mut app, FieldView::on(count), Frame::FULL);
    let field = app.ui().view(field);
    let type_text = |typed| field.perform(|text, view| text.type_text(view, typed));

    type_text("0");
    field.perform(|text, view| text.commit_typing(view, Reformat::Never));
    type_text("0");
    type_text("0");
    assert_eq!(count.get(&app), 100);
    let pending = field.read(TextView::pending_input);
    assert!(matches!(pending, Some(PendingInput::Refused(_))));

    field.perform(TextView::discard_pending_input);
    assert_eq!(count.get(&app), 10);
    assert_eq!(field.read(TextView::pending_input), None);
}
