//! Finding the row whose text starts with what the user has typed.

/// The most rows that one search reads in turn.
const MOST_SCANNED: usize = 100_000;

/// Returns the first of `count` rows whose `text` starts with `prefix`, looking from `first` and
/// going round. `prefix` is in lower case.
///
/// Beyond [`MOST_SCANNED`] rows, it finds one only if they are in alphabetical order or its
/// reverse.
pub(crate) fn find_row_starting_with(
    prefix: &str,
    first: usize,
    count: usize,
    text: impl Fn(usize) -> Option<String>,
) -> Option<usize> {
    // No more of a text is folded than the prefix could match.
    let length = prefix.chars().count();
    let start_of = |row: usize| -> String {
        let text = text(row).unwrap_or_default();
        let letters = text.trim_start().chars().flat_map(char::to_lowercase);
        letters.take(length).collect()
    };
    let is_match = |row: &usize| *row < count && start_of(*row) == prefix;

    let first = first.min(count);
    let near = (first..count)
        .chain(0..first)
        .take(MOST_SCANNED)
        .find(is_match);
    if near.is_some() || count <= MOST_SCANNED {
        return near;
    }
    let if_ascending = partition_point(count, |row| start_of(row).as_str() < prefix);
    let if_descending = partition_point(count, |row| start_of(row).as_str() > prefix);
    [if_ascending, if_descending].into_iter().find(is_match)
}

/// Returns the first of `count` rows that is not `is_before`, if all that are come first.
fn partition_point(count: usize, is_before: impl Fn(usize) -> bool) -> usize {
    let mut rows = 0..count;
    while !rows.is_empty() {
        let middle = rows.start.midpoint(rows.end);
        if is_before(middle) {
            rows.start = middle + 1;
        } else {
            rows.end = middle;
        }
    }
    rows.start
}
