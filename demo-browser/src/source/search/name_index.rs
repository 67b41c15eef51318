//! The names of all the classes and methods, and how well a word matches each.

use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use super::matching::{Name, Names, Needle, Rank};
use super::words::{Word, split_qualified};
use crate::source::{Class, Language, Method, SourceFile};

/// The names of some classes, and then of some methods. Each is an *entry*.
#[derive(Default)]
pub(super) struct NameIndex {
    names: Names,
    entries: Vec<Entry>,
    scopes: Vec<Scope>,
    class_count: usize,
}

struct Entry {
    /// A selector, or a class's name without its namespace.
    name: Name,
    scope: u32,
    is_class_side: bool,
}

/// What holds an entry: a method's class, a class's namespace, or a Rust module.
struct Scope {
    kind: ScopeKind,
    whole: Name,
    /// The last part of a name such as `UI.View`.
    last_part: Option<Name>,
}

#[derive(Clone, Copy, PartialEq)]
enum ScopeKind {
    Class,
    /// A Smalltalk class's side that is listed as `Foo class`.
    Metaclass,
    Namespace,
    /// It does not show in a label, and so matches only before a `::`.
    Module,
}

/// How badly something matches: a [`Rank`], or a sum of them. The best is 0.
pub(super) type Cost = u8;

/// The cost of what does not match. Unlike with an `Option`, finding the lesser of two costs then
/// takes no branch, which would often be guessed wrong.
pub(super) const NO_MATCH: Cost = Cost::MAX;

/// How well one word matches one entry, in each way that it can.
#[derive(Clone, Copy)]
pub(super) struct WordCosts {
    pub in_name: Cost,
    pub in_scope: Cost,
}

/// How well one word matches one scope.
#[derive(Clone, Copy)]
struct ScopeCosts {
    of_word: Cost,
    of_qualifier: Cost,
}

/// Filling.
impl NameIndex {
    pub(super) fn new(classes: &[Class], methods: &[Method]) -> Self {
        let mut index = Self {
            entries: Vec::with_capacity(classes.len() + methods.len()),
            class_count: classes.len(),
            ..Self::default()
        };
        let mut modules = HashMap::new();
        let mut module_of = |index: &mut Self, file: &Arc<SourceFile>| {
            *modules
                .entry(Arc::as_ptr(file))
                .or_insert_with(|| index.add_scope(ScopeKind::Module, &module_name(file.path())))
        };

        let no_namespace = index.add_scope(ScopeKind::Namespace, "");
        for class in classes {
            let (scope, name) = match split_qualified(class.name()) {
                Some((namespace, name)) => (index.add_scope(ScopeKind::Namespace, namespace), name),
                None if class.language() == Language::Rust => {
                    (module_of(&mut index, class.file()), class.name())
                }
                None => (no_namespace, class.name()),
            };
            index.add_entry(name, scope, false);
        }

        let mut owner = "";
        let mut scope = no_namespace;
        for method in methods {
            if method.owner().is_empty() {
                scope = module_of(&mut index, method.file());
            } else if method.owner() != owner {
                let kind = if method.owner() == method.class() {
                    ScopeKind::Class
                } else {
                    ScopeKind::Metaclass
                };
                scope = index.add_scope(kind, method.class());
            }
            owner = method.owner();
            index.add_entry(method.selector(), scope, method.is_class_side());
        }
        index
    }

    fn add_scope(&mut self, kind: ScopeKind, name: &str) -> u32 {
        self.scopes.push(Scope {
            kind,
            whole: self.names.add(name),
            last_part: split_qualified(name).map(|(_, last)| self.names.add(last)),
        });
        self.scopes.len() as u32 - 1
    }

    fn add_entry(&mut self, name: &str, scope: u32, is_class_side: bool) {
        self.entries.push(Entry {
            name: self.names.add(name),
            scope,
            is_class_side,
        });
    }
}

/// Returns the last two parts of the module path that a Rust file is likely to have.
fn module_name(path: &Path) -> String {
    let mut parts: Vec<_> = path
        .ancestors()
        .filter_map(|path| path.file_stem()?.to_str())
        .filter(|part| !matches!(*part, "mod" | "lib" | "main" | "src"))
        .take(2)
        .collect();
    parts.reverse();
    parts.join("::").replace('-', "_")
}

/// Matching.
impl NameIndex {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn name_length(&self, entry: usize) -> usize {
        self.entries[entry].name.len()
    }

