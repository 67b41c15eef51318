//! The abstract triad of smalltalk-mvc: [`Model`], [`View`] and [`Controller`], and the input that
//! they share. It knows no window system.
//!
//! Applications depend on `smalltalk-mvc`, which re-exports this by topic.

// The layers, from the ground up. Each uses only those before it, which `.ci/layers` checks. The
// blank lines keep rustfmt from sorting them.

mod base;

mod scheduler;

mod model;

mod animation;

mod view;

mod input;

mod control;

mod triad;

mod window;

mod dragging;

mod diagnostics;

#[doc(hidden)]
pub mod host;

mod ui;

pub use animation::{Animation, Easing, Interpolate};
pub use base::{
    CalendarDate, Fault, FocusPolicy, Grouped, Habits, Language, Locale, Look, Phrase, PoError,
    ScrollBarPlace, tr, tr_in, tr_plural, tr_with, translatable,
};
pub use control::{
    Action, BaseController, Control, Controller, ControllerRef, EditAction, EditState,
    ScheduledControllers, VetoReason,
};
pub use diagnostics::{Party, PartyKind, TracedMessage};
pub use dragging::{AutoScroll, Drag, DragOutcome, DropMark, DropTarget, DroppedFiles};
pub use input::{
    AccessAction, AccessRequest, Clipboard, Cursor, EventQueue, Hover, Key, Keystroke, Modifiers,
    MouseButton, ReaderClaim, Sensor, Wheel,
};
pub use model::{
    Announce, AnyModel, Aspect, AspectOf, Bind, Binding, Changed, Dependency, Dependent, Fetch,
    History, Job, ListAspect, Model, Moment, Refusal, ScratchModel, Stale, StepMark, Update,
};
pub use mvc_graphics::{
    Affine, Alignment, Brush, Canvas, Color, Font, Form, FormError, Gradient, Icon, IconError,
    Insets, LineCap, LineJoin, Path, PathError, Picture, PictureError, Point, Rect, ShapedLine,
    Stroke, TextRun, TextStyle, Transformable, Typeface, WindowingTransformation,
};
pub use scheduler::{
    AppContext, Delay, Promise, RequestError, Task, TaskId, TimerProcId, UiHandle, WorkProcId,
    on_thread,
};
pub use triad::{PlainView, View, defaults};
pub use ui::{Census, Ui};
pub use view::{
    Align, AnyView, Colors, DependentKind, Description, Frame, IntoView, Level, Limits, Place,
    Role, Sizing, Stretch, TreeError, ViewId, ViewRef,
};
pub use window::{DesktopWindow, Screen, WindowDecorator, WindowOptions};
