//! The view of a menu that is up.

use std::ops::Range;

use mvc_core::{Alignment, Canvas, Description, Frame, Insets, Point, Rect, Role, View, ViewRef};

use super::MenuItem;
use crate::kit::{Direction, ItemColors, Spacing};
use crate::looks::MenuMetrics;
use crate::scrolling::track_at;
use crate::windows::is_inside_window;
use crate::{Kit, ScrollBar, Scrollable};

/// The room for a tick before the labels, or for a chevron after them.
const MARK_WIDTH: f64 = 18.0;
/// The least room between a label and its shortcut.
const SHORTCUT_GAP: f64 = Spacing::SECTION;
/// How much further an icon is from its label than in a row or on a button.
const EXTRA_ICON_GAP: f64 = Spacing::HAIR;
const WIDEST_LABEL: f64 = 600.0;
const DISABLED_OPACITY: u8 = 120;

/// One level of a menu that is up: a panel of items, with a shadow around it. It scrolls if even
/// the screen is too low for it.
///
/// `MenuController::run` shows one and waits for the choice, and makes one more for each submenu.
/// `PopUpMenu` is the short way to do that.
#[derive(Debug)]
pub struct MenuView {
    items: Vec<MenuItem>,
    highlight: Option<usize>,
    /// How much of the items is hidden above, in logical pixels.
    scrolled: f64,
}

/// What a controller asks.
///
/// The controller belongs to a pop-up that covers all the room which the menu can use. It makes the
/// view, works out where the panel should be from its [size](Self::panel_size), and
/// [places](Self::place) it in the pop-up. It then moves the highlight with the pointer and the
/// keys. Points and areas are in display coordinates.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// async fn choose(cx: Control<'_>, items: Vec<MenuItem>) -> Option<usize> {
///     let view = cx.ui().view(MenuView::new(items));
///     let size = view.read(|menu| menu.panel_size(view.as_any()));
///     MenuView::place(view, cx.view(), Rect::from_extent(cx.sensor().cursor_point(), size));
///     while cx.sensor().any_button_pressed() {
///         let pointer = cx.sensor().cursor_point();
///         view.perform(|menu, view| menu.highlight(view, menu.item_at(view, pointer)));
///         cx.yield_now().await;
///     }
///     view.read(MenuView::highlighted)
/// }
/// ```
impl MenuView {
    /// Returns a view of `items`, with none highlighted.
    pub fn new(items: Vec<MenuItem>) -> Self {
        Self {
            items,
            highlight: None,
            scrolled: 0.0,
        }
    }

    /// Returns the items.
    pub fn items(&self) -> &[MenuItem] {
        &self.items
    }

    /// Returns the size that the panel would like, which leaves out its shadow.
    pub fn panel_size(&self, view: ViewRef<'_>) -> Point {
        let kit = Kit::of(view);
        let metrics = &kit.metrics().menu;
        let margins = self.margins(metrics);
        let text_widths = self.items.iter().map(|item| text_width(&kit, item));
        let widest = text_widths.fold(0.0, f64::max);
        let width = margins.left + self.icon_room(&kit) + widest + margins.right;
        let content = Rect::new(
            0,
            0,
            width.max(metrics.least_width),
            self.content_height(view),
        );
        content.expanded(metrics.padding).extent()
    }

    /// Returns the way from the panel's top left corner to the middle of the item at `index`, so
    /// that a menu can be placed with that item under the pointer.
    pub fn offset_of(&self, view: ViewRef<'_>, index: usize) -> Point {
        let metrics = metrics(view);
        let items_above = self.items.iter().take(index);
        let dividers = items_above.filter(|item| item.line_after).count();
        let down = metrics.padding
            + (index as f64 + 0.5) * item_height(view)
            + dividers as f64 * metrics.divider_height;
        Point::new(self.panel_size(view).x / 2.0, down)
    }

    /// Adds `menu` to `layer`, with its panel at `panel` or as near as fits in the layer.
    pub fn place(menu: ViewRef<'_, Self>, layer: ViewRef<'_>, panel: Rect) {
        let room = layer.display_box();
        let width = panel.width().min(room.width());
        let height = panel.height().min(room.height());
        let panel = Rect::from_extent(panel.origin().rounded(), (width, height)).shifted_into(room);
        let with_shadow = panel.expanded(Kit::PANEL_SHADOW).translated(-room.origin());
        layer.add_sub_view(menu.keep_uncut(), Frame::fixed(with_shadow));
        menu.show_beyond_window(Kit::PANEL_SHADOW);
    }

    /// Returns where the panel of `menu` is, once it is placed.
    pub fn panel(menu: ViewRef<'_, Self>) -> Rect {
        panel_area(menu.as_any())
    }

