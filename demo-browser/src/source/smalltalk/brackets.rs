//! What Tonel and GNU Smalltalk share: a method is a pattern and then a body in square brackets.
//!
//! Its span runs from the pattern to the last token before the closing bracket. A pane shows it
//! without the opening bracket.

use super::cursor::TokenCursor;
use super::lexer::{Lexer, TokenKind};
use super::pattern::Pattern;
use super::{is_blank, read_side};
use crate::source::Language;
use crate::source::parsed_file::{ClassSide, MethodGroup, ParsedFile};

pub(super) const NEVER_CLOSED: &str =
    "this bracket is never closed, so the rest of the file is not read";

/// Takes a pattern and its `[`, and returns where they start.
pub(super) fn read_opening(cursor: &mut TokenCursor<'_>) -> Option<usize> {
    let start = cursor.offset();
    Pattern::read(cursor)?;
    cursor.accept(TokenKind::Open('['))?;
    Some(start)
}

/// Takes `Foo >>` or `Foo class >>`, a pattern and its `[`. Returns the side, and where the pattern
/// starts.
pub(super) fn read_opening_with_class<'a>(
    cursor: &mut TokenCursor<'a>,
) -> Option<(ClassSide<'a>, usize)> {
    let class = cursor.accept_text(TokenKind::Name)?;
    let side = read_side(class, cursor);
    cursor.accept(TokenKind::Operator('>'))?;
    cursor.accept(TokenKind::Operator('>'))?;
    let pattern_start = read_opening(cursor)?;
    Some((side, pattern_start))
}

/// Skips the rest of a block whose `[` has been taken. Returns where the last token or comment
/// before its `]` ends.
pub(super) fn skip_block(cursor: &mut TokenCursor<'_>) -> Option<usize> {
    let mut depth = 1_usize;
    loop {
        let end = cursor.previous_end;
        match cursor.next()?.kind {
            TokenKind::OpenArray => cursor.skip_array()?,
            TokenKind::Open('[') => depth += 1,
            TokenKind::Close(']') if depth == 1 => return Some(end),
            TokenKind::Close(']') => depth -= 1,
            _ => {}
        }
    }
}

impl ParsedFile<'_> {
    /// Takes the rest of a method whose `[` has been taken, and adds it. It is listed at the line
    /// of `start`.
    pub(super) fn add_bracketed_method(
        &mut self,
        cursor: &mut TokenCursor<'_>,
        group: MethodGroup,
        start: usize,
        pattern_start: usize,
    ) {
        let Some(end) = skip_block(cursor) else {
            self.report_unsound(start, NEVER_CLOSED);
            return;
        };
        let group = self.intern(group);
        let span = pattern_start..end;
        self.add_method(group, start, span.clone(), &self.text[span]);
    }
}

/// A stored method, cut at its opening bracket.
struct MethodParts<'a> {
    /// The pattern, and any comment before the bracket.
    head: &'a str,
    /// The blanks between the head and the bracket.
    gap: &'a str,
    /// What follows the bracket.
    body: &'a str,
}

impl<'a> MethodParts<'a> {
    fn of(stored: &'a str) -> Option<Self> {
        let opener = Lexer::starting_at(stored, 0, Language::Smalltalk)
            .find(|token| token.kind == TokenKind::Open('['))?;
        let head = stored[..opener.range.start].trim_end_matches(is_blank);
        Some(Self {
            head,
            gap: &stored[head.len()..opener.range.start],
            body: &stored[opener.range.end..],
        })
    }
}

/// Returns whether a pane needs a space to part `body` from the pattern.
fn touches_opener(body: &str) -> bool {
    !body.is_empty() && !body.starts_with(is_blank)
}

/// Returns a stored method as a pane shows it.
pub(in crate::source) fn without_opener(stored: &str) -> String {
    let Some(MethodParts { head, body, .. }) = MethodParts::of(stored) else {
        return stored.into();
    };
    let space = if touches_opener(body) { " " } else { "" };
    [head, space, body].concat()
}

/// Puts the bracket back into `shown` as it is in `old`, the stored method. If what stood before it
/// has been edited, it goes right after the pattern, and so never into a comment.
pub(in crate::source) fn with_opener(shown: &str, old: &str) -> String {
    let old = MethodParts::of(old).unwrap_or(MethodParts {
        head: "",
        gap: " ",
        body: "",
    });

    let mut cursor = TokenCursor::starting_at(shown, 0, Language::Smalltalk);
    let pattern_end = Pattern::read(&mut cursor).map_or(0, |pattern| pattern.end);
    let body_start = cursor.offset();
    // Drops the blanks after the last token, since the file has its own before the `]`.
    cursor.skip_kinds(|_| true);
    let shown = &shown[..cursor.previous_end];

    let keeps_head =
        shown.starts_with(old.head) && (pattern_end..=body_start).contains(&old.head.len());
    let head_length = if keeps_head {
        old.head.len()
    } else {
        pattern_end
    };
    let (head, mut body) = shown.split_at(head_length);

    // Takes out the space that `without_opener` put in.
    if touches_opener(old.body)
        && let Some(without_space) = body.strip_prefix(' ')
        && touches_opener(without_space)
    {
        body = without_space;
    }
    [head, old.gap, "[", body].concat()
}
