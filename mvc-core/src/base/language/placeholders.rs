//! The `{name}`s in a sentence.

use std::fmt::{Display, Write};

/// Returns the name of the placeholder that `text` starts with, if it starts with one.
fn name_at_start(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('{')?;
    let length = rest.find(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_')?;
    (length > 0 && rest[length..].starts_with('}')).then(|| &rest[..length])
}

/// Returns the names of the placeholders in `pattern`, sorted, and each once.
pub(super) fn names(pattern: &str) -> Vec<&str> {
    let mut names: Vec<&str> = pattern
        .match_indices('{')
        .filter_map(|(start, _)| name_at_start(&pattern[start..]))
        .collect();
    names.sort_unstable();
    names.dedup();
    names
}

/// Returns `pattern` with each placeholder replaced by its value. What is put in is not looked at
/// again, so braces in a user's text stay as they are. So does a placeholder that has no value.
pub(super) fn fill(pattern: &str, values: &[(&str, &dyn Display)]) -> String {
    let mut filled = String::with_capacity(pattern.len());
    let mut rest = pattern;
    while let Some(start) = rest.find('{') {
        filled.push_str(&rest[..start]);
        rest = &rest[start..];
        let wanted = name_at_start(rest);
        if let Some((name, value)) = values.iter().find(|(name, _)| Some(*name) == wanted) {
            // Writing to a string fails only if the value's own `Display` does.
            let _ = write!(filled, "{value}");
            rest = &rest[name.len() + "{}".len()..];
        } else {
            filled.push('{');
            rest = &rest[1..];
        }
    }
    filled + rest
}
