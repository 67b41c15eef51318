//! The cells of tables and trees: their editors, the Edit menu, type-ahead and undo.

mod columns;
mod controls;
mod edit_menu;
mod editor_and_bar;
mod support;
mod type_ahead;
mod undo;
