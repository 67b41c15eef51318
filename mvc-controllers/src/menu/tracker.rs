//! The loop that follows the pointer and the keys while a menu is up.

use std::cell::Cell;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use mvc_core::{Control, Controller, Key, Look, Point, ViewId, ViewRef};
use mvc_views::MenuView;

use crate::ScrollController;

/// A press that strays less than this before its release is a click, which leaves the menu up.
const CLICK_SLOP: f64 = 4.0;

/// `Break` ends the menu, with the item chosen or none.
type Outcome = ControlFlow<Option<usize>>;

pub(super) struct MenuTracker {
    menu: ViewId<MenuView>,
    scroller: ScrollController<MenuView>,
    choice: Rc<Cell<Option<usize>>>,
}

struct Gesture {
    opened_at: Point,
    pointer: Point,
    button_down: bool,
    /// Whether the pointer has moved since. A menu near an edge opens under the pointer, and a click
    /// or a double click must not choose the item that happens to be there.
    armed: bool,
}

impl MenuTracker {
    pub(super) fn new(menu: ViewId<MenuView>, choice: Rc<Cell<Option<usize>>>) -> Self {
        Self { menu, scroller: ScrollController::new(menu), choice }
    }

    fn with_menu<R>(&self, cx: Control<'_>, use_menu: impl FnOnce(&mut MenuView, ViewRef<'_>) -> R) -> R {
        cx.ui().view(self.menu).change_quietly(|menu| use_menu(menu, cx.view()))
    }

    async fn pass(&self, cx: Control<'_>, gesture: &mut Gesture) -> Outcome {
        let sensor = cx.sensor();
        if let Some(key) = sensor.take_key() {
            return self.with_menu(cx, |menu, view| follow_key(menu, view, key.key));
        }
        let moved = std::mem::replace(&mut gesture.pointer, sensor.cursor_point()) != gesture.pointer;
        gesture.armed |= gesture.pointer.distance_to(gesture.opened_at) > CLICK_SLOP;
        let inside = sensor.is_cursor_in_window() && MenuView::panel(cx.view()).contains(gesture.pointer);
        if let Some(wheel) = sensor.take_wheel() {
            self.scroller.wheel_activity(cx, wheel).await;
            gesture.armed = true;
            self.highlight_under_pointer(cx);
        } else if sensor.take_press().is_some() {
            if !inside {
                return Break(None);
            }
            // A classic menu has an item lit from the start, and a click on that is meant.
            gesture.armed |= sensor.click_count() == 1 && self.with_menu(cx, |menu, _| menu.highlighted().is_some());
            gesture.button_down = !self.scroller.track_scroll_bar(cx).await;
        } else if gesture.button_down && !sensor.any_button_pressed() {
            gesture.button_down = false;
            let item = if gesture.armed { self.highlight_under_pointer(cx) } else { None };
            if item.is_some() || (gesture.armed && !inside) {
                return Break(item);
            }
        } else if moved && gesture.armed {
            self.highlight_under_pointer(cx);
        }
        Continue(())
    }

    fn highlight_under_pointer(&self, cx: Control<'_>) -> Option<usize> {
        let pointer = cx.sensor().is_cursor_in_window().then(|| cx.sensor().cursor_point());
        self.with_menu(cx, |menu, view| {
            menu.highlight(view, pointer.and_then(|pointer| menu.item_at(view, pointer)));
            menu.highlighted()
        })
    }
}

fn follow_key(menu: &mut MenuView, view: ViewRef<'_>, key: Key) -> Outcome {
    let (count, present) = (menu.items().len(), menu.highlighted());
    let mut onwards = (0..count).map(|step| (present.map_or(0, |item| item + 1) + step) % count);
    let next = match key {
        Key::Escape => return Break(None),
        Key::Enter | Key::Char(' ') if present.is_some() => return Break(present),
        Key::Down => onwards.next(),
        Key::Up => Some((present.unwrap_or(0) + count - 1) % count),
        Key::Home => Some(0),
        Key::End => Some(count - 1),
        Key::Char(letter) => onwards.find(|&item| menu.items()[item].label.to_lowercase().starts_with(letter)),
        _ => None,
    };
    if let Some(item) = next {
        menu.highlight(view, next);
        menu.reveal(view, item);
    }
    Continue(())
}

impl Controller for MenuTracker {
    async fn control_loop(&self, cx: Control<'_>) {
        let (pointer, button_down) = (cx.sensor().cursor_point(), cx.sensor().any_button_pressed());
        let mut gesture = Gesture { opened_at: pointer, pointer, button_down, armed: false };
        // A controller that polls the buttons itself leaves the opening press untaken.
        cx.sensor().take_press();
        if Look::is_classic(cx) {
            self.highlight_under_pointer(cx);
        }
        loop {
            cx.yield_now().await;
            if let Break(choice) = self.pass(cx, &mut gesture).await {
                return self.choice.set(choice);
            }
        }
    }
}
