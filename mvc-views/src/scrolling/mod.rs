//! What it takes for a view to scroll, and the two kinds of scroll bar.

mod bar;
mod flop_out_bar;
mod marker;
mod scrollable;

pub use bar::ScrollBar;
pub(crate) use bar::track_at;
pub use flop_out_bar::{FlopOutBar, ScrollRegion};
pub(crate) use flop_out_bar::{covered_width, most_covered_width};
pub use scrollable::Scrollable;
