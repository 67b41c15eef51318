//! Prompts, as calls that return the answer.

mod binary_choice;
mod dialog;
mod fill_in_the_blank;
mod notice;
mod running;

pub use binary_choice::BinaryChoice;
pub use dialog::Dialog;
pub use fill_in_the_blank::FillInTheBlank;
pub use notice::Notice;
pub use running::PromptController;
