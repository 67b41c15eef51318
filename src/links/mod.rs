//! Links, and the opening of addresses in the user's browser or mail program.

mod address;
mod opening;
mod view;

pub(crate) use opening::OpenedAddresses;
pub use opening::open_address;
pub use view::LinkView;
#[cfg(feature = "markdown")]
pub(crate) use view::link_style;
