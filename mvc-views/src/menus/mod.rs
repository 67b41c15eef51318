//! How menus look, and how a pluggable view gets one from its model.

mod bar;
mod context;
mod invocable;
mod item;
mod plug;
mod view;

pub use bar::{MenuBarBuilder, MenuBarView};
pub use context::ContextMenuView;
pub use invocable::{Invocable, MenuEntry};
pub use item::MenuItem;
pub(crate) use plug::keep_menu_alive;
pub use plug::{Menu, MenuOutcome, MenuPlace, MenuRequest, MenuSource};
pub use view::MenuView;
