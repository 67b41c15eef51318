//! The change list's window, in which the journal is read and restored from.

mod model;

use smalltalk_mvc::prelude::*;

use self::model::{ChangeList, colour_difference, start_of_first_difference};
use super::code::confirm_breaking_an_image;
use super::{CodeBase, status};
use crate::saving::{Change, SaveError, Version};
use crate::source::LibraryUpdate;

/// The share of the panes' height that the list takes at first.
const LIST_SHARE: f64 = 0.3;

/// A function that picks the old or the new version from a change.
type PickVersion = fn(&Change) -> &Version;

/// Each accept, with the difference that it made.
pub enum ChangeListView {}

impl ChangeListView {
    /// Opens one.
    pub fn open(ui: &Ui, base: &CodeBase) {
        let list = ui.model(ChangeList::on(base.writer.journal.clone()));
        // Every accept changes the library, and has been added to the journal by then.
        list.depend_on(ui, base.library, |list, _, _| list.read_again());

        let filter = FieldView::on(list.adapt(ChangeList::filter, ChangeList::set_filter))
            .placeholder("Filter")
            .with_accessible_name("Filter");
        let tools = Row::new()
            .with(filter)
            .with(restore_button("Restore old text", base, list, |change| {
                &change.old
            }))
            .with(restore_button("Restore new text", base, list, |change| {
                &change.new
            }));

        let changes = SelectionInListView::on(list)
            .rows(ChangeList::row_count, ChangeList::row)
            .selection(ChangeList::selection, ChangeList::select)
            .with_accessible_name("Changes");
        let difference = CodeView::on(list)
            .read_only_text(ChangeList::difference)
            .syntax(|_, text| colour_difference(text))
            .initial_selection(|_, text| start_of_first_difference(text))
            .with_accessible_name("Difference");

        let content = Column::new()
            .padding(8)
            .with(tools)
            .with(Splitter::rows(changes, difference).at(LIST_SHARE))
            .with(status::label(ui, list, ChangeList::status));
        ui.top_view(list, "Change List")
            .size(820, 600)
            .minimum_size(480, 240)
            .content(content)
            .open();
    }
}

fn restore_button(
    label: &str,
    base: &CodeBase,
    list: Model<ChangeList>,
    version: PickVersion,
) -> impl IntoView + use<> {
    let base = base.clone();
    let may_write = !base.writer.is_read_only;
    let button = ButtonView::new(label, async move |cx| {
        let outcome = restore(cx, &base, list, version).await;
        Notice::show_refusal(cx, outcome).await;
    });
    button.enabled_when(list, move |list| {
        may_write && list.selected_change().is_some()
    })
}

/// Puts back one version of the selected change. This is an accept like any other, so the text that
/// it replaces goes into the journal too.
async fn restore(
    cx: Control<'_>,
    base: &CodeBase,
    list: Model<ChangeList>,
    version: PickVersion,
) -> Result<(), SaveError> {
    let Some(change) = list.read(cx, |list| list.selected_change().cloned()) else {
        return Ok(());
    };
    let text = &version(&change).text;
    let old = base
        .library
        .read(cx, |library| change.find_method(library))?;

    if old.text() == *text {
        Notice::show(cx, format!("{old} has that text already.")).await;
    } else if confirm_breaking_an_image(cx, &old).await {
        let new = base.writer.accept(&old, text)?;
        // The library announces a change even if it lacks the file, which updates this list.
        base.library.change(cx, |library| {
            if library.file_at(old.path()).is_some() {
                library.apply(LibraryUpdate::after_accept(&old, &new));
            }
        });
    }
    Ok(())
}
