//! What a host drives: the [`Runtime`], and the surfaces that windows show.

mod driver;
mod kept_frame;
mod layers;
mod mirror;
mod overflow;
mod overlay;
mod quit;
mod surface;
mod windows;

pub use driver::Runtime;
pub use mirror::{Mirror, MirroredPointer};
pub(crate) use surface::{Surface, Windows};
pub use surface::{SurfaceId, WindowRequests};
pub use windows::WindowOptions;
