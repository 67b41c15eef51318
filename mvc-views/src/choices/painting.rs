//! How each style of choice is laid out and painted.

use mvc_core::{Alignment, Canvas, Point, Rect, ViewRef};

use super::{ChoiceView, Style};
use crate::Kit;
use crate::kit::{Direction, Spacing};
use crate::switches::{MARK_INDENT, display_mark_label, mark_middle};

/// On each side of a tab's label.
const TAB_PADDING: f64 = Spacing::LARGE + Spacing::HAIR;
/// The thickness of the line under the chosen tab.
const UNDERLINE: f64 = Spacing::HAIR;
/// Before the text of a drop-down.
const TEXT_INDENT: f64 = Spacing::MEDIUM;
/// After the text of a drop-down, for its chevron.
const ARROW_ROOM: f64 = 29.0;
const LEAST_TEXT_WIDTH: f64 = 40.0;

/// Returns the area of each choice, from the view's top left. A drop-down shows no separate ones.
pub(super) fn areas(choices: &ChoiceView, view: ViewRef<'_>) -> Vec<Rect> {
    let kit = Kit::of(view);
    let (padding, height) = match choices.style {
        Style::DropDown => return Vec::new(),
        Style::Tabs => (2.0 * TAB_PADDING, kit.control_height() + 4.0),
        Style::RadioRow => (MARK_INDENT + 10.0, kit.control_height() - 4.0),
        Style::RadioColumn => (MARK_INDENT + 6.0, kit.control_height() - 4.0),
    };

    let mut areas = Vec::with_capacity(choices.labels().len());
    let mut origin = Point::ZERO;
    for (index, label) in choices.labels().iter().enumerate() {
        let icon_room = choices.icon(index).map_or(0.0, |_| kit.icon_room());
        let width = icon_room + kit.label_width(label) + padding;
        let area = Rect::from_extent(origin, (width, height));
        if choices.style == Style::RadioColumn {
            origin.y = area.bottom;
        } else {
            origin.x = area.right;
        }
        areas.push(area);
    }
    areas
}

/// Returns the area of what lights up while the pointer is at `point`.
pub(super) fn part_at(choices: &ChoiceView, view: ViewRef<'_>, point: Point) -> Option<Rect> {
    if choices.style == Style::DropDown {
        return Some(view.inset_display_box());
    }
    let mut areas = choices.areas(view).into_iter();
    areas.find(|area| area.contains(point))
}

pub(super) fn preferred_size(choices: &ChoiceView, view: ViewRef<'_>) -> Point {
    if choices.style != Style::DropDown {
        let all = areas(choices, view)
            .into_iter()
            .fold(Rect::default(), Rect::union);
        return all.corner();
    }
    let kit = Kit::of(view);
    let widths = choices.labels().iter().map(|label| kit.label_width(label));
    let widest = widths.fold(LEAST_TEXT_WIDTH, f64::max);
    Point::new(widest + TEXT_INDENT + ARROW_ROOM, kit.control_height())
}

/// Draws the choices on a canvas that is in display coordinates.
pub(super) fn display(choices: &ChoiceView, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    match choices.style {
        Style::DropDown => display_drop_down(choices, view, canvas),
        Style::Tabs => display_tabs(choices, view, canvas),
        Style::RadioColumn | Style::RadioRow => display_radio_buttons(choices, view, canvas),
    }
}

fn display_drop_down(choices: &ChoiceView, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    let kit = Kit::of(view);
    let theme = kit.theme();
    let area = view.inset_display_box();
    let text_area = area.inset((TEXT_INDENT, 0, ARROW_ROOM, 0));
    let arrow = Point::new(area.right - ARROW_ROOM / 2.0, area.center().y);

    kit.plate(canvas, area, theme.raised);
    kit.wash(canvas, area.inset(kit.edge().width), kit.state_of(area));
    kit.label(
        canvas,
        choices.chosen_label(),
        text_area,
        Alignment::Left,
        theme.text,
    );
    kit.chevron(canvas, arrow, Direction::Down, theme.quiet_text);
}

fn display_radio_buttons(choices: &ChoiceView, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    let kit = Kit::of(view);
    let areas = choices.areas(view);
    for (index, (label, &area)) in choices.labels().iter().zip(&areas).enumerate() {
        let state = kit.state_of(area).on(choices.chosen() == Some(index));
        kit.radio_button(canvas, mark_middle(area), state);
        display_mark_label(&kit, canvas, label, area);
    }
    if let Some(&area) = areas.get(choices.chosen().unwrap_or(0)) {
        kit.focus_ring(canvas, area);
    }
}

fn display_tabs(choices: &ChoiceView, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    let kit = Kit::of(view);
    let theme = kit.theme();
    canvas.border(view.inset_display_box(), (0, 0, 0, 1), theme.border);

    let areas = choices.areas(view);
    for (index, (label, &area)) in choices.labels().iter().zip(&areas).enumerate() {
        let is_chosen = choices.chosen() == Some(index);
        let state = kit.state_of(area);
        kit.wash(canvas, tab_face(area), state);
        let color = if is_chosen || state.is_hovered {
            theme.text
        } else {
            theme.quiet_text
        };
        let content = area.inset((TAB_PADDING, 0, TAB_PADDING, UNDERLINE));
        let rest = kit.leading_icon(canvas, choices.icon(index), content, color);
        // A letter can reach a little beyond the width that it takes.
        let label_area = kit.within_view(rest.expanded((2, 0, 2, 0)));
        kit.label(canvas, label, label_area, Alignment::Center, color);
        if is_chosen {
            let underline = Rect {
                top: area.bottom - UNDERLINE,
                bottom: area.bottom,
                ..tab_face(area)
            };
            canvas.fill_rect(underline, theme.accent);
        }
    }
    if let Some(&area) = areas.get(choices.chosen().unwrap_or(0)) {
        kit.focus_ring(canvas, tab_face(area));
    }
}

/// Returns the part of a tab that lights up, which keeps clear of its underline.
fn tab_face(area: Rect) -> Rect {
    area.inset(Spacing::HAIR).inset((0, 0, 0, UNDERLINE))
}
