//! A label that shows Markdown. The source is read into a `document`, which gets a `layout` for the
//! view's width. That is all that `painting` and the controller need.

mod controller;
mod document;
mod layout;
mod painting;
mod prose;
mod reading;
mod table;
mod view;

pub use view::MarkdownView;
