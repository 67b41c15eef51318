//! Commands. One definition serves the menu bar, a tool bar, a context menu, a button and the
//! palette.
//!
//! ```
//! use smalltalk_mvc::commands::{Command, CommandMenu};
//! use smalltalk_mvc::prelude::*;
//!
//! fn editor(note: Model<String>) -> impl IntoView {
//!     let clear = Command::on(note, "Clear", String::clear)
//!         .shortcut(Keystroke::command('k'))
//!         .enabled_when(note, |note| !note.is_empty());
//!     Column::new()
//!         .with(MenuBarView::new().commands("Edit", CommandMenu::edit().line().with(&clear)))
//!         .with(FieldView::on(note))
//!         .with(ButtonView::for_command(&clear))
//! }
//! ```

pub use mvc_controllers::{Command, CommandMenu, ContextMenuController, ToolBarView};
pub use mvc_views::{ContextMenuView, Invocable, MenuEntry};
