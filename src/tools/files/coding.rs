//! Between a file's bytes and its text, so that writing the same text gives the same bytes.

use std::fmt;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::FileError;

const MARK: char = '\u{feff}';

/// A file's encoding and line ends. The default is that of a new file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Coding {
    encoding: Encoding,
    line_ends: LineEnds,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Encoding {
    #[default]
    Utf8,
    MarkedUtf8,
    Utf16LittleEndian,
    Utf16BigEndian,
    /// For any other text. Every byte has a character, so even a wrong guess changes none.
    Windows1252,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum LineEnds {
    #[default]
    Lf,
    CrLf,
    Cr,
    /// They stay in the text as they are.
    Mixed,
}

impl Coding {
    /// Returns the coding and the text, in which line ends that are all alike have become LF.
    ///
    /// `noted` is the encoding's name, if that was stored with the file. `earlier` is the coding
    /// that the file had at the last reading, and stands for whatever the bytes no longer show.
    pub(super) fn decode(
        bytes: &[u8],
        noted: Option<&str>,
        earlier: Option<Self>,
    ) -> Result<(Self, String), FileError> {
        let earlier = earlier.unwrap_or_default();
        let is_windows_1252 = match noted {
            Some(name) => !name.to_ascii_uppercase().starts_with("UTF"),
            None => earlier.encoding == Encoding::Windows1252 && bytes.is_ascii(),
        };
        let decoded = if is_windows_1252 {
            Some(Encoding::decode_windows_1252(bytes))
        } else {
            Encoding::decode(bytes)
        };
        let (encoding, text) = decoded
            .filter(|(_, text)| !is_binary(text))
            .ok_or(FileError::Binary)?;
        let line_ends = match earlier.line_ends {
            LineEnds::CrLf | LineEnds::Cr if !text.contains(['\r', '\n']) => earlier.line_ends,
            _ => LineEnds::of(&text),
        };
        Ok((
            Self {
                encoding,
                line_ends,
            },
            line_ends.to_lf(&text),
        ))
    }

    /// Returns the encoding's name if `bytes`, which are in it, would be taken for another.
    pub(super) fn name_to_note(self, bytes: &[u8]) -> Option<&'static str> {
        let is_plain =
            || Encoding::decode(bytes).is_some_and(|(encoding, _)| encoding == self.encoding);
        (self.encoding == Encoding::Windows1252 && !is_plain()).then(|| WINDOWS_1252.name())
    }

    pub(super) fn encode(self, text: &str) -> Result<Vec<u8>, FileError> {
        let text = self.line_ends.to_lf(text);
        match self.line_ends {
            LineEnds::CrLf => self.encoding.encode(&text.replace('\n', "\r\n")),
            LineEnds::Cr => self.encoding.encode(&text.replace('\n', "\r")),
            LineEnds::Lf | LineEnds::Mixed => self.encoding.encode(&text),
        }
    }
}

fn is_binary(text: &str) -> bool {
    let is_odd = |byte: &u8| byte.is_ascii_control() && !b"\t\n\r\x0c\x1b".contains(byte);
    text.contains('\0') || text.bytes().filter(is_odd).count() > 2 + text.len() / 32
}

impl Encoding {
    fn decode(bytes: &[u8]) -> Option<(Self, String)> {
        let utf16 = |order: &'static encoding_rs::Encoding| {
            order.decode_without_bom_handling_and_without_replacement(&bytes[2..])
        };
        Some(match (bytes, str::from_utf8(bytes)) {
            (_, Ok(text)) => text
                .strip_prefix(MARK)
                .map_or((Self::Utf8, text.into()), |text| {
                    (Self::MarkedUtf8, text.into())
                }),
            ([0xff, 0xfe, ..], _) => (Self::Utf16LittleEndian, utf16(UTF_16LE)?.into()),
            ([0xfe, 0xff, ..], _) => (Self::Utf16BigEndian, utf16(UTF_16BE)?.into()),
            _ => Self::decode_windows_1252(bytes),
        })
    }

    fn decode_windows_1252(bytes: &[u8]) -> (Self, String) {
        (
            Self::Windows1252,
            WINDOWS_1252.decode_without_bom_handling(bytes).0.into(),
        )
    }

    fn encode(self, text: &str) -> Result<Vec<u8>, FileError> {
        let marked = || format!("{MARK}{text}");
        Ok(match self {
            Self::Utf8 => text.into(),
            Self::MarkedUtf8 => marked().into(),
            Self::Utf16LittleEndian => marked().encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16BigEndian => marked().encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Self::Windows1252 => {
                let is_missing =
                    |c: &char| !c.is_ascii() && WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2;
                text.chars()
                    .find(is_missing)
                    .map_or(Ok(()), |missing| Err(FileError::Unencodable(missing)))?;
                WINDOWS_1252.encode(text).0.into()
            }
        })
    }
}

impl LineEnds {
    fn of(text: &str) -> Self {
        match ["\r", "\n", "\r\n"].map(|end| text.matches(end).count()) {
            [0, _, _] => Self::Lf,
            [_, 0, _] => Self::Cr,
            [cr, lf, both] if cr == both && lf == both => Self::CrLf,
            _ => Self::Mixed,
        }
    }

    fn to_lf(self, text: &str) -> String {
        if self == Self::Mixed {
            text.into()
        } else {
            text.replace("\r\n", "\n").replace('\r', "\n")
        }
    }
}

impl fmt::Display for Coding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let encoding = match self.encoding {
            Encoding::Utf8 => "UTF-8",
            Encoding::MarkedUtf8 => "UTF-8 with a byte-order mark",
            Encoding::Utf16LittleEndian => "UTF-16LE",
            Encoding::Utf16BigEndian => "UTF-16BE",
            Encoding::Windows1252 => "Windows-1252",
        };
        let line_ends = match self.line_ends {
            LineEnds::Lf => "LF",
            LineEnds::CrLf => "CRLF",
            LineEnds::Cr => "CR",
            LineEnds::Mixed => "mixed line ends",
        };
        write!(f, "{encoding}, {line_ends}")
    }
}
