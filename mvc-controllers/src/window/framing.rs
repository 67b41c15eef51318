//! Moving and framing a window from its menu. No button is down as these begin, so each takes the
//! input of the whole screen with a clear pop-up. Escape cancels.

use mvc_core::{
    Canvas, Color, Control, Controller, Cursor, DesktopWindow, Frame, Key, Look, PlainView, Point,
    Rect, View, ViewId, ViewRef,
};
use mvc_views::Theme;

/// A press that strays less than this only places the window, and leaves its size.
const CLICK_SLOP: f64 = 4.0;
const KEY_STEP: f64 = 16.0;

pub(super) async fn move_by_hand(cx: Control<'_>, window: DesktopWindow<'_>) {
    capture(cx, Cursor::Move, Mover(window.top_view().id())).await;
}

pub(super) async fn frame_by_hand(cx: Control<'_>, window: DesktopWindow<'_>) {
    capture(cx, Cursor::Origin, Framer(window.top_view().id())).await;
}

async fn capture(cx: Control<'_>, cursor: Cursor, controller: impl Controller) {
    cx.pop_up(
        cx.ui()
            .view(PlainView)
            .set_frame(Frame::FULL)
            .set_cursor(cursor)
            .set_controller(controller),
    )
    .await;
}

/// What the user does next.
enum Step {
    Pointer,
    Arrow(Point),
    Done,
    Cancel,
}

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

/// The window follows the pointer and the arrows, until a click or Enter.
struct Mover(ViewId);

impl Controller for Mover {
    async fn control_loop(&self, cx: Control<'_>) {
        let Some(window) = cx.ui().view(self.0).desktop_window() else {
            return;
        };
        let (start, mut grabbed_at) = (window.bounds(), cx.sensor().cursor_point());
        while cx.sensor().take_press().is_none() {
            match next_step(cx).await {
                Step::Cancel => return window.set_bounds(start),
                Step::Done => return,
                Step::Arrow(by) => grabbed_at -= by,
                Step::Pointer => {}
            }
            window.set_bounds(start.translated(cx.sensor().cursor_point() - grabbed_at));
        }
        cx.wait_no_button().await;
    }
}

/// A press fixes the top left corner, and the release the bottom right. Or the arrows move that
/// corner, until Enter.
struct Framer(ViewId);

impl Controller for Framer {
    async fn control_loop(&self, cx: Control<'_>) {
        let Some(window) = cx.ui().view(self.0).desktop_window() else {
            return;
        };
        let start = window.bounds();
        while cx.sensor().take_press().is_none() {
            match next_step(cx).await {
                Step::Cancel => return window.set_bounds(start),
                Step::Done => return,
                Step::Arrow(by) => window.set_bounds(window.bounds().expanded((0, 0, by.x, by.y))),
                Step::Pointer => {}
            }
        }
        if let Some(bounds) = drag_outline(cx, window).await {
            window.expand();
            window.set_bounds(bounds);
        }
    }
}

async fn drag_outline(cx: Control<'_>, window: DesktopWindow<'_>) -> Option<Rect> {
    let (pressed_at, outline) = (
        cx.sensor().cursor_point(),
        cx.view().add_sub_view(Outline, Frame::FULL),
    );
    let origin = Point::new(
        pressed_at.x,
        pressed_at.y.max(window.label_bounds().height()),
    )
    .rounded();
    let room = window
        .screen()
        .bounds()
        .inset((0, window.label_bounds().height(), 0, 0));
    let (mut bounds, mut is_drag) = (
        Rect::from_extent(origin, window.bounds().extent()).shifted_into(room),
        false,
    );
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

struct Outline;

impl View for Outline {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (area, accent, mut canvas) = (
            view.display_box(),
            Theme::of(view).accent,
            canvas.in_display_coordinates(),
        );
        if Look::is_classic(view) {
            // Two lines, because either colour alone is lost on the grey or on a window.
            canvas.border(area, 3, Color::WHITE);
        } else {
            canvas.fill_rect(area, accent.with_alpha(40));
        }
        canvas.border(area, 2, accent);
    }
}
