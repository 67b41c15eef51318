//! How a figure is coloured and outlined.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use smalltalk_mvc::prelude::*;

use super::stored;

/// A figure's colours, line and size of text.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Style {
    #[serde(with = "stored::color")]
    pub fill: Color,
    #[serde(with = "stored::color")]
    pub line: Color,
    pub line_width: f64,
    pub is_dashed: bool,
    pub text_size: f64,
}

impl Style {
    pub const LINE_WIDTHS: RangeInclusive<f64> = 0.0..=20.0;
    pub const TEXT_SIZES: RangeInclusive<f64> = 6.0..=200.0;

    /// For a connector: a grey that shows on light and on dark paper.
    pub const LINE: Self = Self {
        fill: Color::TRANSPARENT,
        line: Color::hex(0x7b8494),
        line_width: 1.5,
        is_dashed: false,
        text_size: 13.0,
    };

    /// For text and pictures, which have no outline.
    pub const BARE: Self = Self {
        line_width: 0.0,
        text_size: 18.0,
        ..Self::LINE
    };

    /// Returns a style for a shape: a line of `color`, and a tint of it that suits any paper.
    pub const fn tinted(color: Color) -> Self {
        Self {
            fill: color.with_alpha(40),
            line: color,
            text_size: 14.0,
            ..Self::LINE
        }
    }

    pub fn font(self) -> Font {
        Font::sans(self.text_size)
    }

    /// Returns the lengths of a dash and of a gap, if the line is dashed.
    pub fn dashes(self) -> Option<[f64; 2]> {
        let unit = self.line_width.max(1.0);
        self.is_dashed.then_some([3.0 * unit, 3.5 * unit])
    }

    /// Returns the colour of the inside, unless there is no fill. A fill that is not opaque tints
    /// the paper, and so hides other figures as any fill does.
    pub fn fill_on(self, paper: Color) -> Option<Color> {
        let opacity = f64::from(self.fill.alpha) / 255.0;
        (opacity > 0.0).then(|| paper.mixed_with(self.fill.with_alpha(255), opacity))
    }

    /// Returns near-black or near-white, whichever can be read on this fill over `paper`.
    pub fn ink_on(self, paper: Color) -> Color {
        let ground = self.fill_on(paper).unwrap_or(paper);
        if ground.contrast_with(Color::BLACK) > ground.contrast_with(Color::WHITE) {
            Color::hex(0x1c2028)
        } else {
            Color::hex(0xf4f5f7)
        }
    }
}
