//! Reads what is typed into the finder.

use super::matching::Needle;
use crate::source::analysis::without_raw_prefix;

/// One condition on what is found.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Word {
    /// A plain word, for the name or the owner.
    Any(Needle),
    /// `#name`, for a class's name or a selector.
    Name(Needle),
    /// What follows `>>`.
    Selector(Needle),
    /// What precedes `>>`.
    Owner(Needle),
    /// The `class` of `Foo class>>bar`.
    ClassSide,
    /// `A::b` or `A.B`: a name in what holds it, or else an owner with its namespace.
    Qualified {
        whole: Needle,
        qualifier: Needle,
        name: Needle,
    },
}

/// Returns the conditions that `text` stands for.
pub(super) fn parse(text: &str) -> Vec<Word> {
    let Some((owner, selector)) = split_at_chevrons(text) else {
        return text.split_whitespace().filter_map(parse_word).collect();
    };

    let mut words = Vec::new();
    for (index, word) in owner.split_whitespace().enumerate() {
        if index > 0 && word == "class" {
            words.push(Word::ClassSide);
        } else {
            words.push(Word::Owner(Needle::new(word)));
        }
    }

    let selector = selector.trim_start().trim_start_matches('#');
    let parts: Vec<_> = selector.split_whitespace().collect();
    if parts.first().is_some_and(|first| first.ends_with(':')) {
        // Joins the keywords of `at: index put: value`.
        let keywords: String = parts
            .into_iter()
            .filter(|part| part.ends_with(':'))
            .collect();
        words.push(Word::Selector(Needle::new(&keywords)));
    } else {
        words.extend(
            parts
                .into_iter()
                .map(|part| Word::Selector(Needle::new(part))),
        );
    }
    words
}

/// Returns what is before and after the `>>` of `Foo>>bar`, which is not that of a selector such as
/// `#>>` or `->>`.
fn split_at_chevrons(text: &str) -> Option<(&str, &str)> {
    let is_in_name = |character: char| character.is_alphanumeric() || character == '_';
    let Some((owner, selector)) = text.split_once(">>") else {
        // The second `>` is still to be typed.
        let owner = text.strip_suffix('>')?;
        return owner.ends_with(is_in_name).then_some((owner, ""));
    };
    let is_separator = if owner.trim().is_empty() {
        selector
            .trim_start()
            .starts_with(|first| is_in_name(first) || first == '#')
    } else {
        owner.trim_end().ends_with(is_in_name)
    };
    is_separator.then_some((owner, selector))
}

fn parse_word(word: &str) -> Option<Word> {
    let word = without_raw_prefix(word.strip_suffix("()").unwrap_or(word));
    if let Some(symbol) = word.strip_prefix('#') {
        let name = symbol.trim_matches('\'');
        return (!name.is_empty()).then(|| Word::Name(Needle::new(name)));
    }
    match split_qualified(word) {
        Some(("", "")) => None,
        Some(("", name)) => Some(Word::Name(Needle::new(name))),
        Some((qualifier, name)) => Some(Word::Qualified {
            whole: Needle::new(word),
            qualifier: Needle::new(qualifier),
            name: Needle::new(without_raw_prefix(name)),
        }),
        // The second colon of `Foo::` may be still to be typed.
        None if word.starts_with(char::is_uppercase) => {
            Some(Word::Any(Needle::new(word.trim_end_matches(':'))))
        }
        None => (!word.is_empty()).then(|| Word::Any(Needle::new(word))),
    }
}

/// Returns what is before and after the last `::` or `.` of `name`, if it has one.
pub(super) fn split_qualified(name: &str) -> Option<(&str, &str)> {
    let splits = [name.rsplit_once("::"), name.rsplit_once('.')];
    splits
        .into_iter()
        .flatten()
        .min_by_key(|(_, last)| last.len())
}
