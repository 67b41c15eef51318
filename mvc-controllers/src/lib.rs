//! The stock controllers of smalltalk-mvc: the [`ControlManager`] at the root of the flow of
//! control, the controllers of the stock views, and menus and prompts as calls.

mod button;
mod choice;
mod commands;
mod control_manager;
mod editor;
mod fields;
mod form_menu;
#[doc(hidden)]
pub mod host;
mod input_form;
mod list;
mod menu;
mod modes;
mod mouse_menu;
mod no_controller;
mod picker;
mod prompt;
mod room;
mod rows;
mod scroll;
mod sliding;
mod table;
mod toast;
mod tooltip;
mod type_ahead;
mod window;
mod zoom;

pub use button::{ButtonController, SwitchController};
pub use choice::{ChoiceController, TabsController};
pub use commands::{Command, CommandMenu, ContextMenuController, ToolBarView};
pub use control_manager::ControlManager;
pub use editor::{EditCommand, KeyBindings, ParagraphEditor, PasteBuffer};
pub use fields::{ColorPickerView, ComboBoxView, DateFieldView, SpinFieldView, SpinNumber};
pub use form_menu::FormMenuController;
pub use input_form::InputFormController;
pub use list::SelectionInListController;
pub use menu::{ActionMenu, Choice, MenuBarController, MenuController, PopUpMenu};
pub use modes::{EventHandler, EventKind, Ham, Mode, ModeEvent, RootMode};
pub use mouse_menu::MouseMenuController;
pub use no_controller::NoController;
pub use picker::{Picker, PickerModel, PickerRow};
pub use prompt::{BinaryChoice, Dialog, FillInTheBlank, Notice, PromptController};
pub use scroll::ScrollController;
pub use sliding::{DividerController, SliderController};
pub use table::TableController;
pub use toast::{Toast, ToastPlace};
pub use window::{ChromeController, ScreenController, StandardDecorator, StandardSystemController};
pub use zoom::{Zoom, ZoomController, Zoomer, ZoomerView};
