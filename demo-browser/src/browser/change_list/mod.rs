//! The change list: the journal, to be read and restored from.

mod model;

use smalltalk_mvc::prelude::*;

use self::model::ChangeList;
use super::code::agrees_to_break_an_image;
use super::{CodeBase, status_label};
use crate::saving::{Change, SaveError, Version, news_of};

/// Each accept, with the difference that it made.
pub enum ChangeListView {}

impl ChangeListView {
    /// Opens one.
    pub fn open(ui: &Ui, base: &CodeBase) {
        let list = ui.model(ChangeList::on(base.scribe.journal.clone()));
        list.depend_on(ui, base.library, |list, _, _| list.read_again());
        let changes = SelectionInListView::on(list)
            .rows(ChangeList::row_count, ChangeList::row)
            .selection(ChangeList::selection, ChangeList::select);
        let difference = CodeView::on(list)
            .read_only_text(ChangeList::difference)
            .syntax(ChangeList::syntax)
            .initial_selection(ChangeList::first_difference);
        let filter = FieldView::on(list.adapt(ChangeList::filter, ChangeList::set_filter))
            .placeholder("Filter");
        let button = |label, version: fn(&Change) -> &Version| {
            let (base, may_write) = (base.clone(), !base.scribe.is_read_only);
            ButtonView::new(label, async move |cx| {
                Notice::show_refusal(cx, restore(cx, &base, list, version).await).await
            })
            .enabled_when(list, move |it| may_write && it.chosen().is_some())
        };
        let tools = Row::new()
            .with(filter.with_accessible_name("Filter"))
            .with(button("Restore old text", |it| &it.old))
            .with(button("Restore new text", |it| &it.new));
        let panes = Splitter::rows(
            changes.with_accessible_name("Changes"),
            difference.with_accessible_name("Difference"),
        )
        .at(0.3);
        let form = Column::new()
            .padding(8)
            .with(tools)
            .with(panes)
            .with(status_label(ui, list, ChangeList::status));
        ui.top_view(list, "Change List")
            .size(820, 600)
            .minimum_size(480, 240)
            .content(form)
            .open();
    }
}

/// A restore is an accept like any other, so the text that it replaces goes into the journal too.
async fn restore(
    cx: Control<'_>,
    base: &CodeBase,
    list: Model<ChangeList>,
    version: fn(&Change) -> &Version,
) -> Result<(), SaveError> {
    let Some(change) = list.read(cx, |it| it.chosen().cloned()) else {
        return Ok(());
    };
    let old = base
        .library
        .read(cx, |library| change.find_method(library))?;
    if old.text() == version(&change).text {
        Notice::show(cx, format!("{old} has that text already.")).await;
    } else if agrees_to_break_an_image(cx, &old).await {
        let new = base.scribe.accept(&old, &version(&change).text)?;
        base.library.change(cx, |library| {
            library
                .file_at(old.path())
                .is_some()
                .then(|| library.take(news_of(&old, &new)))
        });
    }
    Ok(())
}
