//! Between bytes and text.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use encoding_rs::{Decoder, ISO_8859_15, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const MARK: char = '\u{feff}';

/// How a file's characters are stored. It parses from a name such as `macroman` or `latin1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    table: &'static encoding_rs::Encoding,
    has_mark: bool,
    /// Windows-1252 with none of its additions, which must then not be written.
    is_latin1: bool,
}

/// What is known of a file's encoding apart from its bytes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hints {
    /// The one that the user has named for files that do not show theirs.
    pub chosen: Option<Encoding>,
    /// The one that was noted when exactly these bytes were saved.
    pub noted: Option<Encoding>,
    /// The one that the file had when it was last read.
    pub earlier: Option<Encoding>,
}

/// A file's text.
pub(super) struct Decoded {
    pub text: String,
    /// The file's bytes, unless they are those of `text`.
    pub bytes: Option<Vec<u8>>,
    pub encoding: Encoding,
    pub certainty: Certainty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Certainty {
    Known,
    Guessed,
    Doubtful(&'static str),
}

impl Encoding {
    pub(super) const UTF_8: Self = Self {
        table: UTF_8,
        has_mark: false,
        is_latin1: false,
    };

    pub(super) fn decode(bytes: Vec<u8>, hints: Hints) -> Decoded {
        let (encoding, certainty) = Self::detect(&bytes, hints);
        if encoding != Self::UTF_8 {
            return encoding.read(bytes, certainty);
        }
        match String::from_utf8(bytes) {
            Ok(text) => Decoded {
                text,
                bytes: None,
                encoding,
                certainty,
            },
            Err(error) => encoding.read(error.into_bytes(), certainty),
        }
    }

    /// Returns the encoding that `bytes` are to be read in.
    pub(super) fn detect(bytes: &[u8], hints: Hints) -> (Self, Certainty) {
        match (hints.noted, hints.chosen) {
            (Some(noted), _) if noted == Self::UTF_8 => return (noted, Certainty::Known),
            (Some(noted), None) => return (noted, Certainty::Guessed),
            (Some(noted), Some(chosen)) if noted.table == chosen.table => {
                return (
                    Self {
                        is_latin1: noted.is_latin1 && chosen.is_latin1,
                        ..noted
                    },
                    Certainty::Known,
                );
            }
            // The user may be correcting the guess that was noted.
            _ => {}
        }
        if let Some((table, length)) =
            encoding_rs::Encoding::for_bom(bytes).or_else(|| unmarked_utf16(bytes))
        {
            return (
                Self {
                    table,
                    has_mark: length > 0,
                    is_latin1: false,
                },
                Certainty::Known,
            );
        }
        let can_hold_plain_ascii =
            |encoding: &Self| encoding.table.is_ascii_compatible() && !encoding.has_mark;
        let earlier = hints.earlier.filter(can_hold_plain_ascii);
        if bytes.is_ascii() {
            return (
                earlier
                    .or(hints.chosen.filter(can_hold_plain_ascii))
                    .unwrap_or(Self::UTF_8),
                Certainty::Known,
            );
        }
        if str::from_utf8(bytes).is_ok() {
            return (Self::UTF_8, Certainty::Known);
        }
        if let Some(chosen) = hints.chosen {
            return (chosen.fitted_to(bytes), Certainty::Known);
        }
        let guessed = match earlier {
            Some(earlier) if earlier != Self::UTF_8 => earlier,
            _ if is_mostly_utf8(bytes) => Self::UTF_8,
            _ => Self {
                table: guess(bytes),
                has_mark: false,
                is_latin1: true,
            },
        };
        (guessed.fitted_to(bytes), Certainty::Guessed)
    }

    /// Returns it for a file with no mark. Latin-1 becomes Windows-1252 if `bytes` use any of the
    /// additions.
    fn fitted_to(self, bytes: &[u8]) -> Self {
        let has_additions = || bytes.iter().any(|byte| (0x80..0xa0).contains(byte));
        let is_latin1 = self.is_latin1 && self.table == WINDOWS_1252 && !has_additions();
        Self {
            table: self.table,
            has_mark: false,
            is_latin1,
        }
    }

    fn read(self, bytes: Vec<u8>, certainty: Certainty) -> Decoded {
        let (text, had_errors) = self.text_of(&bytes);
        let doubt =
            Certainty::Doubtful("some bytes do not fit its encoding; --encoding can name another");
        let certainty = if had_errors { doubt } else { certainty };
        Decoded {
            text: text.into(),
            bytes: Some(bytes),
            encoding: self,
            certainty,
        }
    }

    /// Returns the text of a file, and whether any of its bytes do not fit.
    pub(super) fn text_of(self, bytes: &[u8]) -> (Cow<'_, str>, bool) {
        if self.has_mark {
            self.table.decode_with_bom_removal(bytes)
        } else {
            self.table.decode_without_bom_handling(bytes)
        }
    }

    pub(super) fn new_decoder(self) -> Decoder {
        self.table.new_decoder_without_bom_handling()
    }

    /// Returns whether encoding a file's text always gives the bytes that it was read from.
    pub(super) fn is_reversible(self) -> bool {
        self.table.is_single_byte() || [UTF_8, UTF_16LE, UTF_16BE].contains(&self.table)
    }

    /// The bytes of a file, or the first character that this encoding lacks.
    pub(super) fn encode(self, text: &str) -> Result<Vec<u8>, char> {
        let units = || {
            self.has_mark
                .then_some(MARK as u16)
                .into_iter()
                .chain(text.encode_utf16())
        };
        if self.table == UTF_16LE || self.table == UTF_16BE {
            return Ok(units()
                .flat_map(if self.table == UTF_16LE {
                    u16::to_le_bytes
                } else {
                    u16::to_be_bytes
                })
                .collect());
        } else if self.table == UTF_8 {
            return Ok([if self.has_mark { "\u{feff}" } else { "" }, text]
                .concat()
                .into_bytes());
        }
        // An encoder may put a likeness in a character's place: Shift_JIS writes a yen sign as a
        // backslash.
        let reads_back =
            |character: &str| self.text_of(&self.table.encode(character).0).0 == character;
        let is_missing =
            |c: &char| (self.is_latin1 && *c > 'ÿ') || !reads_back(c.encode_utf8(&mut [0; 4]));
        text.chars()
            .filter(|c| !c.is_ascii())
            .find(is_missing)
            .map_or_else(|| Ok(self.table.encode(text).0.into()), Err)
    }
}

/// Source code starts with ASCII, so every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<(&'static encoding_rs::Encoding, usize)> {
    let is_high_byte = |at: usize| {
        bytes
            .get(..8)
            .is_some_and(|start| (0..8).all(|n| (start[n] == 0) == (n % 2 == at)))
    };
    [UTF_16BE, UTF_16LE]
        .into_iter()
        .enumerate()
        .find(|(at, _)| is_high_byte(*at))
        .map(|(_, table)| (table, 0))
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let sound: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    sound >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

/// No file names its code page. This takes the one that gives most small letters and quotation
/// marks, and in a tie the one that the system named in the header used.
fn guess(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let high: Vec<u8> = bytes
        .iter()
        .copied()
        .filter(|byte| !byte.is_ascii())
        .collect();
    let is_likely =
        |c: &char| matches!(c, 'ß'..='ö' | 'ø'..='ÿ' | '‘'..='”' | '–' | '—' | '…' | '°');
    let score = |table: &&'static encoding_rs::Encoding| {
        table
            .decode_without_bom_handling(&high)
            .0
            .chars()
            .filter(is_likely)
            .count()
    };
    let western = if bytes.starts_with(b"'From Cuis") {
        ISO_8859_15
    } else {
        WINDOWS_1252
    };
    let [other, usual] = if bytes.starts_with(b"'From Squeak") {
        [western, MACINTOSH]
    } else {
        [MACINTOSH, western]
    };
    std::cmp::max_by_key(other, usual, score)
}

impl FromStr for Encoding {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let name = name
            .to_ascii_lowercase()
            .replace("latin-", "latin")
            .replace("mac-roman", "macroman")
            .replace("macroman", "macintosh");
        let table = encoding_rs::Encoding::for_label_no_replacement(name.as_bytes());
        let table =
            table.ok_or("try utf-8, utf-16le, latin1, macroman, iso-8859-15 or shift_jis")?;
        Ok(Self {
            table,
            has_mark: false,
            is_latin1: table == WINDOWS_1252 && !name.contains("1252"),
        })
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_latin1 {
            "Latin-1"
        } else if self.table == MACINTOSH {
            "MacRoman"
        } else {
            self.table.name()
        })
    }
}

#[cfg(test)]
mod tests {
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
            let Decoded { text, encoding, .. } = Encoding::decode(bytes.into(), Hints::default());
            assert_eq!(
                (&*text, &*encoding.to_string(), encoding.encode(&text)),
                ("größe", name, Ok(bytes.into()))
            );
            assert_eq!(name.parse::<Encoding>().unwrap().table, encoding.table);
        }
    }

    #[test]
    fn a_stray_byte_in_utf8_raises_a_doubt_and_latin1_has_no_euro_sign() {
        let stray = Encoding::decode(b"gr\xc3\xb6\xc3\x9fe \xff".into(), Hints::default());
        assert!(
            stray.text.starts_with("größe") && matches!(stray.certainty, Certainty::Doubtful(_))
        );
        assert_eq!(
            Encoding::decode(b"\xf6".into(), Hints::default())
                .encoding
                .encode("ö€"),
            Err('€')
        );
    }
}
