//! The typed columns of a table on a listing.

use std::cell::RefCell;
use std::fmt::Display;
use std::ops::Add;
use std::rc::Rc;
use std::str::FromStr;

use mvc_core::{Alignment, Announce, Canvas, Icon, IntoView, Model, Refusal};

use super::order::sort_rule;
use super::{Listing, ListingTable};
use crate::{DrawnCell, Sort, Text, TextView};

/// Gives the item at a path a value.
type Setter<T, V> = dyn Fn(&mut Listing<T>, &[usize], V) -> Result<(), Refusal>;

/// Adding a column.
impl<T: 'static, V> ListingTable<T, V> {
    /// Adds a column. Its `value` is anything with `Display`, or a [`Text`] with its
    /// styles. It is neither sorted nor edited, unless a setting says so.
    pub fn column<W: Display + 'static>(
        self,
        title: impl Into<String>,
        value: impl Fn(&T) -> W + 'static,
    ) -> ListingTable<T, W> {
        let table = self.begin_column(value);
        let value = table.value_at();
        table.build(|builder| builder.column(title, value))
    }

    /// Adds a column of check boxes. They are read-only without
    /// [`toggling`](ListingTable::toggling).
    pub fn check_column(
        self,
        title: impl Into<String>,
        is_checked: impl Fn(&T) -> bool + 'static,
    ) -> ListingTable<T, bool> {
        let table = self.begin_column(is_checked);
        let is_checked = table.value_at();
        table.build(|builder| builder.check_column(title, is_checked))
    }

    /// Adds a column with the sum of `value` from the first row down to each, aligned to the right.
    /// It adds up only as far down as is looked at, and only once for each change.
    pub fn running_total<W: Add<Output = W> + Clone + Display + 'static>(
        self,
        title: impl Into<String>,
        value: impl Fn(&T) -> W + 'static,
    ) -> ListingTable<T> {
        let index_at = self.setup.index_at;
        let totals = RefCell::new(RunningTotals {
            version: 0,
            totals: Vec::new(),
        });
        let total = move |listing: &Listing<T>, path: &[usize]| {
            let row = match listing.nesting {
                Some(_) => listing.row_of_index(index_at(listing, path)).unwrap_or(0),
                None => path[0],
            };
            totals.borrow_mut().down_to(row, listing, &value)
        };
        self.begin_column(|_| ())
            .build(|builder| builder.column(title, total).aligned(Alignment::Right))
    }

    fn begin_column<W>(self, value: impl Fn(&T) -> W + 'static) -> ListingTable<T, W> {
        let mut table = self.end_column();
        table.setup.sort_rules.push(None);
        ListingTable {
            builder: table.builder,
            setup: table.setup,
            value: Rc::new(value),
        }
    }
}

/// How a column looks.
impl<T: 'static, V: 'static> ListingTable<T, V> {
    /// The column's width at first, in logical pixels. The last column also takes any that is
    /// spare.
    pub fn width(self, width: impl Into<f64>) -> Self {
        self.build(|builder| builder.width(width))
    }

    /// Where the column's text goes in its cells.
    pub fn aligned(self, alignment: Alignment) -> Self {
        self.build(|builder| builder.aligned(alignment))
    }

    /// Shows `text` in place of the column's value, as for a unit or a styled
    /// [`Text`]. Sorting and editing still go by the value.
    pub fn shown_as<S: Display + 'static>(self, text: impl Fn(&T) -> S + 'static) -> Self {
        let text = self.at_path(text);
        self.build(|builder| builder.shown_as(text))
    }

    /// Shows an icon before the text of the column's cells. `icon` can return `None`. In a
    /// [`check_column`](Self::check_column) it takes the place of the box, and is clicked as that
    /// would be.
    pub fn icon<I: Into<Option<Icon>>>(self, icon: impl Fn(&T) -> I + 'static) -> Self {
        let icon = self.at_path(move |item| icon(item).into());
        self.build(|builder| builder.icon(icon))
    }

    /// Has `draw` draw the column's cells, in place of their text. The canvas is clipped to the
    /// cell. The text still serves for copying, type-ahead and screen readers.
    pub fn drawn(self, draw: impl Fn(&T, &mut Canvas<'_>, DrawnCell<'_>) + 'static) -> Self {
        let index_at = self.setup.index_at;
        self.build(|builder| {
            builder.drawn(move |listing, path, canvas, cell| {
                draw(&listing.mirror[index_at(listing, path)].item, canvas, cell);
            })
        })
    }

    /// Returns `read` as a function of the item at a path.
    fn at_path<R, F: Fn(&T) -> R>(
        &self,
        read: F,
    ) -> impl Fn(&Listing<T>, &[usize]) -> R + use<T, V, R, F> {
        let index_at = self.setup.index_at;
        move |listing, path| read(&listing.mirror[index_at(listing, path)].item)
    }

    /// Returns the function that gives the column's value at a path.
    fn value_at(&self) -> impl Fn(&Listing<T>, &[usize]) -> V + use<T, V> {
        let value = Rc::clone(&self.value);
        self.at_path(move |item| value(item))
    }
}

/// Sorting by a column. Equal items stay in the order of the collection. Text is sorted without
/// regard to case or accents, and the numbers in it by their value. A NaN comes last.
impl<T: 'static, V: Display + 'static> ListingTable<T, V> {
    /// Lets the user sort by the column's value.
    pub fn sortable(self) -> Self
    where
        V: PartialOrd,
    {
        let value = Rc::clone(&self.value);
        self.sortable_by(move |item| value(item))
    }

