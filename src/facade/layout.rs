//! Placing views: by fractions of the super view with a [`Frame`], or by their preferred sizes in a
//! [`Row`], a [`Column`] or a [`Grid`]. The containers only work out frames, so the two ways mix.
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! fn open(ui: &Ui, name: Model<String>) {
//!     let top = ui.top_view(name, "Name").size(300, 200);
//!     top.add_sub_view(DisplayTextView::on(name).centered(), Frame::rows(0.0, 0.75));
//!     let entry = Row::new().padding(8).with(FieldView::on(name));
//!     top.add_sub_view(entry, Frame::rows(0.75, 1.0));
//!     top.open();
//! }
//! ```

pub use mvc_core::{Align, Frame, Limits, Place, Sizing, Stretch};
pub use mvc_views::{
    Card, CardView, Column, DividerPlace, DividerView, ForEachView, Grid, GridView, Row, Scroller,
    ScrollerView, Sizable, Splitter, SplitterView, Tabs, TabsView,
};
