//! No Rust in the docs goes uncompiled.

use std::fs;
use std::path::{Path, PathBuf};

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A page of the docs that has Rust snippets.
struct Page {
    /// The file's name without its extension.
    name: String,
    /// The lines of all its snippets.
    code: Vec<String>,
}

fn pages_with_snippets(folder: &str) -> Vec<Page> {
    let mut pages = Vec::new();
    for entry in fs::read_dir(in_project(folder)).unwrap() {
        let path = entry.unwrap().path();
        if !path.is_file() {
            continue;
        }
        let mut code = Vec::new();
        for rest in fs::read_to_string(&path).unwrap().split("```rust").skip(1) {
            let snippet = rest.split("```").next().unwrap();
            code.extend(code_lines(snippet));
        }
        if !code.is_empty() {
            let name = path.file_stem().unwrap().to_string_lossy().into();
            pages.push(Page { name, code });
        }
    }
    pages
}

/// Returns the lines that are neither empty nor the file's header.
fn code_lines(text: &str) -> Vec<String> {
    text.lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//!"))
        .map(String::from)
        .collect()
}

#[test]
fn the_snippets_of_a_chapter_make_up_its_program() {
    let pages = pages_with_snippets("docs/tutorial");
    assert_eq!(pages.len(), crate::chapters::ALL.len());

    for page in pages {
        let (_number, topic) = page.name.split_once('-').unwrap();
        let path = in_project(&format!("examples/tutorial/chapters/{topic}.rs"));
        let program = fs::read_to_string(path).unwrap();
        assert_eq!(page.code, code_lines(&program), "in {}", page.name);
    }
}

#[test]
fn every_other_page_with_a_snippet_is_a_doc_test() {
    for Page { name: page, .. } in pages_with_snippets("docs") {
        assert!(
            include_str!("../../src/doc_snippets.rs").contains(&format!("/docs/{page}.md")),
            "{page} is not"
        );
    }
}

#[test]
fn the_readme_shows_the_counter_example() {
    let readme = fs::read_to_string(in_project("README.md")).unwrap();
    let (_, rest) = readme.split_once("```rust").unwrap();
    let (snippet, _) = rest.split_once("```").unwrap();

    let mut example = code_lines(include_str!("../../examples/counter.rs"));
    example.retain(|line| !line.starts_with("///"));
    assert_eq!(code_lines(snippet), example);
}
