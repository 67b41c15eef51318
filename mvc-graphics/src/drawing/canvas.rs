//! The canvas: its clip and its transformation. The files `canvas_*.rs` have what it draws.

use std::cell::RefCell;
use std::rc::Rc;

use super::clip_mask::ClipMask;
use super::raster::Raster;
use super::transformed::{AffineState, Operation};
use super::{DrawnText, PixelRect, Repaint};
use crate::geometry::{Affine, Point, Rect, WindowingTransformation};

/// Draws on a window or a [`Form`](super::Form), through a transformation and inside a clip.
///
/// The canvas that a view is given takes the view's own coordinates. Line widths and font sizes
/// are in logical pixels unless it is [magnified](Self::magnified), and the scale factor of the
/// screen is applied for you.
///
/// ```
/// # use mvc_graphics::*;
/// fn display_sign(canvas: &mut Canvas<'_>) {
///     let sign = Rect::new(10, 10, 130, 50);
///     canvas.fill_path(&Path::rounded_rect(sign, 8), Color::hex(0x2f6fde));
///     canvas.text_in("Open", sign, Alignment::Center, Font::sans(18).bold(), Color::WHITE);
///     canvas.line((70, 50), (70, 90), 3, Color::BLACK);
/// }
/// ```
pub struct Canvas<'a> {
    pub(super) raster: Raster<'a>,
    pub(super) state: CanvasState<'a>,
    /// What paths have left of the clip, if it has been clipped to any.
    pub(super) mask: Option<Rc<ClipMask>>,
    /// The affine state, if it began with this canvas. Those made from this one borrow it, since
    /// each view makes several and copying it would slow them all.
    pub(super) own_affine: Option<AffineState>,
}

/// A canvas's clip and settings. A canvas that is made from another starts with a copy.
#[derive(Clone, Copy)]
pub(super) struct CanvasState<'a> {
    /// The clip that a full repaint would have. Whatever depends on its bounds, as tiny-skia's
    /// edges do, is given this one, since a partial repaint must give the same pixels.
    pub limit: PixelRect,
    /// The part of `limit` that is being repainted.
    pub clip: PixelRect,
    /// From the canvas's coordinates to display coordinates. If there is an affine state, this
    /// says only which axes run backwards.
    pub transformation: WindowingTransformation,
    /// The affine state of the canvas that this one was made from.
    pub borrowed_affine: Option<&'a AffineState>,
    /// Device pixels to a logical pixel.
    pub scale: f64,
    /// Whether what is drawn will be [halftoned](Repaint::halftone), so that nothing should be
    /// smoothed.
    pub one_bit: bool,
    /// Where each line of text that is drawn is noted, if anywhere.
    pub text_log: Option<&'a RefCell<Vec<DrawnText>>>,
}

/// Making canvases.
#[expect(
    clippy::elidable_lifetime_names,
    reason = "the listing of the released API has the name"
)]
impl<'a> Canvas<'a> {
    /// The same canvas, drawing nothing outside `area`.
    pub fn clipped(&mut self, area: Rect) -> Canvas<'_> {
        if self.is_slanted() {
            let mut canvas = self.with_state(self.state);
            canvas.perform(Operation::Clip(area));
            return canvas;
        }
        self.within(self.pixels_of(area))
    }

    /// The same canvas, applying `inner` to coordinates first.
    pub fn transformed(&mut self, inner: WindowingTransformation) -> Canvas<'_> {
        let transformation = self.state.transformation.compose(inner);
        let affine = self.affine_state().copied();
        let mut canvas = self.with_transformation(transformation);
        canvas.own_affine = affine.map(|affine| affine.windowed(inner, transformation));
        canvas
    }

    /// The same canvas in display coordinates: the logical pixels that display boxes and the
    /// sensor use. Draw here what must not stretch or turn with the view.
    pub fn in_display_coordinates(&mut self) -> Canvas<'_> {
        self.with_transformation(WindowingTransformation::IDENTITY)
    }

    /// The same canvas, drawing nothing outside these device pixels.
    pub(super) fn within(&mut self, area: PixelRect) -> Canvas<'_> {
        let state = CanvasState {
            limit: self.state.limit.intersection(area),
            clip: self.state.clip.intersection(area),
            ..self.state
        };
        self.with_state(state)
    }

    /// A canvas on the same pixels, with another state.
    #[inline]
    pub(super) fn with_state<'b>(&'b mut self, state: CanvasState<'b>) -> Canvas<'b> {
        Canvas {
            raster: self.raster.reborrow(),
            state: CanvasState {
                borrowed_affine: self.own_affine.as_ref().or(state.borrowed_affine),
                ..state
            },
            mask: self.mask.clone(),
            own_affine: None,
        }
    }
}

