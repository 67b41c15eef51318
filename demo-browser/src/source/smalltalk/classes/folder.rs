//! Reads the files that describe a `FileTree` class: `properties.json` defines it, and `README.md`
//! is its comment.

use std::path::{Path, PathBuf};

use super::map::Map;
use super::traits_in;
use crate::source::class::ClassDefinition;
use crate::source::parsed_file::ParsedFile;
use crate::source::{ClassKind, Language};

/// The names of the file that defines a class. Of both, the first counts.
pub(in crate::source) const PROPERTIES: [&str; 2] = ["properties.json", "properties.ston"];
const README: &str = "README.md";

/// Returns whether `path` is where a class's definition or comment is kept.
pub(in crate::source) fn is_class_file(path: &Path) -> bool {
    (path.ends_with(README) || is_properties(path)) && kind_of_folder(path).is_some()
}

/// Returns whether `path` has the name of a class's definition, wherever it is.
pub(in crate::source) fn is_properties(path: &Path) -> bool {
    PROPERTIES.iter().any(|name| path.ends_with(name))
}

/// Returns the path of the comment of the class that is defined at `properties`.
pub(in crate::source) fn readme_path(properties: &Path) -> PathBuf {
    properties.with_file_name(README)
}

/// Returns what the folder of the file at `path` holds, going by its name.
fn kind_of_folder(path: &Path) -> Option<ClassKind> {
    let path = std::path::absolute(path).ok()?;
    match path.parent()?.extension()?.to_str()? {
        "class" => Some(ClassKind::Class),
        "trait" => Some(ClassKind::Trait),
        _ => None,
    }
}

/// Finds the class in `file`, which is a [class's file](is_class_file) at `path`.
pub(in crate::source) fn read<'a>(path: &Path, file: &'a str) -> ParsedFile<'a> {
    let mut parsed = ParsedFile::new(file, Language::Smalltalk);
    if path.ends_with(README) {
        return parsed;
    }
    let start = file.len() - file.trim_start().len();
    let map = Map::read(file, start);
    if map.fault.is_some() || map.text("name").is_empty() {
        parsed.report(map.end, "the class's definition cannot be read");
        return parsed;
    }

    let mut class = ClassDefinition {
        name: map.text("name").into(),
        kind: kind_of_folder(path).unwrap_or_default(),
        traits: traits_in(map.text("traitcomposition")),
        span: start..map.end,
        ..ClassDefinition::default()
    };
    let details = class.details_mut();
    details.superclass = map.text("super").into();
    details.category = map.text("category").into();
    let variables = map.variables(["instvars", "classvars", "classinstvars"]);
    parsed.add_class(class, variables);
    parsed
}
