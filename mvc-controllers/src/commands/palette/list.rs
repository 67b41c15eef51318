//! The palette's list of commands.

use std::ops::Range;

use mvc_core::{
    Alignment, AnyModel, Canvas, Description, Model, Point, Rect, Role, Update, View, ViewRef, tr,
};
use mvc_views::kit::Spacing;
use mvc_views::{Kit, ScrollBar, Scrollable, Theme};

use super::entry::Entry;
use super::model::Palette;

/// How much higher a row is than its text.
const LEADING: f64 = 10.0;
/// Before and after the text of a row.
const INDENT: f64 = Spacing::MEDIUM;
/// The room for a tick before the labels.
const TICK_WIDTH: f64 = 20.0;
/// Between a label, its menu's name and its shortcut.
const GAP: f64 = Spacing::LARGE;
/// How far across a row the menu's name starts, unless the label is longer.
const PLACE_COLUMN: f64 = 0.45;
const DISABLED_OPACITY: u8 = 120;

/// Shows the commands that match, each with its menu and its shortcut.
#[derive(Debug)]
pub(super) struct PaletteList {
    palette: Model<Palette>,
    /// How much of the rows is hidden above, in logical pixels.
    scrolled: f64,
    /// The selection and the query at the last update. It scrolls only if one has changed.
    selected: Option<usize>,
    query: String,
}

impl PaletteList {
    pub(super) fn on(palette: Model<Palette>) -> Self {
        Self {
            palette,
            scrolled: 0.0,
            selected: None,
            query: String::new(),
        }
    }

    pub(super) fn row_height(view: ViewRef<'_>) -> f64 {
        Theme::of(view).font.line_height() + LEADING
    }

    /// Returns how many rows show at once.
    pub(super) fn rows_per_page(view: ViewRef<'_>) -> usize {
        (view.inset_display_box().height() / Self::row_height(view)).round() as usize
    }

    /// Returns the row that shows at `point`, in display coordinates.
    pub(super) fn row_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        let body = self.body(view);
        let row = ((point.y - body.top + self.scrolled) / Self::row_height(view)) as usize;
        (body.contains(point) && row < self.row_count(view)).then_some(row)
    }

    fn row_count(&self, view: ViewRef<'_>) -> usize {
        self.palette.read(view, Palette::row_count)
    }

    fn content_height(&self, view: ViewRef<'_>) -> f64 {
        self.row_count(view) as f64 * Self::row_height(view)
    }

    /// Returns the part of the view that the scroll bar leaves.
    fn body(&self, view: ViewRef<'_>) -> Rect {
        let mut body = view.inset_display_box();
        if self.scroll_bar(view).is_some() {
            body.right -= ScrollBar::WIDTH;
        }
        body
    }

    fn row_area(&self, view: ViewRef<'_>, row: usize) -> Rect {
        let body = self.body(view);
        let height = Self::row_height(view);
        let top = body.top + row as f64 * height - self.scrolled;
        Rect::new(body.left, top, body.right, top + height)
    }

    fn describe_row(
        &self,
        view: ViewRef<'_>,
        palette: &Palette,
        row: usize,
    ) -> Option<Description> {
        let entry = palette.row(row)?;
        let mut part = Description::part(Role::ListItem, row as u64, self.row_area(view, row))
            .name(&entry.item.label)
            .value(&entry.place)
            .position(row, palette.row_count())
            .selected(palette.selected() == Some(row));
        part.is_checked = entry.item.is_checked;
        part.is_disabled = !entry.item.is_enabled;
        if let Some(shortcut) = &entry.item.shortcut {
            part.help = shortcut.to_string();
        }
        Some(part)
    }

    fn scroll_to_selection(&mut self, view: ViewRef<'_>) {
        let body = self.body(view);
        let area = self.row_area(view, self.selected.unwrap_or(0));
        let hidden_below = (area.bottom - body.bottom).max(0.0);
        self.scroll_by(view, hidden_below.min(area.top - body.top));
    }
}

/// One row, as it is to be drawn.
struct ShownRow<'a> {
    entry: &'a Entry,
    area: Rect,
    is_selected: bool,
    has_room_for_tick: bool,
    has_room_for_icon: bool,
}