    /// Returns a function that says how well `word` matches an entry.
    pub(super) fn costs_of<'a>(&'a self, word: &'a Word) -> impl Fn(usize) -> WordCosts + 'a {
        let scope_costs = self.scope_costs(word);
        move |number| {
            let entry = &self.entries[number];
            let is_method = number >= self.class_count;
            let scope = scope_costs[entry.scope as usize];
            let in_name = match word {
                Word::Any(needle) | Word::Name(needle) => self.cost(&entry.name, needle),
                Word::Selector(needle) if is_method => self.cost(&entry.name, needle),
                Word::Qualified { name, .. } if scope.of_qualifier != NO_MATCH => self
                    .cost(&entry.name, name)
                    .saturating_add(scope.of_qualifier),
                _ => NO_MATCH,
            };
            let in_scope = match word {
                Word::ClassSide if entry.is_class_side => Rank::Exact as Cost,
                _ => scope.of_word,
            };
            WordCosts { in_name, in_scope }
        }
    }

    /// Returns how well `word` matches each scope. Many entries share one.
    fn scope_costs(&self, word: &Word) -> Vec<ScopeCosts> {
        // A path that is typed may say more than the code does: `tokio::sync::Mutex::lock`.
        let shortened = match word {
            Word::Owner(needle)
            | Word::Qualified {
                qualifier: needle, ..
            } => split_qualified(needle.as_str()).map(|(_, last)| Needle::new(last)),
            _ => None,
        };
        let cost_as_path = |scope, needle| match (self.scope_cost(scope, needle), &shortened) {
            (NO_MATCH, Some(last_part)) => self.scope_cost(scope, last_part).saturating_add(1),
            (cost, _) => cost,
        };
        let names_side = matches!(word, Word::Any(needle) if "class".starts_with(needle.as_str()));

        let mut all_costs = Vec::with_capacity(self.scopes.len());
        for scope in &self.scopes {
            let of_word = match (word, scope.kind) {
                (_, ScopeKind::Module) | (Word::Owner(_), ScopeKind::Namespace) => NO_MATCH,
                (Word::Any(needle), ScopeKind::Metaclass) if names_side => {
                    self.scope_cost(scope, needle).min(Rank::Prefix as Cost)
                }
                (Word::Any(needle) | Word::Qualified { whole: needle, .. }, _) => {
                    self.scope_cost(scope, needle)
                }
                (Word::Owner(needle), _) => cost_as_path(scope, needle),
                _ => NO_MATCH,
            };
            let of_qualifier = match word {
                Word::Qualified { qualifier, .. } => cost_as_path(scope, qualifier),
                _ => NO_MATCH,
            };
            all_costs.push(ScopeCosts {
                of_word,
                of_qualifier,
            });
        }
        all_costs
    }

    fn scope_cost(&self, scope: &Scope, needle: &Needle) -> Cost {
        let of_whole = self.cost(&scope.whole, needle);
        match &scope.last_part {
            Some(last_part) => of_whole.min(self.cost(last_part, needle)),
            None => of_whole,
        }
    }

    fn cost(&self, name: &Name, needle: &Needle) -> Cost {
        self.names
            .rank(name, needle)
            .map_or(NO_MATCH, |rank| rank as Cost)
    }

    /// Returns the bytes that `word` matches in the label of an entry. A label starts with the
    /// scope, ends with the name, and is `label_length` long.
    pub(super) fn matched(
        &self,
        entry: usize,
        word: &Word,
        label_length: usize,
    ) -> Vec<Range<usize>> {
        let Entry { name, scope, .. } = &self.entries[entry];
        let scope = &self.scopes[*scope as usize];
        let ending_at = |end: usize, name: &Name, needle| -> Vec<_> {
            let start = end - name.len();
            let ranges = self.names.matched(name, needle).into_iter();
            ranges
                .map(|range| start + range.start..start + range.end)
                .collect()
        };
        let in_name = |needle| ending_at(label_length, name, needle);
        let in_scope = |needle| {
            if scope.kind == ScopeKind::Module {
                return Vec::new();
            }
            let best = self.scope_cost(scope, needle);
            let last_part = scope.last_part.as_ref();
            let part = last_part.filter(|part| self.cost(part, needle) == best);
            ending_at(scope.whole.len(), part.unwrap_or(&scope.whole), needle)
        };

        match word {
            Word::Any(needle) if self.names.rank(name, needle).is_none() => in_scope(needle),
            Word::Any(needle) | Word::Name(needle) | Word::Selector(needle) => in_name(needle),
            Word::Owner(needle) => in_scope(needle),
            Word::ClassSide => Vec::new(),
            Word::Qualified { whole, .. }
                if self.scope_cost(scope, whole) != NO_MATCH && scope.kind != ScopeKind::Module =>
            {
                in_scope(whole)
            }
            Word::Qualified {
                qualifier, name, ..
            } => [in_scope(qualifier), in_name(name)].concat(),
        }
    }
}
