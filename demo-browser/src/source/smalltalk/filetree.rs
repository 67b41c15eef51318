//! Reads the `FileTree` format: `P.package/Foo.class/instance/sel.st` holds a protocol on its first
//! line, and then one method. In Cypress, a variant, a comment takes the place of that line.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::classes::folder;
use super::lines::lines;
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
        if !path.extension()?.eq_ignore_ascii_case("st") {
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

    /// Reads its `properties.json`, which `GemStone` calls `properties.ston`. Returns `None` if
    /// that is missing, or names no class.
    fn properties(&self) -> Option<Properties> {
        folder::PROPERTIES
            .into_iter()
            .find_map(|name| self.properties_in(name))
    }

    fn properties_in(&self, file_name: &str) -> Option<Properties> {
        let path = self.path.join(file_name);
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

/// What a file holds before its method.
pub(in crate::source) struct Preamble {
    /// Where the protocol is, without the blanks around it. It is `None` for a Cypress comment that
    /// has no `category:` line.
    pub protocol: Option<Range<usize>>,
    /// Where the line after it starts.
    pub end: usize,
}

impl Preamble {
    /// Reads a Cypress comment, or else the first line.
    pub(in crate::source) fn of(file: &str) -> Self {
        Self::of_comment(file).unwrap_or_else(|| {
            let mut lines = lines(file, 0);
            let first = lines.next().unwrap_or_default();
            Self {
                protocol: Some(trimmed(file, first)),
                end: lines.offset(),
            }
        })
    }

    /// Reads a line that is a `"`, lines like `key: value`, and another `"`.
    fn of_comment(file: &str) -> Option<Self> {
        let is_quote = |line: &Range<usize>| file[line.clone()].trim() == "\"";
        let mut lines = lines(file, 0);
        lines.next().filter(is_quote)?;

        let mut protocol = None;
        loop {
            let line = lines.next()?;
            if is_quote(&line) {
                let end = lines.offset();
                return Some(Self { protocol, end });
            }
            if let Some(value) = file[line.clone()].trim_start().strip_prefix("category:") {
                protocol = Some(trimmed(file, line.end - value.len()..line.end));
            }
        }
    }
}

/// Returns the `range` of `file` without the blanks at its ends.
fn trimmed(file: &str, range: Range<usize>) -> Range<usize> {
    let text = file[range.clone()].trim_start();
    let start = range.end - text.len();
    start..start + text.trim_end().len()
}

/// Finds the one method in `file`, which was read from `path`.
pub(in crate::source) fn read<'a>(path: &Path, file: &'a str) -> ParsedFile<'a> {
    if folder::is_class_file(path) {
        return folder::read(path, file);
    }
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

    let preamble = Preamble::of(file);
    let protocol = &file[preamble.protocol.unwrap_or_default()];
    let side = ClassSide {
        class: &name,
        is_class_side: folder.is_class_side,
    };
    let group = parsed.intern(MethodGroup::in_class(side, &category, protocol));

    let method = file[preamble.end..].trim_start_matches(is_blank);
    let start = file.len() - method.len();
    parsed.add_method(group, start, start..file.len(), method);
    parsed
}

/// Returns the name of the file for `selector`.
pub(super) fn file_name(selector: &str) -> String {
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
