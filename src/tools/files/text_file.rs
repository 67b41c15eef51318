use std::fmt;
use std::path::{Path, PathBuf};

use super::coding::Coding;
use super::{FileError, read_within, write_atomically};

/// A text file that has been read, and can be written back in its own encoding and line ends.
///
/// A byte-order mark says UTF-8 or UTF-16. Without one it is UTF-8 if it is valid as that, and
/// otherwise Windows-1252. Line ends that are all alike show as LF.
#[derive(Clone)]
pub struct TextFile {
    path: PathBuf,
    text: String,
    coding: Coding,
    /// `None` if there was no such file.
    on_disk: Option<Vec<u8>>,
}

impl TextFile {
    /// In bytes.
    pub const MAX_SIZE: u64 = 8 << 20;

    /// Reads `path`. A file that does not exist is empty, and is made by the first write.
    pub fn read(path: impl Into<PathBuf>) -> Result<Self, FileError> {
        let path = path.into();
        let on_disk = read_within(&path, Self::MAX_SIZE)?;
        let (coding, text) = Coding::decode(on_disk.as_deref().unwrap_or_default())?;
        Ok(Self { path, text, coding, on_disk })
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What was last read or written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Its encoding and line ends, in words, or that it is a new file.
    pub fn description(&self) -> String {
        if self.on_disk.is_some() { self.coding.to_string() } else { "a new file".into() }
    }

    /// Whether its bytes differ from those last read or written.
    pub fn has_changed_on_disk(&self) -> bool {
        !read_within(&self.path, Self::MAX_SIZE).is_ok_and(|now| now == self.on_disk)
    }

    /// Writes `text` atomically, unless the file has changed on disk.
    pub fn write(&mut self, text: &str) -> Result<(), FileError> {
        if self.has_changed_on_disk() { Err(FileError::ChangedOnDisk) } else { self.overwrite(text) }
    }

    /// Writes `text` atomically, over whatever is there now.
    pub fn overwrite(&mut self, text: &str) -> Result<(), FileError> {
        let bytes = self.coding.encode(text)?;
        if bytes.len() as u64 > Self::MAX_SIZE {
            return Err(FileError::TooLarge(Self::MAX_SIZE));
        }
        write_atomically(&self.path, &bytes)?;
        (self.text, self.on_disk) = (text.into(), Some(bytes));
        Ok(())
    }
}

impl fmt::Debug for TextFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TextFile")
            .field("path", &self.path)
            .field("coding", &self.coding)
            .field("text", &self.text)
            .finish()
    }
}
