//! The two picture editors.

mod bit_editor;
mod edited_form;
mod form_editor;
mod painting;
mod palette;
mod png_files;
mod tools;

pub use bit_editor::BitEditor;
pub use form_editor::FormEditor;
pub use painting::PaintRule;
pub use tools::{FormTool, FormTools};
