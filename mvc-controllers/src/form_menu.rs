//! The controller of a palette of switches.

use mvc_core::{Control, Controller, Key, Keystroke, ViewRef, defaults};
use mvc_views::{FormMenuView, Pressable, SwitchView};

use crate::Notice;

/// The controller of a [`FormMenuView`]: a key presses the switch that has it.
#[derive(Clone, Copy, Debug, Default)]
pub struct FormMenuController;

impl FormMenuController {
    /// Offers `key` to each palette in this view's window, and returns whether one took it. A
    /// controller that has the keyboard calls this, so that the palette's keys work there too.
    pub async fn offer_key(cx: Control<'_>, key: &Keystroke) -> bool {
        let Key::Char(character) = key.key else {
            return false;
        };
        if key.text.is_empty() {
            return false;
        }
        let mut menus = cx
            .view()
            .top_view()
            .with_all_sub_views()
            .filter_map(ViewRef::of_type::<FormMenuView>);
        let Some(switch) = menus.find_map(|menu| FormMenuView::switch_for(menu, character)) else {
            return false;
        };

        let press = async |cx: Control<'_>| {
            let outcome = SwitchView::act(switch, cx).await;
            Notice::show_refusal(cx, outcome).await;
        };
        cx.controller_of(switch).run(press).await;
        true
    }
}

impl Controller for FormMenuController {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if !Self::offer_key(cx, &key).await {
            defaults::key_activity(self, cx, key).await;
        }
    }
}
