//! The label and the edges of a window on a desktop. Each look paints them in its own way.

use mvc_core::{Canvas, DesktopWindow, Habits, Icon, Point, ShapedLine, View, ViewId, ViewRef, tr};

use crate::Kit;
use crate::looks::Chrome;

/// The most of its title that a label makes room for.
const WIDEST_TITLE: f64 = 320.0;
/// In characters. No more is shaped.
const LONGEST_TITLE: usize = 400;
/// How far along an edge its corner reaches.
const CORNER_REACH: f64 = 14.0;

/// The label and the edges of a window on a desktop: a tab in the classic look, and otherwise a
/// title bar with buttons.
#[derive(Debug)]
pub struct ChromeView {
    top: ViewId,
    /// The button that the pointer is over.
    hovered: Option<ChromePart>,
}

/// Something to take a window by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChromePart {
    /// The label.
    Label,
    /// The button that closes the window.
    Close,
    /// The button that collapses or expands it.
    Collapse,
    /// An edge or a corner, by which it is resized.
    Edge(WindowEdge),
}

/// An edge or a corner of a window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum WindowEdge {
    TopLeft,
    Top,
    TopRight,
    Left,
    Right,
    BottomLeft,
    Bottom,
    BottomRight,
}

impl WindowEdge {
    /// Returns which way it faces. Each coordinate is -1 for the left or the top, 1 for the right
    /// or the bottom, or else 0.
    pub fn outward(self) -> Point {
        match self {
            Self::TopLeft => Point::new(-1.0, -1.0),
            Self::Top => Point::new(0.0, -1.0),
            Self::TopRight => Point::new(1.0, -1.0),
            Self::Left => Point::new(-1.0, 0.0),
            Self::Right => Point::new(1.0, 0.0),
            Self::BottomLeft => Point::new(-1.0, 1.0),
            Self::Bottom => Point::new(0.0, 1.0),
            Self::BottomRight => Point::new(1.0, 1.0),
        }
    }

    /// Returns the edge of `window` that `point` is at, unless it is well inside.
    fn at(window: DesktopWindow<'_>, point: Point) -> Option<Self> {
        let middle = window
            .bounds()
            .union(window.label_bounds())
            .inset(CORNER_REACH);
        let side = |at: f64, from: f64, to: f64| i8::from(at >= to) - i8::from(at < from);
        let across = side(point.x, middle.left, middle.right);
        let down = side(point.y, middle.top, middle.bottom);
        match (across, down) {
            (-1, -1) => Some(Self::TopLeft),
            (0, -1) => Some(Self::Top),
            (1, -1) => Some(Self::TopRight),
            (-1, 0) => Some(Self::Left),
            (1, 0) => Some(Self::Right),
            (-1, 1) => Some(Self::BottomLeft),
            (0, 1) => Some(Self::Bottom),
            (1, 1) => Some(Self::BottomRight),
            _ => None,
        }
    }
}

/// What a window decorator asks. The sizes are needed before there is a view.
impl ChromeView {
    /// Returns the chrome of `window`.
    pub fn new(window: DesktopWindow<'_>) -> Self {
        Self {
            top: window.top_view().id(),
            hovered: None,
        }
    }

    /// Returns the size that the label of `window` should have now.
    pub fn label_size(window: DesktopWindow<'_>) -> Point {
        let kit = Kit::of(window.top_view());
        let icon_room = icon_of(window).map_or(0.0, |_| kit.icon_room());
        let title_width = icon_room + title(&kit, window).width().ceil().min(WIDEST_TITLE);
        let window_width = (!window.is_collapsed()).then_some(window.bounds().width());
        kit.painter().window_label_size(title_width, window_width)
    }

    /// Returns how far outside `window` its edges can be gripped.
    pub fn grip(window: DesktopWindow<'_>) -> f64 {
        Kit::of(window.top_view()).metrics().window_grip
    }
}

/// What a controller asks.
///
/// It finds the window, and the part of its chrome that is under the pointer. It shows that with
/// [`show_hover`](Self::show_hover), and on a press it moves, resizes or closes the window itself.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn collapse_if_asked(cx: Control<'_>, view: ViewRef<'_, ChromeView>) {
///     if let Some(window) = view.read(|chrome| chrome.window(cx.view()))
///         && ChromeView::part_at(window, cx.sensor().cursor_point()) == Some(ChromePart::Collapse)
///     {
///         window.collapse();
///     }
/// }
/// ```
impl ChromeView {
    /// Returns the window that it belongs to, unless that has closed.
    pub fn window<'ui>(&self, view: ViewRef<'ui>) -> Option<DesktopWindow<'ui>> {
        view.ui().view(self.top).desktop_window()
    }

    /// Returns the part of the chrome of `window` that `point` is on, in display coordinates. It is
    /// `None` off the window, and well inside it. A window that is collapsed, or that is
    /// [framed by hand](Habits::frames_windows_by_hand), has no edges: all of it counts as label.
    pub fn part_at(window: DesktopWindow<'_>, point: Point) -> Option<ChromePart> {
        if !window.contains_point(point) {
            return None;
        }
        let top = window.top_view();
        let label = window.label_bounds();
        let has_edges = !window.is_collapsed() && !Habits::of(top).frames_windows_by_hand;
        if has_edges && !label.contains(point) {
            return WindowEdge::at(window, point).map(ChromePart::Edge);
        }
        match Kit::of(top).painter().window_buttons(label) {
            Some(buttons) if buttons.close.contains(point) => Some(ChromePart::Close),
            Some(buttons) if buttons.collapse.contains(point) => Some(ChromePart::Collapse),
            _ => Some(ChromePart::Label),
        }
    }

    /// Shows which part the pointer is over, if any. Only the buttons light up.
    pub fn show_hover(&mut self, view: ViewRef<'_>, part: Option<ChromePart>) {
        let button = part.filter(|part| matches!(part, ChromePart::Close | ChromePart::Collapse));
        if self.hovered == button {
            return;
        }
        self.hovered = button;
        if let Some(window) = self.window(view) {
            view.invalidate_display_area(window.label_bounds());
        }
    }
}

fn icon_of(window: DesktopWindow<'_>) -> Option<Icon> {
    window.top_view().window_options()?.icon
}

/// Shapes the title of `window`, on one line.
fn title(kit: &Kit<'_>, window: DesktopWindow<'_>) -> ShapedLine {
    let label: String = window
        .label()
        .chars()
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .take(LONGEST_TITLE)
        .collect();
    let text = if label.trim().is_empty() {
        tr("No Label")
    } else {
        label
    };
    ShapedLine::new(&text, kit.painter().window_label_font(&kit.theme()))
}

impl View for ChromeView {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let Some(window) = self.window(view) else {
            return;
        };
        let kit = Kit::of(view);
        let chrome = Chrome {
            kit,
            body: (!window.is_collapsed()).then_some(window.bounds()),
            label: window.label_bounds(),
            icon: icon_of(window),
            title: title(&kit, window),
            is_active: view.is_emphasized(),
            hovered: self.hovered,
        };
        let mut canvas = canvas.in_display_coordinates();
        kit.painter()
            .window_chrome(&kit.theme(), &mut canvas, &chrome);
    }
}
