//! Tonel: a class comment, a map that defines the class, and then methods, each after a map of its
//! own.

use super::brackets::{opening, owner};
use super::code::Code;
use super::lexer::Kind;
use crate::source::Language;
use crate::source::reading::{Home, Reading};

pub(in crate::source) fn is_tonel(file: &str) -> bool {
    after_kind(file).is_some()
}

fn after_kind(file: &str) -> Option<Code<'_>> {
    let mut code = Code::starting_at(file, 0, Language::Smalltalk);
    code.word(Kind::Name, |word| {
        matches!(word, "Class" | "Trait" | "Extension" | "Package")
    })?;
    code.is_at(Kind::Open('{')).then_some(code)
}

pub(in crate::source) fn read(file: &str) -> Reading<'_> {
    let mut reading = Reading::of(file, Language::Smalltalk);
    let Some(mut code) = after_kind(file) else {
        return reading;
    };
    let category = category_in_map(&mut code);
    while code.peek().is_some() {
        let (protocol, start) = (category_in_map(&mut code), code.offset());
        let Some(((class, is_class_side), pattern)) = owner(&mut code).zip(opening(&mut code))
        else {
            reading.give_up(
                start,
                "a method such as `Foo >> bar [` is expected here, so the rest of the file is not read",
            );
            break;
        };
        reading.add_bracketed(
            &mut code,
            Home::in_class(class, is_class_side, &category, &protocol),
            start..pattern,
        );
    }
    reading
}

/// Takes a map, if one is next. A map is not Smalltalk: in its strings a backslash escapes.
fn category_in_map(code: &mut Code<'_>) -> String {
    let Some(length) = code
        .is_at(Kind::Open('{'))
        .then(|| map_length(&code.text[code.offset()..]))
        .flatten()
    else {
        return String::new();
    };
    let map = &code.text[code.offset()..][..length];
    *code = Code::starting_at(code.text, code.offset() + length, Language::Smalltalk);
    let value = map.split_once("#category").map_or("", |(_, rest)| {
        rest.trim_start_matches([' ', '\t', ':', '#'])
    });
    match value.strip_prefix('\'') {
        Some(quoted) => quoted[..string_length(quoted)]
            .replace("\\'", "'")
            .replace("''", "'")
            .replace("\\\\", "\\"),
        None => value
            .split([',', '}'])
            .next()
            .unwrap_or_default()
            .trim()
            .into(),
    }
}

fn map_length(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (0_usize, 0);
    loop {
        at += text.get(at..)?.find(['{', '}', '\''])? + 1;
        match text.as_bytes()[at - 1] {
            b'{' => depth += 1,
            b'}' if depth == 1 => return Some(at),
            b'}' => depth -= 1,
            _ => at += string_length(&text[at..]) + 1,
        }
    }
}

/// Up to its closing quote.
fn string_length(text: &str) -> usize {
    let mut at = 0;
    loop {
        match text.as_bytes().get(at..).unwrap_or_default() {
            [b'\\', _, ..] | [b'\'', b'\'', ..] => at += 2,
            [b'\'', ..] | [] => return at,
            _ => at += 1,
        }
    }
}
