//! The controllers of radio buttons, drop-downs and tabs.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, ViewId, defaults,
};
use mvc_views::{ChoiceView, MenuPlace, TabsView};

use crate::rows::move_direction;
use crate::type_ahead::TypeAhead;
use crate::{Notice, PopUpMenu};

/// The controller of a [`ChoiceView`]. The arrows, Home, End and a label's first letters choose,
/// and Space opens a drop-down.
#[derive(Debug)]
pub struct ChoiceController {
    view: ViewId<ChoiceView>,
    type_ahead: TypeAhead,
}

impl ChoiceController {
    /// The controller for `view`.
    pub fn new(view: ViewId<ChoiceView>) -> Self {
        Self {
            view,
            type_ahead: TypeAhead::default(),
        }
    }

    fn read<R>(&self, cx: Control<'_>, read: impl FnOnce(&ChoiceView) -> R) -> R {
        cx.ui().view(self.view).read(read)
    }

    async fn choose(&self, cx: Control<'_>, index: usize) {
        let outcome = self.read(cx, |choices| choices.choose(cx.view(), index));
        Notice::show_refusal(cx, outcome).await;
    }

    fn choice_under_pointer(&self, cx: Control<'_>) -> Option<usize> {
        let pointer = cx.sensor().cursor_point();
        self.read(cx, |choices| choices.choice_at(cx.view(), pointer))
    }

    /// Returns the choice whose label `key` helps to spell.
    fn choice_spelled_by(&self, cx: Control<'_>, key: &Keystroke) -> Option<usize> {
        self.read(cx, |choices| {
            let labels: Vec<_> = choices
                .labels()
                .iter()
                .map(|label| Some(label.as_str()))
                .collect();
            self.type_ahead
                .follow(cx.ui(), key, &labels, choices.chosen())
        })
    }

    /// Shows the choices of a drop-down in a menu, and chooses the one that is picked.
    async fn drop_down(&self, cx: Control<'_>) {
        let view = cx.view();
        let labels = self.read(cx, |choices| choices.labels().to_vec());
        let chosen = self.read(cx, ChoiceView::chosen);
        let subject = self.read(cx, |choices| choices.subject(view));
        let mut menu = PopUpMenu::default();
        for (index, label) in labels.iter().enumerate() {
            menu = menu.item(label).checked(chosen == Some(index));
        }

        if view.shown_box() != view.display_box() {
            view.reveal();
        }
        let mut place = MenuPlace::from(view.display_box());
        place.highlight = chosen;
        let Some(picked) = menu.start_up_at(cx, place).await else {
            return;
        };

        let index = self.read(cx, |choices| {
            present_index(picked, &labels, choices.labels())
                .filter(|_| choices.subject(view) == subject)
        });
        if let Some(index) = index {
            self.choose(cx, index).await;
        } else {
            view.flash();
        }
    }
}

/// Returns the index in `present` of what was `picked` from `offered`. The choices may have changed
/// while the menu was up. One is then known by its label, unless another has the same.
fn present_index(picked: usize, offered: &[String], present: &[String]) -> Option<usize> {
    if offered == present {
        return Some(picked);
    }
    let is_picked = |label: &String| *label == offered[picked];
    let count_in = |labels: &[String]| labels.iter().filter(|label| is_picked(label)).count();
    if count_in(offered) == 1 && count_in(present) == 1 {
        present.iter().position(is_picked)
    } else {
        None
    }
}

/// Returns the choice that an arrow, Home, End or Space moves to.
fn choice_after(choices: &ChoiceView, key: &Keystroke) -> Option<usize> {
    if key.modifiers != Modifiers::NONE && key.text.is_empty() {
        return None;
    }
    let order = choices.order();
    let last = order.len().checked_sub(1)?;
    let chosen = chosen_place(choices, &order);
    let place = match key.key {
        Key::Down | Key::Right => chosen.map_or(0, |place| (place + 1).min(last)),
        Key::Up | Key::Left => chosen.unwrap_or(0).saturating_sub(1),
        Key::Home => 0,
        Key::End => last,
        Key::Char(' ') => chosen.unwrap_or(0),
        _ => return None,
    };
    Some(order[place])
}

/// Returns where the chosen one is in the `order` in which the choices show.
fn chosen_place(choices: &ChoiceView, order: &[usize]) -> Option<usize> {
    let chosen = choices.chosen()?;
    order.iter().position(|&index| index == chosen)
}

fn opens_drop_down(key: &Keystroke) -> bool {
    matches!(
        (key.key, key.modifiers),
        (Key::Char(' '), Modifiers::NONE) | (Key::Down, Modifiers::ALT)
    )
}

impl Controller for ChoiceController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    /// Opens a drop-down. Otherwise it chooses what the button is both pressed and released on,
    /// or drags a tab that can be moved.
    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.read(cx, ChoiceView::is_drop_down) {
            self.drop_down(cx).await;
            return;
        }
        let pressed = self.choice_under_pointer(cx);
        if let Some(index) = pressed
            && let Some(drag) = self.read(cx, ChoiceView::drag_action)
            && cx.wait_for_drag().await
        {
            self.choose(cx, index).await;
            if self.read(cx, ChoiceView::chosen) == pressed {
                Notice::show_refusal(cx, drag.run((), cx).await).await;
            }
            return;
        }
        cx.wait_no_button().await;
        if let Some(index) = pressed
            && cx.sensor().is_cursor_in_window()
            && self.choice_under_pointer(cx) == pressed
        {
            self.choose(cx, index).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if let Some(direction) = move_direction(&key)
            && let Some(action) = self.read(cx, ChoiceView::move_action)
        {
            Notice::show_refusal(cx, action.run(direction, cx).await).await;
        } else if let Some(index) = self.choice_spelled_by(cx, &key) {
            self.choose(cx, index).await;
        } else if opens_drop_down(&key) && self.read(cx, ChoiceView::is_drop_down) {
            self.drop_down(cx).await;
        } else if let Some(index) = self.read(cx, |choices| choice_after(choices, &key)) {
            self.choose(cx, index).await;
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match (request.item, &request.action) {
            (Some(index), AccessAction::Press) => self.choose(cx, index as usize).await,
            _ => defaults::access_activity(self, cx, request).await,
        }
    }
}

/// The controller of a [`TabsView`]: Ctrl with Page Down or Page Up turns its pages, and goes round
/// at the ends.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct TabsController;

impl Controller for TabsController {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if matches!(key.key, Key::PageDown | Key::PageUp)
            && key.modifiers == Modifiers::CONTROL
            && let Some(tabs) = cx.view().of_type::<TabsView>()
        {
            let tab_bar = cx.ui().view(tabs.read(TabsView::tab_bar));
            let outcome = tab_bar.read(|choices| {
                let order = choices.order();
                let count = order.len().max(1);
                let steps = if key.key == Key::PageDown {
                    1
                } else {
                    count - 1
                };
                let next = (chosen_place(choices, &order).unwrap_or(0) + steps) % count;
                choices.choose(tab_bar.as_any(), order.get(next).copied().unwrap_or(0))
            });
            Notice::show_refusal(cx, outcome).await;
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }
}
