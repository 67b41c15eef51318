//! Which classes and traits lie above and below each other, by name.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::Path;
use std::sync::Mutex;

use super::{Class, ClassKind, Language, Library};

/// One line of a class's hierarchy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HierarchyRow {
    /// The name of a class, a trait or a type.
    pub name: String,
    /// How far to indent it, from 0.
    pub depth: usize,
    /// What it is to the class that was asked about.
    pub relation: Relation,
    /// Whether its definition is in the code that was read.
    pub is_defined: bool,
}

/// What a row of a hierarchy is to the class that was asked about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// A superclass, near or far.
    Ancestor,
    /// A supertrait of a Rust trait, or a trait that a Smalltalk trait uses.
    Supertrait,
    /// The class itself.
    Itself,
    /// A subclass, near or far, or a trait that builds on a trait.
    Descendant,
    /// A trait that a Rust type derives or implements.
    Trait,
    /// A type that implements a Rust trait, or a class that uses a Smalltalk trait.
    Implementor,
}

impl Relation {
    /// Returns whether only a trait can be this to a class.
    fn is_of_trait(self) -> bool {
        matches!(self, Self::Trait | Self::Supertrait)
    }
}

/// The links between the classes of one language.
#[derive(Default)]
pub(super) struct Hierarchy {
    nodes: HashMap<String, Node>,
    /// For each owner asked about so far, those of its selectors that are overridden below it.
    pub overridden: Mutex<HashMap<String, HashSet<String>>>,
}

/// A name, and its links to others.
#[derive(Default)]
struct Node {
    /// What it is defined as. It is a trait if any of its definitions is.
    kind: Option<ClassKind>,
    superclass: Option<String>,
    subclasses: BTreeSet<String>,
    /// The traits that it uses, implements or extends.
    traits: BTreeSet<String>,
    /// Those that have it among their traits.
    users: BTreeSet<String>,
}

/// Hierarchies.
impl Library {
    /// Returns the rows that show a class among its relatives.
    ///
    /// For a Smalltalk class they are its ancestors from the root, itself, and its descendants,
    /// depth first. For a trait they are its supertraits, itself and its implementors, and for a
    /// Rust type itself and its traits.
    pub fn hierarchy(&self, class_name: &str) -> Vec<HierarchyRow> {
        if class_name.is_empty() {
            return Vec::new();
        }
        let is_rust = self.is_rust_name(class_name);
        let hierarchy = self.hierarchy_for(is_rust);
        let kind = hierarchy.nodes.get(class_name).and_then(|node| node.kind);
        let is_class = match kind {
            Some(kind) => kind == ClassKind::Class,
            None => !is_rust && hierarchy.users_of(class_name).next().is_none(),
        };
        if is_class {
            hierarchy.class_rows(class_name)
        } else {
            hierarchy.trait_rows(class_name, kind)
        }
    }

    /// Returns the definition that `row` stands for, or of several the one `near`. In Rust a trait
    /// and a type can share a name.
    pub fn definition_of(&self, row: &HierarchyRow, near: &Path) -> Option<Class> {
        let nearest = self.class_named(&row.name, near)?;
        if !row.relation.is_of_trait() || nearest.kind() == ClassKind::Trait {
            return Some(nearest);
        }
        let is_that_trait =
            |class: &&Class| class.name() == row.name && class.kind() == ClassKind::Trait;
        self.classes().iter().find(is_that_trait).cloned()
    }

    /// Returns whether `name` is Rust's. If both languages have it, Smalltalk's is meant.
    pub(super) fn is_rust_name(&self, name: &str) -> bool {
        let is_smalltalk = self.hierarchy_for(false).nodes.contains_key(name)
            || self
                .methods_of(name)
                .any(|method| method.language() != Language::Rust);
        !is_smalltalk
    }

    pub(super) fn hierarchy_for(&self, is_rust: bool) -> &Hierarchy {
        let index = self.class_index();
        let slot = if is_rust {
            &index.rust
        } else {
            &index.smalltalk
        };
        slot.get_or_init(|| {
            let classes: Vec<_> = self
                .classes()
                .iter()
                .filter(|class| (class.language() == Language::Rust) == is_rust)
                .collect();
            let mut hierarchy = Hierarchy::of(&classes);
            if is_rust {
                for found in self.files().flat_map(|file| &file.trait_impls) {
                    hierarchy.link_trait(&found.type_name, &found.trait_name);
                }
            }
            hierarchy
        })
    }
}

/// Building.
impl Hierarchy {
    fn of(classes: &[&Class]) -> Self {
        let names = Names::of(classes);
        let mut hierarchy = Self::default();
        for class in classes {
            let name = class.name();
            for used in &class.definition().traits {
                hierarchy.link_trait(name, names.resolve(used, name));
            }
            let node = hierarchy.node(name);
            if node.kind != Some(ClassKind::Trait) {
                node.kind = Some(class.kind());
            }

            // Of several definitions, the first that has a superclass counts.
            let superclass = names.resolve(class.superclass(), name);
            if node.superclass.is_none() && !superclass.is_empty() && superclass != name {
                node.superclass = Some(superclass.into());
                hierarchy.node(superclass).subclasses.insert(name.into());
            }
        }
        hierarchy
    }

    fn link_trait(&mut self, user: &str, trait_name: &str) {
        self.node(user).traits.insert(trait_name.into());
        self.node(trait_name).users.insert(user.into());
    }

    fn node(&mut self, name: &str) -> &mut Node {
        self.nodes.entry(name.into()).or_default()
    }
}

