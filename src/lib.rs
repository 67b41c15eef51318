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
//! | ask the user | [`PopUpMenu`], [`ActionMenu`], [`BinaryChoice`], [`FillInTheBlank`] |
//! | host windows on a Smalltalk desktop | [`Desktop`], [`Theme::classic`] |
//! | open a ready-made tool | [`Workspace`], [`Transcript`], [`FileList`], [`Inspector`], [`FormEditor`] |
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
    ActionMenu, BinaryChoice, ButtonController, Choice, ControlManager, EditCommand, EventHandler, EventKind,
    FillInTheBlank, FormMenuController, Ham, KeyBindings, Mode, ModeEvent, MouseMenuController, NoController, Notice,
    ParagraphEditor, PopUpMenu, RootMode, ScreenController, ScrollController, SelectionInListController,
    StandardSystemController, SwitchController,
};
pub use mvc_core::{
    Action, Alignment, Announce, AnyModel, AnyView, AppContext, Aspect, AspectOf, BaseController, Canvas, Census,
    Changed, Color, Colors, Control, Controller, ControllerRef, Cursor, Delay, Dependency, Dependent, DependentKind,
    DesktopWindow, EventQueue, Fault, Fetch, Font, Form, FormError, Frame, Insets, IntoView, Key, Keystroke,
    ListAspect, Look, Model, Modifiers, MouseButton, Path, Place, PlainView, Point, Promise, ReaderClaim, Rect,
    Refusal, RequestError, Screen, Sensor, ShapedLine, Stale, Task, TaskId, TextRun, TextStyle, TimerProcId,
    Transformable, TreeError, Typeface, Ui, UiHandle, Update, View, ViewId, ViewRef, Wheel, WindowOptions,
    WindowingTransformation, WorkProcId, defaults, on_thread,
};
pub use mvc_views::{
    BinaryChoiceView, BooleanView, Button, ButtonView, CHANGED_AREA, CodeView, Connector, DisplayTextView, Evaluator,
    FillInTheBlankView, FormHolderView, FormMenuView, FormView, InfiniteForm, ListBuilder, ListModel, ListView, Menu,
    OneOnSwitch, OnlyWhenSelectedCodeView, Paragraph, Pen, PenView, Pressable, PromptSite, PromptView, ScrollBar,
    Scrollable, Selection, SelectionInListView, StandardSystemView, Switch, SwitchModel, SwitchState, SwitchView,
    Syntax, SyntaxColors, Text, TextBuilder, TextView, Theme, TopView, TopViews,
};
pub use recording::{Recording, RecordingError};
#[cfg(feature = "share")]
pub use share::{Share, ShareError, Sharing};
pub use tools::{
    BitEditor, Desktop, FileError, FileList, Folder, FormEditor, FormTool, FormTools, Inspector, InspectorView,
    NotifierView, PaintRule, Project, ProjectView, StringHolder, StringHolderView, TextCollector, TextCollectorView,
    TextFile, Transcript, Workspace,
};

/// What most programs need: `use smalltalk_mvc::prelude::*;`
pub mod prelude {
    pub use crate::{
        ActionMenu, Alignment, AnyModel, App, AppError, Aspect, BinaryChoice, BooleanView, ButtonView, Canvas, Changed,
        CodeView, Color, Control, Controller, Cursor, Desktop, DisplayTextView, EventHandler, EventKind, Fetch,
        FillInTheBlank, Font, Form, Frame, Ham, Insets, Key, Keystroke, ListAspect, Mode, ModeEvent, Model, Modifiers,
        MouseButton, MouseMenuController, NoController, Notice, ParagraphEditor, Path, Place, PlainView, Point,
        PopUpMenu, Rect, RootMode, SelectionInListView, Switch, SwitchModel, SwitchView, TaskId, Text, TextStyle,
        TextView, Theme, TopView, TopViews, Transcript, Ui, Update, View, ViewId, ViewRef, Wheel,
        WindowingTransformation, defaults, on_thread,
    };
}

/// Compiles the snippets in `docs/`.
#[cfg(doctest)]
#[doc = include_str!("../docs/models.md")]
#[doc = include_str!("../docs/controllers.md")]
#[doc = include_str!("../docs/background-work.md")]
#[doc = include_str!("../docs/desktop.md")]
#[doc = include_str!("../docs/tools.md")]
#[doc = include_str!("../docs/modes.md")]
#[doc = include_str!("../docs/testing.md")]
struct Docs;
