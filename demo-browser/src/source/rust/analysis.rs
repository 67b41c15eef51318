//! Tells what each part of a function's text is: its colours, its calls and its names.

use std::collections::HashSet;
use std::ops::Range;

use super::calls::{Occurrence, Usage};
use super::lexer::{Kind, Tokens};
use super::outline::Purpose;
use super::parser;
use crate::source::analysis::without_raw_prefix;
use crate::source::{Analysis, Reference, SyntaxRole};

const PRIMITIVE_TYPES: [&str; 17] = [
    "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "str", "u8", "u16",
    "u32", "u64", "u128", "usize",
];

/// Analyses `text`. The selector and the references are those of its first function, without the
/// functions inside that. The names and the roles are those of the whole text.
pub(in crate::source) fn analyse(text: &str) -> Analysis {
    let outline = parser::parse(text, Purpose::Pane);
    let mut occurrences = outline.occurrences;
    occurrences.retain(|occurrence| {
        !matches!(
            occurrence.usage,
            Usage::UnnamedParameter | Usage::FnArguments
        )
    });
    occurrences.sort_by_key(|occurrence| occurrence.range.start);
    resolve_arguments(text, &mut occurrences);

    let function = outline.file.definitions.first();
    Analysis {
        selector: function.map(|function| function.selector.to_string()),
        references: references(text, &occurrences),
        names: names(text, &occurrences),
        roles: roles(text, &occurrences),
    }
}

fn name_of<'a>(text: &'a str, occurrence: &Occurrence) -> &'a str {
    without_raw_prefix(&text[occurrence.range.clone()])
}

fn is_type_name(name: &str) -> bool {
    name.starts_with(char::is_uppercase) || PRIMITIVE_TYPES.contains(&name)
}

/// Makes each bare argument a variable if its function binds that name.
fn resolve_arguments(text: &str, occurrences: &mut [Occurrence]) {
    let bound: HashSet<_> = occurrences
        .iter()
        .filter(|occurrence| occurrence.usage == Usage::Binding)
        .map(|binding| (binding.function, name_of(text, binding)))
        .collect();
    for occurrence in occurrences {
        if occurrence.usage == Usage::Argument
            && bound.contains(&(occurrence.function, name_of(text, occurrence)))
        {
            occurrence.usage = Usage::Variable;
        }
    }
}

fn references(text: &str, occurrences: &[Occurrence]) -> Vec<Reference> {
    occurrences
        .iter()
        .filter(|occurrence| matches!(occurrence.usage, Usage::Call | Usage::Argument))
        .filter(|call| call.function == Some(0))
        .map(|call| {
            let name = name_of(text, call);
            Reference {
                name: name.into(),
                parts: vec![call.range.clone()],
                is_message: !name.starts_with(char::is_uppercase),
            }
        })
        .collect()
}

/// Returns where variables, fields, constants and types are named, each without its `r#`.
fn names(text: &str, occurrences: &[Occurrence]) -> Vec<Range<usize>> {
    let mut names = Vec::new();
    for occurrence in occurrences {
        let name = name_of(text, occurrence);
        let range = occurrence.range.end - name.len()..occurrence.range.end;
        match occurrence.usage {
            Usage::Argument | Usage::Binding | Usage::Variable | Usage::Type => names.push(range),
            Usage::Call if name.starts_with(char::is_uppercase) => names.push(range),
            Usage::Qualifier if is_type_name(name) => names.push(range),
            Usage::FormatString => names.extend(placeholders(text, occurrence.range.clone())),
            _ => {}
        }
    }
    names
}

/// Returns where the string at `literal` names a variable, as in `"{width} {height:?}"`.
fn placeholders(text: &str, literal: Range<usize>) -> Vec<Range<usize>> {
    let mut names = Vec::new();
    let mut offset = literal.start;
    while let Some(brace) = text[offset..literal.end].find('{') {
        let is_escape = text[..offset + brace].ends_with("\\u");
        offset += brace + 1;
        let rest = &text[offset..literal.end];
        if rest.starts_with('{') {
            offset += 1;
            continue;
        }
        let after_name = rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let is_name = rest.starts_with(|c: char| c.is_alphabetic() || c == '_');
        if is_name && !is_escape && after_name.starts_with(['}', ':']) {
            names.push(offset..literal.end - after_name.len());
        }
    }
    names
}

/// Returns the parts of `text` that have a role, in order. No part lies within another.
fn roles(text: &str, occurrences: &[Occurrence]) -> Vec<(Range<usize>, SyntaxRole)> {
    let mut roles = Vec::new();
    let mut occurrences = occurrences.iter().peekable();
    let mut attribute_end = 0;
    for token in Tokens::new(text) {
        let occurrence = occurrences.next_if(|next| next.range.start <= token.start);
        if let Some(attribute) = occurrence.filter(|found| found.usage == Usage::Attribute) {
            roles.push((attribute.range.clone(), SyntaxRole::Comment));
            attribute_end = attribute.range.end;
        }
        if token.start < attribute_end {
            continue;
        }

        let word = &text[token.range()];
        let role = match token.kind {
            Kind::Comment | Kind::DocComment | Kind::UnclosedComment => Some(SyntaxRole::Comment),
            Kind::String | Kind::UnclosedString => Some(SyntaxRole::String),
            Kind::Number | Kind::Boolean | Kind::Lifetime => Some(SyntaxRole::Constant),
            Kind::Name => role_of_name(word, occurrence.map_or(Usage::Other, |name| name.usage)),
            _ if word.starts_with(char::is_alphabetic) => Some(SyntaxRole::Keyword),
            _ => None,
        };
        if let Some(role) = role {
            roles.push((token.range(), role));
        }
    }
    roles
}

fn role_of_name(name: &str, usage: Usage) -> Option<SyntaxRole> {
    match usage {
        Usage::Heading => Some(SyntaxRole::Heading),
        Usage::Keyword => Some(SyntaxRole::Keyword),
        Usage::Type => Some(SyntaxRole::TypeName),
        Usage::Call | Usage::Argument | Usage::Macro if !name.starts_with(char::is_uppercase) => {
            Some(SyntaxRole::Call)
        }
        _ => is_type_name(name).then_some(SyntaxRole::TypeName),
    }
}
