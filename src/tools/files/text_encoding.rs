//! Converts between a file's bytes and its text.

use std::borrow::Cow;
use std::ops::Range;
use std::{fmt, iter};

use encoding_rs::{ISO_8859_15, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use mvc_core::tr_with;

const BYTE_ORDER_MARK: &str = "\u{feff}";
const LAST_IN_LATIN_1: char = '\u{ff}';

/// How a text is stored as bytes: a character encoding, and whether a byte-order mark comes first.
///
/// It converts, and never guesses. [`TextFile`](super::TextFile) chooses one for you; use this type
/// when your program has its own rules for choosing.
///
/// ```
/// use smalltalk_mvc::tools::{TextEncoding, UnencodableChar};
///
/// let bytes = b"caf\xe9";
/// let encoding = TextEncoding::from_byte_order_mark(bytes).unwrap_or(TextEncoding::UTF_8);
/// assert_eq!(encoding.decode(bytes), None);
///
/// let latin_1 = TextEncoding::from_name("latin1").unwrap();
/// assert_eq!(latin_1.decode(bytes).unwrap(), "café");
/// assert_eq!(latin_1.encode("thé").unwrap(), b"th\xe9");
/// assert_eq!(latin_1.encode("5 €"), Err(UnencodableChar('€')));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextEncoding {
    table: &'static encoding_rs::Encoding,
    has_mark: bool,
    /// Whether it is Latin-1, which `encoding_rs` does not tell from Windows-1252.
    is_latin_1: bool,
}

/// The error of [`TextEncoding::encode`]: the first character that the encoding lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", tr_with(
    "the encoding has no {character}",
    &[("character", &format!("{:?}", .0))],
))]
pub struct UnencodableChar(pub char);

/// Choosing one. Only [`from_byte_order_mark`](Self::from_byte_order_mark) gives one with a mark.
impl TextEncoding {
    /// UTF-8.
    pub const UTF_8: Self = Self::unmarked(UTF_8);
    /// UTF-16, with the low byte first.
    pub const UTF_16LE: Self = Self::unmarked(UTF_16LE);
    /// UTF-16, with the high byte first.
    pub const UTF_16BE: Self = Self::unmarked(UTF_16BE);
    /// The Western code page of Windows. Any bytes are valid in it.
    pub const WINDOWS_1252: Self = Self::unmarked(WINDOWS_1252);
    /// ISO-8859-1. It is read as Windows-1252 is, but that one's additions, such as `€`, cannot be
    /// written.
    pub const LATIN_1: Self = Self {
        is_latin_1: true,
        ..Self::WINDOWS_1252
    };
    /// Latin-9, the revision of Latin-1 that has `€`.
    pub const ISO_8859_15: Self = Self::unmarked(ISO_8859_15);
    /// The Western encoding of the classic Mac OS.
    pub const MAC_ROMAN: Self = Self::unmarked(MACINTOSH);

    const fn unmarked(table: &'static encoding_rs::Encoding) -> Self {
        Self {
            table,
            has_mark: false,
            is_latin_1: false,
        }
    }

    /// Returns the encoding called `name`, in any case. It knows the labels that web browsers do,
    /// such as `utf-8`, `latin1` and `shift_jis`, and the names that an encoding displays as.
    /// As in a browser, `ascii` is taken to mean Latin-1.
    pub fn from_name(name: &str) -> Option<Self> {
        let label = name
            .to_ascii_lowercase()
            .replace("latin-", "latin")
            .replace("mac-roman", "macintosh")
            .replace("macroman", "macintosh");
        let table = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())?;
        if table == WINDOWS_1252 && !label.contains("1252") {
            Some(Self::LATIN_1)
        } else {
            Some(Self::unmarked(table))
        }
    }

    /// Returns UTF-8 or UTF-16 if `bytes` start with its byte-order mark. That encoding leaves the
    /// mark out when it decodes and puts it back when it encodes, so it is not equal to the
    /// constant of the same name.
    pub fn from_byte_order_mark(bytes: &[u8]) -> Option<Self> {
        let (table, _) = encoding_rs::Encoding::for_bom(bytes)?;
        Some(Self {
            has_mark: true,
            ..Self::unmarked(table)
        })
    }
}

/// Properties.
impl TextEncoding {
    /// Returns whether it stores an ASCII text as just those ASCII bytes. UTF-16 does not, and nor
    /// does an encoding with a byte-order mark.
    pub fn is_ascii_compatible(self) -> bool {
        self.table.is_ascii_compatible() && !self.has_mark
    }

