//! The message pattern that begins a method: `size`, `+ x` or `at: i put: v`.

use std::ops::Range;

use super::code::Code;
use super::lexer::Kind;

pub(super) struct Pattern {
    /// Where each part of the selector is.
    pub parts: Vec<Range<usize>>,
    /// With the last argument.
    pub end: usize,
}

impl Pattern {
    pub(super) fn read(code: &mut Code<'_>) -> Option<Self> {
        let first = code.next_if(|token| {
            matches!(token.kind, Kind::Name | Kind::Keyword | Kind::Operator(_))
        })?;
        let (kind, range) = (first.kind, code.whole_operator(first));
        let end = if kind == Kind::Name {
            range.end
        } else {
            code.accept(Kind::Name)?.range.end
        };
        let mut pattern = Self {
            parts: vec![range],
            end,
        };
        while kind == Kind::Keyword
            && let Some(keyword) = code.accept(Kind::Keyword)
        {
            pattern.parts.push(keyword.range);
            pattern.end = code.accept(Kind::Name)?.range.end;
        }
        Some(pattern)
    }

    pub(super) fn selector(&self, text: &str) -> String {
        self.parts.iter().map(|part| &text[part.clone()]).collect()
    }
}
