//! Editable text: the [`Paragraph`] that holds it and the [`TextView`] that shows it.
//!
//! A text view is made of parts, each of which can be read alone. `view/` puts them together.
//!
//! | Part | Job |
//! |---|---|
//! | `options` | The choices that the view was built with |
//! | `plugs` | The application's functions, through which it reaches its model |
//! | `buffer` | The text that the user edits, with its selection and its `history` |
//! | `baseline` | The model's text, and how the buffer stands to it |
//! | `validation` | What is wrong with a field's text |
//! | `accessories` | The views inside a field, beside its text |
//! | `preedit` | An input method's unfinished text |
//! | `viewport` | How far the text is scrolled |
//! | `page_cache` | The last `page`, which is what the `layout` shows through the viewport |
//! | `described` | What a screen reader was last told |

// Text, with no view.
mod excerpt;
mod movement;
mod paragraph;
mod pieces;
mod runs;
mod selection;
mod styled;

// The parts of a text view.
mod accessories;
mod baseline;
mod buffer;
mod described;
mod difference;
mod format;
mod history;
mod options;
mod page_cache;
mod plugs;
mod preedit;
mod validation;
mod viewport;

// From text to pixels.
mod layout;
mod masking;
mod page;
mod syntax;

// The view, and the ways to build one.
mod bound;
mod builder;
mod evaluator;
mod field;
pub(crate) mod numbers;
mod passwords;
mod view;

pub use builder::{CodeView, OnlyWhenSelectedCodeView, TextBuilder};
pub use evaluator::Evaluator;
pub use field::FieldView;
pub use options::{TextKind, TextOptions};
pub use paragraph::Paragraph;
pub use selection::Selection;
pub use styled::Text;
pub use syntax::Syntax;
pub use view::{CaretMotion, PendingInput, Reformat, TextView};
