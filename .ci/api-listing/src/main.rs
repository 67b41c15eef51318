//! Prints each public item in the files of rustdoc's JSON that it is given, on a line of its own.

use std::collections::HashSet;

use public_api::{Builder, PublicApi};
use regex::Regex;

/// Of the traits that the compiler implements by itself, programs count on `Send` and `Sync`. That
/// a type lacks one is no promise.
const INCIDENTAL: [&str; 5] = [
    "Freeze for",
    "Unpin for",
    "UnwindSafe for",
    "StructuralPartialEq for",
    " !core::marker",
];

/// That a type has a trait is promised, and not which of its methods it overrides.
fn promised_items(api: &PublicApi) -> impl Iterator<Item = String> {
    let is_trait_impl = |line: String| line.starts_with("impl") && line.contains(" for ");
    let trait_impls: HashSet<_> = api
        .items()
        .filter(|it| is_trait_impl(it.to_string()))
        .map(|it| it.id())
        .collect();
    let lines = api.items().map(move |it| {
        (
            it.to_string(),
            it.parent_id().is_some_and(|id| trait_impls.contains(&id)),
        )
    });
    lines
        .filter(|(line, is_in_trait_impl)| !is_in_trait_impl || line.starts_with("pub type"))
        .map(|(line, _)| line)
        .filter(|line| !INCIDENTAL.iter().any(|words| line.contains(words)))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Only the paths in smalltalk_mvc are promised, so that code can move within the other crates.
    let other_path = Regex::new(r"\b(?:mvc_\w+|core|alloc|std)::(?:[a-z_0-9]+::)*")?;
    for path in std::env::args_os().skip(1) {
        let api = Builder::from_rustdoc_json(path)
            .omit_blanket_impls(true)
            .build()?;
        promised_items(&api).for_each(|line| println!("{}", other_path.replace_all(&line, "")));
    }
    Ok(())
}
