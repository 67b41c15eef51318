use std::cell::Cell;
use std::fmt;

use mvc_core::{
    Action, Canvas, Colors, Description, Habits, Point, Refusal, Role, Update, View, ViewRef,
};

use super::rows::{TEXT_INDENT, row_height};
use crate::kit::first_line;
use crate::plugging::adaptor::{Command, Query};
use crate::scrolling::end::EndFollower;
use crate::{Kit, MenuAction, RowMark, Scrollable, Text, Theme};

/// A pluggable list with one selected row or none. It asks the model only for the rows that show.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Pantry { jars: Vec<String>, chosen: Option<usize> }
/// const JARS: ListAspect<Pantry> = ListAspect::new("jars", |p| p.jars.len(), |p, row| p.jars[row].clone());
/// const CHOSEN: Aspect<Pantry, Option<usize>> = Aspect::new("chosen", |p| p.chosen);
///
/// fn add_list(top: TopView<'_>, pantry: Model<Pantry>) {
///     let list = SelectionInListView::on(pantry).list(JARS).selection(CHOSEN, |p, row| p.chosen = row);
///     top.add_sub_view(list, Frame::FULL);
/// }
/// ```
#[derive(Default)]
pub struct SelectionInListView {
    pub(super) rows: Option<Rows>,
    pub(super) keys: Option<Query<usize, u64>>,
    pub(super) selection_adaptors: Option<SelectionAdaptors>,
    pub(super) menu: Option<MenuAction>,
    pub(super) opener: Option<Action<()>>,
    pub(super) is_list_view: bool,
    pub(super) follows_end: Option<EndFollower>,
    pub(super) selection: Option<usize>,
    /// Follows the pointer while red is held; otherwise it is the selection.
    pub(super) highlight: Option<usize>,
    /// With keys: the items that those two rows stand for.
    pub(super) selection_mark: Option<RowMark>,
    pub(super) highlight_mark: Option<RowMark>,
    /// Pixels of the list above the view. A float holds this exactly for any list that can exist.
    pub(super) scrolled: f64,
    /// A row to keep in sight until the user scrolls. The view may not have its size yet.
    pub(super) pinned: Option<usize>,
    /// No label that shows reaches further from the left.
    pub(super) widest: Cell<f64>,
}

pub(super) struct Rows {
    pub len: Query<(), usize>,
    pub label: Query<usize, Text>,
}

pub(super) struct SelectionAdaptors {
    pub fetch: Query<(), Option<usize>>,
    pub change: Command<Option<usize>>,
}

/// The selection.
impl SelectionInListView {
    /// The selected row.
    pub fn selection(&self) -> Option<usize> {
        self.selection
    }

    /// Whether the selection is kept in the model.
    #[doc(hidden)]
    pub fn selects_in_model(&self) -> bool {
        self.selection_adaptors.is_some()
    }

    /// Tells the model that `row` is chosen, and then shows whatever the model has selected.
    pub fn select(&mut self, view: ViewRef<'_>, row: Option<usize>) -> Result<(), Refusal> {
        let outcome = self
            .selection_adaptors
            .as_ref()
            .map_or(Ok(()), |adaptors| adaptors.change.send(view, &row));
        self.show_selection(view, self.fetch_selection(view).unwrap_or(row));
        self.highlight(view, self.selection);
        outcome
    }

    /// Highlights `row` and scrolls to it, without telling the model.
    #[doc(hidden)]
    pub fn highlight(&mut self, view: ViewRef<'_>, row: Option<usize>) {
        let old = std::mem::replace(&mut self.highlight, row);
        self.highlight_mark = self.mark_if_keyed(view, row);
        if old != row {
            old.into_iter()
                .chain(row)
                .for_each(|row| _ = view.invalidate_display_area(self.row_area(view, row)));
        }
        if row.is_some() {
            self.scroll(view, self.offset(view), row);
        }
    }

