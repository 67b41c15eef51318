//! A pane shows every line end as LF. This takes them out of a file's text, and puts them back
//! after an edit.

use std::ops::Range;

use super::alignment::origins;
use super::{Format, Language, Role, rust};

/// What ends a line in one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LineEnds {
    /// CR, LF and CRLF each do.
    Any,
    /// LF does, with any CRs before it. Any other CR is an ordinary character.
    LfOnly,
}

/// A text cut into units, each of which is a line end or else one character.
struct Units<'a> {
    /// Each as it is written.
    spellings: Vec<&'a str>,
    /// Each as a character, with LF for a line end.
    characters: Vec<char>,
    /// The units of each string, character or symbol. A line end in one is part of its value.
    literals: Vec<Range<usize>>,
    comments: Vec<Range<usize>>,
}

impl LineEnds {
    pub(super) fn of(format: Format, file: &str) -> Self {
        if format != Format::Rust || rust::has_only_cr(file) {
            Self::Any
        } else {
            Self::LfOnly
        }
    }

    pub(super) fn to_lf(self, text: &str) -> String {
        let with_lf = text.replace("\r\n", "\n");
        if self == Self::Any {
            with_lf.replace('\r', "\n")
        } else {
            with_lf
        }
    }

    /// Like `to_lf`, but leaves those in literals, whose values would change.
    pub(super) fn to_lf_outside_literals(self, text: &str, language: Language) -> String {
        let units = Units::of(text, self, language);
        let mut spellings = units.spellings.clone();
        for index in units
            .line_ends()
            .filter(|&index| !is_within(&units.literals, index))
        {
            // An LF would join the CR of a character literal before it.
            spellings[index] = if spellings[..index].last() == Some(&"\r") {
                "\r\n"
            } else {
                "\n"
            };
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
        let first_in_code = old
            .line_ends()
            .find(|&index| !is_within(&old.literals, index));
        let usual = [
            first_in_code.map_or("", |index| old.spellings[index]),
            &file[..span.start],
            &file[span.end..],
        ]
        .into_iter()
        .chain([&file[span]])
        .find_map(|text| self.first_in(text))
        .unwrap_or("\n");

        let is_uniform = old.line_ends().all(|index| old.spellings[index] == usual);
        let kept = if is_uniform {
            vec![None; new.characters.len()]
        } else {
            new.origins_in(&old)
        };
        let mut spellings = new.spellings.clone();
        for index in new.line_ends() {
            spellings[index] = kept[index].map_or(usual, |origin| old.spellings[origin]);
            // A CR and an LF that touch would read as one line end. If one is new, that one gives
            // way.
            if index > 0 && spellings[index - 1] == "\r" && spellings[index] == "\n" {
                let giving_way = if kept[index - 1].is_none() {
                    index - 1
                } else {
                    index
                };
                spellings[giving_way] = "\r\n";
            }
        }
        spellings.concat()
    }

    fn first_in(self, text: &str) -> Option<&'static str> {
        let at = if self == Self::Any {
            text.find(['\r', '\n'])
        } else {
            text.find('\n')
        }?;
        if text[at..].starts_with("\r\n") || text[..at].ends_with('\r') {
            Some("\r\n")
        } else if text[at..].starts_with('\r') {
            Some("\r")
        } else {
            Some("\n")
        }
    }

    /// Returns the length of the line end that `text` starts with, if it starts with one.
    fn length_at_start(self, text: &str) -> Option<usize> {
        match self {
            Self::Any if text.starts_with("\r\n") => Some(2),
            Self::Any => text.starts_with(['\r', '\n']).then_some(1),
            Self::LfOnly => text
                .trim_start_matches('\r')
                .strip_prefix('\n')
                .map(|rest| text.len() - rest.len()),
        }
    }
}

impl<'a> Units<'a> {
    fn of(text: &'a str, line_ends: LineEnds, language: Language) -> Self {
        let mut units = Self {
            spellings: Vec::new(),
            characters: Vec::new(),
            literals: Vec::new(),
            comments: Vec::new(),
        };
        let mut starts = Vec::new();
        let mut at = 0;
        while let Some(first) = text[at..].chars().next() {
            let (character, length) = match line_ends.length_at_start(&text[at..]) {
                Some(length) => ('\n', length),
                None => (first, first.len_utf8()),
            };
            starts.push(at);
            units.spellings.push(&text[at..at + length]);
            units.characters.push(character);
            at += length;
        }
        let unit_at = |offset| starts.partition_point(|&start| start < offset);
        for (bytes, role) in language.analyse(text).roles {
            let range = unit_at(bytes.start)..unit_at(bytes.end);
            match role {
                _ if !units.characters[range.clone()].contains(&'\n') => {}
                Role::String | Role::Constant => units.literals.push(range),
                Role::Comment => units.comments.push(range),
                _ => {}
            }
        }
        units
    }

    fn line_ends(&self) -> impl Iterator<Item = usize> {
        (0..self.characters.len()).filter(|&index| self.characters[index] == '\n')
    }

    /// Returns, for each unit, which of `old` it is, if any.
    fn origins_in(&self, old: &Units<'_>) -> Vec<Option<usize>> {
        let mut origins = origins(&old.characters, &self.characters);
        // A line end in the code is not one from a literal that the edit has removed.
        for index in self.line_ends() {
            let is_in_code = !is_within(&self.literals, index) && !is_within(&self.comments, index);
            if is_in_code && origins[index].is_some_and(|origin| is_within(&old.literals, origin)) {
                origins[index] = None;
            }
        }
        // A comparison takes a literal that was moved or copied for a new one, but its value must
        // not change.
        for literal in &self.literals {
            let text = &self.characters[literal.clone()];
            let alike = || {
                old.literals
                    .iter()
                    .filter(|range| old.characters[(*range).clone()] == *text)
            };
            let in_place = alike().find(|range| origins[literal.start] == Some(range.start));
            if let Some(source) = in_place.or_else(|| alike().next()) {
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
