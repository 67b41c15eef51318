//! Moving and framing a window from its menu. No button is down as these begin, so each takes the
//! input of the whole screen with a clear pop-up. Escape cancels.

use mvc_core::{
    Canvas, Color, Control, Controller, Cursor, DesktopWindow, Frame, Key, Look, PlainView, Point, Rect, View, ViewId,
    ViewRef,
};
use mvc_views::Theme;

/// A press that strays less than this only places the window, and leaves its size.
const CLICK_SLOP: f64 = 4.0;

pub(super) async fn move_by_hand(cx: Control<'_>, window: DesktopWindow<'_>) {
    capture(cx, Cursor::Move, Mover(window.top_view().id())).await;
}

pub(super) async fn frame_by_hand(cx: Control<'_>, window: DesktopWindow<'_>) {
    capture(cx, Cursor::Origin, Framer(window.top_view().id())).await;
}

async fn capture(cx: Control<'_>, cursor: Cursor, controller: impl Controller) {
    cx.pop_up(cx.ui().view(PlainView).set_frame(Frame::FULL).set_cursor(cursor).set_controller(controller)).await;
}

/// Waits for the next input, and answers false if that is Escape.
async fn goes_on(cx: Control<'_>) -> bool {
    cx.yield_now().await;
    cx.sensor().take_key().is_none_or(|key| key.key != Key::Escape)
}

/// The window follows the pointer until a click.
struct Mover(ViewId);

impl Controller for Mover {
    async fn control_loop(&self, cx: Control<'_>) {
        let Some(window) = cx.ui().view(self.0).desktop_window() else { return };
        let (start, grabbed_at) = (window.bounds(), cx.sensor().cursor_point());
        while cx.sensor().take_press().is_none() {
            if !goes_on(cx).await {
                return window.set_bounds(start);
            }
            window.set_bounds(start.translated(cx.sensor().cursor_point() - grabbed_at));
        }
        cx.wait_no_button().await;
    }
}

/// A press fixes the top left corner, and the release the bottom right.
struct Framer(ViewId);

impl Controller for Framer {
    async fn control_loop(&self, cx: Control<'_>) {
        let Some(window) = cx.ui().view(self.0).desktop_window() else { return };
        while cx.sensor().take_press().is_none() {
            if !goes_on(cx).await {
                return;
            }
        }
        if let Some(bounds) = drag_outline(cx, window).await {
            window.expand();
            window.set_bounds(bounds);
        }
    }
}

async fn drag_outline(cx: Control<'_>, window: DesktopWindow<'_>) -> Option<Rect> {
    let (pressed_at, outline) = (cx.sensor().cursor_point(), cx.view().add_sub_view(Outline, Frame::FULL));
    let origin = Point::new(pressed_at.x, pressed_at.y.max(window.label_bounds().height())).rounded();
    let room = window.screen().bounds().inset((0, window.label_bounds().height(), 0, 0));
    let (mut bounds, mut is_drag) = (Rect::from_extent(origin, window.bounds().extent()).shifted_into(room), false);
    cx.view().set_cursor(Cursor::Corner);
    while cx.sensor().any_button_pressed() {
        let pointer = cx.sensor().cursor_point();
        is_drag |= pointer.distance_to(pressed_at) > CLICK_SLOP;
        if is_drag {
            bounds = Rect::from_extent(origin, window.limit(pointer - origin));
        }
        outline.set_frame(Frame::fixed(bounds));
        if !goes_on(cx).await {
            return None;
        }
    }
    cx.sensor().is_cursor_in_window().then_some(bounds)
}

struct Outline;

impl View for Outline {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (area, accent, mut canvas) = (view.display_box(), Theme::of(view).accent, canvas.in_display_coordinates());
        if Look::is_classic(view) {
            // Two lines, because either colour alone is lost on the grey or on a window.
            canvas.border(area, 3, Color::WHITE);
        } else {
            canvas.fill_rect(area, accent.with_alpha(40));
        }
        canvas.border(area, 2, accent);
    }
}
