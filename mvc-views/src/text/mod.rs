//! Editable text: the [`Paragraph`] that holds it and the [`TextView`] that shows it.

mod builder;
mod editing;
mod history;
mod layout;
mod page;
mod paragraph;
mod selection;
mod syntax;
mod view;

pub use builder::{CodeView, TextBuilder};
pub use paragraph::Paragraph;
pub use selection::Selection;
pub use syntax::Syntax;
pub use view::TextView;
