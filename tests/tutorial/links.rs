//! The README and the docs point to nothing that is missing: no page, heading or file.

use std::fs;
use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Returns the README and every page under `docs`.
fn pages() -> Vec<PathBuf> {
    let root = Path::new(ROOT);
    let mut pages = vec![root.join("README.md")];
    for folder in ["docs", "docs/tutorial"] {
        for entry in fs::read_dir(root.join(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|extension| extension == "md") {
                pages.push(path);
            }
        }
    }
    pages
}

/// Returns the text of `page` without its blocks of code.
fn prose_of(page: &Path) -> String {
    let text = fs::read_to_string(page).unwrap();
    text.split("```").step_by(2).collect()
}

/// Returns the target of each link and picture in `prose`.
fn link_targets(prose: &str) -> Vec<&str> {
    prose
        .split("](")
        .skip(1)
        .filter_map(|rest| rest.split(')').next())
        .collect()
}

/// Returns the anchor that GitHub gives a heading.
fn anchor_of(heading: &str) -> String {
    heading
        .trim_start_matches('#')
        .trim()
        .to_lowercase()
        .replace(' ', "-")
        .chars()
        .filter(|&letter| letter.is_alphanumeric() || letter == '-' || letter == '_')
        .collect()
}

fn has_anchor(page: &Path, anchor: &str) -> bool {
    prose_of(page)
        .lines()
        .any(|line| line.starts_with('#') && anchor_of(line) == anchor)
}

/// Returns whether `target`, in a link on `page`, is a file that exists and has any anchor named.
fn resolves(page: &Path, target: &str) -> bool {
    let (path, anchor) = target.split_once('#').unwrap_or((target, ""));
    let file = if path.is_empty() {
        page.to_path_buf()
    } else {
        page.parent().unwrap().join(path)
    };
    file.exists() && (anchor.is_empty() || has_anchor(&file, anchor))
}

/// Returns whether `word` is a path that starts with one of the project's own folders.
fn is_project_path(word: &str) -> bool {
    let Some((folder, _)) = word.split_once('/') else {
        return false;
    };
    let is_pattern = word.contains(['*', '{', '<']);
    let is_source_folder =
        !["", ".", "..", "target"].contains(&folder) && Path::new(ROOT).join(folder).is_dir();
    is_source_folder && !is_pattern
}

#[test]
fn every_relative_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        for target in link_targets(&prose_of(&page)) {
            if !target.contains("://") && !resolves(&page, target) {
                broken.push(format!("{}: {target}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "broken links: {broken:#?}");
}

#[test]
fn every_path_that_is_named_exists() {
    // This one is in the user's data folder, which has the same name as the browser's crate.
    let journal = "demo-browser/journal.jsonl";

    let mut missing = Vec::new();
    for page in pages() {
        let prose = prose_of(&page);
        let code_spans = prose.split('`').skip(1).step_by(2);
        for word in code_spans.flat_map(str::split_whitespace) {
            if is_project_path(word) && word != journal && !Path::new(ROOT).join(word).exists() {
                missing.push(format!("{}: {word}", page.display()));
            }
        }
    }
    assert!(missing.is_empty(), "missing paths: {missing:#?}");
}

#[test]
fn the_readme_lists_every_page() {
    let readme = prose_of(&Path::new(ROOT).join("README.md"));
    let docs = Path::new(ROOT).join("docs");
    for page in pages() {
        if page.parent() == Some(&docs) {
            let target = format!("docs/{}", page.file_name().unwrap().display());
            assert!(readme.contains(&target), "{target} is not listed");
        }
    }
}
