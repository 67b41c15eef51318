//! A pop-up that hangs from a field, as a calendar does.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{
    AnyModel, Canvas, Control, Controller, Description, Frame, IntoView, Key, Keystroke, Modifiers,
    Point, Rect, Role, Ui, Update, View, ViewId, ViewRef, defaults,
};
use mvc_views::kit::Spacing;
use mvc_views::{Kit, TextView};

use super::field::Field;
use crate::room::{Room, RoomLayer};
use crate::window::is_user_in_another_window;

/// Between a panel's edge and its content.
const PADDING: f64 = Spacing::MEDIUM;
/// Between a field and what hangs from it.
pub(super) const GAP: f64 = Spacing::TINY;

/// How a panel came down.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ending {
    /// By Enter, by a click elsewhere, or by [`close`].
    Finished,
    /// By Escape.
    Cancelled,
    /// Its field has gone, or stands for another subject, and must be left alone.
    Outdated,
}

/// Shows `content` under `field`, and returns when it has come down. `name` is for screen readers.
/// `follow_model` is called after each change to the field's model meanwhile.
pub(super) async fn show(
    cx: Control<'_>,
    field: Field<'_>,
    name: String,
    content: impl IntoView,
    follow_model: impl Fn(Field<'_>) + 'static,
) -> Ending {
    let ui = cx.ui();
    if field.view().shown_box() != field.view().display_box() {
        field.view().reveal();
    }
    let content = ui.view(content);
    let size = content.preferred_size() + Point::new(2.0, 2.0) * PADDING;
    let anchor = field.view().display_box();
    let with_gaps = below(anchor, size).expanded(GAP);
    let Some(room) = Room::for_menu(field.view(), with_gaps.extent(), with_gaps.corner()) else {
        content.release();
        return Ending::Outdated;
    };

    let subject = field.subject();
    let is_cancelled = Rc::new(Cell::new(false));
    let layer = ui
        .view(RoomLayer::of(&room))
        .set_controller(PanelController {
            field: field.0.id(),
            is_cancelled: Rc::clone(&is_cancelled),
        });
    let panel = ui.view(Panel {
        name,
        field: field.0.id(),
        model: field.view().model(),
        subject,
        follow_model: Rc::new(follow_model),
    });
    layer.add_sub_view(panel.keep_uncut(), Frame::FULL);
    let placement = Placement {
        field: field.0.id(),
        size,
        anchor: Cell::new(anchor),
        window: Cell::new(field.view().intended_surface_size()),
        room: Cell::new(room.area),
    };
    placement.apply_to(layer.as_any());
    layer.after_each_round(move |layer| placement.follow_field(layer));
    panel.add_sub_view(content, Frame::FULL.inset(Kit::PANEL_SHADOW + PADDING));
    field.view().own(layer);
    cx.pop_up(layer).await;

    if !field.is_still_for(subject) {
        Ending::Outdated
    } else if is_cancelled.get() {
        Ending::Cancelled
    } else {
        Ending::Finished
    }
}

/// Takes down the panel that `view` is in.
pub(super) fn close(view: ViewRef<'_>) {
    view.top_view().release();
}

/// Keeps a panel at its field.
struct Placement {
    field: ViewId<TextView>,
    size: Point,
    /// Where the field was when the panel was last placed.
    anchor: Cell<Rect>,
    /// How large its window was then.
    window: Cell<Option<Point>>,
    room: Cell<Rect>,
}

impl Placement {
    fn apply_to(&self, layer: ViewRef<'_>) {
        let room = self.room.get();
        let area = place(self.size, self.anchor.get(), room.inset(GAP));
        let with_shadow = area.expanded(Kit::PANEL_SHADOW);
        layer.set_frame(Frame::fixed(room));
        for panel in layer.sub_views() {
            panel.set_frame(Frame::fixed(with_shadow.translated(-room.origin())));
        }
    }

    /// Places the panel again if its field has moved or its window has another size. It closes if
    /// the field is out of use, or has gone out of sight.
    fn follow_field(&self, layer: ViewRef<'_>) {
        let field = Field(layer.ui().view(self.field));
        if !field.is_usable() {
            return close(layer);
        }
        let view = field.view();
        let anchor = view.display_box();
        let window = view.intended_surface_size();
        let has_moved = self.anchor.replace(anchor) != anchor;
        let is_resized = self.window.replace(window) != window;
        if is_resized && let Some(window) = window {
            let inside = Rect::from_extent(Point::ZERO, window);
            let fits = self.size.x <= window.x && self.size.y <= window.y;
            let beyond = view.room_beyond_window().filter(|_| !fits);
            self.room.set(beyond.unwrap_or(inside));
        }
        if !has_moved && !is_resized {
            return;
        }
        if view.shown_box().is_empty() {
            close(layer);
        } else {
            self.apply_to(layer);
        }
    }
}

/// Returns the place just under `field` for a panel of `size`.
fn below(field: Rect, size: Point) -> Rect {
    Rect::from_extent((field.left, field.bottom + GAP), size)
}

/// Returns where a panel of `size` goes. If it fits neither below its field nor
/// above, it goes to one side, so that the field stays in sight if there is room at all.
fn place(size: Point, field: Rect, room: Rect) -> Rect {
    let below = below(field, size);
    let above = below.translated((0.0, field.top - GAP - below.bottom));
    let left = below.translated((field.left - GAP - below.right, 0.0));
    let right = below.translated((field.right + GAP - below.left, 0.0));
    let places = [below, above, right, left].map(|place| place.shifted_into(room).rounded());
    let clear = places.into_iter().find(|place| !place.intersects(field));
    clear.unwrap_or(places[0])
}

/// The sheet that the content lies on. It depends on the field's model.
struct Panel {
    name: String,
    field: ViewId<TextView>,
    model: Option<AnyModel>,
    subject: Option<u64>,
    follow_model: Rc<dyn Fn(Field<'_>)>,
}

impl View for Panel {
    fn model(&self) -> Option<AnyModel> {
        self.model
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let panel = view.id();
        let field = self.field;
        let subject = self.subject;
        let follow_model = Rc::clone(&self.follow_model);

        // Waits for all the updates, since the field must hear of the change first.
        view.ui().after_updates(move |ui: &Ui| {
            let field = Field(ui.view(field));
            if ui.view(panel).is_released() {
                return;
            }
            if field.is_still_for(subject) {
                follow_model(field);
            } else {
                close(ui.view(panel));
            }
        });
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Dialog).name(&self.name)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        Kit::of(view).panel(canvas, view.display_box().inset(Kit::PANEL_SHADOW));
    }
}

/// The controller of the layer that holds a panel. It gets all the input that the content leaves.
struct PanelController {
    field: ViewId<TextView>,
    is_cancelled: Rc<Cell<bool>>,
}

impl PanelController {
    fn is_pointer_on_panel(cx: Control<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        let is_on = |panel: ViewRef<'_>| {
            let sheet = panel.display_box().inset(Kit::PANEL_SHADOW);
            sheet.contains(pointer)
        };
        cx.sensor().is_cursor_in_window() && cx.view().sub_views().any(is_on)
    }
}

impl Controller for PanelController {
    fn control_initialize(&self, cx: Control<'_>) {
        for panel in cx.view().sub_views() {
            panel.show_beyond_window(Kit::PANEL_SHADOW);
        }
    }

    /// Closes the panel on a press elsewhere. That goes on to the view there, unless it is on the
    /// button that would open the panel again.
    async fn control_activity(&self, cx: Control<'_>) {
        let sensor = cx.sensor();
        if is_user_in_another_window(cx) {
            close(cx.view());
        } else if sensor.has_press() && !Self::is_pointer_on_panel(cx) {
            let field = cx.ui().view(self.field);
            let is_on_button = field.sub_view_containing(sensor.cursor_point()).is_some();
            if is_on_button && sensor.is_cursor_in_window() {
                sensor.take_press();
            }
            close(cx.view());
        } else {
            defaults::control_activity(self, cx).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        match (key.key, key.modifiers) {
            (Key::Escape, _) => {
                self.is_cancelled.set(true);
                close(cx.view());
            }
            (Key::Enter, _) | (Key::Up | Key::Down, Modifiers::ALT) => close(cx.view()),
            (Key::Tab, _) => defaults::key_activity(self, cx, key).await,
            _ => {}
        }
    }
}
