//! Pixels for an X server that cannot share memory, as over `ssh -X`.
//!
//! There softbuffer ignores the damage and sends the whole window as one request, and a request of
//! over 16 MB closes the connection.

use std::rc::Rc;

use mvc_core::host::PixelRect;
use winit::window::Window;
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt as _, CreateGCAux, Gcontext, ImageFormat};

use super::{Server, id_of};
use crate::AppError;
use crate::host::failures::failure;

/// The length of a `PutImage` request without its pixels.
const HEADER_BYTES: usize = 24;
/// The server gives the greatest length of a request in words of this many bytes.
const WORD_BYTES: usize = 4;

/// A window's pixels, of which only the damaged ones are sent.
pub(in crate::host) struct WireBuffer {
    server: Rc<Server>,
    window: u32,
    context: Gcontext,
    depth: u8,
    width: usize,
    pixels: Vec<u32>,
}

impl WireBuffer {
    /// Returns a black buffer for `window`. softbuffer must have accepted that window, which shows
    /// that the server lays out its pixels as we do.
    pub(in crate::host) fn new(
        server: Rc<Server>,
        window: &Window,
        width: u32,
        height: u32,
    ) -> Result<Self, AppError> {
        let width = width as usize;
        let length = width * height as usize;
        let mut pixels = Vec::new();
        pixels.try_reserve_exact(length).map_err(failure)?;
        pixels.resize(length, 0);

        let connection = &server.connection;
        let window = id_of(window);
        let context = connection.generate_id().map_err(failure)?;
        let geometry = connection.get_geometry(window).map_err(failure)?;
        let depth = geometry.reply().map_err(failure)?.depth;
        connection
            .create_gc(context, window, &CreateGCAux::new())
            .map_err(failure)?
            .ignore_error();
        Ok(Self {
            server,
            window,
            context,
            depth,
            width,
            pixels,
        })
    }

    pub(in crate::host) fn pixels_mut(&mut self) -> &mut [u32] {
        &mut self.pixels
    }

    /// Sends the pixels of `damage`, in requests that the server can take.
    pub(in crate::host) fn present(&self, damage: &[PixelRect]) -> Result<(), AppError> {
        let connection = &self.server.connection;
        let longest_request = usize::from(connection.setup().maximum_request_length) * WORD_BYTES;
        let most_pixels = (longest_request - HEADER_BYTES) / size_of::<u32>();

        let mut bytes = Vec::new();
        for &area in damage {
            for tile in tiles(area, most_pixels as u32) {
                self.copy_tile(tile, &mut bytes);
                self.send_tile(tile, &bytes)?;
            }
        }
        connection.flush().map_err(failure)
    }

    /// Replaces `bytes` with the pixels of `tile`, row by row.
    fn copy_tile(&self, tile: PixelRect, bytes: &mut Vec<u8>) {
        bytes.clear();
        for y in tile.top..tile.bottom {
            let row = &self.pixels[y as usize * self.width..];
            let span = &row[tile.left as usize..tile.right as usize];
            bytes.extend_from_slice(bytemuck::cast_slice(span));
        }
    }

    fn send_tile(&self, tile: PixelRect, bytes: &[u8]) -> Result<(), AppError> {
        let left_padding = 0;
        // No side is longer than `Form::MAX_SIDE`, so the numbers fit.
        let request = self.server.connection.put_image(
            ImageFormat::Z_PIXMAP,
            self.window,
            self.context,
            tile.width() as u16,
            tile.height() as u16,
            tile.left as i16,
            tile.top as i16,
            left_padding,
            self.depth,
            bytes,
        );
        request.map_err(failure)?.ignore_error();
        Ok(())
    }
}

impl Drop for WireBuffer {
    fn drop(&mut self) {
        if let Ok(request) = self.server.connection.free_gc(self.context) {
            request.ignore_error();
        }
    }
}

/// Cuts `area` into rectangles of at most `most_pixels`.
fn tiles(area: PixelRect, most_pixels: u32) -> Vec<PixelRect> {
    let width = area.width().clamp(1, most_pixels);
    let height = most_pixels / width;
    let mut tiles = Vec::new();
    for top in (area.top..area.bottom).step_by(height as usize) {
        for left in (area.left..area.right).step_by(width as usize) {
            let right = area.right.min(left + width as i32);
            let bottom = area.bottom.min(top + height as i32);
            tiles.push(PixelRect {
                left,
                top,
                right,
                bottom,
            });
        }
    }
    tiles
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(left: i32, top: i32, width: i32, height: i32) -> PixelRect {
        PixelRect {
            left,
            top,
            right: left + width,
            bottom: top + height,
        }
    }

    #[test]
    fn an_area_is_cut_into_bands_and_a_long_row_into_pieces() {
        let area = at(5, 7, 10, 3);
        assert_eq!(tiles(area, 30), [area]);
        assert_eq!(tiles(area, 29), [at(5, 7, 10, 2), at(5, 9, 10, 1)]);
        assert_eq!(tiles(at(5, 7, 10, 1), 6), [at(5, 7, 6, 1), at(11, 7, 4, 1)]);
    }
}
