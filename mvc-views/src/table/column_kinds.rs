//! Building the columns that do more than show text: typed fields, check boxes, drop-downs and
//! drawn cells.

use std::fmt::Display;
use std::rc::Rc;
use std::str::FromStr;

use mvc_core::{Alignment, Announce, Canvas, ViewRef};

use super::column::{CellChoices, CellEdit, CellFace, ColumnEditor, check_box_text};
use super::{DrawnCell, Nested, TableBuilder};
use crate::adaptor::{Query, Request, model_of};
use crate::text::numbers::parse;

/// The width of a column of check boxes that is given none.
const CHECK_COLUMN_WIDTH: f64 = 72.0;

/// The columns of a table that do more than show text.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Job { hours: f64, priority: u8, is_done: bool }
///
/// fn jobs(jobs: Model<Vec<Job>>) -> impl IntoView {
///     TableView::on(jobs, Vec::len)
///         .column("Hours", |jobs, row| jobs[row].hours)
///         .parsing(|jobs, row, hours| jobs[row].hours = hours)
///         .column("Priority", |jobs, row| jobs[row].priority)
///         .choosing(
///             [("High", 1), ("Low", 2)],
///             |jobs, row| jobs[row].priority,
///             |jobs, row, priority| jobs[row].priority = priority,
///         )
///         .check_column("Done", |jobs, row| jobs[row].is_done)
///         .toggling(|jobs, row, is_done| jobs[row].is_done = is_done)
/// }
/// ```
impl<M: 'static> TableBuilder<M> {
    /// Lets the column's cells be edited in a field, and gives `accept` the value that is typed.
    /// It is read as a [`FieldView`](crate::FieldView) reads it. If it does not parse, or `accept`
    /// returns an error, the user is told why and can try again.
    pub fn parsing<T: FromStr<Err: Display + 'static> + 'static, A: Announce<M>>(
        self,
        accept: impl Fn(&mut M, usize, T) -> A + 'static,
    ) -> Self {
        self.parse_column(move |model, path, value| accept(model, path[0], value))
    }

    /// Lets the column's cells be edited with a drop-down, which has an item for each label.
    /// `value` returns what a cell holds, and `choose` is given what is paired with the label that
    /// the user picks.
    ///
    /// A cell shows the label of its value, or the column's own text if that is none of the
    /// choices.
    pub fn choosing<T: Clone + PartialEq + 'static, A: Announce<M>>(
        self,
        choices: impl IntoIterator<Item = (impl Into<String>, T)>,
        value: impl Fn(&M, usize) -> T + 'static,
        choose: impl Fn(&mut M, usize, T) -> A + 'static,
    ) -> Self {
        self.choose_in_column(
            choices,
            move |model, path| value(model, path[0]),
            move |model, path, value| choose(model, path[0], value),
        )
    }

    /// Adds a column of check boxes. They are read-only without [`toggling`](Self::toggling), and
    /// are copied as "Yes" and "No".
    pub fn check_column(
        self,
        title: impl Into<String>,
        is_checked: impl Fn(&M, usize) -> bool + 'static,
    ) -> Self {
        self.add_check_column(title.into(), move |model, path| is_checked(model, path[0]))
    }

    /// Lets the user tick and clear the column's check boxes, with a click or Space.
    ///
    /// # Panics
    /// If the column is no [`check_column`](Self::check_column).
    #[track_caller]
    pub fn toggling<A: Announce<M>>(
        self,
        set: impl Fn(&mut M, usize, bool) -> A + 'static,
    ) -> Self {
        self.toggle_in_column(move |model, path, is_checked| set(model, path[0], is_checked))
    }

    /// Has `draw` draw the column's cells, in place of their text. The canvas is clipped to the
    /// cell. The text still serves for copying, type-ahead and screen readers.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// fn downloads(parts: Model<Vec<f64>>) -> impl IntoView {
    ///     TableView::on(parts, Vec::len)
    ///         .column("Done", |parts, row| format!("{:.0}%", parts[row] * 100.0))
    ///         .drawn(|parts, row, canvas, cell| {
    ///             let mut bar = cell.text_area.inset((0, 8, 0, 8));
    ///             bar.right = bar.left + bar.width() * parts[row];
    ///             canvas.fill_rect(bar, cell.text_color);
    ///         })
    /// }
    /// ```
    pub fn drawn(self, draw: impl Fn(&M, usize, &mut Canvas<'_>, DrawnCell<'_>) + 'static) -> Self {
        self.draw_column(move |model, path, canvas, cell| draw(model, path[0], canvas, cell))
    }
}

