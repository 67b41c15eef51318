//! A surface is the inside of one native window: a top view, what lies over it, and their damage.

use std::cell::{Cell, RefCell};
use std::rc::Weak;

use mvc_graphics::host::{Damage, PixelRect};
use mvc_graphics::{Point, Rect};

use super::WindowOptions;
use super::kept_frame::KeptFrame;
use super::mirror::Backlog;
use super::overflow::Overflow;
use super::overlay::Overlay;
use crate::Ui;
use crate::input::{Event, Source};
use crate::model::{AnyModel, UsedModels};
use crate::view::{Frame, ViewKey, ViewRef};

slotmap::new_key_type! {
    /// Names the inside of one native window.
    pub struct SurfaceId;
}

/// What the program has asked of a native window, for the host to do.
#[derive(Clone, Copy, Debug, Default)]
pub struct WindowRequests {
    /// To be brought to the front and made active.
    pub activate: bool,
    /// To be minimised.
    pub collapse: bool,
    /// To have this size.
    pub size: Option<Point>,
    /// To be put here.
    pub position: Option<Point>,
}

pub(super) type Observer = Box<dyn FnMut(&Ui, u32, Source, &Event)>;

/// What concerns all windows.
#[derive(Default)]
pub(crate) struct Windows {
    /// The ControlManager's view, which shows nowhere.
    pub root: Cell<ViewKey>,
    pub(super) overlays: RefCell<Vec<Overlay>>,
    /// Top views whose panes have all agreed to a closing that is under way.
    pub agreed_to_close: RefCell<Vec<ViewKey>>,
    pub(super) is_quit_waiting: Cell<bool>,
    pub(super) opened: Cell<u32>,
    pub(super) flashes_repaints: Cell<bool>,
    pub(super) input_observer: RefCell<Option<Observer>>,
}

pub(crate) struct Surface {
    /// From 1, in order of opening. It is the same in each run, so recordings use it. The tracer's
    /// has none.
    pub(super) number: Option<u32>,
    pub(super) kept: Option<KeptFrame>,
    pub top: ViewKey,
    pub(super) options: WindowOptions,
    /// In logical pixels.
    pub size: Point,
    pub(super) scale: f64,
    /// In device pixels.
    pub(super) bounds: PixelRect,
    pub(super) damage: Damage,
    pub(super) requests: WindowRequests,
    pub(super) overflow: Overflow,
    pub(super) mirrors: Vec<Weak<RefCell<Backlog>>>,
    used: UsedModels,
}

/// The native window.
impl<V> ViewRef<'_, V> {
    pub(crate) fn open_surface(self, options: WindowOptions, size: Point) -> SurfaceId {
        self.ui.windows.opened.update(|count| count + 1);
        self.show_in(Surface::new(
            Some(self.ui.windows.opened.get()),
            self.key,
            options,
            size,
        ))
    }

    /// Opens a native window that is no part of the program: it is not traced or recorded, and is
    /// not among the [top views](Ui::top_views).
    #[doc(hidden)]
    pub fn open_aside(self, size: Point) {
        self.show_in(Surface::new(None, self.key, WindowOptions::default(), size));
    }

    pub(crate) fn is_aside(self) -> bool {
        self.surface()
            .is_some_and(|surface| self.ui.is_aside(surface))
    }

    fn show_in(self, surface: Surface) -> SurfaceId {
        let kept = self.ui.is_watching().then(KeptFrame::default);
        let surface = self
            .ui
            .surfaces
            .borrow_mut()
            .insert(Surface { kept, ..surface });
        self.set_frame(Frame::FULL).show_on(Some(surface));
        surface
    }

    /// The size of the inside of the native window that this view shows in, in logical pixels. On a
    /// desktop that is the whole screen.
    pub fn surface_size(self) -> Option<Point> {
        self.ui
            .with_surface(self.surface_around()?, |surface| surface.size)
    }

    /// The same, or the size that has been asked for and that the host has not yet heard of.
    #[doc(hidden)]
    pub fn intended_surface_size(self) -> Option<Point> {
        self.ui.with_surface(self.surface_around()?, |surface| {
            surface.requests.size.unwrap_or(surface.size)
        })
    }

    pub(crate) fn surface(self) -> Option<SurfaceId> {
        self.top_view().node(|node| node.surface)?
    }

    /// The same, and also for a collapsed window on the desktop that shows.
    pub(crate) fn surface_around(self) -> Option<SurfaceId> {
        self.surface()
            .or_else(|| self.window_around()?.screen().view().surface())
    }

    /// For a view with no super view.
    pub(crate) fn show_on(self, surface: Option<SurfaceId>) {
        if self.surface() != surface {
            self.reshape(|| self.node(|node| node.surface = surface));
        }
    }

    /// For a top view: notes models that its tree has let go of.
    pub(crate) fn remember_used(
        self,
        surface: Option<SurfaceId>,
        models: impl IntoIterator<Item = AnyModel>,
    ) {
        let note = |used: &mut UsedModels| used.extend(self.ui, models);
        match self.desktop_window() {
            Some(window) => _ = window.state(|it| note(&mut it.used)),
            None => _ = surface.and_then(|id| self.ui.with_surface(id, |it| note(&mut it.used))),
        }
    }

    pub(crate) fn pop_up_on(self, surface: SurfaceId) {
        self.remove_from_super_view().ui.settle_layout();
        self.ui.input.pop_ups.borrow_mut().push(self.key);
        self.ui.input.pop_ups_shown.update(|count| count + 1);
        self.show_on(Some(surface));
        self.assign_keyboard();
    }

    /// Takes a released top view or pop-up off its surface. If that closes a window, it answers
    /// the models that the window used.
    pub(crate) fn leave_surface(self) -> Vec<AnyModel> {
        let ui = self.ui;
        let Some(id) = self.node(|node| node.surface.take()).flatten() else {
            return Vec::new();
        };
        if ui.top_view_on(id).is_none_or(|top| top != self) {
            ui.input.pop_ups.borrow_mut().retain(|&key| key != self.key);
            ui.windows
                .overlays
                .borrow_mut()
                .retain(|overlay| overlay.view != self.key);
            return Vec::new();
        }
        ui.pop_ups_on(id).into_iter().for_each(ViewRef::release);
        ui.forget_pointer_in(id);
        let surface = ui.surfaces.borrow_mut().remove(id);
        surface
            .into_iter()
            .flat_map(|surface| surface.used.into_models())
            .collect()
    }
}

