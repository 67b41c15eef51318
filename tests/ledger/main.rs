//! The example `ledger`, in which documents, undo, collections, commands and forms all meet.
#![allow(dead_code, reason = "the example's `main`")]

mod editing;
mod files;
mod importing;
#[path = "../../examples/ledger/main.rs"]
mod ledger;
mod length;
mod monkey;
#[path = "../common/snapshot.rs"]
mod snapshot;
mod support;
