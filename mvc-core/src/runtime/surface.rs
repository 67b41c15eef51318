//! A surface is the inside of one native window: a top view, the pop-ups over it, and their damage.

use std::cell::{Cell, RefCell};
use std::rc::Weak;

use rustc_hash::FxHashSet;

use super::mirror::Backlog;
use crate::Ui;
use crate::geometry::{Point, Rect};
use crate::graphics::{Canvas, Color, Damage, PixelRect};
use crate::input::{Event, Source};
use crate::model::AnyModel;
use crate::view::{Frame, ViewKey, ViewRef};

slotmap::new_key_type! {
    /// Names the inside of one native window.
    pub struct SurfaceId;
}

/// How a top view's native window is set up. Sizes are of the inside, in logical pixels.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct WindowOptions {
    /// The title.
    pub label: String,
    /// The size at opening. By default what the subviews cover, or the view's preferred size.
    pub size: Option<Point>,
    /// The least size that the user can give it.
    pub minimum_size: Option<Point>,
    /// The greatest size that the user can give it.
    pub maximum_size: Option<Point>,
    /// Where it opens on the screen. By default the window system chooses.
    pub position: Option<Point>,
}

impl WindowOptions {
    /// `size`, brought within the limits.
    pub fn limit(&self, size: Point) -> Point {
        let greatest = self.maximum_size.unwrap_or(Point::new(f64::MAX, f64::MAX));
        let least = self.minimum_size.unwrap_or_default();
        Point::new(size.x.min(greatest.x).max(least.x).max(1.0), size.y.min(greatest.y).max(least.y).max(1.0))
    }
}

pub(super) type Observer = Box<dyn FnMut(&Ui, u32, Source, &Event)>;

/// What concerns all windows.
#[derive(Default)]
pub(crate) struct Windows {
    /// The ControlManager's view, which shows nowhere.
    pub(super) root: Cell<ViewKey>,
    pub(super) is_quit_waiting: Cell<bool>,
    pub(super) opened: Cell<u32>,
    pub(super) input_observer: RefCell<Option<Observer>>,
}

pub(crate) struct Surface {
    /// From 1, in order of opening. It is the same in each run, so recordings use it.
    pub(super) number: u32,
    pub(super) top: ViewKey,
    pub(super) options: WindowOptions,
    /// In logical pixels.
    pub(super) size: Point,
    pub(super) scale: f64,
    /// In device pixels.
    pub(super) bounds: PixelRect,
    pub(super) damage: Damage,
    pub(super) wants_activation: bool,
    pub(super) mirrors: Vec<Weak<RefCell<Backlog>>>,
    /// Models that views here have let go of. They may be freed when the window closes.
    used: FxHashSet<AnyModel>,
}

/// Windows.
impl<V> ViewRef<'_, V> {
    /// Opens this view's top view in a window of its own, and schedules its controller. If it is
    /// open already, the window takes the new label and limits.
    pub fn open_window(self, options: WindowOptions) -> Self {
        let (ui, top) = (self.ui, self.top_view());
        if let Some(surface) = top.surface() {
            ui.with_surface(surface, |surface| surface.options = options);
        } else if !top.is_released() {
            let natural = || top.sub_view_bounds().map_or_else(|| top.preferred_size(), Rect::corner);
            let size = options.limit(options.size.unwrap_or_else(natural));
            ui.windows.opened.set(ui.windows.opened.get() + 1);
            let surface =
                ui.surfaces.borrow_mut().insert(Surface::new(ui.windows.opened.get(), top.key, options, size));
            top.set_frame(Frame::FULL).reshape(|| top.node(|node| node.surface = Some(surface)));
            top.assign_keyboard();
        }
        self
    }

    /// Asks the window system to bring this view's window to the front and make it active.
    pub fn activate_window(self) -> Self {
        self.surface().and_then(|id| self.ui.with_surface(id, |surface| surface.wants_activation = true));
        self
    }

    /// The options of the window that this view shows in, if it shows in one.
    pub fn window_options(self) -> Option<WindowOptions> {
        self.ui.with_surface(self.surface()?, |surface| surface.options.clone())
    }

    /// The size of the inside of the window that this view shows in, in logical pixels.
    pub fn surface_size(self) -> Option<Point> {
        self.ui.with_surface(self.surface()?, |surface| surface.size)
    }

    pub(crate) fn surface(self) -> Option<SurfaceId> {
        self.top_view().node(|node| node.surface)?
    }

    pub(crate) fn pop_up_on(self, surface: SurfaceId) {
        self.remove_from_super_view();
        self.ui.input.pop_ups.borrow_mut().push(self.key);
        self.reshape(|| self.node(|node| node.surface = Some(surface)));
        self.assign_keyboard();
    }

    /// Takes a released top view or pop-up off its surface. If that closes a window, it answers
    /// the models that the window used.
    pub(crate) fn leave_surface(self) -> Vec<AnyModel> {
        let ui = self.ui;
        let Some(id) = self.node(|node| node.surface.take()).flatten() else { return Vec::new() };
        if ui.top_view_on(id).is_none_or(|top| top != self) {
            ui.input.pop_ups.borrow_mut().retain(|&key| key != self.key);
            return Vec::new();
        }
        ui.pop_ups_on(id).into_iter().for_each(ViewRef::release);
        ui.forget_pointer_in(id);
        let surface = ui.surfaces.borrow_mut().remove(id);
        surface.into_iter().flat_map(|surface| surface.used).collect()
    }
}

