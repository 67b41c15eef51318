//! The change list's window, in which the journal is read and restored from.

mod model;

use smalltalk_mvc::collections::{BindListing, Listing, ListingTable};
use smalltalk_mvc::icons;
use smalltalk_mvc::kit::Spacing;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::StatusBar;

use self::model::ChangeList;
use super::code::confirm_breaking_an_image;
use super::{CodeBase, commands, difference, window};
use crate::saving::{Change, SaveError};

/// The share of the panes' height that the list takes at first.
const LIST_SHARE: f64 = 0.35;
const TIME_WIDTH: f64 = 160.0;
const SUMMARY_WIDTH: f64 = 420.0;

/// A function that returns the change to make, given the one that is selected.
type Direction = fn(&Change) -> Change;

/// Each change, with the difference that it made.
pub enum ChangeListView {}

impl ChangeListView {
    /// Opens one, with the newest change selected.
    pub fn open(ui: &Ui, base: &CodeBase) {
        let list = ui.model(ChangeList::on(base.writer.journal.clone()));
        // The library hears of every change, which has been added to the journal by then.
        list.depend_on(ui, base.library, |list, _, _| list.read_again());
        let rows = Listing::of(ui, list.field(|list| &mut list.changes), model::matches);
        if let Some(newest) = rows.read(ui, |rows| rows.shown_keys().next()) {
            rows.change(ui, |rows| _ = rows.select(newest));
        }

        let filter = FieldView::on(rows.filter_binding())
            .placeholder("Filter")
            .with_accessible_name("Filter");
        let undo = restore_button("Undo change", base, rows, Change::reversed);
        let redo = restore_button("Redo change", base, rows, Change::clone);
        let tools = Row::new().with(filter).with(undo).with(redo);

        let changes = ListingTable::on(rows)
            .column("When", model::local_time)
            .width(TIME_WIDTH)
            .column("Change", model::summary)
            .width(SUMMARY_WIDTH)
            .column("File", model::file_name)
            .with_accessible_name("Changes");
        let difference = CodeView::on(rows)
            .read_only_text(|rows: &Listing<Change>| {
                rows.selected_item()
                    .map(model::difference_made)
                    .unwrap_or_default()
            })
            .syntax(|_, text| difference::colour(text))
            .initial_selection(|_, text| difference::start(text))
            .with_accessible_name("Difference");
        let panes = Column::new()
            .padding(Spacing::MEDIUM)
            .with(tools)
            .with(Splitter::rows(changes, difference).at(LIST_SHARE));

        let path = DisplayTextView::showing(rows, |rows| {
            rows.selected_item()
                .map_or(String::new(), |change| change.new.path.clone())
        });
        let status = StatusBar::new()
            .with(path.quiet())
            .space()
            .with(DisplayTextView::showing(list, ChangeList::remark));
        let content = Column::new()
            .gap(0)
            .padding(0)
            .with(commands::small_menu_bar(ui, base))
            .with_stretched(panes)
            .with(status);
        let top = ui
            .top_view(rows, "Change List")
            .icon(icons::HISTORY)
            .content(content)
            .size(820, 600)
            .minimum_size(480, 240);
        window::open(top, base, "change list");
    }
}

fn restore_button(
    label: &str,
    base: &CodeBase,
    rows: Model<Listing<Change>>,
    direction: Direction,
) -> impl IntoView + use<> {
    let base = base.clone();
    let may_write = !base.writer.is_read_only;
    let button = ButtonView::new(label, async move |cx| {
        let outcome = restore(cx, &base, rows, direction).await;
        Notice::show_refusal(cx, outcome).await;
    });
    button.enabled_when(rows, move |rows| {
        may_write && rows.selected_item().is_some()
    })
}

/// Undoes the selected change, or makes it again. This is a change like any other, so what it
/// replaces goes into the journal too.
async fn restore(
    cx: Control<'_>,
    base: &CodeBase,
    rows: Model<Listing<Change>>,
    direction: Direction,
) -> Result<(), SaveError> {
    let Some(change) = rows.read(cx, |rows| rows.selected_item().map(direction)) else {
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
