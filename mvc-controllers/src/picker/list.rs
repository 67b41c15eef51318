//! The picker's list.

use std::ops::Range;

use mvc_core::{
    Alignment, AnyModel, Canvas, Description, Model, Point, Rect, Role, Update, View, ViewRef,
};
use mvc_views::{Kit, ScrollBar, Scrollable, Theme};

use super::painting::ShownRow;
use super::{PickerModel, PickerRow};

/// How much higher a row is than its text.
const LEADING: f64 = 10.0;
/// How many rows a screen reader is told of, on each side of those in sight.
const DESCRIBED_MARGIN: usize = 100;

pub(super) fn row_height(view: ViewRef<'_>) -> f64 {
    Theme::of(view).font.line_height() + LEADING
}

/// Returns how many rows show at once in the list `view`.
pub(super) fn rows_per_page(view: ViewRef<'_>) -> usize {
    (view.inset_display_box().height() / row_height(view)).round() as usize
}

/// Shows the items that match.
#[derive(Debug)]
pub(super) struct PickerList<M> {
    model: Model<M>,
    name: String,
    /// How much of the rows is hidden above, in logical pixels.
    scrolled: f64,
    /// The selection and the text at the last update. It scrolls only if one has changed.
    selected: Option<usize>,
    text: String,
}

impl<M: PickerModel> PickerList<M> {
    pub(super) fn on(model: Model<M>, name: &str) -> Self {
        Self {
            model,
            name: name.into(),
            scrolled: 0.0,
            selected: None,
            text: String::new(),
        }
    }

    /// Returns the row that shows at `point`, in display coordinates.
    pub(super) fn row_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        let body = self.body(view);
        let row = ((point.y - body.top + self.scrolled) / row_height(view)) as usize;
        (body.contains(point) && row < self.row_count(view)).then_some(row)
    }

    fn row_count(&self, view: ViewRef<'_>) -> usize {
        self.model.read(view, M::row_count)
    }

    fn content_height(&self, view: ViewRef<'_>) -> f64 {
        self.row_count(view) as f64 * row_height(view)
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
        let height = row_height(view);
        let top = body.top + row as f64 * height - self.scrolled;
        Rect::new(body.left, top, body.right, top + height)
    }

    /// Returns the rows that are in sight, and `margin` more on each side.
    fn rows_in_sight(&self, view: ViewRef<'_>, margin: usize) -> Range<usize> {
        let first = (self.scrolled / row_height(view)) as usize;
        let end = first + rows_per_page(view) + 1;
        first.saturating_sub(margin)..self.row_count(view).min(end + margin)
    }

    fn describe_row(&self, view: ViewRef<'_>, model: &M, row: usize) -> Description {
        let PickerRow { item, detail, .. } = model.row(row);
        let mut part = Description::part(Role::ListItem, row as u64, self.row_area(view, row))
            .name(item.label)
            .value(detail)
            .position(row, model.row_count())
            .selected(model.selection() == Some(row));
        part.is_checked = item.is_checked;
        part.is_disabled = !item.is_enabled;
        if let Some(shortcut) = item.shortcut {
            part.help = shortcut.to_string();
        }
        part
    }

    fn scroll_to_selection(&mut self, view: ViewRef<'_>) {
        let body = self.body(view);
        let area = self.row_area(view, self.selected.unwrap_or(0));
        let hidden_below = (area.bottom - body.bottom).max(0.0);
        self.scroll_by(view, hidden_below.min(area.top - body.top));
    }
}

impl<M: PickerModel> View for PickerList<M> {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.selected = self.model.read(view, M::selection);
        view.arrange_on_resize();
        view.track_hover(|list: &Self, view, point| {
            let track = list.scroll_bar(view)?.track();
            track.contains(point).then_some(track)
        });
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let selected = self.model.read(view, M::selection);
        let text = self.model.read(view, |model| model.text().to_owned());
        let is_new_search = text != self.text;
        let has_moved = selected.is_some() && selected != self.selected;
        self.selected = selected;
        self.text = text;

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
        let rows = self.rows_in_sight(view, DESCRIBED_MARGIN);
        self.model.read(view, |model| {
            let parts = rows.map(|row| self.describe_row(view, model, row));
            Description::new(Role::List).name(&self.name).parts(parts)
        })
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let canvas = &mut canvas.in_display_coordinates();
        self.model.read(view, |model| {
            if model.row_count() == 0 {
                let message = model.empty_message();
                let color = kit.theme().quiet_text;
                kit.label(canvas, &message, self.body(view), Alignment::Center, color);
            }
            let has_room_for_tick = model.has_ticks();
            let has_room_for_icon = model.has_icons();
            for row in self.rows_in_sight(view, 0) {
                let shown = ShownRow {
                    content: model.row(row),
                    area: self.row_area(view, row),
                    is_selected: model.selection() == Some(row),
                    has_room_for_tick,
                    has_room_for_icon,
                };
                shown.display(&kit, canvas);
            }
        });
        if let Some(bar) = self.scroll_bar(view) {
            kit.scroll_marker(canvas, bar);
        }
    }

    fn type_name(&self) -> &'static str {
        "PickerList"
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}

impl<M: PickerModel> Scrollable for PickerList<M> {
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
