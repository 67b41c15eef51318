//! A copy of what a window shows, for the tracer and the harness. Stale views are found against it,
//! and it takes the flash off a region without displaying anything again.

use std::ops::Range;
use std::time::Duration;

use mvc_graphics::host::{PixelRect, Repaint};
use mvc_graphics::{Canvas, Color, Form};

use super::SurfaceId;
use crate::ui::Ui;
use crate::view::ViewRef;

const FLASH_TIME: Duration = Duration::from_millis(350);
const FLASH: Color = Color::hex(0xff2d95);

#[derive(Default)]
pub(super) struct KeptFrame {
    form: Form,
    /// Each with the time at which it ends.
    flashes: Vec<(PixelRect, Duration)>,
}

fn rows(area: PixelRect, width: u32) -> impl Iterator<Item = Range<usize>> {
    let start = move |y: i32| y as usize * width as usize + area.left as usize;
    (area.top..area.bottom).map(move |y| start(y)..start(y) + area.width() as usize)
}

fn copy(from: &[u32], to: &mut [u32], area: PixelRect, width: u32) {
    rows(area, width).for_each(|row| to[row.clone()].copy_from_slice(&from[row]));
}

impl KeptFrame {
    pub(super) fn has_flash_to_end(&self, now: Duration) -> bool {
        self.flashes.iter().any(|&(_, end)| end <= now)
    }

    fn take_in(&mut self, pixels: &[u32], bounds: PixelRect, damage: &[PixelRect]) {
        if (self.form.width(), self.form.height()) != (bounds.width(), bounds.height()) {
            *self = Self {
                form: Form::new(bounds.width(), bounds.height()),
                flashes: Vec::new(),
            };
        }
        damage
            .iter()
            .for_each(|&area| copy(pixels, self.form.pixels_mut(), area, bounds.width()));
    }

    /// Answers where the pixels may have changed.
    fn show_flashes(&mut self, pixels: &mut [u32], now: Duration) -> Vec<PixelRect> {
        let (touched, width) = (
            Vec::from_iter(self.flashes.iter().map(|it| it.0)),
            self.form.width(),
        );
        touched
            .iter()
            .for_each(|&area| copy(self.form.pixels(), pixels, area, width));
        self.flashes.retain(|&(_, end)| end > now);
        let mut canvas = Canvas::on_pixels(pixels, width, 1.0);
        for area in self.flashes.iter().map(|it| it.0.to_logical(1.0)) {
            canvas.fill_rect(area, FLASH.with_alpha(36));
            canvas.border(area, 2, FLASH);
        }
        touched
    }
}

impl Ui {
    pub(crate) fn keep_frames(&self, is_on: bool) {
        for surface in self
            .surfaces
            .borrow_mut()
            .values_mut()
            .filter(|it| it.kept.is_some() != is_on)
        {
            surface.kept = is_on.then(KeptFrame::default);
            if is_on {
                surface.damage.add(surface.bounds);
            }
        }
    }

    /// Has each region that is repainted flash, while [mistakes are watched
    /// for](Self::watch_for_mistakes).
    #[doc(hidden)]
    pub fn flash_repaints(&self, is_on: bool) {
        self.windows.flashes_repaints.set(is_on);
    }

    /// After `damage` has been repainted in `pixels`. It gains the places where a flash begins or
    /// ends.
    pub(super) fn keep_frame(
        &self,
        surface: SurfaceId,
        pixels: &mut [u32],
        damage: &mut Vec<PixelRect>,
    ) {
        let (now, flashes) = (
            self.now(),
            self.windows.flashes_repaints.get() && !damage.is_empty(),
        );
        self.with_surface(surface, |it| {
            let Some(kept) = it.kept.as_mut().filter(|_| it.number.is_some()) else {
                return;
            };
            kept.take_in(pixels, it.bounds, damage);
            if flashes {
                kept.flashes.retain(|(area, _)| !damage.contains(area));
                kept.flashes
                    .extend(damage.iter().map(|&area| (area, now + FLASH_TIME)));
                // Only to wake the host.
                self.fork(async |ui| ui.delay(FLASH_TIME).await);
            }
            damage.extend(kept.show_flashes(pixels, now));
        });
    }

    pub(crate) fn has_damage(&self) -> bool {
        self.surfaces
            .borrow()
            .values()
            .any(|it| it.number.is_some() && !it.damage.is_empty())
    }

    /// Whether displaying `view` now would give other pixels than those that show.
    pub(crate) fn would_look_different(&self, view: ViewRef<'_>) -> bool {
        let Some(surface) = view.surface() else {
            return false;
        };
        let Some((bounds, scale)) = self.with_surface(surface, |it| (it.bounds, it.scale)) else {
            return false;
        };
        let area = PixelRect::nearest(view.shown_box(), scale).intersection(bounds);
        let mut fresh = Form::new(bounds.width(), bounds.height());
        self.display_surface(surface, fresh.canvas(scale).repainting(area));
        let differs = |kept: &KeptFrame| {
            let (old, new) = (kept.form.pixels(), fresh.pixels());
            old.len() == new.len()
                && rows(area, bounds.width()).any(|row| old[row.clone()] != new[row])
        };
        !area.is_empty()
            && self.with_surface(surface, |it| it.kept.as_ref().is_some_and(differs)) == Some(true)
    }
}
