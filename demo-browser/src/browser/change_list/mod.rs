//! The change list's window, in which the journal is read and restored from.

mod model;

use smalltalk_mvc::prelude::*;

use self::model::ChangeList;
use super::code::confirm_breaking_an_image;
use super::{CodeBase, difference};
use crate::saving::{Change, SaveError};

/// The share of the panes' height that the list takes at first.
const LIST_SHARE: f64 = 0.3;

/// A function that returns the change to make, given the one that is selected.
type Direction = fn(&Change) -> Change;

/// Each change, with the difference that it made.
pub enum ChangeListView {}

impl ChangeListView {
    /// Opens one.
    pub fn open(ui: &Ui, base: &CodeBase) {
        let list = ui.model(ChangeList::on(base.writer.journal.clone()));
        // The library hears of every change, which has been added to the journal by then.
        list.depend_on(ui, base.library, |list, _, _| list.read_again());

        let filter = FieldView::on(list.adapt(ChangeList::filter, ChangeList::set_filter))
            .placeholder("Filter")
            .with_accessible_name("Filter");
        let tools = Row::new()
            .with(filter)
            .with(restore_button("Undo change", base, list, Change::reversed))
            .with(restore_button("Redo change", base, list, Change::clone));

        let changes = SelectionInListView::on(list)
            .rows(ChangeList::row_count, ChangeList::row)
            .selection(ChangeList::selection, ChangeList::select)
            .with_accessible_name("Changes");
        let difference = CodeView::on(list)
            .read_only_text(ChangeList::difference)
            .syntax(|_, text| difference::colour(text))
            .initial_selection(|_, text| difference::start(text))
            .with_accessible_name("Difference");

        let content = Column::new()
            .padding(8)
            .with(tools)
            .with(Splitter::rows(changes, difference).at(LIST_SHARE))
            .with(DisplayTextView::showing(list, ChangeList::status).quiet());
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
    direction: Direction,
) -> impl IntoView + use<> {
    let base = base.clone();
    let may_write = !base.writer.is_read_only;
    let button = ButtonView::new(label, async move |cx| {
        let outcome = restore(cx, &base, list, direction).await;
        Notice::show_refusal(cx, outcome).await;
    });
    button.enabled_when(list, move |list| {
        may_write && list.selected_change().is_some()
    })
}

/// Undoes the selected change, or makes it again. This is a change like any other, so what it
/// replaces goes into the journal too.
async fn restore(
    cx: Control<'_>,
    base: &CodeBase,
    list: Model<ChangeList>,
    direction: Direction,
) -> Result<(), SaveError> {
    let Some(change) = list.read(cx, |list| list.selected_change().map(direction)) else {
        return Ok(());
    };
    let plan = base
        .library
        .read(cx, |library| change.plan_again(library))?;
    if let Some(file) = plan.old_file()
        && !confirm_breaking_an_image(cx, file).await
    {
        return Ok(());
    }

    let saved = base.writer.save(plan)?;
    // The library announces a change even if the update is empty, which updates this list.
    base.library
        .change(cx, |library| library.apply(saved.update));
    Ok(())
}
