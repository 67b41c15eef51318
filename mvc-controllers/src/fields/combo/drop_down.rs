//! Showing a combo box's list in front of its window, while the keyboard stays in the field.
//!
//! The list is an overlay of the field, and no pop-up. So the field goes on getting the keys and an
//! input method's text, and the pointer over the list counts as over the field.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use mvc_core::{Canvas, Point, Rect, Ui, View, ViewId, ViewRef};
use mvc_views::Kit;

use super::list::List;
use crate::fields::field::Field;
use crate::fields::panel::GAP;
use crate::room::{Room, RoomLayer};

/// A window grows for the list if it has room for fewer rows than this.
const FEWEST_ROWS: usize = 3;

/// The list of one combo box, if that is open, and the views that show it.
#[derive(Default)]
pub(super) struct DropDown {
    list: RefCell<Option<List>>,
    overlay: Cell<Option<ViewId>>,
    /// What keeps the window grown, and how far, if it was too small.
    growth: Cell<Option<Growth>>,
}

#[derive(Clone, Copy)]
struct Growth {
    layer: ViewId,
    room: Rect,
}

impl DropDown {
    pub(super) fn is_open(&self) -> bool {
        self.list.borrow().is_some()
    }

    pub(super) fn read<R>(&self, read: impl FnOnce(&List) -> R) -> Option<R> {
        self.list.borrow().as_ref().map(read)
    }

    /// Changes the list if it is open, and has it repainted.
    pub(super) fn change(&self, ui: &Ui, change: impl FnOnce(&mut List)) {
        if let Some(list) = self.list.borrow_mut().as_mut() {
            change(list);
        }
        if let Some(overlay) = self.overlay.get() {
            ui.view(overlay).invalidate();
        }
    }

    /// Shows `list` at `field`, in place of any that shows already.
    pub(super) fn open(self: &Rc<Self>, field: Field<'_>, mut list: List) {
        let Some(room) = self.room_for(field, &list) else {
            return self.close(field.0.ui());
        };
        list.place(&Kit::of(field.view()), field.view().display_box(), room);
        list.highlight(list.highlight);
        self.list.replace(Some(list));
        self.show_overlay(field);
    }

    pub(super) fn close(&self, ui: &Ui) {
        self.list.take();
        self.release_overlay(ui);
        if let Some(growth) = self.growth.take() {
            ui.view(growth.layer).release();
        }
    }

    /// Returns the window's area, which is grown if `list` fits neither below nor above `field`.
    fn room_for(&self, field: Field<'_>, list: &List) -> Option<Rect> {
        if let Some(growth) = self.growth.get() {
            return Some(growth.room);
        }
        let view = field.view();
        let window = Rect::from_extent(Point::ZERO, view.intended_surface_size()?);
        let anchor = view.display_box();
        let free_height = anchor.top.max(window.bottom - anchor.bottom) - GAP;
        if free_height >= list.height_for(FEWEST_ROWS) {
            return Some(window);
        }

        let bottom = anchor.bottom + list.height_for(usize::MAX) + 2.0 * GAP;
        let room = Room::reaching(view, Point::new(window.right, bottom))?;
        let area = room.area;
        if room.has_grown() {
            let layer = view
                .show_passive_overlay(RoomLayer::of(&room), area)
                .as_any();
            room.keep_for(layer);
            self.growth.set(Some(Growth {
                layer: layer.id(),
                room: area,
            }));
        }
        Some(area)
    }

    fn show_overlay(self: &Rc<Self>, field: Field<'_>) {
        let view = field.view();
        self.release_overlay(view.ui());
        let Some(panel) = self.read(|list| list.panel) else {
            return;
        };

        // The shadow is left out on the field's side, where it would take the field's clicks.
        let anchor = view.display_box();
        let mut area = panel.expanded(Kit::PANEL_SHADOW);
        if panel.top >= anchor.bottom {
            area.top = area.top.max(anchor.bottom);
        } else if panel.bottom <= anchor.top {
            area.bottom = area.bottom.min(anchor.top);
        }
        let overlay = view.show_overlay(ListView(Rc::clone(self)), area).as_any();
        let id = overlay.id();
        self.overlay.set(Some(id));

        let drop_down = Rc::clone(self);
        let field = field.0.id();
        let following = Rc::clone(self);
        overlay.after_each_round(move |view| {
            following.follow_field(Field(view.ui().view(field)), anchor);
        });
        overlay.on_release(move |ui| {
            if drop_down.overlay.get() == Some(id) {
                drop_down.follow_loss_of_overlay(ui, Field::find(ui, field));
            }
        });
    }

    /// Closes the list if `field` is out of use or has moved out of sight, and places it again if
    /// that has otherwise moved from `anchor`.
    fn follow_field(self: &Rc<Self>, field: Field<'_>, anchor: Rect) {
        let view = field.view();
        let has_moved = view.display_box() != anchor;
        if !field.is_usable() || (has_moved && view.shown_box().is_empty()) {
            self.close(view.ui());
        } else if has_moved && let Some(list) = self.list.take() {
            self.open(field, list);
        }
    }

    /// An overlay is taken away when its window is resized. That closes the list, unless the window
    /// has grown for it.
    fn follow_loss_of_overlay(self: Rc<Self>, ui: &Ui, field: Option<Field<'_>>) {
        self.overlay.set(None);
        match field {
            Some(field) if self.growth.get().is_some() => {
                let id = field.0.id();
                field
                    .view()
                    .fork(async move |ui| self.show_overlay(Field(ui.view(id))));
            }
            _ => self.close(ui),
        }
    }

    fn release_overlay(&self, ui: &Ui) {
        if let Some(overlay) = self.overlay.take() {
            ui.view(overlay).release();
        }
    }
}

/// The overlay.
struct ListView(Rc<DropDown>);

impl View for ListView {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let mut canvas = canvas.in_display_coordinates();
        self.0
            .read(|list| list.display(&Kit::of(view), &mut canvas));
    }
}
