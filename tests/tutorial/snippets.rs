//! No Rust in the docs goes uncompiled.

use std::fs;
use std::path::{Path, PathBuf};

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Each file's name without its ending, and the lines of its Rust snippets.
fn snippets_in(folder: &str) -> Vec<(String, Vec<String>)> {
    let pages = fs::read_dir(in_project(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|it| it.is_file());
    let snippets_of = |page: PathBuf| {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text
            .split("```rust")
            .skip(1)
            .map(|rest| rest.split("```").next().unwrap());
        (
            page.file_stem().unwrap().to_string_lossy().into(),
            blocks.flat_map(code_lines).collect::<Vec<_>>(),
        )
    };
    pages
        .map(snippets_of)
        .filter(|(_, lines)| !lines.is_empty())
        .collect()
}

fn code_lines(text: &str) -> Vec<String> {
    text.lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//!"))
        .map(String::from)
        .collect()
}

#[test]
fn the_snippets_of_a_chapter_make_up_its_program() {
    let chapters = snippets_in("docs/tutorial");
    assert_eq!(chapters.len(), crate::chapters::ALL.len());
    for (page, snippets) in chapters {
        let (_, name) = page.split_once('-').unwrap();
        let program =
            fs::read_to_string(in_project(&format!("examples/tutorial/chapters/{name}.rs")))
                .unwrap();
        assert_eq!(snippets, code_lines(&program), "in {page}");
    }
}

#[test]
fn every_other_page_with_a_snippet_is_a_doc_test() {
    for (page, _) in snippets_in("docs") {
        assert!(
            include_str!("../../src/doc_snippets.rs").contains(&format!("/docs/{page}.md")),
            "{page} is not"
        );
    }
}
