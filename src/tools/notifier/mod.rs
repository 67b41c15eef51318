//! Notifiers: the windows that report faults.

mod model;
mod policy;
mod window;

pub(crate) use policy::Notifiers;
pub use window::NotifierView;
