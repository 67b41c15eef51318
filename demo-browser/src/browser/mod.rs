//! The method-list browser: a model that knows no pixels, and a window that is a page of layout.

mod model;
mod window;

pub use window::{open_desktop, open_list_browser};
