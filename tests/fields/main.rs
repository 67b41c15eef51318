//! The spin field, the colour picker, the date field and the combo box.

mod abandoning;
mod cells;
mod color;
mod combo;
mod date_field;
mod dates;
#[path = "../common/hosting.rs"]
mod hosting;
mod monkey;
mod placing;
mod spin;
mod support;
mod together;
