//! A second copy of a window's pixels, for sharing it.

use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::task::Waker;

use mvc_graphics::host::{Damage, PixelRect, Repaint};
use mvc_graphics::{Form, Point, Rect};

use super::native::NativeWindowState;
use crate::Ui;
use crate::input::{Cursor, Event, Source};
use crate::view::{SurfaceId, ViewRef};

/// A second screen for one window, at a scale factor of 1: its top view, its menus and its prompts,
/// and nothing else. This is what a window is shared through.
pub struct Mirror {
    surface: SurfaceId,
    form: Form,
    changes: Rc<RefCell<MirrorChanges>>,
}

/// The one pointer, while it is in a mirrored window.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct MirroredPointer {
    /// Whose it is for now.
    pub source: Source,
    /// Where it is in the window.
    pub position: Point,
    /// The shape that it should have.
    pub shape: Cursor,
}

/// What has changed in a window that its mirror has yet to show.
#[derive(Default)]
pub(super) struct MirrorChanges {
    damage: Damage,
    pointer: Option<MirroredPointer>,
    waker: Option<Waker>,
}

impl MirrorChanges {
    pub(super) fn add_damage(&mut self, area: Rect) {
        self.damage.add(PixelRect::covering(area, 1.0));
        self.wake();
    }

    fn set_pointer(&mut self, pointer: Option<MirroredPointer>) {
        if self.pointer != pointer {
            self.pointer = pointer;
            self.wake();
        }
    }

    fn wake(&mut self) {
        if let Some(waker) = self.waker.take() {
            waker.wake();
        }
    }
}

impl Ui {
    /// Tells each mirror of the pointer. Its shape depends on the whole tree of views, so it is
    /// asked for after each slice of work rather than announced.
    pub(crate) fn mirror_pointer(&self) {
        let mut mirrors = Vec::new();
        for (surface, window) in self.windows.native.borrow().iter() {
            for changes in window.mirrors.iter().filter_map(Weak::upgrade) {
                mirrors.push((surface, changes));
            }
        }
        for (surface, changes) in mirrors {
            let pointer = self
                .input
                .pointer_in(surface)
                .map(|position| MirroredPointer {
                    source: self.pointer_source(),
                    position,
                    shape: self.cursor(),
                });
            changes.borrow_mut().set_pointer(pointer);
        }
    }
}

/// Sharing.
impl<V> ViewRef<'_, V> {
    /// Returns whether this view's native window is shared, so that guests may see what it shows.
    pub fn is_shared(self) -> bool {
        let is_mirrored = |window: &mut NativeWindowState| {
            let mut mirrors = window.mirrors.iter();
            mirrors.any(|mirror| mirror.strong_count() > 0)
        };
        self.surface_around()
            .and_then(|surface| self.ui.with_native_window(surface, is_mirrored))
            .unwrap_or(false)
    }
}

impl Mirror {
    /// Returns a mirror of the window that `view` shows in, if it shows in one.
    pub fn of(view: ViewRef<'_>) -> Option<Self> {
        let surface = view.surface()?;
        let changes = Rc::default();
        view.native_window(|window| window.mirrors.push(Rc::downgrade(&changes)));
        Some(Self {
            surface,
            form: Form::default(),
            changes,
        })
    }

    /// Whether it is out of date. If not, `waker` is woken when it comes to be, or when the
    /// [pointer](Self::pointer) changes.
    pub fn is_damaged(&self, waker: &Waker) -> bool {
        let mut changes = self.changes.borrow_mut();
        changes.waker = Some(waker.clone());
        !changes.damage.is_empty()
    }

    /// Brings the [form](Self::form) up to date, in size too, and returns where it changed.
    pub fn repaint(&mut self, ui: &Ui) -> Vec<PixelRect> {
        let Some(size) = ui.with_surface(self.surface, |surface| surface.size) else {
            return Vec::new();
        };
        let width = (size.x as u32).min(Form::MAX_SIDE);
        let height = (size.y as u32).min(Form::MAX_SIDE);
        let bounds = PixelRect::at(0, 0, width, height);
        let mut damage = self.changes.borrow_mut().damage.take();
        if self.form.width() != width || self.form.height() != height {
            self.form = Form::new(width, height);
            damage = vec![bounds];
        }

        let damage: Vec<_> = damage
            .into_iter()
            .map(|area| area.intersection(bounds))
            .filter(|area| !area.is_empty())
            .collect();
        for &area in &damage {
            ui.display_surface(self.surface, self.form.canvas(1.0).repainting(area));
        }
        damage
    }

    /// The pixels, as last repainted.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// Returns the pointer, if it is in this window. It is not among the pixels.
    pub fn pointer(&self) -> Option<MirroredPointer> {
        self.changes.borrow().pointer
    }

    /// Queues an event for the window from the guest with this number.
    pub fn post(&self, ui: &Ui, guest: u32, event: Event) {
        ui.post_to_window(self.surface, Source::Guest(guest), event);
    }
}
