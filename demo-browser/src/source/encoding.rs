//! Between bytes and text.

use std::fmt;
use std::str::FromStr;

use encoding_rs::{ISO_8859_15, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const MARK: char = '\u{feff}';

/// How a file's characters are stored. It parses from a name such as `macroman` or `latin1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    table: &'static encoding_rs::Encoding,
    has_mark: bool,
    /// Windows-1252 with none of its additions, which must then not be written.
    is_latin1: bool,
}

/// A file's text.
pub(super) struct Decoded {
    pub text: String,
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
    pub(super) const UTF_8: Self = Self { table: UTF_8, has_mark: false, is_latin1: false };

    /// `chosen` is for a file that has no byte-order mark and is not UTF-8.
    pub(super) fn decode(bytes: Vec<u8>, chosen: Option<Self>) -> Decoded {
        if let Some((table, length)) = encoding_rs::Encoding::for_bom(&bytes).or_else(|| unmarked_utf16(&bytes)) {
            return Self { table, has_mark: length > 0, is_latin1: false }.read(&bytes[length..], Certainty::Known);
        }
        let bytes = match String::from_utf8(bytes) {
            Ok(text) => return Decoded { text, encoding: Self::UTF_8, certainty: Certainty::Known },
            Err(error) => error.into_bytes(),
        };
        let (table, certainty) = match chosen {
            Some(chosen) => (chosen.table, Certainty::Known),
            None if is_mostly_utf8(&bytes) => (UTF_8, Certainty::Guessed),
            None => (guess(&bytes), Certainty::Guessed),
        };
        let is_latin1 = table == WINDOWS_1252 && !bytes.iter().any(|byte| (0x80..0xa0).contains(byte));
        Self { table, has_mark: false, is_latin1 }.read(&bytes, certainty)
    }

    fn read(self, bytes: &[u8], certainty: Certainty) -> Decoded {
        let (text, had_errors) = self.table.decode_without_bom_handling(bytes);
        let doubt = Certainty::Doubtful("some bytes do not fit its encoding; --encoding can name another");
        Decoded { text: text.into(), encoding: self, certainty: if had_errors { doubt } else { certainty } }
    }

    /// The bytes of a file, or the first character that this encoding lacks.
    pub(super) fn encode(self, text: &str) -> Result<Vec<u8>, char> {
        let units = || self.has_mark.then_some(MARK as u16).into_iter().chain(text.encode_utf16());
        if self.table == UTF_16LE || self.table == UTF_16BE {
            return Ok(units()
                .flat_map(if self.table == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes })
                .collect());
        } else if self.table == UTF_8 {
            return Ok([if self.has_mark { "\u{feff}" } else { "" }, text].concat().into_bytes());
        }
        let is_missing = |c: &char| (self.is_latin1 && *c > 'ÿ') || self.table.encode(c.encode_utf8(&mut [0; 4])).2;
        text.chars()
            .filter(|c| !c.is_ascii())
            .find(is_missing)
            .map_or_else(|| Ok(self.table.encode(text).0.into()), Err)
    }
}

/// Source code starts with ASCII, so every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<(&'static encoding_rs::Encoding, usize)> {
    let is_high_byte = |at: usize| bytes.get(..8).is_some_and(|start| (0..8).all(|n| (start[n] == 0) == (n % 2 == at)));
    [UTF_16BE, UTF_16LE].into_iter().enumerate().find(|(at, _)| is_high_byte(*at)).map(|(_, table)| (table, 0))
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let sound: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    sound >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

/// No file names its code page. This takes the one that gives most small letters and quotation marks,
/// and in a tie the one that the system named in the header used.
fn guess(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let high: Vec<u8> = bytes.iter().copied().filter(|byte| !byte.is_ascii()).collect();
    let is_likely = |c: &char| matches!(c, 'ß'..='ö' | 'ø'..='ÿ' | '‘'..='”' | '–' | '—' | '…' | '°');
    let score = |table: &&'static encoding_rs::Encoding| {
        table.decode_without_bom_handling(&high).0.chars().filter(is_likely).count()
    };
    let western = if bytes.starts_with(b"'From Cuis") { ISO_8859_15 } else { WINDOWS_1252 };
    let [other, usual] = if bytes.starts_with(b"'From Squeak") { [western, MACINTOSH] } else { [MACINTOSH, western] };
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
        let table = table.ok_or("try utf-8, utf-16le, latin1, macroman, iso-8859-15 or shift_jis")?;
        Ok(Self { table, ..Self::UTF_8 })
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
            let Decoded { text, encoding, .. } = Encoding::decode(bytes.into(), None);
            assert_eq!((&*text, &*encoding.to_string(), encoding.encode(&text)), ("größe", name, Ok(bytes.into())));
            assert_eq!(name.parse::<Encoding>().unwrap().table, encoding.table);
        }
    }

    #[test]
    fn a_stray_byte_in_utf8_raises_a_doubt_and_latin1_has_no_euro_sign() {
        let stray = Encoding::decode(b"gr\xc3\xb6\xc3\x9fe \xff".into(), None);
        assert!(stray.text.starts_with("größe") && matches!(stray.certainty, Certainty::Doubtful(_)));
        assert_eq!(Encoding::decode(b"\xf6".into(), None).encoding.encode("ö€"), Err('€'));
    }
}
