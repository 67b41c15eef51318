//! The methods of `Control` that help in writing a controller of one's own.

use smalltalk_mvc::prelude::*;

use crate::support::{Log, add, add_pane, on_red, window};

#[test]
fn a_tracked_drag_is_cancelled_by_escape_wherever_the_keyboard_is_and_by_a_loss_of_focus() {
    let mut app = window();
    let log = Log::default();
    let text = app.ui().model(String::new());
    let heard = log.clone();
    let field = add(&mut app, FieldView::on(text), Frame::rows(0.5, 1.0));
    let drag = on_red(async move |cx| {
        let is_completed = cx.track_drag(|point| heard.add(point.x)).await;
        heard.add(is_completed);
    });
    add_pane(&mut app, Frame::rows(0.0, 0.5), drag);
    app.click(field).drag((10, 10), (20, 10));
    assert_eq!(log.take(), ["10", "20", "true"]);

    app.press(MouseButton::Red)
        .key(Key::Escape)
        .move_to((30, 10))
        .release(MouseButton::Red);
    assert_eq!(log.take(), ["20", "false"]);

    app.press(MouseButton::Red).set_focus(false);
    assert_eq!(log.take(), ["30", "false"]);
}

/// Stores where the pointer is over its view, whenever it has control.
struct Hovering(Model<Option<Point>>);

impl Controller for Hovering {
    async fn control_activity(&self, cx: Control<'_>) {
        self.0.set(cx, cx.pointer_over_view());
    }

    fn wants_keyboard(&self) -> bool {
        true
    }
}

#[test]
fn a_key_brings_control_but_no_pointer() {
    let mut app = window();
    let pointer = app.ui().model(None);
    add_pane(&mut app, Frame::rows(0.5, 1.0), Hovering(pointer));
    app.click((10, 160));
    assert_eq!(pointer.get(&app), Some(Point::new(10.0, 10.0)));

    app.move_to((10, 10)).key('x');
    assert_eq!(pointer.get(&app), None);
}

#[test]
fn escape_ends_a_pop_up_that_does_not_take_it() {
    let mut app = window();
    let name = app.ui().model(String::from("popped"));
    app.with_control(async move |cx| cx.pop_up(FieldView::on(name)).await);
    assert!(app.shows("popped"));

    app.key(Key::Escape);
    assert!(!app.shows("popped"));
}
