//! Smalltalk-80's Model-View-Controller as a GUI framework. Interaction is written as straight-line
//! loops, and an idle program uses no CPU.
//!
//! ```no_run
#![doc = include_str!("../examples/counter.rs")]
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | hold data and announce its changes | [`Model`], [`Aspect`] |
//! | open a window | [`App`], [`TopViews`], [`Frame`] |
//! | show a model with stock views | [`SelectionInListView`], [`TextView`], [`ButtonView`], [`DisplayTextView`] |
//! | draw it yourself | [`View`], [`ViewRef`], [`Canvas`] |
//! | handle the mouse and keys | [`Controller`], [`Control`], [`Sensor`] |
//! | ask the user | [`PopUpMenu`], [`ActionMenu`], [`BinaryChoice`] |
//! | do long work | [`Ui::fork`], [`on_thread`], [`UiHandle`] |
//! | handle events rather than poll | [`Mode`], [`EventHandler`], [`Ham`] |
//! | test it all with no display | [`testing::Harness`] |

mod app;
mod clicks;
mod host;
mod recording;
#[cfg(feature = "share")]
mod share;
mod system;
pub mod testing;
mod tools;

pub use app::{App, AppError};
pub use mvc_controllers::{
    ActionMenu, BinaryChoice, ButtonController, Choice, ControlManager, EventHandler, EventKind, Ham, Mode, ModeEvent,
    MouseMenuController, NoController, Notice, ParagraphEditor, PopUpMenu, RootMode, ScrollController,
    SelectionInListController, StandardSystemController,
};
pub use mvc_core::{
    Action, Alignment, Announce, AnyModel, AnyView, AppContext, Aspect, AspectOf, BaseController, Canvas, Census,
    Changed, Color, Colors, Control, Controller, ControllerRef, Delay, Dependency, Dependent, DependentKind,
    EventQueue, Fault, Fetch, Font, Form, FormError, Frame, Insets, IntoView, Key, Keystroke, ListAspect, Model,
    Modifiers, MouseButton, Path, Place, PlainView, Point, Promise, ReaderClaim, Rect, Refusal, RequestError, Sensor,
    ShapedLine, Stale, Task, TaskId, TextRun, TimerProcId, Transformable, TreeError, Ui, UiHandle, Update, View,
    ViewId, ViewRef, Wheel, WindowOptions, WindowingTransformation, WorkProcId, defaults, on_thread,
};
pub use mvc_views::{
    ButtonView, CodeView, DisplayTextView, ListBuilder, Menu, Paragraph, ScrollBar, Scrollable, Selection,
    SelectionInListView, StandardSystemView, Syntax, SyntaxColors, TextBuilder, TextView, Theme, TopView, TopViews,
};
pub use recording::{Recording, RecordingError};
#[cfg(feature = "share")]
pub use share::{Share, ShareError, Sharing};

/// What most programs need: `use smalltalk_mvc::prelude::*;`
pub mod prelude {
    pub use crate::{
        ActionMenu, Alignment, AnyModel, App, AppError, Aspect, BinaryChoice, ButtonView, Canvas, Changed, CodeView,
        Color, Control, Controller, DisplayTextView, EventHandler, EventKind, Fetch, Font, Form, Frame, Ham, Insets,
        Key, Keystroke, ListAspect, Mode, ModeEvent, Model, Modifiers, MouseButton, MouseMenuController, NoController,
        Notice, ParagraphEditor, Path, Place, PlainView, Point, PopUpMenu, Rect, RootMode, SelectionInListView, TaskId,
        TextView, Theme, TopView, TopViews, Ui, Update, View, ViewId, ViewRef, Wheel, WindowingTransformation,
        defaults, on_thread,
    };
}

/// Compiles the snippets in `docs/`.
#[cfg(doctest)]
#[doc = include_str!("../docs/models.md")]
#[doc = include_str!("../docs/controllers.md")]
#[doc = include_str!("../docs/background-work.md")]
#[doc = include_str!("../docs/modes.md")]
#[doc = include_str!("../docs/testing.md")]
struct Docs;
