//! Tells twins apart: rows that have the same name.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use crate::source::{Method, Place};

/// Where something is defined.
#[derive(Clone, Copy)]
pub(super) struct Location<'a> {
    pub path: &'a Path,
    pub line: usize,
}

impl<'a> Location<'a> {
    pub(super) fn of_place(place: &'a Place) -> Self {
        Self {
            path: place.path(),
            line: place.line(),
        }
    }

    pub(super) fn of(method: &'a Method) -> Self {
        Self {
            path: method.path(),
            line: method.line(),
        }
    }
}

/// Returns the label of each of `methods`: its `name`, and its file if another has that name too.
pub fn row_labels(methods: &[Method], name: impl Fn(&Method) -> String) -> Vec<String> {
    let mut rows_by_name: HashMap<String, Vec<usize>> = HashMap::new();
    for (row, method) in methods.iter().enumerate() {
        rows_by_name.entry(name(method)).or_default().push(row);
    }

    let mut labels = vec![String::new(); methods.len()];
    for (name, rows) in rows_by_name {
        if let [row] = rows[..] {
            labels[row] = name;
            continue;
        }
        let places: Vec<_> = rows
            .iter()
            .map(|&row| Location::of(&methods[row]))
            .collect();
        for (row, place) in rows.into_iter().zip(tell_apart(&places)) {
            labels[row] = twin_label(&name, &place);
        }
    }
    labels
}

pub(super) fn twin_label(name: &str, place: &str) -> String {
    format!("{name} ({place})")
}

pub(super) fn are_twins(a: &Method, b: &Method) -> bool {
    a.selector() == b.selector() && a.owner() == b.owner()
}

/// Returns the shortest end of each path that no other has, with the line if its file has several
/// of `places`.
pub(super) fn tell_apart(places: &[Location<'_>]) -> Vec<String> {
    // Sorts the paths from their ends, so that the one most like each is next to it.
    let mut backwards: Vec<(Vec<&OsStr>, usize)> = places
        .iter()
        .enumerate()
        .map(|(index, place)| (place.path.iter().rev().collect(), index))
        .collect();
    backwards.sort_unstable();
    let files: Vec<_> = backwards.chunk_by(|a, b| a.0 == b.0).collect();

    let mut descriptions = vec![String::new(); places.len()];
    for (number, in_file) in files.iter().enumerate() {
        let (parts, _) = &in_file[0];
        let shared_with = |neighbour: Option<usize>| {
            let (other_parts, _) = files.get(neighbour?)?.first()?;
            Some(
                parts
                    .iter()
                    .zip(other_parts)
                    .take_while(|(a, b)| a == b)
                    .count(),
            )
        };
        let shared = shared_with(number.checked_sub(1)).max(shared_with(Some(number + 1)));
        let needed = shared.unwrap_or(0) + 1;

        for &(_, index) in *in_file {
            let Location { path, line } = places[index];
            let end = path_end(path, needed);
            descriptions[index] = if in_file.len() > 1 {
                format!("{end}:{line}")
            } else {
                end
            };
        }
    }
    descriptions
}

/// Returns the last `count` parts of `path`, or all if it has fewer.
pub(super) fn path_end(path: &Path, count: usize) -> String {
    let skipped = path.iter().count().saturating_sub(count);
    let end: PathBuf = path.iter().skip(skipped).collect();
    end.display().to_string()
}
