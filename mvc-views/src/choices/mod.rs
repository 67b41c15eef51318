//! Choosing one of several: radio buttons, drop-downs, and the labels of tabs.

mod order;
mod painting;
mod view;

pub(crate) use view::Style;
pub use view::{ChoiceView, DropDownView, RadioGroupView};
