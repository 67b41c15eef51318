//! Icons: the stock ones, which are a choice from [Lucide](https://lucide.dev/icons) under its
//! names, and the type [`Icon`], with which to make your own. A program has the drawings only of
//! those that it names.
//!
//! ```
//! use smalltalk_mvc::icons;
//! use smalltalk_mvc::prelude::*;
//!
//! fn add_button(count: Model<u32>) -> ButtonView {
//!     ButtonView::on(count, "Add", |count| *count += 1).icon(icons::PLUS)
//! }
//! ```

pub use mvc_core::{Icon, IconError};
pub use mvc_views::IconView;
pub use mvc_views::icons::*;
