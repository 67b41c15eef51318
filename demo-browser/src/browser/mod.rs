//! The browsers. Each has a model that knows no pixels, and a window that is a page of layout.

mod change_list;
mod code;
mod code_base;
mod commands;
mod difference;
pub mod finder;
mod method_list;
mod not_read;
mod panes;
mod system;
mod window;

pub use self::change_list::ChangeListView;
pub use self::code_base::{CodeBase, Origin};
pub use self::method_list::MethodListBrowserView;
pub use self::system::BrowserView;
