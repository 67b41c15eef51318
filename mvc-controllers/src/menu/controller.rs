//! The loop that runs while a menu is up, and what the pointer does in it.
//!
//! A function that returns an `Option<Ending>` returns `None` if the menu stays up.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, Controller, Habits, Point, Rect, ViewId, Wheel};
use mvc_views::{MenuPlace, MenuView};

use super::keys::follow_request;
use super::last_choices;
use super::levels::{Level, Levels};
use crate::ScrollController;
use crate::type_ahead::TypeAhead;

/// A press that strays less than this before its release is a click, which leaves the menu up.
const CLICK_SLOP: f64 = 4.0;

/// How a menu came down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ending {
    Nothing,
    /// It was taken down by something other than the user, such as the closing of its window.
    Released,
    /// The choice that has this index was chosen.
    Chosen(usize),
    /// The user went on to the title of the menu bar that has this index.
    Neighbour(usize),
}

impl Ending {
    /// Returns the index of the choice, if one was made.
    pub(super) fn choice(self) -> Option<usize> {
        match self {
            Self::Chosen(index) => Some(index),
            Self::Nothing | Self::Released | Self::Neighbour(_) => None,
        }
    }
}

/// The controller of a [`MenuView`] and its submenus, while they are up. [`run`](Self::run) makes
/// one. [`PopUpMenu`](crate::PopUpMenu) is the short way to both, and tells what the user can do.
///
/// ```
/// # use mvc_controllers::MenuController;
/// # use mvc_core::Control;
/// # use mvc_views::{MenuItem, MenuView};
/// async fn choose(cx: Control<'_>, items: Vec<MenuItem>) -> Option<usize> {
///     let menu = cx.ui().view(MenuView::new(items));
///     MenuController::run(cx, menu, cx.sensor().cursor_point()).await
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct MenuController {
    pub(super) menu: ViewId<MenuView>,
    /// Where the menu's panel would like to be.
    pub(super) panel: Rect,
    pub(super) place: MenuPlace,
    /// Where the result is left for the caller, since the pop-up owns its controller.
    pub(super) ending: Rc<Cell<Ending>>,
    pub(super) type_ahead: TypeAhead,
}

/// What the pointer has done since the menu opened.
struct Gesture {
    opened_at: Point,
    pointer: Point,
    is_button_down: bool,
    /// Whether a release may choose, as it may once the pointer has moved. A menu near an edge
    /// opens under the pointer, and a click or a double click must not choose the item that happens
    /// to be there.
    is_armed: bool,
}

impl Controller for MenuController {
    async fn control_loop(&self, cx: Control<'_>) {
        let sensor = cx.sensor();
        let mut gesture = Gesture {
            opened_at: sensor.cursor_point(),
            pointer: sensor.cursor_point(),
            is_button_down: sensor.any_button_pressed(),
            is_armed: false,
        };
        self.show_menu(cx);
        // Discards the opening press, which a controller that polls the buttons leaves untaken.
        sensor.take_press();

        loop {
            cx.yield_now().await;
            if let Some(ending) = self.follow_event(cx, &mut gesture).await {
                if let Some(index) = ending.choice() {
                    let level = cx.ui().view(self.menu);
                    level.read(|menu| last_choices::remember(cx.ui(), menu.items(), index));
                }
                self.ending.set(ending);
                return;
            }
        }
    }
}

impl MenuController {
    /// Places the menu, and highlights the item that it starts on.
    fn show_menu(&self, cx: Control<'_>) {
        let levels = Levels::of(cx.view());
        let level = cx.ui().view(self.menu);
        MenuView::place(level, cx.view(), self.panel);

        if let Some(item) = self.place.highlight {
            levels.highlight(level, Some(item));
            level.perform(|menu, view| menu.scroll_to_item(view, item));
        } else if Habits::of(cx).menu_opens_on_last_choice {
            levels.highlight(level, item_at(level, cx.sensor().cursor_point()));
        } else {
            levels.highlight(level, None);
        }
    }

    async fn follow_event(&self, cx: Control<'_>, gesture: &mut Gesture) -> Option<Ending> {
        let sensor = cx.sensor();
        let levels = Levels::of(cx.view());
        if let Some(key) = sensor.take_key() {
            self.follow_key(levels, &key)
        } else if let Some((view, request)) = sensor.take_request() {
            let level = cx.ui().view(view).of_type()?;
            follow_request(levels, level, &request)
        } else if !cx.view().is_emphasized() && !sensor.is_guest() {
            // The window has lost the focus. The menu goes, since it would never hear a click in
            // another program.
            Some(Ending::Nothing)
        } else {
            self.follow_mouse(cx, gesture).await
        }
    }

