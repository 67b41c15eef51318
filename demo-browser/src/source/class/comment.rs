//! Shows and replaces the comment of a class, however its format keeps that.

use std::ops::Range;
use std::sync::Arc;

use smalltalk_mvc::tools::LineEnd;

use super::{Class, CommentForm};
use crate::source::file_change::Replacement;
use crate::source::smalltalk::chunks;
use crate::source::smalltalk::classes::do_its::is_in_smalltalk_x_style;
use crate::source::smalltalk::classes::joined_strings;
use crate::source::smalltalk::writing::{is_from_stamping_system, quoted};
use crate::source::{EditError, FileChange, Format, Language, SourceFile};

/// The layout of a new comment in double quotes: each quote has a line to itself.
const USUAL_LAYOUT: &str = "\"\n\n\"";

/// Where and how a class that has no comment gains one.
struct NewComment {
    offset: usize,
    before: String,
    form: CommentForm,
    after: &'static str,
}

impl Class {
    /// Returns its comment as plain text, with LF for every line end. It is empty if there is none.
    pub fn comment(&self) -> String {
        if let Some(readme) = &self.readme {
            return readme.with_lf(&readme.text);
        }
        let Some(span) = self.comment_span() else {
            return String::new();
        };
        let stored = self.shown(span);
        if self.language() == Language::Rust {
            return super::doc_comment::text_of(&stored);
        }
        match self.definition().details().comment_form {
            CommentForm::String => joined_strings(&stored),
            CommentForm::Chunk => stored,
            CommentForm::Comment => {
                let text = &stored[1..stored.len() - 1];
                let text = text.strip_prefix('\n').unwrap_or(text);
                let text = text.strip_suffix('\n').unwrap_or(text);
                text.replace("\"\"", "\"")
            }
        }
    }

    /// Returns the change that makes `text` its comment. In `FileTree` that is to its `README.md`.
    pub fn with_comment(&self, text: &str) -> Result<FileChange, EditError> {
        if text == self.comment() {
            return Ok(self.no_change());
        }
        let text = LineEnd::Lf.convert(text);
        if self.file.format == Format::FileTree {
            return self.with_readme(&text);
        }
        // An emptied comment is removed, unless another would then show in its place.
        if text.is_empty()
            && let Some(whole) = self.removable_comment()
            && let Ok(change) = self.change_comment(Replacement::removal(whole), "")
        {
            return Ok(change);
        }
        if self.language() == Language::Rust {
            return self.change_comment(self.doc_comment_replacement(&text), &text);
        }

        let Some(span) = self.comment_span() else {
            let new = self.new_comment();
            let starts_line = new.before.ends_with('\n');
            let stored = self.spelling(&text, new.form, starts_line, USUAL_LAYOUT)?;
            let addition = [&new.before, &stored, new.after].concat();
            let replacement = self.file.replacement_of(new.offset..new.offset, &addition);
            return self.change_comment(replacement, &text);
        };

        let form = self.definition().details().comment_form;
        let starts_line = self.file.text[..span.start].ends_with(['\r', '\n']);
        let stored = self.spelling(&text, form, starts_line, &self.shown(span.clone()))?;
        let mut replacement = self.file.replacement_of(span.clone(), &stored);
        if form == CommentForm::Chunk {
            replacement.span.end = chunks::end_of_style_runs(&self.file.text, span.end);
        }
        self.change_comment(replacement, &text)
    }

    /// Returns the bytes of its comment in its own file, with any quotes.
    pub(super) fn comment_span(&self) -> Option<Range<usize>> {
        if self.language() == Language::Rust {
            self.rust_item().comment
        } else {
            self.definition().comment.clone()
        }
    }

    fn change_comment(
        &self,
        replacement: Replacement,
        text: &str,
    ) -> Result<FileChange, EditError> {
        self.change(vec![replacement], |new| {
            let keeps_definition = new.definition_text().trim() == self.definition_text().trim()
                || new.holds_comment()
                || self.holds_comment();
            new.comment() == text && keeps_definition
        })
    }

    fn with_readme(&self, text: &str) -> Result<FileChange, EditError> {
        let new = if let Some(old) = &self.readme {
            old.with_replacements(&[old.replacement_of(0..old.text.len(), text)])?
        } else {
            let path = self.file.readme_path().unwrap_or_default();
            Arc::new(SourceFile {
                chosen_encoding: self.file.chosen_encoding,
                is_on_disk: self.file.is_on_disk,
                ..SourceFile::parse(&path, Format::FileTree, text.into())
            })
        };
        Ok(FileChange {
            old: self.readme.clone(),
            new: Some(new),
        })
    }

