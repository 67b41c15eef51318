//! Reading and setting the widths of a table's columns, and hearing that they have changed.

use std::rc::Rc;

use mvc_core::{Ui, ViewRef};

use super::TableView;

const NARROWEST_COLUMN: f64 = 24.0;
const WIDEST_COLUMN: f64 = 1_000_000.0;

/// Is told a column and its new width.
pub(super) type WidthListener = Rc<dyn Fn(&Ui, usize, f64)>;

/// The widths of the columns, in logical pixels.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn keep_first_width(table: ViewRef<'_, TableView>, kept: Model<f64>) {
///     table.perform(|table, view| {
///         table.set_column_width(view, 0, kept.get(view));
///         table.on_column_resize(move |ui, column, width| {
///             if column == 0 {
///                 kept.set(ui, width);
///             }
///         });
///     });
/// }
/// ```
impl TableView {
    /// Returns the width of each column. That of the last leaves out any spare room that it takes.
    pub fn column_widths(&self) -> Vec<f64> {
        let columns = self.source.columns.iter();
        columns.map(|column| column.width).collect()
    }

    /// Gives `column` another width, in logical pixels.
    pub fn set_column_width(&mut self, view: ViewRef<'_>, column: usize, width: f64) {
        // Unlike `clamp`, `max` makes a number of NaN.
        let width = f64::min(width.round().max(NARROWEST_COLUMN), WIDEST_COLUMN);
        self.hold_position(view);
        view.invalidate();
        if let Some(resized) = self.source.columns.get_mut(column)
            && resized.width != width
        {
            resized.width = width;
            self.announce_width(view, column, width);
        }
    }

    /// Calls `listener` with a column and its width whenever that changes, as it does at each step
    /// of a drag. The table is not lent at the time.
    pub fn on_column_resize(&mut self, listener: impl Fn(&Ui, usize, f64) + 'static) {
        self.width_listeners.push(Rc::new(listener));
    }

    fn announce_width(&self, view: ViewRef<'_>, column: usize, width: f64) {
        for listener in &self.width_listeners {
            let listener = Rc::clone(listener);
            view.ui()
                .after_updates(move |ui| listener(ui, column, width));
        }
    }
}
