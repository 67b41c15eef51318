//! The view that holds the content, gives it its window, and draws the scroll bars over it.

use std::cell::Cell;
use std::fmt;
use std::ops::Range;

use mvc_core::{
    AnyModel, Canvas, Controller, Description, Frame, Habits, Model, Point, Rect, Role,
    ScrollBarPlace, Ui, Update, View, ViewId, ViewRef, defaults,
};
use mvc_views::{Kit, ScrollBar, Scrollable};

use super::camera::{Camera, is_finite};
use super::model::Request;
use super::overlay_bar::OverlayBar;
use super::{Zoom, ZoomController};

/// The view that a [`Zoomer`](super::Zoomer) makes.
pub struct ZoomerView {
    content: ViewId,
    zoom: Model<Zoom>,
    extent_source: Option<ExtentSource>,
    is_endless: bool,
    camera: Camera,
    upright_bar: OverlayBar,
    bar_across: OverlayBar,
    requests_seen: u64,
    /// A request whose effect has not been displayed yet. It is served again if the room changes
    /// before then, as it does while a new window is laid out.
    request: Cell<Option<Request>>,
    is_request_served: bool,
}

/// Where the extent comes from.
pub(super) struct ExtentSource {
    pub model: AnyModel,
    pub read: Box<ReadExtent>,
}

type ReadExtent = dyn Fn(&Ui) -> Option<Rect>;

/// What a controller asks.
///
/// It calls [`zoom_about`](Self::zoom_about) and [`pan_by`](Self::pan_by), and works the scroll
/// bars through the trait [`Scrollable`].
impl ZoomerView {
    /// The model of its scale.
    pub fn zoom(&self) -> Model<Zoom> {
        self.zoom
    }

    /// Whether the wheel and the keys may [pan beyond the extent](super::Zoomer::endless).
    pub fn is_endless(&self) -> bool {
        self.is_endless
    }

    /// Multiplies the scale by `factor`, as far as its limits allow. What is at `fixed`, in display
    /// coordinates, stays there.
    pub fn zoom_about(&mut self, view: ViewRef<'_>, fixed: Point, factor: f64) {
        let wanted = self.camera.scale * factor;
        if let Ok(scale) = self.zoom.try_read(view, |zoom| zoom.limited(wanted))
            && scale != self.camera.scale
        {
            let from_top_left = fixed - self.content_box(view).origin();
            self.steer(view, |camera| camera.zoom_about(from_top_left, scale));
            self.zoom.change(view, |zoom| zoom.set_scale(scale));
        }
    }

    /// Shows what is `distance` further right and down, in logical pixels, even beyond the extent.
    pub fn pan_by(&mut self, view: ViewRef<'_>, distance: impl Into<Point>) {
        self.steer(view, |camera| camera.pan_by(distance.into()));
    }
}

impl ZoomerView {
    pub(super) fn new(
        content: ViewRef<'_>,
        zoom: Model<Zoom>,
        extent_source: Option<ExtentSource>,
        is_endless: bool,
    ) -> Self {
        let ui = content.ui();
        let mut camera = Camera::at_start_of(content.window(), zoom.read(ui, Zoom::scale));
        camera.extent = Some(content.window());
        Self {
            content: content.id(),
            zoom,
            extent_source,
            is_endless,
            camera,
            upright_bar: OverlayBar::new(ui),
            bar_across: OverlayBar::new(ui),
            requests_seen: 0,
            request: Cell::new(None),
            is_request_served: false,
        }
    }

    /// Returns where the content is on the display, neither rounded nor cut.
    fn content_box(&self, view: ViewRef<'_>) -> Rect {
        let content = view.ui().view(self.content);
        let to_display = content.display_transformation();
        to_display.apply(content.window()).normalized()
    }

    /// Returns the room that the content has. Rounding drops the error that its window brings in.
    fn room(&self, view: ViewRef<'_>) -> Point {
        const PARTS_OF_A_PIXEL: f64 = 1024.0;
        (self.content_box(view).extent() * PARTS_OF_A_PIXEL).rounded() / PARTS_OF_A_PIXEL
    }

    /// Moves the camera for the user, whose wish overrides any request.
    fn steer(&mut self, view: ViewRef<'_>, change: impl FnOnce(&mut Camera)) {
        self.request.set(None);
        change(&mut self.camera);
        self.show_camera(view);
    }

    /// Takes the scale and any new request from the model.
    fn follow_zoom(&mut self, view: ViewRef<'_>) {
        let Ok(zoom) = self.zoom.try_read(view, Zoom::clone) else {
            return;
        };
        if zoom.scale() != self.camera.scale {
            self.camera.zoom_about(self.camera.room / 2.0, zoom.scale());
        }
        if zoom.request_count != self.requests_seen || zoom.request.is_none() {
            self.requests_seen = zoom.request_count;
            self.request.set(zoom.request);
            self.is_request_served = false;
        }
    }

