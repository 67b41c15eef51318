//! The classic look and its habits.

use crate::support::*;

fn numbered_lines() -> String {
    let lines: Vec<_> = (0..100).map(|n| format!("line {n}\n")).collect();
    lines.concat()
}

fn is_black(app: &Harness, x: u32, y: u32) -> bool {
    app.screenshot().color_at(x, y) == Some(Color::BLACK)
}

/// Opens a workspace at 200, 100, whose bar is from 169 to 201.
fn scrolling() -> Harness {
    let mut app = desktop(Theme::classic());
    workspace(&mut app, "w", &numbered_lines(), (200, 100));
    app
}

fn top_line(app: &Harness) -> String {
    app.texts()
        .into_iter()
        .find(|text| text.starts_with("line"))
        .unwrap()
}

#[test]
fn whatever_is_drawn_is_one_bit_at_any_scale() {
    let mut app = scrolling();
    FormEditor::open(
        app.ui(),
        app.ui().model(Form::filled(99, 99, Color::hex(0xc04080))),
    );
    for scale in [1.0, 1.5, 2.0] {
        let screen = app.set_scale_factor(scale).screenshot();
        let is_black_or_white = |&pixel: &u32| pixel == 0xff00_0000 || pixel == 0xffff_ffff;
        assert!(screen.pixels().iter().all(is_black_or_white));
    }
    app.set_scale_factor(1.0);
    assert_eq!(
        [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(x, y)| is_black(&app, x, y)),
        [false, true, true, false]
    );
}

#[test]
fn the_bar_flops_out_while_the_pane_has_control_and_is_entered_only_from_the_pane() {
    let mut app = scrolling();
    let is_out = |app: &Harness| (174..178).all(|x| !is_black(app, x, 250));
    app.move_to((185, 250));
    assert!(!is_out(&app));

    app.move_to((300, 250));
    assert!(is_out(&app));

    app.move_to((185, 250));
    assert!(is_out(&app));

    app.move_to((150, 250));
    assert!(!is_out(&app));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn the_three_regions_scroll_with_any_button() {
    let mut app = scrolling();
    let beside = app.move_to((300, 250)).find("line 5").unwrap().center().y;
    assert_eq!(
        [175, 185, 195].map(|x| app.move_to((x, 200)).cursor()),
        [Cursor::Down, Cursor::Marker, Cursor::Up]
    );

    app.click((195, beside));
    assert_eq!(top_line(&app), "line 5");

    app.click_with(Blue, (195, beside));
    assert_eq!(top_line(&app), "line 10");

    app.click_with(Yellow, (175, beside));
    assert_eq!(top_line(&app), "line 5");

    app.drag((185, 120), (185, 400));
    assert!(app.shows("line 99"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn the_bar_shows_in_a_native_window_too() {
    let mut app = Harness::open(|ui| Theme::classic().apply(ui));
    workspace(&mut app, "w", &numbered_lines(), (0, 0));
    app.move_to((100, 100)).move_to((295, 100));
    assert_eq!(app.cursor(), Cursor::Up);

    app.click((295, 100));
    assert_ne!(top_line(&app), "line 0");
}

#[test]
fn typing_follows_the_pointer_between_panes_but_leaving_a_window_takes_a_click() {
    let mut app = desktop(Theme::classic());
    workspace(&mut app, "other", "", (500, 400));
    let other = views::<TextView>(&app)[0];
    let top = app
        .ui()
        .top_view(app.ui().model(()), "two")
        .position(100, 100)
        .size(300, 200);
    let pane = |frame| {
        let holder = top.ui().model(StringHolder::default());
        top.add_sub_view(StringHolderView::on(holder), frame).id()
    };
    let upper = pane(Frame::rows(0.0, 0.5));
    let lower = pane(Frame::rows(0.5, 1.0));
    top.open();
    app.settle()
        .move_to(lower)
        .key('a')
        .move_to(upper)
        .key('b')
        .move_to(other)
        .key('c');
    app.click(BACKGROUND).key('x').move_to(other).key('d');
    assert_eq!(
        [upper, lower, other].map(|pane| text_of(&app, pane)),
        ["bc", "a", "d"]
    );
}

#[test]
fn a_window_that_the_user_opens_is_framed_by_hand() {
    let mut app = desktop(Theme::classic());
    choose(&mut app, Yellow, BACKGROUND, "workspace");
    assert!(!app.shows("Workspace"));
    assert_eq!(app.cursor(), Cursor::Origin);

    app.move_to((100, 120)).press(Red).move_to((350, 300));
    assert_eq!(app.cursor(), Cursor::Corner);

    app.release(Red);
    assert_eq!(app.top_view().display_box(), Rect::new(100, 120, 350, 300));

    choose(&mut app, Yellow, BACKGROUND, "system transcript");
    app.click((400, 400));
    assert_eq!(
        app.top_view().display_box(),
        Rect::new(400, 400, 800, 580),
        "its own size"
    );

    choose(&mut app, Yellow, BACKGROUND, "project");
    app.key(Key::Escape);
    assert!(app.shows("Project"), "it opens all the same");
}

#[test]
fn a_menu_opens_with_its_last_choice_under_the_pointer() {
    let mut app = scrolling();
    choose(&mut app, Yellow, (300, 200), "copy");
    app.click_with(Yellow, (320, 220));
    assert!(app.find("copy").unwrap().contains((320, 220)));
}

#[test]
fn a_list_lies_between_dashes_and_a_second_click_deselects() {
    let mut app = desktop(Theme::classic());
    let chosen = app.ui().model(None);
    let list = SelectionInListView::on(chosen)
        .rows(|_| 2, |_, row| ["one", "two"][row])
        .selection(Option::clone, |chosen, row| *chosen = row);
    let top = app.ui().top_view(chosen, "list");
    top.add_sub_view(list, Frame::FULL);
    top.open();
    let texts = app.settle().texts();
    let dashes = texts.iter().filter(|text| text.starts_with("---"));
    assert_eq!(dashes.count(), 2);

    app.click("two");
    assert_eq!(chosen.get(&app), Some(1));

    app.move_to("two")
        .press(Red)
        .move_to("one")
        .move_to("two")
        .release(Red);
    assert_eq!(chosen.get(&app), Some(1));

    app.click("two");
    assert_eq!(chosen.get(&app), None);
}

#[test]
fn the_editor_has_its_old_habits() {
    let mut app = desktop(Theme::classic());
    workspace(&mut app, "w", " somewhere ", (100, 100));
    let pane = views::<TextView>(&app)[0];
    let selected = |app: &Harness| app.ui().view(pane).read(TextView::selected_text);
    app.click("somewhere");
    assert_eq!(selected(&app), "");

    app.click("somewhere");
    assert_eq!(
        selected(&app),
        "somewhere",
        "a click at the caret is a double click"
    );

    app.type_text("one two")
        .key(Keystroke::command('w'))
        .type_text("2")
        .key(Key::Escape);
    assert_eq!(selected(&app), "one 2");

    app.key(Keystroke::command('x'))
        .key(Keystroke::command('v'));
    assert_eq!(selected(&app), "one 2");
}