    /// Returns `text` as a comment of `form` is stored, but with LF for every line end. It takes
    /// the place of `old`, whose layout it keeps.
    fn spelling(
        &self,
        text: &str,
        form: CommentForm,
        starts_line: bool,
        old: &str,
    ) -> Result<String, EditError> {
        let line_end_if = |is_wanted| if is_wanted { "\n" } else { "" };
        let spelled = match form {
            CommentForm::String => {
                let string = quoted(text);
                if self.file.format == Format::Topaz {
                    // Cuts the string in two before a line that would end the do-it.
                    string.replace("\n%", "\n', '%")
                } else {
                    string
                }
            }
            CommentForm::Comment => {
                let lead = line_end_if(old.starts_with("\"\n") || text.starts_with('\n'));
                let has_tail = old.ends_with("\n\"") && old != "\"\n\"";
                let tail = line_end_if(has_tail || text.ends_with('\n'));
                let comment = format!("\"{lead}{}{tail}\"", text.replace('"', "\"\""));
                if self.file.format == Format::Chunks && comment.contains("\"/") {
                    return Err(EditError::CannotStore(
                        "This comment is kept in a method, where `\"/` would end it.",
                    ));
                }
                comment
            }
            CommentForm::Chunk => {
                if chunks::is_style_run(text.trim_start()) {
                    return Err(EditError::CannotStore(
                        "A comment that starts like this would be read as a run of styles.",
                    ));
                }
                // A bang that touched the header's would double it.
                let needs_line = text.is_empty() || text.starts_with(['!', '\n']);
                [line_end_if(needs_line && !starts_line), text].concat()
            }
        };
        Ok(self.with_bangs(&spelled))
    }

    /// Returns the usual way of its dialect to give a Smalltalk class a comment.
    fn new_comment(&self) -> NewComment {
        let class = self.definition();
        let file = &self.file.text;
        let name = &class.name;
        match self.file.format {
            Format::Tonel => NewComment {
                offset: class.span.start,
                before: String::new(),
                form: CommentForm::Comment,
                after: "\n",
            },
            Format::Gnu => NewComment {
                offset: class.span.end,
                before: "\n    <comment: ".into(),
                form: CommentForm::String,
                after: ">",
            },
            Format::Chunks => self.new_comment_chunk(),
            // Topaz compiles a do-it before it runs it, so only a later one can name the class.
            _ => {
                let rest = &file[class.span.end..];
                let mut line_starts = LineEnd::find_all(rest)
                    .map(|(offset, line_end)| class.span.end + offset + line_end.as_str().len());
                let closer = line_starts.find(|&start| file[start..].starts_with('%'));
                let lead = if closer.is_some() { "" } else { "\n" };
                NewComment {
                    offset: closer.unwrap_or(file.len()),
                    before: format!("{lead}%\ndoit\n{name} comment: "),
                    form: CommentForm::String,
                    after: if closer.is_some() { "\n" } else { "\n%\n" },
                }
            }
        }
    }

    /// Returns the way to add a chunk after the definition's. It goes before the bang that ends
    /// that one, and takes the bang over.
    fn new_comment_chunk(&self) -> NewComment {
        let class = self.definition();
        let name = &class.name;
        let file = &self.file.text;
        let code = &self.file.text[class.span.clone()];
        let has_stamps = is_from_stamping_system(file)
            || code.split_whitespace().nth(1) == Some("<<")
            || file.contains("' stamp: '");

        let (before, form) = if self.language() == Language::Amber {
            (format!("!\n!{name} commentStamp!\n"), CommentForm::Chunk)
        } else if has_stamps {
            let header = format!("!\n!{name} commentStamp: '' prior: 0!\n");
            (header, CommentForm::Chunk)
        } else if is_in_smalltalk_x_style(code) {
            (format!("!\n\n{name} comment:"), CommentForm::String)
        } else {
            (format!("!\n\n{name} comment: "), CommentForm::String)
        };
        NewComment {
            offset: class.details().do_it_end,
            before,
            form,
            after: "",
        }
    }

    /// Returns the bytes that go if its comment is emptied. A Smalltalk comment goes only if it
    /// stands just as a [new one](Self::new_comment) would, since many tools write empty ones.
    fn removable_comment(&self) -> Option<Range<usize>> {
        let span = self.comment_span()?;
        let file = &self.file.text;
        if self.language() == Language::Rust {
            return Some(span.start..file.len() - file[span.end..].trim_start().len());
        }

        let new = self.new_comment();
        [LineEnd::CrLf, LineEnd::Lf, LineEnd::Cr]
            .into_iter()
            .find_map(|line_end| {
                let before = file[..span.start].strip_suffix(&line_end.convert(&new.before))?;
                let after = file[span.end..].strip_prefix(&line_end.convert(new.after))?;
                let whole = before.len()..file.len() - after.len();
                (whole.start == new.offset || whole.end == new.offset).then_some(whole)
            })
    }
}
