//! Reads the definitions and comments of classes, in each Smalltalk format.

pub(in crate::source) mod do_its;
pub(in crate::source) mod folder;
pub(super) mod gnu;
pub(in crate::source) mod map;
mod statement;
pub(in crate::source) mod tonel;

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use ecow::EcoString;

use super::cursor::TokenCursor;
use super::lexer::{Lexer, TokenKind, unquoted};
use crate::source::Language;
use crate::source::class::ClassDefinition;
use crate::source::parsed_file::{MethodGroup, ParsedFile};

impl ParsedFile<'_> {
    /// Adds a Smalltalk class with its `variables`, at the line where its span starts.
    fn add_class(&mut self, mut class: ClassDefinition, mut variables: Vec<String>) {
        class.line = self.line_at(class.span.start) as u32;
        if class.details().superclass == "nil" {
            class.details_mut().superclass.clear();
        }
        let mut seen = HashSet::new();
        variables.retain(|name| seen.insert(name.clone()));
        class.variables = variables.into_iter().map(EcoString::from).collect();
        self.classes.push(class);
    }

    /// Gives each method the category of its class, wherever in the file that is named.
    fn share_class_categories(&mut self) {
        let categories: HashMap<&str, &str> = self
            .classes
            .iter()
            .map(|class| (class.name.as_str(), class.details().category.as_str()))
            .filter(|(_, category)| !category.is_empty())
            .collect();
        let mut new_groups = HashMap::new();
        for method in &mut self.definitions {
            let group = &method.group;
            if let Some(&category) = categories.get(group.class())
                && group.category != category
            {
                let new_group = new_groups.entry(group.clone()).or_insert_with(|| {
                    Arc::new(MethodGroup {
                        category: category.into(),
                        ..MethodGroup::clone(group)
                    })
                });
                method.group = new_group.clone();
            }
        }
    }
}

/// Returns the text of a string, or of several that are joined by commas.
pub(in crate::source) fn joined_strings(code: &str) -> String {
    TokenCursor::starting_at(code, 0, Language::Smalltalk)
        .filter(|token| token.kind == TokenKind::Quoted)
        .map(|token| unquoted(&code[token.range]))
        .collect()
}

/// Returns the traits that a composition such as `TOne + (TTwo - {#size})` names.
fn traits_in(composition: &str) -> Box<[EcoString]> {
    TokenCursor::starting_at(composition, 0, Language::Smalltalk)
        .filter(|token| token.kind == TokenKind::Name)
        .map(|token| &composition[token.range])
        .filter(|name| name.starts_with(char::is_uppercase))
        .map(EcoString::from)
        .collect()
}

/// Returns the bytes of the last comment in `code`. Comments that touch are one, since a doubled
/// quote stands for a quote.
fn last_comment(code: &str, start: usize) -> Option<Range<usize>> {
    let mut last: Option<Range<usize>> = None;
    let comments = Lexer::starting_at(code, start, Language::Smalltalk)
        .filter(|token| token.kind == TokenKind::Comment);
    for comment in comments {
        match &mut last {
            Some(range) if range.end == comment.range.start => range.end = comment.range.end,
            _ => last = Some(comment.range),
        }
    }
    last
}

/// Returns the category of a class in `package`. An empty `tag` is none.
fn category_of(package: &str, tag: &str) -> String {
    if tag.is_empty() {
        package.into()
    } else {
        format!("{package}-{tag}")
    }
}
