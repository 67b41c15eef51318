//! Events, the queue that holds them and the sensor that controllers poll.

mod event;
mod keyboard;
mod keystroke;
mod queue;
mod sensor;

pub use event::{Event, MouseButton, Wheel};
pub use keystroke::{Key, Keystroke, Modifiers};
pub(crate) use queue::{Input, Turn};
pub use sensor::Sensor;
