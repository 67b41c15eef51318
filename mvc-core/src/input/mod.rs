//! Events, the queue that holds them and the sensor that controllers poll.

mod composition;
mod cursor;
mod event;
mod event_queue;
mod guests;
mod interruption;
mod keyboard;
mod keystroke;
mod queue;
mod sensor;
mod state;
mod stepping;
mod target;
mod tooltip;

pub use cursor::Cursor;
pub use event::{Event, MouseButton, Source, Wheel};
pub use event_queue::{EventQueue, ReaderClaim};
pub(crate) use interruption::Requester;
pub use keystroke::{Key, Keystroke, Modifiers};
pub(crate) use queue::Turn;
pub use sensor::Sensor;
pub(crate) use state::Input;
