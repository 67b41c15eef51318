//! Rust, parsed by tree-sitter, which makes what it can of broken code.

mod calls;
mod functions;
mod roles;
mod walk;

use tree_sitter::Node;

use super::analysis::{fingerprint, without_raw_mark};
use super::reading::{Definition, Reading};
use super::{Analysis, Language, SyntaxError, TOO_DEEP};

/// Only LF ends a line of Rust, unless an old editor has left none.
pub(super) fn has_only_cr(text: &str) -> bool {
    !text.contains('\n') && text.contains('\r')
}

pub(super) fn is_rust(file: &str) -> bool {
    file.contains("fn ") && !walk::parse(file).root_node().has_error()
}

/// Lists every function that is written out in `file`. Those inside macros are not.
pub(super) fn read(file: &str) -> Reading<'_> {
    let (tree, mut reading) = (walk::parse(file), Reading::of(file, Language::Rust));
    let functions = functions::find(&tree, file).unwrap_or_else(|too_deep| {
        reading
            .problems
            .push((too_deep.start_position().row + 1, TOO_DEEP));
        Vec::new()
    });
    for function in functions {
        let mut references: Vec<_> = function
            .calls
            .iter()
            .map(|call| fingerprint(&call.name))
            .collect();
        references.sort_unstable();
        references.dedup();
        let definition = Definition {
            home: reading.share(function.home),
            selector: function.name.into(),
            line: function.line,
            // The indentation of the first line keeps the rest in line with it.
            span: indented_start(file, function.range.start)..function.range.end,
            references: references.into(),
        };
        reading.definitions.push(definition);
    }
    let line = walk::first_error(&tree).map(|node| node.start_position().row + 1);
    reading
        .problems
        .extend(line.map(|line| (line, "does not parse; methods near here may be missing")));
    reading
}

pub(super) fn analyse(text: &str) -> Analysis {
    let tree = walk::parse(text);
    let first = functions::find(&tree, text)
        .unwrap_or_default()
        .into_iter()
        .next();
    let (selector, references) = first.map(|it| (it.name, it.calls)).unzip();
    Analysis {
        selector,
        references: references.unwrap_or_default(),
        roles: roles::find(&tree, text),
    }
}

pub(super) fn check(text: &str) -> Result<(), SyntaxError> {
    let tree = walk::parse(text);
    let fault = |node: Node<'_>, problem: String| {
        // What is missing has no width, so the character before it is selected.
        let start = if node.is_missing() {
            text.floor_char_boundary(node.start_byte().saturating_sub(1))
        } else {
            node.start_byte()
        };
        Err(SyntaxError {
            range: start..node.end_byte(),
            problem,
        })
    };
    let (root, mut cursor) = (tree.root_node(), tree.walk());
    let mut items = root
        .children(&mut cursor)
        .filter(|it| !it.is_extra() && it.kind() != "attribute_item");
    match (
        functions::find(&tree, text),
        walk::first_error(&tree),
        items.next(),
        items.next(),
    ) {
        (Err(node), ..) => fault(node, format!("Here {TOO_DEEP}.")),
        (_, Some(node), ..) if node.is_missing() => {
            fault(node, format!("`{}` is expected after this.", node.kind()))
        }
        (_, Some(node), ..) => fault(node, "This does not parse.".into()),
        (Ok(functions), _, Some(first), None) if first.kind().starts_with("function_") => {
            let is_outside = |it: &Node<'_>| {
                functions
                    .first()
                    .is_none_or(|own| !own.range.contains(&it.start_byte()))
            };
            let stray = root.children(&mut tree.walk()).find(is_outside);
            stray.map_or(Ok(()), |it| {
                fault(
                    it,
                    "This comment is outside the function, and would not show again.".into(),
                )
            })
        }
        (_, _, first, second) => fault(
            second.or(first).unwrap_or(root),
            "The text must be one function.".into(),
        ),
    }
}

fn indented_start(file: &str, start: usize) -> usize {
    let before = file[..start].trim_end_matches([' ', '\t']);
    if before.is_empty() || before.ends_with(['\r', '\n']) {
        before.len()
    } else {
        start
    }
}

fn plain_name(name: &str) -> String {
    without_raw_mark(name).into()
}
