//! What a recovery copy holds. Four lines of text come before the bytes that the document's writer
//! gave:
//!
//! ```text
//! smalltalk-mvc unsaved work 1
//! path /home/adele/january.csv
//! based-on 1210 5d2f8a01
//! contents 1254 09be77c3
//! ```
//!
//! The last two give the length and the CRC-32 of the file that was edited, and of what follows. A
//! `-` stands for no path, and for a file that is not known.

use std::fmt;
use std::path::PathBuf;

use crate::documents::disk::OnDisk;
use crate::documents::path_text;

const HEADING: &str = "smalltalk-mvc unsaved work ";
const VERSION: u32 = 1;
const NONE: &str = "-";

/// A recovery copy.
pub(super) struct UnsavedWork {
    /// The document's file, unless it was untitled.
    pub path: Option<PathBuf>,
    /// What that file held, if a save would have replaced it with no question.
    pub based_on: Option<Fingerprint>,
    pub contents: Vec<u8>,
}

/// Why bytes are not a copy that this program can use.
pub(super) enum FormatError {
    Newer,
    Damaged,
}

/// Enough of some bytes to tell whether they have changed.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Fingerprint {
    length: usize,
    checksum: u32,
}

impl UnsavedWork {
    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let path = self.path.as_deref().map_or(NONE.into(), path_text::encode);
        let based_on = self.based_on.map_or(NONE.into(), |file| file.to_string());
        let contents = Fingerprint::of(&self.contents);
        let lines =
            format!("{HEADING}{VERSION}\npath {path}\nbased-on {based_on}\ncontents {contents}\n");
        [lines.as_bytes(), &self.contents].concat()
    }

    pub(super) fn from_bytes(mut bytes: &[u8]) -> Result<Self, FormatError> {
        let version = take_line(&mut bytes, HEADING).and_then(|version| version.parse().ok());
        match version {
            Some(VERSION) => Self::from_version_1(bytes).ok_or(FormatError::Damaged),
            Some(version) if version > VERSION => Err(FormatError::Newer),
            _ => Err(FormatError::Damaged),
        }
    }

    fn from_version_1(mut bytes: &[u8]) -> Option<Self> {
        let path = match take_line(&mut bytes, "path ")? {
            NONE => None,
            text => Some(path_text::decode(text)?),
        };
        let based_on = match take_line(&mut bytes, "based-on ")? {
            NONE => None,
            text => Some(Fingerprint::parse(text)?),
        };
        let expected = Fingerprint::parse(take_line(&mut bytes, "contents ")?)?;
        (Fingerprint::of(bytes) == expected).then(|| Self {
            path,
            based_on,
            contents: bytes.to_vec(),
        })
    }
}

/// Takes the first line off `bytes`, and returns what follows `label` in it.
fn take_line<'a>(bytes: &mut &'a [u8], label: &str) -> Option<&'a str> {
    let end = bytes.iter().position(|&byte| byte == b'\n')?;
    let line = str::from_utf8(&bytes[..end]).ok()?;
    *bytes = &bytes[end + 1..];
    line.strip_prefix(label)
}

impl Fingerprint {
    fn of(bytes: &[u8]) -> Self {
        Self {
            length: bytes.len(),
            checksum: crc32fast::hash(bytes),
        }
    }

    pub(super) fn of_file(contents: &OnDisk) -> Option<Self> {
        match contents {
            OnDisk::Bytes(bytes) => Some(Self::of(bytes)),
            OnDisk::Absent | OnDisk::Unreadable => None,
        }
    }

    fn parse(text: &str) -> Option<Self> {
        let (length, checksum) = text.split_once(' ')?;
        Some(Self {
            length: length.parse().ok()?,
            checksum: u32::from_str_radix(checksum, 16).ok()?,
        })
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:08x}", self.length, self.checksum)
    }
}
