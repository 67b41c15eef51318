//! Tells a method's own arguments and temporaries from the variables of its class.

use std::collections::HashMap;
use std::ops::Range;

use super::sends::{self, Collector};
use crate::source::Language;

/// Returns where a method uses a name that it does not declare for that place itself.
pub(in crate::source) fn outer_names(text: &str, language: Language) -> Vec<Range<usize>> {
    let mut scopes = Scopes {
        text,
        ..Scopes::default()
    };
    sends::collect(text, language, &mut scopes);
    scopes.outer_names
}

/// What is declared at the place that the parser has reached.
#[derive(Default)]
struct Scopes<'a> {
    text: &'a str,
    /// The names, the innermost last.
    declared: Vec<&'a str>,
    /// How many times each is among them.
    counts: HashMap<&'a str, usize>,
    /// How many of them were declared outside each open bracket.
    outside_brackets: Vec<usize>,
    outer_names: Vec<Range<usize>>,
}

impl Collector for Scopes<'_> {
    fn add_name(&mut self, range: Range<usize>) {
        let count = self.counts.get(&self.text[range.clone()]);
        if count.is_none_or(|&count| count == 0) {
            self.outer_names.push(range);
        }
    }

    fn declare(&mut self, range: Range<usize>) {
        let name = &self.text[range];
        self.declared.push(name);
        *self.counts.entry(name).or_default() += 1;
    }

    fn open_bracket(&mut self) {
        self.outside_brackets.push(self.declared.len());
    }

    fn close_bracket(&mut self) {
        let Some(outside) = self.outside_brackets.pop() else {
            return;
        };
        for name in self.declared.drain(outside..) {
            self.counts.entry(name).and_modify(|count| *count -= 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn joined(text: &str, ranges: Vec<Range<usize>>) -> String {
        let names: Vec<_> = ranges.into_iter().map(|range| &text[range]).collect();
        names.join(" ")
    }

    #[test]
    fn arguments_and_temporaries_are_names_but_hide_outer_ones_within_their_blocks() {
        for (text, all, outer) in [
            ("at: a put: b | c | ^a + d", "a b c a d", "d"),
            ("m [:a:b | | c | a b: c]. ^a , c", "a b c a c a c", "a c"),
            ("m [:a || t | [:a | t]. a]. ^t", "a t a t a t", "t"),
            ("m \"a\" ^self a: 'a' a: #a a: #(a nil) a: $a", "", ""),
            (
                "m <a: b> ^UI.View new: #{ A.B }",
                "UI.View A.B",
                "UI.View A.B",
            ),
            ("+ a ]]. b := a", "a b a", "b"),
        ] {
            let language = Language::Smalltalk;
            assert_eq!(joined(text, language.analyse(text).names), all, "{text}");
            assert_eq!(joined(text, outer_names(text, language)), outer, "{text}");
        }
    }
}
