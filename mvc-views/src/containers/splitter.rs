use mvc_core::{
    Canvas, Cursor, Description, Frame, IntoView, Path, Point, Rect, Role, Ui, View, ViewRef,
};

use super::{Child, child};
use crate::Theme;
use crate::theme::is_focused;

const THICKNESS: f64 = 8.0;
/// What the user must leave of either side.
const LEAST_SIDE: f64 = 32.0;

/// Two views with a divider between them, which is dragged, or moved with the arrows.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn with_side_bar(side_bar: ViewId, main: ViewId) -> impl IntoView {
///     Splitter::columns(side_bar, main).at(0.25)
/// }
/// ```
#[must_use]
pub struct Splitter<'a> {
    sides: [Child<'a>; 2],
    view: SplitterView,
}

impl<'a> Splitter<'a> {
    /// `left` beside `right`.
    pub fn columns(left: impl IntoView + 'a, right: impl IntoView + 'a) -> Self {
        Self {
            sides: [child(left), child(right)],
            view: SplitterView {
                is_across: true,
                fraction: 0.5,
            },
        }
    }

    /// `top` above `bottom`.
    pub fn rows(top: impl IntoView + 'a, bottom: impl IntoView + 'a) -> Self {
        Self {
            sides: [child(top), child(bottom)],
            view: SplitterView {
                is_across: false,
                fraction: 0.5,
            },
        }
    }

    /// The share that the first starts with. By default a half.
    pub fn at(mut self, fraction: f64) -> Self {
        self.view.fraction = fraction.clamp(0.0, 1.0);
        self
    }
}

impl IntoView for Splitter<'_> {
    type View = SplitterView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, SplitterView> {
        let (cursor, [first, second]) = (
            if self.view.is_across {
                Cursor::LeftRight
            } else {
                Cursor::UpDown
            },
            self.sides,
        );
        let splitter = ui.view(self.view);
        splitter.add_sub_view(first(ui), Frame::FULL);
        splitter
            .add_sub_view(DividerView, Frame::FULL)
            .set_cursor(cursor);
        splitter.add_sub_view(second(ui), Frame::FULL);
        splitter.read(|it| it.place_sub_views(splitter.as_any()));
        splitter
    }
}

/// The view that a [`Splitter`] makes.
#[derive(Debug)]
pub struct SplitterView {
    is_across: bool,
    fraction: f64,
}

impl SplitterView {
    /// The share that the first view has.
    pub fn fraction(&self) -> f64 {
        self.fraction
    }

    /// How far `offset`, in logical pixels, would move the divider, as a share of the whole.
    #[doc(hidden)]
    pub fn share_of(&self, view: ViewRef<'_>, offset: Point) -> f64 {
        self.along(offset) / self.along(view.inset_display_box().extent()).max(1.0)
    }

    /// Moves the divider, as far as leaves something of both views.
    pub fn set_fraction(&mut self, view: ViewRef<'_>, fraction: f64) {
        let least = self
            .share_of(view, Point::new(LEAST_SIDE, LEAST_SIDE))
            .min(0.5);
        self.fraction = fraction.max(least).min(1.0 - least);
        self.place_sub_views(view);
    }

    fn along(&self, point: Point) -> f64 {
        if self.is_across { point.x } else { point.y }
    }

    fn place_sub_views(&self, view: ViewRef<'_>) {
        let (at, half) = (self.fraction, THICKNESS / 2.0);
        for (sub_view, (from, to, before, after)) in view.sub_views().zip([
            (0.0, at, 0.0, half),
            (at, at, -half, -half),
            (at, 1.0, half, 0.0),
        ]) {
            sub_view.set_frame(match self.is_across {
                true => Frame::columns(from, to).inset((before, 0, after, 0)),
                false => Frame::rows(from, to).inset((0, before, 0, after)),
            });
        }
    }
}

impl View for SplitterView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let join = |a: Point, b: Point| {
            if self.is_across {
                Point::new(a.x + b.x, a.y.max(b.y))
            } else {
                Point::new(a.x.max(b.x), a.y + b.y)
            }
        };
        view.sub_views()
            .map(ViewRef::preferred_size)
            .fold(Point::ZERO, join)
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        view.remeasure_quietly();
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}

/// The middle subview of a [`SplitterView`].
#[derive(Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct DividerView;

impl View for DividerView {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(THICKNESS, THICKNESS)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let fraction = view
            .super_view()
            .and_then(ViewRef::of_type)
            .map_or(0.0, |it| it.read(SplitterView::fraction));
        Description::new(Role::Splitter)
            .name("Divider")
            .level((fraction * 100.0).round(), 0.0..=100.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, area) = (Theme::of(view), view.display_box());
        let (color, length) = if is_focused(view) {
            (theme.accent, 32.0)
        } else {
            (theme.quiet_text.with_alpha(130), 14.0)
        };
        let reach = if area.width() < area.height() {
            (2.0, length, 2.0, length)
        } else {
            (length, 2.0, length, 2.0)
        };
        let grip = Rect::from_corners(area.center(), area.center()).expanded(reach);
        canvas
            .in_display_coordinates()
            .fill_path(&Path::rounded_rect(grip, theme.radius(2.0)), color);
    }
}
