//! Commands: in menu bars, context menus, buttons and the palette.

mod buttons;
mod context_menus;
mod forms;
mod history;
mod lifetimes;
mod menu_bar;
mod palette;
mod pending_input;
mod picker;
mod support;
