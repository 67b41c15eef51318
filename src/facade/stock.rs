//! The stock views. Each is *pluggable*: it is given a model, and functions that read and change
//! it.
//!
//! | For | Use |
//! |---|---|
//! | A label | [`DisplayTextView`] |
//! | A link | [`LinkView`], and with the feature `markdown` a `MarkdownView` |
//! | A command | [`ButtonView`], [`MenuBarView`] |
//! | A short text or a number | [`FieldView`], [`SliderView`], [`ProgressBarView`] |
//! | A number in a range, a date, a colour, a text with suggestions | The fields in [`forms`](crate::forms) |
//! | A choice | [`CheckBoxView`], [`RadioGroupView`], [`DropDownView`] |
//! | Many rows | [`SelectionInListView`], [`TableView`], [`TreeView`] |
//! | A long text | [`TextView`], [`CodeView`] |
//! | How things stand | [`StatusBar`] |
//! | A picture | [`PictureView`], [`FormView`], [`PenView`] |
//!
//! Some names only start a view of another type, which is the one that a `ViewId` has: a
//! `FieldView` or a `CodeView` is a [`TextView`], a `CheckBoxView` a [`SwitchView`], a
//! `DropDownView` or a `RadioGroupView` a [`ChoiceView`], and a `TreeView` a [`TableView`].
//!
//! A stock view follows its model, so it seldom needs telling. When it does,
//! [`perform`](crate::views::ViewRef::perform) runs one of its methods:
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//!
//! fn with_a_way_back(ui: &Ui, names: Model<Vec<String>>) -> impl IntoView {
//!     let list = SelectionInListView::on(names).rows(Vec::len, |names, row| names[row].clone());
//!     let list = ui.view(list).id();
//!     let top = ButtonView::new("Top", async move |cx| {
//!         cx.ui().view(list).perform(|list, view| list.scroll_to(view, 0.0));
//!     });
//!     Column::new().with(list).with(top)
//! }
//! ```

pub use mvc_views::{
    BooleanView, Button, ButtonView, CHANGED_AREA, CheckBoxView, ChoiceView, CodeView, Connector,
    DisplayTextView, DropDownView, Evaluator, FieldView, Flat, FormHolderView, FormMenuView,
    FormView, ListBuilder, ListModel, ListView, MenuBarBuilder, MenuBarView, Nested, Number,
    OneOnSwitch, OnlyWhenSelectedCodeView, Paragraph, PenView, PictureView, ProgressBarView,
    RadioGroupView, RowMark, RowSet, RowView, Selection, SelectionInListView, SliderView, Sort,
    StatusBar, StatusBarView, Switch, SwitchModel, SwitchState, SwitchView, Syntax, TableBuilder,
    TableKind, TablePart, TableView, TextBuilder, TextView, TreeView,
};
// What the cells of a table need.
pub use mvc_views::{CellInput, DrawnCell, TableCell};
// What a controller of a text view needs.
pub use mvc_views::{CaretMotion, PendingInput, Reformat, TextKind, TextOptions};

pub use crate::links::{LinkView, open_address};
#[cfg(feature = "markdown")]
pub use crate::markdown::MarkdownView;
