//! Handling a window by its label and edges.

use mvc_core::host::Dresser;
use mvc_core::{
    Action, Control, Controller, Cursor, DesktopWindow, Look, Point, Rect, ViewId, defaults,
};
use mvc_views::{ChromePart, ChromeView};

use super::framing::frame_by_hand;

const GRIP: f64 = 6.0;

/// Gives the windows of a desktop their stock labels and edges.
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct StandardDresser;

impl Dresser for StandardDresser {
    fn make_chrome(&self, window: DesktopWindow<'_>) -> ViewId {
        let chrome = window.top_view().ui().view(ChromeView::new(window));
        chrome
            .set_controller(ChromeController {
                chrome: chrome.id(),
            })
            .id()
            .as_any()
    }

    fn label_size(&self, window: DesktopWindow<'_>) -> Point {
        ChromeView::label_size(window)
    }

    fn grip(&self, window: DesktopWindow<'_>) -> f64 {
        if Look::is_classic(window.top_view()) {
            1.0
        } else {
            GRIP
        }
    }

    fn framing(&self, window: DesktopWindow<'_>) -> Option<Action<()>> {
        let top = window.top_view().id();
        Look::is_classic(window.top_view()).then(|| {
            Action::new(async move |(), cx: Control<'_>| {
                if let Some(window) = cx.ui().view(top).desktop_window() {
                    frame_by_hand(cx, window).await;
                }
            })
        })
    }
}

struct ChromeController {
    chrome: ViewId<ChromeView>,
}

impl ChromeController {
    fn window<'a>(&self, cx: Control<'a>) -> Option<DesktopWindow<'a>> {
        cx.ui()
            .view(self.chrome)
            .read(|chrome| chrome.window(cx.view()))
    }

    fn part_under_pointer(&self, cx: Control<'_>) -> Option<ChromePart> {
        let pointer = cx.sensor().cursor_point();
        let window = self
            .window(cx)
            .filter(|it| cx.sensor().is_cursor_in_window() && it.contains_point(pointer))?;
        Some(ChromeView::part_at(window, pointer))
    }

    fn show_hover(&self, cx: Control<'_>, part: Option<ChromePart>) {
        cx.ui()
            .view(self.chrome)
            .set_cursor(part.and_then(cursor_over))
            .change_quietly(|it| it.show_hover(cx.view(), part));
    }

    /// Answers whether red is released over the button that it was pressed on.
    async fn is_clicked(&self, cx: Control<'_>, button: ChromePart) -> bool {
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            self.show_hover(
                cx,
                self.part_under_pointer(cx).filter(|&part| part == button),
            );
        }
        self.part_under_pointer(cx) == Some(button)
    }
}

fn cursor_over(part: ChromePart) -> Option<Cursor> {
    let ChromePart::Edge(across, down) = part else {
        return None;
    };
    Some(match (across, down) {
        (0, _) => Cursor::UpDown,
        (_, 0) => Cursor::LeftRight,
        (-1, -1) => Cursor::Origin,
        (1, 1) => Cursor::Corner,
        (1, _) => Cursor::TopRight,
        _ => Cursor::BottomLeft,
    })
}

fn toggle_collapsed(window: DesktopWindow<'_>) {
    if window.is_collapsed() {
        window.expand()
    } else {
        window.collapse()
    }
}

/// `bounds` is given how far the pointer has moved.
async fn drag(cx: Control<'_>, window: DesktopWindow<'_>, bounds: impl Fn(Point) -> Rect) {
    let (start, mut last) = (cx.sensor().cursor_point(), Point::ZERO);
    while cx.sensor().red_button_pressed() {
        cx.yield_now().await;
        let moved = (cx.sensor().cursor_point() - start).rounded();
        if std::mem::replace(&mut last, moved) != moved {
            window.set_bounds(bounds(moved));
        }
    }
}

/// The opposite edges stay where they are, also once a limit is reached.
fn resized(window: DesktopWindow<'_>, start: Rect, sides: Point, moved: Point) -> Rect {
    let highest = window.label_bounds().height() - start.top;
    let moved = Point::new(
        moved.x,
        if sides.y < 0.0 {
            moved.y.max(highest)
        } else {
            moved.y
        },
    );
    let size = window.limit(start.extent() + moved * sides);
    let left = if sides.x < 0.0 {
        start.right - size.x
    } else {
        start.left
    };
    Rect::from_extent(
        (
            left,
            if sides.y < 0.0 {
                start.bottom - size.y
            } else {
                start.top
            },
        ),
        size,
    )
}

impl Controller for ChromeController {
    async fn control_activity(&self, cx: Control<'_>) {
        self.show_hover(cx, self.part_under_pointer(cx));
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.show_hover(cx, None);
    }

    /// A classic tab has no actions of its own.
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Some((window, part)) = self.window(cx).zip(self.part_under_pointer(cx)) else {
            return;
        };
        let start = window.bounds();
        match part {
            _ if Look::is_classic(cx) => {}
            ChromePart::Label if cx.sensor().click_count() == 2 => toggle_collapsed(window),
            ChromePart::Label => drag(cx, window, |moved| start.translated(moved)).await,
            ChromePart::Edge(x, y) => {
                drag(cx, window, |moved| {
                    resized(window, start, (x, y).into(), moved)
                })
                .await
            }
            _ if !self.is_clicked(cx, part).await => {}
            ChromePart::Collapse => toggle_collapsed(window),
            ChromePart::Close => cx.controller_of(window.top_view()).close().await,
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
