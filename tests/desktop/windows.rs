//! Windows on a desktop: activating, moving, resizing, collapsing and closing.

use crate::support::*;

fn two_windows(theme: Theme) -> (Harness, ViewId, ViewId) {
    let mut app = desktop(theme);
    let back = workspace(&mut app, "back", "", (100, 100));
    let front = workspace(&mut app, "front", "", (250, 180));
    (app, back, front)
}

fn typed_in(app: &Harness, top: ViewId) -> String {
    let pane = app.ui().view(top).sub_views().find_map(ViewRef::of_type);
    text_of(app, pane.unwrap().id())
}

#[test]
fn a_click_raises_and_activates_a_window_and_still_acts_in_it() {
    for theme in [Theme::light(), Theme::classic()] {
        let (mut app, back, front) = two_windows(theme);
        app.move_to((120, 120)).type_text("a");
        app.burst(|app| {
            app.click((120, 120))
                .type_text("b")
                .click((500, 350))
                .type_text("c");
        });
        assert_eq!(typed_in(&app, back), "b");
        assert_eq!(typed_in(&app, front), "ac");

        app.click((120, 120));
        assert_eq!(app.window_labels(), ["front", "back"]);
        assert!(app.ui().view(back).is_emphasized());
        assert!(!app.ui().view(front).is_emphasized());
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn a_top_view_on_a_desktop_has_no_super_view_and_is_not_clipped_by_the_screen() {
    let (mut app, _, front) = two_windows(Theme::light());
    app.drag("front", (800, 650));
    let top = app.ui().view(front);
    assert!(top.super_view().is_none());
    assert!(top.display_box().right > 900.0);
    assert_eq!(top.display_box().extent(), (300, 200).into());
}

#[test]
fn the_label_drags_the_window() {
    let (mut app, _, front) = two_windows(Theme::light());
    app.drag((300, 165), (340, 265));
    assert_eq!(bounds(&app, front), Rect::new(290, 280, 590, 480));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn edges_and_corners_resize_within_the_limits_and_show_their_cursors() {
    let (mut app, _, front) = two_windows(Theme::light());
    TopView::of(app.ui().view(front))
        .unwrap()
        .minimum_size(200, 100)
        .maximum_size(400, 300);
    for (point, cursor) in [
        ((552, 300), Cursor::LeftRight),
        ((400, 382), Cursor::UpDown),
        ((552, 382), Cursor::Corner),
        ((248, 148), Cursor::Origin),
        ((400, 300), Cursor::Text),
        ((300, 165), Cursor::Normal),
    ] {
        app.move_to(point);
        assert_eq!(app.cursor(), cursor, "at {point:?}");
    }
    app.move_to((552, 382)).press(Red).move_to((890, 690));
    assert_eq!(app.cursor(), Cursor::Corner);

    app.release(Red);
    assert_eq!(bounds(&app, front), Rect::new(250, 180, 650, 480));

    app.drag((248, 148), (890, 690));
    assert_eq!(bounds(&app, front), Rect::new(450, 380, 650, 480));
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
    assert!(!app.shows("kept"));
    assert!(app.shows("front"));

    app.click(button(&app, 43.0));
    assert_eq!(bounds(&app, front), Rect::new(250, 180, 550, 380));
    assert!(app.shows("kept"));

    app.click(button(&app, 17.0)).click("Discard");
    assert_eq!(app.window_labels(), ["back"]);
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
    assert_eq!(typed_in(&app, front), "unsaved");
    assert_eq!(typed_in(&app, back), "x");

    choose(&mut app, Yellow, "front", "close");
    assert!(app.shows("unsaved"));
    assert!(app.shows("Discard"));
}

#[test]
fn the_blue_menu_does_each_of_its_items() {
    for theme in [Theme::light(), Theme::classic()] {
        let (mut app, back, front) = two_windows(theme);
        choose(&mut app, Blue, (300, 250), "under");
        assert_eq!(app.window_labels(), ["front", "back"]);

        choose(&mut app, Blue, (150, 150), "move");
        assert!(app.find("move").is_none(), "the menu is still up");

        let start = bounds(&app, back);
        app.move_to((400, 400));
        assert_ne!(bounds(&app, back), start);

        app.key(Key::Escape);
        assert_eq!(bounds(&app, back), start);

        choose(&mut app, Blue, (150, 150), "move");
        app.click((200, 400));
        let moved = bounds(&app, back);
        assert!(moved.top > start.top);

        app.move_to((10, 10));
        assert_eq!(bounds(&app, back), moved);

        choose(&mut app, Blue, back, "frame");
        assert_eq!(app.cursor(), Cursor::Origin);

        app.drag((600, 400), (610, 420));
        assert_eq!(
            bounds(&app, back),
            Rect::new(600, 400, 720, 460),
            "the minimum size"
        );

        choose(&mut app, Blue, back, "collapse");
        assert!(app.ui().view(back).desktop_window().unwrap().is_collapsed());

        choose(&mut app, Blue, "back", "expand");
        choose(&mut app, Blue, back, "close");
        assert_eq!(app.window_labels(), ["front"]);
        assert_eq!(app.stale_pixel(), None);
        assert!(app.ui().view(front).is_open());
        assert!(app.ui().view(back).is_released());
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
        app.resize_desktop(400, 300);
        assert!(is_in_reach(&app));

        app.resize_desktop(900, 700);
        assert_eq!(bounds(&app, front), before);
    }
}

#[test]
fn windows_that_open_with_no_position_are_whole_on_the_screen_and_do_not_hide_each_other() {
    let mut app = desktop(Theme::light());
    let mut last = Rect::default();
    for _ in 0..30 {
        let new = Workspace::new().open(app.ui()).display_box();
        assert!(new != last, "{new:?}");
        assert_eq!(new.intersection(Rect::new(0, 30, 900, 700)), new, "{new:?}");

        last = new;
    }
    app.settle();
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_window_that_opens_by_itself_leaves_the_keyboard_with_a_typist() {
    let (mut app, _, front) = two_windows(Theme::light());
    app.type_text("a");
    let intruder = workspace(&mut app, "intruder", "", (500, 400));
    app.type_text("b");
    assert_eq!(typed_in(&app, front), "ab");
    assert_eq!(typed_in(&app, intruder), "");
}

#[test]
fn quitting_asks_every_unsaved_pane_and_one_refusal_keeps_every_window() {
    let (mut app, back, _) = two_windows(Theme::light());
    app.type_text("one").click((120, 120)).type_text("two");
    workspace(&mut app, "clean", "", (560, 420));
    choose(&mut app, Yellow, BACKGROUND, "quit");
    app.click("Quit").click("Discard").click("Keep editing");
    assert_eq!(app.window_labels().len(), 3);
    assert_eq!(typed_in(&app, back), "two");

    app.close_desktop().click("Discard").click("Discard");
    assert!(app.ui().screen().is_none());
    assert!(app.ui().top_views().is_empty());
}

#[test]
fn the_background_is_a_triad_with_a_menu_that_programs_extend() {
    let mut app = desktop(Theme::light());
    let background = Desktop::background(app.ui()).unwrap();
    let pattern = Desktop::pattern(app.ui()).unwrap();
    assert_eq!(background.type_name(), "FormView");
    assert_eq!(background.controller_name().unwrap(), "ScreenController");

    let green = Color::hex(0x00ff00);
    ScreenController::add_menu_item(app.ui(), "paint", async move |cx| {
        pattern.set(cx, InfiniteForm::colored(green));
    });
    ScreenController::remove_menu_item(app.ui(), "file list");
    app.click_with(Yellow, BACKGROUND);
    assert!(!app.shows("file list"));

    app.click("paint");
    assert_eq!(app.screenshot().color_at(899, 699), Some(green));

    choose(&mut app, Yellow, BACKGROUND, "workspace");
    assert_eq!(app.window_labels(), ["Workspace"]);
}

#[test]
fn a_window_can_be_resized_after_opening_in_either_hosting() {
    in_each_hosting(|app| {
        let top = workspace(app, "w", "", (50, 50));
        TopView::of(app.ui().view(top)).unwrap().size(222, 111);
        app.settle();
        assert_eq!(app.top_view().display_box().extent(), (222, 111).into());
    });
}

#[test]
fn closing_a_workspace_asks_even_after_an_accept_unless_the_program_listens() {
    in_each_hosting(|app| {
        workspace(app, "w", "text", (100, 100));
        app.click("text")
            .type_text("work")
            .key(Keystroke::command('s'));
        app.close_window().click("Keep it");
        assert_eq!(app.window_labels(), ["w"]);

        model::<StringHolder>(app).on_change(&*app, |_, _| ());
        app.close_window();
        assert!(app.window_labels().is_empty());
    });
}

#[test]
fn collapsing_a_window_that_has_closed_does_nothing() {
    let mut app = desktop(Theme::light());
    let closing = workspace(&mut app, "Closing", "", (20, 50));
    let staying = workspace(&mut app, "Staying", "", (400, 50));
    let window = app.ui().view(closing).desktop_window().unwrap();
    window.top_view().release();

    let overlay = app
        .ui()
        .view(staying)
        .show_overlay(PlainView, Rect::new(0, 0, 10, 10));
    window.collapse();
    assert!(!overlay.is_released());
}
