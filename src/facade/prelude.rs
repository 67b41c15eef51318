//! What most programs need: `use smalltalk_mvc::prelude::*;`

#[doc(no_inline)]
pub use crate::accessibility::{Description, Role};
#[doc(no_inline)]
pub use crate::controllers::{
    Control, Controller, EditCommand, MouseMenuController, NoController, ParagraphEditor,
};
#[doc(no_inline)]
pub use crate::graphics::{
    Alignment, Canvas, Color, Font, Form, Insets, Path, Point, Rect, Text, TextStyle, Theme,
    WindowingTransformation,
};
#[doc(no_inline)]
pub use crate::input::{Cursor, Key, Keystroke, Modifiers, MouseButton, Wheel};
#[doc(no_inline)]
pub use crate::kit::Kit;
#[doc(no_inline)]
pub use crate::layout::{
    Column, ForEachView, Frame, Grid, Place, Row, Scroller, Splitter, Stretch, Tabs,
};
#[doc(no_inline)]
pub use crate::models::{AnyModel, Aspect, Bind, Binding, Changed, ListAspect, Model, Update};
#[doc(no_inline)]
pub use crate::modes::{EventHandler, EventKind, Ham, Mode, ModeEvent, RootMode};
#[doc(no_inline)]
pub use crate::prompts::{ActionMenu, BinaryChoice, Dialog, FillInTheBlank, Notice, PopUpMenu};
#[doc(no_inline)]
pub use crate::stock::{
    BooleanView, ButtonView, CheckBoxView, CodeView, DisplayTextView, DropDownView, FieldView,
    MenuBarView, ProgressBarView, RadioGroupView, RowSet, SelectionInListView, SliderView, Sort,
    Switch, SwitchModel, SwitchView, TableView, TextView, TreeView,
};
#[doc(no_inline)]
pub use crate::tasks::{TaskId, on_thread};
#[doc(no_inline)]
pub use crate::tools::{Desktop, FileDialog};
#[doc(no_inline)]
pub use crate::views::{Adorn, Colors, IntoView, PlainView, Scrollable, View, ViewId, ViewRef};
#[doc(no_inline)]
pub use crate::windows::{TopView, TopViews};
#[doc(no_inline)]
pub use crate::{App, AppError, Ui, defaults};
