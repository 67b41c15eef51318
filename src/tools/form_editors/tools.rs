//! The settings that a form editor paints with.

use mvc_core::{Color, Form, Point};

use super::painting::{Brush, PaintRule};

/// What the red button does in a [`FormEditor`](super::FormEditor).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormTool {
    /// Drag out a part of the picture to be the source.
    Pick,
    /// One copy of the source, where the button is released.
    SingleCopy,
    /// Copies all along the drag.
    #[default]
    RepeatedCopy,
    /// Copies along a straight line.
    Line,
    /// Drag from end to end, then bend it and click.
    Curve,
    /// A rectangle of the shade.
    Block,
}

/// The model of a form editor's palette.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FormTools {
    /// What the red button does.
    pub tool: FormTool,
    /// How paint meets the picture.
    pub rule: PaintRule,
    /// The darkest that the source paints.
    pub shade: Color,
    /// The brush. At first a black square of 8 pixels.
    pub source: Form,
    /// Whether points go to the grid: across, and down.
    pub grid: [bool; 2],
    /// The spacing of the grid, in pixels.
    pub grid_size: u32,
    /// Whether the picture shows enlarged.
    pub is_magnified: bool,
}

impl FormTools {
    /// The most pixels that a side of the source can have. A line stamps the source at each of its
    /// pixels, so a large source would make drags crawl.
    pub(super) const LONGEST_SOURCE_SIDE: u32 = 128;

    pub(super) fn brush(&self) -> Brush {
        Brush {
            source: self.source.clone(),
            shade: self.shade,
            rule: self.rule,
        }
    }

    /// Returns `point`, moved to the nearest grid line along each axis that has its grid on.
    pub(super) fn on_grid(&self, mut point: Point) -> Point {
        let size = f64::from(self.grid_size.max(1));
        let snap = |coordinate: f64| (coordinate / size).round() * size;

        let [snaps_across, snaps_down] = self.grid;
        if snaps_across {
            point.x = snap(point.x);
        }
        if snaps_down {
            point.y = snap(point.y);
        }
        point
    }
}

impl Default for FormTools {
    fn default() -> Self {
        Self {
            tool: FormTool::default(),
            rule: PaintRule::default(),
            shade: Color::BLACK,
            source: Form::filled(8, 8, Color::BLACK),
            grid: [false; 2],
            grid_size: 8,
            is_magnified: false,
        }
    }
}
