//! The arithmetic of a grid along one axis: how its rows, or its columns, share the room.

use mvc_core::{Align, Limits};

use super::span::{Padding, Position, Span};

/// What a view asks of one axis of a grid.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    /// The size that it would like.
    pub size: f64,
    pub limits: Limits,
    pub weight: Option<f64>,
    /// Whether the view itself has a use for more room.
    pub stretches: bool,
    /// Whether its cell is to get more room in any case.
    pub is_cell_stretched: bool,
    /// Where it goes in its cell.
    pub align: Align,
}

impl Demand {
    /// Returns the part of `cell` that the view takes. `room` is the size of the grid, which is
    /// given only if something in it is limited or aligned.
    pub(super) fn span_in(&self, cell: Span, room: Option<f64>) -> Span {
        let fills = self.stretches || self.align == Align::Fill;
        let Some(room) = room else {
            return if fills {
                cell
            } else {
                cell.aligned(self.size, self.align)
            };
        };
        let length = cell.length(room);
        let wanted = if fills { length } else { self.size.min(length) };
        let size = self.limits.apply(wanted);
        if size == length {
            cell
        } else if size > length {
            cell.aligned(size, Align::Start)
        } else {
            cell.aligned(size, self.align)
        }
    }
}

/// A row or a column of cells.
#[derive(Clone, Copy)]
struct Track {
    /// The greatest size that any of its views would like.
    size: f64,
    /// The same, of those views that do not stretch. They would be cut short in less.
    rigid_size: f64,
    limits: Limits,
    /// The greatest weight that any of its views was given.
    weight: Option<f64>,
    /// Whether any of its cells stretches.
    stretches: bool,
    /// Whether any of its views is visible. A track with none has no gap either.
    is_used: bool,
}

impl Track {
    fn unused() -> Self {
        Self {
            size: 0.0,
            rigid_size: 0.0,
            limits: Limits::from(0),
            weight: None,
            stretches: false,
            is_used: false,
        }
    }

    /// Returns its share of the spare room, against those of the other tracks.
    fn weight(&self) -> f64 {
        if self.limits.is_fixed() {
            0.0
        } else {
            self.weight.unwrap_or(f64::from(self.stretches))
        }
    }
}

/// The size of a track: some pixels, and then a part of what all the tracks' pixels leave.
#[derive(Clone, Copy)]
struct Share {
    pixels: f64,
    weight: f64,
}

/// All the rows of a grid, or all its columns.
pub(super) struct Tracks {
    all: Vec<Track>,
    gap: f64,
    padding: Padding,
}

impl Tracks {
    pub(super) fn new(gap: f64, padding: Padding) -> Self {
        Self {
            all: Vec::new(),
            gap,
            padding,
        }
    }

    /// Makes room for a view in the track at `index`.
    pub(super) fn include(&mut self, index: usize, demand: &Demand) {
        if self.all.len() <= index {
            self.all.resize(index + 1, Track::unused());
        }
        let track = &mut self.all[index];
        track.size = track.size.max(demand.size);
        if !demand.stretches {
            track.rigid_size = track.rigid_size.max(demand.size);
        }
        track.limits = Limits::new(
            track.limits.minimum().max(demand.limits.minimum()),
            track.limits.maximum().max(demand.limits.maximum()),
        );
        if let Some(weight) = demand.weight.filter(|weight| weight.is_finite()) {
            track.weight = Some(weight.max(track.weight.unwrap_or(0.0)));
        }
        let has_use_for_more = demand.stretches && !demand.limits.is_fixed();
        track.stretches |= has_use_for_more || demand.is_cell_stretched;
        track.is_used = true;
    }

    /// Returns whether any track can use spare room.
    pub(super) fn stretches(&self) -> bool {
        self.all.iter().any(|track| track.weight() > 0.0)
    }

    /// Returns the size that the grid would like. It is what the tracks would like together, or
    /// more if the weights would then cut short a view that does not stretch.
    pub(super) fn natural_size(&self) -> f64 {
        let together = self.total(self.all.iter().map(|track| track.size));
        if !self.has_weights() {
            return together;
        }
        let weighted = self.all.iter().filter(|track| track.weight() > 0.0);
        let unit = weighted
            .map(|track| track.rigid_size / track.weight())
            .fold(0.0, f64::max);
        let sizes = self.all.iter().zip(self.shares(Align::Start));
        let sizes =
            sizes.map(|(track, share)| track.limits.apply(share.pixels + share.weight * unit));
        together.max(self.total(sizes).ceil())
    }

