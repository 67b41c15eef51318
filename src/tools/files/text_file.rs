//! A text file that is written back in its own encoding and line ends.

use std::fmt;
use std::path::{Path, PathBuf};

use mvc_core::tr;

use super::{FileError, FileSave, TextFormat, noted_encoding, read_within};

/// A text file that has been read, and can be written back in its own encoding and line ends.
///
/// A byte-order mark says UTF-8 or UTF-16. Without one it is UTF-8 if it is valid as that, and
/// otherwise Windows-1252. Line ends that are all alike show as LF. If a write leaves no byte
/// that shows the encoding, it is [noted](FileSave::noting_encoding) for the next reading.
#[derive(Clone)]
pub struct TextFile {
    path: PathBuf,
    text: String,
    format: TextFormat,
    /// The encoding that was noted with the file. It is passed on, since it may be one that only
    /// its writer knows.
    noted: Option<String>,
    /// The bytes that were last read or written, or `None` if there was no such file.
    on_disk: Option<Vec<u8>>,
}

impl TextFile {
    /// The size of the largest file that is read or written, in bytes.
    pub const MAX_SIZE: u64 = 8 << 20;

    /// Reads `path`. A file that does not exist is empty, and is made by the first write.
    pub fn read(path: impl Into<PathBuf>) -> Result<Self, FileError> {
        Self::read_after(path.into(), None)
    }

    /// Reads the file again. It keeps its encoding and line ends unless the new bytes show others.
    pub fn reload(&mut self) -> Result<(), FileError> {
        *self = Self::read_after(self.path.clone(), Some(self.format))?;
        Ok(())
    }

    /// Reads a file that may have been read before, with the format `earlier`.
    pub(crate) fn read_after(
        path: PathBuf,
        earlier: Option<TextFormat>,
    ) -> Result<Self, FileError> {
        let on_disk = read_within(&path, Self::MAX_SIZE)?;
        let bytes = on_disk.as_deref().unwrap_or_default();
        let noted = noted_encoding(&path, bytes);
        let (format, text) = TextFormat::decode(bytes, noted.as_deref(), earlier)?;
        Ok(Self {
            path,
            text,
            format,
            noted,
            on_disk,
        })
    }

    pub(crate) fn format(&self) -> TextFormat {
        self.format
    }

    /// Returns the path that it was read from.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Returns the text that was last read or written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Returns its encoding and line ends in words, or says that it is a new file.
    pub fn description(&self) -> String {
        if self.on_disk.is_some() {
            self.format.to_string()
        } else {
            tr("a new file")
        }
    }

    /// Returns whether its bytes differ from those last read or written.
    pub fn has_changed_on_disk(&self) -> bool {
        !read_within(&self.path, Self::MAX_SIZE).is_ok_and(|bytes| bytes == self.on_disk)
    }

    /// Writes `text` as a [`FileSave`] does, unless the file has changed on disk.
    pub fn write(&mut self, text: &str) -> Result<(), FileError> {
        let save = match &self.on_disk {
            Some(bytes) => FileSave::to(&self.path).if_unchanged(bytes),
            None => FileSave::to(&self.path).if_absent(),
        };
        self.on_disk = Some(self.encode_and_write(save, text)?);
        self.text = text.into();
        Ok(())
    }

    /// Writes `text` as a [`FileSave`] does, over whatever is there now.
    pub fn overwrite(&mut self, text: &str) -> Result<(), FileError> {
        self.on_disk = Some(self.encode_and_write(FileSave::to(&self.path), text)?);
        self.text = text.into();
        Ok(())
    }

    /// Writes `text` through `save`, and returns the bytes that were written.
    fn encode_and_write(&self, mut save: FileSave<'_>, text: &str) -> Result<Vec<u8>, FileError> {
        let bytes = self.format.encode(text)?;
        if bytes.len() as u64 > Self::MAX_SIZE {
            return Err(FileError::TooLarge(Self::MAX_SIZE));
        }
        if let Some(name) = &self.noted {
            save = save.noting_encoding(name);
        } else if let Some(name) = self.format.name_to_note(&bytes) {
            save = save.noting_encoding(name);
        }
        save.write(&bytes)?;
        Ok(bytes)
    }
}

impl fmt::Debug for TextFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TextFile")
            .field("path", &self.path)
            .field("format", &self.format)
            .field("text", &self.text)
            .finish()
    }
}
