//! What lies over what on a surface. From the back: its top view, a desktop's windows, overlays,
//! and pop-ups with their own overlays.

use std::cell::RefCell;

use mvc_graphics::host::{DrawnText, PixelRect, Repaint};
use mvc_graphics::{Canvas, Color, Point};

use super::SurfaceId;
use crate::desktop::DesktopWindow;
use crate::view::ViewRef;
use crate::{Look, Ui};

#[derive(Clone, Copy)]
struct Layer<'ui> {
    root: ViewRef<'ui>,
    /// A window has white behind it, and so hides all that it covers.
    is_opaque: bool,
}

impl Layer<'_> {
    fn display(self, mut canvas: Canvas<'_>) {
        if self.is_opaque {
            canvas.fill_rect(self.root.display_box(), Color::WHITE);
        }
        self.root.display_on(&mut canvas);
    }

    fn place(self, scale: f64) -> PixelRect {
        PixelRect::nearest(self.root.display_box(), scale)
    }
}

impl Ui {
    /// Displays only what shows of each layer, so that a covered window costs nothing.
    pub(super) fn display_surface(&self, surface: SurfaceId, canvas: Canvas<'_>) {
        self.display_layers(surface, canvas, |layers, canvas| {
            let (parts, uncovered) = visible_parts(layers, canvas.clip(), canvas.scale_factor());
            canvas.deferring_fills(|canvas| {
                uncovered
                    .into_iter()
                    .for_each(|area| canvas.part(area).fill(Color::WHITE));
                parts
                    .into_iter()
                    .rev()
                    .for_each(|(layer, part)| layer.display(canvas.part(part)));
            });
        });
    }

    /// Displays every layer whole, which checks the quicker way, and answers the text that shows.
    pub(super) fn display_surface_plainly(
        &self,
        surface: SurfaceId,
        canvas: Canvas<'_>,
    ) -> Vec<DrawnText> {
        let log = RefCell::new(Vec::new());
        self.display_layers(surface, canvas, |layers, canvas| {
            let (all, scale) = (canvas.clip(), canvas.scale_factor());
            canvas.fill(Color::WHITE);
            for layer in layers {
                if layer.is_opaque {
                    log.borrow_mut()
                        .retain_mut(|text| cover(text, layer.place(1.0)));
                }
                layer.display(
                    canvas
                        .part(all.intersection(layer.place(scale)))
                        .logging_text(&log),
                );
            }
        });
        log.into_inner()
    }

    fn display_layers(
        &self,
        surface: SurfaceId,
        canvas: Canvas<'_>,
        display: impl FnOnce(&[Layer<'_>], &mut Canvas<'_>),
    ) {
        let mut canvas = canvas.one_bit(Look::is_classic(self));
        self.on_loan(|| display(&self.layers_on(surface), &mut canvas));
        canvas.halftone();
    }

    fn layers_on(&self, surface: SurfaceId) -> Vec<Layer<'_>> {
        let clear = |root| Layer {
            root,
            is_opaque: false,
        };
        let mut layers: Vec<_> = self.top_view_on(surface).map(clear).into_iter().collect();
        for window in self.windows_on(surface) {
            layers.push(clear(window.chrome()));
            layers.extend((!window.is_collapsed()).then(|| Layer {
                root: window.top_view(),
                is_opaque: true,
            }));
        }
        let (pop_ups, overlays) = (self.pop_ups_on(surface), self.overlays_on(surface));
        for pop_up in [None].into_iter().chain(pop_ups.iter().copied().map(Some)) {
            let belongs = |owner: ViewRef<'_>| {
                pop_ups.iter().copied().find(|it| it.encloses(owner.key)) == pop_up
            };
            let own = overlays
                .iter()
                .filter(|(_, owner)| belongs(*owner))
                .map(|(overlay, _)| *overlay);
            layers.extend(pop_up.into_iter().chain(own).map(clear));
        }
        layers
    }

    /// The innermost view that can take input at `point`.
    pub(crate) fn view_on(&self, surface: SurfaceId, point: Point) -> Option<ViewRef<'_>> {
        let pop_up = self.innermost_pop_up();
        let is_hit = |(overlay, owner): &(ViewRef<'_>, ViewRef<'_>)| {
            overlay.contains_point(point)
                && self.takes_pointer(*overlay)
                && pop_up.is_none_or(|it| it.encloses(owner.key))
        };
        if let Some((_, owner)) = self.overlays_on(surface).into_iter().rfind(is_hit) {
            return Some(owner);
        }
        let window = || {
            self.windows_on(surface)
                .into_iter()
                .rev()
                .find_map(|window| window.part_at(point))
        };
        let root = pop_up
            .or_else(window)
            .or_else(|| self.top_view_on(surface))?;
        root.view_at(point)
            .filter(|_| root.surface() == Some(surface))
    }

    fn windows_on(&self, surface: SurfaceId) -> Vec<DesktopWindow<'_>> {
        let screen = self.top_view_on(surface).and_then(ViewRef::as_screen);
        screen
            .into_iter()
            .flat_map(|screen| screen.windows())
            .filter(|it| it.chrome().surface().is_some())
            .collect()
    }
}

/// What shows of each layer, front to back, and what no window covers.
fn visible_parts<'ui>(
    layers: &[Layer<'ui>],
    damage: PixelRect,
    scale: f64,
) -> (Vec<(Layer<'ui>, PixelRect)>, Vec<PixelRect>) {
    let (mut uncovered, mut parts) = (vec![damage], Vec::new());
    for &layer in layers.iter().rev() {
        let (place, before) = (layer.place(scale), parts.len());
        parts.extend(
            uncovered
                .iter()
                .map(|area| (layer, area.intersection(place)))
                .filter(|it| !it.1.is_empty()),
        );
        if layer.is_opaque && parts.len() > before {
            uncovered = uncovered
                .into_iter()
                .flat_map(|area| area.without(place))
                .collect();
        }
    }
    (parts, uncovered)
}

/// Leaves `text` its largest part outside `window`, and answers whether it has one.
fn cover(text: &mut DrawnText, window: PixelRect) -> bool {
    let largest = PixelRect::covering(text.area, 1.0)
        .without(window)
        .max_by_key(|part| part.area());
    largest
        .map(|part| text.area = text.area.intersection(part.to_logical(1.0)))
        .is_some()
}
