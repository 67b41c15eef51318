//! The rules by which a [`TextFile`](super::TextFile) chooses its encoding and line ends.
//!
//! They are such that writing the same text gives the same bytes, whatever the file really is.

use std::borrow::Cow;
use std::fmt;

use mvc_core::{tr, tr_with};

use super::{FileError, LineEnd, TextEncoding, UnencodableChar};

/// The encoding of any text that is not Unicode. Every byte has a character in it, so even a wrong
/// guess changes no byte.
const FALLBACK: TextEncoding = TextEncoding::WINDOWS_1252;

/// A file's encoding and line ends. The default is that of a new file: UTF-8 and LF.
///
/// It has the rules of a [`TextFile`](super::TextFile), for a program that reads and writes the
/// bytes itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextFormat {
    encoding: TextEncoding,
    /// `None` if they are mixed. They then stay in the text as they are.
    line_end: Option<LineEnd>,
}

impl Default for TextFormat {
    fn default() -> Self {
        Self {
            encoding: TextEncoding::UTF_8,
            line_end: Some(LineEnd::Lf),
        }
    }
}

impl TextFormat {
    /// Returns the format and the text, in which line ends that are all alike have become LF.
    ///
    /// `noted` is the encoding's name, if that was stored with the file. `earlier` is the format
    /// that the file had at the last reading, and stands for whatever the bytes no longer show.
    pub fn decode(
        bytes: &[u8],
        noted: Option<&str>,
        earlier: Option<Self>,
    ) -> Result<(Self, String), FileError> {
        let earlier = earlier.unwrap_or_default();
        let is_known_not_unicode = match noted {
            Some(name) => !name.to_ascii_uppercase().starts_with("UTF"),
            None => earlier.encoding == FALLBACK && bytes.is_ascii(),
        };
        let (encoding, text) = if is_known_not_unicode {
            (FALLBACK, FALLBACK.decode_lossy(bytes))
        } else {
            detect_and_decode(bytes).ok_or(FileError::Binary)?
        };
        if is_binary(&text) {
            return Err(FileError::Binary);
        }

        let line_end = common_line_end(&text, earlier.line_end.unwrap_or(LineEnd::Lf));
        let text = match line_end {
            Some(LineEnd::CrLf | LineEnd::Cr) => LineEnd::Lf.convert(&text),
            Some(LineEnd::Lf) | None => text.into_owned(),
        };
        Ok((Self { encoding, line_end }, text))
    }

    /// Returns the bytes of a file that holds `text`.
    pub fn encode(self, text: &str) -> Result<Vec<u8>, FileError> {
        let encoded = match self.line_end {
            Some(line_end) => self.encoding.encode(&line_end.convert(text)),
            None => self.encoding.encode(text),
        };
        encoded.map_err(|UnencodableChar(character)| FileError::Unencodable(character))
    }

    /// Returns the format with the same line ends in UTF-8, which has every character.
    pub fn in_utf_8(self) -> Self {
        Self {
            encoding: TextEncoding::UTF_8,
            ..self
        }
    }

    /// Returns the encoding's name if `bytes`, which are in it, would be taken for another. Give it
    /// to [`FileSave::noting_encoding`](super::FileSave::noting_encoding).
    pub fn name_to_note(self, bytes: &[u8]) -> Option<String> {
        if self.encoding != FALLBACK {
            return None;
        }
        match detect_and_decode(bytes) {
            Some((detected, _)) if detected == FALLBACK => None,
            _ => Some(FALLBACK.to_string()),
        }
    }
}

/// Returns the encoding that `bytes` show, and their text. Returns `None` for broken UTF-16.
fn detect_and_decode(bytes: &[u8]) -> Option<(TextEncoding, Cow<'_, str>)> {
    let unicode = TextEncoding::from_byte_order_mark(bytes).unwrap_or(TextEncoding::UTF_8);
    match unicode.decode(bytes) {
        Some(text) => Some((unicode, text)),
        None if unicode.is_utf_16() => None,
        None => Some((FALLBACK, FALLBACK.decode_lossy(bytes))),
    }
}

/// Returns whether `text` has a NUL, or more control characters than a text would.
fn is_binary(text: &str) -> bool {
    /// Tab, the line ends, form feed and escape.
    const USUAL_CONTROLS: &[u8] = b"\t\n\r\x0c\x1b";
    const ALWAYS_ALLOWED: usize = 2;
    const BYTES_FOR_EACH_MORE: usize = 32;

    let is_unusual = |byte: &u8| byte.is_ascii_control() && !USUAL_CONTROLS.contains(byte);
    let allowed = ALWAYS_ALLOWED + text.len() / BYTES_FOR_EACH_MORE;
    text.contains('\0') || text.bytes().filter(is_unusual).count() > allowed
}

/// Returns the one kind of line end in `text`, `default` if it has none, or `None` if it has
/// several.
fn common_line_end(text: &str, default: LineEnd) -> Option<LineEnd> {
    let mut line_ends = LineEnd::find_all(text).map(|(_, line_end)| line_end);
    let first = line_ends.next().unwrap_or(default);
    line_ends.all(|other| other == first).then_some(first)
}

impl fmt::Display for TextFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let encoding = self.encoding;
        if encoding == TextEncoding::WINDOWS_1252 {
            // Its standard name has no capital.
            f.write_str("Windows-1252")?;
        } else if encoding.has_byte_order_mark() && !encoding.is_utf_16() {
            f.write_str(&tr_with(
                "{encoding} with a byte-order mark",
                &[("encoding", &encoding)],
            ))?;
        } else {
            write!(f, "{encoding}")?;
        }
        match self.line_end {
            Some(line_end) => write!(f, ", {line_end}"),
            None => write!(f, ", {}", tr("mixed line ends")),
        }
    }
}
