//! The questions that a library can be asked about its methods.

use std::collections::HashSet;
use std::fmt;
use std::ops::Range;

use super::analysis::{fingerprint, without_raw_prefix};
use super::search::{NameSearch, ReferenceSearch, TextSearch};
use super::{Language, Library, Method};

/// Which methods to list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    /// Every method.
    All,
    /// Those with this selector.
    Implementors(String),
    /// Those that refer to this selector.
    Senders(String),
    /// Those that the finder lists for these words, the best first.
    Named(String),
    /// Those with this in their text. It matches in any case, unless it has a capital.
    Text(String),
    /// Those that name this class, global, variable or field.
    References(String),
    /// Those of a class and its subclasses that use one of its variables.
    VariableReferences {
        /// The class that declares the variable.
        class: String,
        /// The variable, or in Rust the field.
        name: String,
    },
    /// Those on both sides of this class. `Foo class` means only that side.
    Class(String),
    /// Those of this class, and those that it inherits.
    WithInherited(String),
}

impl Query {
    /// Returns what it is about: a selector, a name or a text.
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::All => None,
            Self::Implementors(name)
            | Self::Senders(name)
            | Self::Named(name)
            | Self::Text(name)
            | Self::References(name)
            | Self::VariableReferences { name, .. }
            | Self::Class(name)
            | Self::WithInherited(name) => Some(name),
        }
    }

    /// Returns the first place in a method's `text` that it looks for, if it looks inside methods.
    pub fn first_match(&self, language: Language, text: &str) -> Option<Range<usize>> {
        match self {
            Self::Senders(name) => language.analyse(text).first_use(name),
            Self::Text(sought) => TextSearch::new(sought).first_in(text),
            Self::References(name) => ReferenceSearch::to_any(name).first_in(language, text),
            Self::VariableReferences { name, .. } => {
                ReferenceSearch::to_variable(name).first_in(language, text)
            }
            _ => None,
        }
    }

    /// Returns whether it is slow, and decides by a method's text alone. What it has found among
    /// unchanged methods is then worth keeping.
    pub(super) fn goes_by_text(&self) -> bool {
        matches!(self, Self::Text(_) | Self::References(_))
    }

    /// Returns those of `methods` that it asks for. They are some of `library`'s, in its order.
    pub(super) fn select<'a>(
        &self,
        library: &'a Library,
        methods: impl Iterator<Item = &'a Method>,
    ) -> Vec<&'a Method> {
        match self {
            Self::All => methods.collect(),
            Self::Implementors(name) => {
                let name = without_raw_prefix(name);
                methods.filter(|method| method.selector() == name).collect()
            }
            Self::Senders(name) => {
                let sought = fingerprint(without_raw_prefix(name));
                methods
                    .filter(|method| method.references().contains(&sought))
                    .collect()
            }
            Self::Named(words) => {
                let mut search = NameSearch::new(library);
                search.search(words);
                search
                    .method_indices()
                    .map(|index| &library.methods()[index])
                    .collect()
            }
            Self::Text(sought) => TextSearch::new(sought).select(methods),
            Self::References(name) => ReferenceSearch::to_any(name).select(methods),
            Self::VariableReferences { class, name } => {
                let sides = Sides::named(class);
                let family = library.with_subclasses(sides.class);
                let in_family = methods
                    .filter(|method| sides.has_side_of(method) && family.contains(method.class()));
                ReferenceSearch::to_variable(name).select(in_family)
            }
            Self::Class(name) => {
                let sides = Sides::named(name);
                methods.filter(|method| sides.has(method)).collect()
            }
            Self::WithInherited(name) => {
                let sides = Sides::named(name);
                let inherited = sides.inherited_methods(library);
                let inherited: HashSet<_> = inherited.iter().map(Method::address).collect();
                methods
                    .filter(|method| sides.has(method) || inherited.contains(&method.address()))
                    .collect()
            }
        }
    }
}

/// Searching.
impl Library {
    /// Returns the methods that `query` asks for, in order.
    pub fn find<'a>(&'a self, query: &Query) -> impl Iterator<Item = &'a Method> + use<'a> {
        // A list of all of them is there already, and can be very long.
        let (all, selected) = match query {
            Query::All => (self.methods().as_slice(), Vec::new()),
            _ => (&[][..], query.select(self, self.methods().iter())),
        };
        all.iter().chain(selected)
    }

    /// Returns `class` and the names of all that inherit its variables.
    fn with_subclasses(&self, class: &str) -> HashSet<String> {
        let mut names = HashSet::from([class.to_owned()]);
        if !self.is_rust_name(class) {
            let below = self.hierarchy_for(false).all_below(class);
            names.extend(below.into_iter().map(String::from));
        }
        names
    }
}

/// Both sides of a class, or only its class side.
struct Sides<'a> {
    class: &'a str,
    is_only_class_side: bool,
}

impl<'a> Sides<'a> {
    /// Reads `Foo` or `Foo class`.
    fn named(name: &'a str) -> Self {
        let class = name.strip_suffix(" class");
        Self {
            class: without_raw_prefix(class.unwrap_or(name)),
            is_only_class_side: class.is_some(),
        }
    }

    fn has_side_of(&self, method: &Method) -> bool {
        method.is_class_side() || !self.is_only_class_side
    }

    fn has(&self, method: &Method) -> bool {
        method.class() == self.class && self.has_side_of(method)
    }

    fn inherited_methods(&self, library: &Library) -> Vec<Method> {
        let mut methods = library.inherited_methods(self.class, true);
        if !self.is_only_class_side {
            methods.extend(library.inherited_methods(self.class, false));
        }
        methods
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::All => f.write_str("All methods"),
            Self::Implementors(name) => write!(f, "Implementors of {name}"),
            Self::Senders(name) => write!(f, "Senders of {name}"),
            Self::Named(words) => write!(f, "Methods named like {words}"),
            Self::Text(text) => {
                // This is a window's label, which has one line.
                let words: Vec<_> = text.split_whitespace().collect();
                write!(f, "Methods containing \"{}\"", words.join(" "))
            }
            Self::References(name) => write!(f, "References to {name}"),
            Self::VariableReferences { class, name } => {
                write!(f, "References to {name} in {class}")
            }
            Self::Class(name) => write!(f, "Methods of {name}"),
            Self::WithInherited(name) => write!(f, "Own and inherited methods of {name}"),
        }
    }
}
