//! Keyed items in a model, and the model and the views that show them filtered and sorted.

mod bindings;
mod changes;
mod chunk;
mod collation;
mod collection;
mod collection_traits;
mod column;
mod draft;
mod dragging;
mod following;
mod list;
mod listing;
mod mirror;
mod moving;
mod nesting;
mod order;
mod query;
mod source;
mod table;
mod tree;

pub use bindings::BindListing;
pub use chunk::ItemKey;
pub use collection::Collection;
pub use listing::Listing;
pub use query::Query;
pub use table::ListingTable;
pub use tree::ListingTree;
