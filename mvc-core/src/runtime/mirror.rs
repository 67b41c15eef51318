use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::task::Waker;

use mvc_graphics::host::{Damage, PixelRect, Repaint};
use mvc_graphics::{Form, Point, Rect};

use super::SurfaceId;
use crate::Ui;
use crate::input::{Cursor, Event, Source};
use crate::view::ViewRef;

/// A second screen for one window, at a scale factor of 1: its top view, its menus and its prompts,
/// and nothing else. This is what a window is shared through.
pub struct Mirror {
    surface: SurfaceId,
    form: Form,
    backlog: Rc<RefCell<Backlog>>,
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

/// What a mirror has yet to repaint.
#[derive(Default)]
pub(super) struct Backlog {
    damage: Damage,
    pointer: Option<MirroredPointer>,
    waker: Option<Waker>,
}

impl Backlog {
    pub(super) fn add(&mut self, area: Rect) {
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
    pub(super) fn mirror_pointer(&self) {
        let mut backlogs = Vec::new();
        for (id, surface) in self.surfaces.borrow().iter() {
            backlogs.extend(
                surface
                    .mirrors
                    .iter()
                    .filter_map(Weak::upgrade)
                    .map(|backlog| (id, backlog)),
            );
        }
        for (surface, backlog) in backlogs {
            let source = self.pointer_source();
            let position = self.input.pointer_in(surface);
            let pointer = position.map(|position| MirroredPointer {
                source,
                position,
                shape: self.cursor(),
            });
            backlog.borrow_mut().set_pointer(pointer);
        }
    }
}

impl Mirror {
    /// A mirror of the window that `view` shows in, if it shows in one.
    pub fn of(view: ViewRef<'_>) -> Option<Self> {
        let (surface, backlog) = (view.surface()?, Rc::default());
        view.ui
            .with_surface(surface, |it| it.mirrors.push(Rc::downgrade(&backlog)));
        Some(Self {
            surface,
            form: Form::default(),
            backlog,
        })
    }

    /// Whether it is out of date. If not, `waker` is woken when it comes to be, or when the
    /// [pointer](Self::pointer) changes.
    pub fn is_damaged(&self, waker: &Waker) -> bool {
        let mut backlog = self.backlog.borrow_mut();
        backlog.waker = Some(waker.clone());
        !backlog.damage.is_empty()
    }

    /// Brings the [form](Self::form) up to date, in size too, and answers where it changed.
    pub fn repaint(&mut self, ui: &Ui) -> Vec<PixelRect> {
        let Some(size) = ui.with_surface(self.surface, |surface| surface.size) else {
            return Vec::new();
        };
        let [width, height] = [size.x, size.y].map(|side| (side as u32).min(Form::MAX_SIDE));
        let bounds = PixelRect::at(0, 0, width, height);
        let mut damage = self.backlog.borrow_mut().damage.take();
        if (self.form.width(), self.form.height()) != (width, height) {
            (self.form, damage) = (Form::new(width, height), vec![bounds]);
        }
        let damage: Vec<_> = damage
            .into_iter()
            .map(|area| area.intersection(bounds))
            .filter(|area| !area.is_empty())
            .collect();
        damage.iter().for_each(|&area| {
            ui.display_surface(self.surface, self.form.canvas(1.0).repainting(area))
        });
        damage
    }

    /// The pixels, as last repainted.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// Returns the pointer, if it is in this window. It is not among the pixels.
    pub fn pointer(&self) -> Option<MirroredPointer> {
        self.backlog.borrow().pointer
    }

    /// Queues an event for the window from the guest with this number.
    pub fn post(&self, ui: &Ui, guest: u32, event: Event) {
        ui.post(self.surface, Source::Guest(guest), event);
    }
}
