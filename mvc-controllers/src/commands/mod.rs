//! Commands: one definition that serves menus, buttons and the palette.

mod command;
mod context_menu;
mod menu;
mod palette;
mod running;
mod state;
mod stock;
mod tool_bar;

pub use command::Command;
pub use context_menu::ContextMenuController;
pub use menu::CommandMenu;
pub use tool_bar::ToolBarView;
pub(crate) use tool_bar::{Tool, ToolButton, edit_command_at};
