//! What a picker asks of its model.

use std::fmt::Debug;
use std::ops::Range;

use mvc_views::MenuItem;

/// A search that a [`Picker`](super::Picker) can show. A *row* is a place among the items that
/// match.
///
/// The picker follows the model, so items can come and go while it is up. Keep the selection on its
/// item when they do, so that Enter never chooses another than the user has seen.
pub trait PickerModel: Debug + 'static {
    /// What the user chooses.
    type Item: 'static;

    /// Returns the text of the last search.
    fn text(&self) -> &str;

    /// Lists what matches `text`. The picker then selects the first row that is enabled.
    fn search(&mut self, text: String);

    /// Returns how many items match.
    fn row_count(&self) -> usize;

    /// Returns what `row` shows. It is called only for a row that is there.
    fn row(&self, row: usize) -> PickerRow;

    /// Returns the item in `row`, which the user has just chosen.
    fn item(&self, row: usize) -> Self::Item;

    /// Returns the selected row.
    fn selection(&self) -> Option<usize>;

    /// Selects `row`.
    fn select(&mut self, row: Option<usize>);

    /// Returns what to show while there are no rows.
    fn empty_message(&self) -> String;

    /// Returns whether all the rows leave room for an icon. By default they do if the first has
    /// one, so override it if only some have.
    fn has_icons(&self) -> bool {
        self.row_count() > 0 && self.row(0).item.icon.is_some()
    }

    /// As [`has_icons`](Self::has_icons), for a tick.
    fn has_ticks(&self) -> bool {
        self.row_count() > 0 && self.row(0).item.is_checked.is_some()
    }
}

/// What one row of a [`Picker`](super::Picker) shows.
#[derive(Clone, Debug)]
#[must_use]
pub struct PickerRow {
    pub(super) item: MenuItem,
    pub(super) detail: String,
    pub(super) matched: Vec<Range<usize>>,
}

impl PickerRow {
    /// Makes one with the label, icon, tick and shortcut of `item`. It cannot be chosen if that is
    /// disabled.
    pub fn new(item: MenuItem) -> Self {
        Self {
            item,
            detail: String::new(),
            matched: Vec::new(),
        }
    }

    /// Shows `detail` quietly after the label.
    pub fn detail(mut self, detail: impl Into<String>) -> Self {
        self.detail = detail.into();
        self
    }

    /// Shows these bytes of the label in bold, as the parts that match what was typed.
    pub fn matched(mut self, ranges: impl IntoIterator<Item = Range<usize>>) -> Self {
        self.matched = ranges.into_iter().collect();
        self
    }
}
