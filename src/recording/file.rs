//! Writes a recording to a file while it is being made.

use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;

use super::{Entry, Recording, RecordingError};

/// A recording that is being made. Each line goes out at once, so a crash loses none.
pub(crate) struct RecordingFile {
    path: PathBuf,
    /// The file, or the first error, at which writing stops.
    file: io::Result<File>,
}

impl RecordingFile {
    /// Creates the file, which must not exist yet, and writes its header.
    pub(crate) fn create(path: PathBuf) -> Result<Self, RecordingError> {
        let mut options = File::options();
        options.write(true).create_new(true);
        // Only its owner may read it, because it holds all that is typed.
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);

        let file = options.open(&path);
        let mut recording = Self { path, file };
        let header = Recording::begin().to_string();
        recording.write(&header);
        recording.check()?;
        Ok(recording)
    }

    pub(crate) fn add(&mut self, entry: &Entry) {
        self.write(&format!("{entry}\n"));
    }

    /// Returns the error that stopped the writing, if one has.
    pub(crate) fn check(&self) -> Result<(), RecordingError> {
        let Err(error) = &self.file else {
            return Ok(());
        };
        let error = io::Error::new(error.kind(), format!("cannot record here: {error}"));
        Err(RecordingError::File(self.path.clone(), error))
    }

    fn write(&mut self, text: &str) {
        if let Ok(file) = &mut self.file
            && let Err(error) = file.write_all(text.as_bytes())
        {
            self.file = Err(error);
        }
    }
}
