//! Keeps Dolphin's tables of categories in step with its methods.
//!
//! The older form is a part for each method: `!Foo categoriesFor: #sel!a!b! !`. The newer is one
//! for each side: `!Foo categoriesForMethods!`, then `sel!a!b! !` for each method, and then `!`.

use std::ops::Range;
use std::sync::Arc;

use super::chunk_outline::{Chunk, Part, PartKind};
use super::chunks::ChunkFile;
use super::{NewMethod, sorts_before};
use crate::source::file_change::Replacement;
use crate::source::smalltalk::lexer::unquoted;
use crate::source::{Class, Format, Method, SourceFile};

/// The categories of one method, in either form.
struct Entry<'a> {
    /// The table that it is in, or the part that it is.
    part: &'a Part<'a>,
    selector: String,
    /// Where the selector is. In the older form this takes in its `#`.
    selector_span: Range<usize>,
    categories: &'a [Chunk],
    /// Where the categories are, up to the blank chunk that closes them.
    categories_span: Range<usize>,
    /// Where it is, with the blanks that lead it.
    extent: Range<usize>,
}

/// Returns the `.cls` file that holds the methods of `class`, if that is defined in a `.pax`.
pub(in crate::source) fn class_file_beside(class: &Class) -> Option<Arc<SourceFile>> {
    let package = class.file();
    if !package.is_on_disk || !package.path.extension()?.eq_ignore_ascii_case("pax") {
        return None;
    }
    let name = class.name();
    let without_namespace = name.rsplit('.').next()?;
    [name, without_namespace].into_iter().find_map(|stem| {
        let path = package.path.with_file_name(format!("{stem}.cls"));
        let file = SourceFile::read(&path, package.chosen_encoding).ok()?;
        let defines_class = file.classes.iter().any(|defined| defined.name == name);
        defines_class.then_some(file)
    })
}

/// Returns the categories that a table gives `method`.
pub(in crate::source) fn categories_of(method: &Method) -> Vec<String> {
    if method.file.format != Format::Chunks || !method.file.text.contains("categoriesFor") {
        return Vec::new();
    }
    ChunkFile::of(method.file()).categories_of(method)
}

/// Changing.
impl ChunkFile<'_> {
    /// Returns what gives `new` its categories. Its section is `preceding`, or is put after that.
    pub(super) fn category_addition(
        &self,
        new: &NewMethod<'_>,
        protocol: &str,
        preceding: Option<&Part<'_>>,
    ) -> Vec<Replacement> {
        let mut categories = new.destination.categories.clone();
        if categories.is_empty() {
            // A method that had no entry comes back with none.
            if new.destination.is_for_restore() {
                return Vec::new();
            }
            categories = with_protocol(Vec::new(), protocol);
        }
        let owner = new.destination.owner();
        let section_end = preceding.map_or(0, |part| part.span.end);
        self.categorising(&owner, new.selector, &categories, section_end)
    }

    /// Returns what gives `method`, which is in `section`, another protocol. `categories` are all
    /// that it is to have, or none if they are to be worked out.
    pub(super) fn category_change(
        &self,
        method: &Method,
        section: &Part<'_>,
        protocol: &str,
        categories: &[String],
    ) -> Vec<Replacement> {
        if protocol.is_empty() {
            return self.category_removal(method.owner(), method.selector());
        }
        let mut categories = categories.to_vec();
        if categories.is_empty() {
            categories = with_protocol(self.categories_of(method), protocol);
        }
        self.categorising(
            method.owner(),
            method.selector(),
            &categories,
            section.span.end,
        )
    }

    /// Returns what takes out the entries for a method. A table goes with its last entry.
    pub(super) fn category_removal(&self, owner: &str, selector: &str) -> Vec<Replacement> {
        let mut replacements = Vec::new();
        for entry in self.entries_for(owner, selector) {
            // A blank chunk closes each entry of a table.
            let closers = entry.part.body.iter().filter(|chunk| chunk.is_blank());
            let is_alone = closers.count() <= 1;
            let extent = if is_alone {
                self.extent_of(entry.part)
            } else {
                entry.extent
            };
            replacements.push(Replacement::removal(extent));
        }
        replacements
    }

    /// Returns what gives the entries for `method` another selector. An entry that has that one
    /// already belongs to no method, and goes.
    pub(super) fn category_renaming(&self, method: &Method, selector: &str) -> Vec<Replacement> {
        let mut replacements = self.category_removal(method.owner(), selector);
        for entry in self.entries_for(method.owner(), method.selector()) {
            let mark = if entry.part.kind == PartKind::CategoryTable {
                ""
            } else {
                "#"
            };
            let stored = format!("{mark}{}", selector.replace('!', "!!"));
            replacements.push(Replacement::new(entry.selector_span, stored));
        }
        replacements
    }

    /// Returns what gives a method `categories`. Its section ends at `section_end`.
    fn categorising(
        &self,
        owner: &str,
        selector: &str,
        categories: &[String],
        section_end: usize,
    ) -> Vec<Replacement> {
        let mut list = String::new();
        for category in categories {
            list += &category.replace('!', "!!");
            list.push('!');
        }
        let existing = self.entries_for(owner, selector);
        if !existing.is_empty() {
            let replace = |entry: Entry<'_>| Replacement::new(entry.categories_span, list.clone());
            return existing.into_iter().map(replace).collect();
        }

        // An entry must come after its method, or there is nothing to categorise when it is loaded.
        let mut others = self.entries(owner);
        others.retain(|entry| entry.part.span.start >= section_end);
        let later = others
            .iter()
            .find(|entry| sorts_before(selector, &entry.selector));
        let neighbour = later.or(others.last());
        let offset = match later {
            Some(later) => later.extent.start,
            None => others.last().map_or(section_end, |last| last.extent.end),
        };

        let selector = selector.replace('!', "!!");
        let entry = match neighbour.map(|entry| entry.part.kind) {
            Some(PartKind::CategoryTable) => format!("\n{selector}!{list} !"),
            None if self.has_newer_tables() => {
                format!("\n\n!{owner} categoriesForMethods!\n{selector}!{list} !\n!")
            }
            _ => format!("\n!{owner} categoriesFor: #{selector}!{list} !"),
        };
        vec![Replacement::insertion(
            offset,
            self.file.with_line_ends(&entry),
        )]
    }
}

