//! Prints each public item in the files of rustdoc's JSON that it is given, on a line of its own.

use std::collections::HashSet;

use public_api::{Builder, PublicApi, PublicItem};
use regex::Regex;

/// Marks of the lines that are left out. Of the traits that the compiler implements by itself,
/// programs count only on `Send` and `Sync`, and that a type lacks one is no promise.
const INCIDENTAL: [&str; 5] = [
    "Freeze for",
    "Unpin for",
    "UnwindSafe for",
    "StructuralPartialEq for",
    " !core::marker",
];

fn is_trait_impl(line: &str) -> bool {
    line.starts_with("impl") && line.contains(" for ")
}

/// Returns the line of each item that is promised. That a type implements a trait is promised, with
/// its associated types, but not which of the methods it overrides.
fn promised_items(api: &PublicApi) -> Vec<String> {
    let trait_impls: HashSet<_> = api
        .items()
        .filter(|item| is_trait_impl(&item.to_string()))
        .map(PublicItem::id)
        .collect();

    let mut lines = Vec::new();
    for item in api.items() {
        let line = item.to_string();
        let is_in_trait_impl = item.parent_id().is_some_and(|id| trait_impls.contains(&id));
        let is_override = is_in_trait_impl && !line.starts_with("pub type");
        let is_incidental = INCIDENTAL.iter().any(|mark| line.contains(mark));
        // A lower crate may pass on what is listed already with the crate that defines it.
        let is_passed_on = line.starts_with("pub use mvc_");
        let is_for_hosts = line.contains("::Repaint<");
        if !is_override && !is_incidental && !is_passed_on && !is_for_hosts {
            lines.push(line);
        }
    }
    lines
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Strips the paths of other crates. Only those in smalltalk_mvc are promised, so that code can
    // move within the rest.
    let other_path = Regex::new(r"\b(?:mvc_\w+|core|alloc|std)::(?:[a-z_0-9]+::)*")?;
    for path in std::env::args_os().skip(1) {
        let api = Builder::from_rustdoc_json(path)
            .omit_blanket_impls(true)
            .build()?;
        for line in promised_items(&api) {
            println!("{}", other_path.replace_all(&line, ""));
        }
    }
    Ok(())
}
