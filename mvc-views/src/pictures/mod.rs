//! Views of pictures.

mod form_view;
mod holder;
mod infinite_form;
mod menu;
mod pen;
mod picture_view;

pub use form_view::{CHANGED_AREA, FormView};
pub use holder::FormHolderView;
pub use infinite_form::InfiniteForm;
pub use menu::FormMenuView;
pub use pen::{Pen, PenView};
pub use picture_view::PictureView;
