//! A run's input as a text file, to play again in a window or in a test. `MVC_RECORD=FILE` records
//! any program.

mod names;
mod read;
mod write;

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use mvc_core::host::{Event, Source};
use mvc_core::{Point, Rect};

pub(crate) use write::RecordingFile;

const HEADER: &str = "smalltalk-mvc recording";
const VERSION: u32 = 1;
/// How long a replay waits, in real time, for the program to open a window that the file names.
pub(crate) const PATIENCE_FOR_A_WINDOW: Duration = Duration::from_secs(5);

/// All the input of one run, with its timing. [`App::record`](crate::App::record) makes one, and
/// [`App::replay`](crate::App::replay) or [`Harness::replay`](crate::testing::Harness::replay)
/// plays it.
///
/// It is text, so it parses from a string and prints as one:
///
/// ```
/// let text = "smalltalk-mvc recording 1\n0.250 1 move 40 12\n0.300 1 press red 1\n";
/// let recording: smalltalk_mvc::recording::Recording = text.parse()?;
/// assert_eq!(recording.to_string(), text);
/// # Ok::<(), smalltalk_mvc::recording::RecordingError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Recording {
    /// Each with its line.
    pub(crate) entries: Vec<(usize, Entry)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub time: Duration,
    /// From 1, in order of opening.
    pub window: u32,
    pub happening: Happening,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Happening {
    Input(Source, Event),
    /// Where its menus can go beyond it.
    Room(Rect),
    Size {
        size: Point,
        scale: f64,
    },
}

/// Why a recording could not be read, written or played.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RecordingError {
    /// The file could not be read or written.
    #[error("{path}: {1}", path = .0.display())]
    File(PathBuf, #[source] std::io::Error),
    /// A line is wrong, or does not fit the program.
    #[error("line {line} of the recording: {problem}")]
    #[non_exhaustive]
    Line {
        /// From 1.
        line: usize,
        /// What is wrong with it.
        problem: String,
    },
}

impl Recording {
    /// Reads a file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, RecordingError> {
        let path = path.as_ref();
        read::decode(
            std::fs::read(path).map_err(|error| RecordingError::File(path.into(), error))?,
        )?
        .parse()
    }

    pub(crate) fn push(&mut self, entry: Entry) {
        self.entries.push((self.entries.len() + 2, entry));
    }
}

impl RecordingError {
    pub(crate) fn at(line: usize, problem: impl Into<String>) -> Self {
        Self::Line {
            line,
            problem: problem.into(),
        }
    }

    pub(crate) fn no_such_window(line: usize, window: u32) -> Self {
        Self::at(
            line,
            format!(
                "the program has not opened a window {window}; was this recorded from another?"
            ),
        )
    }
}

impl fmt::Display for Recording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEADER} {VERSION}")?;
        self.entries
            .iter()
            .try_for_each(|(_, entry)| writeln!(f, "{entry}"))
    }
}
