//! Controllers and the flow of control.

mod action;
mod closing;
mod context;
mod controller;
mod controller_ref;
pub mod defaults;
mod dismissal;
mod erased;
mod key_route;
mod requests;
mod supervision;
mod turn;
mod veto;

pub use action::Action;
pub use context::Control;
pub use controller::{BaseController, Controller};
pub use controller_ref::ControllerRef;
pub(crate) use dismissal::Dismissal;
pub(crate) use erased::{Activity, ErasedController};
pub(crate) use veto::Vetoes;
