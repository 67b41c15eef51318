//! Where the items of a tool bar go, and which of them go to its overflow menu.

use mvc_core::{Canvas, Frame, Point, Rect, Ui, View, ViewId, ViewRef};
use mvc_views::Kit;
use mvc_views::kit::Spacing;

use super::{ToolBarView, ToolButton};
use crate::CommandMenu;

/// Before the first item, and after the last.
const SIDE_MARGIN: f64 = Spacing::SMALL;
/// Above and below the items.
const MARGIN: f64 = Spacing::TINY;
/// The line under the bar.
const RULE: f64 = 1.0;
const GAP: f64 = Spacing::HAIR;
/// The further room on each side of a view that is no button.
const OTHER_MARGIN: f64 = Spacing::HAIR;
const DIVIDER_WIDTH: f64 = 9.0;

/// One thing in a bar.
#[derive(Clone, Copy, Debug)]
pub(super) enum Item {
    Button(ViewId<ToolButton>),
    Divider(ViewId<Divider>),
    Other(ViewId),
    Space,
}

impl Item {
    pub(super) fn button(&self) -> Option<ViewId<ToolButton>> {
        match *self {
            Self::Button(button) => Some(button),
            _ => None,
        }
    }

    /// Returns its view, unless it is blank: a space, or a view that the application has hidden or
    /// released.
    fn view(self, ui: &Ui) -> Option<ViewRef<'_>> {
        match self {
            Self::Button(button) => Some(ui.view(button).as_any()),
            Self::Divider(divider) => Some(ui.view(divider).as_any()),
            Self::Other(other) => {
                Some(ui.view(other)).filter(|other| !other.is_released() && other.is_visible())
            }
            Self::Space => None,
        }
    }

    fn margin(self) -> f64 {
        match self {
            Self::Other(_) => OTHER_MARGIN,
            _ => 0.0,
        }
    }

    /// Returns the width that it takes, with the gap after it.
    fn width(self, ui: &Ui) -> f64 {
        self.view(ui).map_or(0.0, |view| {
            view.preferred_size().x.ceil() + 2.0 * self.margin() + GAP
        })
    }
}

impl ToolBarView {
    /// Returns the size in which all the items fit.
    pub(super) fn size_of_all(&self, view: ViewRef<'_>) -> Point {
        let ui = view.ui();
        let views = self.items.iter().filter_map(|item| item.view(ui));
        let tallest = views
            .map(|view| view.preferred_size().y)
            .fold(Kit::of(view).control_height(), f64::max);
        let width = self.width_of(ui, &self.shown_with(ui, self.items.len()));
        Point::new(width, tallest + 2.0 * MARGIN + RULE)
    }

    /// Returns which items show, if only the buttons before the index `end` do. A divider shows
    /// only between two other things.
    fn shown_with(&self, ui: &Ui, end: usize) -> Vec<bool> {
        let mut shown = vec![false; self.items.len()];
        let mut waiting_divider = None;
        let mut has_begun = false;
        for (index, item) in self.items.iter().enumerate() {
            shown[index] = match item {
                Item::Button(_) => index < end,
                Item::Other(_) => item.view(ui).is_some(),
                Item::Space => true,
                Item::Divider(_) => false,
            };
            match item {
                Item::Divider(_) if has_begun => waiting_divider = Some(index),
                Item::Space => waiting_divider = None,
                _ if shown[index] => {
                    has_begun = true;
                    if let Some(divider) = waiting_divider.take() {
                        shown[divider] = true;
                    }
                }
                _ => {}
            }
        }
        shown
    }

    fn width_of(&self, ui: &Ui, shown: &[bool]) -> f64 {
        let items = self
            .items
            .iter()
            .zip(shown)
            .filter(|(_, is_shown)| **is_shown);
        let widths = items.map(|(item, _)| item.width(ui));
        widths.sum::<f64>() - GAP + 2.0 * SIDE_MARGIN
    }

    /// Places the items that fit, and gives the other buttons' commands to the overflow button.
    pub(super) fn place_items(&self, view: ViewRef<'_>) {
        let ui = view.ui();
        let Some(overflow) = self.overflow else {
            return;
        };
        let size = view.inset_display_box().extent();
        let mut room = size.x;
        let mut end = self.items.len();
        let fits = |end, room| self.width_of(ui, &self.shown_with(ui, end)) <= room;

        let has_buttons = self.items.iter().any(|item| item.button().is_some());
        let overflows = has_buttons && !fits(end, room);
        if overflows {
            let button = Item::Button(overflow);
            room -= button.width(ui);
            place(ui, button, room - SIDE_MARGIN + GAP, 0.0, size.y);
            end = (0..end).rfind(|&end| fits(end, room)).unwrap_or(0);
        }
        let hidden = self.menu_from(ui, end);
        ui.view(overflow)
            .set_visible(overflows)
            .change_quietly(|button| button.set_overflow(hidden));

        self.place_shown(ui, &self.shown_with(ui, end), Point::new(room, size.y));
    }

    /// Sets out the items that are `shown` in a bar of `size`, and hides the rest.
    fn place_shown(&self, ui: &Ui, shown: &[bool], size: Point) {
        // Spare room goes to the spaces or, if there are none, to the views that stretch.
        let has_spaces = self.items.iter().any(|item| matches!(item, Item::Space));
        let takes_spare = |item: &Item| match item {
            Item::Space => true,
            Item::Other(_) if !has_spaces => {
                item.view(ui).is_some_and(|view| view.stretch().across)
            }
            _ => false,
        };
        let taker_count = self.items.iter().filter(|item| takes_spare(item)).count();
        let spare = (size.x - self.width_of(ui, shown)).max(0.0);
        let extra_each = (spare / taker_count.max(1) as f64).floor();

        let mut left = SIDE_MARGIN;
        for (&item, &is_shown) in self.items.iter().zip(shown) {
            if let (Item::Button(_) | Item::Divider(_), Some(view)) = (item, item.view(ui)) {
                view.set_visible(is_shown);
            }
            if is_shown {
                let extra = if takes_spare(&item) { extra_each } else { 0.0 };
                place(ui, item, left, extra, size.y);
                left += item.width(ui) + extra;
            }
        }
    }

    /// Returns a menu of the buttons from the index `start` on.
    fn menu_from(&self, ui: &Ui, start: usize) -> CommandMenu {
        let mut menu = CommandMenu::new();
        for item in &self.items[start..] {
            menu = match *item {
                Item::Button(button) => ui.view(button).read(|button| button.add_to(menu)),
                Item::Divider(_) | Item::Other(_) | Item::Space => menu.line(),
            };
        }
        menu
    }
}

/// Puts `item` at `left`, halfway down the bar, with `extra` width beyond what it would like.
fn place(ui: &Ui, item: Item, left: f64, extra: f64, bar_height: f64) {
    if let Some(view) = item.view(ui) {
        let size = view.preferred_size();
        let top = ((bar_height - RULE - size.y) / 2.0).round();
        let area = Rect::from_extent((left + item.margin(), top), (size.x.ceil() + extra, size.y));
        view.set_frame(Frame::fixed(area));
    }
}

/// The upright line between two groups of buttons.
#[derive(Debug)]
pub(super) struct Divider;

impl View for Divider {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        Point::new(DIVIDER_WIDTH, Kit::of(view).icon_size() + 2.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let right_half = view
            .display_box()
            .inset(((DIVIDER_WIDTH / 2.0).floor(), 0, 0, 0));
        let color = Kit::of(view).theme().border;
        canvas
            .in_display_coordinates()
            .border(right_half, (1, 0, 0, 0), color);
    }
}
