//! Rust, parsed by tree-sitter, which makes what it can of broken code.

mod calls;
mod functions;
mod roles;
mod walk;

use super::analysis::distinct_names;
use super::method::Definition;
use super::{Analysis, Language, Reading};

/// Lists every function that is written out in `file`. Those inside macros are not.
pub(super) fn read(file: &str) -> Reading {
    let tree = walk::parse(file);
    let definition = |function: functions::Function| Definition {
        // The indentation of the first line keeps the rest in line with it.
        text: file[indented_start(file, function.range.start)..function.range.end].replace("\r\n", "\n"),
        references: distinct_names(&function.calls),
        owner: function.owner,
        selector: function.name,
        line: function.line,
        language: Language::Rust,
    };
    Reading {
        definitions: functions::find(&tree, file).into_iter().map(definition).collect(),
        problems: walk::first_error_line(&tree)
            .map(|line| (line, "does not parse; methods near here may be missing"))
            .into_iter()
            .collect(),
    }
}

pub(super) fn analyse(text: &str) -> Analysis {
    let tree = walk::parse(text);
    let (selector, references) = functions::find(&tree, text).into_iter().next().map(|it| (it.name, it.calls)).unzip();
    Analysis { selector, references: references.unwrap_or_default(), roles: roles::find(&tree, text) }
}

fn indented_start(file: &str, start: usize) -> usize {
    let before = file[..start].trim_end_matches([' ', '\t']);
    if before.is_empty() || before.ends_with('\n') { before.len() } else { start }
}

fn plain_name(name: &str) -> String {
    Language::Rust.plain_name(name).into()
}
