use crate::support::*;

fn two_windows(theme: Theme) -> (Harness, ViewId, ViewId) {
    let mut app = desktop(theme);
    let (back, front) = (
        workspace(&mut app, "back", "", (100, 100)),
        workspace(&mut app, "front", "", (250, 180)),
    );
    (app, back, front)
}

fn typed_in(app: &Harness, top: ViewId) -> String {
    text_of(
        app,
        app.ui()
            .view(top)
            .sub_views()
            .find_map(ViewRef::of_type)
            .unwrap()
            .id(),
    )
}

#[test]
fn a_click_raises_and_activates_a_window_and_still_acts_in_it() {
    for theme in [Theme::light(), Theme::classic()] {
        let (mut app, back, front) = two_windows(theme);
        app.move_to((120, 120)).type_text("a");
        app.burst(|app| {
            _ = app
                .click((120, 120))
                .type_text("b")
                .click((500, 350))
                .type_text("c")
        });
        assert_eq!(
            (typed_in(&app, back), typed_in(&app, front)),
            ("b".into(), "ac".into())
        );
        assert_eq!(app.click((120, 120)).window_labels(), ["front", "back"]);
        assert!(app.ui().view(back).is_emphasized() && !app.ui().view(front).is_emphasized());
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn a_top_view_on_a_desktop_has_no_super_view_and_is_not_clipped_by_the_screen() {
    let (mut app, _, front) = two_windows(Theme::light());
    app.drag("front", (800, 650));
    let top = app.ui().view(front);
    assert!(top.super_view().is_none() && top.display_box().right > 900.0);
    assert_eq!(top.display_box().extent(), (300, 200).into());
}

#[test]
fn the_label_drags_the_window() {
    let (mut app, _, front) = two_windows(Theme::light());
    app.drag((300, 165), (340, 265));
    assert_eq!(
        (bounds(&app, front), app.stale_pixel()),
        (Rect::new(290, 280, 590, 480), None)
    );
}

#[test]
fn edges_and_corners_resize_within_the_limits_and_show_their_cursors() {
    let (mut app, _, front) = two_windows(Theme::light());
    TopView::of(app.ui().view(front))
        .unwrap()
        .minimum_size(200, 100)
        .maximum_size(400, 300);
    let shapes = [
        (552, 300),
        (400, 382),
        (552, 382),
        (248, 148),
        (400, 300),
        (300, 165),
    ]
    .map(|at| app.move_to(at).cursor());
    assert_eq!(
        shapes,
        [
            Cursor::LeftRight,
            Cursor::UpDown,
            Cursor::Corner,
            Cursor::Origin,
            Cursor::Text,
            Cursor::Normal
        ]
    );
    assert_eq!(
        app.move_to((552, 382))
            .press(Red)
            .move_to((890, 690))
            .cursor(),
        Cursor::Corner
    );
    assert_eq!(
        bounds(app.release(Red), front),
        Rect::new(250, 180, 650, 480)
    );
    assert_eq!(
        bounds(app.drag((248, 148), (890, 690)), front),
        Rect::new(450, 380, 650, 480)
    );
}

#[test]
fn the_buttons_collapse_expand_and_close_and_a_release_elsewhere_cancels() {
    let (mut app, _, front) = two_windows(Theme::dark());
    let button = |app: &Harness, from_right| {
        (
            label_of(app, front).right - from_right,
            label_of(app, front).center().y,
        )
    };
    app.drag(button(&app, 17.0), (400, 300)).type_text("kept");
    app.click(button(&app, 43.0));
    assert!(!app.shows("kept") && app.shows("front"));
    assert_eq!(
        bounds(app.click(button(&app, 43.0)), front),
        Rect::new(250, 180, 550, 380)
    );
    assert!(app.shows("kept"));
    assert_eq!(
        app.click(button(&app, 17.0))
            .click("Discard")
            .window_labels(),
        ["back"]
    );
    assert!(app.top_view().is_emphasized());
}

#[test]
fn a_collapsed_window_takes_no_typing_and_shows_itself_to_ask_before_closing() {
    let (mut app, back, front) = two_windows(Theme::light());
    app.type_text("unsaved")
        .multi_click(2, "front")
        .type_text("x")
        .click("front")
        .type_text("y");
    assert_eq!(
        (typed_in(&app, front), typed_in(&app, back)),
        ("unsaved".into(), "x".into())
    );
    choose(&mut app, Yellow, "front", "close");
    assert!(app.shows("unsaved") && app.shows("Discard"));
}

#[test]
fn the_blue_menu_does_each_of_its_items() {
    for theme in [Theme::light(), Theme::classic()] {
        let (mut app, back, front) = two_windows(theme);
        choose(&mut app, Blue, (300, 250), "under");
        assert_eq!(app.window_labels(), ["front", "back"]);

        choose(&mut app, Blue, (150, 150), "move");
        let start = app
            .find("move")
            .map_or(bounds(&app, back), |_| panic!("the menu is still up"));
        assert_ne!(bounds(app.move_to((400, 400)), back), start);
        assert_eq!(bounds(app.key(Key::Escape), back), start);
        choose(&mut app, Blue, (150, 150), "move");
        let moved = bounds(app.click((200, 400)), back);
        assert!(moved.top > start.top && bounds(app.move_to((10, 10)), back) == moved);

        choose(&mut app, Blue, back, "frame");
        assert_eq!(app.cursor(), Cursor::Origin);
        assert_eq!(
            bounds(app.drag((600, 400), (610, 420)), back),
            Rect::new(600, 400, 720, 460),
            "the minimum size"
        );

        choose(&mut app, Blue, back, "collapse");
        assert!(app.ui().view(back).desktop_window().unwrap().is_collapsed());
        choose(&mut app, Blue, "back", "expand");
        choose(&mut app, Blue, back, "close");
        assert_eq!(
            (app.window_labels(), app.stale_pixel()),
            (vec!["front".to_owned()], None)
        );
        assert!(app.ui().view(front).is_open() && app.ui().view(back).is_released());
    }
}

#[test]
fn any_top_view_has_the_blue_menu_in_either_hosting() {
    in_each_hosting(|app| {
        app.ui()
            .view(PlainView)
            .open_window(WindowOptions::default());
        let top = app.settle().top_view().id();
        choose(app, Blue, top, "close");
        assert!(app.ui().view(top).is_released());
    });
}

#[test]
fn no_window_can_be_lost_off_the_screen() {
    for theme in [Theme::light(), Theme::classic()] {
        let (mut app, _, front) = two_windows(theme);
        let is_in_reach = |app: &Harness| {
            let shown = label_of(app, front).intersection(app.ui().screen().unwrap().bounds());
            shown.width() >= 30.0 && shown.height() == label_of(app, front).height()
        };
        for (x, y) in [
            (-1e9, -1e9),
            (1e9, -50.0),
            (-400.0, 1e9),
            (f64::NAN, f64::INFINITY),
            (880.0, 690.0),
        ] {
            for collapse in [DesktopWindow::collapse, DesktopWindow::expand] {
                let window = app.ui().view(front).desktop_window().unwrap();
                window.set_bounds(Rect::from_extent((x, y), (300, 200)));
                collapse(window);
                assert!(
                    is_in_reach(&app),
                    "at {x}, {y}: {:?}",
                    label_of(&app, front)
                );
            }
        }
        let before = bounds(&app, front);
        assert!(is_in_reach(app.resize_desktop(400, 300)));
        assert_eq!(bounds(app.resize_desktop(900, 700), front), before);
    }
}

#[test]
fn windows_that_open_with_no_position_are_whole_on_the_screen_and_do_not_hide_each_other() {
    let mut app = desktop(Theme::light());
    let mut last = Rect::default();
    for _ in 0..30 {
        let new = Workspace::new().open(app.ui()).display_box();
        assert!(
            new != last && new.intersection(Rect::new(0, 30, 900, 700)) == new,
            "{new:?}"
        );
        last = new;
    }
    assert_eq!(app.settle().stale_pixel(), None);
}

#[test]
fn a_window_that_opens_by_itself_leaves_the_keyboard_with_a_typist() {
    let (mut app, _, front) = two_windows(Theme::light());
    app.type_text("a");
    let intruder = workspace(&mut app, "intruder", "", (500, 400));
    app.type_text("b");
    assert_eq!(
        (typed_in(&app, front), typed_in(&app, intruder)),
        ("ab".into(), String::new())
    );
}

#[test]
fn quitting_asks_every_unsaved_pane_and_one_refusal_keeps_every_window() {
    let (mut app, back, _) = two_windows(Theme::light());
    app.type_text("one").click((120, 120)).type_text("two");
    workspace(&mut app, "clean", "", (560, 420));
    choose(&mut app, Yellow, BACKGROUND, "quit");
    assert_eq!(
        app.click("Quit")
            .click("Discard")
            .click("Keep editing")
            .window_labels()
            .len(),
        3
    );
    assert_eq!(typed_in(&app, back), "two");
    app.close_desktop().click("Discard").click("Discard");
    assert!(app.ui().screen().is_none() && app.ui().top_views().is_empty());
}

#[test]
fn the_background_is_a_triad_with_a_menu_that_programs_extend() {
    let mut app = desktop(Theme::light());
    let (background, pattern) = (
        Desktop::background(app.ui()).unwrap(),
        Desktop::pattern(app.ui()).unwrap(),
    );
    assert_eq!(
        (
            background.type_name(),
            background.controller_name().unwrap()
        ),
        ("FormView".into(), "ScreenController".into())
    );
    let green = Color::hex(0x00ff00);
    ScreenController::add_menu_item(app.ui(), "paint", async move |cx| {
        pattern.set(cx, InfiniteForm::colored(green))
    });
    ScreenController::remove_menu_item(app.ui(), "file list");
    assert!(!app.click_with(Yellow, BACKGROUND).shows("file list"));
    assert_eq!(
        app.click("paint").screenshot().color_at(899, 699),
        Some(green)
    );
    choose(&mut app, Yellow, BACKGROUND, "workspace");
    assert_eq!(app.window_labels(), ["Workspace"]);
}

#[test]
fn a_window_can_be_resized_after_opening_in_either_hosting() {
    in_each_hosting(|app| {
        let top = workspace(app, "w", "", (50, 50));
        TopView::of(app.ui().view(top)).unwrap().size(222, 111);
        assert_eq!(
            app.settle().top_view().display_box().extent(),
            (222, 111).into()
        );
    });
}

#[test]
fn closing_a_workspace_asks_even_after_an_accept_unless_the_program_listens() {
    in_each_hosting(|app| {
        workspace(app, "w", "text", (100, 100));
        app.click("text")
            .type_text("work")
            .key(Keystroke::command('s'));
        assert_eq!(app.close_window().click("Keep it").window_labels(), ["w"]);
        model::<StringHolder>(app).on_change(&*app, |_, _| ());
        assert!(app.close_window().window_labels().is_empty());
    });
}
