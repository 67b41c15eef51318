//! Opening a menu: finding its place and its room, and running it as a pop-up.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, Frame, Habits, Point, Rect, ViewRef};
use mvc_views::{MenuPlace, MenuView};

use super::controller::{Ending, MenuController};
use super::last_choices;
use super::levels::Level;
use crate::room::{Room, RoomLayer};
use crate::type_ahead::TypeAhead;

impl MenuController {
    /// Shows `menu` at a point in display coordinates or under a rectangle, waits for the choice,
    /// and releases the menu. An empty menu flashes the view that has control.
    ///
    /// Returns the index of the item chosen. The items of a submenu are counted where it stands,
    /// and its own label is not. For a menu that is released already, it returns `None` at once.
    pub async fn run<'a>(
        cx: Control<'a>,
        menu: ViewRef<'a, MenuView>,
        place: impl Into<MenuPlace>,
    ) -> Option<usize> {
        Self::track(cx, menu, place.into(), TypeAhead::default())
            .await
            .choice()
    }

    /// Shows the menu `view` at `place`, and returns how it came down. `type_ahead` has what is
    /// typed of a label so far.
    pub(super) async fn track<'a>(
        cx: Control<'a>,
        view: Level<'a>,
        place: MenuPlace,
        type_ahead: TypeAhead,
    ) -> Ending {
        if view.is_released() {
            return Ending::Nothing;
        }
        if view.read(|menu| menu.items().is_empty()) {
            view.release();
            cx.view().flash();
            return Ending::Nothing;
        }
        let size = view.read(|menu| menu.panel_size(view.as_any()));
        let width = size.x.max(place.anchor.width());
        let panel = Rect::from_extent(origin_for(view, place.anchor), (width, size.y));

        // A classic menu can start above or left of its window, and still needs its whole size.
        let corner = panel.union(Rect::from_extent(Point::ZERO, size)).corner();
        let Some(room) = Room::for_menu(cx.view(), panel.extent(), corner) else {
            view.release();
            return Ending::Nothing;
        };
        let layer = cx
            .ui()
            .view(RoomLayer::of(&room))
            .set_frame(Frame::fixed(room.area));
        layer.own(view.as_any());

        let ending = Rc::new(Cell::new(Ending::Released));
        let controller = Self {
            menu: view.id(),
            panel: above_if_better(panel, place.anchor, room.area),
            place,
            ending: Rc::clone(&ending),
            type_ahead,
        };
        cx.pop_up(layer.set_controller(controller)).await;
        ending.get()
    }
}

/// Returns where the top left corner of a menu's panel would like to be.
fn origin_for(view: Level<'_>, anchor: Rect) -> Point {
    if !anchor.is_empty() {
        Point::new(anchor.left, anchor.bottom + 1.0)
    } else if Habits::of(view).menu_opens_on_last_choice {
        let row = view.read(|menu| last_choices::recall(view.ui(), menu.items()));
        anchor.origin() - view.read(|menu| menu.offset_of(view.as_any(), row))
    } else {
        // Just clear of the pointer, so that no item is under it.
        Point::new(anchor.left + 1.0, anchor.bottom + 1.0)
    }
}

/// Moves `panel` above the control that it hangs from, if it fits there and not below. Otherwise it
/// would be pushed up over the control.
fn above_if_better(panel: Rect, control: Rect, room: Rect) -> Rect {
    let above = panel.translated((0.0, control.top - 1.0 - panel.bottom));
    if !control.is_empty() && panel.bottom > room.bottom && above.top >= room.top {
        above
    } else {
        panel
    }
}
