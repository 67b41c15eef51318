//! Menus and prompts. Each is a call that returns its answer.
//! [`FileDialog`](crate::tools::FileDialog) is another. A [`Toast`] only tells, and waits for
//! nothing.
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! async fn add_name(cx: Control<'_>, names: Model<Vec<String>>) {
//!     let Some(name) = FillInTheBlank::request(cx, "Whose name?").await else {
//!         return;
//!     };
//!     let is_new = !names.read(cx, |names| names.contains(&name));
//!     if is_new || BinaryChoice::ask(cx, "Add it twice?").await {
//!         names.change(cx, |names| names.push(name));
//!     }
//! }
//! ```

pub use mvc_controllers::{
    ActionMenu, BinaryChoice, Choice, Dialog, FillInTheBlank, Notice, Picker, PickerModel,
    PickerRow, PopUpMenu, Toast, ToastPlace,
};
pub use mvc_views::{
    BinaryChoiceView, FillInTheBlankView, Menu, MenuItem, MenuOutcome, MenuPlace, MenuRequest,
    MenuSource, MenuView, PromptView, TooltipView,
};
