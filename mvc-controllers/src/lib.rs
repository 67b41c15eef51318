//! The stock controllers of smalltalk-mvc: the [`ControlManager`] at the root of the flow of
//! control, the controllers of the stock views, and menus and prompts as calls.

mod button;
mod choice;
mod control_manager;
mod editor;
mod form_menu;
mod list;
mod menu;
mod modes;
mod mouse_menu;
mod no_controller;
mod prompt;
mod room;
mod rows;
mod scroll;
mod sliding;
mod table;
mod tooltip;
mod type_ahead;
mod window;

pub use button::{ButtonController, SwitchController};
pub use choice::{ChoiceController, TabsController};
pub use control_manager::ControlManager;
pub use editor::{EditCommand, KeyBindings, ParagraphEditor, PasteBuffer};
pub use form_menu::FormMenuController;
pub use list::SelectionInListController;
pub use menu::{ActionMenu, Choice, MenuBarController, PopUpMenu};
pub use modes::{EventHandler, EventKind, Ham, Mode, ModeEvent, RootMode};
pub use mouse_menu::MouseMenuController;
pub use no_controller::NoController;
pub use prompt::{BinaryChoice, Dialog, FillInTheBlank, Notice, PromptController};
pub use scroll::ScrollController;
pub use sliding::{DividerController, SliderController};
pub use table::TableController;
pub use window::{ChromeController, ScreenController, StandardDecorator, StandardSystemController};

use mvc_core::{Ui, ViewId};
use mvc_views::{
    ButtonView, DisplayTextView, DividerView, FormMenuView, ScrollerView, StandardSystemView,
    TabsView,
};

/// Gives each stock view its default controller. A host does this before the application starts,
/// which may then change any with [`Ui::set_default_controller`].
#[doc(hidden)]
pub fn install_default_controllers(ui: &Ui) {
    ui.set_default_controller(ButtonController::<ButtonView>::new);
    ui.set_default_controller(SwitchController::new);
    ui.set_default_controller(|_: ViewId<FormMenuView>| FormMenuController);
    ui.set_default_controller(ParagraphEditor::new);
    ui.set_default_controller(ChoiceController::new);
    ui.set_default_controller(SliderController::new);
    ui.set_default_controller(TableController::new);
    ui.set_default_controller(MenuBarController::new);
    ui.set_default_controller(ScrollController::<ScrollerView>::new);
    ui.set_default_controller(|_: ViewId<DividerView>| DividerController);
    ui.set_default_controller(|_: ViewId<TabsView>| TabsController);
    ui.set_tooltip_maker(tooltip::show);
    ui.set_default_controller(SelectionInListController::new);
    ui.set_default_controller(|_: ViewId<DisplayTextView>| NoController);
    ui.set_default_controller(|_: ViewId<StandardSystemView>| StandardSystemController);
}
