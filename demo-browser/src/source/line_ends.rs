//! Keeps each line end of a method as it was, through an edit in a pane that shows them all as LF.
//!
//! A file can mix its [`LineEnd`]s, and one inside a literal is part of a value. So an edited text
//! cannot simply be converted: it is compared with the old one.

use std::ops::Range;

use smalltalk_mvc::tools::LineEnd;

use super::alignment::origins;
use super::{Language, SyntaxRole, rust};

/// What ends a line in one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LineRule {
    /// CR, LF and CRLF each do.
    Any,
    /// LF does, with any CRs before it. Any other CR is an ordinary character.
    LfOnly,
}

/// A text cut into units, each of which is a line end or else one character.
#[derive(Default)]
struct Units<'a> {
    /// Each unit as it is written.
    spellings: Vec<&'a str>,
    /// Each unit as a character, with LF for a line end.
    characters: Vec<char>,
    /// The units of each string, character or symbol that has a line end in it.
    literals: Vec<Range<usize>>,
    /// The units of each comment that has a line end in it.
    comments: Vec<Range<usize>>,
}

impl LineRule {
    /// Returns the rule of a `file` in `language`. That can take a look at the whole file.
    pub(super) fn of(language: Language, file: &str) -> Self {
        if language != Language::Rust || rust::has_only_cr(file) {
            Self::Any
        } else {
            Self::LfOnly
        }
    }

    /// Returns `text` as a pane shows it.
    pub(super) fn to_lf(self, text: &str) -> String {
        match self {
            Self::Any => LineEnd::Lf.convert(text),
            Self::LfOnly => text.replace("\r\n", "\n"),
        }
    }

    /// Returns `text` with LF for each line end, except those in literals, whose values would
    /// change.
    pub(super) fn to_lf_outside_literals(self, text: &str, language: Language) -> String {
        let units = Units::of(text, self, language);
        let mut spellings = units.spellings.clone();
        for index in units.line_ends_outside_literals() {
            // An LF would join the CR of a character literal before it.
            let follows_cr = spellings[..index].last() == Some(&"\r");
            spellings[index] = if follows_cr { "\r\n" } else { "\n" };
        }
        spellings.concat()
    }

    /// Returns `edited`, which is to replace the method at `span` of `file`, with the line ends to
    /// be stored. Each that the method had before is as it was. A new one is like the method's
    /// first, or else the file's.
    pub(super) fn restore(
        self,
        edited: &str,
        file: &str,
        span: Range<usize>,
        language: Language,
    ) -> String {
        let old = Units::of(&file[span.clone()], self, language);
        let new = Units::of(edited, self, language);
        let usual = self.usual_line_end(&old, file, span).as_str();

        // If all are the usual kind, there is no need to compare the texts.
        let is_uniform = old.line_ends().all(|index| old.spellings[index] == usual);
        let origins = if is_uniform {
            vec![None; new.characters.len()]
        } else {
            new.origins_in(&old)
        };

        let mut spellings = new.spellings.clone();
        for index in new.line_ends() {
            spellings[index] = origins[index].map_or(usual, |origin| old.spellings[origin]);
            // A CR and an LF that touch would read as one line end, so one of them becomes CRLF:
            // the CR if it is new, and else the LF.
            if index > 0 && spellings[index - 1] == "\r" && spellings[index] == "\n" {
                let is_cr_new = origins[index - 1].is_none();
                let changed = if is_cr_new { index - 1 } else { index };
                spellings[changed] = "\r\n";
            }
        }
        spellings.concat()
    }

    /// Returns the line end for a new line of `method`, which is at `span` of `file`. One in the
    /// method's literals counts only if the file has no other.
    fn usual_line_end(self, method: &Units<'_>, file: &str, span: Range<usize>) -> LineEnd {
        let first_in_code = method.line_ends_outside_literals().next();
        let places = [
            first_in_code.map_or("", |index| method.spellings[index]),
            &file[..span.start],
            &file[span.end..],
            &file[span],
        ];
        let first = places
            .into_iter()
            .find_map(|text| self.find_all(text).next());
        first.map_or(LineEnd::Lf, |(_, line_end)| line_end)
    }

    /// Returns the bytes and the kind of each line end in `text`.
    fn find_all(self, text: &str) -> impl Iterator<Item = (Range<usize>, LineEnd)> {
        LineEnd::find_all(text).filter_map(move |(offset, line_end)| {
            let start = match (self, line_end) {
                (Self::Any, _) => offset,
                (Self::LfOnly, LineEnd::Cr) => return None,
                (Self::LfOnly, _) => text[..offset].trim_end_matches('\r').len(),
            };
            Some((start..offset + line_end.as_str().len(), line_end))
        })
    }
}

impl<'a> Units<'a> {
    fn of(text: &'a str, rule: LineRule, language: Language) -> Self {
        let mut units = Self::default();
        let mut starts = Vec::new();
        let mut line_ends = rule.find_all(text).map(|(bytes, _)| bytes).peekable();
        let mut start = 0;
        while let Some(first) = text[start..].chars().next() {
            let (character, end) = match line_ends.next_if(|bytes| bytes.start == start) {
                Some(bytes) => ('\n', bytes.end),
                None => (first, start + first.len_utf8()),
            };
            starts.push(start);
            units.spellings.push(&text[start..end]);
            units.characters.push(character);
            start = end;
        }

        let unit_at = |offset| starts.partition_point(|&start| start < offset);
        for (bytes, role) in language.analyse(text).roles {
            let range = unit_at(bytes.start)..unit_at(bytes.end);
            if !units.characters[range.clone()].contains(&'\n') {
                continue;
            }
            match role {
                SyntaxRole::String | SyntaxRole::Constant => units.literals.push(range),
                SyntaxRole::Comment => units.comments.push(range),
                _ => {}
            }
        }
        units
    }

    /// Returns the index of each unit that is a line end.
    fn line_ends(&self) -> impl Iterator<Item = usize> {
        (0..self.characters.len()).filter(|&index| self.characters[index] == '\n')
    }

    fn line_ends_outside_literals(&self) -> impl Iterator<Item = usize> {
        self.line_ends()
            .filter(|&index| !is_within(&self.literals, index))
    }

    /// Returns, for each unit, which of `old` it is, if any.
    fn origins_in(&self, old: &Units<'_>) -> Vec<Option<usize>> {
        let mut origins = origins(&old.characters, &self.characters);

        // A line end in the code is not one from a literal that the edit has removed.
        for index in self.line_ends_outside_literals() {
            let was_in_literal =
                origins[index].is_some_and(|origin| is_within(&old.literals, origin));
            if was_in_literal && !is_within(&self.comments, index) {
                origins[index] = None;
            }
        }

        // Matches each literal with an equal old one. The comparison takes one that was moved or
        // copied for new, but its value must not change.
        for literal in &self.literals {
            let text = &self.characters[literal.clone()];
            let equal_literals = || {
                old.literals
                    .iter()
                    .filter(|range| old.characters[range.start..range.end] == *text)
            };
            let in_place =
                equal_literals().find(|range| origins[literal.start] == Some(range.start));
            if let Some(source) = in_place.or_else(|| equal_literals().next()) {
                for (index, origin) in literal.clone().zip(source.clone()) {
                    origins[index] = Some(origin);
                }
            }
        }
        origins
    }
}

fn is_within(ranges: &[Range<usize>], index: usize) -> bool {
    ranges.iter().any(|range| range.contains(&index))
}
