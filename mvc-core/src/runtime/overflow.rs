//! Menus that stick out of a small window. They stay views of its surface, and the host shows each
//! in a bare window of its own, where the window system has such a thing.

use mvc_graphics::host::{PixelRect, Repaint};
use mvc_graphics::{Canvas, Insets, Rect};

use super::{Runtime, SurfaceId};
use crate::Ui;
use crate::view::{ViewKey, ViewRef};

#[derive(Default)]
pub(super) struct Overflow {
    /// The monitor, in the surface's display coordinates.
    pub room: Option<Rect>,
    sheets: Vec<(ViewKey, Insets)>,
    pub is_damaged: bool,
}

// Sticking out of a native window.
impl<V> ViewRef<'_, V> {
    /// How far beyond this view's native window a pop-up can show, in display coordinates. `None`
    /// where it cannot leave the window: on a desktop, in a shared window, and on most window
    /// systems.
    #[doc(hidden)]
    pub fn room_beyond_window(self) -> Option<Rect> {
        let surface = self.surface().filter(|_| {
            self.ui
                .screen()
                .is_none_or(|screen| !screen.shows(self.as_any()))
        })?;
        self.ui.with_surface(surface, |it| {
            it.overflow.room.filter(|_| it.mirrors.is_empty())
        })?
    }

    /// For a view in a pop-up: shows its box, less `margin`, also where that is beyond the window.
    /// It must paint all of that rectangle.
    #[doc(hidden)]
    pub fn show_beyond_window(self, margin: impl Into<Insets>) -> Self {
        let sheet = (self.key, margin.into());
        self.surface().and_then(|id| {
            self.ui
                .with_surface(id, |it| it.overflow.sheets.push(sheet))
        });
        self.invalidate()
    }
}

impl Ui {
    fn sheets_beyond(&self, surface: SurfaceId) -> Vec<PixelRect> {
        let taken = self.with_surface(surface, |it| {
            (std::mem::take(&mut it.overflow.sheets), it.bounds, it.scale)
        });
        let Some((mut sheets, bounds, scale)) = taken else {
            return Vec::new();
        };
        sheets.retain(|&(key, _)| !ViewRef::at(self, key).is_released());
        let area = |&(key, margin): &(ViewKey, Insets)| {
            PixelRect::nearest(ViewRef::at(self, key).display_box().inset(margin), scale)
        };
        let areas = sheets
            .iter()
            .map(area)
            .filter(|&area| !area.is_empty() && area.intersection(bounds) != area)
            .collect();
        self.with_surface(surface, |it| it.overflow.sheets = sheets);
        areas
    }
}

/// What sticks out of a window.
impl Runtime {
    /// Says where the monitor is in the display coordinates of `surface`, which lets its menus
    /// leave it. Answers whether that is news.
    pub fn set_room_beyond(&self, surface: SurfaceId, room: Rect) -> bool {
        self.ui()
            .with_surface(surface, |it| it.overflow.room.replace(room) != Some(room))
            .unwrap_or(false)
    }

    /// Where bare windows are needed, in the surface's device pixels, if they may have changed
    /// since the last call.
    pub fn take_overflow(&self, surface: SurfaceId) -> Option<Vec<PixelRect>> {
        let is_damaged = self
            .ui()
            .with_surface(surface, |it| std::mem::take(&mut it.overflow.is_damaged))?;
        is_damaged.then(|| self.ui().sheets_beyond(surface))
    }

    /// Paints `area` of `surface` afresh on `pixels`, which have just its size.
    pub fn paint_overflow(&self, surface: SurfaceId, area: PixelRect, pixels: &mut [u32]) {
        if let Some(scale) = self.ui().with_surface(surface, |it| it.scale) {
            self.ui()
                .display_surface(surface, Canvas::showing(pixels, area, scale));
        }
    }
}
