//! Editable text: the [`Paragraph`] that holds it and the [`TextView`] that shows it.

mod builder;
mod editing;
mod evaluator;
mod following;
mod history;
mod layout;
mod page;
mod paragraph;
mod runs;
mod selection;
mod styled;
mod syntax;
mod view;

pub use builder::{CodeView, OnlyWhenSelectedCodeView, TextBuilder};
pub use evaluator::Evaluator;
pub use paragraph::Paragraph;
pub use selection::Selection;
pub use styled::Text;
pub use syntax::Syntax;
pub use view::TextView;
