//! Parses Rust, and walks the tree with no recursion, however deep it is.

use tree_sitter::{Node, Parser, Tree};

/// A node on the path from the root, and what it is to its parent.
#[derive(Clone, Copy)]
pub(super) struct Step<'tree> {
    pub node: Node<'tree>,
    /// The node's kind in the grammar, such as `function_item`.
    pub kind: &'tree str,
    /// The name of the parent's field that holds it, such as `name`.
    pub field: Option<&'tree str>,
}

/// Where a walk goes after a node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Next {
    EnterChildren,
    SkipChildren,
}

pub(super) fn parse(text: &str) -> Tree {
    let mut parser = Parser::new();
    parser
        .set_language(&tree_sitter_rust::LANGUAGE.into())
        .expect("the grammar matches the library");
    // The parser knows only LF. One byte replaces one, so the offsets still fit `text`.
    let tree = if super::has_only_cr(text) {
        parser.parse(text.replace('\r', "\n"), None)
    } else {
        parser.parse(text, None)
    };
    tree.expect("parsing fails only when it is cancelled")
}

/// Calls `visit` with each node in order, and with the path from the root that ends in that node.
pub(super) fn walk<'tree>(
    tree: &'tree Tree,
    mut visit: impl FnMut(Step<'tree>, &[Step<'tree>]) -> Next,
) {
    let mut cursor = tree.walk();
    let mut path = Vec::new();
    loop {
        let node = cursor.node();
        let step = Step {
            node,
            kind: node.kind(),
            field: cursor.field_name(),
        };
        path.push(step);
        if visit(step, &path) == Next::EnterChildren && cursor.goto_first_child() {
            continue;
        }

        // Climbs until there is a next sibling.
        path.pop();
        while !cursor.goto_next_sibling() {
            if !cursor.goto_parent() {
                return;
            }
            path.pop();
        }
    }
}

/// Returns the first node that does not parse, or that the parser had to make up.
pub(super) fn first_error(tree: &Tree) -> Option<Node<'_>> {
    let mut found = None;
    walk(tree, |Step { node, .. }, _| {
        if found.is_none() && (node.is_error() || node.is_missing()) {
            found = Some(node);
        }
        if found.is_none() && node.has_error() {
            Next::EnterChildren
        } else {
            Next::SkipChildren
        }
    });
    found
}

/// Returns the line that `node` starts on, from 1.
pub(super) fn line_of(node: Node<'_>) -> usize {
    node.start_position().row + 1
}
