//! Scrolling any view that is larger than its room.

use std::ops::Range;

use mvc_core::{
    Canvas, Description, Frame, Habits, IntoView, Point, Rect, Role, ScrollBarPlace, Ui, View,
    ViewId, ViewRef, defaults,
};

use super::{Child, child};
use crate::kit::Spacing;
use crate::scrolling::track_at;
use crate::{Kit, ScrollBar, Scrollable};

/// What Tab leaves showing around the view that it reaches.
const REVEAL_MARGIN: f64 = Spacing::MEDIUM;
/// A scroller prefers the size of its content up to this, and room for a bar.
const MOST_PREFERRED_SIZE: Point = Point::new(400.0, 200.0);

/// Gives any view its preferred size, and scrolls it where that does not fit.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// let mut lines = Column::new();
/// for number in 1..=100 {
///     lines = lines.with(DisplayTextView::new(format!("Line {number}")));
/// }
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
        let Self(make_content) = self;
        let port = ui.view(Port);
        let content = port.add_sub_view(make_content(ui), Frame::FULL);
        let scroller = ui.view(ScrollerView {
            content: content.keep_uncut().id(),
            offset: Point::ZERO,
            size: Point::ZERO,
            room: Point::ZERO,
            keeps_to_width: false,
        });
        scroller.add_sub_view(port, Frame::FULL);
        scroller.defer_keyboard_to_sub_views().arrange_on_resize()
    }
}

/// The part of a scroller that the bars leave. It holds the content, and clips it.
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
    /// How far it is scrolled, with the fraction of a pixel, so that slow swipes add up.
    offset: Point,
    /// The size of the content.
    size: Point,
    /// The size of the part that shows.
    room: Point,
    keeps_to_width: bool,
}

impl ScrollerView {
    /// How far it is scrolled, in logical pixels.
    pub fn offset(&self) -> Point {
        self.offset.rounded()
    }

    /// Makes the content as wide as the scroller from now on, so that it scrolls only up and down.
    /// That suits text, which can wrap.
    pub fn keep_to_width(&mut self, view: ViewRef<'_>) {
        if !self.keeps_to_width {
            self.keeps_to_width = true;
            view.arrange_on_resize();
        }
    }

    /// Scrolls, as far as there is content.
    pub fn set_offset(&mut self, view: ViewRef<'_>, offset: Point) {
        let furthest = self.size - self.room;
        self.offset = Point::new(
            offset.x.min(furthest.x).max(0.0),
            offset.y.min(furthest.y).max(0.0),
        );
        view.invalidate();

        let area = Rect::from_extent(-self.offset(), self.size);
        view.ui().view(self.content).set_frame(Frame::fixed(area));
    }
}

/// Returns the fractions of `size` that show in `room`, along one axis.
fn visible_fractions(offset: f64, room: f64, size: f64) -> Range<f64> {
    if size <= room {
        0.0..1.0
    } else {
        offset / size..((offset + room) / size).min(1.0)
    }
}

/// Returns the room that the bars take at the right and at the bottom of `available`, for content
/// of the size `wanted`. Either bar can make the other needed.
fn room_for_bars(view: ViewRef<'_>, wanted: Point, available: Point) -> Point {
    let mut height = available.y;
    if wanted.x > available.x {
        height -= ScrollBar::WIDTH;
    }

    let mut bars = Point::ZERO;
    if wanted.y > height && Habits::of(view).scroll_bars == ScrollBarPlace::Inside {
        bars.x = ScrollBar::WIDTH;
    }
    if wanted.x > available.x - bars.x {
        bars.y = ScrollBar::WIDTH;
    }
    bars
}

/// Returns the area to scroll into `shown`. That is all of `target` if it fits. Of a larger one it
/// is the caret or the focused row, or else what shows already.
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
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(|scroller: &Self, view, point| {
            track_at(
                [scroller.scroll_bar(view), scroller.scroll_bar_across(view)],
                point,
            )
        });
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let content = view.ui().view(self.content).preferred_size();
        Point::new(
            content.x.min(MOST_PREFERRED_SIZE.x) + ScrollBar::WIDTH,
            content.y.min(MOST_PREFERRED_SIZE.y),
        )
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        let mut wanted = view.ui().view(self.content).preferred_size();
        if self.keeps_to_width {
            wanted.x = 0.0;
        }
        let available = view.inset_display_box().extent();
        let bars = room_for_bars(view, wanted, available);

        let inside = Frame::FULL.inset(view.border());
        for port in view.sub_views() {
            port.set_frame(inside.inset((0, 0, bars.x, bars.y)));
        }

        self.room = available - bars;
        self.size = Point::new(wanted.x.max(self.room.x), wanted.y.max(self.room.y));
        self.set_offset(view, self.offset);
    }

    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {
        if target == view {
            return;
        }
        let shown = Rect::from_extent(view.inset_display_box().origin(), self.room);
        let area = part_to_reveal(target, shown);
        let revealed = area.shifted_into(shown);
        self.set_offset(view, self.offset + area.origin() - revealed.origin());
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::ScrollArea)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let bars = [self.scroll_bar(view), self.scroll_bar_across(view)];
        for bar in bars.into_iter().flatten() {
            Kit::of(view).scroll_bar(canvas, bar);
        }
    }

    /// Draws the content, and a focus border over it, since the content leaves no other place.
    fn display_sub_views(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        defaults::display_sub_views(self, view, canvas);
        Kit::of(view).border_if_focused(canvas, view.inset_display_box());
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}

impl Scrollable for ScrollerView {
    fn visible_part(&self, _: ViewRef<'_>) -> Range<f64> {
        visible_fractions(self.offset.y, self.room.y, self.size.y)
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.set_offset(view, self.offset + Point::new(0.0, pixels));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.set_offset(view, Point::new(self.offset.x, fraction * self.size.y));
    }

    fn visible_part_across(&self, _: ViewRef<'_>) -> Range<f64> {
        visible_fractions(self.offset.x, self.room.x, self.size.x)
    }

    fn scroll_across_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.set_offset(view, self.offset + Point::new(pixels, 0.0));
    }
}