/// Asking.
impl Canvas<'_> {
    /// What is being repainted, in this canvas's coordinates. Anything outside can be skipped. On a
    /// canvas that is turned, it is the rectangle around that.
    pub fn visible_area(&self) -> Rect {
        let clip = self.state.clip.to_logical(self.state.scale);
        let Some(affine) = self.affine_state() else {
            return self.state.transformation.apply_inverse(clip).normalized();
        };
        match affine.to_display.inverse() {
            Some(from_display) if !clip.is_empty() => from_display.bounds_of(clip),
            _ => Rect::default(),
        }
    }

    /// The mapping from this canvas's coordinates to display coordinates. Its
    /// [`magnification`](Affine::magnification) is the zoom, for leaving out fine detail.
    pub fn affine(&self) -> Affine {
        match self.affine_state() {
            Some(affine) => affine.to_display,
            None => self.state.transformation.into(),
        }
    }

    /// Device pixels to a logical pixel.
    pub fn scale_factor(&self) -> f64 {
        self.state.scale
    }

    /// Returns the device pixels of `area`. A rectangle whose edges have crossed has none, unless
    /// the canvas is flipped. If the canvas is slanted, they are those around `area`.
    pub(super) fn pixels_of(&self, area: Rect) -> PixelRect {
        if area.is_empty() && !self.is_flipped() {
            return PixelRect::default();
        }
        let mapped = match self.affine_state() {
            Some(affine) => affine.to_display.bounds_of(finite(area)),
            None => self.state.transformation.apply(area).normalized(),
        };
        PixelRect::nearest(mapped, self.state.scale)
    }

    /// Whether an axis runs backwards. In such a window, rectangles are written backwards too.
    pub(super) fn is_flipped(&self) -> bool {
        let scale = self.state.transformation.scale();
        scale.x < 0.0 || scale.y < 0.0
    }

    /// Whether the sides of a rectangle cross the rows and columns of pixels.
    #[inline]
    pub(super) fn is_slanted(&self) -> bool {
        self.affine_state()
            .is_some_and(|affine| !affine.to_display.keeps_axes())
    }

    /// Returns how it maps what it is given, if it is magnified or has an affine transformation.
    #[inline]
    pub(super) fn affine_state(&self) -> Option<&AffineState> {
        self.own_affine.as_ref().or(self.state.borrowed_affine)
    }

    /// Returns the mapping from this canvas's coordinates to device pixels.
    pub(super) fn to_device(&self) -> Affine {
        self.affine().then(Affine::scale(self.state.scale))
    }

    /// Returns the part of `bounds` that a full repaint would rasterise, or `None` if none of
    /// `bounds` is being repainted. [`CanvasState::limit`] says why the clip would not do.
    pub(super) fn part_to_rasterise(&self, bounds: PixelRect) -> Option<PixelRect> {
        if bounds.intersection(self.state.clip).is_empty() {
            return None;
        }
        Some(bounds.intersection(self.state.limit))
    }
}

/// Brings infinite edges in to very far ones. An affine transformation multiplies each edge by
/// zero, which makes NaN of infinity.
pub(super) fn finite(area: Rect) -> Rect {
    const FAR: f64 = 1e30;
    let near = |corner: Point| Point::new(corner.x.clamp(-FAR, FAR), corner.y.clamp(-FAR, FAR));
    Rect::from_corners(near(area.origin()), near(area.corner()))
}
