//! A line whose ends can be tied to other figures.

use serde::{Deserialize, Serialize};
use smalltalk_mvc::prelude::*;

use super::{Figure, FigureId, stored};

/// How far to one side a connector aims when it gives way, as a share of its length.
const SWERVE: f64 = 0.3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Connector {
    pub start: End,
    pub finish: End,
    pub arrows: Arrows,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct End {
    #[serde(with = "stored::point")]
    pub point: Point,
    /// The figure that it follows, if any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub figure: Option<FigureId>,
}

/// Which end of a connector is meant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Start,
    Finish,
}

/// Which ends have an arrowhead.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Arrows {
    Neither,
    Finish,
    Both,
}

impl Connector {
    pub fn arrow_length(line_width: f64) -> f64 {
        6.0 + 2.5 * line_width
    }

    pub fn end(&self, side: Side) -> End {
        match side {
            Side::Start => self.start,
            Side::Finish => self.finish,
        }
    }

    pub fn set_end(&mut self, side: Side, end: End) {
        match side {
            Side::Start => self.start = end,
            Side::Finish => self.finish = end,
        }
    }

    pub fn ends_mut(&mut self) -> [&mut End; 2] {
        [&mut self.start, &mut self.finish]
    }

    pub fn bounds(&self) -> Rect {
        Rect::from_corners(self.start.point, self.finish.point).normalized()
    }

    /// Returns the figures that its ends follow.
    pub fn tied_to(&self) -> impl Iterator<Item = FigureId> {
        self.start.figure.into_iter().chain(self.finish.figure)
    }

    /// Returns the two figures that it joins, if both ends are tied.
    pub fn joined(&self) -> Option<(FigureId, FigureId)> {
        self.start.figure.zip(self.finish.figure)
    }

    /// Returns it with each tied end on the edge of its figure, aiming at the other end. An end
    /// whose figure is not found stays where it is, and comes loose. If it `gives_way`, it keeps to
    /// its right, so that one which runs the other way has room.
    pub fn following<'a>(
        self,
        find: impl Fn(FigureId) -> Option<&'a Figure>,
        gives_way: bool,
    ) -> Self {
        let figure_at = |end: End| end.figure.and_then(&find);
        let center_of = |end: End| figure_at(end).map_or(end.point, |figure| figure.frame.center());
        let mut swerve = Point::ZERO;
        if gives_way {
            swerve = turned_right(center_of(self.finish) - center_of(self.start)) * SWERVE;
        }

        let follow = |end: End, other: End| match figure_at(end) {
            Some(figure) => End {
                point: figure.edge_towards(center_of(other) + swerve),
                ..end
            },
            None => End {
                figure: None,
                ..end
            },
        };
        Self {
            start: follow(self.start, self.finish),
            finish: follow(self.finish, self.start),
            ..self
        }
    }

    /// Returns the line from end to end.
    pub fn line(&self) -> Path {
        Path::through([self.start.point, self.finish.point])
    }

    /// Returns the ends of the line as it is drawn. It stops short in an arrowhead, which it would blunt.
    pub fn shaft(&self, line_width: f64) -> [Point; 2] {
        let inset = self.arrow(line_width) * 0.8;
        let start = self.start.point;
        let finish = self.finish.point;
        match self.arrows {
            Arrows::Neither => [start, finish],
            Arrows::Finish => [start, finish - inset],
            Arrows::Both => [start + inset, finish - inset],
        }
    }

    /// Returns the outline of each arrowhead.
    pub fn arrowheads(&self, line_width: f64) -> Vec<Path> {
        let arrow = self.arrow(line_width);
        let at_finish = arrowhead(self.finish.point, arrow);
        match self.arrows {
            Arrows::Neither => Vec::new(),
            Arrows::Finish => vec![at_finish],
            Arrows::Both => vec![arrowhead(self.start.point, -arrow), at_finish],
        }
    }

    /// Returns the step from the base of the finish's arrowhead to its tip.
    fn arrow(&self, line_width: f64) -> Point {
        let length = self.start.point.distance_to(self.finish.point);
        let share = Self::arrow_length(line_width) / length;
        (self.finish.point - self.start.point) * share.min(0.5)
    }
}

fn arrowhead(tip: Point, arrow: Point) -> Path {
    let base = tip - arrow;
    let wing = turned_right(arrow) * 0.42;
    Path::through([tip, base + wing, base - wing]).close()
}

fn turned_right(step: Point) -> Point {
    Point::new(-step.y, step.x)
}

impl Side {
    pub fn other(self) -> Self {
        match self {
            Self::Start => Self::Finish,
            Self::Finish => Self::Start,
        }
    }
}