    /// Returns the index of the item that shows at `point`.
    pub fn item_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        let room = item_room(view);
        self.item_areas(view)
            .position(|area| area.intersection(room).contains(point))
    }

    /// Returns where the item at `index` is, if there is one. It may be scrolled out of sight.
    pub fn item_area(&self, view: ViewRef<'_>, index: usize) -> Option<Rect> {
        self.item_areas(view).nth(index)
    }

    /// Returns the index of the highlighted item.
    pub fn highlighted(&self) -> Option<usize> {
        self.highlight
    }

    /// Highlights the item at `index`. If there is no such item, or it is disabled, none is
    /// highlighted.
    pub fn highlight(&mut self, view: ViewRef<'_>, index: Option<usize>) {
        let is_enabled = |&index: &usize| self.items.get(index).is_some_and(|item| item.is_enabled);
        let highlight = index.filter(is_enabled);
        if self.highlight != highlight {
            self.highlight = highlight;
            view.invalidate();
        }
    }

    /// Returns how many items Page Down moves by: one less than show, and at least one.
    pub fn items_per_page(&self, view: ViewRef<'_>) -> usize {
        let shown = (item_room(view).height() / item_height(view)) as usize;
        shown.saturating_sub(1).max(1)
    }

    /// Scrolls until the item at `index` shows, if there is one.
    pub fn scroll_to_item(&mut self, view: ViewRef<'_>, index: usize) {
        let Some(area) = self.item_area(view, index) else {
            return;
        };
        let room = item_room(view);
        let hidden_below = (area.bottom - room.bottom).max(0.0);
        self.scroll_by(view, hidden_below.min(area.top - room.top));
    }
}

/// Layout and painting.
impl MenuView {
    fn item_areas(&self, view: ViewRef<'_>) -> impl Iterator<Item = Rect> {
        let height = item_height(view);
        let divider_height = metrics(view).divider_height;
        let mut room = item_room(view);
        if self.scroll_bar(view).is_some() {
            room.right -= ScrollBar::WIDTH;
        }

        let mut next_top = room.top - self.scrolled;
        self.items.iter().map(move |item| {
            let area = Rect::new(room.left, next_top, room.right, next_top + height);
            next_top += height;
            if item.line_after {
                next_top += divider_height;
            }
            area
        })
    }

    /// Returns the height of all the items. A dividing line after the last takes no room.
    fn content_height(&self, view: ViewRef<'_>) -> f64 {
        let all_but_last = self.items.iter().rev().skip(1);
        let dividers = all_but_last.filter(|item| item.line_after).count();
        self.items.len() as f64 * item_height(view) + dividers as f64 * metrics(view).divider_height
    }

    /// Returns the room before and after the labels. It is wider on a side where any item can have
    /// a tick or a chevron.
    fn margins(&self, metrics: &MenuMetrics) -> Insets {
        let mut margins = Insets::new(metrics.indent, 0, metrics.indent, 0);
        if self.items.iter().any(|item| item.is_checked.is_some()) {
            margins.left += MARK_WIDTH;
        }
        if self.items.iter().any(|item| item.submenu.is_some()) {
            margins.right += MARK_WIDTH;
        }
        margins
    }

    /// Returns the width of the column of icons. All the labels line up after that, if any item has
    /// one.
    fn icon_room(&self, kit: &Kit<'_>) -> f64 {
        if self.items.iter().any(|item| item.icon.is_some()) {
            kit.icon_room() + EXTRA_ICON_GAP
        } else {
            0.0
        }
    }

    /// Draws the item at `index` in `area`, with its text in `inside`.
    fn display_item(
        &self,
        kit: &Kit<'_>,
        canvas: &mut Canvas<'_>,
        index: usize,
        area: Rect,
        inside: Rect,
    ) {
        let item = &self.items[index];
        let ItemColors {
            text: color,
            quiet_text: quiet_color,
        } = kit.item(canvas, area, self.highlight == Some(index));
        let shortcut = shown_shortcut(kit, item);
        kit.leading_icon(canvas, item.icon, inside, quiet_color);
        let mut room = inside.inset((self.icon_room(kit), 0, 0, 0));
        if !shortcut.is_empty() {
            room.right -= kit.label_width(&shortcut) + SHORTCUT_GAP;
        }
        kit.menu_label(canvas, item, room, kit.metrics().menu.alignment, color);
        kit.label(canvas, &shortcut, inside, Alignment::Right, quiet_color);

        if item.is_checked == Some(true) {
            let middle = Point::new(inside.left - MARK_WIDTH / 2.0 - 3.0, area.center().y);
            kit.tick(canvas, middle, color);
        }
        if item.submenu.is_some() {
            let middle = Point::new(inside.right + MARK_WIDTH - 3.0, area.center().y);
            kit.chevron(canvas, middle, Direction::Right, color);
        }
    }

