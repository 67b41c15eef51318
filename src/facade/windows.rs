//! Windows. [`ui.top_view(..)`](TopViews::top_view) makes one, which opens as a native window or,
//! once a [`Desktop`](crate::tools::Desktop) is open, on that.
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! fn open(ui: &Ui, name: Model<String>) {
//!     ui.top_view(name, "Name").content(FieldView::on(name)).open();
//! }
//! ```

pub use mvc_controllers::StandardDecorator;
pub use mvc_core::{DesktopWindow, Screen, WindowDecorator, WindowOptions};
pub use mvc_views::{ChromePart, ChromeView, StandardSystemView, TopView, TopViews, WindowEdge};

pub use crate::remembering::Remembered;
