use std::ops::Range;

use mvc_core::{
    Canvas, Description, Frame, Habits, IntoView, Point, Rect, Role, ScrollBars, Ui, View, ViewId,
    ViewRef, defaults,
};

use super::{Child, child};
use crate::{Kit, ScrollBar, Scrollable, Theme};

/// What Tab leaves showing around the view that it reaches.
const REVEAL_MARGIN: f64 = 8.0;

/// Gives any view its preferred size, and scrolls it where that does not fit.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// let lines = (1..=100).fold(Column::new(), |column, n| column.with(DisplayTextView::new(format!("Line {n}"))));
/// let scroller = Scroller::around(lines);
/// ```
#[must_use]
pub struct Scroller<'a>(Child<'a>);

impl<'a> Scroller<'a> {
    /// A scroller around `content`.
    pub fn around(content: impl IntoView + 'a) -> Self {
        Self(child(content))
    }
}

impl IntoView for Scroller<'_> {
    type View = ScrollerView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, ScrollerView> {
        let port = ui.view(Port);
        let content = port.add_sub_view(self.0(ui), Frame::FULL).keep_uncut().id();
        let scroller = ui.view(ScrollerView {
            content,
            offset: Point::ZERO,
            size: Point::ZERO,
            room: Point::ZERO,
        });
        scroller.add_sub_view(port, Frame::FULL);
        scroller.defer_keyboard_to_sub_views().arrange_on_resize()
    }
}

/// The part of a scroller that the bars leave.
struct Port;

impl View for Port {
    fn arrange(&mut self, view: ViewRef<'_>) {
        view.remeasure();
    }
}

/// The view that a [`Scroller`] makes.
#[derive(Debug)]
pub struct ScrollerView {
    content: ViewId,
    offset: Point,
    /// Of the content, and of what shows.
    size: Point,
    room: Point,
}

impl ScrollerView {
    /// How far it is scrolled, in logical pixels.
    pub fn offset(&self) -> Point {
        self.offset.rounded()
    }

    /// Scrolls, as far as there is content.
    pub fn set_offset(&mut self, view: ViewRef<'_>, offset: Point) {
        let most = self.size - self.room;
        self.offset = Point::new(offset.x.min(most.x).max(0.0), offset.y.min(most.y).max(0.0));
        view.invalidate()
            .ui()
            .view(self.content)
            .set_frame(Frame::fixed(Rect::from_extent(-self.offset(), self.size)));
    }
}

fn part(offset: f64, room: f64, size: f64) -> Range<f64> {
    if size <= room {
        0.0..1.0
    } else {
        offset / size..((offset + room) / size).min(1.0)
    }
}

/// All of `target` if it fits in `shown`. Of a larger one its caret or its focused row, or else
/// what shows already.
fn part_to_reveal(target: ViewRef<'_>, shown: Rect) -> Rect {
    let whole = target.display_box();
    if whole.width() <= shown.width() && whole.height() <= shown.height() {
        return whole.expanded(REVEAL_MARGIN);
    }
    let in_sight = whole.intersection(shown);
    match target.focus_area() {
        Some(focus) => focus.expanded(REVEAL_MARGIN),
        None if in_sight.is_empty() => whole,
        None => in_sight,
    }
}

impl View for ScrollerView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let content = view.ui().view(self.content).preferred_size();
        Point::new(
            content.x.min(400.0) + ScrollBar::WIDTH,
            content.y.min(200.0),
        )
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        let (wanted, whole) = (
            view.ui().view(self.content).preferred_size(),
            view.inset_display_box().extent(),
        );
        let bar = |is_needed: bool| if is_needed { ScrollBar::WIDTH } else { 0.0 };
        // Either bar can make the other needed. The classic upright one lies outside.
        let is_inside = Habits::of(view).scroll_bars == ScrollBars::Inside;
        let right = bar(wanted.y > whole.y - bar(wanted.x > whole.x) && is_inside);
        let bottom = bar(wanted.x > whole.x - right);
        view.sub_views().for_each(|port| {
            _ = port.set_frame(
                Frame::FULL
                    .inset(view.border())
                    .inset((0, 0, right, bottom)),
            )
        });
        self.room = whole - Point::new(right, bottom);
        self.size = Point::new(wanted.x.max(self.room.x), wanted.y.max(self.room.y));
        self.set_offset(view, self.offset);
    }

    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {
        let shown = Rect::from_extent(view.inset_display_box().origin(), self.room);
        if target != view {
            let area = part_to_reveal(target, shown);
            self.set_offset(
                view,
                self.offset + area.origin() - area.shifted_into(shown).origin(),
            );
        }
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::ScrollArea)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        for bar in [self.scroll_bar(view), self.scroll_bar_across(view)]
            .into_iter()
            .flatten()
        {
            bar.display(&Theme::of(view), canvas);
        }
    }

    /// Over the content, which leaves no other place to show the keyboard.
    fn display_sub_views(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        defaults::display_sub_views(self, view, canvas);
        if Kit::of(view).is_focused() {
            canvas.in_display_coordinates().border(
                view.inset_display_box(),
                1,
                Theme::of(view).accent,
            );
        }
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}

impl Scrollable for ScrollerView {
    fn visible_part(&self, _: ViewRef<'_>) -> Range<f64> {
        part(self.offset.y, self.room.y, self.size.y)
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.set_offset(view, self.offset + Point::new(0.0, pixels));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.set_offset(view, Point::new(self.offset.x, fraction * self.size.y));
    }

    fn visible_part_across(&self, _: ViewRef<'_>) -> Range<f64> {
        part(self.offset.x, self.room.x, self.size.x)
    }

    fn scroll_across_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.set_offset(view, self.offset + Point::new(pixels, 0.0));
    }
}
