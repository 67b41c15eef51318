//! Reads one source file from the disk.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs};

use smalltalk_mvc::tools::{TextEncoding, noted_encoding};

use super::class::{ClassDefinition, TraitImpl};
use super::encoding::{self, Certainty, Hints};
use super::line_ends::LineRule;
use super::parsed_file::{Definition, Problem, ReferenceLists};
use super::passed_over::is_stranger;
use super::{Format, Language, Method};

const MEBIBYTE: u64 = 1 << 20;
const LARGEST_FILE: u64 = 256 * MEBIBYTE;
/// How many problems of one file are reported. A file that is no source at all must not bury the
/// other messages.
const MOST_PROBLEMS: usize = 5;

/// One version of one file, and the methods in it.
pub struct SourceFile {
    pub(super) path: PathBuf,
    pub(super) text: String,
    /// What the text was read from, unless that is the text's own bytes.
    pub(super) bytes: Option<Vec<u8>>,
    pub(super) encoding: TextEncoding,
    /// The encoding that the user had named when it was read.
    pub(super) chosen_encoding: Option<TextEncoding>,
    pub(super) format: Format,
    pub(super) language: Language,
    pub(super) line_rule: LineRule,
    pub(super) definitions: Box<[Definition]>,
    pub(super) references: ReferenceLists,
    pub(super) classes: Box<[ClassDefinition]>,
    pub(super) trait_impls: Box<[TraitImpl]>,
    /// A line for the user about each thing that could not be read.
    pub(super) problems: Vec<String>,
    /// Whether it is understood well enough to write into.
    pub(super) is_sound: bool,
    /// Whether it is in none of the formats. It then has no methods and no problems.
    pub(super) is_stranger: bool,
    pub(super) is_on_disk: bool,
}

/// Reading.
impl SourceFile {
    /// Reads `path`. `encoding` is for a file that does not show its own: one with no byte-order
    /// mark that is not UTF-8, or is plain ASCII in a format that allows other encodings.
    pub fn read(path: &Path, encoding: Option<TextEncoding>) -> io::Result<Arc<Self>> {
        Self::read_after(path, encoding, None)
    }

    /// Reads the file's present bytes. It keeps its encoding unless they show another.
    pub fn read_again(&self) -> io::Result<Arc<Self>> {
        Self::read_after(&self.path, self.chosen_encoding, Some(self.encoding))
    }

    /// Reads a file that may have been read before, in the encoding `earlier`.
    pub(super) fn read_after(
        path: &Path,
        chosen: Option<TextEncoding>,
        earlier: Option<TextEncoding>,
    ) -> io::Result<Arc<Self>> {
        let bytes = read_within_limit(path)?;
        let hints = Hints {
            chosen: chosen.filter(|&chosen| applies_to(chosen, path, &bytes)),
            noted: noted_encoding(path, &bytes).and_then(|name| TextEncoding::from_name(&name)),
            earlier,
        };
        let decoded = encoding::decode(bytes, hints);

        let format = Format::of(path, &decoded.text);
        let mut file = Self {
            bytes: decoded.bytes,
            encoding: decoded.encoding,
            chosen_encoding: chosen,
            is_on_disk: true,
            ..Self::parse(path, format, decoded.text)
        };
        if !file.is_stranger {
            file.warn_of_encoding(decoded.certainty);
        }
        Ok(Arc::new(file))
    }

    /// Makes a file that is only in memory. Its path serves as a name.
    pub fn from_text(path: &Path, text: &str) -> Arc<Self> {
        Arc::new(Self::parse(path, Format::of(path, text), text.into()))
    }

    /// Makes a stand-in, with no methods, for a file that could not be read.
    pub(super) fn unreadable(path: &Path, problem: String) -> Arc<Self> {
        Arc::new(Self {
            problems: vec![problem],
            ..Self::parse(path, Format::Chunks, String::new())
        })
    }

    /// Finds the methods in `text`. The result counts as UTF-8, and as only in memory.
    pub(super) fn parse(path: &Path, format: Format, text: String) -> Self {
        let mut parsed = format.read(path, &text);
        let is_stranger = is_stranger(path, format, &parsed);
        if is_stranger {
            parsed.problems.clear();
        }
        Self {
            path: path.into(),
            bytes: None,
            encoding: TextEncoding::UTF_8,
            chosen_encoding: None,
            format,
            language: parsed.language,
            line_rule: parsed.line_rule,
            problems: describe_problems(path, &parsed.problems),
            is_sound: parsed.is_sound,
            is_stranger,
            definitions: parsed.definitions.into(),
            references: parsed.references.finish(),
            classes: parsed.classes.into(),
            trait_impls: parsed.trait_impls.into(),
            is_on_disk: false,
            text,
        }
    }

