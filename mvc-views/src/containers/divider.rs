//! The divider of a splitter, and the ways of saying where it is.

use mvc_core::{Canvas, Description, Path, Point, Rect, Role, View, ViewRef, tr};

use super::SplitterView;
use super::span::Position;
use crate::Kit;
use crate::kit::Spacing;

/// The room that the divider takes.
pub(super) const THICKNESS: f64 = Spacing::MEDIUM;
/// How long the grip on a divider is, at rest and while it is in use.
const GRIP_LENGTH: f64 = Spacing::SECTION;
const LIT_GRIP_LENGTH: f64 = 2.0 * Spacing::SECTION;

/// Where a splitter's divider is, and so what stays the same when the splitter is resized.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum DividerPlace {
    /// The first view has this share, from 0 to 1.
    Fraction(f64),
    /// The first view has this size, in logical pixels.
    FirstSize(f64),
    /// The second view has this size, in logical pixels.
    SecondSize(f64),
}

impl DividerPlace {
    /// Returns where the middle of the divider is. A number that is out of range counts as the
    /// nearest that is not, and one that is not finite as 0.
    pub(super) fn position(self) -> Position {
        let usable = |number: f64| {
            if number.is_finite() {
                number.max(0.0)
            } else {
                0.0
            }
        };
        match self {
            Self::Fraction(fraction) => Position {
                fraction: usable(fraction).min(1.0),
                pixels: 0.0,
            },
            Self::FirstSize(size) => Position {
                fraction: 0.0,
                pixels: usable(size) + THICKNESS / 2.0,
            },
            Self::SecondSize(size) => Position {
                fraction: 1.0,
                pixels: -usable(size) - THICKNESS / 2.0,
            },
        }
    }

    /// Returns a place of the same kind that is at `fraction` of `room`.
    pub(super) fn moved_to(self, fraction: f64, room: f64) -> Self {
        let size_of = |share: f64| (share * room - THICKNESS / 2.0).round();
        match self {
            Self::Fraction(_) => Self::Fraction(fraction),
            Self::FirstSize(_) => Self::FirstSize(size_of(fraction)),
            Self::SecondSize(_) => Self::SecondSize(size_of(1.0 - fraction)),
        }
    }
}

/// The middle subview of a [`SplitterView`], which the user drags.
#[derive(Debug)]
#[non_exhaustive]
pub struct DividerView;

impl View for DividerView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(|_: &Self, view, _| Some(view.display_box()));
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(THICKNESS, THICKNESS)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let fraction = view
            .super_view()
            .and_then(ViewRef::of_type)
            .map_or(0.0, |splitter| splitter.read(SplitterView::fraction));
        Description::new(Role::Splitter)
            .name(tr("Divider"))
            .level((fraction * 100.0).round(), 0.0..=100.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let area = view.display_box();
        let state = kit.state_of(area);
        let grip = kit.painter().grip(&kit.theme(), state);
        let (color, length) = if kit.shows_focus() {
            (kit.theme().accent, LIT_GRIP_LENGTH)
        } else if state.is_hovered {
            (grip.color, LIT_GRIP_LENGTH)
        } else {
            (grip.color, GRIP_LENGTH)
        };

        // It is thinner than the marker of a scroll bar, so as not to be taken for one.
        let radius = (grip.thickness - Spacing::HAIR) / 2.0;
        let reach = if area.width() < area.height() {
            Point::new(radius, length / 2.0)
        } else {
            Point::new(length / 2.0, radius)
        };
        let bar = Rect::from_corners(area.center() - reach, area.center() + reach);
        let shape = Path::rounded_rect(bar, kit.radius(radius));
        canvas.in_display_coordinates().fill_path(&shape, color);
    }
}
