//! Marking a container as a form.

use mvc_core::{Align, IntoView, Model, Ui, ViewRef};

use super::bounds::is_default_button;
use super::problem_line::ProblemLine;
use super::{InputFormView, Validity};
use crate::{Column, GridView};

/// A form that knows whether it is valid. [`Grid::as_form`](crate::Grid::as_form) starts one, as do
/// the same methods of a row and a column.
///
/// It is valid while none of its views has a [`Problem`](crate::Problem): no field is red, no
/// [required](crate::FieldView::required) one is empty, and no [rule](crate::Adorn::valid_when) is
/// broken. Views that are hidden or disabled do not count, but those on another tab do.
///
/// Its default button is enabled just while it is valid, and a quiet line says why it is not. Enter
/// presses that button only from inside the form. A form with no default button governs the one
/// that is around it, such as a dialog's first.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn sign_up(name: Model<String>, agrees: Model<bool>, send: ButtonView) -> impl IntoView {
///     Grid::new()
///         .labelled("Name", FieldView::on(name).required("Give your name"))
///         .with(CheckBoxView::on(agrees, "I agree"))
///         .with(send.by_default())
///         .as_form()
///         .valid_when(agrees, |agrees| *agrees, "Agree to the terms")
/// }
/// ```
#[must_use]
pub struct InputForm<'a> {
    content: Column<'a>,
    validity: Option<Model<Validity>>,
    has_problem_line: bool,
}

impl<'a> InputForm<'a> {
    pub(crate) fn around(content: Column<'a>) -> Self {
        Self {
            content,
            validity: None,
            has_problem_line: true,
        }
    }

    /// Keeps its validity in `model`, for other views and commands to depend on.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// fn with_preview(ui: &Ui, fields: Grid<'_>, preview: ButtonView) -> ViewId<GridView> {
    ///     let validity = ui.model(Validity::default());
    ///     let form = fields.as_form().validity(validity);
    ///     let preview = preview.enabled_when(validity, Validity::is_valid);
    ///     ui.view(Column::new().with(form).with(preview)).id()
    /// }
    /// ```
    pub fn validity(mut self, model: Model<Validity>) -> Self {
        self.validity = Some(model);
        self
    }

    /// Leaves out the line that shows the first problem. Show the [validity](Self::validity) in
    /// some other way.
    pub fn without_problem_line(mut self) -> Self {
        self.has_problem_line = false;
        self
    }
}

impl IntoView for InputForm<'_> {
    type View = InputFormView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, InputFormView> {
        let validity = self
            .validity
            .unwrap_or_else(|| ui.model(Validity::default()));
        let content = ui.view(self.content);
        if self.has_problem_line {
            add_problem_line(content, validity);
        }
        let form = InputFormView::around(content.as_any(), validity);
        if self.validity.is_none() {
            form.on_release(move |ui| validity.free(ui));
        }
        form
    }
}

/// Adds the line at the bottom of `grid`, or above its last row if that has the default button and
/// is not the only one.
fn add_problem_line(grid: ViewRef<'_, GridView>, validity: Model<Validity>) {
    let ui = grid.ui();
    let line = ui.view(ProblemLine(validity)).as_any();
    line.change_sizing(|sizing| sizing.align_x = Some(Align::Fill));

    let holds_button = |view| ui.view(view).with_all_sub_views().any(is_default_button);
    grid.perform(|grid, view| {
        let row = match grid.last_row() {
            Some(last) if last > 0 && grid.views_in_row(last).any(holds_button) => last,
            Some(last) => last + 1,
            None => 0,
        };
        grid.insert_row(view, row, line);
    });
}
