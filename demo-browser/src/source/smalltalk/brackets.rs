//! What Tonel and GNU Smalltalk share: a method is a pattern and then a body in square brackets.
//! Its span runs from the pattern to the last token before the closing bracket.

use std::ops::Range;

use super::code::Code;
use super::is_blank;
use super::lexer::{Kind, Tokens};
use super::pattern::Pattern;
use crate::source::Language;
use crate::source::reading::{Home, Reading};

pub(super) const NEVER_CLOSED: &str =
    "this bracket is never closed, so the rest of the file is not read";

/// Takes a pattern and its `[`, and answers where they start.
pub(super) fn opening(code: &mut Code<'_>) -> Option<usize> {
    let start = code.offset();
    Pattern::read(code)
        .and_then(|_| code.accept(Kind::Open('[')))
        .map(|_| start)
}

/// Takes `Foo >>` or `Foo class >>`.
pub(super) fn owner<'a>(code: &mut Code<'a>) -> Option<(&'a str, bool)> {
    let (class, side) = (
        code.word(Kind::Name, |_| true)?,
        code.word(Kind::Name, super::is_class_side),
    );
    code.accept(Kind::Operator('>'))
        .and_then(|_| code.accept(Kind::Operator('>')))
        .map(|_| (class, side.is_some()))
}

/// After its `[`. Answers where its last token ends.
pub(super) fn skip_block(code: &mut Code<'_>) -> Option<usize> {
    let mut depth = 1_usize;
    loop {
        let end = code.passed;
        match code.next()?.kind {
            Kind::OpenArray => code.skip_array()?,
            Kind::Open('[') => depth += 1,
            Kind::Close(']') if depth == 1 => return Some(end),
            Kind::Close(']') => depth -= 1,
            _ => {}
        }
    }
}

impl Reading<'_> {
    /// After its `[`. `starts` are those of its header and of its pattern.
    pub(super) fn add_bracketed(&mut self, code: &mut Code<'_>, home: Home, starts: Range<usize>) {
        let home = self.share(home);
        match skip_block(code) {
            Some(end) => self.add_method(
                home,
                starts.start,
                starts.end..end,
                &self.text[starts.end..end],
            ),
            None => self.give_up(starts.start, NEVER_CLOSED),
        }
    }

    pub(super) fn give_up(&mut self, at: usize, problem: &'static str) {
        self.is_sound = false;
        self.complain(at, problem);
    }
}

/// Returns what stands before the opening bracket, the blanks between the two, and what follows the
/// bracket.
fn split_at_opener(stored: &str) -> Option<(&str, &str, &str)> {
    let opener = Tokens::starting_at(stored, 0, Language::Smalltalk)
        .find(|token| token.kind == Kind::Open('['))?;
    let head = stored[..opener.range.start].trim_end_matches(is_blank);
    Some((
        head,
        &stored[head.len()..opener.range.start],
        &stored[opener.range.end..],
    ))
}

/// Returns whether a pane needs a space to part `body` from the pattern.
fn touches_opener(body: &str) -> bool {
    !body.is_empty() && !body.starts_with(is_blank)
}

pub(in crate::source) fn without_opener(stored: &str) -> String {
    let Some((head, _, body)) = split_at_opener(stored) else {
        return stored.into();
    };
    [head, if touches_opener(body) { " " } else { "" }, body].concat()
}

/// Puts the bracket back as it is in `old`, the stored method. If what stood before it has been
/// edited, it goes right after the pattern, and so never into a comment.
pub(in crate::source) fn with_opener(shown: &str, old: &str) -> String {
    let (old_head, gap, old_body) = split_at_opener(old).unwrap_or(("", " ", ""));
    let mut code = Code::starting_at(shown, 0, Language::Smalltalk);
    let pattern_end = Pattern::read(&mut code).map_or(0, |pattern| pattern.end);
    let body_start = code.offset();
    code.by_ref().for_each(drop);
    let shown = &shown[..code.passed];

    let keeps_head =
        shown.starts_with(old_head) && (pattern_end..=body_start).contains(&old_head.len());
    let (head, mut body) = shown.split_at(if keeps_head {
        old_head.len()
    } else {
        pattern_end
    });
    if touches_opener(old_body)
        && let Some(without_space) = body.strip_prefix(' ').filter(|rest| touches_opener(rest))
    {
        body = without_space;
    }
    [head, gap, "[", body].concat()
}