    /// The yellow button's menu.
    #[doc(hidden)]
    pub fn menu(&self) -> Option<MenuAction> {
        self.menu.clone()
    }

    /// What a double click or Enter does to the selected row.
    #[doc(hidden)]
    pub fn opener(&self) -> Option<Action<()>> {
        self.opener.clone()
    }

    /// Whether a click on the selected row deselects it, as in a `ListView` and in the classic
    /// look.
    #[doc(hidden)]
    pub fn toggles(&self, view: ViewRef<'_>) -> bool {
        self.is_list_view || Habits::of(view).click_toggles_row
    }

    fn fetch_selection(&self, view: ViewRef<'_>) -> Option<Option<usize>> {
        Some(
            self.selection_adaptors
                .as_ref()?
                .fetch
                .ask(view, &())
                .flatten(),
        )
    }

    fn show_selection(&mut self, view: ViewRef<'_>, row: Option<usize>) {
        let row = row.filter(|&row| row < self.row_count(view));
        self.selection_mark = self.mark_if_keyed(view, row);
        if std::mem::replace(&mut self.selection, row) != row {
            self.highlight(view, row);
        }
    }
}

impl fmt::Debug for SelectionInListView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.type_name())
            .field("selection", &self.selection)
            .field("scrolled", &self.scrolled)
            .finish()
    }
}

impl View for SelectionInListView {
    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        let rows_changed = self
            .rows
            .as_ref()
            .is_some_and(|rows| rows.len.is_affected_by(update));
        if rows_changed {
            view.invalidate();
            self.follow_items(view);
        }
        if rows_changed
            || self
                .selection_adaptors
                .as_ref()
                .is_some_and(|it| it.fetch.is_affected_by(update))
        {
            self.show_selection(view, self.fetch_selection(view).unwrap_or(self.selection));
        }
        let rows = self.follows_end.is_some().then(|| self.row_count(view));
        if self
            .follows_end
            .as_mut()
            .zip(rows)
            .is_some_and(|(end, rows)| end.is_due(view, rows))
        {
            self.scroll(view, self.offset(view), self.row_count(view).checked_sub(1));
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.fetch_selection(view)
            .is_some_and(|row| row.filter(|&row| row < self.row_count(view)) != self.selection)
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(180.0, 120.0)
    }

    /// Only the rows that show, and the selected one.
    fn describe(&self, view: ViewRef<'_>) -> Description {
        let (shown, count) = (
            self.rows_in(view, view.inset_display_box()),
            self.row_count(view),
        );
        let part = |row: usize| {
            let part = Description::part(Role::ListItem, row as u64, self.row_area(view, row))
                .name(first_line(self.label(view, row).as_str()));
            part.position(row, count)
                .selected(self.selection == Some(row))
                .focused(self.selection == Some(row))
        };
        Description::new(Role::List).parts(
            shown
                .clone()
                .chain(self.selection.filter(|row| !shown.contains(row)))
                .map(part),
        )
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Kit::of(view).pane_colors()
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, first) = (Theme::of(view), self.row_area(view, 0));
        let mut canvas = canvas.in_display_coordinates();
        let height = row_height(view);
        for row in self.rows_in(view, canvas.visible_area()) {
            self.display_row(
                view,
                &theme,
                row,
                first.translated((0.0, row as f64 * height)),
                &mut canvas,
            );
        }
        if let Some(mark) = Kit::of(view).list_end_mark() {
            for top in [
                first.top - height,
                self.row_area(view, self.row_count(view)).top,
            ] {
                canvas.text(
                    mark,
                    (first.left + TEXT_INDENT, top),
                    theme.font,
                    theme.text,
                );
            }
        } else if let Some(bar) = self.scroll_bar(view) {
            bar.display(&theme, &mut canvas);
        }
    }

    fn type_name(&self) -> &'static str {
        if self.is_list_view {
            "ListView"
        } else {
            "SelectionInListView"
        }
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}
