//! Keyed items in a model, shown filtered and sorted by a list, a table or a tree.
//!
//! A [`Collection`] holds the items. A [`Listing`] is the model of what one window shows of it: the
//! filter, the order and the selection. Views of a listing need no row numbers.
//!
//! ```
//! use smalltalk_mvc::collections::*;
//! use smalltalk_mvc::prelude::*;
//!
//! fn words(ui: &Ui, words: Model<Collection<String>>) -> impl IntoView {
//!     let rows = Listing::of(ui, words, |word, query| query.is_in(word));
//!     let table = ListingTable::on(rows).column("Word", String::clone).sorted();
//!     Column::new().with(FieldView::on(rows.filter_binding())).with(table)
//! }
//! ```

pub use mvc_views::{BindListing, Collection, ItemKey, Listing, ListingTable, ListingTree, Query};
