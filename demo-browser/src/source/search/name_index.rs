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

/// How well one word matches one entry, in each way that it can. Less is better.
#[derive(Clone, Copy)]
pub(super) struct WordCosts {
    pub in_name: Option<u8>,
    pub in_scope: Option<u8>,
}

/// How well one word matches one scope.
#[derive(Clone, Copy, Default)]
struct ScopeRanks {
    of_word: Option<Rank>,
    of_qualifier: Option<Rank>,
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
        let scope_ranks = self.scope_ranks(word);
        let cost = |rank: Option<Rank>| rank.map(|rank| rank as u8);
        move |number| {
            let entry = &self.entries[number];
            let is_method = number >= self.class_count;
            let scope = scope_ranks[entry.scope as usize];
            let name_cost = |needle| cost(self.names.rank(&entry.name, needle));
            let in_name = match word {
                Word::Any(needle) | Word::Name(needle) => name_cost(needle),
                Word::Selector(needle) if is_method => name_cost(needle),
                Word::Qualified { name, .. } => cost(scope.of_qualifier)
                    .and_then(|qualifier_cost| Some(qualifier_cost + name_cost(name)?)),
                _ => None,
            };
            let in_scope = match word {
                Word::ClassSide => cost(entry.is_class_side.then_some(Rank::Exact)),
                _ => cost(scope.of_word),
            };
            WordCosts { in_name, in_scope }
        }
    }

    /// Returns how well `word` matches each scope. Many entries share one.
    fn scope_ranks(&self, word: &Word) -> Vec<ScopeRanks> {
        // A path that is typed may say more than the code does: `tokio::sync::Mutex::lock`.
        let shortened = match word {
            Word::Owner(needle)
            | Word::Qualified {
                qualifier: needle, ..
            } => split_qualified(needle.as_str()).map(|(_, last)| Needle::new(last)),
            _ => None,
        };
        let rank_as_path = |scope, needle| {
            let by_last_part = || self.rank_scope(scope, shortened.as_ref()?);
            self.rank_scope(scope, needle)
                .or_else(|| Some(by_last_part()?.max(Rank::Prefix)))
        };
        let is_side = matches!(word, Word::Any(needle) if "class".starts_with(needle.as_str()));

        let mut all_ranks = Vec::with_capacity(self.scopes.len());
        for scope in &self.scopes {
            let mut ranks = ScopeRanks::default();
            match (word, scope.kind) {
                (
                    Word::Qualified {
                        whole, qualifier, ..
                    },
                    kind,
                ) => {
                    ranks.of_qualifier = rank_as_path(scope, qualifier);
                    if kind != ScopeKind::Module {
                        ranks.of_word = self.rank_scope(scope, whole);
                    }
                }
                (Word::Any(_), ScopeKind::Module) => {}
                (Word::Any(needle), kind) => {
                    let names_side = is_side && kind == ScopeKind::Metaclass;
                    let side_rank = names_side.then_some(Rank::Prefix);
                    ranks.of_word = better(self.rank_scope(scope, needle), side_rank);
                }
                (Word::Owner(needle), ScopeKind::Class | ScopeKind::Metaclass) => {
                    ranks.of_word = rank_as_path(scope, needle);
                }
                _ => {}
            }
            all_ranks.push(ranks);
        }
        all_ranks
    }

    fn rank_scope(&self, scope: &Scope, needle: &Needle) -> Option<Rank> {
        let of_whole = self.names.rank(&scope.whole, needle);
        let last_part = scope.last_part.as_ref();
        better(
            of_whole,
            last_part.and_then(|name| self.names.rank(name, needle)),
        )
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
            let best = self.rank_scope(scope, needle);
            let last_part = scope.last_part.as_ref();
            let part = last_part.filter(|part| self.names.rank(part, needle) == best);
            ending_at(scope.whole.len(), part.unwrap_or(&scope.whole), needle)
        };

        match word {
            Word::Any(needle) if self.names.rank(name, needle).is_none() => in_scope(needle),
            Word::Any(needle) | Word::Name(needle) | Word::Selector(needle) => in_name(needle),
            Word::Owner(needle) => in_scope(needle),
            Word::ClassSide => Vec::new(),
            Word::Qualified { whole, .. }
                if self.rank_scope(scope, whole).is_some() && scope.kind != ScopeKind::Module =>
            {
                in_scope(whole)
            }
            Word::Qualified {
                qualifier, name, ..
            } => [in_scope(qualifier), in_name(name)].concat(),
        }
    }
}

/// Returns the lesser of two ranks or costs, of which either can be missing.
pub(super) fn better<T: Ord>(a: Option<T>, b: Option<T>) -> Option<T> {
    match (a, b) {
        (Some(a), Some(b)) => Some(a.min(b)),
        (a, b) => a.or(b),
    }
}
