//! The parts of the command that ask a question, and print its answer.

mod list;
mod question;

pub use self::list::{one_line, print_list};
pub use self::question::Question;
