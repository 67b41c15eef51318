//! Fields that help the user to fill them in: with arrows, a calendar, a colour panel or a list.
//!
//! Each is a [`FieldView`](mvc_views::FieldView) with buttons inside it, and with an *assistant*
//! that is offered its input first. An assistant only types into the field. So what is picked takes
//! the same way to the model as what is typed, through the same checks, and is undone alike.
//!
//! | Part | Job |
//! |---|---|
//! | `field` | An assistant's handle on its field |
//! | `assistant` | The trait, and the controller that shares the input between it and the editor |
//! | `button` | A button inside a field |
//! | `panel` | A pop-up that hangs from a field |

mod assistant;
mod button;
mod field;
mod panel;

mod color;
mod combo;
mod date;
mod spin;

pub use color::ColorPickerView;
pub use combo::ComboBoxView;
pub use date::DateFieldView;
pub use spin::{SpinFieldView, SpinNumber};
