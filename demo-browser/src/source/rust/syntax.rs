//! Checks that a text is one well-formed Rust function.

use tree_sitter::Node;

use super::{functions, walk};
use crate::source::{SyntaxError, TOO_DEEP};

pub(in crate::source) fn check(text: &str) -> Result<(), SyntaxError> {
    let tree = walk::parse(text);
    let functions = functions::find(&tree, text)
        .map_err(|bracket| error_at(text, bracket, format!("Here {TOO_DEEP}.")))?;
    if let Some(node) = walk::first_error(&tree) {
        let problem = if node.is_missing() {
            format!("`{}` is expected after this.", node.kind())
        } else {
            "This does not parse.".into()
        };
        return Err(error_at(text, node, problem));
    }

    let root = tree.root_node();
    if let Some(node) = unwanted_item(root) {
        return Err(error_at(text, node, "The text must be one function."));
    }

    let is_in_function = |node: Node<'_>| {
        functions
            .first()
            .is_some_and(|function| function.range.contains(&node.start_byte()))
    };
    for node in root.children(&mut tree.walk()) {
        if !is_in_function(node) {
            let problem = "This comment is outside the function, and would not show again.";
            return Err(error_at(text, node, problem));
        }
    }
    Ok(())
}

/// Returns the node to blame, unless the only item under `root` is a function. Comments and
/// attributes are not items.
fn unwanted_item(root: Node<'_>) -> Option<Node<'_>> {
    let mut cursor = root.walk();
    let mut items = root
        .children(&mut cursor)
        .filter(|node| !node.is_extra() && node.kind() != "attribute_item");
    let Some(first) = items.next() else {
        return Some(root);
    };
    match items.next() {
        Some(second) => Some(second),
        None if first.kind().starts_with("function_") => None,
        None => Some(first),
    }
}

/// Makes an error that selects `node`. A missing node has no width, so the character before it is
/// selected.
fn error_at(text: &str, node: Node<'_>, problem: impl Into<String>) -> SyntaxError {
    let start = if node.is_missing() {
        text.floor_char_boundary(node.start_byte().saturating_sub(1))
    } else {
        node.start_byte()
    };
    SyntaxError {
        range: start..node.end_byte(),
        problem: problem.into(),
    }
}
