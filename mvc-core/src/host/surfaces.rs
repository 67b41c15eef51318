//! What a host asks about each native window, and the repaint of its pixels.

use std::mem::take;

use mvc_graphics::host::{DrawnText, PixelRect, Repaint, age_caches};
use mvc_graphics::{Canvas, Form, Point, Rect};

use super::Runtime;
use crate::base::Scope;
use crate::view::{Description, SurfaceId, ViewRef};
use crate::window::{WindowOptions, WindowRequests};

/// Windows.
impl Runtime {
    /// Returns the surface of each open window.
    pub fn surfaces(&self) -> Vec<SurfaceId> {
        self.ui().surfaces()
    }

    /// Returns which window `surface` is, counting from 1 in order of opening. The tracer's has no
    /// number.
    pub fn window_number(&self, surface: SurfaceId) -> Option<u32> {
        self.ui()
            .with_native_window(surface, |window| window.number)?
    }

    /// Returns how many windows have been opened, closed ones included.
    pub fn windows_opened(&self) -> u32 {
        self.ui().native_windows_opened()
    }

    /// Returns the top view that shows on `surface`, unless its window has closed.
    pub fn top_view(&self, surface: SurfaceId) -> Option<ViewRef<'_>> {
        self.ui().top_view_on(surface)
    }

    /// Returns how the window of `surface` should be, with its present size filled in.
    pub fn window_options(&self, surface: SurfaceId) -> Option<WindowOptions> {
        let mut options = self
            .ui()
            .with_native_window(surface, |window| window.options.clone())?;
        options.size = self.ui().intended_size_of(surface);
        Some(options)
    }

    /// Returns what has been asked of the window since the last call.
    pub fn take_requests(&self, surface: SurfaceId) -> WindowRequests {
        self.ui()
            .with_native_window(surface, |window| take(&mut window.requests))
            .unwrap_or_default()
    }

    /// Returns where the caret is in `surface`, if the view that has its keyboard takes text from
    /// an input method.
    pub fn text_input_area(&self, surface: SurfaceId) -> Option<Rect> {
        self.ui().text_input_area(self.top_view(surface)?)
    }

    /// Returns all that a screen reader should know of `surface`.
    pub fn describe(&self, surface: SurfaceId) -> Option<Description> {
        self.ui().describe_surface(surface)
    }

    /// Tells a surface its size in device pixels and its scale factor. If either is new, it returns
    /// the size in logical pixels.
    pub fn resize(&self, id: SurfaceId, width: u32, height: u32, scale: f64) -> Option<Point> {
        let ui = self.ui();
        let bounds = PixelRect::at(0, 0, width.min(Form::MAX_SIDE), height.min(Form::MAX_SIDE));
        let is_same = ui.with_surface(id, |surface| {
            surface.bounds == bounds && surface.scale == scale
        })?;
        if is_same {
            return None;
        }

        // It is rounded up, or a fractional scale would leave a bare strip at the edge.
        let logical = |side: u32| (f64::from(side) / scale).ceil();
        let size = Point::new(logical(bounds.width()), logical(bounds.height()));
        ui.with_surface(id, |surface| {
            surface.size = size;
            surface.bounds = bounds;
            surface.scale = scale;
            // The old damage may lie outside the new bounds.
            surface.damage.take();
        });
        ui.damage_all_pixels(id);
        ui.lay_out_surface(id);
        Some(size)
    }
}

/// Pixels.
impl Runtime {
    /// Returns whether any of `surface` is out of date.
    pub fn is_damaged(&self, surface: SurfaceId) -> bool {
        let ui = self.ui();
        ui.with_surface(surface, |surface| !surface.damage.is_empty())
            .is_some_and(|is_damaged| is_damaged || ui.has_flash_to_end(surface))
    }

    /// Has all of `surface` repainted, because the host has lost its pixels.
    pub fn invalidate(&self, surface: SurfaceId) {
        self.ui().damage_all_pixels(surface);
    }

    /// Repaints what is damaged, and returns where that was. `pixels` are laid out as a [`Form`]'s,
    /// have the size last given to [`resize`](Self::resize), and hold the last frame.
    pub fn repaint(&self, surface: SurfaceId, pixels: &mut [u32]) -> Vec<PixelRect> {
        let ui = self.ui();
        ui.settle_layout();
        let Some((bounds, scale)) = self.bounds_and_scale(surface) else {
            return Vec::new();
        };
        let mut damage = ui
            .with_surface(surface, |surface| surface.damage.take())
            .unwrap_or_default();

        let _scope = ui.enter_scope(|| Scope::Repainting);
        for &area in &damage {
            let canvas = Canvas::on_pixels(pixels, bounds.width(), scale);
            ui.display_surface(surface, canvas.repainting(area));
        }
        // This does something only under the tracer or in the harness.
        ui.keep_frame(surface, pixels, &mut damage);
        age_caches();
        damage
    }

    /// Paints all of `surface` afresh on a new form, and lists the text on it from back to front.
    pub fn paint_afresh(&self, surface: SurfaceId) -> Option<(Form, Vec<DrawnText>)> {
        let ui = self.ui();
        let (bounds, scale) = self.bounds_and_scale(surface)?;
        let mut form = Form::new(bounds.width(), bounds.height());
        let texts = ui.without_tracing(|| ui.display_surface_plainly(surface, form.canvas(scale)));
        Some((form, texts))
    }

    fn bounds_and_scale(&self, surface: SurfaceId) -> Option<(PixelRect, f64)> {
        self.ui()
            .with_surface(surface, |surface| (surface.bounds, surface.scale))
    }
}

/// What sticks out of a window.
impl Runtime {
    /// Says where the monitor is in the display coordinates of `surface`, which lets its menus
    /// leave it. Returns whether that is news.
    pub fn set_room_beyond(&self, surface: SurfaceId, room: Rect) -> bool {
        self.ui().set_room_beyond(surface, room)
    }

    /// Returns where bare windows are needed, in the surface's device pixels, if they may have
    /// changed since the last call.
    pub fn take_overflow(&self, surface: SurfaceId) -> Option<Vec<PixelRect>> {
        self.ui().take_overflow(surface)
    }

    /// Paints `area` of `surface` afresh on `pixels`, which have just its size.
    pub fn paint_overflow(&self, surface: SurfaceId, area: PixelRect, pixels: &mut [u32]) {
        if let Some((_, scale)) = self.bounds_and_scale(surface) {
            self.ui()
                .display_surface(surface, Canvas::showing(pixels, area, scale));
        }
    }
}
