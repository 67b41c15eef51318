//! Lower case that leaves every character at its offset, so that a match in it is also a range of
//! the original.

/// Returns `text` in lower case.
pub(super) fn folded(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    push_folded(&mut folded, text);
    folded
}

/// Adds `text` to `folded`, in lower case.
pub(super) fn push_folded(folded: &mut String, text: &str) {
    if text.is_ascii() {
        let start = folded.len();
        folded.push_str(text);
        folded[start..].make_ascii_lowercase();
    } else {
        folded.extend(text.chars().map(fold));
    }
}

/// Returns `character` in lower case, unless it is one of the few whose length that would change.
fn fold(character: char) -> char {
    // Greek has two small sigmas for one capital.
    if character == 'ς' {
        return 'σ';
    }
    match character.to_lowercase().next() {
        Some(small) if small.len_utf8() == character.len_utf8() => small,
        _ => character,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_keeps_its_length() {
        assert_eq!(folded("ÜberΟΔΟΣ İ οδος"), "überοδοσ İ οδοσ");
        for character in '\0'..'\u{3000}' {
            assert_eq!(fold(character).len_utf8(), character.len_utf8());
        }
    }
}
