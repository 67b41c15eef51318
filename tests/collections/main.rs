//! Collections, listings, and the lists, tables, trees and controls on those.

mod collection;
mod listing;
mod notes_pane;
mod properties_pane;
mod random_changes;
mod support;
mod table;
mod tree;
