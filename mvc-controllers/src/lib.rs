//! The stock controllers of smalltalk-mvc: the [`ControlManager`] at the root of the flow of
//! control, the controllers of the stock views, and menus and prompts as calls.

mod button;
mod control_manager;
mod editor;
mod form_menu;
mod list;
mod menu;
mod modes;
mod mouse_menu;
mod no_controller;
mod prompt;
mod scroll;
mod window;

pub use button::{ButtonController, SwitchController};
pub use control_manager::ControlManager;
pub use editor::{EditCommand, KeyBindings, ParagraphEditor};
pub use form_menu::FormMenuController;
pub use list::SelectionInListController;
pub use menu::{ActionMenu, Choice, PopUpMenu};
pub use modes::{EventHandler, EventKind, Ham, Mode, ModeEvent, RootMode};
pub use mouse_menu::MouseMenuController;
pub use no_controller::NoController;
pub use prompt::{BinaryChoice, FillInTheBlank, Notice};
pub use scroll::ScrollController;
pub use window::{ScreenController, StandardDresser, StandardSystemController};

use mvc_core::{Ui, ViewId};
use mvc_views::{ButtonView, DisplayTextView, FormMenuView, StandardSystemView};

/// Gives each stock view its default controller. A host does this before the application starts,
/// which may then change any with [`Ui::set_default_controller`].
pub fn install_default_controllers(ui: &Ui) {
    ui.set_default_controller(ButtonController::<ButtonView>::new);
    ui.set_default_controller(SwitchController::new);
    ui.set_default_controller(|_: ViewId<FormMenuView>| FormMenuController);
    ui.set_default_controller(ParagraphEditor::new);
    ui.set_default_controller(SelectionInListController::new);
    ui.set_default_controller(|_: ViewId<DisplayTextView>| NoController);
    ui.set_default_controller(|_: ViewId<StandardSystemView>| StandardSystemController);
}
