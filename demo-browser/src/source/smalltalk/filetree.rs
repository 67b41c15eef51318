//! FileTree: `P.package/Foo.class/instance/sel.st` holds a protocol on its first line, and then one
//! method.

use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::{is_blank, is_class_name};
use crate::source::encoding::Hints;
use crate::source::reading::{Home, Reading};
use crate::source::{Encoding, Language};

const LARGEST_PROPERTIES: u64 = 1 << 20;

#[derive(Default, Deserialize)]
struct Properties {
    name: String,
    #[serde(default)]
    category: String,
}

/// If `path` is a method's, the folder of its class, and whether it is on the class side.
pub(in crate::source) fn class_folder(path: &Path) -> Option<(PathBuf, bool)> {
    let path = std::path::absolute(path)
        .ok()
        .filter(|it| it.extension().is_some_and(|it| it == "st"))?;
    let (side, class) = (
        path.parent()?.file_name()?.to_str()?,
        path.parent()?.parent()?,
    );
    let is_class = matches!(
        class.extension()?.to_str()?,
        "class" | "extension" | "trait"
    );
    (is_class && matches!(side, "instance" | "class")).then(|| (class.into(), side == "class"))
}

pub(in crate::source) fn read<'a>(path: &Path, file: &'a str) -> Reading<'a> {
    let (mut reading, (folder, is_class_side)) = (
        Reading::of(file, Language::Smalltalk),
        class_folder(path).unwrap_or_default(),
    );
    let Properties { name, category } =
        properties(&folder.join("properties.json")).unwrap_or_else(|| {
            reading.complain(
                0,
                "its class has no properties.json with a name, so the folder's name stands in",
            );
            Properties {
                name: folder
                    .file_stem()
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into(),
                ..Properties::default()
            }
        });
    let (protocol, rest) = file.split_once(['\r', '\n']).unwrap_or((file, ""));
    let method = rest.trim_start_matches(is_blank);
    let (home, start) = (
        reading.share(Home::in_class(
            &name,
            is_class_side,
            &category,
            protocol.trim(),
        )),
        file.len() - method.len(),
    );
    reading.add_method(home, start, start..file.len(), method);
    reading
}

fn properties(path: &Path) -> Option<Properties> {
    fs::metadata(path)
        .ok()
        .filter(|it| it.is_file() && it.len() <= LARGEST_PROPERTIES)?;
    let json = Encoding::decode(fs::read(path).ok()?, Hints::default()).text;
    serde_json::from_str(&json)
        .ok()
        .filter(|it: &Properties| is_class_name(&it.name))
}

/// The path for `selector` beside `old`, unless some other file has that name in any case.
pub(in crate::source) fn free_path(old: &Path, selector: &str) -> Option<PathBuf> {
    let (name, beside) = (file_name(selector), std::path::absolute(old).ok()?);
    let mut names = fs::read_dir(beside.parent()?)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.file_name());
    let is_taken = names.any(|it| {
        Some(&*it) != old.file_name() && it.to_string_lossy().to_lowercase() == name.to_lowercase()
    });
    (!is_taken).then(|| old.with_file_name(name))
}

fn file_name(selector: &str) -> String {
    if selector.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return selector.replace(':', ".") + ".st";
    }
    let names = "+plus -minus *star /slash \\backslash <less >more =equals ~tilde @at %percent |pipe &and ?wat !bang ,comma";
    let name_of = |sign: char| {
        names
            .split(' ')
            .find_map(|it| it.strip_prefix(sign))
            .map_or(sign.into(), String::from)
    };
    format!(
        "^{}.st",
        selector.chars().map(name_of).collect::<Vec<_>>().join(".")
    )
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
