//! A run's input as a text file, to play again in a window or in a test. `MVC_RECORD=FILE` records
//! any program.

mod file;
pub(crate) mod listings;
mod names;
mod read;
pub(crate) mod today;
mod write;

use std::path::{Path, PathBuf};
use std::time::Duration;

use mvc_core::host::{Event, SansFamily, Source};
use mvc_core::{CalendarDate, Point, Rect};

pub(crate) use file::RecordingFile;

/// The first line of a recording is this, and then the version.
const HEADER: &str = "smalltalk-mvc recording";
const VERSION: u32 = 1;
/// What follows the version in a recording that was made in Inter. Older ones name no typeface.
const INTER: &str = "Inter";
/// How long a replay waits, in real time, for the program to open a window that the file names.
pub(crate) const WINDOW_TIMEOUT: Duration = Duration::from_secs(5);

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
    pub(crate) lines: Vec<Line>,
    names_inter: bool,
}

/// An entry, with its place in the file for error messages.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    /// The number of the line, from 1.
    pub number: usize,
    pub entry: Entry,
}

/// One thing that happened to a window.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    /// The time since the program started.
    pub time: Duration,
    /// The number of the window: from 1, in order of opening.
    pub window: u32,
    pub kind: EntryKind,
}

/// What happened.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum EntryKind {
    /// The local user or a guest gave it input.
    Input(Source, Event),
    /// A file dialog showed a listing.
    Listing,
    /// The program asked for today's date.
    Today(CalendarDate),
    /// It learned how far its menus can reach beyond it.
    Room(Rect),
    /// It took a size, in logical pixels, and a scale factor.
    Size { size: Point, scale: f64 },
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
        /// The number of the line, from 1.
        line: usize,
        /// What is wrong with it.
        problem: String,
    },
}

impl Recording {
    /// Reads a file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, RecordingError> {
        let path = path.as_ref();
        let bytes =
            std::fs::read(path).map_err(|error| RecordingError::File(path.into(), error))?;
        read::decode(bytes)?.parse()
    }

    /// Returns an empty recording of the program as it looks now.
    pub(crate) fn begin() -> Self {
        Self {
            lines: Vec::new(),
            names_inter: SansFamily::current() == SansFamily::Inter,
        }
    }

    /// Returns the typeface to play it in. In another, text has other widths and clicks would miss.
    pub(crate) fn sans_family(&self) -> SansFamily {
        if self.names_inter || self.lines.is_empty() {
            SansFamily::Inter
        } else {
            SansFamily::DejaVu
        }
    }

    pub(crate) fn push(&mut self, entry: Entry) {
        // The header is line 1, so the first entry is line 2.
        let number = self.lines.len() + 2;
        self.lines.push(Line { number, entry });
    }
}

impl RecordingError {
    pub(crate) fn at(line: usize, problem: impl Into<String>) -> Self {
        Self::Line {
            line,
            problem: problem.into(),
        }
    }

    /// Returns the error for a line whose window the program has not opened.
    pub(crate) fn no_such_window(line: &Line) -> Self {
        let window = line.entry.window;
        let problem = format!(
            "the program has not opened a window {window}; was this recorded from another?"
        );
        Self::at(line.number, problem)
    }
}
