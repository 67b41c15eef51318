//! Chooses the encoding of a source file. The framework's [`TextEncoding`] does the converting.
//!
//! Old Smalltalk files name no encoding, so this has to guess more than the framework's `TextFile`.

use smalltalk_mvc::tools::TextEncoding;

/// What is known of a file's encoding apart from its bytes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hints {
    /// The encoding that the user has named for files that do not show theirs.
    pub chosen: Option<TextEncoding>,
    /// The encoding that was noted when exactly these bytes were saved.
    pub noted: Option<TextEncoding>,
    /// The encoding that the file had when it was last read.
    pub earlier: Option<TextEncoding>,
}

/// A file's text, and how it was decoded.
pub(super) struct Decoded {
    pub text: String,
    /// The file's bytes, unless they are those of `text`.
    pub bytes: Option<Vec<u8>>,
    pub encoding: TextEncoding,
    pub certainty: Certainty,
}

/// How far an encoding can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Certainty {
    Known,
    Guessed,
    /// Some of the bytes are not valid in it.
    Doubtful,
}

/// Returns the text of a file, in the encoding that [`detect`] chooses.
pub(super) fn decode(mut bytes: Vec<u8>, hints: Hints) -> Decoded {
    let (encoding, certainty) = detect(&bytes, hints);
    // Valid UTF-8 becomes the text as it is, so most files are never copied.
    if encoding == TextEncoding::UTF_8 {
        match String::from_utf8(bytes) {
            Ok(text) => {
                return Decoded {
                    text,
                    bytes: None,
                    encoding,
                    certainty,
                };
            }
            Err(error) => bytes = error.into_bytes(),
        }
    }

    let (text, certainty) = match encoding.decode(&bytes) {
        Some(text) => (text, certainty),
        None => (encoding.decode_lossy(&bytes), Certainty::Doubtful),
    };
    Decoded {
        text: text.into_owned(),
        bytes: Some(bytes),
        encoding,
        certainty,
    }
}

/// Returns the encoding that `bytes` are to be read in. `docs/browser.md` has the rules as a table.
pub(super) fn detect(bytes: &[u8], hints: Hints) -> (TextEncoding, Certainty) {
    if let Some(noted) = hints.noted
        && let Some(found) = trust_note(noted, hints.chosen)
    {
        return found;
    }
    if let Some(shown) = TextEncoding::from_byte_order_mark(bytes).or_else(|| unmarked_utf16(bytes))
    {
        return (shown, Certainty::Known);
    }

    let earlier = hints
        .earlier
        .filter(|earlier| earlier.is_ascii_compatible());
    if bytes.is_ascii() {
        let chosen = hints.chosen.filter(|chosen| chosen.is_ascii_compatible());
        let encoding = earlier.or(chosen).unwrap_or(TextEncoding::UTF_8);
        return (encoding, Certainty::Known);
    }
    if str::from_utf8(bytes).is_ok() {
        return (TextEncoding::UTF_8, Certainty::Known);
    }
    if let Some(chosen) = hints.chosen {
        return (widen_latin_1(chosen, bytes), Certainty::Known);
    }

    let guessed = match earlier {
        Some(earlier) if earlier != TextEncoding::UTF_8 => earlier,
        _ if is_mostly_utf8(bytes) => TextEncoding::UTF_8,
        _ => guess_code_page(bytes),
    };
    (widen_latin_1(guessed, bytes), Certainty::Guessed)
}

/// Returns the encoding of a file that has a note. Returns `None` if the user has chosen another,
/// since they may be correcting a guess that was noted. A note of UTF-8 is never a guess.
fn trust_note(
    noted: TextEncoding,
    chosen: Option<TextEncoding>,
) -> Option<(TextEncoding, Certainty)> {
    let is_western =
        |encoding| encoding == TextEncoding::LATIN_1 || encoding == TextEncoding::WINDOWS_1252;
    match chosen {
        _ if noted == TextEncoding::UTF_8 => Some((noted, Certainty::Known)),
        None => Some((noted, Certainty::Guessed)),
        Some(chosen) if chosen == noted => Some((noted, Certainty::Known)),
        // These two read alike, and Windows-1252 can write all that either can.
        Some(chosen) if is_western(chosen) && is_western(noted) => {
            Some((TextEncoding::WINDOWS_1252, Certainty::Known))
        }
        Some(_) => None,
    }
}

