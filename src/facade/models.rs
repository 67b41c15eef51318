//! Models, their aspects and their dependents.
//!
//! Any value is a model. The [`Ui`](crate::Ui) owns it, and a [`Model`] is a `Copy` handle to it.
//! After each change it updates its *dependents*, which are mostly views. An [`Aspect`] names the
//! part that changed, and a [`Binding`] is the part that a control shows. A [`History`] gives a
//! model undo.
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! fn announce(ui: &Ui) {
//!     let count = ui.model(0);
//!     count.on_change(ui, move |ui, _| println!("now {}", count.get(ui)));
//!     count.change(ui, |count| *count += 1);
//! }
//! ```

pub use mvc_core::{
    Announce, AnyModel, Aspect, AspectOf, Bind, Binding, Changed, Dependency, Dependent,
    DependentKind, Fetch, History, ListAspect, Model, Moment, Refusal, ScratchModel, Stale,
    StepMark, Update,
};
