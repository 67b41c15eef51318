//! The stock views of smalltalk-mvc, and the themes that colour them. They know nothing of input:
//! `mvc-controllers` gives each its controller.

mod adaptor;
mod chrome;
mod display_text;
mod flop_out_bar;
mod forms;
mod list;
mod menu;
mod panel;
mod prompt;
mod scroll_bar;
mod standard_system;
mod switches;
mod text;
mod theme;

pub use adaptor::Menu;
pub use chrome::{ChromePart, ChromeView};
pub use display_text::DisplayTextView;
pub use flop_out_bar::{FlopOutBar, ScrollRegion};
pub use forms::{CHANGED_AREA, FormHolderView, FormMenuView, FormView, InfiniteForm, Pen, PenView};
pub use list::{ListBuilder, ListModel, ListView, SelectionInListView};
pub use menu::{MenuItem, MenuView};
pub use prompt::{BinaryChoiceView, FillInTheBlankView, PromptSite, PromptView};
pub use scroll_bar::{ScrollBar, Scrollable};
pub use standard_system::{StandardSystemView, TopView, TopViews};
pub use switches::{
    BooleanView, Button, ButtonView, Connector, OneOnSwitch, Pressable, Switch, SwitchModel, SwitchState, SwitchView,
};
pub use text::{
    CodeView, Evaluator, OnlyWhenSelectedCodeView, Paragraph, Selection, Syntax, Text, TextBuilder, TextView,
};
pub use theme::{SyntaxColors, Theme};
