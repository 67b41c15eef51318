//! Turns the doc comment of a Rust type into plain text, and back.

use std::ops::Range;

use super::Class;
use crate::source::alignment::line_origins;
use crate::source::file_change::Replacement;
use crate::source::lines::before_blank_start;

/// Where the parts of a Rust type's item lie in its file.
pub(super) struct RustItem {
    /// The item without the comments that lead it. It takes in its first line's indentation.
    pub definition: Range<usize>,
    /// The item's first `/** */`, or its first run of `///` lines, from the first slash.
    pub comment: Option<Range<usize>>,
}

/// The layout of a `/** */` comment.
struct Block<'a> {
    /// The `/**`, and all else before the text.
    opening: &'a str,
    /// What each line after the first starts with, such as ` * `.
    margin: &'a str,
    /// The text, with its margins.
    body: &'a str,
    /// The `*/`, and the blanks before it.
    closing: &'a str,
}

impl Class {
    pub(super) fn rust_item(&self) -> RustItem {
        let file = &self.file.text;
        let class = self.definition();
        let comment = class.comment.clone().and_then(|docs| {
            let length = first_comment_length(&file[docs.clone()])?;
            Some(docs.start..docs.start + length)
        });
        let mut start = class.span.start;
        if let Some(comment) = &comment
            && file[start..comment.start].trim().is_empty()
        {
            start = comment.end;
        }
        let first_token = class.span.end - after_plain_comments(&file[start..class.span.end]).len();
        let start = first_token - indentation_before(file, first_token).map_or(0, str::len);
        RustItem {
            definition: start..class.span.end,
            comment,
        }
    }

    /// Returns what makes `text` the doc comment of this Rust type.
    pub(super) fn doc_comment_replacement(&self, text: &str) -> Replacement {
        let file = &self.file.text;
        let item = self.rust_item();
        let Some(span) = item.comment else {
            let start = file.len() - file[item.definition.start..].trim_start().len();
            let indentation = indentation_before(file, start).unwrap_or_default();
            let lines = line_comments(text, "", indentation);
            let addition = format!("{lines}\n{indentation}");
            return self.file.replacement_of(start..start, &addition);
        };

        let old = self.shown(span.clone());
        if let Some(block) = Block::of(&old).and_then(|block| block.with_text(text)) {
            return self.file.replacement_of(span, &block);
        }
        let indentation = indentation_before(file, span.start).unwrap_or_default();
        let mut lines = line_comments(text, &old, indentation);
        // Code that followed a block on its line must not become part of the comment.
        if !file[span.end..].starts_with(['\r', '\n']) {
            lines.push('\n');
        }
        self.file.replacement_of(span, &lines)
    }
}

/// Returns the plain text of a doc comment, which has LF for every line end.
pub(super) fn text_of(comment: &str) -> String {
    if let Some(block) = Block::of(comment) {
        return block.text();
    }
    let lines: Vec<_> = comment.split('\n').map(text_of_line).collect();
    lines.join("\n")
}

fn text_of_line(line: &str) -> &str {
    let line = line.trim_start();
    let text = line.strip_prefix("///").unwrap_or(line);
    text.strip_prefix(' ').unwrap_or(text)
}

/// Returns `text` as `///` lines. One that stays from the `old` comment is spelled as it was there.
fn line_comments(text: &str, old: &str, indentation: &str) -> String {
    let old_lines: Vec<_> = old.split('\n').filter(|line| is_doc_line(line)).collect();
    let old_texts: Vec<_> = old_lines.iter().map(|line| text_of_line(line)).collect();
    let new_texts: Vec<_> = text.split('\n').collect();

    let mut lines = Vec::new();
    for (text, origin) in new_texts.iter().zip(line_origins(&old_texts, &new_texts)) {
        lines.push(match origin {
            Some(index) => old_lines[index].trim_start().into(),
            None if text.is_empty() => "///".into(),
            None => format!("/// {text}"),
        });
    }
    lines.join(&format!("\n{indentation}"))
}

/// Returns whether `code` starts with a doc comment.
pub(super) fn is_doc_comment(code: &str) -> bool {
    let is_block =
        code.starts_with("/**") && !code.starts_with("/***") && !code.starts_with("/**/");
    is_block || is_doc_line(code)
}

