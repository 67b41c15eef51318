//! Forms: what is wrong in one, where it ends, and when its default button may send it.
//!
//! Each control reports its own problem, in `problems.rs`. `bounds.rs` says which views and which
//! button make up a form. The view of a marked form, in `view.rs`, puts the two together.

mod bounds;
mod builder;
mod part;
mod problem_line;
mod problems;
mod sending;
mod validity;
mod view;

pub use bounds::{is_enter_meant_for, is_reachable};
pub use builder::InputForm;
pub use part::FormPart;
pub(crate) use problems::add_rule;
pub use problems::{Problem, report_problem};
pub use sending::{accept_pending_input_in_form, accept_pending_input_in_window};
pub use validity::Validity;
pub use view::InputFormView;
pub(crate) use view::note_field_emptied;
