//! Forms that know whether they are valid, and fields that help the user to fill them in: a
//! [`SpinFieldView`], a [`DateFieldView`], a [`ColorPickerView`] and a [`ComboBoxView`]. `as_form`,
//! `required` and `valid_when` are methods of what the prelude has.
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! fn greeter(name: Model<String>) -> impl IntoView {
//!     let greet = ButtonView::new("Greet", async move |cx| {
//!         Notice::show(cx, format!("Hello, {}", name.get(cx))).await;
//!     });
//!     Grid::new()
//!         .labelled("Name", FieldView::on(name).required("Say who you are"))
//!         .with(greet.by_default())
//!         .as_form()
//! }
//! ```

pub use mvc_controllers::{
    ColorPickerView, ComboBoxView, DateFieldView, SpinFieldView, SpinNumber,
};
pub use mvc_core::CalendarDate;
pub use mvc_views::{InputForm, InputFormView, Problem, Validity, report_problem};
