//! Editable text: the [`Paragraph`] that holds it and the [`TextView`] that shows it.

mod builder;
mod described;
mod editing;
mod evaluator;
mod excerpt;
mod field;
mod following;
mod geometry;
mod history;
mod layout;
mod movement;
pub(crate) mod numbers;
mod page;
mod paragraph;
mod passwords;
mod pieces;
mod runs;
mod selection;
mod shown;
mod styled;
mod syntax;
mod view;

pub use builder::{CodeView, OnlyWhenSelectedCodeView, TextBuilder};
pub use evaluator::Evaluator;
pub use field::FieldView;
pub use paragraph::Paragraph;
pub use selection::Selection;
pub use styled::Text;
pub use syntax::Syntax;
pub use view::TextView;
