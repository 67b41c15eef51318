//! Moving and framing a window from its menu. No button is down as these begin, so each takes the
//! input of the whole screen with a clear pop-up. Escape cancels.

use mvc_core::{
    Canvas, Control, Controller, Cursor, DesktopWindow, Frame, Key, PlainView, Point, Rect, View,
    ViewId, ViewRef,
};
use mvc_views::Kit;

/// A press that strays less than this only places the window, and leaves its size.
const CLICK_SLOP: f64 = 4.0;
/// How far an arrow key moves a window or its corner.
const KEY_STEP: f64 = 16.0;

/// Lets the user move `window`, and returns when they are done.
pub(super) async fn move_by_hand(cx: Control<'_>, window: DesktopWindow<'_>) {
    let top = window.top_view().id();
    capture_input(cx, Cursor::Move, Mover { top }).await;
}

/// Lets the user sweep out new bounds for `window`, and returns when they are done.
pub(super) async fn frame_by_hand(cx: Control<'_>, window: DesktopWindow<'_>) {
    let top = window.top_view().id();
    capture_input(cx, Cursor::Origin, Framer { top }).await;
}

/// Runs `controller` in a clear pop-up that covers the screen.
async fn capture_input(cx: Control<'_>, cursor: Cursor, controller: impl Controller) {
    let cover = cx
        .ui()
        .view(PlainView)
        .set_frame(Frame::FULL)
        .set_cursor(cursor);
    cx.pop_up(cover.set_controller(controller)).await;
}

/// What the user does next.
enum Step {
    /// Anything with the pointer, or a key that means nothing here.
    Pointer,
    /// An arrow key, with how far it moves.
    Arrow(Point),
    Done,
    Cancel,
}

/// Waits for the next event, and returns what it means.
async fn next_step(cx: Control<'_>) -> Step {
    cx.yield_now().await;
    match cx.sensor().take_key().map(|key| key.key) {
        Some(Key::Escape) => Step::Cancel,
        Some(Key::Enter) => Step::Done,
        Some(Key::Left) => Step::Arrow(Point::new(-KEY_STEP, 0.0)),
        Some(Key::Right) => Step::Arrow(Point::new(KEY_STEP, 0.0)),
        Some(Key::Up) => Step::Arrow(Point::new(0.0, -KEY_STEP)),
        Some(Key::Down) => Step::Arrow(Point::new(0.0, KEY_STEP)),
        _ => Step::Pointer,
    }
}

/// Moves a window with the pointer and the arrows, until a click or Enter.
struct Mover {
    top: ViewId,
}

impl Controller for Mover {
    async fn control_loop(&self, cx: Control<'_>) {
        let Some(window) = cx.ui().view(self.top).desktop_window() else {
            return;
        };
        let start = window.bounds();
        let mut grabbed_at = cx.sensor().cursor_point();
        while cx.sensor().take_press().is_none() {
            match next_step(cx).await {
                Step::Cancel => {
                    window.set_bounds(start);
                    return;
                }
                Step::Done => return,
                Step::Arrow(offset) => grabbed_at -= offset,
                Step::Pointer => {}
            }
            window.set_bounds(start.translated(cx.sensor().cursor_point() - grabbed_at));
        }
        cx.wait_no_button().await;
    }
}

/// Frames a window. A press fixes the top left corner, and the release the bottom right. Or the
/// arrows move that corner, until Enter.
struct Framer {
    top: ViewId,
}

impl Controller for Framer {
    async fn control_loop(&self, cx: Control<'_>) {
        let Some(window) = cx.ui().view(self.top).desktop_window() else {
            return;
        };
        let start = window.bounds();
        while cx.sensor().take_press().is_none() {
            match next_step(cx).await {
                Step::Cancel => {
                    window.set_bounds(start);
                    return;
                }
                Step::Done => return,
                Step::Arrow(offset) => {
                    window.set_bounds(window.bounds().expanded((0, 0, offset.x, offset.y)));
                }
                Step::Pointer => {}
            }
        }
        if let Some(bounds) = drag_outline(cx, window).await {
            window.expand();
            window.set_bounds(bounds);
        }
    }
}

/// Shows an outline from the press to the pointer until the release. Returns its bounds, unless the
/// drag is cancelled.
async fn drag_outline(cx: Control<'_>, window: DesktopWindow<'_>) -> Option<Rect> {
    let pressed_at = cx.sensor().cursor_point();
    let outline = cx.view().add_sub_view(FrameOutline, Frame::FULL);

    // The window's label needs room above it.
    let label_height = window.label_bounds().height();
    let origin = Point::new(pressed_at.x, pressed_at.y.max(label_height)).rounded();
    let room = window.screen().bounds().inset((0, label_height, 0, 0));

    let mut bounds = Rect::from_extent(origin, window.bounds().extent()).shifted_into(room);
    let mut is_drag = false;
    cx.view().set_cursor(Cursor::Corner);
    while cx.sensor().any_button_pressed() {
        let pointer = cx.sensor().cursor_point();
        is_drag |= pointer.distance_to(pressed_at) > CLICK_SLOP;
        if is_drag {
            bounds = Rect::from_extent(origin, window.limit(pointer - origin));
        }
        outline.set_frame(Frame::fixed(bounds));
        if let Step::Cancel = next_step(cx).await {
            return None;
        }
    }
    cx.sensor().is_cursor_in_window().then_some(bounds)
}

/// The rectangle that shows where a window will be.
struct FrameOutline;

impl View for FrameOutline {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        Kit::of(view).rubber_band(canvas, view.display_box());
    }
}
