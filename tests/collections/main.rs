//! Collections, listings, and the lists, tables, trees and controls on those.

mod collection;
mod listing;
mod properties_pane;
mod random_changes;
mod support;
mod table;
mod tree;
