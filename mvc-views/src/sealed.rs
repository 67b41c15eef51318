//! The trait that seals others.

/// Keeps other crates from implementing a trait, so that it can gain methods.
pub trait Sealed {}
