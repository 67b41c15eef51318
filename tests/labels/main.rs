//! Text that is cut off, capitals in menus, room for the classic scroll bar, links and Markdown.

mod capitals;
mod ellipsis;
mod flop_out;
#[path = "../common/hosting.rs"]
mod hosting;
mod links;
#[cfg(feature = "markdown")]
mod markdown;
mod support;
mod tooltips;
