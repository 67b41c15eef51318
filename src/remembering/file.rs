//! The file of remembered sizes: a line that gives its version, and then a key and a number on
//! each.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::tools::{FileError, FileSave, UserFolders, read_within};

const FILE_NAME: &str = "sizes.txt";
const SIGNATURE: &str = "smalltalk-mvc sizes ";
const VERSION: &str = "1";
/// In bytes. A larger file is neither read nor replaced.
const LARGEST_FILE: usize = 1 << 20;
/// How many characters of a name or a title go into a key.
const LONGEST_NAME: usize = 200;
/// How often a save starts again because another program saved first.
const MOST_ATTEMPTS: usize = 20;

/// Numbers by their keys. A key is only ever compared, so it is kept as it is written.
pub(super) type Sizes = BTreeMap<String, f64>;

/// Returns `name` in quotes and on one line, as a part of a key.
pub(super) fn quoted(name: &str) -> String {
    let mut quoted = String::from('"');
    for letter in name.chars().take(LONGEST_NAME) {
        match letter {
            '"' | '\\' => quoted.extend(['\\', letter]),
            _ if letter.is_control() => quoted.extend(letter.escape_unicode()),
            _ => quoted.push(letter),
        }
    }
    quoted.push('"');
    quoted
}

/// Returns what the file holds, which is nothing if it cannot be used.
pub(super) fn load(folders: &UserFolders) -> Sizes {
    match read_within(folders.settings().join(FILE_NAME), LARGEST_FILE as u64) {
        Ok(Some(bytes)) => parse(&bytes).unwrap_or_default(),
        Ok(None) | Err(_) => Sizes::new(),
    }
}

/// Adds `changes` to what the file holds. A file of another version is left as it is.
pub(super) fn save(folders: &UserFolders, changes: &Sizes) -> Result<(), FileError> {
    let path = folders.create_settings()?.join(FILE_NAME);
    for _ in 0..MOST_ATTEMPTS {
        let old = read_within(&path, LARGEST_FILE as u64)?;
        let Some(mut sizes) = parse(old.as_deref().unwrap_or_default()) else {
            return Ok(());
        };
        sizes.extend(changes.clone());
        let mut text = print(&sizes);
        if text.len() > LARGEST_FILE {
            text = print(changes);
        }

        let save = match &old {
            Some(bytes) => FileSave::to(&path).if_unchanged(bytes),
            None => FileSave::to(&path).if_absent(),
        };
        match save.write(text) {
            Err(FileError::ChangedOnDisk) => {}
            outcome => return outcome,
        }
    }
    Err(FileError::ChangedOnDisk)
}

/// Returns the sizes on the lines that are sound, or `None` if the file is of another version.
fn parse(bytes: &[u8]) -> Option<Sizes> {
    let text = String::from_utf8_lossy(bytes);
    let mut lines = text.trim_start_matches('\u{feff}').lines();
    match lines.next().and_then(|line| line.strip_prefix(SIGNATURE)) {
        Some(VERSION) => Some(lines.filter_map(parse_line).collect()),
        Some(version) if version.starts_with(|first: char| first.is_ascii_digit()) => None,
        _ => Some(Sizes::new()),
    }
}

fn parse_line(line: &str) -> Option<(String, f64)> {
    let (key, number) = line.rsplit_once(' ')?;
    let number: f64 = number.parse().ok()?;
    (key.starts_with('"') && number.is_finite()).then(|| (key.to_owned(), number))
}

fn print(sizes: &Sizes) -> String {
    let mut text = format!("{SIGNATURE}{VERSION}\n");
    for (key, number) in sizes {
        _ = writeln!(text, "{key} {number}");
    }
    text
}
