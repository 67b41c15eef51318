//! What each exercise must do. The crate that has this module names the programs to try as
//! `attempts`.

use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::attempts;
use crate::chapters::browser::Browser;

fn start(chapter: usize) -> Harness {
    Harness::open(attempts::ALL[chapter - 1])
}

/// Reads the model of the present window, after checking that there has been no fault.
#[track_caller]
fn read<M: 'static, R>(app: &mut Harness, read: impl FnOnce(&M) -> R) -> R {
    assert_no_mistake(app);

    app.top_view()
        .model()
        .and_then(|model| model.of_type(&*app))
        .expect("keep the type of the model")
        .read(app, read)
}

#[track_caller]
fn assert_no_mistake(app: &mut Harness) {
    if let Some(fault) = app.take_faults().first() {
        panic!("{}", fault.message);
    }
}

#[test]
fn chapter_1() {
    let mut app = start(1);
    let trace = app.trace(|app| {
        app.click_with(MouseButton::Yellow, (9, 9));
    });
    assert_eq!(
        read(&mut app, u32::clone),
        2,
        "a right click should rub out one of the three marks"
    );
    assert!(
        trace.filtered("changed").messages().is_empty(),
        "a passive model announces nothing"
    );

    for _ in 0..3 {
        app.click_with(MouseButton::Yellow, (9, 9));
    }
    assert_eq!(
        read(&mut app, u32::clone),
        0,
        "with no marks left, a right click should do nothing"
    );
}

#[test]
fn chapter_2() {
    let mut app = start(2);
    app.click("Heat");
    assert_no_mistake(&mut app);

    let trace = app.trace(|app| {
        app.click("Heat");
    });
    assert_no_mistake(&mut app);
    assert_eq!(
        app.screenshot().color_at(9, 9),
        Some(Color::rgb(255, 0, 0)),
        "the lamp should be red at 100 degrees"
    );
    assert_eq!(
        trace.filtered("update Lamp").lines(),
        ["Kettle -> Lamp: update"],
        "the kettle should tell the lamp"
    );
}

#[test]
fn chapter_3() {
    let mut app = start(3);
    let typing = app
        .trace(|app| {
            app.type_text("x");
        })
        .filtered("display Strip");
    assert!(
        typing.messages().is_empty(),
        "the strip should not be displayed again when only the question changes"
    );

    app.click("Yes");
    assert_no_mistake(&mut app);
}

#[test]
fn chapter_4() {
    let mut app = start(4);
    for (width, height) in [(400, 200), (800, 600)] {
        let picture = app.resize(width, height).screenshot();
        let is_inked = |x, mut rows: std::ops::Range<u32>| {
            rows.any(|y| picture.color_at(x, y) == Some(Color::BLACK))
        };
        let top = 0..height / 6;
        let middle = height * 9 / 20..height * 11 / 20;
        let bottom = height * 5 / 6..height;
        assert!(
            is_inked(width / 2, middle),
            "half way along, the wave should cross the middle of the view"
        );
        assert!(
            !is_inked(width / 4, bottom.clone()),
            "the wave is upside down: the window's top should be its greater y"
        );
        assert!(
            is_inked(width / 4, top),
            "the wave should reach the top and the bottom"
        );
        assert!(
            is_inked(width * 3 / 4, bottom),
            "the wave should reach the top and the bottom"
        );
    }
}

#[test]
fn chapter_5() {
    let mut app = start(5);
    let stretched = Rect::new(60, 70, 200, 150);
    app.move_to((200, 150))
        .press(MouseButton::Red)
        .move_to((60, 70));
    assert_eq!(
        read(&mut app, Rect::clone),
        stretched,
        "in mid-drag the band should reach the pointer (see `normalized`)"
    );

    app.release(MouseButton::Red).move_to((5, 5));
    assert_eq!(
        read(&mut app, Rect::clone),
        stretched,
        "after the release the band should stay"
    );

    app.press(MouseButton::Red)
        .move_to((30, 30))
        .key(Key::Escape)
        .move_to((40, 40))
        .release(MouseButton::Red);
    assert_eq!(
        read(&mut app, Rect::clone),
        stretched,
        "Escape should end the drag, and put the old band back"
    );
}

#[test]
fn chapter_6() {
    let mut app = start(6);
    let count = |app: &mut Harness| read(app, |browser: &Browser| browser.methods.len());
    app.click_with(MouseButton::Yellow, "Kettle>>isBoiling")
        .click("remove");
    assert_eq!(count(&mut app), 2, "*remove* should take out a method");
    assert!(
        !app.shows("Kettle>>isBoiling"),
        "it should take out the selected one"
    );
    assert!(
        app.shows("Kettle>>empty"),
        "it should take out the selected one"
    );

    app.click("Kettle>>heat").click((300, 250)).type_text("x");
    app.click_with(MouseButton::Yellow, "Kettle>>heat")
        .click("remove");
    assert!(
        app.shows("Keep editing"),
        "with edits in the code pane, *remove* should ask first (see `change_request`)"
    );

    app.click("Keep editing");
    assert_eq!(
        count(&mut app),
        2,
        "the user said no, so the method should stay"
    );
}

#[test]
fn chapter_7() {
    let mut app = start(7);
    app.click("Start")
        .advance(Duration::from_millis(2500))
        .click("Add 5");
    assert_eq!(
        read(&mut app, u32::clone),
        13,
        "*Add 5* should work while the countdown runs"
    );

    app.advance(Duration::from_secs(3));
    assert_eq!(read(&mut app, u32::clone), 10, "the countdown should go on");
}

#[test]
fn chapter_8() {
    let mut app = start(8);
    app.move_to((100, 100));
    assert!(
        app.shows("in"),
        "the label should say \"in\" once the pointer enters"
    );

    app.move_to((10, 10));
    assert!(
        app.shows("out"),
        "the label should say \"out\" once the pointer leaves"
    );
}
