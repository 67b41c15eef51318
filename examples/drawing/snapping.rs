//! Snapping to the edges and middles of nearby figures, or else to the grid.

use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::model::Figure;

/// The step of the grid, in units of the drawing.
pub const GRID: f64 = 10.0;

/// How near an edge must come to another to snap to it, in pixels.
const PULL: f64 = 6.0;

/// How near a figure must be for its edges to count, in pixels.
const NEIGHBOURHOOD: f64 = 300.0;

/// Snaps for the length of one drag.
pub struct Snapper {
    editor: Editor,
    /// The frames of the figures that stay put.
    frames: Vec<Rect>,
}

/// An edge or the middle of a box, lined up with one of a neighbour's.
struct Match {
    /// Where the neighbour's is.
    place: f64,
    /// How far the box must move.
    shift: f64,
    neighbour: Rect,
}

impl Snapper {
    /// Makes one that snaps to all but the selection.
    pub fn new(cx: Control<'_>, editor: Editor) -> Self {
        let selected = editor.selected_ids(cx);
        let stays_put =
            |figure: &&Figure| figure.connector().is_none() && !selected.contains(&figure.id);
        let frames = editor.drawing.read(cx, |drawing| {
            drawing
                .shown()
                .filter(stays_put)
                .map(|figure| figure.frame)
                .collect()
        });
        Self { editor, frames }
    }

    pub fn snap_point(&self, cx: Control<'_>, point: Point) -> Point {
        self.snap(cx, Rect::from_corners(point, point)).origin()
    }

    /// Returns `area` moved to where it snaps, and shows a guide for each figure that it lines up
    /// with. Nothing snaps while Ctrl is held.
    pub fn snap(&self, cx: Control<'_>, area: Rect) -> Rect {
        let Self { editor, frames } = self;
        if !editor.snaps.get(cx) || cx.sensor().modifiers().contains(Modifiers::COMMAND) {
            editor
                .feedback
                .change(cx, |feedback| feedback.guides.clear());
            return area;
        }

        let neighbourhood = area.expanded(editor.units_in(cx, NEIGHBOURHOOD));
        let mut neighbours = frames.clone();
        neighbours.retain(|frame| frame.intersects(neighbourhood));
        let pull = editor.units_in(cx, PULL);
        let across = best_match(area, &neighbours, pull, |area| {
            [area.left, area.center().x, area.right]
        });
        let down = best_match(area, &neighbours, pull, |area| {
            [area.top, area.center().y, area.bottom]
        });

        let x = across
            .as_ref()
            .map_or(to_grid(area.left), |found| found.shift);
        let y = down.as_ref().map_or(to_grid(area.top), |found| found.shift);
        let snapped = area.translated((x, y));

        let mut guides = Vec::new();
        if let Some(Match {
            place, neighbour, ..
        }) = across
        {
            let both = snapped.union(neighbour);
            guides.push(Rect::new(place, both.top, place, both.bottom));
        }
        if let Some(Match {
            place, neighbour, ..
        }) = down
        {
            let both = snapped.union(neighbour);
            guides.push(Rect::new(both.left, place, both.right, place));
        }
        editor
            .feedback
            .change(cx, |feedback| feedback.guides = guides);
        snapped
    }
}

/// Returns how far it is from `place` to the nearest line of the grid.
fn to_grid(place: f64) -> f64 {
    (place / GRID).round() * GRID - place
}

/// Returns the match on one axis that needs the least shift, if any needs less than `pull`. Of
/// several such, it is the one with the nearest neighbour.
fn best_match(
    area: Rect,
    neighbours: &[Rect],
    pull: f64,
    lines: fn(Rect) -> [f64; 3],
) -> Option<Match> {
    let mut matches = Vec::new();
    for &neighbour in neighbours {
        for place in lines(neighbour) {
            for own in lines(area) {
                let shift = place - own;
                if shift.abs() < pull {
                    matches.push(Match {
                        place,
                        shift,
                        neighbour,
                    });
                }
            }
        }
    }
    let distance = |found: &Match| found.neighbour.center().distance_to(area.center());
    matches.into_iter().min_by(|one, other| {
        let by_shift = one.shift.abs().total_cmp(&other.shift.abs());
        by_shift.then_with(|| distance(one).total_cmp(&distance(other)))
    })
}
