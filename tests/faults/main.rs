//! No edit is lost or misplaced.

mod habits;
mod state;
