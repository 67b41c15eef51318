//! The handles by which a selection is resized, and a connector's ends are moved.

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::prelude::*;

use super::model::{Figure, Side, bounds_of};

/// The side of a handle, in pixels.
pub const SIZE: f64 = 8.0;

/// No drag makes a selection narrower or lower than this.
const LEAST_SIDE: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Handle {
    pub point: Point,
    pub kind: HandleKind,
    /// Whether it is an end that follows a figure.
    pub is_tied: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HandleKind {
    Resize(Grip),
    End(Side),
}

/// Which edges of a box a handle moves: on each axis the first, neither or the last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grip {
    across: Edge,
    down: Edge,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Edge {
    First,
    Neither,
    Last,
}

/// Returns the handles of the selection: the ends of a lone connector, or else eight around it all.
pub fn of_selection(figures: &Listing<Figure>) -> Vec<Handle> {
    if let Some(connector) = figures.selected_item().and_then(Figure::connector) {
        let handle_at = |side| Handle {
            point: connector.end(side).point,
            kind: HandleKind::End(side),
            is_tied: connector.end(side).figure.is_some(),
        };
        return vec![handle_at(Side::Start), handle_at(Side::Finish)];
    }

    let Some(bounds) = bounds_of(figures.selected()) else {
        return Vec::new();
    };
    let mut handles = Vec::new();
    for down in Edge::ALL {
        for across in Edge::ALL {
            if across != Edge::Neither || down != Edge::Neither {
                let grip = Grip { across, down };
                handles.push(Handle {
                    point: grip.point_on(bounds),
                    kind: HandleKind::Resize(grip),
                    is_tied: false,
                });
            }
        }
    }
    handles
}

impl Handle {
    pub fn cursor(self) -> Cursor {
        match self.kind {
            HandleKind::Resize(Grip {
                across: Edge::Neither,
                ..
            }) => Cursor::UpDown,
            HandleKind::Resize(Grip {
                down: Edge::Neither,
                ..
            }) => Cursor::LeftRight,
            HandleKind::Resize(Grip {
                across: Edge::First,
                down: Edge::First,
            }) => Cursor::Origin,
            HandleKind::Resize(Grip {
                across: Edge::First,
                ..
            }) => Cursor::BottomLeft,
            HandleKind::Resize(Grip {
                down: Edge::First, ..
            }) => Cursor::TopRight,
            HandleKind::Resize(_) => Cursor::Corner,
            HandleKind::End(_) => Cursor::CrossHair,
        }
    }
}

impl Grip {
    pub fn point_on(self, bounds: Rect) -> Point {
        let x = self.across.of(bounds.left, bounds.right);
        let y = self.down.of(bounds.top, bounds.bottom);
        Point::new(x, y)
    }

    /// Returns `bounds` with this grip's edges at `point`.
    pub fn resize(self, bounds: Rect, point: Point) -> Rect {
        let [left, right] = self.across.move_to(point.x, bounds.left, bounds.right);
        let [top, bottom] = self.down.move_to(point.y, bounds.top, bounds.bottom);
        Rect::new(left, top, right, bottom)
    }

    /// As [`resize`](Self::resize), but the result has the proportions of `bounds`.
    pub fn resize_in_proportion(self, bounds: Rect, point: Point) -> Rect {
        let resized = self.resize(bounds, point);
        let across = resized.width() / bounds.width().max(1.0);
        let down = resized.height() / bounds.height().max(1.0);
        let factor = match (self.across, self.down) {
            (Edge::Neither, _) => down,
            (_, Edge::Neither) => across,
            _ => across.max(down),
        };
        let opposite = bounds.center() * 2.0 - self.point_on(bounds);
        bounds.scaled_about(opposite, factor)
    }
}

impl Edge {
    const ALL: [Self; 3] = [Self::First, Self::Neither, Self::Last];

    fn of(self, first: f64, last: f64) -> f64 {
        match self {
            Self::First => first,
            Self::Neither => first.midpoint(last),
            Self::Last => last,
        }
    }

    fn move_to(self, place: f64, first: f64, last: f64) -> [f64; 2] {
        match self {
            Self::First => [place.min(last - LEAST_SIDE), last],
            Self::Neither => [first, last],
            Self::Last => [first, place.max(first + LEAST_SIDE)],
        }
    }
}
