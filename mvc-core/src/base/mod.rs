//! What every layer stands on: the keys that name objects, faults, shared values, the looks, the
//! language, and the observer to which the layers report.

mod fault;
mod globals;
mod keys;
mod language;
mod look;
mod observer;
mod panics;
mod refusal;
mod type_names;

use std::pin::Pin;

pub use fault::Fault;
pub(crate) use fault::Faults;
pub(crate) use globals::Globals;
pub(crate) use keys::{Identity, ModelKey, UiId, ViewKey};
pub use language::{
    CalendarDate, Grouped, Language, Locale, Phrase, PoError, tr, tr_in, tr_plural, tr_with,
    translatable,
};
pub(crate) use language::{Conventions, OwnConventions};
pub use look::{FocusPolicy, Habits, Look, ScrollBarPlace};
pub(crate) use observer::{Observation, Observer, ObserverSlot, Scope};
pub use panics::panic_message;
pub(crate) use panics::{catch, install_panic_hook};
pub use refusal::Refusal;
pub(crate) use type_names::short_name;

use crate::Ui;

/// A future that can be stored, or can await one of its own kind.
pub(crate) type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// Something that is put off until it can use any model or view.
pub(crate) type DeferredCall = Box<dyn FnOnce(&Ui)>;
