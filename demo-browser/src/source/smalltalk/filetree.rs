//! Reads the `FileTree` format: `P.package/Foo.class/instance/sel.st` holds a protocol on its first
//! line, and then one method.

use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::{is_blank, is_class_name};
use crate::source::Language;
use crate::source::encoding::{self, Hints};
use crate::source::parsed_file::{ClassSide, MethodGroup, ParsedFile};

/// The size of the largest `properties.json` that is read, in bytes.
const LARGEST_PROPERTIES: u64 = 1 << 20;

/// What a class's `properties.json` says.
#[derive(Deserialize)]
struct Properties {
    name: String,
    #[serde(default)]
    category: String,
}

/// The folder of a method's class, and the side of it that the method is on.
#[derive(Default)]
pub(in crate::source) struct ClassFolder {
    path: PathBuf,
    is_class_side: bool,
}

impl ClassFolder {
    /// Returns `None` unless `path` is where this format keeps a method.
    pub(in crate::source) fn of(path: &Path) -> Option<Self> {
        let path = std::path::absolute(path).ok()?;
        if path.extension()? != "st" {
            return None;
        }

        let side_folder = path.parent()?;
        let is_class_side = match side_folder.file_name()?.to_str()? {
            "instance" => false,
            "class" => true,
            _ => return None,
        };
        let class_folder = side_folder.parent()?;
        match class_folder.extension()?.to_str()? {
            "class" | "extension" | "trait" => Some(Self {
                path: class_folder.into(),
                is_class_side,
            }),
            _ => None,
        }
    }

    /// Reads its `properties.json`. Returns `None` if that is missing, or names no class.
    fn properties(&self) -> Option<Properties> {
        let path = self.path.join("properties.json");
        let metadata = fs::metadata(&path).ok()?;
        if !metadata.is_file() || metadata.len() > LARGEST_PROPERTIES {
            return None;
        }
        let json = encoding::decode(fs::read(&path).ok()?, Hints::default()).text;
        let properties: Properties = serde_json::from_str(&json).ok()?;
        is_class_name(&properties.name).then_some(properties)
    }

    /// Returns what its own name says of the class.
    fn properties_from_name(&self) -> Properties {
        let stem = self.path.file_stem().unwrap_or_default();
        Properties {
            name: stem.to_string_lossy().into(),
            category: String::new(),
        }
    }
}

/// Finds the one method in `file`, which was read from `path`.
pub(in crate::source) fn read<'a>(path: &Path, file: &'a str) -> ParsedFile<'a> {
    let mut parsed = ParsedFile::new(file, Language::Smalltalk);
    let folder = ClassFolder::of(path).unwrap_or_default();
    let properties = folder.properties();
    if properties.is_none() {
        parsed.report(
            0,
            "its class has no properties.json with a name, so the folder's name stands in",
        );
    }
    let Properties { name, category } = properties.unwrap_or_else(|| folder.properties_from_name());

    let (protocol, rest) = file.split_once(['\r', '\n']).unwrap_or((file, ""));
    let side = ClassSide {
        class: &name,
        is_class_side: folder.is_class_side,
    };
    let group = parsed.intern(MethodGroup::in_class(side, &category, protocol.trim()));

    let method = rest.trim_start_matches(is_blank);
    let start = file.len() - method.len();
    parsed.add_method(group, start, start..file.len(), method);
    parsed
}

/// Returns the path for `selector` beside `old`, unless another file has that name in any case.
pub(in crate::source) fn free_path(old: &Path, selector: &str) -> Option<PathBuf> {
    let name = file_name(selector);
    let absolute = std::path::absolute(old).ok()?;
    if let Ok(entries) = fs::read_dir(absolute.parent()?) {
        for entry in entries.flatten() {
            let other = entry.file_name();
            let is_old = old.file_name() == Some(&other);
            if !is_old && other.to_string_lossy().to_lowercase() == name.to_lowercase() {
                return None;
            }
        }
    }
    Some(old.with_file_name(name))
}

/// Returns the name of the file for `selector`.
fn file_name(selector: &str) -> String {
    if selector.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return selector.replace(':', ".") + ".st";
    }
    let words: Vec<_> = selector.chars().map(word_for_operator).collect();
    format!("^{}.st", words.join("."))
}

/// Returns what stands for one character of a binary selector in a file's name.
fn word_for_operator(operator: char) -> String {
    let word = match operator {
        '+' => "plus",
        '-' => "minus",
        '*' => "star",
        '/' => "slash",
        '\\' => "backslash",
        '<' => "less",
        '>' => "more",
        '=' => "equals",
        '~' => "tilde",
        '@' => "at",
        '%' => "percent",
        '|' => "pipe",
        '&' => "and",
        '?' => "wat",
        '!' => "bang",
        ',' => "comma",
        other => return other.into(),
    };
    word.into()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_file_is_named_for_its_selector() {
        assert_eq!(
            ["at:put:", "<=", "/"].map(super::file_name),
            ["at.put..st", "^less.equals.st", "^slash.st"]
        );
    }
}
