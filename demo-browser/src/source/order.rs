//! The order in which a library lists methods, and a quick way to put very many in it.

use std::cmp::Ordering;
use std::sync::Arc;

use super::parsed_file::Definition;
use super::{Method, SourceFile};

/// How many bytes of a name fit in a key. Its last byte says how many there are.
const KEY_BYTES: usize = 7;

/// Orders methods as a library lists them. Those with the same names go by their places.
pub(super) fn compare_methods(a: &Method, b: &Method) -> Ordering {
    has_no_name(a.owner())
        .cmp(&has_no_name(b.owner()))
        .then_with(|| a.owner().cmp(b.owner()))
        .then_with(|| a.selector().cmp(b.selector()))
        .then_with(|| a.path().cmp(b.path()))
        .then_with(|| a.index.cmp(&b.index))
}

/// Returns whether `owner` is empty, or a type such as `[u8]`. Such owners come last.
pub(super) fn has_no_name(owner: &str) -> bool {
    !owner.starts_with(char::is_alphabetic)
}

/// A method while it is being sorted. It is as large as a [`Method`], so that a list of the one can
/// become a list of the other in place.
struct Entry {
    /// What it is being sorted by at present.
    key: u64,
    file: u32,
    index: u32,
}

/// Returns the methods of `files` in the order of [`compare_methods`].
///
/// Comparing two methods follows several pointers, each to a far part of memory. This sorts by
/// numbers that hold the starts of the names, and reads on only where those are equal.
pub(super) fn sorted_methods(mut files: Vec<Arc<SourceFile>>) -> Vec<Method> {
    files.sort_by(|a, b| a.path.cmp(&b.path));
    let mut entries = Vec::with_capacity(files.iter().map(|file| file.definitions.len()).sum());
    for (file, source) in (0..).zip(&files) {
        for (index, definition) in (0..).zip(&source.definitions) {
            let key = has_no_name(&definition.group.owner).into();
            entries.push(Entry { key, file, index });
        }
    }

    let definition = |entry: &Entry| -> &Definition {
        &files[entry.file as usize].definitions[entry.index as usize]
    };
    let owner = |entry: &Entry| definition(entry).group.owner.as_str();
    let selector = |entry: &Entry| definition(entry).selector.as_str();
    for same_kind in runs_by_key(&mut entries) {
        sort_by_name(same_kind, owner, |same_owner| {
            sort_by_name(same_owner, selector, |twins| {
                twins.sort_unstable_by_key(|entry| (entry.file, entry.index));
            });
        });
    }

    let method = |entry: Entry| Method {
        file: files[entry.file as usize].clone(),
        index: entry.index as usize,
    };
    entries.into_iter().map(method).collect()
}

/// Sorts `entries` by their names, and has `break_tie` sort each run that has the same name.
fn sort_by_name<'a>(
    entries: &mut [Entry],
    name_of: impl Fn(&Entry) -> &'a str,
    break_tie: impl Fn(&mut [Entry]),
) {
    // Each run that is still to be sorted, and how many bytes its names are known to share.
    let mut unsorted = vec![(entries, 0)];
    while let Some((entries, shared)) = unsorted.pop() {
        for entry in &mut *entries {
            entry.key = key_of(&name_of(entry).as_bytes()[shared..]);
        }
        for run in runs_by_key(entries) {
            if name_of(&run[0]).len() > shared + KEY_BYTES {
                unsorted.push((run, shared + KEY_BYTES));
            } else {
                break_tie(run);
            }
        }
    }
}

/// Sorts `entries` by their keys, and returns each run of several with the same key.
fn runs_by_key(entries: &mut [Entry]) -> impl Iterator<Item = &mut [Entry]> {
    entries.sort_unstable_by_key(|entry| entry.key);
    let runs = entries.chunk_by_mut(|a, b| a.key == b.key);
    runs.filter(|run| run.len() > 1)
}

/// Returns a number that orders as the start of `name` does. Names with the same key are either
/// equal, or both longer than [`KEY_BYTES`].
fn key_of(name: &[u8]) -> u64 {
    let mut key = [0; KEY_BYTES + 1];
    for (slot, byte) in key.iter_mut().zip(name) {
        *slot = *byte;
    }
    key[KEY_BYTES] = name.len().min(KEY_BYTES + 1) as u8;
    u64::from_be_bytes(key)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_sort_agrees_with_the_comparison() {
        let names = [
            "abcdefgh",
            "b",
            "abcdefg",
            "é",
            "abcdefghijklmno",
            "_a",
            "abcdefgA",
            "b",
        ];
        let functions = names.map(|name| format!("fn {name}() {{}}")).concat();
        let impls = names.map(|name| format!("impl {name} {{ {functions} }}"));
        let text = impls.concat() + &functions;
        let files =
            ["b.rs", "a/z.rs", "a.rs"].map(|path| SourceFile::from_text(path.as_ref(), &text));

        let mut expected: Vec<_> = files.iter().flat_map(SourceFile::methods).collect();
        expected.sort_by(compare_methods);
        assert_eq!(sorted_methods(files.into()), expected);
    }
}
