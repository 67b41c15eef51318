//! The side of a canvas that the display pass uses.

use std::cell::RefCell;

use super::canvas::State;
use super::raster::{self, Raster};
use super::{Canvas, DrawnText, PixelRect};
use crate::geometry::{Insets, Rect, WindowingTransformation};

/// Sets a [`Canvas`] up to repaint part of a window. Views only draw, and need none of this.
pub trait Repaint<'a>: Sized {
    /// Returns a canvas on rows of `width` pixels, at `scale` device pixels to a logical one.
    fn on_pixels(pixels: &'a mut [u32], width: u32, scale: f64) -> Self;

    /// Returns a canvas on `pixels` that show just `area` of the display.
    fn showing(pixels: &'a mut [u32], area: PixelRect, scale: f64) -> Self;

    /// Narrows the canvas to `damage`. What is drawn there is as in a full repaint.
    fn repainting(self, damage: PixelRect) -> Self;

    /// Gives the same pixels as `draw` alone would, with less filling.
    fn deferring_fills(&mut self, draw: impl FnOnce(&mut Canvas<'_>));

    /// Returns the same canvas, repainting only `area`.
    fn part(&mut self, area: PixelRect) -> Canvas<'_>;

    /// Says whether what is drawn will be [halftoned](Self::halftone), and so must not be smoothed.
    fn one_bit(self, one_bit: bool) -> Self;

    /// Has each piece of text that is drawn noted in `log`.
    fn logging_text(self, log: &'a RefCell<Vec<DrawnText>>) -> Self;

    /// Returns the same canvas, with `transformation` in place of its own.
    fn with_transformation(&mut self, transformation: WindowingTransformation) -> Canvas<'_>;

    /// Returns the same canvas, clipped to the inside of a border drawn by [`Canvas::border`].
    fn inside_border(&mut self, display_box: Rect, widths: Insets) -> Canvas<'_>;

    /// Returns what is being repainted, in display coordinates, with a margin for rounding.
    fn repainted_area(&self) -> Rect;

    /// Returns what is being repainted, in device pixels.
    fn clip(&self) -> PixelRect;

    /// Returns whether nothing that is drawn would show.
    fn is_clipped_away(&self) -> bool;

    /// Turns each colour into a pattern of black and white, if this is a one-bit canvas.
    fn halftone(&mut self);
}

impl<'a> Repaint<'a> for Canvas<'a> {
    fn on_pixels(pixels: &'a mut [u32], width: u32, scale: f64) -> Self {
        let limit = PixelRect::at(0, 0, width, (pixels.len() / width.max(1) as usize) as u32);
        let state = State {
            limit,
            clip: limit,
            transformation: WindowingTransformation::IDENTITY,
            scale,
            one_bit: false,
            text_log: None,
        };
        Self {
            raster: Raster::new(pixels, width),
            state,
        }
    }

    fn showing(pixels: &'a mut [u32], area: PixelRect, scale: f64) -> Self {
        let mut canvas = Self::on_pixels(pixels, area.width(), scale);
        (canvas.raster.origin, canvas.state.limit, canvas.state.clip) =
            ((area.left, area.top), area, area);
        canvas
    }

    fn repainting(mut self, damage: PixelRect) -> Self {
        self.state.clip = self.state.clip.intersection(damage);
        self
    }

    fn deferring_fills(&mut self, draw: impl FnOnce(&mut Canvas<'_>)) {
        let deferred = raster::DeferredFill::default();
        let mut canvas = Canvas {
            raster: Raster {
                deferred: Some(&deferred),
                ..self.raster.reborrow()
            },
            state: self.state,
        };
        draw(&mut canvas);
        canvas.raster.settle();
    }

    fn part(&mut self, area: PixelRect) -> Canvas<'_> {
        Canvas {
            raster: self.raster.reborrow(),
            state: self.state,
        }
        .repainting(area)
    }

    fn one_bit(mut self, one_bit: bool) -> Self {
        self.state.one_bit = one_bit;
        self
    }

    fn logging_text(mut self, log: &'a RefCell<Vec<DrawnText>>) -> Self {
        self.state.text_log = Some(log);
        self
    }

    fn with_transformation(&mut self, transformation: WindowingTransformation) -> Canvas<'_> {
        Canvas {
            raster: self.raster.reborrow(),
            state: State {
                transformation,
                ..self.state
            },
        }
    }

    fn inside_border(&mut self, display_box: Rect, widths: Insets) -> Canvas<'_> {
        self.within(
            PixelRect::nearest(display_box, self.state.scale).inside(widths, self.state.scale),
        )
    }

    fn repainted_area(&self) -> Rect {
        self.state
            .clip
            .to_logical(self.state.scale)
            .expanded(self.state.scale.recip())
    }

    fn clip(&self) -> PixelRect {
        self.state.clip
    }

    fn is_clipped_away(&self) -> bool {
        self.state.clip.is_empty()
    }

    fn halftone(&mut self) {
        if self.state.one_bit {
            let dot = self.dot_size();
            raster::halftone(&mut self.raster, self.state.clip, dot);
        }
    }
}