    fn describe_item(&self, index: usize, area: Rect) -> Description {
        let item = &self.items[index];
        let mut part = Description::part(Role::MenuItem, index as u64, area)
            .name(&item.label)
            .position(index, self.items.len())
            .focused(self.highlight == Some(index));
        part.is_checked = item.is_checked;
        part.is_disabled = !item.is_enabled;
        if item.submenu.is_some() {
            part.is_expanded = Some(false);
        }
        if let Some(shortcut) = &item.shortcut {
            part.help = shortcut.to_string();
        }
        part
    }
}

fn metrics(view: ViewRef<'_>) -> &'static MenuMetrics {
    &Kit::of(view).metrics().menu
}

/// Returns the view's box without its shadow.
fn panel_area(view: ViewRef<'_>) -> Rect {
    view.display_box().inset(Kit::PANEL_SHADOW)
}

/// Returns the part of the panel in which items show.
fn item_room(view: ViewRef<'_>) -> Rect {
    panel_area(view).inset(metrics(view).padding)
}

fn item_height(view: ViewRef<'_>) -> f64 {
    let kit = Kit::of(view);
    kit.theme().font.line_height() + kit.metrics().menu.leading
}

/// Returns the text that shows an item's key. It is empty if there is none, or the look hides keys.
fn shown_shortcut(kit: &Kit<'_>, item: &MenuItem) -> String {
    match &item.shortcut {
        Some(shortcut) if kit.metrics().menu.shows_shortcuts => shortcut.to_string(),
        _ => String::new(),
    }
}

/// Returns the width of an item's label and its shortcut.
fn text_width(kit: &Kit<'_>, item: &MenuItem) -> f64 {
    let label_width = kit.menu_label_width(item).min(WIDEST_LABEL);
    let shortcut_width = kit.label_width(&shown_shortcut(kit, item));
    if shortcut_width > 0.0 {
        label_width + SHORTCUT_GAP + shortcut_width
    } else {
        label_width
    }
}

/// Draws the panel. One that sticks out of its window is square, with no shadow, since it is then
/// in a bare window that has no clear corners.
fn display_panel(kit: &Kit<'_>, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    let panel = panel_area(view);
    if is_inside_window(view, panel) {
        kit.panel(canvas, panel);
    } else {
        canvas.fill_rect(panel, kit.theme().raised);
        canvas.border(panel, 1, kit.theme().border);
    }
}

impl View for MenuView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(|menu: &Self, view, point| track_at([menu.scroll_bar(view)], point));
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        self.panel_size(view) + Point::new(2.0, 2.0) * Kit::PANEL_SHADOW
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let areas = self.item_areas(view).enumerate();
        Description::new(Role::Menu)
            .parts(areas.map(|(index, area)| self.describe_item(index, area)))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let metrics = &kit.metrics().menu;
        let canvas = &mut canvas.in_display_coordinates();
        display_panel(&kit, view, canvas);

        let canvas = &mut canvas.clipped(item_room(view));
        let margins = self.margins(metrics);
        // An item that is just out of sight can have its dividing line in sight.
        let shown = canvas.visible_area().expanded(metrics.divider_height);
        for (index, area) in self.item_areas(view).enumerate() {
            if area.intersection(shown).is_empty() {
                continue;
            }
            let item = &self.items[index];
            let inside = area.inset(margins);
            if item.is_enabled {
                self.display_item(&kit, canvas, index, area, inside);
            } else {
                canvas.clipped(area).faded(DISABLED_OPACITY, |canvas| {
                    self.display_item(&kit, canvas, index, area, inside);
                });
            }
            if item.line_after {
                let top = area.bottom + (metrics.divider_height / 2.0).floor();
                let divider = Rect::new(area.left, top, area.right, top + 2.0);
                canvas.border(divider, (0, 1, 0, 0), kit.theme().border);
            }
        }

        if let Some(bar) = self.scroll_bar(view) {
            kit.scroll_marker(canvas, bar);
        }
    }
}

impl Scrollable for MenuView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let total = self.content_height(view).max(1.0);
        let bottom = self.scrolled + item_room(view).height();
        self.scrolled / total..(bottom / total).min(1.0)
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        let most = self.content_height(view) - item_room(view).height();
        self.scrolled = (self.scrolled + pixels).round().min(most).max(0.0);
        view.invalidate();
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.scroll_by(view, fraction * self.content_height(view) - self.scrolled);
    }

    fn scroll_bar(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        ScrollBar::new(item_room(view), self.visible_part(view))
    }
}
