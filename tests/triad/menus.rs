//! Pop-up menus and prompts.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

type Answers = Model<Vec<Option<usize>>>;

/// A window where red opens a menu of `labels`.
fn with_menu(labels: impl IntoIterator<Item = impl Into<String>>) -> (Harness, Answers) {
    let mut app = window();
    let menu = PopUpMenu::new(labels);
    let answers = app.ui().model(Vec::new());
    let controller = on_red(async move |cx| {
        let choice = menu.start_up(cx).await;
        answers.change(cx, |answers| answers.push(choice));
    });
    add_pane(&mut app, Frame::FULL, controller);
    (app, answers)
}

#[test]
fn a_menu_takes_a_drag_a_click_or_keys() {
    let (mut app, answers) = with_menu(["one", "two", "three"]);
    app.drag((20, 20), "two");
    app.click((20, 20)).click("three");
    app.click((20, 20))
        .key(Key::Up)
        .key(Key::Down)
        .key(Key::Enter);
    app.click((20, 20)).type_text("tt\n");
    assert_eq!(answers.get(&app), [Some(1), Some(2), Some(0), Some(2)]);
}

#[test]
fn a_dismissed_menu_returns_none_and_swallows_the_click() {
    let (mut app, answers) = with_menu(["one"]);
    app.click((20, 20)).key(Key::Escape);
    app.click((20, 20)).click((300, 200));
    app.drag((20, 20), (300, 200));
    assert_eq!(answers.get(&app), [None; 3]);
    assert!(!app.shows("one"));
    assert_no_stale_pixel(&app);
}

#[test]
fn a_menu_in_a_corner_stays_whole_and_a_double_click_there_chooses_nothing() {
    let (mut app, answers) = with_menu(["one", "two", "three"]);
    let last = app
        .click((380, 285))
        .click((380, 285))
        .find("three")
        .unwrap();
    assert_eq!(last.extent().y, Font::default().line_height());
    assert!(answers.get(&app).is_empty());
}

#[test]
fn a_menu_taller_than_the_window_scrolls() {
    let (mut app, answers) = with_menu((0..100).map(|n| format!("item {n}")));
    app.click((20, 20));
    assert!(!app.shows("item 99"));

    app.move_to("item 3").wheel(100).click("item 99");
    app.click((20, 20)).key(Key::End);
    assert!(app.shows("item 99"));
    assert_eq!(answers.get(&app), [Some(99)]);
}

#[test]
fn an_empty_menu_flashes_and_returns_at_once() {
    let (mut app, answers) = with_menu([""; 0]);
    let calm = app.screenshot();
    app.click((20, 20));
    assert_ne!(app.screenshot(), calm);

    app.advance(SECOND);
    assert_eq!(app.screenshot(), calm);
    assert_eq!(answers.get(&app), [None]);
}

#[test]
fn each_button_has_its_own_menu_for_the_menu_message_receiver() {
    let mut app = window();
    let count = app.ui().model(0);
    let controller = MouseMenuController::new(count)
        .red_button_menu(|_| ActionMenu::new().item("add", |count| *count += 1))
        .yellow_button_menu(|&n| {
            ActionMenu::new()
                .item(format!("double {n}"), |count| *count *= 2)
                .item("fail", |_| Err::<(), _>("No."))
        });
    let pane = add_pane(&mut app, Frame::FULL, controller);
    app.click(pane)
        .click("add")
        .click_with(MouseButton::Yellow, pane)
        .click("double 1");
    assert_eq!(count.get(&app), 2);

    app.click_with(MouseButton::Yellow, pane).click("fail");
    assert!(app.shows("No."));

    app.click("OK").click_with(MouseButton::Blue, pane);
    assert!(app.shows("close"));
}

#[test]
fn a_binary_choice_answers_by_mouse_or_keys_and_defaults_to_no() {
    let mut app = window();
    let answers = app.ui().model(Vec::new());
    let controller = on_red(async move |cx| {
        let answer = BinaryChoice::ask(cx, "Sure?").await;
        answers.change(cx, |answers| answers.push(answer));
    });
    let pane = add_pane(&mut app, Frame::FULL, controller);
    let before = app.ui().census();
    app.click(pane)
        .click((2, 2))
        .click("Yes")
        .click(pane)
        .click("No");
    app.click(pane)
        .key(Key::Enter)
        .click(pane)
        .key(Key::Escape)
        .click(pane)
        .key(Key::Tab)
        .key(' ');
    assert_eq!(answers.get(&app), [true, false, false, false, true]);
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_prompt_holds_the_input_of_other_windows_and_closing_dismisses_it() {
    let mut app = window();
    let log = Log::default();
    let pane = add_pane(&mut app, Frame::FULL, Traced("other", log.clone()));
    app.ui().top_view(app.ui().model(()), "asker").open();
    assert_eq!(
        app.with_control(async |cx| BinaryChoice::ask(cx, "Sure?").await),
        None
    );

    app.switch_to("test").key(Key::Enter).click(pane);
    assert!(
        log.take().is_empty(),
        "the click brings the prompt's window to the front"
    );
    assert!(
        app.shows("Sure?"),
        "the click brings the prompt's window to the front"
    );

    app.close_window();
    assert_eq!(app.window_labels(), ["test"]);
}

#[test]
fn a_window_too_small_for_a_prompt_grows_and_can_shrink_again() {
    let mut app = window();
    app.resize(90, 40)
        .with_control(async |cx| BinaryChoice::ask(cx, "Is all of this question readable?").await);
    assert_eq!(
        app.find("Is all of this question readable?")
            .unwrap()
            .height(),
        18.0
    );

    app.click("Yes").resize(90, 40);
    assert_eq!(app.screenshot().width(), 90);
}
