//! Which reader a file needs, and how a method's text differs between a pane and its file.

use std::ops::Range;
use std::path::Path;

use super::line_ends::LineEnds;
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
    /// A FileTree method is bare text, and Rust can quote anything, so for those the name counts
    /// too.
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

    /// Returns the method at `span` of `file` as a pane shows it, with LF for every line end.
    pub(super) fn shown(self, file: &str, span: Range<usize>) -> String {
        LineEnds::of(self, file).to_lf(&self.without_punctuation(&file[span]))
    }

    /// Returns a stored method without what only its file needs: doubled bangs, or the opening
    /// bracket.
    pub(super) fn without_punctuation(self, stored: &str) -> String {
        match self {
            Self::Chunks => stored.replace("!!", "!"),
            Self::Tonel | Self::Gnu => brackets::without_opener(stored),
            Self::FileTree | Self::Rust => stored.into(),
        }
    }

    /// Returns the part of `file` that gives way when the method at `span` is edited, and what
    /// takes its place.
    pub(super) fn stored(
        self,
        shown: &str,
        file: &str,
        span: Range<usize>,
    ) -> (Range<usize>, String) {
        let line_ends = LineEnds::of(self, file);
        let shown = line_ends.to_lf(shown);
        let trimmed = shown.trim_start_matches(smalltalk::is_blank);
        let (end, text) = match self {
            Self::Chunks => (
                chunks::end_of_style_runs(file, span.end),
                trimmed.replace('!', "!!"),
            ),
            Self::Tonel | Self::Gnu => (
                span.end,
                brackets::with_opener(trimmed, &line_ends.to_lf(&file[span.clone()])),
            ),
            Self::FileTree => (span.end, trimmed.into()),
            Self::Rust => (span.end, shown.trim_start_matches('\n').trim_end().into()),
        };
        (
            span.start..end,
            line_ends.restore(&text, file, span, self.language(file)),
        )
    }

    /// Returns whether its tools read nothing but UTF-8.
    pub(super) fn requires_utf8(self) -> bool {
        matches!(self, Self::Rust | Self::Tonel)
    }

    pub(super) fn language(self, text: &str) -> Language {
        match self {
            Self::Rust => Language::Rust,
            Self::Chunks => chunks::dialect(text),
            _ => Language::Smalltalk,
        }
    }
}
