//! What a host needs to run a [`Ui`](crate::Ui): it posts events, runs the loops, shows the pixels,
//! and opens the tracer. Applications need none of this, and it can change in any release.

mod runtime;
mod surfaces;
pub mod tracer;

pub use mvc_graphics::host::{DrawnText, FontSearch, FoundFonts, PixelRect, SansFamily};
pub use runtime::Runtime;

pub use crate::base::panic_message;
pub use crate::diagnostics::Tap;
pub use crate::input::{Event, FileDrag, Source, SystemClipboard};
pub use crate::scheduler::{Clock, on_today, set_today};
pub use crate::view::SurfaceId;
pub use crate::window::{Mirror, MirroredPointer, WindowRequests};
