//! The stock views of smalltalk-mvc, and the themes that colour them. They know nothing of input:
//! `mvc-controllers` gives each its controller.

mod adaptor;
mod button;
mod display_text;
mod list;
mod menu;
mod prompt;
mod scroll_bar;
mod standard_system;
mod text;
mod theme;

pub use adaptor::Menu;
pub use button::ButtonView;
pub use display_text::DisplayTextView;
pub use list::{ListBuilder, SelectionInListView};
pub use menu::{MenuItem, MenuView};
pub use prompt::PromptView;
pub use scroll_bar::{ScrollBar, Scrollable};
pub use standard_system::{StandardSystemView, TopView, TopViews};
pub use text::{CodeView, Paragraph, Selection, Syntax, TextBuilder, TextView};
pub use theme::{SyntaxColors, Theme};