    /// Takes the room and the extent afresh, serves any request, and shows the result.
    fn refresh(&mut self, view: ViewRef<'_>) {
        let before = self.camera;
        self.camera.room = self.room(view);
        if let Some(source) = &self.extent_source {
            self.camera.extent = (source.read)(view.ui()).filter(|&extent| is_finite(extent));
        }
        if self.camera != before {
            self.camera.reset_range();
            self.is_request_served = false;
        }

        if let Some(request) = self.request.get()
            && !self.is_request_served
            && !view.shown_box().is_empty()
        {
            self.is_request_served = true;
            self.serve(view, request);
        }
        self.show_camera(view);
    }

    fn serve(&mut self, view: ViewRef<'_>, request: Request) {
        match (request, self.camera.extent) {
            (Request::Fit(area), _) | (Request::FitAll, Some(area)) if is_finite(area) => {
                let wanted = self.camera.scale_to_fit(area);
                let fitted = self.zoom.try_change(view, |zoom| {
                    zoom.set_fitted_scale(wanted);
                    zoom.scale()
                });
                self.camera.center_on(area, fitted.unwrap_or(wanted));
            }
            (Request::Reveal(area), _) if is_finite(area) => self.camera.reveal(area),
            _ => {}
        }
    }

    /// Gives the content its window, and places the bars. Only what has changed is damaged.
    fn show_camera(&mut self, view: ViewRef<'_>) {
        let ui = view.ui();
        if self.camera.room.x > 0.0 && self.camera.room.y > 0.0 {
            ui.view(self.content).set_window(self.camera.window());
        }

        let has_bar_inside = Habits::of(view).scroll_bars == ScrollBarPlace::Inside;
        let upright = self.scroll_bar(view);
        let across = self.scroll_bar_across(view);
        self.upright_bar.reshape(view, upright, has_bar_inside);
        self.bar_across.reshape(view, across, true);
    }
}

impl View for ZoomerView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.zoom.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        if let Some(source) = &self.extent_source {
            view.depend_on(source.model);
        }
        view.add_sub_view(self.content, Frame::FULL);
        self.upright_bar.add_to(view);
        self.bar_across.add_to(view);
        self.follow_zoom(view);
        view.defer_keyboard_to_sub_views().arrange_on_resize();
    }

    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        ZoomController::new(view)
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if update.model() == *self.zoom {
            self.follow_zoom(view);
            self.refresh(view);
        } else {
            // This has `arrange` called, once for all the changes that an input makes.
            view.ui().view(self.content).remeasure_quietly();
        }
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        let inside = Frame::FULL.inset(view.border());
        view.ui().view(self.content).set_frame(inside);
        self.upright_bar
            .place(view, inside.right_strip(ScrollBar::WIDTH));
        self.bar_across
            .place(view, inside.bottom_strip(ScrollBar::WIDTH));
        self.refresh(view);
    }

    /// Pans to a subview of the content, as when Tab reaches it.
    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {
        let content = view.ui().view(self.content);
        if target != view && target != content {
            let on_display = target.display_transformation().apply(target.window());
            let area = content.inverse_display_transform(on_display);
            self.steer(view, |camera| camera.reveal(area));
        }
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let percentage = self.zoom.try_read(view, Zoom::to_string);
        Description::new(Role::ScrollArea).value(percentage.unwrap_or_default())
    }

    fn display_sub_views(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        if self.is_request_served {
            self.request.set(None);
        }
        defaults::display_sub_views(self, view, canvas);
        self.upright_bar.display(view, canvas);
        self.bar_across.display(view, canvas);
        Kit::of(view).focus_ring(canvas, view.inset_display_box());
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl Scrollable for ZoomerView {
    fn visible_part(&self, _: ViewRef<'_>) -> Range<f64> {
        self.camera.visible_part()
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        let offset = self.camera.offset + Point::new(0.0, pixels);
        self.steer(view, |camera| camera.scroll_to(offset));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        let Camera { offset, range, .. } = self.camera;
        let offset = Point::new(offset.x, range.top + fraction * range.height());
        self.steer(view, |camera| camera.scroll_to(offset));
    }

    fn visible_part_across(&self, _: ViewRef<'_>) -> Range<f64> {
        self.camera.visible_part_across()
    }

    fn scroll_across_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        let offset = self.camera.offset + Point::new(pixels, 0.0);
        self.steer(view, |camera| camera.scroll_to(offset));
    }

    /// It stops short of the corner, which belongs to the bar across.
    fn scroll_bar(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        let area = view.inset_display_box().inset((0, 0, 0, ScrollBar::WIDTH));
        ScrollBar::new(area, self.visible_part(view))
    }
}

impl fmt::Debug for ZoomerView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ZoomerView")
            .field("zoom", &self.zoom)
            .field("camera", &self.camera)
            .finish_non_exhaustive()
    }
}
