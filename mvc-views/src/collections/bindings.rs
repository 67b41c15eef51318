//! Tying controls to the filter of a listing, its selected item and its draft.

use mvc_core::{Aspect, Bind, Binding, Model, Refusal, tr};

use super::Listing;
use super::draft::FieldId;
use crate::sealed::Sealed;

/// Gives the [`Model`] of a [`Listing`] the methods that tie controls to it.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// #[derive(Clone)]
/// struct Task {
///     title: String,
///     is_done: bool,
/// }
///
/// fn properties(rows: Model<Listing<Task>>) -> impl IntoView {
///     Grid::new()
///         .labelled("Title", FieldView::on(rows.selected_field(|task| &mut task.title)))
///         .with(CheckBoxView::on(rows.selected_field(|task| &mut task.is_done), "Done"))
/// }
/// ```
pub trait BindListing<T>: Sealed {
    /// Binds to the text of the filter.
    fn filter_binding(self) -> Binding<String>;

    /// Binds to a field of the selected item. A control on it is empty and disabled unless just one
    /// item is selected, and starts afresh for each item.
    fn selected_field<V: Clone + 'static>(
        self,
        field: impl Fn(&mut T) -> &mut V + Copy + 'static,
    ) -> Binding<V>
    where
        T: Clone;

    /// Binds to a field of the *draft*, for a form whose edits count only once a button is pressed:
    /// see [`Listing::add_draft`] and [`Listing::apply_draft`]. The draft starts as a copy of the
    /// selected item, or as the default if there is none, and starts again with each selecting.
    fn draft_field<V: Clone + 'static>(
        self,
        field: impl Fn(&mut T) -> &mut V + Copy + 'static,
    ) -> Binding<V>
    where
        T: Clone + Default;
}

impl<T> Sealed for Model<Listing<T>> {}

impl<T: 'static> BindListing<T> for Model<Listing<T>> {
    fn filter_binding(self) -> Binding<String> {
        self.adapt(|listing| listing.filter().to_owned(), Listing::set_filter)
    }

    fn selected_field<V: Clone + 'static>(
        self,
        field: impl Fn(&mut T) -> &mut V + Copy + 'static,
    ) -> Binding<V>
    where
        T: Clone,
    {
        Binding::of_subject(
            self,
            Listing::selected_key,
            // The one closure serves both ways, so reading needs a copy to lend it.
            move |listing, key| field(&mut listing.items[key].clone()).clone(),
            move |listing, key, value| {
                listing.change_items(|items| *field(&mut items[key]) = value);
            },
        )
    }

    fn draft_field<V: Clone + 'static>(
        self,
        field: impl Fn(&mut T) -> &mut V + Copy + 'static,
    ) -> Binding<V>
    where
        T: Clone + Default,
    {
        let id = FieldId::unique();
        Binding::of_subject(
            self,
            // There is a draft even with no selection.
            |listing| Some(listing.selected_key()),
            move |listing, _| field(&mut listing.draft()).clone(),
            move |listing, item, value: V| {
                let apply = move |draft: &mut T| *field(draft) = value.clone();
                listing.draft_edits.add(item, id, apply);
                Listing::DRAFT
            },
        )
    }
}

/// The draft, which controls edit through [`BindListing::draft_field`].
impl<T: Clone + Default> Listing<T> {
    const DRAFT: Aspect<Self, T> = Aspect::new("draft", Self::draft);

    /// Returns a copy of the draft.
    pub fn draft(&self) -> T {
        let mut draft = self.selected_item().cloned().unwrap_or_default();
        self.draft_edits.apply(self.selected_key(), &mut draft);
        draft
    }

    /// [Adds](Self::add) the draft as a new item.
    pub fn add_draft(&mut self) {
        self.add(self.draft());
    }

    /// Puts the draft in place of the selected item, which keeps its key. Refuses unless just one
    /// is selected.
    pub fn apply_draft(&mut self) -> Result<(), Refusal> {
        let Some(key) = self.selected_key() else {
            return Err(Refusal::new(tr("Select one item.")));
        };
        let draft = self.draft();
        self.change_items(|items| items[key] = draft);
        self.draft_edits.clear();
        Ok(())
    }
}
