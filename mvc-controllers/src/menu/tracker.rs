//! The loop that follows the pointer and the keys while a menu is up.

use std::cell::Cell;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Look, Modifiers, Point, Rect,
    ViewId, ViewRef,
};
use mvc_views::{MenuPlace, MenuView};

use super::levels::Levels;
use crate::ScrollController;
use crate::type_ahead::TypeAhead;

/// A press that strays less than this before its release is a click, which leaves the menu up.
const CLICK_SLOP: f64 = 4.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ending {
    Nothing,
    Chosen(usize),
    /// Another title of the menu bar.
    Neighbour(usize),
}

type Outcome = ControlFlow<Ending>;

pub(super) struct MenuTracker {
    pub menu: ViewId<MenuView>,
    /// Where it would like to be.
    pub panel: Rect,
    pub place: MenuPlace,
    pub ending: Rc<Cell<Ending>>,
    pub type_ahead: TypeAhead,
}

struct Gesture {
    opened_at: Point,
    pointer: Point,
    button_down: bool,
    /// Whether the pointer has moved since. A menu near an edge opens under the pointer, and a
    /// click or a double click must not choose the item that happens to be there.
    armed: bool,
}

/// The pointer.
impl MenuTracker {
    async fn pass(&self, cx: Control<'_>, gesture: &mut Gesture) -> Outcome {
        let (sensor, levels) = (cx.sensor(), Levels(cx.view()));
        if let Some(key) = sensor.take_key() {
            return levels
                .keyed()
                .map_or(Continue(()), |menu| self.follow_key(levels, menu, &key));
        } else if let Some((view, request)) = sensor.take_request() {
            return cx
                .ui()
                .view(view)
                .of_type()
                .map_or(Continue(()), |menu| follow_request(levels, menu, request));
        } else if !cx.view().is_emphasized() && !sensor.is_guest() {
            // A click in another program would never be heard.
            return Break(Ending::Nothing);
        }
        let moved =
            sensor.cursor_point() - std::mem::replace(&mut gesture.pointer, sensor.cursor_point());
        gesture.armed |= gesture.pointer.distance_to(gesture.opened_at) > CLICK_SLOP;
        let under = levels
            .at(gesture.pointer)
            .filter(|_| sensor.is_cursor_in_window());
        if let Some((menu, wheel)) = under.or(levels.keyed()).zip(sensor.take_wheel()) {
            cx.controller_of(menu)
                .run(async |cx| {
                    ScrollController::new(menu.id())
                        .wheel_activity(cx, wheel)
                        .await
                })
                .await;
            gesture.armed = true;
            follow_pointer(levels, under, gesture.pointer);
        } else if sensor.take_press().is_some() {
            let Some(menu) = under else {
                return Break(
                    self.other_title_at(gesture.pointer)
                        .unwrap_or(Ending::Nothing),
                );
            };
            // A classic menu has an item lit from the start, and a click on that is meant.
            gesture.armed |=
                sensor.click_count() == 1 && menu.read(MenuView::highlighted).is_some();
            let in_bar = cx
                .controller_of(menu)
                .run(async |cx| ScrollController::new(menu.id()).track_scroll_bar(cx).await);
            gesture.button_down = in_bar.await != Some(true);
        } else if gesture.button_down && !sensor.any_button_pressed() {
            gesture.button_down = false;
            return if gesture.armed {
                self.follow_release(levels, under, gesture.pointer)
            } else {
                Continue(())
            };
        } else if moved != Point::ZERO
            && gesture.armed
            && !is_heading_for_submenu(levels, under, gesture.pointer, moved)
        {
            follow_pointer(levels, under, gesture.pointer);
            return self
                .other_title_at(gesture.pointer)
                .filter(|_| under.is_none())
                .map_or(Continue(()), Break);
        }
        Continue(())
    }

    fn follow_release<'a>(
        &self,
        levels: Levels<'a>,
        under: Option<ViewRef<'a, MenuView>>,
        pointer: Point,
    ) -> Outcome {
        follow_pointer(levels, under, pointer);
        match under {
            Some(menu) => levels
                .choice_in(menu)
                .map_or(Continue(()), |index| Break(Ending::Chosen(index))),
            None if self.place.anchor.contains(pointer) => Continue(()),
            None => Break(Ending::Nothing),
        }
    }

    fn other_title_at(&self, point: Point) -> Option<Ending> {
        self.place
            .bar_titles
            .iter()
            .position(|title| title.contains(point) && *title != self.place.anchor)
            .map(Ending::Neighbour)
    }
}

fn follow_pointer<'a>(levels: Levels<'a>, under: Option<ViewRef<'a, MenuView>>, pointer: Point) {
    let Some(menu) = under else {
        return levels
            .all()
            .pop()
            .into_iter()
            .for_each(|last| levels.highlight(last, None));
    };
    levels.highlight(menu, menu.read(|it| it.item_at(menu.as_any(), pointer)));
    levels
        .open_from(menu)
        .into_iter()
        .for_each(|submenu| levels.highlight(submenu, None));
}

/// The straight way to an open submenu crosses other items, which must not close it.
fn is_heading_for_submenu<'a>(
    levels: Levels<'a>,
    under: Option<ViewRef<'a, MenuView>>,
    pointer: Point,
    moved: Point,
) -> bool {
    let submenu = under.and_then(|menu| levels.after(menu).next());
    submenu.is_some_and(|it| {
        moved.x * (it.display_box().center().x - pointer.x).signum() > moved.y.abs()
    })
}

