//! Sizes, weights and alignments that can be given to a view before it is made.

use mvc_core::{Align, IntoView, Limits};

use crate::Adorn;

/// Changes the [sizing](mvc_core::ViewRef::sizing) of any view that has not been added yet, and so
/// how a [`Row`](super::Row), a [`Column`](super::Column), a [`Grid`](super::Grid) or a
/// [`Splitter`](super::Splitter) places it.
///
/// It is not in the prelude, since an application may have a `with_width` of its own.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn with_side_bar(side_bar: ViewId, main: ViewId) -> impl IntoView {
///     Row::new()
///         .with(side_bar.with_width(160))
///         .with(main.with_weight(1))
/// }
/// ```
pub trait Sizable: IntoView + Sized {
    /// Fixes its width in a container, as with `200`, or limits it, as with `120..=300`, `120..` or
    /// `..=300`.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_width(self, width: impl Into<Limits>) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| {
            view.change_sizing(|sizing| sizing.width = width.into());
        })
    }

    /// Fixes or limits its height, as [`with_width`](Self::with_width) does its width.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_height(self, height: impl Into<Limits>) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| {
            view.change_sizing(|sizing| sizing.height = height.into());
        })
    }

    /// Gives it a share of a row's width, or of a column's height. What the other views leave is
    /// divided in proportion to the weights, and a view that stretches counts as 1. With a weight
    /// of 0 it keeps its preferred size.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_weight(self, weight: impl Into<f64>) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| {
            view.change_sizing(|sizing| sizing.weight = Some(weight.into()));
        })
    }

    /// Sets where it goes in a cell that is wider than it has a use for.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_align_x(self, align: Align) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| {
            view.change_sizing(|sizing| sizing.align_x = Some(align));
        })
    }

    /// Sets where it goes in a cell that is higher than it has a use for.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_align_y(self, align: Align) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| {
            view.change_sizing(|sizing| sizing.align_y = Some(align));
        })
    }
}

impl<I: IntoView> Sizable for I {}