/// Returns Windows-1252 in place of Latin-1 if `bytes` use any of its additions.
fn widen_latin_1(encoding: TextEncoding, bytes: &[u8]) -> TextEncoding {
    let is_addition = |byte: &u8| (0x80..0xa0).contains(byte);
    if encoding == TextEncoding::LATIN_1 && bytes.iter().any(is_addition) {
        TextEncoding::WINDOWS_1252
    } else {
        encoding
    }
}

/// Recognises UTF-16 with no mark. Source code starts with ASCII, so every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<TextEncoding> {
    const SAMPLE_LENGTH: usize = 8;

    let (units, _) = bytes.get(..SAMPLE_LENGTH)?.as_chunks();
    if units.iter().all(|unit| matches!(unit, [0, 1..=u8::MAX])) {
        Some(TextEncoding::UTF_16BE)
    } else if units.iter().all(|unit| matches!(unit, [1..=u8::MAX, 0])) {
        Some(TextEncoding::UTF_16LE)
    } else {
        None
    }
}

/// Returns whether `bytes` have at least as many valid non-ASCII characters as invalid bytes.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= invalid
}

/// Returns the code page that gives most small letters and punctuation. In a tie it returns the one
/// that the system named in the file's header used.
fn guess_code_page(bytes: &[u8]) -> TextEncoding {
    let high_bytes: Vec<u8> = bytes
        .iter()
        .copied()
        .filter(|byte| !byte.is_ascii())
        .collect();
    let is_likely =
        |c: &char| matches!(c, 'ß'..='ö' | 'ø'..='ÿ' | '‘'..='”' | '–' | '—' | '…' | '°');
    let score = |encoding: TextEncoding| {
        let text = encoding.decode_lossy(&high_bytes);
        text.chars().filter(is_likely).count()
    };

    let (usual, other) = if bytes.starts_with(b"'From Squeak") {
        (TextEncoding::MAC_ROMAN, TextEncoding::LATIN_1)
    } else if bytes.starts_with(b"'From Cuis") {
        (TextEncoding::ISO_8859_15, TextEncoding::MAC_ROMAN)
    } else {
        (TextEncoding::LATIN_1, TextEncoding::MAC_ROMAN)
    };
    if score(other) > score(usual) {
        other
    } else {
        usual
    }
}

#[cfg(test)]
mod tests {
    use smalltalk_mvc::tools::UnencodableChar;

    use super::*;

    #[test]
    fn each_way_of_saving_a_word_is_told_apart_and_written_back_the_same() {
        let saved: [(&[u8], _); 6] = [
            (b"gr\xc3\xb6\xc3\x9fe", "UTF-8"),
            (b"\xef\xbb\xbfgr\xc3\xb6\xc3\x9fe", "UTF-8"),
            (b"gr\xf6\xdfe", "Latin-1"),
            (b"gr\x9a\xa7e", "MacRoman"),
            (b"g\0r\0\xf6\0\xdf\0e\0", "UTF-16LE"),
            (b"\xfe\xff\0g\0r\0\xf6\0\xdf\0e", "UTF-16BE"),
        ];
        for (bytes, name) in saved {
            let Decoded { text, encoding, .. } = decode(bytes.into(), Hints::default());
            assert_eq!(text, "größe");
            assert_eq!(encoding.to_string(), name);
            assert_eq!(encoding.encode(&text).unwrap(), bytes);
            assert_eq!(TextEncoding::from_name(name).unwrap().to_string(), name);
        }
    }

    #[test]
    fn a_stray_byte_in_utf8_raises_a_doubt_and_latin1_has_no_euro_sign() {
        let stray = decode(b"gr\xc3\xb6\xc3\x9fe \xff".into(), Hints::default());
        assert!(stray.text.starts_with("größe"));
        assert_eq!(stray.certainty, Certainty::Doubtful);

        let latin_1 = decode(b"\xf6".into(), Hints::default()).encoding;
        assert_eq!(latin_1.encode("ö€"), Err(UnencodableChar('€')));
    }
}
