//! A copy of what a window shows, for the tracer and the harness. Stale views are found against it,
//! and it takes the flash off a region without displaying anything again.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::time::Duration;

use mvc_graphics::host::{PixelRect, Repaint};
use mvc_graphics::{Canvas, Color, Form};
use slotmap::SecondaryMap;

use crate::Ui;
use crate::view::{SurfaceId, ViewRef};

const FLASH_TIME: Duration = Duration::from_millis(350);
const FLASH_EDGE: Color = Color::hex(0xff2d95);
const FLASH_TINT: Color = FLASH_EDGE.with_alpha(36);

/// The frames of the program's windows. They are kept only while mistakes are watched for.
#[derive(Default)]
pub(super) struct KeptFrames {
    by_surface: RefCell<SecondaryMap<SurfaceId, KeptFrame>>,
    flashes_repaints: Cell<bool>,
}

/// What one window shows, without its flashes.
#[derive(Default)]
struct KeptFrame {
    form: Form,
    flashes: Vec<Flash>,
}

/// A region that was repainted, and is marked for a moment.
struct Flash {
    area: PixelRect,
    end: Duration,
}

impl KeptFrame {
    /// Copies the `damage` of a window whose `pixels` fill `bounds`.
    fn take_in(&mut self, pixels: &[u32], bounds: PixelRect, damage: &[PixelRect]) {
        if self.form.width() != bounds.width() || self.form.height() != bounds.height() {
            self.form = Form::new(bounds.width(), bounds.height());
            self.flashes.clear();
        }
        for &area in damage {
            copy(pixels, self.form.pixels_mut(), area, bounds.width());
        }
    }

    fn begin_flashes(&mut self, damage: &[PixelRect], end: Duration) {
        self.flashes.retain(|flash| !damage.contains(&flash.area));
        self.flashes
            .extend(damage.iter().map(|&area| Flash { area, end }));
    }

    /// Draws on `pixels` the flashes that go on at `now`, and takes off those that have ended.
    /// Returns where the pixels may have changed.
    fn show_flashes(&mut self, pixels: &mut [u32], now: Duration) -> Vec<PixelRect> {
        let width = self.form.width();
        let touched: Vec<_> = self.flashes.iter().map(|flash| flash.area).collect();
        for &area in &touched {
            copy(self.form.pixels(), pixels, area, width);
        }

        self.flashes.retain(|flash| flash.end > now);
        let mut canvas = Canvas::on_pixels(pixels, width, 1.0);
        for flash in &self.flashes {
            let area = flash.area.to_logical(1.0);
            canvas.fill_rect(area, FLASH_TINT);
            canvas.border(area, 2, FLASH_EDGE);
        }
        touched
    }

    /// Returns whether `other`, a form of the same size, has other pixels in `area`.
    fn differs_from(&self, other: &Form, area: PixelRect) -> bool {
        let old = self.form.pixels();
        let new = other.pixels();
        old.len() == new.len() && rows(area, other.width()).any(|row| old[row.clone()] != new[row])
    }
}

/// Returns the indices of each row of `area`, among pixels that are `width` to a row.
fn rows(area: PixelRect, width: u32) -> impl Iterator<Item = Range<usize>> {
    (area.top..area.bottom).map(move |y| {
        let start = y as usize * width as usize + area.left as usize;
        start..start + area.width() as usize
    })
}

fn copy(from: &[u32], to: &mut [u32], area: PixelRect, width: u32) {
    for row in rows(area, width) {
        to[row.clone()].copy_from_slice(&from[row]);
    }
}

impl Ui {
    /// Has every window repainted, so that its frame is kept whole from the start.
    pub(super) fn begin_keeping_frames(&self) {
        for surface in self.surfaces() {
            self.damage_all_pixels(surface);
        }
    }

    pub(super) fn drop_kept_frames(&self) {
        self.diagnostics.frames.by_surface.borrow_mut().clear();
    }

    /// Has each region that is repainted flash, while mistakes are watched for.
    pub(crate) fn set_repaints_flash(&self, is_on: bool) {
        self.diagnostics.frames.flashes_repaints.set(is_on);
    }

    /// Keeps `damage`, which has just been repainted in `pixels`, if frames are being kept. It
    /// gains the places where a flash begins or ends.
    pub(crate) fn keep_frame(
        &self,
        surface: SurfaceId,
        pixels: &mut [u32],
        damage: &mut Vec<PixelRect>,
    ) {
        if !self.is_watching_for_mistakes() || self.is_surface_aside(surface) {
            return;
        }
        let Some(bounds) = self.with_surface(surface, |surface| surface.bounds) else {
            return;
        };
        let mut frames = self.diagnostics.frames.by_surface.borrow_mut();
        frames.retain(|id, _| self.top_view_on(id).is_some());
        let Some(entry) = frames.entry(surface) else {
            return;
        };

        let frame = entry.or_default();
        let now = self.now();
        frame.take_in(pixels, bounds, damage);
        if self.diagnostics.frames.flashes_repaints.get() && !damage.is_empty() {
            frame.begin_flashes(damage, now + FLASH_TIME);
            // This only wakes the host when the flashes are due to end.
            self.fork(async |ui| ui.delay(FLASH_TIME).await);
        }
        damage.extend(frame.show_flashes(pixels, now));
    }

    /// Returns whether a flash on `surface` has had its time, and must be taken off.
    pub(crate) fn has_flash_to_end(&self, surface: SurfaceId) -> bool {
        let frames = self.diagnostics.frames.by_surface.borrow();
        let has_ended = |flash: &Flash| flash.end <= self.now();
        frames
            .get(surface)
            .is_some_and(|frame| frame.flashes.iter().any(has_ended))
    }

    /// Returns whether displaying `view` now would give other pixels than those that show.
    pub(super) fn would_look_different(&self, view: ViewRef<'_>) -> bool {
        let Some(surface) = view.surface() else {
            return false;
        };
        let Some((bounds, scale)) =
            self.with_surface(surface, |surface| (surface.bounds, surface.scale))
        else {
            return false;
        };
        let area = PixelRect::nearest(view.shown_box(), scale).intersection(bounds);
        if area.is_empty() {
            return false;
        }

        let mut fresh = Form::new(bounds.width(), bounds.height());
        self.display_surface(surface, fresh.canvas(scale).repainting(area));
        let frames = self.diagnostics.frames.by_surface.borrow();
        frames
            .get(surface)
            .is_some_and(|frame| frame.differs_from(&fresh, area))
    }
}
