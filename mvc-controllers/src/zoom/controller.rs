//! Panning and zooming by the wheel, the middle button and the keys.

use std::fmt;

use mvc_core::{
    Control, Controller, Cursor, Habits, Key, Keystroke, Modifiers, MouseButton, Point, ViewId,
    ViewRef, Wheel, defaults,
};
use mvc_views::Theme;

use super::{Zoom, ZoomerView, commands};
use crate::ScrollController;

/// How far the pointer must move, in logical pixels, for a press to be a drag and not a click.
const LEAST_DRAG: f64 = 3.0;

/// The controller of a [`ZoomerView`]. It gets what the content's controller leaves.
///
/// | Input | Does |
/// |---|---|
/// | The wheel, the arrows, the page keys and the bars | Pan. Shift turns the wheel sideways |
/// | A drag with the middle button, unless that is yellow | Pans. A click opens the window's menu |
/// | The wheel with Ctrl, or a pinch | Zooms about the pointer |
/// | Ctrl with plus, minus, 0 or 9 | Zooms in, out, to actual size or to fit |
pub struct ZoomController {
    view: ViewId<ZoomerView>,
    scroll: ScrollController<ZoomerView>,
}

impl ZoomController {
    /// What one notch of the wheel multiplies the scale by.
    pub const FACTOR_PER_NOTCH: f64 = 1.2;

    /// The controller for `view`.
    pub fn new(view: ViewId<ZoomerView>) -> Self {
        Self {
            view,
            scroll: ScrollController::new(view),
        }
    }

    fn zoomer<'ui>(&self, cx: Control<'ui>) -> ViewRef<'ui, ZoomerView> {
        cx.ui().view(self.view)
    }

    /// Does what `key` does to the zoom, and returns whether it is such a key.
    fn zoom_by_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let zoom = self.zoomer(cx).read(ZoomerView::zoom);
        let change = key.as_shortcuts().iter().find_map(commands::change_for);
        change.is_some_and(|change: fn(&mut Zoom)| zoom.try_change(cx, change).is_ok())
    }

    /// Keeps the content under the pointer until the button is released.
    async fn track_pan(&self, cx: Control<'_>, start: Point) {
        let zoomer = self.zoomer(cx);
        zoomer.set_cursor(Cursor::Grabbing);
        let mut last = start;
        while cx.sensor().blue_button_pressed() {
            let pointer = cx.sensor().cursor_point();
            zoomer.perform(|zoomer, view| zoomer.pan_by(view, last - pointer));
            last = pointer;
            cx.yield_now().await;
        }
        zoomer.set_cursor(None);
    }
}

impl Controller for ZoomController {
    fn control_initialize(&self, cx: Control<'_>) {
        self.scroll.control_initialize(cx);
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.scroll.control_activity_for(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.scroll.control_terminate(cx);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        self.scroll.red_button_activity(cx).await;
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        let is_middle_button = !Habits::of(cx).yellow_is_middle_button;
        let start = cx.sensor().cursor_point();
        while is_middle_button && cx.sensor().blue_button_pressed() {
            if cx.sensor().cursor_point().distance_to(start) >= LEAST_DRAG {
                return self.track_pan(cx, start).await;
            }
            cx.yield_now().await;
        }
        if cx.sensor().is_cursor_in_window() {
            defaults::button_activity(self, cx, MouseButton::Blue).await;
        }
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        let zoomer = self.zoomer(cx);
        if is_zoom_key_held(cx) || zoomer.read(ZoomerView::is_endless) {
            follow_wheel(cx, zoomer, wheel);
        } else {
            self.scroll.wheel_activity(cx, wheel).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let zoomer = self.zoomer(cx);
        if zoomer.read(ZoomerView::is_endless)
            && let Some(distance) = distance_for(cx, &key)
        {
            zoomer.perform(|zoomer, view| zoomer.pan_by(view, distance));
        } else if !self.zoom_by_key(cx, &key) {
            self.scroll.key_activity(cx, key).await;
        }
    }

    /// Takes the keys that zoom, wherever in the window the keyboard is.
    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        self.zoom_by_key(cx, key)
    }

    fn wants_keyboard(&self) -> bool {
        true
    }
}

impl fmt::Debug for ZoomController {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ZoomController")
            .field("view", &self.view)
            .finish_non_exhaustive()
    }
}

/// Returns whether the wheel zooms now. Ctrl has it do so on every system, and Cmd too on macOS.
fn is_zoom_key_held(cx: Control<'_>) -> bool {
    let held = cx.sensor().modifiers();
    held.contains(Modifiers::CONTROL) || held.contains(Modifiers::COMMAND)
}

/// Zooms or pans by `wheel`, with no regard to the extent.
pub(super) fn follow_wheel(cx: Control<'_>, zoomer: ViewRef<'_, ZoomerView>, wheel: Wheel) {
    if is_zoom_key_held(cx) {
        let factor = ZoomController::FACTOR_PER_NOTCH.powf(-wheel.notches().y);
        let pointer = cx.sensor().cursor_point();
        zoomer.perform(|zoomer, view| zoomer.zoom_about(view, pointer, factor));
        return;
    }

    let mut distance = wheel.pixels(Theme::of(cx).font.line_height());
    if cx.sensor().modifiers().contains(Modifiers::SHIFT) && distance.x == 0.0 {
        distance = Point::new(distance.y, 0.0);
    }
    zoomer.perform(|zoomer, view| zoomer.pan_by(view, distance));
}

/// Returns how far `key` pans, if it does. An arrow goes as far as a notch of the wheel.
fn distance_for(cx: Control<'_>, key: &Keystroke) -> Option<Point> {
    let step = Wheel::from(1).pixels(Theme::of(cx).font.line_height()).y;
    let page = (cx.view().inset_display_box().height() - step).max(step);
    match (key.key, key.modifiers) {
        (Key::PageUp, Modifiers::NONE) => Some(Point::new(0.0, -page)),
        (Key::PageDown, Modifiers::NONE) => Some(Point::new(0.0, page)),
        (Key::Up, Modifiers::NONE) => Some(Point::new(0.0, -step)),
        (Key::Down, Modifiers::NONE) => Some(Point::new(0.0, step)),
        (Key::Left, Modifiers::NONE) => Some(Point::new(-step, 0.0)),
        (Key::Right, Modifiers::NONE) => Some(Point::new(step, 0.0)),
        _ => None,
    }
}
