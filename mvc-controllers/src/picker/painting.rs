//! Draws one row of a picker.

use mvc_core::{Alignment, Canvas, Color, Point, Rect, TextStyle};
use mvc_views::kit::{Ink, Spacing};
use mvc_views::{Kit, Text};

use super::PickerRow;

/// Before and after the text of a row.
const INDENT: f64 = Spacing::MEDIUM;
/// The room for a tick before the labels.
const TICK_WIDTH: f64 = 20.0;
/// Between a label, its detail and its shortcut.
const GAP: f64 = Spacing::LARGE;
/// How far across a row the detail starts, unless the label is longer.
const DETAIL_COLUMN: f64 = 0.45;
const DISABLED_OPACITY: u8 = 120;

/// One row, as it is to be drawn.
pub(super) struct ShownRow {
    pub content: PickerRow,
    pub area: Rect,
    pub is_selected: bool,
    pub has_room_for_tick: bool,
    pub has_room_for_icon: bool,
}

impl ShownRow {
    pub(super) fn display(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>) {
        if self.content.item.is_enabled {
            self.display_unfaded(kit, canvas);
        } else {
            let mut canvas = canvas.clipped(self.area);
            canvas.faded(DISABLED_OPACITY, |canvas| self.display_unfaded(kit, canvas));
        }
    }

    fn display_unfaded(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>) {
        let PickerRow { item, detail, .. } = &self.content;
        let colors = kit.item(canvas, self.area, self.is_selected);
        let color = colors.text;
        let quiet_color = colors.quiet_text;

        let mut room = self.area.inset((INDENT, 0, INDENT, 0));
        if item.is_checked == Some(true) {
            let middle = Point::new(room.left + (TICK_WIDTH - INDENT) / 2.0, room.center().y);
            kit.tick(canvas, middle, color);
        }
        if self.has_room_for_tick || item.is_checked.is_some() {
            room.left += TICK_WIDTH;
        }
        if self.has_room_for_icon || item.icon.is_some() {
            kit.leading_icon(canvas, item.icon, room, quiet_color);
            room.left += kit.icon_room();
        }
        if let Some(shortcut) = &item.shortcut {
            let shortcut = shortcut.to_string();
            kit.label(canvas, &shortcut, room, Alignment::Right, quiet_color);
            room.right -= kit.label_width(&shortcut) + GAP;
        }
        let label_width = self.display_label(kit, canvas, room, color);

        let after_label = room.left + label_width + GAP;
        let detail_column = self.area.left + self.area.width() * DETAIL_COLUMN;
        room.left = after_label.max(detail_column.round());
        if room.width() > GAP {
            kit.label(canvas, detail, room, Alignment::Left, quiet_color);
        }
    }

    /// Draws the label in `room`, and returns the width that it needs.
    fn display_label(
        &self,
        kit: &Kit<'_>,
        canvas: &mut Canvas<'_>,
        room: Rect,
        color: Color,
    ) -> f64 {
        let PickerRow { item, matched, .. } = &self.content;
        if matched.is_empty() {
            kit.menu_label(canvas, item, room, Alignment::Left, color);
            return kit.menu_label_width(item);
        }

        let mut text = Text::from(&item.label);
        for range in matched {
            text = text.restyled(range.clone(), TextStyle::bold);
        }
        let line = text.shape_as_label(kit.theme().font);
        let ink = Ink::Plain(color);
        kit.label_for(canvas, &item.label, &line, room, Alignment::Left, ink);
        line.width().ceil()
    }
}
