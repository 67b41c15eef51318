//! Menus that stick out of a small window. They stay views of its surface, and the host shows each
//! in a bare window of its own, where the window system has such a thing.

use std::mem::take;

use mvc_graphics::host::PixelRect;
use mvc_graphics::{Insets, Rect};

use crate::Ui;
use crate::base::ViewKey;
use crate::view::{SurfaceId, ViewRef};

/// What may stick out of one native window.
#[derive(Default)]
pub(super) struct Overflow {
    /// The monitor, in the surface's display coordinates.
    room: Option<Rect>,
    sheets: Vec<Sheet>,
    /// Whether the sheets may have changed since the host last asked.
    pub is_damaged: bool,
}

/// A view that is shown beyond its window too, all but a margin.
#[derive(Clone, Copy)]
struct Sheet {
    view: ViewKey,
    margin: Insets,
}

/// Sticking out of a native window, as a menu can.
impl<V> ViewRef<'_, V> {
    /// Returns how far beyond this view's native window a pop-up can show, in display coordinates.
    /// That is `None` where it cannot leave the window: on a desktop, in a shared window, and on
    /// most window systems.
    pub fn room_beyond_window(self) -> Option<Rect> {
        if self
            .ui
            .screen()
            .is_some_and(|screen| screen.shows(self.as_any()))
        {
            return None;
        }
        self.native_window(|window| {
            if window.mirrors.is_empty() {
                window.overflow.room
            } else {
                None
            }
        })?
    }

    /// Shows this view's box, less `margin`, also where that is beyond the window. The view must be
    /// in a pop-up that is showing, and must paint all of that rectangle. The margin is for what it
    /// paints only in part, such as a shadow.
    pub fn show_beyond_window(self, margin: impl Into<Insets>) -> Self {
        let sheet = Sheet {
            view: self.key,
            margin: margin.into(),
        };
        self.native_window(|window| window.overflow.sheets.push(sheet));
        self.invalidate()
    }
}

impl Ui {
    /// Notes where the monitor is, in the display coordinates of `surface`. Returns whether that is
    /// news.
    pub(crate) fn set_room_beyond(&self, surface: SurfaceId, room: Rect) -> bool {
        let old = self.with_native_window(surface, |window| window.overflow.room.replace(room));
        old.is_some_and(|old| old != Some(room))
    }

    /// Returns where sheets stick out of the window, in its device pixels, if they may have changed
    /// since the last call.
    pub(crate) fn take_overflow(&self, surface: SurfaceId) -> Option<Vec<PixelRect>> {
        let is_damaged =
            self.with_native_window(surface, |window| take(&mut window.overflow.is_damaged))?;
        if !is_damaged {
            return None;
        }
        let sheets = self.with_native_window(surface, |window| {
            let sheets = &mut window.overflow.sheets;
            sheets.retain(|sheet| !ViewRef::at(self, sheet.view).is_released());
            sheets.clone()
        })?;
        let (bounds, scale) =
            self.with_surface(surface, |surface| (surface.bounds, surface.scale))?;

        let mut areas = Vec::new();
        for sheet in sheets {
            let shown = ViewRef::at(self, sheet.view)
                .display_box()
                .inset(sheet.margin);
            let area = PixelRect::nearest(shown, scale);
            if !area.is_empty() && area.intersection(bounds) != area {
                areas.push(area);
            }
        }
        Some(areas)
    }
}
