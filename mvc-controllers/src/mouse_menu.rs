//! A controller that has a menu on each mouse button.

use mvc_core::{AnyModel, Control, Controller, Model, MouseButton, defaults};
use mvc_views::{Menu, MenuRequest};

use crate::ActionMenu;

type MenuMaker<M> = Box<dyn Fn(&M) -> ActionMenu<M>>;

/// A controller with a menu on any of the three buttons. What is chosen is done to the *menu
/// message receiver*, which can be any model. A button with no menu goes to the controller above,
/// which is how the window's blue menu appears over a pane.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn give_menu(view: ViewRef<'_>, count: Model<i32>) {
///     let menu = |count: &i32| {
///         ActionMenu::of(count)
///             .item("add one", |count| *count += 1)
///             .item("reset", |count| *count = 0)
///     };
///     view.set_controller(MouseMenuController::new(count).yellow_button_menu(menu));
/// }
/// ```
#[must_use]
pub struct MouseMenuController<M> {
    receiver: Model<M>,
    /// The menu of each button, in the order of [`MouseButton`].
    menus: [Option<MenuMaker<M>>; 3],
}

impl<M: 'static> MouseMenuController<M> {
    /// A controller with no menus yet, whose menu messages go to `receiver`.
    pub fn new(receiver: Model<M>) -> Self {
        Self {
            receiver,
            menus: [None, None, None],
        }
    }

    /// Returns the model that chosen items act on.
    pub fn menu_message_receiver(&self) -> Model<M> {
        self.receiver
    }

    /// Sets the red button's menu, which is made afresh on each press.
    pub fn red_button_menu(self, menu: impl Fn(&M) -> ActionMenu<M> + 'static) -> Self {
        self.with_menu(MouseButton::Red, Box::new(menu))
    }

    /// Sets the yellow button's menu, which is made afresh on each press.
    pub fn yellow_button_menu(self, menu: impl Fn(&M) -> ActionMenu<M> + 'static) -> Self {
        self.with_menu(MouseButton::Yellow, Box::new(menu))
    }

    /// Sets the blue button's menu, which is made afresh on each press.
    pub fn blue_button_menu(self, menu: impl Fn(&M) -> ActionMenu<M> + 'static) -> Self {
        self.with_menu(MouseButton::Blue, Box::new(menu))
    }

    fn with_menu(mut self, button: MouseButton, menu: MenuMaker<M>) -> Self {
        self.menus[button as usize] = Some(menu);
        self
    }

    async fn button_activity(&self, cx: Control<'_>, button: MouseButton) {
        if let Some(make_menu) = &self.menus[button as usize] {
            let menu = self.receiver.read(cx, make_menu);
            let request = MenuRequest::Open(cx.sensor().cursor_point().into());
            menu.serve(cx, request, self.receiver).await;
        } else {
            defaults::button_activity(self, cx, button).await;
        }
    }
}

impl<M: 'static> Controller for MouseMenuController<M> {
    fn model_in_use(&self) -> Option<AnyModel> {
        Some(self.receiver.into())
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        self.button_activity(cx, MouseButton::Red).await;
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.button_activity(cx, MouseButton::Yellow).await;
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        self.button_activity(cx, MouseButton::Blue).await;
    }
}
