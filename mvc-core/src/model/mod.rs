//! Models, their aspects and their dependents. To this layer a view is one more [`Dependent`].

mod announce;
mod aspect;
mod binding;
mod delivery;
mod dependency;
mod dependent_list;
mod handle;
mod history;
mod job;
mod lifetime;
mod loans;
mod scratch;
mod store;
mod update;
mod waiting;

pub use crate::base::Refusal;
pub use announce::{Announce, Changed};
pub use aspect::{Aspect, AspectOf, Fetch, ListAspect};
pub use binding::{Bind, Binding};
pub use dependency::{Dependency, Dependent};
pub(crate) use dependent_list::Receiver;
pub use handle::Model;
pub use history::{History, Moment, StepMark};
pub use job::Job;
pub(crate) use loans::already_lent;
pub use scratch::ScratchModel;
pub(crate) use store::Models;
pub use store::{AnyModel, Stale};
pub use update::Update;

/// What the model layer needs from the layers above it.
pub(crate) trait ModelHooks {
    /// Called when the outermost update has returned.
    fn updates_ended(&self);
}
