//! What a host drives: the [`Runtime`], and the surfaces that windows show.

mod driver;
mod mirror;
mod quit;
mod surface;

pub use driver::Runtime;
pub use mirror::Mirror;
pub(crate) use surface::{Surface, Windows};
pub use surface::{SurfaceId, WindowOptions};
