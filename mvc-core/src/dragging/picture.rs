//! The picture that follows the pointer.

use mvc_graphics::host::{PixelRect, Repaint};
use mvc_graphics::{Canvas, Form, Point, Rect};

use crate::input::Position;
use crate::triad::View;
use crate::view::{Frame, ViewRef};

/// From the pointer to the top left of an application's picture, which leaves the target in sight.
const BESIDE_POINTER: Point = Point::new(8.0, 8.0);
/// The most of a view that the default picture shows, in logical pixels.
const LARGEST_SNAPSHOT: Point = Point::new(240.0, 120.0);
const SNAPSHOT_OPACITY: u8 = 180;

/// A view that follows the pointer from window to window. It is released when this is dropped.
pub(super) struct DragPicture<'ui> {
    view: ViewRef<'ui>,
    /// Where it is from the pointer.
    area: Rect,
    /// Whether it stays whole in the window, for as long as the pointer is in that.
    keeps_inside: bool,
    position: Option<Position>,
}

impl<'ui> DragPicture<'ui> {
    /// Returns a picture that is `view` at its preferred size.
    pub(super) fn of(view: ViewRef<'ui>) -> Self {
        let size = view.preferred_size();
        Self {
            view: view.keep_uncut(),
            area: Rect::from_extent(BESIDE_POINTER, size),
            keeps_inside: true,
            position: None,
        }
    }

    /// Returns a faded copy of what shows of `source` around `grip`, which is where it is held.
    pub(super) fn snapshot(source: ViewRef<'ui>, grip: Point) -> Option<Self> {
        let ui = source.ui;
        let surface = source.surface()?;
        let scale = ui.with_surface(surface, |surface| surface.scale)?;
        let shown = source.shown_box();
        let area = Rect::from_extent(grip - LARGEST_SNAPSHOT * 0.5, LARGEST_SNAPSHOT)
            .shifted_into(shown)
            .intersection(shown);
        let pixels = PixelRect::nearest(area, scale);
        if pixels.is_empty() {
            return None;
        }

        let mut form = Form::new(pixels.width(), pixels.height());
        ui.display_surface(surface, Canvas::showing(form.pixels_mut(), pixels, scale));
        Some(Self {
            view: ui.view(SnapshotView(form)).as_any().keep_uncut(),
            area: area.translated(-grip),
            keeps_inside: false,
            position: None,
        })
    }

    pub(super) fn follow(&mut self, position: Position) {
        let ui = self.view.ui;
        let old_position = self.position.replace(position);
        if old_position == Some(position) || self.view.is_released() {
            return;
        }

        let area = self.area_at(position).rounded();
        if self.view.surface() == Some(position.surface) {
            self.view.set_frame(Frame::fixed(area));
            return;
        }
        let pop_up = ui.pop_ups_on(position.surface).pop();
        if let Some(owner) = pop_up.or_else(|| ui.top_view_on(position.surface)) {
            ui.forget_overlay(self.view);
            self.view.show_on(None);
            owner.show_passive_overlay(self.view, area);
        }
    }

    fn area_at(&self, position: Position) -> Rect {
        let area = self.area.translated(position.point);
        let size = self
            .view
            .ui
            .with_surface(position.surface, |surface| surface.size);
        let window = Rect::from_extent(Point::ZERO, size.unwrap_or_default());
        if self.keeps_inside && window.contains(position.point) {
            area.shifted_into(window)
        } else {
            area
        }
    }
}

impl Drop for DragPicture<'_> {
    fn drop(&mut self) {
        self.view.release();
    }
}

/// The default picture.
struct SnapshotView(Form);

impl View for SnapshotView {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let mut canvas = canvas.in_display_coordinates();
        canvas.faded(SNAPSHOT_OPACITY, |canvas| {
            canvas.form(&self.0, view.display_box());
        });
    }
}
