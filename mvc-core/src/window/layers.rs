//! What lies over what on a surface. From the back: its top view, a desktop's windows, overlays,
//! and pop-ups with their own overlays.

use std::cell::RefCell;

use mvc_graphics::host::{DrawnText, PixelRect, Repaint};
use mvc_graphics::{Canvas, Color, Point};

use super::DesktopWindow;
use crate::Ui;
use crate::base::Habits;
use crate::view::{SurfaceId, ViewRef};

/// One tree of views on a surface.
#[derive(Clone, Copy)]
struct Layer<'ui> {
    root: ViewRef<'ui>,
    /// A window has white behind it, and so hides all that it covers.
    is_opaque: bool,
}

impl<'ui> Layer<'ui> {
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

/// What shows of the layers in one damaged rectangle.
struct Visible<'ui> {
    /// The parts of each layer that no window covers, from front to back.
    parts: Vec<(Layer<'ui>, PixelRect)>,
    /// Where there is no window at all.
    uncovered: Vec<PixelRect>,
}

impl<'ui> Visible<'ui> {
    fn of(layers: &[Layer<'ui>], damage: PixelRect, scale: f64) -> Self {
        let mut parts = Vec::new();
        let mut uncovered = vec![damage];
        for &layer in layers.iter().rev() {
            let place = layer.place(scale);
            let mut shows = false;
            for area in &uncovered {
                let part = area.intersection(place);
                if !part.is_empty() {
                    parts.push((layer, part));
                    shows = true;
                }
            }
            if shows && layer.is_opaque {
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
    /// Displays as much of `surface` as `canvas` reaches. Only what shows of each layer is
    /// displayed, so that a covered window costs nothing.
    pub(crate) fn display_surface(&self, surface: SurfaceId, canvas: Canvas<'_>) {
        self.display_layers(surface, canvas, |layers, canvas| {
            let visible = Visible::of(layers, canvas.clip(), canvas.scale_factor());
            canvas.deferring_fills(|canvas| {
                for area in visible.uncovered {
                    canvas.part(area).fill(Color::WHITE);
                }
                for (layer, part) in visible.parts.into_iter().rev() {
                    layer.display(canvas.part(part));
                }
            });
        });
    }

    /// Displays every layer whole, which checks the quicker way. Returns the text that shows.
    pub(crate) fn display_surface_plainly(
        &self,
        surface: SurfaceId,
        canvas: Canvas<'_>,
    ) -> Vec<DrawnText> {
        let log = RefCell::new(Vec::new());
        self.display_layers(surface, canvas, |layers, canvas| {
            canvas.fill(Color::WHITE);
            for layer in layers {
                if layer.is_opaque {
                    log.borrow_mut()
                        .retain_mut(|text| cover(text, layer.place(1.0)));
                }
                let part = canvas
                    .clip()
                    .intersection(layer.place(canvas.scale_factor()));
                layer.display(canvas.part(part).logging_text(&log));
            }
        });
        log.into_inner()
    }

    /// Has `display` paint the layers, and then reduces that to one bit if the look calls for it.
    fn display_layers(
        &self,
        surface: SurfaceId,
        canvas: Canvas<'_>,
        display: impl FnOnce(&[Layer<'_>], &mut Canvas<'_>),
    ) {
        let mut canvas = canvas.one_bit(Habits::of(self).is_one_bit);
        self.on_loan(|| display(&self.layers_on(surface), &mut canvas));
        canvas.halftone();
    }

    /// Returns the layers of `surface`, from back to front.
    fn layers_on(&self, surface: SurfaceId) -> Vec<Layer<'_>> {
        let mut layers = Vec::new();
        layers.extend(self.top_view_on(surface).map(Layer::clear));
        for window in self.windows_on(surface) {
            layers.push(Layer::clear(window.chrome()));
            if !window.is_collapsed() {
                layers.push(Layer::opaque(window.top_view()));
            }
        }

        let pop_ups = self.pop_ups_on(surface);
        let overlays = self.overlays_on(surface);
        for overlay in &overlays {
            if !pop_ups.iter().any(|pop_up| pop_up.encloses(overlay.owner)) {
                layers.push(Layer::clear(ViewRef::at(self, overlay.view)));
            }
        }
        for pop_up in pop_ups {
            layers.push(Layer::clear(pop_up));
            for overlay in &overlays {
                if pop_up.encloses(overlay.owner) {
                    layers.push(Layer::clear(ViewRef::at(self, overlay.view)));
                }
            }
        }
        layers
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
