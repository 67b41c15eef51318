//! Finds the lines and the blanks around a place in a file's text, and ends new lines as it does.

use std::ops::Range;

use super::SourceFile;

const INDENT: [char; 2] = [' ', '\t'];

impl SourceFile {
    /// Returns what a new line of this file is to end with.
    pub(super) fn line_end(&self) -> String {
        self.line_rule
            .restore("\n", &self.text, 0..0, self.language)
    }

    /// Returns `text`, which may be any part of this file, with LF for every line end.
    pub(super) fn with_lf(&self, text: &str) -> String {
        self.line_rule.to_lf(text)
    }

    /// Returns `text`, whose lines end with LF, with this file's line ends.
    pub(super) fn with_line_ends(&self, text: &str) -> String {
        text.replace('\n', &self.line_end())
    }

    /// Returns a new method's `text`, which a pane shows, as this file is to hold it.
    pub(super) fn stored_form(&self, text: &str) -> String {
        let end = self.text.len();
        let (_, stored) = self.format.replacement(text, &self.text, end..end);
        stored
    }
}

/// Returns where the line that `offset` is on starts.
pub(super) fn start_of_line(text: &str, offset: usize) -> usize {
    text[..offset]
        .rfind(['\r', '\n'])
        .map_or(0, |line_end| line_end + 1)
}

/// Returns where the line that `offset` is on ends, before its line end.
pub(super) fn end_of_line(text: &str, offset: usize) -> usize {
    text[offset..]
        .find(['\r', '\n'])
        .map_or(text.len(), |length| offset + length)
}

/// Returns the spaces and tabs that the line of `offset` starts with.
pub(super) fn indentation_at(text: &str, offset: usize) -> &str {
    let line = &text[start_of_line(text, offset)..];
    &line[..line.len() - line.trim_start_matches(INDENT).len()]
}

/// Returns the start of the next line, if only blanks lie between `offset` and that.
pub(super) fn after_blank_rest(text: &str, offset: usize) -> Option<usize> {
    let rest = text[offset..].trim_start_matches(INDENT);
    let next = rest
        .strip_prefix("\r\n")
        .or_else(|| rest.strip_prefix(['\r', '\n']))?;
    Some(text.len() - next.len())
}

/// Returns the start of the line, if only blanks lie between that and `offset`.
pub(super) fn before_blank_start(text: &str, offset: usize) -> Option<usize> {
    let before = text[..offset].trim_end_matches(INDENT);
    (before.is_empty() || before.ends_with(['\r', '\n'])).then_some(before.len())
}

/// Returns what to take out along with `span`. If it has its lines to itself, that is those whole
/// lines, and one of the blank lines that set it apart. Otherwise it is the spaces on one side.
pub(super) fn with_own_lines(text: &str, span: Range<usize>) -> Range<usize> {
    let Some(start) = before_blank_start(text, span.start) else {
        return text[..span.start].trim_end_matches(INDENT).len()..span.end;
    };
    let rest = text[span.end..].trim_start_matches(INDENT);
    let Some(end) = after_blank_rest(text, span.end).or(rest.is_empty().then_some(text.len()))
    else {
        return start + indentation_at(text, start).len()..text.len() - rest.len();
    };

    let before = &text[..start];
    let without_line_end = before
        .strip_suffix("\r\n")
        .or_else(|| before.strip_suffix(['\r', '\n']));
    let blank_before = without_line_end.and_then(|before| before_blank_start(text, before.len()));
    match blank_before {
        Some(blank) => blank..end,
        None => start..after_blank_rest(text, end).unwrap_or(end),
    }
}