impl ShownRow<'_> {
    fn display(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>) {
        let item = &self.entry.item;
        let colors = kit.item(canvas, self.area, self.is_selected);
        let color = colors.text;
        let quiet_color = colors.quiet_text;

        let mut room = self.area.inset((INDENT, 0, INDENT, 0));
        if item.is_checked == Some(true) {
            let middle = Point::new(room.left + (TICK_WIDTH - INDENT) / 2.0, room.center().y);
            kit.tick(canvas, middle, color);
        }
        if self.has_room_for_tick {
            room.left += TICK_WIDTH;
        }
        if self.has_room_for_icon {
            kit.leading_icon(canvas, item.icon, room, quiet_color);
            room.left += kit.icon_room();
        }
        if let Some(shortcut) = &item.shortcut {
            let shortcut = shortcut.to_string();
            kit.label(canvas, &shortcut, room, Alignment::Right, quiet_color);
            room.right -= kit.label_width(&shortcut) + GAP;
        }
        kit.menu_label(canvas, item, room, Alignment::Left, color);

        let after_label = room.left + kit.menu_label_width(item) + GAP;
        let place_column = self.area.left + self.area.width() * PLACE_COLUMN;
        room.left = after_label.max(place_column.round());
        if room.width() > GAP {
            kit.label(
                canvas,
                &self.entry.place,
                room,
                Alignment::Left,
                quiet_color,
            );
        }
    }
}

impl View for PaletteList {
    fn model(&self) -> Option<AnyModel> {
        Some(self.palette.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.selected = self.palette.read(view, Palette::selected);
        view.arrange_on_resize();
        view.track_hover(|list: &Self, view, point| {
            let track = list.scroll_bar(view)?.track();
            track.contains(point).then_some(track)
        });
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let selected = self.palette.read(view, Palette::selected);
        let query = self.palette.read(view, Palette::query);
        let is_new_search = query != self.query;
        let has_moved = selected.is_some() && selected != self.selected;
        self.selected = selected;
        self.query = query;

        if is_new_search {
            self.scrolled = 0.0;
        }
        if is_new_search || has_moved {
            self.scroll_to_selection(view);
        } else {
            // Repaints, and keeps within the rows, of which there may be fewer.
            self.scroll_by(view, 0.0);
        }
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.scroll_to_selection(view);
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        self.palette.read(view, |palette| {
            let rows = 0..palette.row_count();
            let parts = rows.filter_map(|row| self.describe_row(view, palette, row));
            Description::new(Role::List)
                .name(tr("Commands"))
                .parts(parts)
        })
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let canvas = &mut canvas.in_display_coordinates();
        self.palette.read(view, |palette| {
            if palette.row_count() == 0 {
                let message = tr("No matching commands");
                let color = kit.theme().quiet_text;
                kit.label(canvas, &message, self.body(view), Alignment::Center, color);
            }
            let first = (self.scrolled / Self::row_height(view)) as usize;
            for row in first..=first + Self::rows_per_page(view) {
                let Some(entry) = palette.row(row) else { break };
                let shown = ShownRow {
                    entry,
                    area: self.row_area(view, row),
                    is_selected: palette.selected() == Some(row),
                    has_room_for_tick: palette.has_ticks(),
                    has_room_for_icon: palette.has_icons(),
                };
                if entry.item.is_enabled {
                    shown.display(&kit, canvas);
                } else {
                    let mut canvas = canvas.clipped(shown.area);
                    canvas.faded(DISABLED_OPACITY, |canvas| shown.display(&kit, canvas));
                }
            }
        });
        if let Some(bar) = self.scroll_bar(view) {
            kit.scroll_marker(canvas, bar);
        }
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}

impl Scrollable for PaletteList {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let total = self.content_height(view).max(1.0);
        let bottom = self.scrolled + view.inset_display_box().height();
        self.scrolled / total..(bottom / total).min(1.0)
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        let most = self.content_height(view) - view.inset_display_box().height();
        self.scrolled = (self.scrolled + pixels).round().min(most).max(0.0);
        view.invalidate();
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.scroll_by(view, fraction * self.content_height(view) - self.scrolled);
    }

    /// Has a bar in any look, since nothing can flop out of a pop-up.
    fn scroll_bar(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        ScrollBar::new(view.inset_display_box(), self.visible_part(view))
    }
}
