//! What Tonel and GNU Smalltalk share: the parts of a method's entry that lie outside its span.

use std::ops::Range;

use crate::source::smalltalk::is_blank;

/// Returns where the method whose span is `span` ends, after its closing bracket.
pub(super) fn end_of_entry(file: &str, span: &Range<usize>) -> usize {
    let bracket = file[span.end..].find(']');
    bracket.map_or(span.end, |offset| span.end + offset + "]".len())
}

/// Returns the `Foo >> ` or `Foo class >> ` before the method whose span is `span`. It is empty if
/// the method has none.
pub(super) fn prefix_of<'a>(file: &'a str, span: &Range<usize>) -> &'a str {
    let is_in_name = |character: char| character.is_alphanumeric() || "_.".contains(character);
    let Some(receiver) = file[..span.start]
        .trim_end_matches(is_blank)
        .strip_suffix(">>")
    else {
        return "";
    };
    let receiver = receiver.trim_end_matches(is_blank);
    let mut before = receiver.trim_end_matches(is_in_name);
    if matches!(
        &receiver[before.len()..],
        "class" | "classSide" | "classTrait"
    ) {
        before = before
            .trim_end_matches(is_blank)
            .trim_end_matches(is_in_name);
    }
    &file[before.len()..span.start]
}
