use std::cell::RefCell;
use std::rc::Rc;
use std::task::Waker;

use super::SurfaceId;
use crate::Ui;
use crate::geometry::Rect;
use crate::graphics::{Damage, Form, PixelRect};
use crate::input::{Event, Source};
use crate::view::ViewRef;

/// A second screen for one window, at a scale factor of 1: its top view, its menus and its prompts,
/// and nothing else. This is what a window is shared through.
pub struct Mirror {
    surface: SurfaceId,
    form: Form,
    backlog: Rc<RefCell<Backlog>>,
}

/// What a mirror has yet to repaint.
#[derive(Default)]
pub(super) struct Backlog {
    damage: Damage,
    waker: Option<Waker>,
}

impl Backlog {
    pub(super) fn add(&mut self, area: Rect) {
        self.damage.add(PixelRect::covering(area, 1.0));
        self.waker.take().into_iter().for_each(Waker::wake);
    }
}

impl Mirror {
    /// A mirror of the window that `view` shows in, if it shows in one.
    pub fn of(view: ViewRef<'_>) -> Option<Self> {
        let (surface, backlog) = (view.surface()?, Rc::default());
        view.ui.with_surface(surface, |it| it.mirrors.push(Rc::downgrade(&backlog)));
        Some(Self { surface, form: Form::default(), backlog })
    }

    /// Whether it is out of date. If not, `waker` is woken when it comes to be.
    pub fn is_damaged(&self, waker: &Waker) -> bool {
        let mut backlog = self.backlog.borrow_mut();
        backlog.waker = Some(waker.clone());
        !backlog.damage.is_empty()
    }

    /// Brings the [form](Self::form) up to date, in size too, and answers where it changed.
    pub fn repaint(&mut self, ui: &Ui) -> Vec<PixelRect> {
        let Some(size) = ui.with_surface(self.surface, |surface| surface.size) else { return Vec::new() };
        let [width, height] = [size.x, size.y].map(|side| (side as u32).min(Form::MAX_SIDE));
        let bounds = PixelRect::at(0, 0, width, height);
        let mut damage = self.backlog.borrow_mut().damage.take();
        if (self.form.width(), self.form.height()) != (width, height) {
            (self.form, damage) = (Form::new(width, height), vec![bounds]);
        }
        let damage: Vec<_> =
            damage.into_iter().map(|area| area.intersection(bounds)).filter(|area| !area.is_empty()).collect();
        damage.iter().for_each(|&area| ui.display_surface(self.surface, self.form.canvas(1.0).repainting(area)));
        damage
    }

    /// The pixels, as last repainted.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// Queues an event for the window from the guest with this number.
    pub fn post(&self, ui: &Ui, guest: u32, event: Event) {
        ui.post(self.surface, Source::Guest(guest), event);
    }
}
