//! Views that place other views.

mod builders;
mod card;
mod divider;
mod for_each;
mod grid;
mod measuring;
mod scroller;
mod sizable;
mod span;
mod splitter;
mod status_bar;
mod tabs;
mod tracks;

pub use builders::{Column, Grid, Row};
pub use card::{Card, CardView};
pub use divider::{DividerPlace, DividerView};
pub use for_each::ForEachView;
pub use grid::GridView;
use mvc_core::{IntoView, Ui, ViewId};
pub use scroller::{Scroller, ScrollerView};
pub use sizable::Sizable;
pub use splitter::{Splitter, SplitterView};
pub use status_bar::{StatusBar, StatusBarView};
pub use tabs::{Tabs, TabsView};

/// The way in which a container sets out its subviews.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Axis {
    /// Side by side.
    Across,
    /// One under another.
    #[default]
    Down,
}

/// A subview that is made with its container.
type Child<'a> = Box<dyn FnOnce(&Ui) -> ViewId + 'a>;

/// Puts off making `view` until its container is made.
fn child<'a>(view: impl IntoView + 'a) -> Child<'a> {
    Box::new(|ui| ui.view(view).id().as_any())
}