impl Surface {
    /// It has no pixels until the host says how large the window really is.
    fn new(number: u32, top: ViewKey, options: WindowOptions, size: Point) -> Self {
        let (bounds, damage, wants_activation, mirrors, used) = Default::default();
        Self { number, top, options, size, scale: 1.0, bounds, damage, wants_activation, mirrors, used }
    }

    fn add_damage(&mut self, area: Rect) {
        self.damage.add(PixelRect::covering(area, self.scale).intersection(self.bounds));
        self.mirrors.retain(|mirror| mirror.upgrade().map(|backlog| backlog.borrow_mut().add(area)).is_some());
    }
}

/// Windows.
impl Ui {
    /// The top views of all open windows.
    pub fn top_views(&self) -> Vec<ViewRef<'_>> {
        self.surfaces.borrow().values().map(|surface| ViewRef::at(self, surface.top)).collect()
    }

    /// Has every window displayed again.
    pub fn invalidate_all(&self) {
        self.surfaces
            .borrow_mut()
            .values_mut()
            .for_each(|surface| surface.add_damage(Rect::from_extent(Point::ZERO, surface.size)));
    }

    pub(super) fn with_surface<R>(&self, id: SurfaceId, access: impl FnOnce(&mut Surface) -> R) -> Option<R> {
        self.surfaces.borrow_mut().get_mut(id).map(access)
    }

    pub(crate) fn top_view_on(&self, surface: SurfaceId) -> Option<ViewRef<'_>> {
        self.with_surface(surface, |surface| ViewRef::at(self, surface.top))
    }

    pub(super) fn pop_ups_on(&self, surface: SurfaceId) -> Vec<ViewRef<'_>> {
        let all = self.input.pop_ups.borrow();
        all.iter().map(|&key| ViewRef::at(self, key)).filter(|view| view.surface() == Some(surface)).collect()
    }

    pub(crate) fn damage(&self, surface: SurfaceId, area: Rect) {
        if !area.is_empty() {
            self.with_surface(surface, |surface| surface.add_damage(area));
        }
    }

    pub(crate) fn tell_observer(&self, surface: SurfaceId, source: Source, event: &Event) {
        if let Some(observer) = &mut *self.windows.input_observer.borrow_mut()
            && let Some(number) = self.with_surface(surface, |surface| surface.number)
        {
            observer(self, number, source, event);
        }
    }

    pub(crate) fn remember_used(&self, surface: Option<SurfaceId>, models: impl IntoIterator<Item = AnyModel>) {
        let alive = models.into_iter().filter(|model| model.is_alive(self));
        surface.and_then(|id| self.with_surface(id, |surface| surface.used.extend(alive)));
    }

    pub(super) fn display_surface(&self, surface: SurfaceId, canvas: &mut Canvas<'_>) {
        canvas.fill(Color::WHITE);
        self.on_loan(|| {
            self.top_view_on(surface)
                .into_iter()
                .chain(self.pop_ups_on(surface))
                .for_each(|root| root.display_on(canvas));
        });
    }
}
