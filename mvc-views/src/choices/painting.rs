//! How each style of choice looks.

use mvc_core::{Alignment, Canvas, Path, Point, Rect, ViewRef};

use super::{ChoiceView, Style};
use crate::Theme;
use crate::drawing::{CORNER_RADIUS, chevron, focus_ring, label, label_width, plate, square_at};
use crate::switches::{MARK, MARK_INDENT};
use crate::theme::is_focused;

const TAB_PADDING: f64 = 14.0;
const TEXT_INDENT: f64 = 9.0;
const ARROW_ROOM: f64 = 28.0;

/// Of each choice, from the view's top left. A drop-down shows none apart.
pub(super) fn areas(choices: &ChoiceView, view: ViewRef<'_>) -> Vec<Rect> {
    let theme = Theme::of(view);
    let (padding, height) = match choices.style {
        Style::DropDown => return Vec::new(),
        Style::Tabs => (2.0 * TAB_PADDING, theme.control_height() + 4.0),
        Style::RadioRow => (MARK_INDENT + 10.0, theme.control_height() - 4.0),
        Style::RadioColumn => (MARK_INDENT + 6.0, theme.control_height() - 4.0),
    };
    let place = |next: &mut Point, text: &String| {
        let area = Rect::from_extent(*next, (label_width(text, theme.font) + padding, height));
        *next = if choices.style == Style::RadioColumn {
            Point::new(0.0, area.bottom)
        } else {
            Point::new(area.right, 0.0)
        };
        Some(area)
    };
    choices.labels.iter().scan(Point::ZERO, place).collect()
}

pub(super) fn preferred_size(choices: &ChoiceView, view: ViewRef<'_>) -> Point {
    let theme = Theme::of(view);
    if choices.style != Style::DropDown {
        return areas(choices, view)
            .into_iter()
            .fold(Rect::default(), Rect::union)
            .corner();
    }
    let widest = choices
        .labels
        .iter()
        .map(|text| label_width(text, theme.font))
        .fold(40.0, f64::max);
    Point::new(widest + TEXT_INDENT + ARROW_ROOM, theme.control_height())
}

pub(super) fn display(choices: &ChoiceView, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    let (theme, areas) = (Theme::of(view), choices.areas(view));
    match choices.style {
        Style::DropDown => return display_drop_down(choices, view, &theme, canvas),
        Style::Tabs => canvas.border(view.inset_display_box(), (0, 0, 0, 1), theme.border),
        Style::RadioColumn | Style::RadioRow => {}
    }
    for (index, (text, &area)) in choices.labels.iter().zip(&areas).enumerate() {
        let display = if choices.style == Style::Tabs {
            display_tab
        } else {
            display_radio_button
        };
        display(canvas, &theme, text, area, choices.chosen == Some(index));
    }
    if let Some(&area) = areas
        .get(choices.chosen.unwrap_or(0))
        .filter(|_| is_focused(view))
    {
        focus_ring(
            canvas,
            &theme,
            if choices.style == Style::Tabs {
                area.inset((2, 2, 2, 5))
            } else {
                area
            },
        );
    }
}

fn display_drop_down(
    choices: &ChoiceView,
    view: ViewRef<'_>,
    theme: &Theme,
    canvas: &mut Canvas<'_>,
) {
    let (area, text) = (
        view.inset_display_box(),
        choices.chosen.map_or("", |index| &choices.labels[index]),
    );
    plate(
        canvas,
        area,
        theme.radius(CORNER_RADIUS),
        theme.edge_of(view),
        theme.raised,
    );
    label(
        canvas,
        text,
        area.inset((TEXT_INDENT, 0, ARROW_ROOM, 0)),
        Alignment::Left,
        theme.font,
        theme.text,
    );
    chevron(
        canvas,
        Point::new(area.right - ARROW_ROOM / 2.0, area.center().y),
        (0, 1),
        theme.quiet_text,
    );
}

fn display_radio_button(
    canvas: &mut Canvas<'_>,
    theme: &Theme,
    text: &str,
    area: Rect,
    is_chosen: bool,
) {
    let mark = square_at(
        Point::new(area.left + 5.0 + MARK / 2.0, area.center().y),
        MARK,
    );
    let (edge, face) = if is_chosen {
        (theme.accent, theme.accent)
    } else {
        (theme.quiet_text, theme.pane)
    };
    plate(canvas, mark, MARK / 2.0, (1.0, edge), face);
    if is_chosen {
        canvas.fill_path(&Path::ellipse(mark.inset(5)), theme.on_accent);
    }
    label(
        canvas,
        text,
        area.inset((MARK_INDENT, 0, 0, 0)),
        Alignment::Left,
        theme.font,
        theme.text,
    );
}

fn display_tab(canvas: &mut Canvas<'_>, theme: &Theme, text: &str, area: Rect, is_chosen: bool) {
    label(
        canvas,
        text,
        area.inset((0, 0, 0, 3)),
        Alignment::Center,
        theme.font,
        if is_chosen {
            theme.text
        } else {
            theme.quiet_text
        },
    );
    if is_chosen {
        canvas.fill_rect(
            Rect {
                top: area.bottom - 3.0,
                ..area.inset((4, 0, 4, 0))
            },
            theme.accent,
        );
    }
}
