//! Which reader a file needs, and how a method's text differs between a pane and its file.

use std::ops::Range;
use std::path::Path;

use super::reading::Reading;
use super::smalltalk::{self, brackets, chunks, filetree, gnu, tonel};
use super::{Language, rust};

/// The way that a file holds methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Pieces that end in `!`: Smalltalk-80, Squeak, Cuis and Dolphin.
    Chunks,
    /// A file for each class, with each body in brackets.
    Tonel,
    /// A file for each method.
    FileTree,
    /// GNU Smalltalk's nested brackets.
    Gnu,
    /// Rust.
    Rust,
}

impl Format {
    /// A FileTree method is bare text, and Rust can quote anything, so for those the name counts too.
    pub(super) fn of(path: &Path, text: &str) -> Self {
        let extension = path.extension().unwrap_or_default();
        if filetree::class_folder(path).is_some() {
            Self::FileTree
        } else if tonel::is_tonel(text) {
            Self::Tonel
        } else if chunks::has_file_header(text) {
            Self::Chunks
        } else if extension.eq_ignore_ascii_case("rs") {
            Self::Rust
        } else {
            let is_rust = || !super::finding::is_source(path) && rust::is_rust(text);
            smalltalk::format_by_first_definition(text)
                .unwrap_or_else(|| if is_rust() { Self::Rust } else { Self::Chunks })
        }
    }

    pub(super) fn read<'a>(self, path: &Path, text: &'a str) -> Reading<'a> {
        let mut reading = match self {
            Self::Rust => return rust::read(text),
            Self::Chunks => chunks::read(text),
            Self::Tonel => tonel::read(text),
            Self::FileTree => filetree::read(path, text),
            Self::Gnu => gnu::read(text),
        };
        reading.keep_last_definitions();
        reading
    }

    /// The text for a pane, with LF for every line end.
    pub(super) fn shown(self, stored: &str) -> String {
        let text = match self {
            Self::Chunks => stored.replace("!!", "!"),
            Self::Tonel | Self::Gnu => brackets::without_opener(stored),
            Self::FileTree | Self::Rust => stored.into(),
        };
        self.with_lf(&text)
    }

    /// What is to take the place of the method at `span` of `file`, and the bytes that it replaces.
    pub(super) fn stored(self, shown: &str, file: &str, span: Range<usize>) -> (Range<usize>, String) {
        let (shown, old) = (self.with_lf(shown), &file[span.clone()]);
        let trimmed = shown.trim_start_matches(smalltalk::is_blank);
        let (end, text) = match self {
            Self::Chunks => (chunks::end_of_style_runs(file, span.end), trimmed.replace('!', "!!")),
            Self::Tonel | Self::Gnu => (span.end, brackets::with_opener(trimmed)),
            Self::FileTree => (span.end, trimmed.into()),
            Self::Rust => (span.end, shown.trim_start_matches('\n').trim_end().into()),
        };
        (
            span.start..end,
            text.replace('\n', self.first_line_end(old).or_else(|| self.first_line_end(file)).unwrap_or("\n")),
        )
    }

    pub(super) fn language(self, text: &str) -> Language {
        match self {
            Self::Rust => Language::Rust,
            Self::Chunks => chunks::dialect(text),
            _ => Language::Smalltalk,
        }
    }

    fn with_lf(self, text: &str) -> String {
        let with_lf = text.replace("\r\n", "\n");
        if self.is_ended_by_cr(text) { with_lf.replace('\r', "\n") } else { with_lf }
    }

    fn is_ended_by_cr(self, text: &str) -> bool {
        self != Self::Rust || rust::has_only_cr(text)
    }

    fn first_line_end(self, text: &str) -> Option<&'static str> {
        let at = if self.is_ended_by_cr(text) { text.find(['\r', '\n']) } else { text.find('\n') }?;
        let is_pair = text[at..].starts_with("\r\n") || text[..at].ends_with('\r');
        Some(if is_pair {
            "\r\n"
        } else if text[at..].starts_with('\r') {
            "\r"
        } else {
            "\n"
        })
    }
}
