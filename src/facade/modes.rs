//! Event-driven MVC. A [`Mode`] has an [`EventHandler`] in place of a polling controller, and a
//! [`Ham`] lets either kind of view live inside the other.

pub use mvc_controllers::{EventHandler, EventKind, Ham, Mode, ModeEvent, RootMode};
