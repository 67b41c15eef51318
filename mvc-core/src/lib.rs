//! The abstract triad of smalltalk-mvc: [`Model`], [`View`] and [`Controller`], and the geometry,
//! graphics and input that they stand on. It knows no window system.
//!
//! Applications depend on `smalltalk-mvc`, which re-exports this by topic. What is hidden from
//! these pages is for the project's other crates, and can change in any release.

mod access;
mod clipboard;
mod control;
mod desktop;
mod fault;
mod input;
mod inspection;
mod look;
mod mistakes;
mod model;
mod runtime;
mod scheduler;
mod trace;
mod ui;
mod view;

pub use access::{AccessAction, AccessRequest, Description, Level, Role};
pub use clipboard::Clipboard;
pub use control::{Action, BaseController, Control, Controller, ControllerRef, defaults};
pub use desktop::{DesktopWindow, Screen};
pub use fault::Fault;
pub use input::{
    Cursor, EventQueue, Key, Keystroke, Modifiers, MouseButton, ReaderClaim, Sensor, Wheel,
};
pub use look::{Focus, Habits, Look, ScrollBars};
pub use model::{
    Announce, AnyModel, Aspect, AspectOf, Changed, Dependency, Dependent, DependentKind, Fetch,
    ListAspect, Model, Refusal, ScratchModel, Stale, Update,
};
pub use mvc_graphics::{
    Alignment, Canvas, Color, Font, Form, FormError, Insets, Path, Point, Rect, ShapedLine,
    TextRun, TextStyle, Transformable, Typeface, WindowingTransformation,
};
pub use runtime::WindowOptions;
pub use scheduler::{
    AppContext, Delay, Promise, RequestError, Task, TaskId, TimerProcId, UiHandle, WorkProcId,
    on_thread,
};
pub use trace::{Party, PartyKind, TracedMessage};
pub use ui::{Census, Ui};
pub use view::{
    AnyView, Colors, Frame, IntoView, Place, PlainView, Stretch, TreeError, View, ViewId, ViewRef,
};

/// What a host needs to run a [`Ui`]: it posts events, runs the loops and shows the pixels.
#[doc(hidden)]
pub mod host {
    pub use mvc_graphics::host::{DrawnText, FontSearch, FoundFonts, PixelRect};

    pub use crate::clipboard::SystemClipboard;
    pub use crate::desktop::Dresser;
    pub use crate::input::{Event, Source};
    pub use crate::runtime::{Mirror, MirroredPointer, Runtime, SurfaceId, WindowRequests};
    pub use crate::scheduler::Clock;
    pub use crate::trace::Tap;
}
