//! Edits a file whose encoding takes several bytes for a character, such as Shift_JIS.
//!
//! Its text cannot simply be encoded again. Some characters have two spellings, and some can be
//! read but not written.

use std::collections::HashMap;
use std::ops::Range;

use super::Encoding;
use super::alignment::origins;

/// Where a part of a text lies in its file.
struct Spellings<'a> {
    bytes: Range<usize>,
    /// The bytes of each character. Where some give two characters, the second has none.
    of_each: Vec<&'a [u8]>,
}

/// Returns the file `bytes`, which reads as `text`, with `new` in place of the `span` of that text.
/// Each character that stays keeps its bytes. The error is the first new character that the
/// encoding lacks.
pub(super) fn splice(
    encoding: Encoding,
    bytes: &[u8],
    text: &str,
    span: Range<usize>,
    new: &str,
) -> Result<Vec<u8>, char> {
    let old: Vec<char> = text[span.clone()].chars().collect();
    let new: Vec<char> = new.chars().collect();
    let spellings = Spellings::find(encoding, bytes, span);
    let mut known = HashMap::new();
    for (index, character) in old.iter().enumerate() {
        let is_half_of_pair = spellings.of_each[index..]
            .iter()
            .take(2)
            .any(|spelling| spelling.is_empty());
        if !is_half_of_pair {
            known.entry(character).or_insert(spellings.of_each[index]);
        }
    }

    let mut spliced = bytes[..spellings.bytes.start].to_vec();
    for (character, origin) in new.iter().zip(origins(&old, &new)) {
        // One that was moved or copied within the method has no origin, but is known.
        match origin
            .map(|index| &spellings.of_each[index])
            .or_else(|| known.get(character))
        {
            Some(spelling) => spliced.extend_from_slice(spelling),
            None => spliced.extend(encoding.encode(&character.to_string())?),
        }
    }
    spliced.extend_from_slice(&bytes[spellings.bytes.end..]);
    Ok(spliced)
}

impl<'a> Spellings<'a> {
    /// Feeds a decoder one byte at a time, to see at which bytes the characters of `span` come out.
    fn find(encoding: Encoding, bytes: &'a [u8], span: Range<usize>) -> Self {
        let mut decoder = encoding.new_decoder();
        let mut spellings = Self {
            bytes: 0..0,
            of_each: Vec::new(),
        };
        let mut decoded = String::with_capacity(32);
        let mut text_end = 0;
        for end in 1..=bytes.len() {
            if text_end >= span.end {
                break;
            }
            decoded.clear();
            _ = decoder.decode_to_string(&bytes[end - 1..end], &mut decoded, false);
            for _ in decoded.chars() {
                if text_end < span.start {
                    spellings.bytes.start = end;
                } else {
                    spellings.of_each.push(&bytes[spellings.bytes.end..end]);
                }
                spellings.bytes.end = end;
            }
            text_end += decoded.len();
        }
        spellings
    }
}
