//! What lies over what on a surface. From the back: its top view, a desktop's windows, overlays,
//! and pop-ups with their own overlays.

use std::cell::RefCell;

use mvc_graphics::host::{DrawnText, PixelRect, Repaint};
use mvc_graphics::{Canvas, Color, Point};

use super::DesktopWindow;
use crate::Ui;
use crate::base::Habits;
use crate::view::{SurfaceId, ViewRef};

/// One tree of views in the stack on a surface.
#[derive(Clone, Copy)]
struct Plane<'ui> {
    root: ViewRef<'ui>,
    /// A window has white behind it, and so hides all that it covers.
    is_opaque: bool,
}

impl<'ui> Plane<'ui> {
    fn clear(root: ViewRef<'ui>) -> Self {
        Self {
            root,
            is_opaque: false,
        }
    }

    fn opaque(root: ViewRef<'ui>) -> Self {
        Self {
            root,
            is_opaque: true,
        }
    }

    fn display(self, mut canvas: Canvas<'_>) {
        if self.is_opaque {
            canvas.fill_rect(self.root.display_box(), Color::WHITE);
        }
        self.root.display_on(&mut canvas);
    }

    /// Returns where it is, in device pixels.
    fn place(self, scale: f64) -> PixelRect {
        PixelRect::nearest(self.root.display_box(), scale)
    }
}

/// What shows of the planes in one damaged rectangle.
struct Visible<'ui> {
    /// The parts of each plane that no window covers, from front to back.
    parts: Vec<(Plane<'ui>, PixelRect)>,
    /// Where there is no window at all.
    uncovered: Vec<PixelRect>,
}

impl<'ui> Visible<'ui> {
    fn of(planes: &[Plane<'ui>], damage: PixelRect, scale: f64) -> Self {
        let mut parts = Vec::new();
        let mut uncovered = vec![damage];
        for &plane in planes.iter().rev() {
            let place = plane.place(scale);
            let mut shows = false;
            for area in &uncovered {
                let part = area.intersection(place);
                if !part.is_empty() {
                    parts.push((plane, part));
                    shows = true;
                }
            }
            if shows && plane.is_opaque {
                uncovered = uncovered
                    .iter()
                    .flat_map(|area| area.without(place))
                    .collect();
            }
        }
        Self { parts, uncovered }
    }
}

// Displaying.
impl Ui {
    /// Displays as much of `surface` as `canvas` reaches. Only what shows of each plane is
    /// displayed, so that a covered window costs nothing.
    pub(crate) fn display_surface(&self, surface: SurfaceId, canvas: Canvas<'_>) {
        self.display_planes(surface, canvas, |planes, canvas| {
            let visible = Visible::of(planes, canvas.clip(), canvas.scale_factor());
            canvas.deferring_fills(|canvas| {
                for area in visible.uncovered {
                    canvas.part(area).fill(Color::WHITE);
                }
                for (plane, part) in visible.parts.into_iter().rev() {
                    plane.display(canvas.part(part));
                }
            });
        });
    }

    /// Displays every plane whole, which checks the quicker way. Returns the text that shows.
    pub(crate) fn display_surface_plainly(
        &self,
        surface: SurfaceId,
        canvas: Canvas<'_>,
    ) -> Vec<DrawnText> {
        let log = RefCell::new(Vec::new());
        self.display_planes(surface, canvas, |planes, canvas| {
            canvas.fill(Color::WHITE);
            for plane in planes {
                if plane.is_opaque {
                    log.borrow_mut()
                        .retain_mut(|text| cover(text, plane.place(1.0)));
                }
                let part = canvas
                    .clip()
                    .intersection(plane.place(canvas.scale_factor()));
                let earlier_count = log.borrow().len();
                plane.display(canvas.part(part).logging_text(&log));
                for text in &mut log.borrow_mut()[earlier_count..] {
                    text.is_repeat = self.is_tooltip_of_cut_off_text(plane.root);
                }
            }
        });
        log.into_inner()
    }

    /// Has `display` paint the planes, and then reduces that to one bit if the look calls for it.
    fn display_planes(
        &self,
        surface: SurfaceId,
        canvas: Canvas<'_>,
        display: impl FnOnce(&[Plane<'_>], &mut Canvas<'_>),
    ) {
        let mut canvas = canvas.one_bit(Habits::of(self).is_one_bit);
        self.on_loan(|| display(&self.planes_on(surface), &mut canvas));
        canvas.halftone();
    }

    /// Returns the planes of `surface`, from back to front.
    fn planes_on(&self, surface: SurfaceId) -> Vec<Plane<'_>> {
        let mut planes = Vec::new();
        planes.extend(self.top_view_on(surface).map(Plane::clear));
        let mut overlays = self.overlays_on(surface);
        for window in self.windows_on(surface) {
            planes.push(Plane::clear(window.chrome()));
            if !window.is_collapsed() {
                planes.push(Plane::opaque(window.top_view()));
            }
            let own_overlays = overlays.extract_if(.., |overlay| {
                overlay.is_in_window && window.top_view().encloses(overlay.owner)
            });
            for overlay in own_overlays {
                planes.push(Plane::clear(ViewRef::at(self, overlay.view)));
            }
        }

        let pop_ups = self.pop_ups_on(surface);
        for overlay in &overlays {
            if !pop_ups.iter().any(|pop_up| pop_up.encloses(overlay.owner)) {
                planes.push(Plane::clear(ViewRef::at(self, overlay.view)));
            }
        }
        for pop_up in pop_ups {
            planes.push(Plane::clear(pop_up));
            for overlay in &overlays {
                if pop_up.encloses(overlay.owner) {
                    planes.push(Plane::clear(ViewRef::at(self, overlay.view)));
                }
            }
        }
        planes
    }

    /// Returns the desktop's windows that show on `surface`, from back to front.
    fn windows_on(&self, surface: SurfaceId) -> Vec<DesktopWindow<'_>> {
        let Some(screen) = self.top_view_on(surface).and_then(ViewRef::as_screen) else {
            return Vec::new();
        };
        let mut windows = screen.windows();
        windows.retain(|window| window.chrome().surface().is_some());
        windows
    }
}

/// Cuts `text` down to its largest part outside `window`, and returns whether it has one.
fn cover(text: &mut DrawnText, window: PixelRect) -> bool {
    let parts = PixelRect::covering(text.area, 1.0).without(window);
    let Some(largest) = parts.max_by_key(|part| part.area()) else {
        return false;
    };
    text.area = text.area.intersection(largest.to_logical(1.0));
    true
}

// Finding.
impl Ui {
    /// Returns the innermost view that can take input at `point`. While a pop-up is up, only a view
    /// in that can.
    pub(crate) fn view_on(&self, surface: SurfaceId, point: Point) -> Option<ViewRef<'_>> {
        let pop_up = self.innermost_pop_up();
        for overlay in self.overlays_on(surface).into_iter().rev() {
            let is_hit =
                overlay.takes_pointer && ViewRef::at(self, overlay.view).contains_point(point);
            if is_hit && pop_up.is_none_or(|pop_up| pop_up.encloses(overlay.owner)) {
                return Some(ViewRef::at(self, overlay.owner));
            }
        }

        let frontmost_window = || {
            let windows = self.windows_on(surface);
            windows
                .into_iter()
                .rev()
                .find_map(|window| window.part_at(point))
        };
        let root = pop_up
            .or_else(frontmost_window)
            .or_else(|| self.top_view_on(surface))?;
        if root.surface() == Some(surface) {
            root.view_at(point)
        } else {
            None
        }
    }
}
