//! Remembers the size of a window, and its dividers and column widths, from one run to the next.

mod file;
mod store;

use std::cell::{Cell, OnceCell};
use std::collections::HashMap;
use std::ops::RangeInclusive;

use mvc_core::{Point, ViewRef};
use mvc_views::{DividerPlace, SplitterView, TableView, TopView};

use file::quoted;
use store::Store;

/// What a remembered window's side, a pane's size and a column's width are kept within, in logical
/// pixels.
const WINDOW_SIDES: RangeInclusive<f64> = 48.0..=4096.0;
const PANE_SIZES: RangeInclusive<f64> = 0.0..=4096.0;
const COLUMN_WIDTHS: RangeInclusive<f64> = 0.0..=2048.0;
/// What a divider's share is kept within, so that something shows of both sides.
const FRACTIONS: RangeInclusive<f64> = 0.02..=0.98;

/// Gives [`TopView`] its `remembered`.
///
/// ```
/// use smalltalk_mvc::prelude::*;
/// use smalltalk_mvc::windows::Remembered;
///
/// fn open(top: TopView<'_>, side_bar: impl IntoView, table: impl IntoView) {
///     top.content(Splitter::columns(side_bar, table)).remembered("main").open();
/// }
/// ```
pub trait Remembered: sealed::Sealed {
    /// Has the window open with the size, the dividers and the column widths that the user last
    /// gave a window of this `name`. That covers each splitter and table that is in it as it opens.
    ///
    /// They are kept in the program's [settings](crate::tools::UserFolders::settings). The name is
    /// never shown, so do not translate it.
    fn remembered(self, name: &str) -> Self;
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for mvc_views::TopView<'_> {}
}

impl Remembered for TopView<'_> {
    fn remembered(self, name: &str) -> Self {
        let name = quoted(name);
        let opened = OnceCell::<WindowMemory>::new();
        self.on_resize(move |top, size| {
            if let Some(memory) = opened.get() {
                memory.note_size(top, size);
            } else {
                opened.get_or_init(|| WindowMemory::restore(top, &name, size));
            }
        })
    }
}

/// What is kept for an open window that is remembered.
struct WindowMemory {
    store: Store,
    width_key: String,
    height_key: String,
    /// The size that was last restored or noted.
    size: Cell<Point>,
    /// The minimum size that the program gave it.
    minimum_size: Option<Point>,
}

impl WindowMemory {
    /// Gives a window that has just opened with `size` what is remembered under `name`, and starts
    /// following its dividers and columns.
    fn restore(top: TopView<'_>, name: &str, size: Point) -> Self {
        let store = Store::of(top.ui());
        store.reload();
        top.on_release(|ui| Store::of(ui).save_now(ui));

        let width_key = format!("{name} width");
        let height_key = format!("{name} height");
        let options = top.window_options().unwrap_or_default();
        let remembered = options.limit(Point::new(
            store.get(&width_key, WINDOW_SIDES).unwrap_or(size.x),
            store.get(&height_key, WINDOW_SIDES).unwrap_or(size.y),
        ));
        if remembered != size {
            top.resize_window(remembered);
        }

        let views = || top.with_all_sub_views();
        let splitters: Vec<_> = views().filter_map(ViewRef::of_type).collect();
        for (number, &splitter) in (1..).zip(&splitters) {
            // With the count in the key, a layout that has gained or lost a splitter starts afresh.
            let key = format!("{name} divider {number}/{}", splitters.len());
            remember_divider(&store, splitter, key);
        }
        for (number, table) in (1..).zip(views().filter_map(ViewRef::of_type)) {
            remember_columns(&store, table, &format!("{name} table {number}"));
        }

        Self {
            store,
            width_key,
            height_key,
            size: remembered.into(),
            minimum_size: options.minimum_size,
        }
    }

    fn note_size(&self, top: TopView<'_>, size: Point) {
        if size != self.size.get() && !self.has_grown_for_pop_up(top, size) {
            self.size.set(size);
            self.store.set(top.ui(), &self.width_key, size.x);
            self.store.set(top.ui(), &self.height_key, size.y);
        }
    }

    /// Returns whether `size` is one that a prompt or a menu needs, and the user did not choose.
    /// For as long as it does, that is the window's minimum size too.
    fn has_grown_for_pop_up(&self, top: TopView<'_>, size: Point) -> bool {
        let minimum_size = top
            .window_options()
            .and_then(|options| options.minimum_size);
        // A fractional scale factor can round a size up by a pixel.
        let is_at = |least: Point| size.x <= least.x + 1.0 && size.y <= least.y + 1.0;
        minimum_size != self.minimum_size && minimum_size.is_some_and(is_at)
    }
}

/// Puts a splitter's divider where it is remembered, and notes each move. A place is remembered
/// with its kind, so that a share is never taken for a size.
fn remember_divider(store: &Store, splitter: ViewRef<'_, SplitterView>, key: String) {
    let place = splitter.read(SplitterView::place);
    let get = |kind: &str, limits| store.get(&format!("{key} {kind}"), limits);
    let remembered = match place.get(splitter) {
        DividerPlace::Fraction(_) => get("fraction", FRACTIONS).map(DividerPlace::Fraction),
        DividerPlace::FirstSize(_) => get("first", PANE_SIZES).map(DividerPlace::FirstSize),
        DividerPlace::SecondSize(_) => get("second", PANE_SIZES).map(DividerPlace::SecondSize),
        _ => None,
    };
    if let Some(remembered) = remembered {
        place.set(splitter, remembered);
    }

    place.on_change(splitter, move |ui, _| {
        let (kind, number) = match place.get(ui) {
            DividerPlace::Fraction(fraction) => ("fraction", fraction),
            DividerPlace::FirstSize(size) => ("first", size),
            DividerPlace::SecondSize(size) => ("second", size),
            _ => return,
        };
        Store::of(ui).set(ui, &format!("{key} {kind}"), number);
    });
}

/// Gives a table's columns the widths that are remembered, and notes each change.
fn remember_columns(store: &Store, table: ViewRef<'_, TableView>, key: &str) {
    table.perform(|table, view| {
        let keys = column_keys(table, key);
        for (column, key) in keys.iter().enumerate() {
            if let Some(width) = store.get(key, COLUMN_WIDTHS) {
                table.set_column_width(view, column, width);
            }
        }
        table.on_column_resize(move |ui, column, width| {
            Store::of(ui).set(ui, &keys[column], width);
        });
    });
}

/// Returns a key for each column. It has the column's title, and which of that title it is.
fn column_keys(table: &TableView, table_key: &str) -> Vec<String> {
    let mut counts = HashMap::new();
    let mut keys = Vec::new();
    for column in 0..table.column_count() {
        let title = quoted(table.column_title(column).unwrap_or_default());
        let count = counts.entry(title.clone()).or_insert(0);
        *count += 1;
        keys.push(format!("{table_key} column {title} {count}"));
    }
    keys
}
