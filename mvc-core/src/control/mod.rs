//! Controllers and the flow of control.

mod action;
mod closing;
mod context;
mod controller;
mod controller_ref;
pub mod defaults;
mod supervision;

pub use action::Action;
pub use context::Control;
pub(crate) use controller::{Activity, ErasedController};
pub use controller::{BaseController, Controller};
pub use controller_ref::ControllerRef;
