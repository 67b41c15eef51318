use std::ops::Range;

use mvc_core::{
    Alignment, Canvas, Color, Description, Frame, Insets, Look, Path, Point, Rect, Role, View,
    ViewRef,
};

use super::MenuItem;
use crate::drawing::{chevron, label, label_width, tick};
use crate::windows::panel::{RADIUS, SHADOW, display_panel, display_square_panel};
use crate::{ScrollBar, Scrollable, Theme};

/// For a tick before the labels, or an arrow after them.
const MARK_WIDTH: f64 = 18.0;
const SHORTCUT_GAP: f64 = 24.0;
const WIDEST_LABEL: f64 = 600.0;

/// The distances that differ between the looks.
struct Spacing {
    /// From the panel's edge to the items.
    padding: f64,
    /// From an item's edge to its text.
    indent: f64,
    /// What an item has beyond its text's height.
    leading: f64,
    /// What a dividing line takes.
    line: f64,
    least_width: f64,
}

fn spacing(view: ViewRef<'_>) -> Spacing {
    match Look::is_classic(view) {
        true => Spacing {
            padding: 1.0,
            indent: 6.0,
            leading: 0.0,
            line: 1.0,
            least_width: 0.0,
        },
        false => Spacing {
            padding: 5.0,
            indent: 10.0,
            leading: 6.0,
            line: 9.0,
            least_width: 120.0,
        },
    }
}

/// How one level of a menu looks. It scrolls if even the screen is too low for it.
#[derive(Debug)]
#[doc(hidden)]
pub struct MenuView {
    items: Vec<MenuItem>,
    highlight: Option<usize>,
    scrolled: f64,
}

/// Places, in display coordinates.
impl MenuView {
    /// A view of `items`.
    pub fn new(items: Vec<MenuItem>) -> Self {
        Self {
            items,
            highlight: None,
            scrolled: 0.0,
        }
    }

    /// The size that its panel would like.
    pub fn panel_size(menu: ViewRef<'_, Self>) -> Point {
        menu.preferred_size() - Point::new(2.0 * SHADOW, 2.0 * SHADOW)
    }

    /// Adds `menu` to `layer`, with its panel at `panel` or as near as fits in the layer.
    pub fn place(menu: ViewRef<'_, Self>, layer: ViewRef<'_>, panel: Rect) {
        let room = layer.display_box();
        let size = Point::new(
            panel.width().min(room.width()),
            panel.height().min(room.height()),
        );
        let panel = Rect::from_extent(panel.origin().rounded(), size).shifted_into(room);
        layer.add_sub_view(
            menu.keep_uncut(),
            Frame::fixed(panel.expanded(SHADOW).translated(-room.origin())),
        );
        menu.show_beyond_window(SHADOW);
    }

    /// From the panel's corner to the middle of `item`.
    pub fn offset_of(menu: ViewRef<'_, Self>, item: usize) -> Point {
        let (spacing, height) = (spacing(menu.as_any()), item_height(menu.as_any()));
        let lines = menu.read(|it| {
            it.items
                .iter()
                .take(item)
                .filter(|item| item.line_after)
                .count()
        });
        let down = spacing.padding + (item as f64 + 0.5) * height + lines as f64 * spacing.line;
        Point::new(Self::panel_size(menu).x / 2.0, down)
    }

    /// The menu without its shadow.
    pub fn panel(view: ViewRef<'_>) -> Rect {
        view.display_box().inset(SHADOW)
    }

    /// The item that shows at `point`.
    pub fn item_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        self.item_areas(view)
            .position(|area| area.intersection(item_room(view)).contains(point))
    }

    /// Where `item` is.
    pub fn item_area(&self, view: ViewRef<'_>, item: usize) -> Rect {
        self.item_areas(view).nth(item).unwrap_or_default()
    }

    fn item_areas(&self, view: ViewRef<'_>) -> impl Iterator<Item = Rect> {
        let (mut room, height, line) = (item_room(view), item_height(view), spacing(view).line);
        if self.scroll_bar(view).is_some() {
            room.right -= ScrollBar::WIDTH;
        }
        self.items
            .iter()
            .scan(room.top - self.scrolled, move |next, item| {
                let top = *next;
                *next += height + if item.line_after { line } else { 0.0 };
                Some(Rect {
                    top,
                    bottom: top + height,
                    ..room
                })
            })
    }

    fn content_height(&self, view: ViewRef<'_>) -> f64 {
        let lines = self
            .items
            .iter()
            .rev()
            .skip(1)
            .filter(|item| item.line_after)
            .count();
        self.items.len() as f64 * item_height(view) + lines as f64 * spacing(view).line
    }
}

/// Items.
impl MenuView {
    /// The choices.
    pub fn items(&self) -> &[MenuItem] {
        &self.items
    }

    /// The highlighted item.
    pub fn highlighted(&self) -> Option<usize> {
        self.highlight
    }

    /// Highlights an item, if it is enabled, or none.
    pub fn highlight(&mut self, view: ViewRef<'_>, item: Option<usize>) {
        let item = item.filter(|&item| self.items.get(item).is_some_and(|it| it.is_enabled));
        if std::mem::replace(&mut self.highlight, item) != item {
            view.invalidate();
        }
    }

    /// How many items Page Down moves by.
    pub fn items_per_page(&self, view: ViewRef<'_>) -> usize {
        ((item_room(view).height() / item_height(view)) as usize)
            .saturating_sub(1)
            .max(1)
    }