/// Walking. Each walk visits a name once, so a cycle ends.
impl Hierarchy {
    /// Returns all that `name` inherits from, the nearest first. A class's traits come before its
    /// superclass.
    pub(super) fn all_above<'a>(&'a self, name: &'a str) -> Vec<&'a str> {
        self.reachable(name, |node| node.traits.iter().chain(&node.superclass))
    }

    /// Returns all that inherit from `name`.
    pub(super) fn all_below<'a>(&'a self, name: &'a str) -> Vec<&'a str> {
        self.reachable(name, |node| node.subclasses.iter().chain(&node.users))
    }

    /// Returns those that have `name` among their own traits, sorted.
    pub(super) fn users_of(&self, name: &str) -> impl Iterator<Item = &str> {
        let node = self.nodes.get(name);
        node.into_iter()
            .flat_map(|node| &node.users)
            .map(String::as_str)
    }

    /// Returns the other names that `links` lead to from `start`, depth first.
    fn reachable<'a, Links: DoubleEndedIterator<Item = &'a String>>(
        &'a self,
        start: &'a str,
        links: impl Fn(&'a Node) -> Links,
    ) -> Vec<&'a str> {
        let mut found = Vec::new();
        let mut seen = HashSet::new();
        let mut pending = vec![start];
        while let Some(name) = pending.pop() {
            if !seen.insert(name) {
                continue;
            }
            if name != start {
                found.push(name);
            }
            if let Some(node) = self.nodes.get(name) {
                pending.extend(links(node).rev().map(String::as_str));
            }
        }
        found
    }

    fn class_rows(&self, class: &str) -> Vec<HierarchyRow> {
        let ancestors = self.reachable(class, |node| node.superclass.iter());
        let mut rows = Vec::new();
        for (depth, name) in ancestors.iter().rev().enumerate() {
            rows.push(self.row(name, depth, Relation::Ancestor));
        }

        let mut pending = vec![self.row(class, rows.len(), Relation::Itself)];
        let mut seen: HashSet<_> = ancestors.into_iter().chain([class]).collect();
        while let Some(row) = pending.pop() {
            let node = self.nodes.get(&row.name);
            for subclass in node
                .into_iter()
                .flat_map(|node| node.subclasses.iter().rev())
            {
                if seen.insert(subclass) {
                    pending.push(self.row(subclass, row.depth + 1, Relation::Descendant));
                }
            }
            rows.push(row);
        }
        rows
    }

    /// Returns the rows of a trait or a Rust type, which is defined as `kind` if at all.
    fn trait_rows(&self, name: &str, kind: Option<ClassKind>) -> Vec<HierarchyRow> {
        let node = self.nodes.get(name);
        let traits = node.into_iter().flat_map(|node| &node.traits);
        let mut rows = Vec::new();
        let mut depth = 0;
        if kind == Some(ClassKind::Trait) {
            rows.extend(traits.map(|above| self.row(above, 0, Relation::Supertrait)));
            depth = usize::from(!rows.is_empty());
            rows.push(self.row(name, depth, Relation::Itself));
        } else {
            rows.push(self.row(name, 0, Relation::Itself));
            rows.extend(traits.map(|used| self.row(used, 1, Relation::Trait)));
        }

        // A type can share its name with a trait from elsewhere, as `Error` often does.
        if kind != Some(ClassKind::Type) {
            for user in self.users_of(name).filter(|&user| user != name) {
                let relation = if self.nodes[user].kind == Some(ClassKind::Trait) {
                    Relation::Descendant
                } else {
                    Relation::Implementor
                };
                rows.push(self.row(user, depth + 1, relation));
            }
        }
        rows
    }

    fn row(&self, name: &str, depth: usize, relation: Relation) -> HierarchyRow {
        let kind = self.nodes.get(name).and_then(|node| node.kind);
        let must_be_trait = relation.is_of_trait();
        HierarchyRow {
            name: name.into(),
            depth,
            relation,
            is_defined: kind.is_some_and(|kind| kind == ClassKind::Trait || !must_be_trait),
        }
    }
}

/// The names of the classes that are defined, for finding which of them a definition means.
struct Names<'a> {
    defined: HashSet<&'a str>,
    /// The names that have a namespace, by their last parts.
    qualified: HashMap<&'a str, Vec<&'a str>>,
}

impl<'a> Names<'a> {
    fn of(classes: &[&'a Class]) -> Self {
        let mut names = Self {
            defined: HashSet::new(),
            qualified: HashMap::new(),
        };
        for class in classes {
            let name = class.name();
            if names.defined.insert(name) && last_part(name) != name {
                names
                    .qualified
                    .entry(last_part(name))
                    .or_default()
                    .push(name);
            }
        }
        names
    }

    /// Returns the class that is meant by `written` in the definition of `user`: one in the user's
    /// own namespace, or of that very name, or the only one that differs just by having or lacking
    /// a namespace. Failing all those, it returns `written`.
    fn resolve(&self, written: &'a str, user: &str) -> &'a str {
        let other_named = |name: &str| self.defined.get(name).copied().filter(|&name| name != user);
        let namespace = &user[..user.len() - last_part(user).len()];
        let sibling = other_named(&[namespace, written].concat());
        if let Some(found) = sibling.or_else(|| other_named(written)) {
            return found;
        }
        match self.qualified.get(written).map(Vec::as_slice) {
            Some(&[only]) if only != user => only,
            _ => other_named(last_part(written)).unwrap_or(written),
        }
    }
}

/// Returns `name` without the namespace of `UI.View` or `Crane::Hook`.
fn last_part(name: &str) -> &str {
    name.rsplit(['.', ':']).next().unwrap_or(name)
}