/// Returns `code` without the blanks and the plain comments that it starts with.
fn after_plain_comments(mut code: &str) -> &str {
    loop {
        code = code.trim_start();
        let length = if is_doc_comment(code) {
            None
        } else if code.starts_with("//") {
            code.find('\n').or_else(|| code.find('\r'))
        } else if code.starts_with("/*") {
            block_length(code)
        } else {
            None
        };
        match length {
            Some(length) => code = &code[length..],
            None => return code,
        }
    }
}

fn is_doc_line(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("///") && !line.starts_with("////")
}

/// Returns the length of the `/** */` or the run of `///` lines that `docs` starts with.
fn first_comment_length(docs: &str) -> Option<usize> {
    if docs.starts_with("/**") {
        return block_length(docs);
    }
    let has_only_cr = !docs.contains('\n');
    let lines = docs.split_inclusive(if has_only_cr { '\r' } else { '\n' });
    let length = lines
        .take_while(|line| is_doc_line(line) || line.trim().is_empty())
        .map(str::len)
        .sum();
    (length > 0).then(|| docs[..length].trim_end_matches(['\r', '\n']).len())
}

/// Returns the length of the block comment that `text` starts with. Such comments nest.
fn block_length(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut length = 0;
    loop {
        match text.as_bytes()[length..] {
            [b'*', b'/', ..] if depth == 1 => return Some(length + 2),
            [b'*', b'/', ..] => depth -= 1,
            [b'/', b'*', ..] => depth += 1,
            [] => return None,
            _ => {
                length += 1;
                continue;
            }
        }
        length += 2;
    }
}

/// Returns what comes before `offset` on its line, if that is only indentation.
fn indentation_before(file: &str, offset: usize) -> Option<&str> {
    before_blank_start(file, offset).map(|start| &file[start..offset])
}

impl<'a> Block<'a> {
    fn of(comment: &'a str) -> Option<Self> {
        let inside = comment.strip_prefix("/**")?.strip_suffix("*/")?.trim_end();
        let closing = &comment["/**".len() + inside.len()..];
        let mut later_lines = inside.split('\n').skip(1);
        let has_stars = later_lines
            .clone()
            .all(|line| line.trim_start().starts_with('*'));
        let margin = later_lines
            .find(|line| !line.trim().trim_start_matches('*').is_empty())
            .map_or("", |line| margin_of(line, has_stars));
        let body = match inside.strip_prefix('\n') {
            Some(lines) => lines.strip_prefix(margin).unwrap_or(lines),
            None => inside.strip_prefix(' ').unwrap_or(inside),
        };
        Some(Self {
            opening: &comment[..comment.len() - closing.len() - body.len()],
            margin,
            body,
            closing,
        })
    }

    fn text(&self) -> String {
        let mut lines: Vec<_> = self.body.split('\n').collect();
        for line in &mut lines[1..] {
            let bare = line.strip_prefix(self.margin);
            let bare = bare.or_else(|| line.strip_prefix(self.margin.trim_end()));
            *line = bare.unwrap_or(line);
        }
        lines.join("\n")
    }

    /// Returns a block like this one that holds `text`, or `None` if none can.
    fn with_text(&self, text: &str) -> Option<String> {
        let mut comment = String::from(self.opening);
        for (index, line) in text.split('\n').enumerate() {
            if index > 0 {
                comment.push('\n');
                let is_blank = line.is_empty();
                comment += if is_blank {
                    self.margin.trim_end()
                } else {
                    self.margin
                };
            }
            comment += line;
        }
        comment += self.closing;

        let is_whole = block_length(&comment) == Some(comment.len());
        (is_doc_comment(&comment) && is_whole && text_of(&comment) == text).then_some(comment)
    }
}

/// Returns the indentation of a line in a block, with its star and a space if the lines have stars.
fn margin_of(line: &str, has_stars: bool) -> &str {
    let mut text = line.trim_start();
    if has_stars {
        text = text.strip_prefix('*').unwrap_or(text);
        text = text.strip_prefix(' ').unwrap_or(text);
    }
    &line[..line.len() - text.len()]
}