    /// Returns whether encoding a decoded text always gives back the same bytes, provided that it
    /// can be encoded. Shift JIS and its like have two spellings for some characters, and can read
    /// others that they cannot write. To keep those, copy their [bytes](Self::char_ranges).
    pub fn is_reversible(self) -> bool {
        self.table.is_single_byte() || self.table == UTF_8 || self.is_utf_16()
    }

    pub(super) fn has_byte_order_mark(self) -> bool {
        self.has_mark
    }

    pub(super) fn is_utf_16(self) -> bool {
        self.table == UTF_16LE || self.table == UTF_16BE
    }
}

/// Decoding.
impl TextEncoding {
    /// Returns the text of `bytes`, or `None` if any of them are not valid in this encoding.
    pub fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        let content = &bytes[self.mark_length(bytes)..];
        self.table
            .decode_without_bom_handling_and_without_replacement(content)
    }

    /// Returns the text of `bytes`, with U+FFFD in place of any that are not valid.
    pub fn decode_lossy(self, bytes: &[u8]) -> Cow<'_, str> {
        let content = &bytes[self.mark_length(bytes)..];
        let (text, _) = self.table.decode_without_bom_handling(content);
        text
    }

    /// Returns each character that [`decode_lossy`](Self::decode_lossy) would, with the range of
    /// `bytes` that it comes from. Where the same bytes give two characters, the second has an
    /// empty range.
    pub fn char_ranges(self, bytes: &[u8]) -> impl Iterator<Item = (Range<usize>, char)> {
        /// More than any decoder puts out for one byte.
        const BUFFER_SIZE: usize = 32;

        let mut decoder = self.table.new_decoder_without_bom_handling();
        let mut pending = String::with_capacity(BUFFER_SIZE);
        let mut end = self.mark_length(bytes);
        iter::from_fn(move || {
            // Feeds the decoder one byte at a time, to see at which byte a character comes out.
            let start = end;
            while pending.is_empty() {
                let byte = bytes.get(end..=end)?;
                end += 1;
                let is_last = end == bytes.len();
                _ = decoder.decode_to_string(byte, &mut pending, is_last);
            }
            Some((start..end, pending.remove(0)))
        })
    }

    /// Returns how many bytes at the start of `bytes` are this encoding's byte-order mark.
    fn mark_length(self, bytes: &[u8]) -> usize {
        match encoding_rs::Encoding::for_bom(bytes) {
            Some((table, length)) if self.has_mark && table == self.table => length,
            _ => 0,
        }
    }
}

/// Encoding.
impl TextEncoding {
    /// Returns the bytes of `text`. Refuses a character that would not be read back as itself.
    pub fn encode(self, text: &str) -> Result<Vec<u8>, UnencodableChar> {
        let mark = if self.has_mark { BYTE_ORDER_MARK } else { "" };
        let utf_16_units = mark.encode_utf16().chain(text.encode_utf16());
        if self.table == UTF_8 {
            Ok([mark, text].concat().into_bytes())
        } else if self.table == UTF_16LE {
            Ok(utf_16_units.flat_map(u16::to_le_bytes).collect())
        } else if self.table == UTF_16BE {
            Ok(utf_16_units.flat_map(u16::to_be_bytes).collect())
        } else {
            self.encode_in_code_page(text)
        }
    }

    /// Encodes the whole text at once. Only if that fails does it look for the character at fault.
    fn encode_in_code_page(self, text: &str) -> Result<Vec<u8>, UnencodableChar> {
        if let Some(bytes) = self.exact_bytes(text) {
            return Ok(bytes.into_owned());
        }
        let is_missing = |character: &char| {
            let mut buffer = [0; 4];
            self.exact_bytes(character.encode_utf8(&mut buffer))
                .is_none()
        };
        let missing = text.chars().find(is_missing);
        Err(UnencodableChar(
            missing.unwrap_or(char::REPLACEMENT_CHARACTER),
        ))
    }

    /// Returns the bytes of `text` if they read back as it. An encoder's own report is not enough,
    /// since it may substitute a similar character: Shift JIS writes a yen sign as a backslash.
    fn exact_bytes(self, text: &str) -> Option<Cow<'_, [u8]>> {
        if self.is_latin_1 && text.chars().any(|character| character > LAST_IN_LATIN_1) {
            return None;
        }
        let (bytes, _, _) = self.table.encode(text);
        let reads_back = self.decode_lossy(&bytes) == text;
        reads_back.then_some(bytes)
    }
}

/// Writes its name, which [`TextEncoding::from_name`] takes. That does not tell of a mark.
impl fmt::Display for TextEncoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = if *self == Self::LATIN_1 {
            "Latin-1"
        } else if *self == Self::MAC_ROMAN {
            "MacRoman"
        } else {
            self.table.name()
        };
        f.write_str(name)
    }
}
