//! The stock views of smalltalk-mvc, and the themes that colour them. They know nothing of input:
//! `mvc-controllers` gives each its controller.

mod adaptor;
mod adorn;
mod binding;
mod choices;
mod chrome;
mod containers;
mod display_text;
mod drawing;
mod flop_out_bar;
mod forms;
mod levels;
mod list;
mod menus;
mod panel;
mod prompt;
mod scroll_bar;
mod standard_system;
mod switches;
mod table;
mod text;
mod theme;
mod tooltip;

pub use adorn::Adorn;
pub use binding::{Bind, Binding};
pub use choices::{ChoiceView, DropDownView, RadioGroupView};
pub use chrome::{ChromePart, ChromeView};
pub use containers::{
    Column, DividerView, Grid, GridView, Row, Scroller, ScrollerView, Splitter, SplitterView, Tabs, TabsView,
};
pub use display_text::DisplayTextView;
pub use flop_out_bar::{FlopOutBar, ScrollRegion};
pub use forms::{CHANGED_AREA, FormHolderView, FormMenuView, FormView, InfiniteForm, Pen, PenView};
pub use levels::{ProgressBarView, SliderView};
pub use list::{ListBuilder, ListModel, ListView, SelectionInListView};
pub use menus::{
    Menu, MenuAction, MenuBarBuilder, MenuBarView, MenuItem, MenuOutcome, MenuPlace, MenuRequest, MenuView,
};
pub use prompt::{BinaryChoiceView, FillInTheBlankView, PromptView};
pub use scroll_bar::{ScrollBar, Scrollable};
pub use standard_system::{StandardSystemView, TopView, TopViews};
pub use switches::{
    BooleanView, Button, ButtonView, CheckBoxView, Connector, OneOnSwitch, Pressable, Switch, SwitchModel, SwitchState,
    SwitchView,
};
pub use table::{Flat, Nested, RowSet, Sort, TableBuilder, TablePart, TableView, TreeView};
pub use text::{
    CodeView, Evaluator, FieldView, OnlyWhenSelectedCodeView, Paragraph, Selection, Syntax, Text, TextBuilder, TextView,
};
pub use theme::{SyntaxColors, Theme};
pub use tooltip::TooltipView;