    /// Lets the user sort by the column, which then goes by `value`.
    pub fn sortable_by<K: PartialOrd + 'static>(
        mut self,
        value: impl Fn(&T) -> K + 'static,
    ) -> Self {
        if let Some(rule) = self.setup.sort_rules.last_mut() {
            *rule = Some(sort_rule(value));
        }
        self
    }

    /// Makes the column [sortable](Self::sortable), unless it is already, and sorts the table by it
    /// at first.
    pub fn sorted(mut self) -> Self
    where
        V: PartialOrd,
    {
        if self.setup.sort_rules.last().is_some_and(Option::is_none) {
            self = self.sortable();
        }
        self.setup.first_order = Some(Sort {
            column: self.setup.sort_rules.len() - 1,
            is_descending: false,
        });
        self
    }
}

/// Editing a column. `set` gives an item its new value. If it returns an error the item stays as it
/// was, and the user is told why.
impl<T: Clone + 'static, V: Display + 'static> ListingTable<T, V> {
    /// Lets the column's cells be edited in a field. The text is read as a
    /// [`FieldView`](crate::FieldView) reads it.
    pub fn editable<A: Announce<T>>(self, set: impl Fn(&mut T, V) -> A + 'static) -> Self
    where
        V: FromStr<Err: Display + 'static>,
    {
        let set = self.setter(set);
        self.build(|builder| builder.parsing(set))
    }

    /// Lets the column's cells be edited in a field, whose text `parse` reads.
    pub fn editable_with<E: Display, A: Announce<T>>(
        self,
        parse: impl Fn(&str) -> Result<V, E> + 'static,
        set: impl Fn(&mut T, V) -> A + 'static,
    ) -> Self {
        let set = self.setter(set);
        self.build(|builder| {
            builder.editable(move |listing, path, text| {
                set(listing, path, parse(text).map_err(Refusal::new)?)
            })
        })
    }

    /// Lets the column's cells be edited in the field that `field` makes, such as a
    /// `SpinFieldView` or a `DateFieldView`. That is given a copy of the value, and `set` gets the
    /// result when the editing ends.
    pub fn edited_in<F: IntoView<View = TextView>, A: Announce<T>>(
        self,
        field: impl Fn(Model<V>) -> F + 'static,
        set: impl Fn(&mut T, V) -> A + 'static,
    ) -> Self
    where
        V: Clone,
    {
        let value = self.value_at();
        let set = self.setter(set);
        self.build(|builder| builder.edited_in(field, value, set))
    }

    /// Lets the column's cells be edited with a drop-down of `choices`, each labelled as it prints.
    pub fn choosing<A: Announce<T>>(
        self,
        choices: impl IntoIterator<Item = V>,
        set: impl Fn(&mut T, V) -> A + 'static,
    ) -> Self
    where
        V: Clone + PartialEq,
    {
        let labelled = choices
            .into_iter()
            .map(|choice| (Text::of(&choice).to_string(), choice));
        let value = self.value_at();
        let set = self.setter(set);
        self.build(|builder| builder.choosing(labelled, value, set))
    }

    /// Returns `set` as a change to the item at a path.
    fn setter<A: Announce<T>>(&self, set: impl Fn(&mut T, V) -> A + 'static) -> Box<Setter<T, V>> {
        let index_at = self.setup.index_at;
        Box::new(move |listing, path, value| {
            let key = listing.mirror[index_at(listing, path)].key;
            let mut items = listing.items.clone();
            let _changed = set(&mut items[key], value).into_changed()?;
            listing.show_items(items);
            Ok(())
        })
    }
}

impl<T: Clone + 'static> ListingTable<T, bool> {
    /// Lets the user tick and clear the column's check boxes, with a click or Space.
    ///
    /// # Panics
    /// If the column is no [`check_column`](Self::check_column).
    pub fn toggling<A: Announce<T>>(self, set: impl Fn(&mut T, bool) -> A + 'static) -> Self {
        let set = self.setter(set);
        self.build(|builder| builder.toggling(set))
    }
}

/// The totals of a column, from the first row as far down as has been asked for.
struct RunningTotals<W> {
    /// The version of the listing that they are for.
    version: u64,
    totals: Vec<W>,
}

impl<W: Add<Output = W> + Clone> RunningTotals<W> {
    fn down_to<T>(&mut self, row: usize, listing: &Listing<T>, value: impl Fn(&T) -> W) -> W {
        if self.version != listing.version {
            self.version = listing.version;
            self.totals.clear();
        }

        let indices = listing.rows[..=row].iter().skip(self.totals.len());
        // To jump from item to item is slow. If many are needed, all are read in their own order.
        if indices.len() > listing.mirror.len() / 8 {
            let values: Vec<_> = listing.mirror.items().map(value).collect();
            self.extend(indices.map(|&index| values[index].clone()));
        } else {
            self.extend(indices.map(|&index| value(&listing.mirror[index].item)));
        }
        self.totals[row].clone()
    }

    fn extend(&mut self, values: impl Iterator<Item = W>) {
        for value in values {
            self.totals.push(match self.totals.last() {
                Some(above) => above.clone() + value,
                None => value,
            });
        }
    }
}