    /// Returns the span of each track. `room` is the size of the grid, which is given only if
    /// something in it is limited or aligned. `align` places the tracks in any room that they
    /// leave.
    ///
    /// The spare room is the grid's size less what is taken, so a share of it is a fraction less
    /// some pixels.
    pub(super) fn spans(&self, room: Option<f64>, align: Align) -> Vec<Span> {
        let mut shares = self.shares(align);
        if let Some(room) = room {
            while self.pin_tracks_beyond_limits(&mut shares, room) {}
        }
        let taken = self.total(shares.iter().map(|share| share.pixels));
        let all_weights: f64 = shares.iter().map(|share| share.weight).sum();

        let mut start = Span::inside(self.padding).start;
        if all_weights == 0.0 && room.is_some_and(|room| room > taken) {
            start.fraction = match align {
                Align::Center => 0.5,
                Align::End => 1.0,
                _ => 0.0,
            };
            start.pixels -= start.fraction * taken;
        }

        let mut spans = Vec::with_capacity(shares.len());
        for (track, share) in self.all.iter().zip(shares) {
            let part = if share.weight > 0.0 {
                share.weight / all_weights
            } else {
                0.0
            };
            let end = Position {
                fraction: start.fraction + part,
                pixels: start.pixels + share.pixels - part * taken,
            };
            spans.push(Span { start, end });
            start = if track.is_used {
                end.plus(self.gap)
            } else {
                end
            };
        }
        spans
    }

    /// Returns whether some view was given a weight that counts.
    fn has_weights(&self) -> bool {
        let is_weighted = |track: &Track| track.weight.is_some() && track.weight() > 0.0;
        self.all.iter().any(is_weighted)
    }

    /// Returns what each track gets if no limit is reached. One that stretches has its own size
    /// and an equal share of the rest. Where weights are given, the share is all that it has, so
    /// that the sizes are in proportion.
    fn shares(&self, align: Align) -> Vec<Share> {
        let has_weights = self.has_weights();
        let stretches_all = align == Align::Fill && !self.stretches();
        let share_of = |track: &Track| {
            let weight = if stretches_all {
                track.weight.unwrap_or(f64::from(track.is_used))
            } else {
                track.weight()
            };
            let is_all_by_weight = has_weights && weight > 0.0;
            let pixels = if is_all_by_weight { 0.0 } else { track.size };
            Share { pixels, weight }
        };
        self.all.iter().map(share_of).collect()
    }

    /// Holds at their limits some tracks that their shares of `room` take beyond them, and returns
    /// whether there were any.
    ///
    /// It holds either those that are too small or those that are too large, whichever are further
    /// out in all. What that takes or frees may bring the others within their limits.
    fn pin_tracks_beyond_limits(&self, shares: &mut [Share], room: f64) -> bool {
        let spare = room - self.total(shares.iter().map(|share| share.pixels));
        let all_weights: f64 = shares.iter().map(|share| share.weight).sum();
        let size_of = |share: &Share| share.pixels + spare * (share.weight / all_weights);
        let correction = |track: &Track, share: &Share| {
            if share.weight > 0.0 {
                track.limits.apply(size_of(share)) - size_of(share)
            } else {
                0.0
            }
        };
        let pairs = self.all.iter().zip(shares.iter());
        let balance: f64 = pairs.map(|(track, share)| correction(track, share)).sum();

        let mut has_pinned = false;
        for (track, share) in self.all.iter().zip(shares) {
            let correction = correction(track, share);
            if correction != 0.0 && correction * balance >= 0.0 {
                *share = Share {
                    pixels: track.limits.apply(size_of(share)),
                    weight: 0.0,
                };
                has_pinned = true;
            }
        }
        has_pinned
    }

    /// Returns the size of a grid whose tracks have these sizes, with its gaps and padding.
    fn total(&self, sizes: impl Iterator<Item = f64>) -> f64 {
        let used = self
            .all
            .iter()
            .zip(sizes)
            .filter(|(track, _)| track.is_used);
        let with_gaps: f64 = used.map(|(_, size)| size + self.gap).sum();
        self.padding.before + (with_gaps - self.gap).max(0.0) + self.padding.after
    }
}
