//! The arithmetic of a grid along one axis: how its rows, or its columns, share the room.

/// A row or a column of cells.
#[derive(Clone, Copy, Default)]
struct Track {
    /// The greatest size that any of its views would like.
    size: f64,
    /// Whether any of its views stretches.
    stretches: bool,
    /// Whether any of its views is visible. A track with none has no gap either.
    is_used: bool,
}

/// A position along an axis: a fraction of the container's size, plus some pixels.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub fraction: f64,
    pub pixels: f64,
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

    /// Returns a span of `size` pixels that has the same middle.
    pub(super) fn centered(self, size: f64) -> Self {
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

/// All the rows of a grid, or all its columns.
#[derive(Default)]
pub(super) struct Tracks(Vec<Track>);

impl Tracks {
    /// Makes room in the track at `index` for a view that would like `size`.
    pub(super) fn include(&mut self, index: usize, size: f64, stretches: bool) {
        if self.0.len() <= index {
            self.0.resize(index + 1, Track::default());
        }
        let track = &mut self.0[index];
        track.size = track.size.max(size);
        track.stretches |= stretches;
        track.is_used = true;
    }

    /// Returns whether any track can use spare room.
    pub(super) fn stretches(&self) -> bool {
        self.0.iter().any(|track| track.stretches)
    }

    /// Returns the size at which every track has just what it would like.
    pub(super) fn natural_size(&self, gap: f64, padding: Padding) -> f64 {
        let used = self.0.iter().filter(|track| track.is_used);
        let with_gaps: f64 = used.map(|track| track.size + gap).sum();
        padding.before + (with_gaps - gap).max(0.0) + padding.after
    }

    /// Returns the span of each track.
    ///
    /// A track that stretches gets its own size, plus its share of the spare room. That room is the
    /// container's size less the natural size, so the share is a fraction less some pixels.
    pub(super) fn spans(&self, gap: f64, padding: Padding) -> Vec<Span> {
        let natural_size = self.natural_size(gap, padding);
        let stretching = self.0.iter().filter(|track| track.stretches).count();
        let equal_share = 1.0 / stretching.max(1) as f64;

        let mut spans = Vec::with_capacity(self.0.len());
        let mut start = Span::inside(padding).start;
        for track in &self.0 {
            let share = if track.stretches { equal_share } else { 0.0 };
            let end = Position {
                fraction: start.fraction + share,
                pixels: start.pixels + track.size - share * natural_size,
            };
            spans.push(Span { start, end });

            start = end;
            if track.is_used {
                start.pixels += gap;
            }
        }
        spans
    }
}