    /// Adds a problem if the encoding does not fit, or is a guess that shows in a name.
    fn warn_of_encoding(&mut self, certainty: Certainty) {
        let has_accents =
            |method: &Definition| !method.selector.is_ascii() || !method.group.owner.is_ascii();
        let path = self.path.display();
        let encoding = self.encoding;
        if certainty == Certainty::Doubtful {
            self.is_sound = false;
            self.problems.push(format!(
                "{path}: some bytes do not fit its encoding; --encoding can name another"
            ));
        } else if certainty == Certainty::Guessed && self.definitions.iter().any(has_accents) {
            self.problems.push(format!(
                "{path}: read as {encoding}; if accented names are wrong, give --encoding"
            ));
        }
    }
}

/// Accessing.
impl SourceFile {
    /// Returns its path, as the user named it.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Returns the way that it holds its methods.
    pub fn format(&self) -> Format {
        self.format
    }

    /// Returns the encoding that it was read in, and is written in.
    pub fn encoding(&self) -> TextEncoding {
        self.encoding
    }

    /// Returns exactly what was read or written.
    pub fn bytes(&self) -> &[u8] {
        self.bytes.as_deref().unwrap_or(self.text.as_bytes())
    }

    /// Returns whether a new reading of its bytes, with `--encoding` or without, would find its
    /// encoding.
    pub fn shows_its_encoding(&self) -> bool {
        let is_found_with = |chosen| {
            let hints = Hints {
                chosen,
                ..Hints::default()
            };
            let (found, _) = encoding::detect(self.bytes(), hints);
            found == self.encoding
        };
        let chosen = self
            .chosen_encoding
            .filter(|&chosen| applies_to(chosen, &self.path, self.bytes()));
        is_found_with(None) && (chosen.is_none() || is_found_with(chosen))
    }

    /// Returns false for one that was made [from a text](Self::from_text).
    pub fn is_on_disk(&self) -> bool {
        self.is_on_disk
    }

    /// Returns its methods, in the order in which they start.
    pub fn methods(self: &Arc<Self>) -> impl Iterator<Item = Method> {
        (0..self.definitions.len()).map(|index| Method {
            file: self.clone(),
            index,
        })
    }

    /// Returns whether the disk still holds exactly what was read.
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

/// Returns a line for each of the first few problems, and one more if there are others.
fn describe_problems(path: &Path, problems: &[Problem]) -> Vec<String> {
    let describe = |line, message| format!("{}:{line}: {message}", path.display());
    let mut lines: Vec<_> = problems
        .iter()
        .take(MOST_PROBLEMS)
        .map(|problem| describe(problem.line, problem.message))
        .collect();
    if let Some(next) = problems.get(MOST_PROBLEMS) {
        lines.push(describe(next.line, "there are more problems from here on"));
    }
    lines
}

/// Returns whether `--encoding` counts for this file. One that is meant for the older files beside
/// it must not spoil a plain ASCII file in a format that has only UTF-8.
fn applies_to(chosen: TextEncoding, path: &Path, bytes: &[u8]) -> bool {
    let requires_utf8 = |text| Format::of(path, text).requires_utf8();
    chosen == TextEncoding::UTF_8
        || !bytes.is_ascii()
        || !str::from_utf8(bytes).is_ok_and(requires_utf8)
}

/// Fails if a file of `length` bytes is too large to read.
pub(super) fn check_size(length: u64) -> io::Result<()> {
    if length > LARGEST_FILE {
        let reason = format!("it is larger than {} MiB", LARGEST_FILE / MEBIBYTE);
        return Err(io::Error::other(reason));
    }
    Ok(())
}

fn read_within_limit(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let length = file.metadata()?.len();
    check_size(length)?;

    // Checks again after reading, since a pipe or a device has no length to ask for.
    let mut bytes = Vec::with_capacity(length as usize);
    file.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    check_size(bytes.len() as u64)?;
    Ok(bytes)
}
