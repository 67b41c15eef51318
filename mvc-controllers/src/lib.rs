//! The stock controllers of smalltalk-mvc: the [`ControlManager`] at the root of the flow of
//! control, the controllers of the stock views, and menus and prompts as calls.

mod button;
mod control_manager;
mod editor;
mod list;
mod menu;
mod modes;
mod mouse_menu;
mod no_controller;
mod prompt;
mod scroll;
mod standard_system;

pub use button::ButtonController;
pub use control_manager::ControlManager;
pub use editor::ParagraphEditor;
pub use list::SelectionInListController;
pub use menu::{ActionMenu, Choice, PopUpMenu};
pub use modes::{EventHandler, EventKind, Ham, Mode, ModeEvent, RootMode};
pub use mouse_menu::MouseMenuController;
pub use no_controller::NoController;
pub use prompt::{BinaryChoice, Notice};
pub use scroll::ScrollController;
pub use standard_system::StandardSystemController;

use mvc_core::{Ui, ViewId};
use mvc_views::{DisplayTextView, StandardSystemView};

/// Gives each stock view its default controller. A host does this before the application starts,
/// which may then change any with [`Ui::set_default_controller`].
pub fn install_default_controllers(ui: &Ui) {
    ui.set_default_controller(ButtonController::new);
    ui.set_default_controller(ParagraphEditor::new);
    ui.set_default_controller(SelectionInListController::new);
    ui.set_default_controller(|_: ViewId<DisplayTextView>| NoController);
    ui.set_default_controller(|_: ViewId<StandardSystemView>| StandardSystemController);
}
