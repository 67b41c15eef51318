use std::ops::Range;

use mvc_core::{Alignment, Canvas, Insets, Look, Path, Point, Rect, View, ViewRef};

use crate::panel::{RADIUS, SHADOW, display_panel};
use crate::{ScrollBar, Scrollable, Theme};

const LABEL_INDENT: f64 = 10.0;

/// The distances that differ between the looks.
struct Spacing {
    /// From the panel's edge to the items.
    padding: Insets,
    /// What an item has beyond its text's height.
    leading: f64,
    /// What a dividing line takes.
    line: f64,
    least_width: f64,
}

fn spacing(view: ViewRef<'_>) -> Spacing {
    match Look::is_classic(view) {
        true => Spacing { padding: 1.into(), leading: 0.0, line: 1.0, least_width: 0.0 },
        false => Spacing { padding: 5.into(), leading: 6.0, line: 9.0, least_width: 90.0 + ScrollBar::WIDTH },
    }
}

/// One choice in a menu.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MenuItem {
    /// What it says.
    pub label: String,
    /// Whether a dividing line follows it.
    pub line_after: bool,
}

impl MenuItem {
    /// An item with no line after it.
    pub fn new(label: impl Into<String>) -> Self {
        Self { label: label.into(), line_after: false }
    }
}

/// How a pop-up menu looks. It scrolls if the window is too low for it.
#[derive(Debug)]
pub struct MenuView {
    items: Vec<MenuItem>,
    highlight: Option<usize>,
    scrolled: f64,
}

impl MenuView {
    /// A view of `items`.
    pub fn new(items: Vec<MenuItem>) -> Self {
        Self { items, highlight: None, scrolled: 0.0 }
    }

    /// Puts the panel's corner at `point`, or as near as fits in a window of size `room`.
    pub fn place(menu: ViewRef<'_, Self>, point: Point, room: Point) {
        let wanted = menu.preferred_size() - Point::new(2.0 * SHADOW, 2.0 * SHADOW);
        let size = Point::new(wanted.x.min(room.x), wanted.y.min(room.y));
        let origin = Point::new(point.x.min(room.x - size.x).max(0.0), point.y.min(room.y - size.y).max(0.0));
        menu.set_viewport(Rect::from_extent(origin.rounded(), size).expanded(SHADOW));
    }

    /// From the panel's corner to the middle of `item`.
    pub fn offset_of(menu: ViewRef<'_, Self>, item: usize) -> Point {
        let (spacing, height) = (spacing(menu.as_any()), item_height(menu.as_any()));
        let lines = menu.read(|it| it.items.iter().take(item).filter(|item| item.line_after).count());
        let down = spacing.padding.top + (item as f64 + 0.5) * height + lines as f64 * spacing.line;
        Point::new(menu.preferred_size().x / 2.0 - SHADOW, down)
    }

    /// The choices.
    pub fn items(&self) -> &[MenuItem] {
        &self.items
    }

    /// The menu without its shadow, in display coordinates.
    pub fn panel(view: ViewRef<'_>) -> Rect {
        view.display_box().inset(SHADOW)
    }

    /// The item that shows at `point`.
    pub fn item_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        self.item_areas(view).position(|area| area.intersection(item_room(view)).contains(point))
    }

    /// The highlighted item.
    pub fn highlighted(&self) -> Option<usize> {
        self.highlight
    }

    /// Highlights an item, or none.
    pub fn highlight(&mut self, view: ViewRef<'_>, item: Option<usize>) {
        if std::mem::replace(&mut self.highlight, item) != item {
            view.invalidate();
        }
    }

    /// Scrolls until `item` shows.
    pub fn reveal(&mut self, view: ViewRef<'_>, item: usize) {
        let (room, area) = (item_room(view), self.item_areas(view).nth(item));
        if let Some(area) = area {
            self.scroll_by(view, (area.bottom - room.bottom).max(0.0).min(area.top - room.top));
        }
    }

    fn item_areas(&self, view: ViewRef<'_>) -> impl Iterator<Item = Rect> {
        let (mut room, height, line) = (item_room(view), item_height(view), spacing(view).line);
        if self.scroll_bar(view).is_some() {
            room.right -= ScrollBar::WIDTH;
        }
        self.items.iter().scan(room.top - self.scrolled, move |next, item| {
            let top = *next;
            *next += height + if item.line_after { line } else { 0.0 };
            Some(Rect { top, bottom: top + height, ..room })
        })
    }

    fn content_height(&self, view: ViewRef<'_>) -> f64 {
        let lines = self.items.iter().rev().skip(1).filter(|item| item.line_after).count();
        self.items.len() as f64 * item_height(view) + lines as f64 * spacing(view).line
    }

    fn display_item(&self, view: ViewRef<'_>, index: usize, area: Rect, canvas: &mut Canvas<'_>) {
        let (theme, item, highlighted) = (Theme::of(view), &self.items[index], self.highlight == Some(index));
        if highlighted {
            canvas.fill_path(
                &Path::rounded_rect(area, if theme.is_classic() { 0.0 } else { RADIUS / 2.0 }),
                theme.accent,
            );
        }
        let color = if highlighted { theme.on_accent } else { theme.text };
        let (inside, alignment) = if theme.is_classic() {
            (area, Alignment::Center)
        } else {
            (area.inset((LABEL_INDENT, 0, 0, 0)), Alignment::Left)
        };
        canvas.clipped(area).text_in(&item.label, inside, alignment, theme.font, color);
        if item.line_after {
            let top = area.bottom + (spacing(view).line / 2.0).floor();
            canvas.border(Rect { top, bottom: top + 2.0, ..area }, Insets::new(0, 1, 0, 0), theme.border);
        }
    }
}

fn item_room(view: ViewRef<'_>) -> Rect {
    MenuView::panel(view).inset(spacing(view).padding)
}

fn item_height(view: ViewRef<'_>) -> f64 {
    Theme::of(view).font.line_height() + spacing(view).leading
}

impl View for MenuView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let (font, spacing) = (Theme::of(view).font, spacing(view));
        let widest = self.items.iter().map(|item| font.measure(&item.label, None).x).fold(0.0, f64::max);
        let width = (widest + ScrollBar::WIDTH).max(spacing.least_width)
            + if Look::is_classic(view) { 0.0 } else { 2.0 * LABEL_INDENT };
        Rect::new(0, 0, width, self.content_height(view)).expanded(spacing.padding).expanded(SHADOW).extent()
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let mut canvas = canvas.in_display_coordinates();
        display_panel(&theme, Self::panel(view), &mut canvas);
        let mut canvas = canvas.clipped(item_room(view));
        let shown = canvas.visible_area().expanded(spacing(view).line);
        for (index, area) in self.item_areas(view).enumerate().filter(|(_, area)| !area.intersection(shown).is_empty())
        {
            self.display_item(view, index, area, &mut canvas);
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
