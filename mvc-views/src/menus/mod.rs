//! How menus look, and how a pluggable view gets one from its model.

mod bar;
mod item;
mod plug;
mod view;

pub use bar::{MenuBarBuilder, MenuBarView};
pub use item::MenuItem;
pub use plug::{Menu, MenuOutcome, MenuPlace, MenuRequest, MenuSource};
pub use view::MenuView;
