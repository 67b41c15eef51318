//! How much code the examples need. The limits keep work from creeping back into applications.

use std::fs;
use std::path::Path;

/// Counts the characters of a file or a folder of `examples`, without blanks and comments.
fn length_of(name: impl AsRef<Path>) -> usize {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("examples")
        .join(name);
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return entries.map(|entry| length_of(entry.unwrap().path())).sum();
    }
    let source = fs::read_to_string(path).unwrap();
    let code = source.lines().filter(|line| !line.trim().starts_with("//"));
    let characters = code.flat_map(str::chars);
    characters.filter(|sign| !sign.is_whitespace()).count()
}

#[test]
fn the_ledger_is_short() {
    let length = length_of("ledger");
    println!("The ledger has {length} characters.");
    assert!(length <= 10_500);
}

#[test]
fn the_seven_guis_are_short() {
    let tasks = [
        "counter.rs",
        "temperature.rs",
        "flight_booker.rs",
        "timer.rs",
        "crud.rs",
        "circle_drawer.rs",
        "cells",
    ];
    let length: usize = tasks.into_iter().map(length_of).sum();
    println!("The seven have {length} characters.");
    assert!(length < 14_000);
}
