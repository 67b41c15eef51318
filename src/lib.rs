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
//! | test it all with no display | [`testing::Harness`] |

mod app;
mod host;
mod system;
pub mod testing;
mod tools;

pub use app::{App, AppError};
pub use mvc_controllers::{
    ActionMenu, BinaryChoice, ButtonController, Choice, ControlManager, MouseMenuController, NoController, Notice,
    ParagraphEditor, PopUpMenu, ScrollController, SelectionInListController, StandardSystemController,
};
pub use mvc_core::{
    Action, Alignment, Announce, AnyModel, AnyView, Aspect, AspectOf, BaseController, Canvas, Census, Changed, Color,
    Colors, Control, Controller, ControllerRef, Dependency, Dependent, DependentKind, Fault, Fetch, Font, Form,
    FormError, Frame, Insets, IntoView, Key, Keystroke, ListAspect, Model, Modifiers, MouseButton, Path, Place,
    PlainView, Point, Rect, Refusal, Sensor, ShapedLine, Stale, TextRun, TimerId, Transformable, TreeError, Ui, Update,
    View, ViewId, ViewRef, Wheel, WindowOptions, WindowingTransformation, defaults,
};
pub use mvc_views::{
    ButtonView, CodeView, DisplayTextView, ListBuilder, Menu, Paragraph, ScrollBar, Scrollable, Selection,
    SelectionInListView, StandardSystemView, Syntax, SyntaxColors, TextBuilder, TextView, Theme, TopView, TopViews,
};

/// What most programs need: `use smalltalk_mvc::prelude::*;`
pub mod prelude {
    pub use crate::{
        ActionMenu, Alignment, AnyModel, App, AppError, Aspect, BinaryChoice, ButtonView, Canvas, Changed, CodeView,
        Color, Control, Controller, DisplayTextView, Fetch, Font, Form, Frame, Insets, Key, Keystroke, ListAspect,
        Model, Modifiers, MouseButton, MouseMenuController, NoController, Notice, ParagraphEditor, Path, Place,
        PlainView, Point, PopUpMenu, Rect, SelectionInListView, TextView, Theme, TopView, TopViews, Ui, Update, View,
        ViewId, ViewRef, Wheel, WindowingTransformation, defaults,
    };
}

/// Compiles the snippets in `docs/`.
#[cfg(doctest)]
#[doc = include_str!("../docs/models.md")]
#[doc = include_str!("../docs/controllers.md")]
#[doc = include_str!("../docs/testing.md")]
struct Docs;