    /// Scrolls until `item` shows.
    pub fn scroll_to_item(&mut self, view: ViewRef<'_>, item: usize) {
        let (room, area) = (item_room(view), self.item_area(view, item));
        self.scroll_by(
            view,
            (area.bottom - room.bottom)
                .max(0.0)
                .min(area.top - room.top),
        );
    }

    /// The room before and after the labels, for ticks and for arrows.
    fn margins(&self, view: ViewRef<'_>) -> Insets {
        let room = |is_needed: fn(&MenuItem) -> bool| {
            spacing(view).indent
                + if self.items.iter().any(is_needed) {
                    MARK_WIDTH
                } else {
                    0.0
                }
        };
        Insets::new(
            room(|item| item.is_checked.is_some()),
            0,
            room(|item| item.submenu.is_some()),
            0,
        )
    }

    fn display_item(
        &self,
        view: ViewRef<'_>,
        index: usize,
        (area, margins): (Rect, Insets),
        canvas: &mut Canvas<'_>,
    ) {
        let (theme, item, is_lit) = (
            Theme::of(view),
            &self.items[index],
            self.highlight == Some(index),
        );
        if is_lit {
            canvas.fill_path(
                &Path::rounded_rect(area, theme.radius(RADIUS / 2.0)),
                theme.accent,
            );
        }
        let [color, quiet]: [Color; 2] = if is_lit {
            [theme.on_accent; 2]
        } else {
            [theme.text, theme.quiet_text]
        };
        let (inside, alignment) = (
            area.inset(margins),
            if theme.is_classic() {
                Alignment::Center
            } else {
                Alignment::Left
            },
        );
        label(canvas, &item.label, inside, alignment, theme.font, color);
        label(
            canvas,
            &shortcut_text(item, &theme),
            inside,
            Alignment::Right,
            theme.font,
            quiet,
        );
        if item.is_checked == Some(true) {
            tick(
                canvas,
                Point::new(inside.left - MARK_WIDTH / 2.0 - 3.0, area.center().y),
                color,
            );
        }
        if item.submenu.is_some() {
            chevron(
                canvas,
                Point::new(inside.right + MARK_WIDTH - 3.0, area.center().y),
                (1, 0),
                color,
            );
        }
    }
}

/// A classic menu shows no keys.
fn shortcut_text(item: &MenuItem, theme: &Theme) -> String {
    item.shortcut
        .as_ref()
        .filter(|_| !theme.is_classic())
        .map(ToString::to_string)
        .unwrap_or_default()
}

fn item_room(view: ViewRef<'_>) -> Rect {
    MenuView::panel(view).inset(spacing(view).padding)
}

fn item_height(view: ViewRef<'_>) -> f64 {
    Theme::of(view).font.line_height() + spacing(view).leading
}

impl View for MenuView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let (theme, spacing, margins) = (Theme::of(view), spacing(view), self.margins(view));
        let width = |item: &MenuItem| {
            let keys = label_width(&shortcut_text(item, &theme), theme.font);
            label_width(&item.label, theme.font).min(WIDEST_LABEL)
                + if keys > 0.0 { keys + SHORTCUT_GAP } else { 0.0 }
        };
        let widest =
            self.items.iter().map(width).fold(0.0, f64::max) + margins.left + margins.right;
        Rect::new(
            0,
            0,
            widest.max(spacing.least_width),
            self.content_height(view),
        )
        .expanded(spacing.padding + SHADOW)
        .extent()
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let part = |(index, (item, area)): (usize, (&MenuItem, Rect))| {
            let mut part = Description::part(Role::MenuItem, index as u64, area)
                .name(&item.label)
                .position(index, self.items.len());
            (part.is_checked, part.is_disabled) = (item.is_checked, !item.is_enabled);
            part.is_expanded = item.submenu.as_ref().map(|_| false);
            part.help = item
                .shortcut
                .as_ref()
                .map(ToString::to_string)
                .unwrap_or_default();
            part.focused(self.highlight == Some(index))
        };
        Description::new(Role::Menu).parts(
            self.items
                .iter()
                .zip(self.item_areas(view))
                .enumerate()
                .map(part),
        )
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, panel, mut canvas) = (
            Theme::of(view),
            Self::panel(view),
            canvas.in_display_coordinates(),
        );
        let window = Rect::from_extent(Point::ZERO, view.surface_size().unwrap_or_default());
        if panel.intersection(window) == panel {
            display_panel(&theme, panel, &mut canvas)
        } else {
            display_square_panel(&theme, panel, &mut canvas)
        }
        let (mut canvas, line, margins) = (
            canvas.clipped(item_room(view)),
            spacing(view).line,
            self.margins(view),
        );
        let shown = canvas.visible_area().expanded(line);
        for (index, area) in self
            .item_areas(view)
            .enumerate()
            .filter(|(_, area)| !area.intersection(shown).is_empty())
        {
            let display =
                |canvas: &mut Canvas<'_>| self.display_item(view, index, (area, margins), canvas);
            if self.items[index].is_enabled {
                display(&mut canvas)
            } else {
                canvas.clipped(area).faded(120, display)
            }
            if self.items[index].line_after {
                let top = area.bottom + (line / 2.0).floor();
                canvas.border(
                    Rect {
                        top,
                        bottom: top + 2.0,
                        ..area
                    },
                    (0, 1, 0, 0),
                    theme.border,
                );
            }
        }
        if let Some(bar) = self.scroll_bar(view) {
            bar.display_marker(&theme, &mut canvas);
        }
    }
}

impl Scrollable for MenuView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let total = self.content_height(view).max(1.0);
        self.scrolled / total..((self.scrolled + item_room(view).height()) / total).min(1.0)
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