/// The same for a tree, whose closures take a path in place of a row.
impl<M: 'static> TableBuilder<M, Nested> {
    /// Lets the column's cells be edited in a field, and gives `accept` the value that is typed.
    pub fn parsing<T: FromStr<Err: Display + 'static> + 'static, A: Announce<M>>(
        self,
        accept: impl Fn(&mut M, &[usize], T) -> A + 'static,
    ) -> Self {
        self.parse_column(accept)
    }

    /// Lets the column's cells be edited with a drop-down. `value` returns what a cell holds, and
    /// `choose` is given what is paired with the label that the user picks.
    pub fn choosing<T: Clone + PartialEq + 'static, A: Announce<M>>(
        self,
        choices: impl IntoIterator<Item = (impl Into<String>, T)>,
        value: impl Fn(&M, &[usize]) -> T + 'static,
        choose: impl Fn(&mut M, &[usize], T) -> A + 'static,
    ) -> Self {
        self.choose_in_column(choices, value, choose)
    }

    /// Adds a column of check boxes. They are read-only without `toggling`.
    pub fn check_column(
        self,
        title: impl Into<String>,
        is_checked: impl Fn(&M, &[usize]) -> bool + 'static,
    ) -> Self {
        self.add_check_column(title.into(), is_checked)
    }

    /// Lets the user tick and clear the column's check boxes, with a click or Space.
    ///
    /// # Panics
    /// If the column is no `check_column`.
    #[track_caller]
    pub fn toggling<A: Announce<M>>(
        self,
        set: impl Fn(&mut M, &[usize], bool) -> A + 'static,
    ) -> Self {
        self.toggle_in_column(set)
    }

    /// Has `draw` draw the column's cells, in place of their text. The canvas is clipped to the
    /// cell.
    pub fn drawn(
        self,
        draw: impl Fn(&M, &[usize], &mut Canvas<'_>, DrawnCell<'_>) + 'static,
    ) -> Self {
        self.draw_column(draw)
    }
}

impl<M: 'static, Shape> TableBuilder<M, Shape> {
    fn parse_column<T: FromStr<Err: Display + 'static> + 'static, A: Announce<M>>(
        self,
        accept: impl Fn(&mut M, &[usize], T) -> A + 'static,
    ) -> Self {
        let accept = Request::new(move |model, edit: &CellEdit<String>| {
            parse(&edit.value).map(|value| accept(model, &edit.path, value))
        });
        self.change_last_column(|column| column.editor = Some(ColumnEditor::Parsed(accept)))
    }

    fn choose_in_column<T: Clone + PartialEq + 'static, A: Announce<M>>(
        self,
        choices: impl IntoIterator<Item = (impl Into<String>, T)>,
        value: impl Fn(&M, &[usize]) -> T + 'static,
        choose: impl Fn(&mut M, &[usize], T) -> A + 'static,
    ) -> Self {
        let (labels, values): (Vec<String>, Vec<T>) = choices
            .into_iter()
            .map(|(label, value)| (label.into(), value))
            .unzip();
        let values = Rc::new(values);
        let offered = Rc::clone(&values);

        let chosen = Query::new(None, move |model, path: &[usize]| {
            let held = value(model, path);
            offered.iter().position(|choice| *choice == held)
        });
        let choose = Request::new(move |model, edit: &CellEdit<usize>| {
            choose(model, &edit.path, values[edit.value].clone())
        });
        let editor = ColumnEditor::DropDown(CellChoices {
            labels,
            chosen,
            choose,
        });
        self.change_last_column(|column| column.editor = Some(editor))
    }

    fn add_check_column(
        self,
        title: String,
        is_checked: impl Fn(&M, &[usize]) -> bool + 'static,
    ) -> Self {
        let is_checked = Query::new(None, is_checked);
        let text = is_checked
            .clone()
            .map(|is_checked| check_box_text(is_checked).into());
        self.add_column(title, text)
            .width(CHECK_COLUMN_WIDTH)
            .aligned(Alignment::Center)
            .change_last_column(|column| column.face = CellFace::CheckBox(is_checked))
    }

    #[track_caller]
    fn toggle_in_column<A: Announce<M>>(
        mut self,
        set: impl Fn(&mut M, &[usize], bool) -> A + 'static,
    ) -> Self {
        let column = self.last_column();
        assert!(
            matches!(column.face, CellFace::CheckBox(_)),
            "`toggling` is for check boxes: add the column with `check_column`"
        );
        let set =
            Request::new(move |model, edit: &CellEdit<bool>| set(model, &edit.path, edit.value));
        column.editor = Some(ColumnEditor::CheckBox(set));
        self
    }

    fn draw_column(
        self,
        draw: impl Fn(&M, &[usize], &mut Canvas<'_>, DrawnCell<'_>) + 'static,
    ) -> Self {
        let draw = move |view: ViewRef<'_>,
                         path: &[usize],
                         canvas: &mut Canvas<'_>,
                         cell: DrawnCell<'_>| {
            if let Some(model) = model_of(view) {
                model.read(view, |model| draw(model, path, canvas, cell));
            }
        };
        self.change_last_column(|column| column.face = CellFace::Drawn(Box::new(draw)))
    }
}
