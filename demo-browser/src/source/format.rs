//! Which reader a file needs, and how a method's text differs between a pane and its file.

use std::ops::Range;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::line_ends::LineRule;
use super::parsed_file::ParsedFile;
use super::smalltalk::classes::folder;
use super::smalltalk::{self, brackets, chunks, filetree, gnu, tonel, topaz};
use super::walk::has_source_extension;
use super::{Language, SyntaxError, rust};

/// The way that a file holds methods. The journal stores these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// Pieces that end in `!`: Smalltalk-80, Squeak, Cuis, Dolphin, VA, Smalltalk/X and Amber.
    Chunks,
    /// A file for each class, with each body in brackets.
    Tonel,
    /// A file for each method.
    FileTree,
    /// GNU Smalltalk's nested brackets.
    Gnu,
    /// `GemStone`'s scripts, in which a line that starts with `%` ends each method.
    Topaz,
    /// Rust.
    Rust,
}

impl Format {
    /// Tells a file's format, mostly by its text. A `FileTree` method is bare text, and Rust can
    /// quote anything, so for those the path counts too.
    pub(super) fn of(path: &Path, text: &str) -> Self {
        let extension = path.extension().unwrap_or_default();
        if filetree::ClassFolder::of(path).is_some() || folder::is_class_file(path) {
            Self::FileTree
        } else if tonel::is_tonel(text) {
            Self::Tonel
        } else if chunks::has_file_header(text) {
            Self::Chunks
        } else if extension.eq_ignore_ascii_case("rs") {
            Self::Rust
        } else if topaz::is_topaz(path, text) {
            Self::Topaz
        } else if chunks::dialect(text) != Language::Smalltalk {
            Self::Chunks
        } else if let Some(format) = smalltalk::format_by_first_definition(text) {
            format
        } else if !has_source_extension(path) && rust::is_rust(text) {
            Self::Rust
        } else {
            Self::Chunks
        }
    }

    /// Finds the methods in a file's `text`.
    pub(super) fn read<'a>(self, path: &Path, text: &'a str) -> ParsedFile<'a> {
        let mut parsed = self.read_every_definition(path, text);
        if self != Self::Rust {
            parsed.keep_last_definitions();
        }
        parsed
    }

    /// Does as [`read`](Self::read), but keeps the definitions that a later one hides.
    pub(super) fn read_every_definition<'a>(self, path: &Path, text: &'a str) -> ParsedFile<'a> {
        match self {
            Self::Rust => rust::read(text),
            Self::Chunks => chunks::read(text),
            Self::Tonel => tonel::read(text),
            Self::FileTree => filetree::read(path, text),
            Self::Gnu => gnu::read(text),
            Self::Topaz => topaz::read(text),
        }
    }

    /// Returns a stored method without what only its file needs: doubled bangs, or the opening
    /// bracket.
    pub(super) fn without_punctuation(self, stored: &str) -> String {
        match self {
            Self::Chunks => stored.replace("!!", "!"),
            Self::Tonel | Self::Gnu => brackets::without_opener(stored),
            Self::FileTree | Self::Topaz | Self::Rust => stored.into(),
        }
    }

    /// Fails if this format has no way to hold `shown` after `before`, which is the file up to
    /// there.
    pub(super) fn check_storable(self, shown: &str, before: &str) -> Result<(), SyntaxError> {
        match self {
            Self::Topaz => topaz::check_block(shown, before),
            _ => Ok(()),
        }
    }

    /// Returns the part of `file` to replace when the method at `span` is edited to `shown`, and
    /// the text to put there.
    pub(super) fn replacement(
        self,
        shown: &str,
        file: &str,
        span: Range<usize>,
    ) -> (Range<usize>, String) {
        let language = self.language(file);
        let rule = LineRule::of(language, file);
        let shown = rule.to_lf(shown);
        let trimmed = shown.trim_start_matches(smalltalk::is_blank);
        let text = match self {
            Self::Chunks => trimmed.replace('!', "!!"),
            Self::Tonel | Self::Gnu => {
                brackets::with_opener(trimmed, &rule.to_lf(&file[span.clone()]))
            }
            Self::FileTree | Self::Topaz => trimmed.into(),
            Self::Rust => shown.trim_start_matches('\n').trim_end().into(),
        };
        let stored = rule.restore(&text, file, span.clone(), language);

        let end = match self {
            Self::Chunks => chunks::end_of_style_runs(file, span.end),
            _ => span.end,
        };
        (span.start..end, stored)
    }

    /// Returns whether its tools read nothing but UTF-8.
    pub(super) fn requires_utf8(self) -> bool {
        matches!(self, Self::Rust | Self::Tonel)
    }

    /// Returns the language of the methods in a file's `text`.
    pub(super) fn language(self, text: &str) -> Language {
        match self {
            Self::Rust => Language::Rust,
            Self::Chunks => chunks::dialect(text),
            _ => Language::Smalltalk,
        }
    }
}
