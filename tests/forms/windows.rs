//! A window's focus, look and scale factor, and a desktop with no mouse.

use crate::support::*;

#[test]
fn losing_the_focus_in_a_drag_leaves_no_button_or_modifier_held_and_presses_nothing() {
    let app = &mut Harness::new();
    let presses = model(app, 0);
    show(app, ButtonView::on(presses, "Go", |count| *count += 1))
        .hold(Modifiers::SHIFT)
        .move_to("Go")
        .press(Red);
    app.set_focus(false).set_focus(true);
    let held =
        app.with_control(async |cx| (cx.sensor().red_button_pressed(), cx.sensor().modifiers()));
    assert_eq!(held, Some((false, Modifiers::NONE)));
    assert_eq!(presses.get(&*app), 0);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn the_look_follows_the_system_until_the_program_chooses_one() {
    let app = &mut Harness::new();
    let corner = |app: &mut Harness| app.settle().screenshot().color_at(0, 0).unwrap();
    show(app, PlainView);
    Theme::set_system_dark(&*app, true);
    assert_eq!(corner(app), Theme::dark().background);

    let mut own = Theme::light();
    own.background = Color::hex(0xffeedd);
    own.apply(&*app);
    Theme::set_system_dark(&*app, false);
    assert_eq!(corner(app), own.background);
}

#[test]
fn borders_are_whole_pixels_of_one_colour_at_every_scale() {
    let app = &mut Harness::new();
    let list = || SelectionInListView::on(model(app, ())).rows(|()| 0, |(), row| row);
    let row = Row::new()
        .padding(7)
        .gap(9)
        .with(list())
        .with(list())
        .with(list());
    show(app, row);
    let theme = Theme::of(&*app);
    for scale in [1.25, 1.5, 2.0, 1.0] {
        let shot = app.set_scale_factor(scale).screenshot();
        let crisp = [theme.background, theme.pane, theme.border, theme.accent];
        assert!(
            (0..shot.width()).all(|x| crisp.contains(&shot.color_at(x, 100).unwrap())),
            "at {scale}"
        );
        assert_eq!(f64::from(shot.width()), 400.0 * scale);
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn a_desktop_is_used_with_no_mouse() {
    let app = &mut Harness::open(|ui| Desktop::new().size(900, 700).open(ui));
    for label in ["a", "b"] {
        Workspace::new()
            .open(app.ui())
            .label(label)
            .position(100, 100);
    }
    app.key(Key::Function(6));
    assert_eq!(app.window_labels(), ["b", "a"]);

    let bounds = |app: &Harness| app.top_view().desktop_window().unwrap().bounds();
    let before = bounds(app);
    app.key(control(Key::Function(10))).key('m');
    keys(app, [Key::Enter, Key::Right, Key::Right, Key::Enter]);
    assert!(bounds(app).left > before.left);
    assert_eq!(bounds(app).top, before.top);

    app.key(control(Key::Function(10)).shifted())
        .key('w')
        .key(Key::Enter);
    assert_eq!(app.window_labels(), ["b", "a", "Workspace"]);
}
