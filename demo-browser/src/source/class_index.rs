//! The classes of a [`Library`], and the ways to look one up.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use super::hierarchy::Hierarchy;
use super::order::has_no_name;
use super::smalltalk::classes::folder::PROPERTIES;
use super::walk::has_extension;
use super::{Class, Language, Library, Method, SourceFile};

/// What is worked out from the classes of one version of a library. Each part is made when it is
/// first asked for, so the batches that come while files are loading cost nothing.
#[derive(Default)]
pub(super) struct ClassIndex {
    classes: OnceLock<Arc<Vec<Class>>>,
    pub smalltalk: OnceLock<Hierarchy>,
    pub rust: OnceLock<Hierarchy>,
}

/// Classes.
impl Library {
    /// Returns all the classes, traits and types that are defined, sorted by name.
    pub fn classes(&self) -> &Arc<Vec<Class>> {
        let classes = &self.class_index().classes;
        classes.get_or_init(|| Arc::new(self.collect_classes()))
    }

    /// Returns the definition of `name`. Of several, it returns the one in the file `near`, or else
    /// the one in the nearest folder.
    pub fn class_named(&self, name: &str, near: &Path) -> Option<Class> {
        nearest(self.classes_named(name).iter(), near)
    }

    /// Returns the definition of the class, trait or type that `method` belongs to.
    pub fn class_of(&self, method: &Method) -> Option<Class> {
        let is_rust = method.language() == Language::Rust;
        let candidates = self
            .classes_named(method.class())
            .iter()
            .filter(|class| (class.language() == Language::Rust) == is_rust);
        nearest(candidates, method.path())
    }

    /// Returns the newest version of `class`, unless its file no longer has it.
    pub fn latest_class(&self, class: &Class) -> Option<Class> {
        let file = self.file_at(class.path())?;
        let index = if Arc::ptr_eq(file, &class.file) {
            class.index
        } else {
            class.id().index_in(file)?
        };
        self.classes_in(file).nth(index)
    }

    /// Returns the methods of both sides of a class, from whichever files.
    pub fn methods_of<'a>(
        &'a self,
        class_name: &str,
    ) -> impl Iterator<Item = &'a Method> + use<'a> {
        let class_side = self.methods_owned_by(&format!("{class_name} class"));
        self.methods_owned_by(class_name).iter().chain(class_side)
    }

    /// Returns the methods whose [owner](Method::owner) is `owner`, sorted by selector. A function
    /// with no owner is never among them.
    pub(super) fn methods_owned_by(&self, owner: &str) -> &[Method] {
        /// Returns what the methods are sorted by first.
        fn key(owner: &str) -> (bool, &str) {
            (has_no_name(owner), owner)
        }

        if owner.is_empty() {
            return &[];
        }
        let methods = self.methods();
        let rest = &methods[methods.partition_point(|method| key(method.owner()) < key(owner))..];
        &rest[..rest.partition_point(|method| method.owner() == owner)]
    }

    /// Returns every definition of `name`.
    pub(super) fn classes_named(&self, name: &str) -> &[Class] {
        let classes = self.classes();
        let rest = &classes[classes.partition_point(|class| class.name() < name)..];
        &rest[..rest.partition_point(|class| class.name() == name)]
    }

    fn classes_in<'a>(&self, file: &'a Arc<SourceFile>) -> impl Iterator<Item = Class> + use<'a> {
        let readme = file.readme_path().and_then(|path| self.file_at(&path));
        file.classes_with(readme.cloned())
    }

    fn collect_classes(&self) -> Vec<Class> {
        let mut classes: Vec<_> = self
            .files()
            .flat_map(|file| self.classes_in(file))
            .collect();

        // Dolphin's manifests repeat the definitions of their classes, without the comments.
        let in_own_files: HashSet<String> = classes
            .iter()
            .filter(|class| has_extension(class.path(), "cls"))
            .map(|class| class.name().into())
            .collect();
        classes.retain(|class| {
            !(has_extension(class.path(), "pax") && in_own_files.contains(class.name()))
        });

        let [json, ston] = PROPERTIES;
        classes.retain(|class| {
            let path = class.path();
            !(path.ends_with(ston) && self.file_at(&path.with_file_name(json)).is_some())
        });

        classes.sort_unstable_by(|a, b| {
            a.name()
                .cmp(b.name())
                .then_with(|| a.path().cmp(b.path()))
                .then_with(|| a.index.cmp(&b.index))
        });
        classes
    }
}

/// Returns the class whose path has most in common with `near`, and of those the least deep.
fn nearest<'a>(candidates: impl Iterator<Item = &'a Class>, near: &Path) -> Option<Class> {
    let distance = |class: &&Class| {
        let parts = class.path().components();
        let shared = parts
            .clone()
            .zip(near.components())
            .take_while(|(a, b)| a == b);
        (Reverse(shared.count()), parts.count())
    };
    candidates.min_by_key(distance).cloned()
}
