//! Tests of the Rust reader.
