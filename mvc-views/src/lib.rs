//! The stock views of smalltalk-mvc, the [`kit`] that paints them and the themes that colour them.
//! They never read the sensor: `mvc-controllers` gives each its controller.

mod adaptor;
mod adorn;
mod choices;
mod collections;
mod containers;
mod display_text;
mod dragging;
mod forms;
mod icon_view;
pub mod icons;
mod identity;
pub mod kit;
mod levels;
mod list;
mod looks;
mod menus;
mod pictures;
mod rows;
mod scrolling;
mod sealed;
mod switches;
mod table;
mod text;
mod theme;
mod windows;

pub use adorn::Adorn;
pub use choices::{ChoiceView, DropDownView, RadioGroupView};
pub use collections::{
    BindListing, Collection, ItemKey, Listing, ListingTable, ListingTree, Query,
};
pub use containers::{
    Card, CardView, Column, DividerPlace, DividerView, ForEachView, Grid, GridView, Row, Scroller,
    ScrollerView, Sizable, Splitter, SplitterView, StatusBar, StatusBarView, Tabs, TabsView,
};
pub use display_text::DisplayTextView;
pub use dragging::{AcceptDrops, DragLabelView, DropReply, DropZone, NodeMove, RowMove};
pub use forms::{
    FormPart, InputForm, InputFormView, Problem, Validity, accept_pending_input_in_form,
    accept_pending_input_in_window, is_enter_meant_for, is_reachable, report_problem,
};
pub use icon_view::IconView;
pub use identity::RowMark;
pub use kit::Kit;
pub use levels::{JobView, Number, ProgressBarView, SliderView};
pub use list::{ListBuilder, ListModel, ListView, SelectionInListView};
pub use menus::{
    ContextMenuView, Invocable, Menu, MenuBarBuilder, MenuBarView, MenuEntry, MenuItem,
    MenuOutcome, MenuPlace, MenuRequest, MenuSource, MenuView,
};
pub use pictures::{
    CHANGED_AREA, FormHolderView, FormMenuView, FormView, InfiniteForm, Pen, PenView, PictureView,
};
pub use rows::{RowSet, RowView};
pub use scrolling::{FlopOutBar, ScrollBar, ScrollRegion, Scrollable};
pub use switches::{
    BooleanView, Button, ButtonView, CheckBoxView, Connector, OneOnSwitch, Pressable, Switch,
    SwitchModel, SwitchState, SwitchView,
};
pub use table::{
    CellInput, DrawnCell, Flat, Nested, Sort, TableBuilder, TableCell, TableKind, TablePart,
    TableView, TreeView,
};
pub use text::{
    CaretMotion, CodeView, Evaluator, FieldView, OnlyWhenSelectedCodeView, Paragraph, PendingInput,
    Reformat, Selection, Syntax, Text, TextBuilder, TextKind, TextOptions, TextView,
};
pub use theme::{SyntaxColors, Theme};
pub use windows::chrome::{ChromePart, ChromeView, WindowEdge};
pub use windows::prompt::{BinaryChoiceView, FillInTheBlankView, PromptView};
pub use windows::standard_system::{StandardSystemView, TopView, TopViews};
pub use windows::tooltip::TooltipView;
