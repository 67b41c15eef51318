//! Keeps track of the modules, functions, macros and `impl`s that the parser is in, and makes the
//! group of a function from them.
//!
//! Journals find a function by its group's `heading` and `scope`, so their form must not change.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use ecow::EcoString;

use crate::source::analysis::without_raw_prefix;
use crate::source::parsed_file::{MethodGroup, ParsedFile};

/// The `impl` or the trait that a function belongs to, as places in the text.
#[derive(Clone)]
pub(super) struct Owner {
    /// The bare name of the type or the trait.
    pub name: Range<usize>,
    /// The bare name of the trait that is implemented.
    pub implemented: Option<Range<usize>>,
    /// All before its `{`, apart from its attributes.
    pub heading: Range<usize>,
}

#[derive(Default)]
struct Scope<'a> {
    /// What it adds to the `scope` of the functions in it. It can be empty.
    label: Cow<'a, str>,
    owner: Option<Owner>,
    /// The groups of its functions that have no `#[cfg]`, once made: the one for those without
    /// `self`, and the one for those with it.
    groups: [Option<Arc<MethodGroup>>; 2],
}

/// The scopes around one place in a file.
#[derive(Default)]
pub(super) struct Scopes<'a> {
    current: Scope<'a>,
    /// The others, outermost first.
    outer: Vec<Scope<'a>>,
    /// How many bytes have been copied into groups.
    pub copied_bytes: usize,
}

impl<'a> Scopes<'a> {
    /// Enters a module or a function.
    pub(super) fn enter_named(&mut self, name: &'a str) {
        self.enter(Scope {
            label: name.into(),
            ..Scope::default()
        });
    }

    /// Enters an expression. A function in it has no owner, even within an `impl`.
    pub(super) fn enter_expression(&mut self) {
        self.enter(Scope::default());
    }

    /// Enters an `impl` or a trait.
    pub(super) fn enter_owner(&mut self, owner: Owner) {
        self.enter(Scope {
            owner: Some(owner),
            ..Scope::default()
        });
    }

    /// Enters the body of a macro, or a branch of one. Its functions have the owner around it.
    pub(super) fn enter_macro(&mut self, label: String) {
        self.enter(Scope {
            label: label.into(),
            owner: self.current.owner.clone(),
            ..Scope::default()
        });
    }

    fn enter(&mut self, scope: Scope<'a>) {
        self.outer.push(std::mem::replace(&mut self.current, scope));
    }

    pub(super) fn leave(&mut self) {
        self.current = self.outer.pop().unwrap_or_default();
    }

    /// Returns the group of a function in the current scope, which has the text `attributes` before
    /// its heading.
    pub(super) fn group(
        &mut self,
        file: &mut ParsedFile<'_>,
        attributes: &str,
        takes_self: bool,
    ) -> Arc<MethodGroup> {
        let conditions: Vec<_> = conditions_in(attributes).collect();
        let side = usize::from(takes_self);
        if let Some(group) = &self.current.groups[side]
            && conditions.is_empty()
        {
            return group.clone();
        }

        let scopes = self.outer.iter().chain([&self.current]);
        let mut parts: Vec<_> = scopes.map(|scope| &*scope.label).collect();
        parts.retain(|label| !label.is_empty());
        parts.extend(&conditions);
        let mut group = MethodGroup {
            scope: parts.join(" ").into(),
            ..MethodGroup::default()
        };
        if let Some(owner) = self.current.owner.clone() {
            group.owner = shown_name(&file.text[owner.name]);
            group.is_class_side = !takes_self;
            group.protocol = shown_name(&file.text[owner.implemented.unwrap_or_default()]);
            group.heading = with_lf(&file.text[owner.heading]);
        }
        self.copied_bytes += group.scope.len() + group.heading.len();

        if conditions.is_empty() {
            self.current.groups[side].insert(Arc::new(group)).clone()
        } else {
            file.intern(group)
        }
    }
}

/// Returns the lines of `attributes` that start with `#[cfg(`.
pub(super) fn conditions_in(attributes: &str) -> impl Iterator<Item = &str> {
    let lines = attributes.lines().map(str::trim);
    lines.filter(|line| line.starts_with("#[cfg("))
}

/// Returns a name without its `r#`. A type with no name, such as `[u8]`, is put on one line.
pub(super) fn shown_name(written: &str) -> EcoString {
    let name = without_raw_prefix(written);
    if !name.contains(char::is_whitespace) {
        return name.into();
    }
    let words: Vec<_> = name.split_whitespace().collect();
    words.join(" ").into()
}

/// Returns `heading` with LF for each CRLF. Most have none, and are copied only once.
fn with_lf(heading: &str) -> EcoString {
    if heading.contains('\r') {
        heading.replace("\r\n", "\n").into()
    } else {
        heading.into()
    }
}
