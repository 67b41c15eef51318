//! Controllers, which poll the mouse and the keyboard in straight-line loops.
//!
//! Implement [`Controller`], and work through the [`Control`] that each method is given.
//! [`defaults`](crate::defaults) is what an override calls in place of `super`. The buttons have
//! Smalltalk's names: *red* is the left one, *yellow* the right and *blue* the middle.
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! struct Mover {
//!     place: Model<Point>,
//! }
//!
//! impl Controller for Mover {
//!     async fn red_button_activity(&self, cx: Control<'_>) {
//!         while cx.sensor().red_button_pressed() {
//!             self.place.set(cx, cx.cursor_in_view());
//!             cx.yield_now().await;
//!         }
//!     }
//! }
//! ```
//!
//! Each stock view has its controller already, and all of those are here. To change one, write a
//! controller that holds it, and that works the view through the methods which the view's page
//! lists under "What a controller asks". Where the looks behave differently, ask the [`Habits`].
//!
//! The [`ControlManager`] is the controller above all windows. [`ScheduledControllers`] shows whom
//! it asks, and can put a manager of your own in its place.

pub use mvc_controllers::{
    ButtonController, ChoiceController, ChromeController, ControlManager, DividerController,
    EditCommand, FormMenuController, InputFormController, KeyBindings, MenuBarController,
    MenuController, MouseMenuController, NoController, ParagraphEditor, PasteBuffer,
    PromptController, ScreenController, ScrollController, SelectionInListController,
    SliderController, StandardSystemController, SwitchController, TableController, TabsController,
    ZoomController,
};
pub use mvc_core::{
    Action, BaseController, Control, Controller, ControllerRef, EditAction, EditState, FocusPolicy,
    Habits, ScheduledControllers, ScrollBarPlace, VetoReason,
};
pub use mvc_views::{
    FormPart, Pressable, accept_pending_input_in_form, accept_pending_input_in_window,
    is_enter_meant_for, is_reachable,
};
