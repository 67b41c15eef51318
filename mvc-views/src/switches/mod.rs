//! Things to press: buttons, switches and their models.

mod button_view;
mod command_link;
mod face;
mod models;
mod switch_view;

pub use button_view::ButtonView;
pub(crate) use face::{MARK_INDENT, display_mark_label, mark_middle};
pub use models::{Button, Connector, OneOnSwitch, Switch, SwitchModel, SwitchState};
use mvc_core::{Control, Keystroke, Refusal, View, ViewRef};
pub use switch_view::{BooleanView, CheckBoxView, SwitchView};

/// A view that acts when it is pressed and released. A `ButtonController` can drive any such view.
#[expect(async_fn_in_trait, reason = "views never leave the UI thread")]
pub trait Pressable: View {
    /// Does what the view is for.
    async fn act(view: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal>;

    /// Returns the key that presses it from anywhere in its window. By default none.
    fn window_shortcut(&self) -> Option<Keystroke> {
        None
    }

    /// Returns whether `key` presses it from anywhere in its window. By default only its
    /// [`window_shortcut`](Self::window_shortcut) does.
    fn has_window_shortcut(&self, key: &Keystroke) -> bool {
        self.window_shortcut().is_some_and(|own| own.matches(key))
    }

    /// Returns whether Enter presses it, as Space does. By default it does.
    fn takes_enter(&self) -> bool {
        true
    }

    /// Shows whether the pointer is over the view, and whether it is held down.
    fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool);
}