/// Keys.
impl MenuTracker {
    fn follow_key<'a>(
        &self,
        levels: Levels<'a>,
        menu: ViewRef<'a, MenuView>,
        key: &Keystroke,
    ) -> Outcome {
        // The Alt that opened the menu may still be down.
        let key = match (key.key, key.modifiers) {
            (Key::Char(letter), Modifiers::ALT) => &letter.into(),
            _ => key,
        };
        let spelled = menu.read(|it| {
            let labels: Vec<_> = it
                .items()
                .iter()
                .map(|item| item.is_enabled.then_some(&*item.label))
                .collect();
            self.type_ahead
                .follow(menu.ui(), key, &labels, it.highlighted())
        });
        if let Some(item) = spelled {
            go_to_item(levels, menu, item);
            return Continue(());
        }
        let parent = levels.all().into_iter().take_while(|it| *it != menu).last();
        match (key.key, parent) {
            (Key::Escape | Key::Left, Some(parent)) => {
                levels.after(parent).for_each(ViewRef::release);
                parent.take_keyboard();
            }
            (Key::Escape, None) => return Break(Ending::Nothing),
            (Key::Left, None) => {
                return self.step_along_bar(self.place.bar_titles.len().saturating_sub(1));
            }
            (Key::Right, _) if !enter_submenu(levels, menu) => return self.step_along_bar(1),
            (Key::Enter | Key::Char(' '), _) => return press(levels, menu),
            _ => {
                if let Some(item) = item_after(menu, key.key) {
                    go_to_item(levels, menu, item);
                }
            }
        }
        Continue(())
    }

    fn step_along_bar(&self, steps: usize) -> Outcome {
        let own = self
            .place
            .bar_titles
            .iter()
            .position(|title| *title == self.place.anchor);
        own.map_or(Continue(()), |own| {
            Break(Ending::Neighbour(
                (own + steps) % self.place.bar_titles.len(),
            ))
        })
    }
}

fn go_to_item<'a>(levels: Levels<'a>, menu: ViewRef<'a, MenuView>, item: usize) {
    levels.highlight(menu, Some(item));
    menu.perform(|it, view| it.scroll_to_item(view, item));
}

fn enter_submenu<'a>(levels: Levels<'a>, menu: ViewRef<'a, MenuView>) -> bool {
    levels
        .open_from(menu)
        .map(|submenu| levels.highlight(submenu, item_after(submenu, Key::Home)))
        .is_some()
}

fn press<'a>(levels: Levels<'a>, menu: ViewRef<'a, MenuView>) -> Outcome {
    enter_submenu(levels, menu);
    levels
        .choice_in(menu)
        .map_or(Continue(()), |index| Break(Ending::Chosen(index)))
}

fn follow_request<'a>(
    levels: Levels<'a>,
    menu: ViewRef<'a, MenuView>,
    request: AccessRequest,
) -> Outcome {
    levels.highlight(menu, request.item.map(|item| item as usize));
    if matches!(request.action, AccessAction::Press | AccessAction::Expand) {
        press(levels, menu)
    } else {
        Continue(())
    }
}

/// The enabled item that `key` moves the highlight to.
fn item_after(menu: ViewRef<'_, MenuView>, key: Key) -> Option<usize> {
    menu.read(|it| {
        let enabled: Vec<_> = (0..it.items().len())
            .filter(|&item| it.items()[item].is_enabled)
            .collect();
        let last = enabled.len().checked_sub(1)?;
        let present = enabled
            .iter()
            .position(|&item| Some(item) == it.highlighted());
        let page = it.items_per_page(menu.as_any());
        let next = match (key, present) {
            (Key::Down, Some(present)) if present < last => present + 1,
            (Key::Up, Some(present)) if present > 0 => present - 1,
            (Key::Down | Key::Home, _) => 0,
            (Key::Up | Key::End, _) => last,
            (Key::PageDown, _) => (present.unwrap_or(0) + page).min(last),
            (Key::PageUp, _) => present.unwrap_or(0).saturating_sub(page),
            _ => return None,
        };
        Some(enabled[next])
    })
}

impl Controller for MenuTracker {
    async fn control_loop(&self, cx: Control<'_>) {
        let (pointer, button_down) = (cx.sensor().cursor_point(), cx.sensor().any_button_pressed());
        let (mut gesture, menu) = (
            Gesture {
                opened_at: pointer,
                pointer,
                button_down,
                armed: false,
            },
            cx.ui().view(self.menu),
        );
        MenuView::place(menu, cx.view(), self.panel);
        let at_pointer = menu
            .read(|it| it.item_at(menu.as_any(), pointer))
            .filter(|_| Look::is_classic(cx));
        Levels(cx.view()).highlight(menu, self.place.highlight.or(at_pointer));
        self.place
            .highlight
            .into_iter()
            .for_each(|item| menu.perform(|it, view| it.scroll_to_item(view, item)));
        // A controller that polls the buttons itself leaves the opening press untaken.
        cx.sensor().take_press();
        loop {
            cx.yield_now().await;
            if let Break(ending) = self.pass(cx, &mut gesture).await {
                return self.ending.set(ending);
            }
        }
    }
}
