//! Ready-made triads.

mod notifier;

pub(crate) use notifier::Notifiers;
