//! A guest sees a pointer: its viewer's, in our shape, or else one among the pixels.

use smalltalk_mvc::graphics::Form;
use smalltalk_mvc::input::Cursor;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::share::{Share, Sharing};
use smalltalk_mvc::testing::Harness;

use crate::client::{Client, NO_BUTTON, PASSWORD, Shape, meanwhile};
use crate::support::{SECOND, add, window};

const BLACK: u32 = 0xff00_0000;
const WHITE: u32 = 0xffff_ffff;

/// Shares a window whose lower half has a cross-hair for its pointer.
fn shared_target(share: Share) -> (Harness, ViewId<PlainView>, Sharing) {
    let mut app = window();
    let target = add(&mut app, PlainView, Frame::rows(0.5, 1.0));
    app.ui().view(target).set_cursor(Cursor::CrossHair);
    let sharing = share.port(0).start(app.top_view()).unwrap();
    (app, target, sharing)
}

/// Brings `guest` up to date with the effects of all that it has sent.
fn settle<'a>(guest: &'a mut Client, app: &mut Harness) -> &'a Client {
    guest.catch_up(app).catch_up(app)
}

/// Returns the shape that a new guest is sent when it points at `x` and `y`.
fn shape_at(app: &mut Harness, sharing: &Sharing, x: u16, y: u16) -> Shape {
    let mut guest = Client::join(app, sharing);
    guest.ask_for_shapes().pointer(NO_BUTTON, x, y);
    settle(&mut guest, app);
    guest.shape.unwrap()
}

/// Returns the window as a viewer would show it, with `shape` pointing at `x` and `y`.
fn with_pointer(app: &Harness, shape: &Shape, x: u32, y: u32) -> Form {
    let mut form = app.screenshot();
    let width = form.width();
    let height = form.height();
    for (row, down) in shape.rows.iter().zip(0..) {
        for (mark, right) in row.chars().zip(0..) {
            let x = (x + right).wrapping_sub(shape.hot_spot.0);
            let y = (y + down).wrapping_sub(shape.hot_spot.1);
            if mark != '.' && x < width && y < height {
                let color = if mark == '#' { BLACK } else { WHITE };
                form.pixels_mut()[(y * width + x) as usize] = color;
            }
        }
    }
    form
}

#[test]
fn a_viewer_that_can_draw_the_pointer_gets_each_shape_and_clean_pixels() {
    let (mut app, target, sharing) = shared_target(Share::new(PASSWORD).with_control());
    let mut guest = Client::join(&mut app, &sharing);
    guest.ask_for_shapes().catch_up(&mut app);
    let arrow = guest.shape.clone().unwrap();
    assert_eq!(arrow.hot_spot, (1, 1));
    assert_eq!(
        arrow.rows[1..4],
        ["o#oo........", "o##oo.......", "o###oo......"]
    );

    settle(guest.pointer(NO_BUTTON, 200, 200), &mut app);
    let cross = guest.shape.clone().unwrap();
    assert_eq!(cross.hot_spot, (7, 7));
    assert_eq!(cross.rows[7], "o#############o");
    assert_eq!(guest.screen, app.screenshot());

    // Neither a pixel nor the position changes here.
    guest.ask_for_changes();
    app.ui().view(target).set_cursor(None);
    app.advance(SECOND);
    meanwhile(&mut app, || guest.read_update());
    assert_eq!(guest.shape, Some(arrow));
    assert_eq!(app.advance(SECOND).next_wake_up(), None);
}

#[test]
fn any_other_viewer_finds_its_pointer_among_the_pixels_and_it_leaves_no_trail() {
    let (mut app, _, sharing) = shared_target(Share::new(PASSWORD).with_control());
    let arrow = shape_at(&mut app, &sharing, 50, 50);
    let cross = shape_at(&mut app, &sharing, 50, 200);
    let mut guest = Client::join(&mut app, &sharing);
    guest.assert_sees(&mut app);
    for (shape, x, y) in [
        (&arrow, 50, 50),
        (&arrow, 0, 0),
        (&cross, 2, 200),
        (&cross, 399, 299),
        (&arrow, 65535, 9),
    ] {
        guest.pointer(NO_BUTTON, x, y).ask_for_changes();
        meanwhile(&mut app, || guest.read_update());
        assert_eq!(
            guest.screen,
            with_pointer(&app, shape, x.into(), y.into()),
            "at {x}, {y}"
        );
    }
    assert_eq!(guest.shape, None);

    settle(guest.pointer(NO_BUTTON, 50, 50), &mut app);
    assert_eq!(
        guest.ask_for_shapes().catch_up(&mut app).screen,
        app.screenshot()
    );
}

#[test]
fn a_guest_that_only_watches_sees_the_local_pointer_while_it_is_in_the_window_and_its_own() {
    let (mut app, _, sharing) = shared_target(Share::new(PASSWORD));
    let arrow = shape_at(&mut app, &sharing, 50, 50);
    let mut guest = Client::join(&mut app, &sharing);
    app.move_to((30, 40));
    assert_eq!(
        settle(&mut guest, &mut app).screen,
        with_pointer(&app, &arrow, 30, 40)
    );

    let shared = app.screenshot();
    let with_own = with_pointer(&app, &arrow, 70, 80);
    app.ui().top_view(app.ui().model(()), "private").open();
    app.settle().move_to((10, 10));
    assert_eq!(settle(&mut guest, &mut app).screen, shared);
    assert_eq!(
        settle(guest.pointer(NO_BUTTON, 70, 80), &mut app).screen,
        with_own
    );
}
