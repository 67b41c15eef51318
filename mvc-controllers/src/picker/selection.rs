//! Moves a picker's selection, past the rows that are disabled.

use super::PickerModel;

/// Returns whether `row` is there and can be chosen.
pub(super) fn is_enabled(model: &impl PickerModel, row: usize) -> bool {
    row < model.row_count() && model.row(row).item.is_enabled
}

/// Selects the first of `rows` that is enabled, or else nothing.
pub(super) fn select_among(model: &mut impl PickerModel, rows: impl IntoIterator<Item = usize>) {
    let row = rows.into_iter().find(|&row| is_enabled(model, row));
    model.select(row);
}

pub(super) fn select_first(model: &mut impl PickerModel) {
    let count = model.row_count();
    select_among(model, 0..count);
}

/// Selects the next row, going round the end.
pub(super) fn select_next(model: &mut impl PickerModel) {
    let count = model.row_count();
    let next = model.selection().map_or(0, |row| row + 1);
    select_among(model, (next..count).chain(0..next));
}

/// Selects the previous row, going round the start.
pub(super) fn select_previous(model: &mut impl PickerModel) {
    let count = model.row_count();
    let selected = model.selection().unwrap_or(0);
    select_among(model, (selected..count).chain(0..selected).rev());
}

/// Selects the row that is nearest to the one `distance` rows further down.
pub(super) fn move_by(model: &mut impl PickerModel, distance: isize) {
    let count = model.row_count();
    let selected = model.selection().unwrap_or(0);
    let target = selected.saturating_add_signed(distance).min(count);
    let outwards = (0..=count).flat_map(|step| [target.saturating_sub(step), target + step]);
    select_among(model, outwards);
}
