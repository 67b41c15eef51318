//! Rounds off a box that is drawn with square corners. Only the corners' own pixels are touched, so
//! it costs far less than a clip to a path.

use super::{Canvas, Color, PixelRect, raster};
use crate::geometry::{Point, Rect};

/// A box with round corners and a border, in display coordinates.
#[derive(Clone, Copy, Debug)]
pub struct RoundBox {
    /// Its outside.
    pub area: Rect,
    /// The radius of its corners.
    pub radius: f64,
    /// The width of its border.
    pub border_width: f64,
    /// The colour of its border.
    pub border_color: Color,
}

/// One corner, in device pixels.
struct Corner {
    /// The part of its square that is being repainted.
    place: PixelRect,
    /// The centre of its arc.
    center: Point,
    /// What was in `place` before the box was drawn.
    behind: Vec<u32>,
}

impl RoundBox {
    /// Runs `draw`, which paints the box and its border square. It then puts back what was behind
    /// each corner, and bends the border round that.
    pub fn draw(self, canvas: &mut Canvas<'_>, draw: impl FnOnce(&mut Canvas<'_>)) {
        let corners = self.corners(canvas);
        draw(canvas);
        for corner in &corners {
            self.round_off(canvas, corner);
        }
    }

    /// Returns the corners that are being repainted. A box that is too small for them has none.
    fn corners(self, canvas: &mut Canvas<'_>) -> Vec<Corner> {
        let outer = PixelRect::nearest(self.area, canvas.state.scale);
        let side = self.device_radius(canvas) as u32;
        if outer.width().min(outer.height()) < 2 * side {
            return Vec::new();
        }

        let reach = side as i32;
        let columns = [
            (outer.left, outer.left + reach),
            (outer.right - reach, outer.right - reach),
        ];
        let rows = [
            (outer.top, outer.top + reach),
            (outer.bottom - reach, outer.bottom - reach),
        ];
        let mut corners = Vec::new();
        for (top, center_y) in rows {
            for (left, center_x) in columns {
                let place = PixelRect::at(left, top, side, side).intersection(canvas.state.clip);
                if !place.is_empty() {
                    corners.push(Corner {
                        place,
                        center: Point::new(center_x.into(), center_y.into()),
                        behind: raster::copy_of(&mut canvas.raster, place),
                    });
                }
            }
        }
        corners
    }

    fn round_off(self, canvas: &mut Canvas<'_>, corner: &Corner) {
        let radius = self.device_radius(canvas);
        let border_width = (self.border_width * canvas.state.scale).floor().max(1.0);
        let border = self.border_color.to_pixel();
        let place = corner.place;

        let mut cover = Vec::with_capacity(corner.behind.len());
        for y in place.top..place.bottom {
            for x in place.left..place.right {
                let middle = Point::new(f64::from(x) + 0.5, f64::from(y) + 0.5);
                let distance = middle.distance_to(corner.center);
                // How much of the pixel lies beyond a circle, out of 255.
                let beyond =
                    |radius: f64| ((distance - radius + 0.5).clamp(0.0, 1.0) * 255.0) as u8;

                let behind = raster::fade(corner.behind[cover.len()], beyond(radius));
                let arc = raster::fade(border, beyond(radius - border_width));
                cover.push(raster::over(behind, arc));
            }
        }
        raster::blit(&mut canvas.raster, place, place, &cover);
    }

    fn device_radius(self, canvas: &Canvas<'_>) -> f64 {
        (self.radius * canvas.state.scale).round()
    }
}
