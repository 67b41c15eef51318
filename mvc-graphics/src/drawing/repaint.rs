//! The side of a canvas that the display pass uses.

use std::cell::RefCell;

use super::canvas::CanvasState;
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

    /// Runs `draw`, and puts each opaque fill off until it is known what covers it. The pixels are
    /// the same as `draw` alone would give, with less filling.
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
        let height = (pixels.len() / width.max(1) as usize) as u32;
        let limit = PixelRect::at(0, 0, width, height);
        let state = CanvasState {
            limit,
            clip: limit,
            transformation: WindowingTransformation::IDENTITY,
            borrowed_affine: None,
            scale,
            one_bit: false,
            text_log: None,
        };
        Self {
            raster: Raster::new(pixels, width),
            state,
            mask: None,
            own_affine: None,
        }
    }

    fn showing(pixels: &'a mut [u32], area: PixelRect, scale: f64) -> Self {
        let mut canvas = Self::on_pixels(pixels, area.width(), scale);
        canvas.raster.left = area.left;
        canvas.raster.top = area.top;
        canvas.state.limit = area;
        canvas.state.clip = area;
        canvas
    }

    fn repainting(mut self, damage: PixelRect) -> Self {
        self.state.clip = self.state.clip.intersection(damage);
        self
    }

    fn deferring_fills(&mut self, draw: impl FnOnce(&mut Canvas<'_>)) {
        let deferred = raster::DeferredFill::default();
        let mut canvas = self.with_state(self.state);
        canvas.raster.deferred = Some(&deferred);
        draw(&mut canvas);
        canvas.raster.finish_deferred_fill();
    }

    fn part(&mut self, area: PixelRect) -> Canvas<'_> {
        self.with_state(self.state).repainting(area)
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
        let mut canvas = self.with_state(self.state);
        canvas.state.transformation = transformation;
        canvas.state.borrowed_affine = None;
        canvas
    }

    fn inside_border(&mut self, display_box: Rect, widths: Insets) -> Canvas<'_> {
        let scale = self.state.scale;
        self.within(PixelRect::nearest(display_box, scale).inside(widths, scale))
    }

    fn repainted_area(&self) -> Rect {
        let scale = self.state.scale;
        let one_device_pixel = scale.recip();
        self.state.clip.to_logical(scale).expanded(one_device_pixel)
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
