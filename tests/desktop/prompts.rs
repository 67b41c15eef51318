//! `FillInTheBlank` and `BinaryChoice` in each hosting.

use crate::support::*;

fn ask_name(app: &mut Harness) -> Promise<Option<String>> {
    let answer = app.top_view().take_turn(async |cx| {
        FillInTheBlank::new("Name?")
            .initial_answer("old")
            .start_up(cx)
            .await
    });
    app.settle();
    answer
}

#[test]
fn fill_in_the_blank_returns_what_was_typed_or_nothing_when_cancelled() {
    in_each_hosting(|app| {
        workspace(app, "w", "", (100, 100));
        let mut answer_after = |script: &dyn Fn(&mut Harness) -> &mut Harness| {
            let answer = ask_name(app);
            assert!(app.shows("Name?"));
            assert!(!script(app).shows("Name?"));

            answer.try_take().unwrap()
        };
        assert_eq!(
            answer_after(&|app| app.type_text("new\n")).as_deref(),
            Some("new")
        );
        assert_eq!(
            answer_after(&|app| app.key(Key::Enter)).as_deref(),
            Some("old")
        );
        assert_eq!(
            answer_after(&|app| app.key(Key::Delete).click("OK")).as_deref(),
            Some("")
        );
        assert_eq!(
            answer_after(&|app| app.move_to("Cancel").key('s').key(Keystroke::command('s')))
                .as_deref(),
            Some("s")
        );
        assert_eq!(
            answer_after(&|app| app.type_text("lost").key(Key::Escape)),
            None
        );
        assert_eq!(answer_after(&|app| app.click("Cancel")), None);
    });
}

#[test]
fn a_binary_choice_is_modal_and_escape_answers_no() {
    in_each_hosting(|app| {
        workspace(app, "w", "", (100, 100));
        let ask = |app: &Harness| {
            app.top_view()
                .take_turn(async |cx| BinaryChoice::ask(cx, "Sure?").await)
        };
        let answer = ask(app);
        app.settle()
            .click_with(Yellow, (1, 1))
            .click_with(Blue, (1, 1))
            .key('x');
        assert!(app.shows("Sure?"));

        app.click("Yes");
        assert!(!app.shows("x"));
        assert_eq!(answer.try_take(), Some(true));

        let answer = ask(app);
        app.settle().key(Key::Escape);
        assert_eq!(answer.try_take(), Some(false));
    });
}

#[test]
fn a_classic_choice_is_whole_at_the_pointer_and_shows_its_thumbs() {
    let mut app = desktop(Theme::classic());
    workspace(&mut app, "w", "", (100, 100));
    app.move_to((899, 699))
        .with_control(async |cx| BinaryChoice::ask(cx, "Sure?").await);
    assert!(Rect::new(700, 600, 900, 700).contains(app.find("No").unwrap().corner()));
    assert_eq!(
        ["Yes", "No"].map(|answer| app.move_to(answer).cursor()),
        [Cursor::ThumbsUp, Cursor::ThumbsDown]
    );
}