    async fn follow_mouse(&self, cx: Control<'_>, gesture: &mut Gesture) -> Option<Ending> {
        let sensor = cx.sensor();
        let levels = Levels::of(cx.view());
        let pointer = sensor.cursor_point();
        let moved = pointer - gesture.pointer;
        gesture.pointer = pointer;
        gesture.is_armed |= pointer.distance_to(gesture.opened_at) > CLICK_SLOP;
        let hovered = if sensor.is_cursor_in_window() {
            levels.at(pointer)
        } else {
            None
        };

        if let Some(wheel) = sensor.take_wheel()
            && let Some(level) = hovered.or(levels.with_keyboard())
        {
            scroll(cx, level, wheel).await;
            gesture.is_armed = true;
            highlight_at(levels, hovered, pointer);
            None
        } else if sensor.take_press().is_some() {
            self.follow_press(cx, hovered, gesture).await
        } else if gesture.is_button_down && !sensor.any_button_pressed() {
            self.follow_release(levels, hovered, gesture)
        } else if moved != Point::ZERO && gesture.is_armed {
            self.follow_move(levels, hovered, pointer, moved)
        } else {
            None
        }
    }

    /// A press outside ends the menu. One inside drags its scroll bar, or waits for the release.
    async fn follow_press<'a>(
        &self,
        cx: Control<'a>,
        hovered: Option<Level<'a>>,
        gesture: &mut Gesture,
    ) -> Option<Ending> {
        let Some(level) = hovered else {
            return Some(
                self.other_title_at(gesture.pointer)
                    .unwrap_or(Ending::Nothing),
            );
        };
        // A classic menu has an item lit from the start, and a single click on that is meant.
        let is_lit = level.read(MenuView::highlighted).is_some();
        gesture.is_armed |= is_lit && cx.sensor().click_count() == 1;

        let drag_bar =
            async |cx: Control<'_>| ScrollController::new(level.id()).track_scroll_bar(cx).await;
        let was_in_bar = cx.controller_of(level).run(drag_bar).await == Some(true);
        gesture.is_button_down = !was_in_bar;
        None
    }

    /// A release on an item chooses it. One outside ends the menu, unless it is on what the menu
    /// hangs from.
    fn follow_release<'a>(
        &self,
        levels: Levels<'a>,
        hovered: Option<Level<'a>>,
        gesture: &mut Gesture,
    ) -> Option<Ending> {
        gesture.is_button_down = false;
        if !gesture.is_armed {
            return None;
        }
        highlight_at(levels, hovered, gesture.pointer);
        match hovered {
            Some(level) => levels.choice_in(level).map(Ending::Chosen),
            None if self.place.anchor.contains(gesture.pointer) => None,
            None => Some(Ending::Nothing),
        }
    }

    /// A move takes the highlight with it, or goes on to another title of the menu bar.
    fn follow_move<'a>(
        &self,
        levels: Levels<'a>,
        hovered: Option<Level<'a>>,
        pointer: Point,
        moved: Point,
    ) -> Option<Ending> {
        // The straight way to an open submenu crosses other items, which must not close it.
        if let Some(level) = hovered
            && let Some(submenu) = levels.submenu_of(level)
            && is_heading_for(submenu, pointer, moved)
        {
            return None;
        }
        highlight_at(levels, hovered, pointer);
        match hovered {
            Some(_) => None,
            None => self.other_title_at(pointer),
        }
    }

    fn other_title_at(&self, point: Point) -> Option<Ending> {
        self.place
            .bar_titles
            .iter()
            .position(|&title| title.contains(point) && title != self.place.anchor)
            .map(Ending::Neighbour)
    }
}

fn item_at(level: Level<'_>, point: Point) -> Option<usize> {
    level.read(|menu| menu.item_at(level.as_any(), point))
}

async fn scroll<'a>(cx: Control<'a>, level: Level<'a>, wheel: Wheel) {
    let turn_wheel = async |cx: Control<'_>| {
        ScrollController::new(level.id())
            .wheel_activity(cx, wheel)
            .await;
    };
    cx.controller_of(level).run(turn_wheel).await;
}

/// Highlights the item at `pointer` in the level that it is over, and opens its submenu. Over no
/// level, it clears the highlight of the innermost.
fn highlight_at<'a>(levels: Levels<'a>, hovered: Option<Level<'a>>, pointer: Point) {
    if let Some(level) = hovered {
        levels.highlight(level, item_at(level, pointer));
        if let Some(submenu) = levels.open_from(level) {
            levels.highlight(submenu, None);
        }
    } else if let Some(level) = levels.innermost() {
        levels.highlight(level, None);
    }
}

/// Returns whether the pointer has `moved` further towards `submenu` than up or down.
fn is_heading_for(submenu: Level<'_>, pointer: Point, moved: Point) -> bool {
    let side = (submenu.display_box().center().x - pointer.x).signum();
    moved.x * side > moved.y.abs()
}
