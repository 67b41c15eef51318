//! Native windows. Each is a surface, with what the program has asked of it.

use std::cell::RefCell;
use std::rc::Weak;

use mvc_graphics::{Point, Rect};

use super::WindowOptions;
use super::closing::UsedModels;
use super::mirror::MirrorChanges;
use super::overflow::Overflow;
use crate::Ui;
use crate::input::{Event, Source};
use crate::view::{Surface, SurfaceId, ViewRef};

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

/// Is given each event as it is queued, with the number of its window.
pub(super) type InputRecorder = Box<dyn FnMut(&Ui, u32, Source, &Event)>;

/// What is kept for a native window, beside its surface.
#[derive(Default)]
pub(crate) struct NativeWindowState {
    /// From 1, in order of opening. It is the same in each run, so recordings use it. A window that
    /// is aside has none.
    pub number: Option<u32>,
    pub options: WindowOptions,
    pub requests: WindowRequests,
    pub(super) overflow: Overflow,
    pub(super) mirrors: Vec<Weak<RefCell<MirrorChanges>>>,
    pub(super) used_models: UsedModels,
}

impl NativeWindowState {
    /// Takes `options`, and asks the host for the size and position if they are new.
    pub(super) fn set_options(&mut self, options: WindowOptions) {
        if options.size != self.options.size {
            self.requests.size = options.size.map(|size| options.limit(size));
        }
        if options.position != self.options.position {
            self.requests.position = options.position;
        }
        self.options = options;
    }

    /// Tells what else shows the window that `area` is out of date.
    fn note_damage(&mut self, area: Rect) {
        self.overflow.is_damaged = true;
        self.mirrors.retain(|mirror| mirror.strong_count() > 0);
        for mirror in self.mirrors.iter().filter_map(Weak::upgrade) {
            mirror.borrow_mut().add_damage(area);
        }
    }
}

/// The native window.
impl<V> ViewRef<'_, V> {
    /// Returns the size of the inside of the native window that this view shows in, in logical
    /// pixels. On a desktop that is the whole screen.
    pub fn surface_size(self) -> Option<Point> {
        self.ui
            .with_surface(self.surface_around()?, |surface| surface.size)
    }

    /// Returns the [`surface_size`](Self::surface_size), or else the size that the window has been
    /// [asked](Self::resize_window) to take and does not have yet. Place a pop-up by this.
    pub fn intended_surface_size(self) -> Option<Point> {
        self.ui.intended_size_of(self.surface_around()?)
    }

    /// Returns the surface that this view shows on, or would if its window were not collapsed.
    pub(crate) fn surface_around(self) -> Option<SurfaceId> {
        self.surface()
            .or_else(|| self.window_around()?.screen().view().surface())
    }

    /// Lends `access` the native window that this view shows in, if there is one.
    pub(super) fn native_window<R>(
        self,
        access: impl FnOnce(&mut NativeWindowState) -> R,
    ) -> Option<R> {
        self.ui.with_native_window(self.surface()?, access)
    }
}

impl ViewRef<'_> {
    /// Opens a native window that this view fills.
    pub(super) fn open_native_window(self, options: WindowOptions, size: Point) -> SurfaceId {
        let windows = &self.ui.windows;
        windows.ever_opened.update(|count| count + 1);
        let window = NativeWindowState {
            number: Some(windows.ever_opened.get()),
            options,
            ..NativeWindowState::default()
        };
        self.show_in(Surface::new(self.key, size), window)
    }

    /// Opens a native window that is no part of the program: it is not traced or recorded, and is
    /// not among the [top views](Ui::top_views).
    pub(crate) fn open_aside(self, size: Point) {
        let surface = Surface {
            is_aside: true,
            ..Surface::new(self.key, size)
        };
        self.show_in(surface, NativeWindowState::default());
    }

    fn show_in(self, surface: Surface, window: NativeWindowState) -> SurfaceId {
        let id = self.ui.add_surface(surface);
        self.ui.windows.native.borrow_mut().insert(id, window);
        self.fill_surface(id);
        self.ui.native_schedule().schedule_last(self);
        id
    }
}

/// Windows.
impl Ui {
    /// Has every window laid out and displayed again, as after a change of theme.
    pub fn redisplay_all(&self) {
        for view in self.all_views() {
            view.rearrange();
        }
        for surface in self.surfaces() {
            self.lay_out_surface(surface);
        }
    }

    /// Has all that shows on `surface` placed and displayed afresh.
    pub(crate) fn lay_out_surface(&self, surface: SurfaceId) {
        if let Some(size) = self.with_surface(surface, |surface| surface.size) {
            self.damage_window(surface, Rect::from_extent(Point::ZERO, size));
        }
        self.release_overlays_that_take_pointer();
        if let Some(top) = self.top_view_on(surface) {
            top.unlock();
        }
        for pop_up in self.pop_ups_on(surface) {
            pop_up.unlock();
        }
        self.keep_windows_on_screen();
    }

    /// Lends the native window of `surface` to `access`, unless it has closed.
    pub(crate) fn with_native_window<R>(
        &self,
        surface: SurfaceId,
        access: impl FnOnce(&mut NativeWindowState) -> R,
    ) -> Option<R> {
        self.windows
            .native
            .borrow_mut()
            .get_mut(surface)
            .map(access)
    }

    /// Returns the size that has been asked for `surface`, or else the one that it has.
    pub(crate) fn intended_size_of(&self, surface: SurfaceId) -> Option<Point> {
        let asked = self.with_native_window(surface, |window| window.requests.size)?;
        asked.or_else(|| self.with_surface(surface, |surface| surface.size))
    }

    /// Returns how many native windows the program has opened, closed ones included.
    pub(crate) fn native_windows_opened(&self) -> u32 {
        self.windows.ever_opened.get()
    }

    /// Passes on damage that a view has done to `surface`: to its mirrors, to what sticks out of
    /// it, and to the overlays of the views in that area.
    pub(crate) fn spread_damage(&self, surface: SurfaceId, area: Rect) {
        self.with_native_window(surface, |window| window.note_damage(area));
        self.damage_overlays_of(surface, area);
    }

    /// Damages `area` of `surface` and of all else that shows it.
    pub(super) fn damage_window(&self, surface: SurfaceId, area: Rect) {
        self.damage_pixels(surface, area);
        self.with_native_window(surface, |window| window.note_damage(area));
    }

    /// Queues an event that has happened in the native window of `surface`.
    pub(crate) fn post_to_window(&self, surface: SurfaceId, source: Source, event: Event) {
        if let Some(record) = &mut *self.windows.input_recorder.borrow_mut()
            && let Some(number) = self
                .with_native_window(surface, |window| window.number)
                .flatten()
        {
            record(self, number, source, &event);
        }
        self.input.post_event(surface, source, event);
    }

    pub(crate) fn set_input_recorder(&self, recorder: InputRecorder) {
        self.windows.input_recorder.replace(Some(recorder));
    }
}
