//! The rule by which typed words filter a list.

/// Returns whether a row has every word of `filter`, in any case. With no words, the row's `text`
/// is never made.
pub(super) fn passes(filter: &str, text: impl FnOnce() -> String) -> bool {
    if filter.trim().is_empty() {
        return true;
    }
    let text = text().to_lowercase();
    filter
        .to_lowercase()
        .split_whitespace()
        .all(|word| text.contains(word))
}
