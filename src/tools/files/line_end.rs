//! Finds and converts the three kinds of line end.

use std::{fmt, iter};

/// One of the three ways to end a line. It displays as `LF`, `CRLF` or `CR`.
///
/// A text pane wants LF. To edit a file that has another kind, convert it on the way in and out:
///
/// ```
/// use smalltalk_mvc::tools::LineEnd;
///
/// let stored = "one\r\ntwo\r\n";
/// let (_, line_end) = LineEnd::find_all(stored).next().unwrap();
/// let edited = LineEnd::Lf.convert(stored) + "three\n";
/// assert_eq!(line_end.convert(&edited), "one\r\ntwo\r\nthree\r\n");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LineEnd {
    /// A line feed, as on Unix.
    Lf,
    /// A carriage return and then a line feed, as on Windows.
    CrLf,
    /// A carriage return, as in Smalltalk-80 and the classic Mac OS.
    Cr,
}

impl LineEnd {
    /// Returns its characters.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Lf => "\n",
            Self::CrLf => "\r\n",
            Self::Cr => "\r",
        }
    }

    /// Returns each line end in `text`, with the byte offset at which it starts. A CR and the LF
    /// right after it are always one line end.
    pub fn find_all(text: &str) -> impl Iterator<Item = (usize, Self)> {
        let bytes = text.as_bytes();
        let mut line_start = 0;
        iter::from_fn(move || {
            let line_length = bytes[line_start..]
                .iter()
                .position(|byte| matches!(byte, b'\r' | b'\n'))?;
            let offset = line_start + line_length;
            let line_end = match bytes[offset..] {
                [b'\r', b'\n', ..] => Self::CrLf,
                [b'\r', ..] => Self::Cr,
                _ => Self::Lf,
            };
            line_start = offset + line_end.as_str().len();
            Some((offset, line_end))
        })
    }

    /// Returns `text` with this line end in place of each of its own, whatever their kinds.
    pub fn convert(self, text: &str) -> String {
        let mut converted = String::with_capacity(text.len());
        let mut line_start = 0;
        for (offset, found) in Self::find_all(text) {
            converted.push_str(&text[line_start..offset]);
            converted.push_str(self.as_str());
            line_start = offset + found.as_str().len();
        }
        converted.push_str(&text[line_start..]);
        converted
    }
}

impl fmt::Display for LineEnd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Lf => "LF",
            Self::CrLf => "CRLF",
            Self::Cr => "CR",
        })
    }
}
