//! Stretches of one axis of a container, which follow its size.

use mvc_core::{Align, Frame};

/// A position along an axis: a fraction of the container's size, plus some pixels.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub fraction: f64,
    pub pixels: f64,
}

impl Position {
    /// Returns the position that is `pixels` further on.
    pub(super) fn plus(self, pixels: f64) -> Self {
        Self {
            pixels: self.pixels + pixels,
            ..self
        }
    }
}

/// Where a track, or a view in it, starts and ends.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub start: Position,
    pub end: Position,
}

/// The room that is left clear at the two ends of an axis.
#[derive(Clone, Copy)]
pub(super) struct Padding {
    pub before: f64,
    pub after: f64,
}

impl Span {
    /// Returns the whole of an axis, but for its padding.
    pub(super) fn inside(padding: Padding) -> Self {
        Self {
            start: Position {
                fraction: 0.0,
                pixels: padding.before,
            },
            end: Position {
                fraction: 1.0,
                pixels: -padding.after,
            },
        }
    }

    /// Returns how long it is in a container of the size `room`.
    pub(super) fn length(self, room: f64) -> f64 {
        (self.end.fraction - self.start.fraction) * room + self.end.pixels - self.start.pixels
    }

    /// Returns a span of `size` pixels that has the same start, middle or end.
    pub(super) fn aligned(self, size: f64, align: Align) -> Self {
        match align {
            Align::Center => self.centered(size),
            Align::End => Self {
                start: self.end.plus(-size),
                ..self
            },
            _ => Self {
                end: self.start.plus(size),
                ..self
            },
        }
    }

    fn centered(self, size: f64) -> Self {
        let fraction = self.start.fraction.midpoint(self.end.fraction);
        let twice_middle = self.start.pixels + self.end.pixels;
        Self {
            start: Position {
                fraction,
                pixels: (twice_middle - size) / 2.0,
            },
            end: Position {
                fraction,
                pixels: twice_middle.midpoint(size),
            },
        }
    }
}

/// Returns the frame that has these spans.
pub(super) fn frame_of(across: Span, down: Span) -> Frame {
    let fractions = Frame::new(
        across.start.fraction,
        down.start.fraction,
        across.end.fraction,
        down.end.fraction,
    );
    fractions.inset((
        across.start.pixels,
        down.start.pixels,
        -across.end.pixels,
        -down.end.pixels,
    ))
}
