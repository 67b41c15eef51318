//! Parsing, and walking a tree with no recursion, however deep it is.

use tree_sitter::{Node, Parser, Tree};

/// A node, and what it is to its parent.
#[derive(Clone, Copy)]
pub(super) struct Step<'tree> {
    pub node: Node<'tree>,
    pub kind: &'tree str,
    pub field: Option<&'tree str>,
}

pub(super) fn parse(text: &str) -> Tree {
    let mut parser = Parser::new();
    parser
        .set_language(&tree_sitter_rust::LANGUAGE.into())
        .expect("the grammar matches the library");
    let with_lf = super::has_only_cr(text).then(|| text.replace('\r', "\n"));
    parser
        .parse(with_lf.as_deref().unwrap_or(text), None)
        .expect("parsing fails only when it is cancelled")
}

/// Calls `visit` with the path from the root to each node, in order. It answers whether to go into
/// that node.
pub(super) fn walk<'tree>(tree: &'tree Tree, mut visit: impl FnMut(&[Step<'tree>]) -> bool) {
    let (mut cursor, mut path) = (tree.walk(), Vec::new());
    loop {
        path.push(Step {
            node: cursor.node(),
            kind: cursor.node().kind(),
            field: cursor.field_name(),
        });
        if visit(&path) && cursor.goto_first_child() {
            continue;
        }
        while path.pop().is_some() && !cursor.goto_next_sibling() {
            if !cursor.goto_parent() {
                return;
            }
        }
    }
}

pub(super) fn first_error(tree: &Tree) -> Option<Node<'_>> {
    let mut found = None;
    walk(tree, |path| {
        let node = path[path.len() - 1].node;
        if found.is_none() && (node.is_error() || node.is_missing()) {
            found = Some(node);
        }
        found.is_none() && node.has_error()
    });
    found
}
