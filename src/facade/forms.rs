//! Forms that know whether they are valid. Most need nothing from here: `as_form`, `required` and
//! `valid_when` are methods of what the prelude has.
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

pub use mvc_views::{InputForm, InputFormView, Problem, Validity, report_problem};
