//! What the stock views are painted with, so that a view of your own can look like one in every
//! look. Ask a [`Kit`] to draw a part, such as a focus ring, and it draws that in the look in use.
//!
//! | For | Use |
//! |---|---|
//! | The body of a control | [`Kit::plate`], [`Kit::error_plate`], [`Kit::button`] |
//! | Showing the keyboard | [`Kit::focus_ring`], [`Kit::shows_focus`], [`Kit::for_text_input`] |
//! | Showing the pointer | [`Kit::state_of`], [`Kit::wash`], [`Kit::scroll_bar`] |
//! | Text | [`Kit::label`], [`Kit::wrapped_label`], [`Kit::label_width`], [`Kit::placeholder`] |
//! | Marks | [`Kit::tick`], [`Kit::chevron`], [`Kit::check_box`], [`Kit::radio_button`] |
//! | Icons | [`Kit::icon`], [`Kit::leading_icon`], [`Kit::icon_size`], [`Kit::flat_button`] |
//! | A pane | [`Kit::pane_colors`], [`Kit::row`], [`Kit::text_selection`] |
//! | A pop-up | [`Kit::panel`], [`Kit::item`] |
//! | Shapes of your own | [`Kit::theme`], [`Kit::radius`], [`Kit::tint`], [`Kit::edged_box`] |
//! | Sizes | [`Spacing`], [`Radius`], [`Kit::control_height`], [`Kit::text_padding`] |
//!
//! `examples/star_rating.rs` is a whole control that is made with it.

pub use mvc_core::Hover;
pub use mvc_views::kit::{
    ButtonState, Direction, Edge, Ink, ItemColors, Kit, LabelStyle, Radius, RowStyle, Spacing,
    TextSelectionStyle, first_line,
};
