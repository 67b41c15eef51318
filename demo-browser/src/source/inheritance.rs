//! Which methods a class inherits, and which override each other.

use std::collections::HashSet;
use std::sync::PoisonError;

use super::{Language, Library, Method};

/// How a method stands to those of the same name above and below its class.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Overriding {
    /// A superclass or a trait has the method too. In Rust, it implements a trait's function.
    pub overrides: bool,
    /// A subclass, or a class that uses the trait, has the method too. In Rust, it is a trait's
    /// function that a type implements.
    pub is_overridden: bool,
}

/// Inheritance.
impl Library {
    /// Returns the methods that one side of a class has from its superclasses and traits, sorted
    /// by selector. For a Rust type they are the functions that its traits provide.
    pub fn inherited_methods(&self, class_name: &str, is_class_side: bool) -> Vec<Method> {
        let mut inherited = if self.is_rust_name(class_name) {
            self.provided_functions(class_name, is_class_side)
        } else {
            self.inherited_smalltalk_methods(class_name, is_class_side)
        };
        inherited.sort_by(|a, b| a.selector().cmp(b.selector()));
        inherited
    }

    /// Returns whether `method` overrides another, and whether it is overridden.
    pub fn overriding(&self, method: &Method) -> Overriding {
        let is_rust = method.language() == Language::Rust;
        let hierarchy = self.hierarchy_for(is_rust);
        let overrides = if is_rust {
            self.methods_named(method.protocol(), method.selector())
                .any(is_in_trait)
                && !is_in_trait(method)
        } else {
            hierarchy
                .all_above(method.class())
                .into_iter()
                .any(|class| {
                    self.methods_named(&owner(class, method.is_class_side()), method.selector())
                        .any(is_smalltalk)
                })
        };
        if is_rust && !is_in_trait(method) {
            return Overriding {
                overrides,
                is_overridden: false,
            };
        }

        // One search below a class serves for all its methods.
        let mut known = hierarchy
            .overridden
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let overridden = known
            .entry(method.owner().into())
            .or_insert_with(|| self.overridden_selectors(method));
        Overriding {
            overrides,
            is_overridden: overridden.contains(method.selector()),
        }
    }

    fn inherited_smalltalk_methods(&self, class_name: &str, is_class_side: bool) -> Vec<Method> {
        let methods_of = |class| {
            let methods = self.methods_owned_by(&owner(class, is_class_side));
            methods.iter().filter(|method| is_smalltalk(method))
        };
        let mut nearer: HashSet<_> = methods_of(class_name).map(Method::selector).collect();
        let mut inherited = Vec::new();
        for class in self.hierarchy_for(false).all_above(class_name) {
            let methods = methods_of(class).filter(|method| !nearer.contains(method.selector()));
            inherited.extend(methods.cloned());
            nearer.extend(methods_of(class).map(Method::selector));
        }
        inherited
    }

    fn provided_functions(&self, type_name: &str, is_class_side: bool) -> Vec<Method> {
        let is_implemented = |provided: &Method| {
            self.methods_named(type_name, provided.selector())
                .any(|own| own.protocol() == provided.owner())
        };
        let has_body = |function: &Method| function.file.text[function.span()].ends_with('}');
        let traits = self.hierarchy_for(true).all_above(type_name);
        traits
            .into_iter()
            .flat_map(|name| self.methods_owned_by(name))
            .filter(|function| is_in_trait(function) && has_body(function))
            .filter(|function| function.is_class_side() == is_class_side)
            .filter(|function| !is_implemented(function))
            .cloned()
            .collect()
    }

    /// Returns those selectors of the owner of `method` that something below it has too.
    fn overridden_selectors(&self, method: &Method) -> HashSet<String> {
        let own_methods = self.methods_owned_by(method.owner());
        let mut remaining: HashSet<_> = own_methods.iter().map(Method::selector).collect();
        let mut overridden = HashSet::new();
        let mut note = |below: &Method| {
            if remaining.remove(below.selector()) {
                overridden.insert(below.selector().to_owned());
            }
        };

        if method.language() == Language::Rust {
            for implementor in self.hierarchy_for(true).users_of(method.owner()) {
                for function in self.methods_owned_by(implementor) {
                    if function.protocol() == method.owner() && !is_in_trait(function) {
                        note(function);
                    }
                }
            }
        } else {
            for class in self.hierarchy_for(false).all_below(method.class()) {
                for below in self.methods_owned_by(&owner(class, method.is_class_side())) {
                    if is_smalltalk(below) {
                        note(below);
                    }
                }
            }
        }
        overridden
    }

    fn methods_named<'a>(
        &'a self,
        owner: &str,
        selector: &'a str,
    ) -> impl Iterator<Item = &'a Method> + use<'a> {
        let methods = self.methods_owned_by(owner);
        let start = methods.partition_point(|method| method.selector() < selector);
        methods[start..]
            .iter()
            .take_while(move |method| method.selector() == selector)
    }
}

/// Returns the owner of the methods on one side of a Smalltalk class.
fn owner(class: &str, is_class_side: bool) -> String {
    if is_class_side {
        format!("{class} class")
    } else {
        class.into()
    }
}

fn is_smalltalk(method: &Method) -> bool {
    method.language() != Language::Rust
}

/// Returns whether a Rust function is declared in a `trait`, and not in an `impl`.
fn is_in_trait(function: &Method) -> bool {
    function
        .heading()
        .split_whitespace()
        .any(|word| word == "trait")
}
