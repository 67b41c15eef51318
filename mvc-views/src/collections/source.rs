//! Making a listing, and keeping it and its source in step.

use std::collections::HashSet;

use mvc_core::{Binding, Changed, Model, Refusal, Ui, tr};

use super::draft::DraftEdits;
use super::mirror::Mirror;
use super::{Collection, Listing, Query};
use crate::RowSet;

/// Making one.
impl<T: 'static> Listing<T> {
    /// Makes a model that lists the collection in `source`. An item shows if it `matches` the text
    /// of the filter, which is empty at first.
    ///
    /// The listing is a dependent of the source's model, and so keeps that alive. If the source
    /// refuses a change that is made through the listing, so does the listing.
    pub fn of(
        cx: impl AsRef<Ui>,
        source: impl Into<Binding<Collection<T>>>,
        matches: impl Fn(&T, &Query) -> bool + 'static,
    ) -> Model<Self> {
        let ui = cx.as_ref();
        let source = source.into();
        let listing = ui.model(Self::new(source.try_get(ui).unwrap_or_default(), matches));
        listing.depend_on_binding(ui, source.clone(), |listing, items| {
            listing.follow_source(items.unwrap_or_default())
        });
        listing.write_through(ui, move |ui| write_back(ui, listing, &source));
        listing
    }

    /// As [`of`](Self::of), for a listing that shows every item whatever its filter.
    pub fn all(cx: impl AsRef<Ui>, source: impl Into<Binding<Collection<T>>>) -> Model<Self> {
        Self::of(cx, source, |_, _| true)
    }

    fn new(items: Collection<T>, matches: impl Fn(&T, &Query) -> bool + 'static) -> Self {
        let mut listing = Self {
            items: Collection::new(),
            source_items: items.clone(),
            matches: Box::new(matches),
            query: Query::default(),
            order: None,
            nesting: None,
            mirror: Mirror::new(),
            passes_filter: Vec::new(),
            is_chosen: Vec::new(),
            removed_while_chosen: HashSet::new(),
            draft_edits: DraftEdits::new(),
            rows: Vec::new(),
            selected_rows: RowSet::new(),
            version: 0,
        };
        listing.show_items(items);
        listing
    }

    /// Takes `items` as the source's, and shows them.
    fn follow_source(&mut self, items: Collection<T>) -> Changed<Self> {
        self.source_items = items.clone();
        if self.items.is_same(&items) {
            return Changed::nothing();
        }
        self.show_items(items);
        Changed::everything()
    }
}

/// Gives `source` the listing's items, if those have changed. The listing then shows whatever the
/// source holds, which may have tidied the items or refused them.
fn write_back<T: 'static>(
    ui: &Ui,
    listing: Model<Listing<T>>,
    source: &Binding<Collection<T>>,
) -> Result<(), Refusal> {
    let items = listing.read(ui, |listing| listing.items.clone());
    let base = listing.read(ui, |listing| listing.source_items.clone());
    if items.is_same(&base) {
        return Ok(());
    }

    // The source may have a change that the listing has yet to hear of, which must not be lost.
    let outcome = match source.try_get(ui) {
        Some(present) if present.is_same(&base) => {
            listing.change_quietly(ui, |listing| listing.source_items = items.clone());
            source.set(ui, items)
        }
        _ => Err(Refusal::new(tr(
            "The items have changed or gone meanwhile.",
        ))),
    };
    if listing.is_alive(ui) {
        let present = source.try_get(ui).unwrap_or_default();
        listing.perform(ui, |listing| listing.follow_source(present))?;
    }
    outcome
}
