use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs};

use smalltalk_mvc::tools::noted_encoding;

use super::encoding::{Certainty, Decoded, Hints};
use super::reading::{Definition, Reading};
use super::{Encoding, Format, Language, Method};

const LARGEST_FILE: u64 = 256 << 20;
/// A file that is no source at all must not bury the other messages.
const MOST_PROBLEMS: usize = 5;

/// One version of one file, and the methods in it.
pub struct SourceFile {
    pub(super) path: PathBuf,
    pub(super) text: String,
    /// What the text was read from, unless that is the text's own bytes.
    pub(super) bytes: Option<Vec<u8>>,
    pub(super) encoding: Encoding,
    /// The encoding that the user had named when it was read.
    pub(super) chosen: Option<Encoding>,
    pub(super) format: Format,
    pub(super) language: Language,
    pub(super) definitions: Box<[Definition]>,
    pub(super) problems: Vec<String>,
    pub(super) is_sound: bool,
    pub(super) is_on_disk: bool,
}

impl SourceFile {
    /// Reads `path`. `encoding` is for a file that does not show its own: one with no byte-order
    /// mark that is not UTF-8, or is plain ASCII in a format that allows other encodings.
    pub fn read(path: &Path, encoding: Option<Encoding>) -> io::Result<Arc<Self>> {
        Self::read_after(path, encoding, None)
    }

    /// Reads the file as it is now. It keeps its encoding unless the new bytes show another.
    pub fn read_again(&self) -> io::Result<Arc<Self>> {
        Self::read_after(&self.path, self.chosen, Some(self.encoding))
    }

    /// Reads a file that may have been read before, in the encoding `earlier`.
    pub(super) fn read_after(
        path: &Path,
        chosen: Option<Encoding>,
        earlier: Option<Encoding>,
    ) -> io::Result<Arc<Self>> {
        let bytes = read_within_limit(path)?;
        let noted = noted_encoding(path, &bytes).and_then(|name| name.parse().ok());
        let hints = Hints {
            chosen: chosen.filter(|&chosen| applies_to(chosen, path, &bytes)),
            noted,
            earlier,
        };
        let Decoded {
            text,
            bytes,
            encoding,
            certainty,
        } = Encoding::decode(bytes, hints);
        let parsed = Self::parse(path, Format::of(path, &text), text);
        let mut file = Self {
            bytes,
            encoding,
            chosen,
            is_on_disk: true,
            ..parsed
        };
        let has_accents = |it: &Definition| !it.selector.is_ascii() || !it.home.owner.is_ascii();
        match certainty {
            Certainty::Doubtful(doubt) => {
                file.is_sound = false;
                file.problems.push(format!("{}: {doubt}", path.display()));
            }
            Certainty::Guessed if file.definitions.iter().any(has_accents) => {
                file.problems.push(format!(
                    "{}: read as {encoding}; if accented names are wrong, give --encoding",
                    path.display()
                ))
            }
            _ => {}
        }
        Ok(Arc::new(file))
    }

    /// A file that is only in memory. Its path serves as a name.
    pub fn from_text(path: &Path, text: &str) -> Arc<Self> {
        Arc::new(Self::parse(path, Format::of(path, text), text.into()))
    }

    pub(super) fn unreadable(path: &Path, problem: String) -> Arc<Self> {
        Arc::new(Self {
            problems: vec![problem],
            ..Self::parse(path, Format::Chunks, String::new())
        })
    }

    pub(super) fn parse(path: &Path, format: Format, text: String) -> Self {
        let Reading {
            definitions,
            problems,
            is_sound,
            ..
        } = format.read(path, &text);
        let more = problems
            .get(MOST_PROBLEMS)
            .map(|(line, _)| (*line, "there are more problems from here on"));
        let problems = problems.into_iter().take(MOST_PROBLEMS).chain(more);
        Self {
            problems: problems
                .map(|(line, problem)| format!("{}:{line}: {problem}", path.display()))
                .collect(),
            path: path.into(),
            language: format.language(&text),
            text,
            bytes: None,
            encoding: Encoding::UTF_8,
            chosen: None,
            format,
            definitions: definitions.into(),
            is_sound,
            is_on_disk: false,
        }
    }

    /// Where it is, as the user named it.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// How it holds its methods.
    pub fn format(&self) -> Format {
        self.format
    }

    /// How it is stored.
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// Returns exactly what was read or written.
    pub fn bytes(&self) -> &[u8] {
        self.bytes.as_deref().unwrap_or(self.text.as_bytes())
    }

    /// Returns whether a new reading of its bytes, with `--encoding` or without, would find its
    /// encoding.
    pub fn shows_its_encoding(&self) -> bool {
        let chosen = self
            .chosen
            .filter(|&chosen| applies_to(chosen, &self.path, self.bytes()));
        let found_with = |chosen| {
            Encoding::detect(
                self.bytes(),
                Hints {
                    chosen,
                    ..Hints::default()
                },
            )
            .0
        };
        found_with(None) == self.encoding
            && (chosen.is_none() || found_with(chosen) == self.encoding)
    }

    /// False for one that was made [from a text](Self::from_text).
    pub fn is_on_disk(&self) -> bool {
        self.is_on_disk
    }

    /// Its methods, in the order in which they start.
    pub fn methods(self: &Arc<Self>) -> impl Iterator<Item = Method> {
        (0..self.definitions.len()).map(|index| Method {
            file: self.clone(),
            index,
        })
    }

    /// Whether the disk still holds exactly what was read.
    pub fn is_current(&self) -> io::Result<bool> {
        // Opening a pipe again would wait for ever.
        if !fs::metadata(&self.path)?.is_file() {
            return Err(io::Error::other("it is not an ordinary file"));
        }
        Ok(read_within_limit(&self.path)? == self.bytes())
    }
}

impl fmt::Debug for SourceFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SourceFile({})", self.path.display())
    }
}

/// Returns whether `--encoding` counts for this file. One that is meant for the older files beside
/// it must not spoil a plain ASCII file in a format that has only UTF-8.
fn applies_to(chosen: Encoding, path: &Path, bytes: &[u8]) -> bool {
    let requires_utf8 = |text| Format::of(path, text).requires_utf8();
    chosen == Encoding::UTF_8
        || !bytes.is_ascii()
        || !str::from_utf8(bytes).is_ok_and(requires_utf8)
}

pub(super) fn check_size(length: u64) -> io::Result<()> {
    let refusal = || io::Error::other(format!("it is larger than {} MiB", LARGEST_FILE >> 20));
    if length > LARGEST_FILE {
        Err(refusal())
    } else {
        Ok(())
    }
}

fn read_within_limit(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let length = file.metadata()?.len();
    check_size(length)?;
    // A pipe or a device has no length to ask for.
    let mut bytes = Vec::with_capacity(length as usize);
    check_size(file.take(LARGEST_FILE + 1).read_to_end(&mut bytes)? as u64)?;
    Ok(bytes)
}
