//! The modern look's chrome for a window on a desktop: a title bar with buttons, and a shadow.

use mvc_core::{Canvas, Color, Path, Point, Rect};

use super::{Chrome, WindowButtons};
use crate::kit::{Radius, Spacing};
use crate::{ChromePart, Theme};

const HEIGHT: f64 = 30.0;
const RADIUS: f64 = Radius::PANEL;
const TITLE_INDENT: f64 = Spacing::LARGE;
/// What is left clear at the bar's right end.
const RIGHT_MARGIN: f64 = Spacing::TINY;
const BUTTON_WIDTH: f64 = 26.0;
const BUTTON_RADIUS: f64 = 10.0;
/// A narrower bar has no buttons, so that there is still somewhere to drag it by.
const LEAST_WIDTH_WITH_BUTTONS: f64 = 3.5 * BUTTON_WIDTH;
/// From the middle of the close button's cross to the end of an arm, along each axis.
const CROSS_REACH: f64 = 3.2;
const SIGN_THICKNESS: f64 = 1.5;

/// Returns the size of a bar: as wide as its window, or if that is collapsed, as it needs.
pub(super) fn size(title_width: f64, window_width: Option<f64>) -> Point {
    let needed = title_width + 2.0 * TITLE_INDENT + 3.0 * BUTTON_WIDTH;
    Point::new(window_width.unwrap_or(needed), HEIGHT)
}

/// Returns where the buttons of `bar` are, unless it is too narrow for them.
pub(super) fn buttons(bar: Rect) -> Option<WindowButtons> {
    let close = Rect {
        left: bar.right - BUTTON_WIDTH - RIGHT_MARGIN,
        right: bar.right - RIGHT_MARGIN,
        ..bar
    };
    let collapse = close.translated((-BUTTON_WIDTH, 0));
    (bar.width() >= LEAST_WIDTH_WITH_BUTTONS).then_some(WindowButtons { close, collapse })
}

pub(super) fn display(theme: &Theme, canvas: &mut Canvas<'_>, chrome: &Chrome<'_>) {
    display_frame(theme, canvas, chrome);

    let bar = chrome.label;
    let buttons = buttons(bar);
    let title_area = Rect {
        left: bar.left + TITLE_INDENT,
        right: buttons.map_or(bar.right - RIGHT_MARGIN, |buttons| buttons.collapse.left),
        ..bar
    };
    let color = if chrome.is_active {
        theme.text
    } else {
        theme.quiet_text
    };
    chrome.display_title(canvas, title_area, color);

    if let Some(buttons) = buttons {
        display_button(theme, canvas, chrome, ChromePart::Close, buttons.close);
        display_button(
            theme,
            canvas,
            chrome,
            ChromePart::Collapse,
            buttons.collapse,
        );
    }
}

/// Draws the shadow, the empty bar and the line around the window.
fn display_frame(theme: &Theme, canvas: &mut Canvas<'_>, chrome: &Chrome<'_>) {
    let bar = chrome.label;
    let whole = chrome.body.map_or(bar, |body| body.union(bar)).expanded(1);

    // The shadow starts under the window, so that it also fills in behind the round corners.
    let (reach, opacity) = if chrome.is_active {
        (19.0, 90)
    } else {
        (12.0, 50)
    };
    let opacity = if theme.is_dark() {
        2 * opacity
    } else {
        opacity
    };
    canvas.shadow(
        whole.inset((4, 9, 4, 2)),
        reach,
        Color::BLACK.with_alpha(opacity),
    );

    let face = theme.background;
    let edge = match (chrome.is_active, theme.is_high_contrast) {
        (true, true) => theme.accent,
        (true, false) => theme.border.mixed_with(theme.outline(), 0.4),
        (false, _) => theme.border.mixed_with(theme.outline(), 0.15),
    };
    if let Some(body) = chrome.body {
        let bar_with_edge = Rect {
            bottom: bar.bottom,
            ..whole
        };
        fill_rounded(canvas, bar_with_edge, Corners::Top, RADIUS, edge);
        fill_rounded(canvas, bar, Corners::Top, RADIUS - 1.0, face);
        canvas.border(body.expanded((1, 0, 1, 1)), (1, 0, 1, 1), edge);
    } else {
        fill_rounded(canvas, whole, Corners::All, RADIUS, edge);
        fill_rounded(canvas, bar, Corners::All, RADIUS - 1.0, face);
    }
}

/// Draws a cross or a chevron, on a disc while the pointer is over it.
fn display_button(
    theme: &Theme,
    canvas: &mut Canvas<'_>,
    chrome: &Chrome<'_>,
    button: ChromePart,
    area: Rect,
) {
    let (disc_color, sign_color) = if chrome.hovered != Some(button) {
        (Color::TRANSPARENT, theme.quiet_text)
    } else if button == ChromePart::Close {
        (Color::hex(0xd1342c), Color::WHITE)
    } else {
        (theme.text.with_alpha(26), theme.text)
    };
    let middle = area.center();
    let disc = Rect::from_corners(middle, middle).expanded(BUTTON_RADIUS);
    canvas.fill_path(&Path::ellipse(disc), disc_color);

    let at = |x: f64, y: f64| middle + Point::new(x, y);
    let sign = if button == ChromePart::Close {
        Path::through([at(-CROSS_REACH, -CROSS_REACH), at(CROSS_REACH, CROSS_REACH)])
            .move_to(at(CROSS_REACH, -CROSS_REACH))
            .line_to(at(-CROSS_REACH, CROSS_REACH))
    } else {
        // It points up to collapse, and down to expand.
        let tip = if chrome.body.is_some() { -2.0 } else { 2.0 };
        Path::through([at(-4.0, -tip), at(0.0, tip), at(4.0, -tip)])
    };
    canvas.stroke_path(&sign, SIGN_THICKNESS, sign_color);
}

/// Which corners of a bar are round.
#[derive(Clone, Copy)]
enum Corners {
    Top,
    All,
}

/// Fills a bar that has round corners. Only its two ends go through the path rasteriser, whose cost
/// is that of its whole bounds.
fn fill_rounded(canvas: &mut Canvas<'_>, area: Rect, corners: Corners, radius: f64, color: Color) {
    let outline = match corners {
        Corners::Top => area.expanded((0, 0, 0, radius)),
        Corners::All => area,
    };
    let shape = Path::rounded_rect(outline, radius);
    let middle = area.inset((RADIUS, 0, RADIUS, 0));
    let left_end = Rect {
        right: middle.left,
        ..area
    };
    let right_end = Rect {
        left: middle.right,
        ..area
    };

    canvas.fill_rect(middle, color);
    canvas.clipped(left_end).fill_path(&shape, color);
    canvas.clipped(right_end).fill_path(&shape, color);
}
