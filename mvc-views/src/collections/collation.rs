//! The order in which people expect texts.

use std::any::Any;
use std::borrow::Cow;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use super::query::folded;
use crate::Text;

/// How many bytes of a key need no allocation.
const HEAD_LEN: usize = size_of::<u128>();

/// What a text is sorted by. Case and accents do not count, and a run of digits goes by its value,
/// so "file 9" comes before "File 10".
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TextKey {
    /// The first bytes, which settle most comparisons. Halves pack closer than one number would.
    head: (u64, u64),
    tail: Box<[u8]>,
}

impl TextKey {
    pub(super) fn new(text: &str) -> Self {
        let mut bytes = Vec::with_capacity(text.len() + HEAD_LEN);
        let mut rest = text;
        while !rest.is_empty() {
            let (words, from_digits) = split_where(rest, |letter| letter.is_ascii_digit());
            let (digits, after) = split_where(from_digits, |letter| !letter.is_ascii_digit());
            push_words(&mut bytes, words);
            push_number(&mut bytes, digits);
            rest = after;
        }

        bytes.resize(bytes.len().max(HEAD_LEN), 0);
        let (head, tail) = bytes.split_first_chunk().expect("it has been padded");
        let head = u128::from_be_bytes(*head);
        Self {
            head: ((head >> u64::BITS) as u64, head as u64),
            tail: tail.into(),
        }
    }
}

/// Splits `text` before the first letter that `is_end`, or else at its end.
fn split_where(text: &str, is_end: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(is_end).unwrap_or(text.len()))
}

fn push_words(bytes: &mut Vec<u8>, words: &str) {
    if words.is_ascii() {
        bytes.extend(words.bytes().map(|byte| byte.to_ascii_lowercase()));
        return;
    }
    for letter in folded(words) {
        decompose_canonical(letter, |part| {
            // Only the marks of alphabets are dropped. In other scripts, marks are vowels.
            let is_accent = is_combining_mark(part) && part < '\u{370}';
            if !is_accent {
                bytes.extend(part.encode_utf8(&mut [0; 4]).bytes());
            }
        });
    }
}

/// Adds a number's length before its digits, so that a longer one comes later.
fn push_number(bytes: &mut Vec<u8>, digits: &str) {
    if !digits.is_empty() {
        let significant = digits.trim_start_matches('0');
        bytes.extend([b'0', u8::try_from(significant.len()).unwrap_or(u8::MAX)]);
        bytes.extend(significant.bytes());
    }
}

/// Returns the function that gives the text of a `V`, if that is one of the types of text.
pub(super) fn text_of<V: 'static>() -> Option<fn(&V) -> &str> {
    let readers: [&dyn Any; 5] = [
        &(String::as_str as fn(&String) -> &str),
        &(Text::as_str as fn(&Text) -> &str),
        &((|text| text) as for<'a> fn(&'a &'static str) -> &'a str),
        &((|text| text) as for<'a> fn(&'a Cow<'static, str>) -> &'a str),
        &((|text| text.as_deref().unwrap_or("")) as fn(&Option<String>) -> &str),
    ];
    readers
        .into_iter()
        .find_map(|reader| reader.downcast_ref().copied())
}
