//! What screen readers are told, and what they can ask for. It names no platform's interface.

mod description;
mod request;
mod tree;

pub use description::{Description, Level, Role};
pub use request::{AccessAction, AccessRequest};
