//! How a window looks on a desktop: its label, its edges and its shadow.

use mvc_core::{
    Canvas, Color, DesktopWindow, Path, Point, Rect, ShapedLine, View, ViewId, ViewRef,
};

use crate::Theme;

const TAB_HEIGHT: f64 = 20.0;
const TITLE_HEIGHT: f64 = 30.0;
const BUTTON_WIDTH: f64 = 26.0;
/// A narrower title has no buttons, so that there is still somewhere to drag it by.
const LEAST_TITLE_WITH_BUTTONS: f64 = 3.5 * BUTTON_WIDTH;
const WIDEST_COLLAPSED_LABEL: f64 = 320.0;
const TITLE_INDENT: f64 = 12.0;
const RADIUS: f64 = 8.0;
/// How far along an edge its corner reaches.
const CORNER_REACH: f64 = 14.0;
const LONGEST_LABEL: usize = 400;

/// The label and the edges of a window on a desktop: a tab in the classic look, and otherwise a
/// title bar with buttons.
#[derive(Debug)]
#[doc(hidden)]
pub struct ChromeView {
    top: ViewId,
    hovered: Option<ChromePart>,
}

/// Something to take a window by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum ChromePart {
    /// The label.
    Label,
    /// The button that closes the window.
    Close,
    /// The button that collapses or expands it.
    Collapse,
    /// An edge or a corner. Each number is -1 for the left or top side, 1 for the other, or 0.
    Edge(i8, i8),
}

impl ChromeView {
    /// The chrome of `window`.
    pub fn new(window: DesktopWindow<'_>) -> Self {
        Self {
            top: window.top_view().id(),
            hovered: None,
        }
    }

    /// The size of the label that `window` has now.
    pub fn label_size(window: DesktopWindow<'_>) -> Point {
        let theme = Theme::of(window.top_view());
        let text = label_line(window, &theme)
            .width()
            .ceil()
            .min(WIDEST_COLLAPSED_LABEL);
        match (theme.is_classic(), window.is_collapsed()) {
            (true, true) => Point::new(text + 8.0, TAB_HEIGHT),
            (true, false) => Point::new((text + 8.0).min(window.bounds().width()), TAB_HEIGHT),
            (false, true) => Point::new(
                text + 2.0 * (TITLE_INDENT + BUTTON_WIDTH) + BUTTON_WIDTH,
                TITLE_HEIGHT,
            ),
            (false, false) => Point::new(window.bounds().width(), TITLE_HEIGHT),
        }
    }

    /// What is at `point`, which is on the chrome of `window`.
    pub fn part_at(window: DesktopWindow<'_>, point: Point) -> ChromePart {
        let label = window.label_bounds();
        if label.contains(point)
            || window.is_collapsed()
            || Theme::of(window.top_view()).is_classic()
        {
            return buttons(window)
                .find(|(_, area)| area.contains(point))
                .map_or(ChromePart::Label, |(part, _)| part);
        }
        let middle = window.bounds().union(label).inset(CORNER_REACH);
        let side = |at: f64, from: f64, to: f64| i8::from(at >= to) - i8::from(at < from);
        ChromePart::Edge(
            side(point.x, middle.left, middle.right),
            side(point.y, middle.top, middle.bottom),
        )
    }

    /// Where a button is, if the window has it.
    pub fn button_bounds(window: DesktopWindow<'_>, button: ChromePart) -> Option<Rect> {
        buttons(window)
            .find(|(part, _)| *part == button)
            .map(|(_, area)| area)
    }

    /// Lights the button that the pointer is over.
    pub fn show_hover(&mut self, view: ViewRef<'_>, part: Option<ChromePart>) {
        let part = part.filter(|part| matches!(part, ChromePart::Close | ChromePart::Collapse));
        if std::mem::replace(&mut self.hovered, part) != part
            && let Some(window) = self.window(view)
        {
            view.invalidate_display_area(window.label_bounds());
        }
    }