impl Surface {
    /// It has no pixels until the host says how large the window really is.
    fn new(number: Option<u32>, top: ViewKey, options: WindowOptions, size: Point) -> Self {
        let (bounds, damage, requests, overflow, mirrors, used) = Default::default();
        Self {
            number,
            kept: None,
            top,
            options,
            size,
            scale: 1.0,
            bounds,
            damage,
            requests,
            overflow,
            mirrors,
            used,
        }
    }

    pub(super) fn set_options(&mut self, options: WindowOptions) {
        if options.size != self.options.size {
            self.requests.size = options.size.map(|size| options.limit(size));
        }
        if options.position != self.options.position {
            self.requests.position = options.position;
        }
        self.options = options;
    }

    pub(super) fn add_damage(&mut self, area: Rect) {
        self.overflow.is_damaged = true;
        self.damage
            .add(PixelRect::covering(area, self.scale).intersection(self.bounds));
        self.mirrors.retain(|mirror| {
            mirror
                .upgrade()
                .map(|backlog| backlog.borrow_mut().add(area))
                .is_some()
        });
    }
}

/// Windows.
impl Ui {
    /// Has every window laid out and displayed again, as after a change of theme.
    pub fn redisplay_all(&self) {
        let views: Vec<_> = self.views.borrow().keys().collect();
        views
            .into_iter()
            .for_each(|key| ViewRef::at(self, key).rearrange());
        let surfaces: Vec<_> = self.surfaces.borrow().keys().collect();
        surfaces
            .into_iter()
            .for_each(|surface| self.lay_out_surface(surface));
    }

    pub(super) fn lay_out_surface(&self, surface: SurfaceId) {
        self.with_surface(surface, |it| {
            it.add_damage(Rect::from_extent(Point::ZERO, it.size))
        });
        self.release_overlays_that_take_pointer();
        self.top_view_on(surface)
            .into_iter()
            .chain(self.pop_ups_on(surface))
            .for_each(|root| _ = root.unlock());
        self.keep_windows_on_screen();
    }

    pub(crate) fn with_surface<R>(
        &self,
        id: SurfaceId,
        access: impl FnOnce(&mut Surface) -> R,
    ) -> Option<R> {
        self.surfaces.borrow_mut().get_mut(id).map(access)
    }

    pub(crate) fn is_aside(&self, surface: SurfaceId) -> bool {
        self.with_surface(surface, |it| it.number.is_none()) == Some(true)
    }

    pub(crate) fn top_view_on(&self, surface: SurfaceId) -> Option<ViewRef<'_>> {
        self.with_surface(surface, |surface| ViewRef::at(self, surface.top))
    }

    pub(crate) fn pop_ups_on(&self, surface: SurfaceId) -> Vec<ViewRef<'_>> {
        let all = self.input.pop_ups.borrow();
        all.iter()
            .map(|&key| ViewRef::at(self, key))
            .filter(|view| view.surface() == Some(surface))
            .collect()
    }

    pub(crate) fn damage(&self, surface: SurfaceId, area: Rect) {
        if !area.is_empty() {
            self.with_surface(surface, |surface| surface.add_damage(area));
            self.damage_overlays_of(surface, area);
            self.note_change();
        }
    }

    pub(crate) fn has_damage_in(&self, surface: SurfaceId, area: Rect) -> bool {
        self.with_surface(surface, |it| {
            it.damage.touches(PixelRect::nearest(area, it.scale))
        })
        .unwrap_or(false)
    }

    pub(crate) fn tell_observer(&self, surface: SurfaceId, source: Source, event: &Event) {
        if let Some(observer) = &mut *self.windows.input_observer.borrow_mut()
            && let Some(number) = self
                .with_surface(surface, |surface| surface.number)
                .flatten()
        {
            observer(self, number, source, event);
        }
    }
}
