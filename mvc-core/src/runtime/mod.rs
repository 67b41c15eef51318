//! Running a [`Ui`](crate::Ui): time, the scheduler, and the surfaces that windows show.

mod driver;
mod scheduler;
mod surface;
mod timers;

pub use driver::Runtime;
pub use scheduler::Clock;
pub(crate) use scheduler::Scheduler;
pub(crate) use surface::Surface;
pub use surface::{SurfaceId, WindowOptions};
pub use timers::TimerId;