/// Reading.
impl ChunkFile<'_> {
    fn categories_of(&self, method: &Method) -> Vec<String> {
        let entries = self.entries_for(method.owner(), method.selector());
        let categories = entries.last().map_or(&[][..], |entry| entry.categories);
        categories
            .iter()
            .map(|chunk| self.name_in(chunk.text.clone()))
            .collect()
    }

    fn entries_for(&self, owner: &str, selector: &str) -> Vec<Entry<'_>> {
        let mut entries = self.entries(owner);
        entries.retain(|entry| entry.selector == selector);
        entries
    }

    /// Returns the entries for all the methods of `owner`.
    fn entries(&self, owner: &str) -> Vec<Entry<'_>> {
        let mut entries = Vec::new();
        for part in self.parts.iter().filter(|part| part.is_of(owner)) {
            if part.kind == PartKind::CategoriesOfMethod {
                entries.push(self.older_entry(part));
            } else if part.kind == PartKind::CategoryTable {
                let lists = part.body.split_inclusive(Chunk::is_blank);
                entries.extend(lists.filter_map(|chunks| self.newer_entry(part, chunks)));
            }
        }
        entries
    }

    fn older_entry<'a>(&self, part: &'a Part<'a>) -> Entry<'a> {
        let mut message = part.message(self.text);
        message.next();
        let selector_span = message.offset()..part.head.end;
        let start = part.head.end + "!".len();
        Entry {
            part,
            selector: unquoted(&self.name_in(selector_span.clone())).into(),
            selector_span,
            categories: &part.body,
            categories_span: span_of(&part.body, start.min(part.span.end)),
            extent: self.extent_of(part),
        }
    }

    /// Reads the `chunks` of one entry in `table`.
    fn newer_entry<'a>(&self, table: &'a Part<'a>, chunks: &'a [Chunk]) -> Option<Entry<'a>> {
        let [selector, categories @ .., closing] = chunks else {
            return None;
        };
        Some(Entry {
            part: table,
            selector: self.name_in(selector.text.clone()),
            selector_span: selector.text.clone(),
            categories,
            categories_span: span_of(categories, selector.end),
            extent: selector.start..closing.end,
        })
    }

    fn name_in(&self, span: Range<usize>) -> String {
        self.text[span].trim_end().replace("!!", "!")
    }

    /// Returns whether a new table is to be in the newer form, which came with class constants.
    fn has_newer_tables(&self) -> bool {
        let has = |kind| self.parts.iter().any(|part| part.kind == kind);
        has(PartKind::CategoryTable)
            || (!has(PartKind::CategoriesOfMethod) && self.text.contains("classConstants:"))
    }
}

/// Returns where `chunks` lie, given where they start.
fn span_of(chunks: &[Chunk], start: usize) -> Range<usize> {
    start..chunks.last().map_or(start, |last| last.end)
}

/// Returns `categories` as they must be for `protocol` to be the protocol, which is the first that
/// is neither `public` nor `private`, or else that word.
fn with_protocol(mut categories: Vec<String>, protocol: &str) -> Vec<String> {
    let is_visibility = |name: &str| name == "public" || name == "private";
    if is_visibility(protocol) {
        return vec![protocol.into()];
    }
    if let Some(old) = categories.iter().position(|name| !is_visibility(name)) {
        categories.remove(old);
    }
    if !categories.iter().any(|name| is_visibility(name)) {
        categories.push("public".into());
    }
    categories.retain(|name| name != protocol);

    // Dolphin writes them sorted, and loads them in any order.
    let is_later = |name: &String| !is_visibility(name) || sorts_before(protocol, name);
    let index = categories.iter().position(is_later);
    categories.insert(index.unwrap_or(categories.len()), protocol.into());
    categories
}
