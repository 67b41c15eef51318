//! One column of a table: what its cells show, and how they are changed.

use mvc_core::{Alignment, Canvas, Icon, Locale, ViewRef, tr};

use super::DrawnCell;
use super::cell_field::CellField;
use crate::Text;
use crate::adaptor::{Query, Request};

/// The width of a column that is given none.
const DEFAULT_WIDTH: f64 = 120.0;

pub(super) struct TableColumn {
    pub title: String,
    pub width: f64,
    pub alignment: Alignment,
    pub is_sortable: bool,
    /// Whether the value of a cell is one of Rust's numbers.
    pub holds_numbers: bool,
    /// The text of a cell. It is copied, searched and read out even where it is not shown.
    pub cell: Query<[usize], Text>,
    /// What editing starts from, where that is something else.
    pub edited_as: Option<Query<[usize], String>>,
    pub face: CellFace,
    /// It shows before the text, or in place of a check box.
    pub icon: Option<Query<[usize], Option<Icon>>>,
    /// A column without it cannot be edited.
    pub editor: Option<ColumnEditor>,
}

/// Draws the cell at a path.
pub(super) type DrawFn = dyn Fn(ViewRef<'_>, &[usize], &mut Canvas<'_>, DrawnCell<'_>);

/// What the cells of a column show.
pub(super) enum CellFace {
    Text,
    CheckBox(Query<[usize], bool>),
    Drawn(Box<DrawFn>),
}

/// How the cells of a column are changed.
pub(super) enum ColumnEditor {
    /// With a field, whose text the model reads for itself.
    Text(Request<CellEdit<String>>),
    /// With a field, whose text is parsed on its way to the model.
    Parsed(Request<CellEdit<String>>),
    /// With a field that the application makes.
    Field(CellField),
    CheckBox(Request<CellEdit<bool>>),
    DropDown(CellChoices),
}

/// The choices of a drop-down column. Each is known by its index.
pub(super) struct CellChoices {
    pub labels: Vec<String>,
    pub chosen: Query<[usize], Option<usize>>,
    pub choose: Request<CellEdit<usize>>,
}

/// The value that the user has given a cell, and the path of its row.
pub(super) struct CellEdit<T> {
    pub path: Vec<usize>,
    pub value: T,
}

impl TableColumn {
    pub(super) fn new(title: String, cell: Query<[usize], Text>) -> Self {
        Self {
            title,
            width: DEFAULT_WIDTH,
            alignment: Alignment::Left,
            is_sortable: true,
            holds_numbers: false,
            cell,
            edited_as: None,
            face: CellFace::Text,
            icon: None,
            editor: None,
        }
    }

    /// Returns the text of a cell. That of a drop-down is the label of its choice, if it has one.
    pub(super) fn text(&self, view: ViewRef<'_>, path: &[usize]) -> Option<Text> {
        if let Some(choices) = self.choices()
            && let Some(index) = choices.chosen.ask(view, path)?
        {
            return Some(choices.labels[index].as_str().into());
        }
        self.cell.ask(view, path)
    }

    /// Returns what a cell holds: what editing starts from, such as a formula, or else its text.
    pub(super) fn content(&self, view: ViewRef<'_>, path: &[usize]) -> Option<String> {
        match &self.edited_as {
            Some(edited_as) => edited_as.ask(view, path),
            None => Some(self.text(view, path)?.to_string()),
        }
    }

    /// Returns whether its cells are edited as numbers in a locale.
    pub(super) fn follows_locale(&self) -> bool {
        self.holds_numbers && self.edited_as.is_none() && Locale::current() != Locale::default()
    }

    pub(super) fn icon(&self, view: ViewRef<'_>, path: &[usize]) -> Option<Icon> {
        self.icon.as_ref()?.ask(view, path)?
    }

    /// Returns whether a cell's check box is ticked, if it has one.
    pub(super) fn is_checked(&self, view: ViewRef<'_>, path: &[usize]) -> Option<bool> {
        match &self.face {
            CellFace::CheckBox(is_checked) => is_checked.ask(view, path),
            _ => None,
        }
    }

    pub(super) fn choices(&self) -> Option<&CellChoices> {
        match &self.editor {
            Some(ColumnEditor::DropDown(choices)) => Some(choices),
            _ => None,
        }
    }
}

/// Returns the text of a check box's cell.
pub(super) fn check_box_text(is_checked: bool) -> String {
    if is_checked { tr("Yes") } else { tr("No") }
}
