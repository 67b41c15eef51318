use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, ViewId, ViewRef,
    defaults,
};
use mvc_views::{ChoiceView, MenuPlace, TabsView};

use crate::type_ahead::TypeAhead;
use crate::{Notice, PopUpMenu};

/// The controller of a [`ChoiceView`]. The arrows, Home, End and a label's first letters choose,
/// and Space opens a drop-down.
#[derive(Debug)]
#[doc(hidden)]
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
        Notice::show_refusal(cx, self.read(cx, |it| it.choose(cx.view(), index))).await;
    }

    async fn drop_down(&self, cx: Control<'_>) {
        let (labels, chosen) = self.read(cx, |it| (it.labels().to_vec(), it.chosen()));
        let item =
            |menu: PopUpMenu, (index, label)| menu.item(label).checked(chosen == Some(index));
        if cx.view().shown_box() != cx.view().display_box() {
            cx.view().reveal();
        }
        let mut place = MenuPlace::from(cx.view().display_box());
        place.highlight = chosen;
        let picked = labels
            .iter()
            .enumerate()
            .fold(PopUpMenu::default(), item)
            .start_up_at(cx, place)
            .await;
        let Some(picked) = picked else { return };
        match self.read(cx, |it| index_now(&labels, picked, it.labels())) {
            Some(index) => self.choose(cx, index).await,
            None => _ = cx.view().flash(),
        }
    }
}

/// The choices may have changed while the menu was up. One is then known by its label, unless
/// another has the same.
fn index_now(then: &[String], picked: usize, now: &[String]) -> Option<usize> {
    let is_unique = |labels: &[String]| {
        labels
            .iter()
            .filter(|label| **label == then[picked])
            .count()
            == 1
    };
    if then == now {
        Some(picked)
    } else if is_unique(then) && is_unique(now) {
        now.iter().position(|label| *label == then[picked])
    } else {
        None
    }
}

fn choice_after(view: &ChoiceView, key: &Keystroke) -> Option<usize> {
    let (last, present) = (view.labels().len().checked_sub(1)?, view.chosen());
    match key.key {
        _ if key.modifiers != Modifiers::NONE && key.text.is_empty() => None,
        Key::Down | Key::Right => Some(present.map_or(0, |it| (it + 1).min(last))),
        Key::Up | Key::Left => Some(present.unwrap_or(0).saturating_sub(1)),
        Key::Home => Some(0),
        Key::End => Some(last),
        Key::Char(' ') => Some(present.unwrap_or(0)),
        _ => None,
    }
}

impl Controller for ChoiceController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.read(cx, ChoiceView::is_drop_down) {
            return self.drop_down(cx).await;
        }
        let under_pointer =
            || self.read(cx, |it| it.choice_at(cx.view(), cx.sensor().cursor_point()));
        let pressed = under_pointer();
        cx.wait_no_button().await;
        if let Some(index) =
            pressed.filter(|_| cx.sensor().is_cursor_in_window() && under_pointer() == pressed)
        {
            self.choose(cx, index).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let spelled = self.read(cx, |it| {
            let labels: Vec<_> = it
                .labels()
                .iter()
                .map(|label| Some(label.as_str()))
                .collect();
            self.type_ahead.follow(cx.ui(), &key, &labels, it.chosen())
        });
        let opens = matches!(
            (key.key, key.modifiers),
            (Key::Char(' '), Modifiers::NONE) | (Key::Down, Modifiers::ALT)
        );
        if spelled.is_none() && opens && self.read(cx, ChoiceView::is_drop_down) {
            return self.drop_down(cx).await;
        }
        match spelled.or_else(|| self.read(cx, |it| choice_after(it, &key))) {
            Some(index) => self.choose(cx, index).await,
            None => defaults::key_activity(self, cx, key).await,
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match (request.item, &request.action) {
            (Some(index), AccessAction::Press) => self.choose(cx, index as usize).await,
            _ => defaults::access_activity(self, cx, request).await,
        }
    }
}

/// The controller of a [`TabsView`]: Ctrl with Page Down or Page Up turns its pages.
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct TabsController;

impl Controller for TabsController {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let strip = cx
            .view()
            .of_type()
            .map(|tabs: ViewRef<'_, TabsView>| cx.ui().view(tabs.read(TabsView::strip)));
        match (strip, key.key, key.modifiers) {
            (Some(strip), Key::PageDown | Key::PageUp, Modifiers::CONTROL) => {
                let (count, present) =
                    strip.read(|it| (it.labels().len().max(1), it.chosen().unwrap_or(0)));
                let next = (present
                    + if key.key == Key::PageDown {
                        1
                    } else {
                        count - 1
                    })
                    % count;
                Notice::show_refusal(cx, strip.read(|it| it.choose(strip.as_any(), next))).await;
            }
            _ => defaults::key_activity(self, cx, key).await,
        }
    }
}
