//! Edits a file whose encoding is not [reversible](TextEncoding::is_reversible), such as Shift JIS.
//!
//! Its text cannot simply be encoded again. Some characters have two spellings, and some can be
//! read but not written.

use std::collections::HashMap;
use std::ops::Range;

use smalltalk_mvc::tools::{TextEncoding, UnencodableChar};

use super::alignment::origins;

/// The bytes that spell a part of a file's text.
struct Spellings<'a> {
    /// Where they lie in the file.
    range: Range<usize>,
    /// The bytes of each character. Where the same bytes give two characters, the second has none.
    of_each: Vec<&'a [u8]>,
}

/// Returns the file `bytes`, which reads as `text`, with `new` in place of the `span` of that text.
/// Each character that stays keeps its bytes.
pub(super) fn splice(
    encoding: TextEncoding,
    bytes: &[u8],
    text: &str,
    span: Range<usize>,
    new: &str,
) -> Result<Vec<u8>, UnencodableChar> {
    let old: Vec<char> = text[span.clone()].chars().collect();
    let new: Vec<char> = new.chars().collect();
    let spellings = Spellings::find(encoding, bytes, span);

    // A character that was moved or copied within the method has no origin, and takes this
    // spelling.
    let mut first_spellings = HashMap::new();
    for (index, character) in old.iter().enumerate() {
        if !spellings.is_half_of_pair(index) {
            first_spellings
                .entry(character)
                .or_insert(spellings.of_each[index]);
        }
    }

    let mut spliced = bytes[..spellings.range.start].to_vec();
    for (character, origin) in new.iter().zip(origins(&old, &new)) {
        if let Some(index) = origin {
            spliced.extend_from_slice(spellings.of_each[index]);
        } else if let Some(spelling) = first_spellings.get(character) {
            spliced.extend_from_slice(spelling);
        } else {
            spliced.extend(encoding.encode(&character.to_string())?);
        }
    }
    spliced.extend_from_slice(&bytes[spellings.range.end..]);
    Ok(spliced)
}

impl<'a> Spellings<'a> {
    /// Finds those of the `span` of the text that `bytes` decode to.
    fn find(encoding: TextEncoding, bytes: &'a [u8], span: Range<usize>) -> Self {
        let mut spellings = Self {
            range: 0..0,
            of_each: Vec::new(),
        };
        let mut offset_in_text = 0;
        for (range, character) in encoding.char_ranges(bytes) {
            if offset_in_text >= span.end {
                break;
            }
            spellings.range.end = range.end;
            if offset_in_text < span.start {
                spellings.range.start = range.end;
            } else {
                spellings.of_each.push(&bytes[range]);
            }
            offset_in_text += character.len_utf8();
        }
        spellings
    }

    /// Returns whether the character at `index` shares its bytes with a neighbour.
    fn is_half_of_pair(&self, index: usize) -> bool {
        let has_no_bytes = |index| {
            self.of_each
                .get(index)
                .is_some_and(|bytes: &&[u8]| bytes.is_empty())
        };
        has_no_bytes(index) || has_no_bytes(index + 1)
    }
}