    /// The window that it belongs to.
    pub fn window<'ui>(&self, view: ViewRef<'ui>) -> Option<DesktopWindow<'ui>> {
        view.ui().view(self.top).desktop_window()
    }

    fn display_title_bar(
        &self,
        window: DesktopWindow<'_>,
        theme: &Theme,
        is_active: bool,
        canvas: &mut Canvas<'_>,
    ) {
        let (label, is_collapsed) = (window.label_bounds(), window.is_collapsed());
        let whole = if is_collapsed {
            label
        } else {
            window.bounds().union(label)
        }
        .expanded(1);
        // The shadow starts under the window, so that it also fills in behind the round corners.
        let (reach, strength) = if is_active { (19.0, 150) } else { (12.0, 110) };
        canvas.shadow(
            whole.inset((4, 9, 4, 2)),
            reach,
            Color::BLACK.with_alpha(strength),
        );
        let title = Rect {
            bottom: if is_collapsed {
                whole.bottom
            } else {
                label.bottom
            },
            ..whole
        };
        fill_rounded(canvas, title, is_collapsed, RADIUS, theme.border);
        fill_rounded(
            canvas,
            label,
            is_collapsed,
            RADIUS - 1.0,
            if is_active {
                theme.raised
            } else {
                theme.background
            },
        );
        if !is_collapsed {
            canvas.border(
                window.bounds().expanded((1, 0, 1, 1)),
                (1, 0, 1, 1),
                theme.border,
            );
        }
        let color = if is_active {
            theme.text
        } else {
            theme.quiet_text
        };
        let right = buttons(window)
            .map(|(_, area)| area.left)
            .fold(label.right - 4.0, f64::min);
        let room = Rect {
            left: label.left + TITLE_INDENT,
            right,
            ..label
        };
        canvas
            .clipped(room)
            .shaped_lines(&[label_line(window, theme)], room, color);
        buttons(window)
            .for_each(|(part, area)| self.display_button(part, area, is_collapsed, theme, canvas));
    }

    fn display_button(
        &self,
        part: ChromePart,
        area: Rect,
        is_collapsed: bool,
        theme: &Theme,
        canvas: &mut Canvas<'_>,
    ) {
        let (middle, is_hovered) = (area.center(), self.hovered == Some(part));
        let (plate, color) = match part {
            ChromePart::Close if is_hovered => (Color::hex(0xd9453d), Color::WHITE),
            _ => (
                theme
                    .quiet_text
                    .with_alpha(if is_hovered { 70 } else { 26 }),
                theme.quiet_text,
            ),
        };
        canvas.fill_path(
            &Path::ellipse(Rect::from_corners(middle, middle).expanded(9)),
            plate,
        );
        let at = |x: f64, y: f64| middle + Point::new(x, y);
        let tip = if is_collapsed { 2.0 } else { -2.0 };
        let sign = match part {
            ChromePart::Close => Path::through([at(-3.2, -3.2), at(3.2, 3.2)])
                .move_to(at(3.2, -3.2))
                .line_to(at(-3.2, 3.2)),
            _ => Path::through([at(-4.0, -tip), at(0.0, tip), at(4.0, -tip)]),
        };
        canvas.stroke_path(&sign, 1.5, color);
    }
}

fn buttons(window: DesktopWindow<'_>) -> impl Iterator<Item = (ChromePart, Rect)> {
    let label = window.label_bounds();
    let has_buttons =
        !Theme::of(window.top_view()).is_classic() && label.width() >= LEAST_TITLE_WITH_BUTTONS;
    let close = Rect {
        left: label.right - BUTTON_WIDTH - 4.0,
        right: label.right - 4.0,
        ..label
    };
    let both = [
        (ChromePart::Close, close),
        (ChromePart::Collapse, close.translated((-BUTTON_WIDTH, 0))),
    ];
    both.into_iter().filter(move |_| has_buttons)
}

fn label_line(window: DesktopWindow<'_>, theme: &Theme) -> ShapedLine {
    let label: String = window
        .label()
        .chars()
        .map(|c| if c.is_control() { ' ' } else { c })
        .take(LONGEST_LABEL)
        .collect();
    let font = if theme.is_classic() {
        theme.font
    } else {
        theme.font.with_size(theme.font.size() - 1.0).bold()
    };
    ShapedLine::new(
        if label.trim().is_empty() {
            "No Label"
        } else {
            &label
        },
        font,
    )
}

fn display_tab(window: DesktopWindow<'_>, theme: &Theme, is_active: bool, canvas: &mut Canvas<'_>) {
    let (tab, is_collapsed) = (window.label_bounds(), window.is_collapsed());
    if !is_collapsed {
        canvas.border(window.bounds().expanded(1), 1, theme.border);
    }
    canvas.fill_rect(tab.expanded((1, 0, 1, 0)), theme.border);
    let (inside, color) = if is_active {
        (theme.accent, theme.on_accent)
    } else {
        (theme.raised, theme.text)
    };
    let face = tab.inset((1, 2, 1, if is_collapsed { 2 } else { 1 }));
    canvas.fill_rect(face, inside);
    canvas.clipped(face).shaped_lines(
        &[label_line(window, theme)],
        face.inset((3, 0, 0, 0)),
        color,
    );
}

/// Only the corners go through the path rasteriser, whose cost is that of its whole bounds.
fn fill_rounded(
    canvas: &mut Canvas<'_>,
    area: Rect,
    rounds_bottom: bool,
    radius: f64,
    color: Color,
) {
    let shape = Path::rounded_rect(
        area.expanded((0, 0, 0, if rounds_bottom { 0.0 } else { radius })),
        radius,
    );
    let middle = area.inset((RADIUS, 0, RADIUS, 0));
    canvas.fill_rect(middle, color);
    for end in [
        Rect {
            right: middle.left,
            ..area
        },
        Rect {
            left: middle.right,
            ..area
        },
    ] {
        canvas.clipped(end).fill_path(&shape, color);
    }
}

impl View for ChromeView {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let Some(window) = self.window(view) else {
            return;
        };
        let (theme, mut canvas) = (Theme::of(view), canvas.in_display_coordinates());
        if theme.is_classic() {
            display_tab(window, &theme, view.is_emphasized(), &mut canvas);
        } else {
            self.display_title_bar(window, &theme, view.is_emphasized(), &mut canvas);
        }
    }
}
