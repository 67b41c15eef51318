//! Handling a window by its label and edges.

use mvc_core::{
    Action, Control, Controller, Cursor, DesktopWindow, Habits, Point, Rect, ViewId,
    WindowDecorator, defaults,
};
use mvc_views::{ChromePart, ChromeView, WindowEdge};

use super::framing::frame_by_hand;

/// Gives the windows of a desktop their stock labels and edges.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct StandardDecorator;

impl WindowDecorator for StandardDecorator {
    fn make_chrome(&self, window: DesktopWindow<'_>) -> ViewId {
        let chrome = window.top_view().ui().view(ChromeView::new(window));
        chrome.set_controller(ChromeController::new(chrome.id()));
        chrome.id().as_any()
    }

    fn label_size(&self, window: DesktopWindow<'_>) -> Point {
        ChromeView::label_size(window)
    }

    fn grip(&self, window: DesktopWindow<'_>) -> f64 {
        ChromeView::grip(window)
    }

    fn framing(&self, window: DesktopWindow<'_>) -> Option<Action<()>> {
        if !Habits::of(window.top_view()).frames_windows_by_hand {
            return None;
        }
        let top = window.top_view().id();
        Some(Action::new(async move |(), cx: Control<'_>| {
            if let Some(window) = cx.ui().view(top).desktop_window() {
                frame_by_hand(cx, window).await;
            }
        }))
    }
}

/// The controller of a [`ChromeView`]. Red drags the label or an edge, or presses a button, and a
/// double click on the label collapses the window. The other buttons open the window's blue menu.
#[derive(Debug)]
pub struct ChromeController {
    chrome: ViewId<ChromeView>,
}

impl ChromeController {
    /// The controller for `chrome`.
    pub fn new(chrome: ViewId<ChromeView>) -> Self {
        Self { chrome }
    }

    fn window<'a>(&self, cx: Control<'a>) -> Option<DesktopWindow<'a>> {
        cx.ui()
            .view(self.chrome)
            .read(|chrome| chrome.window(cx.view()))
    }

    fn part_under_pointer(&self, cx: Control<'_>) -> Option<ChromePart> {
        if !cx.sensor().is_cursor_in_window() {
            return None;
        }
        ChromeView::part_at(self.window(cx)?, cx.sensor().cursor_point())
    }

    /// Lights a button, or gives the pointer the shape for an edge.
    fn show_hover(&self, cx: Control<'_>, part: Option<ChromePart>) {
        let cursor = match part {
            Some(ChromePart::Edge(edge)) => Some(cursor_over(edge)),
            _ => None,
        };
        let view = cx.ui().view(self.chrome);
        view.set_cursor(cursor);
        view.change_quietly(|chrome| chrome.show_hover(cx.view(), part));
    }

    /// Follows a press on `button`, and returns whether red is released over it.
    async fn track_click(&self, cx: Control<'_>, button: ChromePart) -> bool {
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let hovered = self.part_under_pointer(cx).filter(|&part| part == button);
            self.show_hover(cx, hovered);
        }
        self.part_under_pointer(cx) == Some(button)
    }
}

fn cursor_over(edge: WindowEdge) -> Cursor {
    match edge {
        WindowEdge::Top | WindowEdge::Bottom => Cursor::UpDown,
        WindowEdge::Left | WindowEdge::Right => Cursor::LeftRight,
        WindowEdge::TopLeft => Cursor::Origin,
        WindowEdge::TopRight => Cursor::TopRight,
        WindowEdge::BottomLeft => Cursor::BottomLeft,
        WindowEdge::BottomRight => Cursor::Corner,
    }
}

fn toggle_collapsed(window: DesktopWindow<'_>) {
    if window.is_collapsed() {
        window.expand();
    } else {
        window.collapse();
    }
}

/// Until red is released, gives `window` the bounds that `bounds_after` makes of how far the
/// pointer has moved.
async fn drag(cx: Control<'_>, window: DesktopWindow<'_>, bounds_after: impl Fn(Point) -> Rect) {
    let pressed_at = cx.sensor().cursor_point();
    let mut last_moved = Point::ZERO;
    while cx.sensor().red_button_pressed() {
        cx.yield_now().await;
        let moved = (cx.sensor().cursor_point() - pressed_at).rounded();
        if moved != last_moved {
            last_moved = moved;
            window.set_bounds(bounds_after(moved));
        }
    }
}

/// Returns the bounds of a window that was at `start`, once `edge` has `moved`. The opposite edges
/// stay where they are, also once a limit is reached.
fn resized(window: DesktopWindow<'_>, start: Rect, edge: WindowEdge, mut moved: Point) -> Rect {
    let outward = edge.outward();
    let moves_left_edge = outward.x < 0.0;
    let moves_top_edge = outward.y < 0.0;
    if moves_top_edge {
        // The label must stay on the screen.
        moved.y = moved.y.max(window.label_bounds().height() - start.top);
    }

    let size = window.limit(start.extent() + moved * outward);
    let left = if moves_left_edge {
        start.right - size.x
    } else {
        start.left
    };
    let top = if moves_top_edge {
        start.bottom - size.y
    } else {
        start.top
    };
    Rect::from_extent((left, top), size)
}

impl Controller for ChromeController {
    async fn control_activity(&self, cx: Control<'_>) {
        self.show_hover(cx, self.part_under_pointer(cx));
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.show_hover(cx, None);
    }

    /// Does nothing where windows are framed by hand, since they are then handled by their menu.
    async fn red_button_activity(&self, cx: Control<'_>) {
        if Habits::of(cx).frames_windows_by_hand {
            return;
        }
        let Some(window) = self.window(cx) else {
            return;
        };
        let Some(part) = self.part_under_pointer(cx) else {
            return;
        };
        let start = window.bounds();
        match part {
            ChromePart::Label if cx.sensor().click_count() == 2 => toggle_collapsed(window),
            ChromePart::Label => drag(cx, window, |moved| start.translated(moved)).await,
            ChromePart::Edge(edge) => {
                drag(cx, window, |moved| resized(window, start, edge, moved)).await;
            }
            button => {
                let is_clicked = self.track_click(cx, button).await;
                if is_clicked && button == ChromePart::Collapse {
                    toggle_collapsed(window);
                } else if is_clicked && button == ChromePart::Close {
                    cx.controller_of(window.top_view()).close().await;
                }
            }
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.blue_button_activity(cx).await;
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        if let Some(window) = self.window(cx) {
            cx.controller_of(window.top_view())
                .blue_button_activity()
                .await;
        }
    }
}
