//! Models, their aspects and their dependents.

mod announce;
mod aspect;
mod delivery;
mod dependency;
mod dependent_list;
mod handle;
mod lifetime;
mod loans;
mod scratch;
mod update;
mod waiting;

pub use announce::{Announce, Changed, Refusal};
pub use aspect::{Aspect, AspectOf, Fetch, ListAspect};
pub(crate) use delivery::Delivery;
pub use dependency::{Dependency, Dependent, DependentKind};
pub(crate) use dependent_list::{Listener, Receiver};
pub use handle::{AnyModel, Model, Stale};
pub(crate) use handle::{ModelEntry, ModelKey};
pub(crate) use lifetime::UsedModels;
pub(crate) use loans::{Call, Loans, already_lent};
pub use scratch::ScratchModel;
pub use update::Update;
