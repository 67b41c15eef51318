//! What the System Browser's lists hold, worked out from a library.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::Path;

use smalltalk_mvc::icons::{self, Icon};

use crate::source::{Class, ClassKind, Language, Library, Method, Overriding};

/// One level of a hierarchy.
const INDENT: &str = "   ";

/// A row of the list of classes.
#[derive(Clone, Debug)]
pub struct ClassRow {
    /// It is empty for the free functions of a Rust file.
    pub name: String,
    /// Its definition, if that has been read.
    pub class: Option<Class>,
    depth: usize,
}

impl ClassRow {
    pub fn icon(&self) -> Icon {
        match self.class.as_ref().map(Class::kind) {
            Some(ClassKind::Trait) => icons::DIAMOND,
            Some(_) => icons::HEXAGON,
            None if self.name.is_empty() => icons::BRACES,
            None => icons::SQUARE_DASHED,
        }
    }

    /// Returns its methods on both sides, as `category` shows them. A class's own category shows
    /// them all, and any other just those that it adds.
    pub fn methods(&self, library: &Library, category: Option<&str>) -> Vec<Method> {
        let home = self.class.as_ref().map(Class::category);
        let is_at_home = home.is_some() && home.as_deref() == category;
        let is_shown = |method: &&Method| match category {
            Some(category) if method.category() == category => true,
            Some(_) => is_at_home && library.class_of(method) == self.class,
            None => true,
        };
        let all = library.methods().iter();
        let own = all.filter(|method| method.class() == self.name);
        own.filter(is_shown).cloned().collect()
    }
}

impl fmt::Display for ClassRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name.as_str() {
            "" => f.write_str("(functions)"),
            name => write!(f, "{}{name}", INDENT.repeat(self.depth)),
        }
    }
}

/// Returns the categories of all the classes and methods, sorted.
pub fn categories(library: &Library) -> Vec<String> {
    let mut names: Vec<_> = library.methods().iter().map(Method::category).collect();
    // Drops most repeats before sorting, since neighbours mostly have the same name.
    names.dedup();
    names.extend(library.classes().iter().map(Class::category));
    let sorted: BTreeSet<_> = names.into_iter().collect();
    sorted.into_iter().map(String::from).collect()
}

/// Returns the classes that `category` defines or adds methods to, sorted.
pub fn classes_in(library: &Library, category: &str) -> Vec<ClassRow> {
    let mut classes = BTreeMap::new();
    for class in library.classes().iter() {
        if class.category() == category {
            // Of two definitions in one category, the library knows which counts.
            let preferred = library.class_named(class.name(), class.path());
            let preferred = preferred.filter(|preferred| preferred.category() == category);
            classes.insert(class.name(), preferred.or_else(|| Some(class.clone())));
        }
    }
    for method in library.methods().iter() {
        if method.category() == category {
            classes
                .entry(method.class())
                .or_insert_with(|| library.class_of(method));
        }
    }

    let row_for = |(name, class): (&str, Option<Class>)| ClassRow {
        name: name.into(),
        class,
        depth: 0,
    };
    classes.into_iter().map(row_for).collect()
}

/// Returns the hierarchy of `class`. Of several types with one name, those `near` are meant.
pub fn hierarchy_of(library: &Library, class: &str, near: &Path) -> Vec<ClassRow> {
    let mut rows = Vec::new();
    for row in library.hierarchy(class) {
        rows.push(ClassRow {
            class: library.definition_of(&row, near).filter(|_| row.is_defined),
            name: row.name,
            depth: row.depth,
        });
    }
    rows
}

/// Returns the name that `method` is listed under among the protocols.
pub fn protocol_of(method: &Method) -> &str {
    match method.protocol() {
        "" if method.language() == Language::Rust => "(own functions)",
        "" => "(no protocol)",
        protocol => protocol,
    }
}

/// Returns an arrow that points to where else the method is defined: up, down or both.
pub fn mark_for(overriding: Overriding) -> Icon {
    /// Keeps the names of unmarked methods in line with the others.
    const BLANK: Icon = Icon::drawn(|_, _| {});

    match (overriding.overrides, overriding.is_overridden) {
        (true, true) => icons::ARROW_UP_DOWN,
        (true, false) => icons::ARROW_UP,
        (false, true) => icons::ARROW_DOWN,
        (false, false) => BLANK,
    }
}

/// Returns in words what the [mark](mark_for) says.
pub fn describe(overriding: Overriding) -> &'static str {
    match (overriding.overrides, overriding.is_overridden) {
        (true, true) => "Overrides, and is overridden",
        (true, false) => "Overrides",
        (false, true) => "Is overridden",
        (false, false) => "",
    }
}
