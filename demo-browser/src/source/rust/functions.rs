//! The functions in a tree: where each is, whose it is and what it calls.

use std::ops::Range;

use tree_sitter::{Node, Tree};

use super::walk::{Step, walk};
use super::{calls, plain_name};
use crate::source::Reference;

pub(super) struct Function {
    pub owner: String,
    pub name: String,
    pub line: usize,
    pub range: Range<usize>,
    pub calls: Vec<Reference>,
}

pub(super) fn find(tree: &Tree, text: &str) -> Vec<Function> {
    let mut finder = Finder { text, functions: Vec::new(), enclosing: Vec::new(), lead: None };
    walk(tree, |path| finder.visit(path));
    finder.functions
}

struct Finder<'a> {
    text: &'a str,
    functions: Vec<Function>,
    /// The functions that the walk is in, innermost last.
    enclosing: Vec<usize>,
    /// The first of the attributes and doc comments that have just gone by.
    lead: Option<Node<'a>>,
}

impl<'a> Finder<'a> {
    fn visit(&mut self, path: &[Step<'a>]) -> bool {
        let Step { node, kind, .. } = path[path.len() - 1];
        if matches!(kind, "attribute_item" | "line_comment" | "block_comment") {
            if kind == "attribute_item" || node.child_by_field_name("outer").is_some() {
                self.lead.get_or_insert(node);
            }
            return false;
        }
        let first = self.lead.take().unwrap_or(node);
        while self.enclosing.pop_if(|index| self.functions[*index].range.end <= node.start_byte()).is_some() {}
        if matches!(kind, "function_item" | "function_signature_item") {
            self.add_function(path, first);
        } else if let Some(&innermost) = self.enclosing.last() {
            self.functions[innermost].calls.extend(calls::at(path, self.text));
        }
        !matches!(kind, "foreign_mod_item" | "use_declaration" | "visibility_modifier" | "inner_attribute_item")
    }

    fn add_function(&mut self, path: &[Step<'a>], first: Node<'a>) {
        let node = path[path.len() - 1].node;
        let Some(name) = node.child_by_field_name("name").filter(|name| !name.is_missing()) else { return };
        self.enclosing.push(self.functions.len());
        self.functions.push(Function {
            owner: self.owner(path).unwrap_or_default(),
            name: plain_name(&self.text[name.byte_range()]),
            line: first.start_position().row + 1,
            range: first.start_byte()..node.end_byte(),
            calls: Vec::new(),
        });
    }

    fn owner(&self, path: &[Step<'a>]) -> Option<String> {
        let [.., item, _declarations, _function] = path else { return None };
        let written = match item.kind {
            "impl_item" => item.node.child_by_field_name("type")?,
            "trait_item" => item.node.child_by_field_name("name")?,
            _ => return None,
        };
        let named = std::iter::successors(Some(written), |&node| type_within(node)).last();
        let shown = named.filter(|node| matches!(node.kind(), "type_identifier" | "primitive_type")).unwrap_or(written);
        Some(plain_name(&self.text[shown.byte_range()].split_whitespace().collect::<Vec<_>>().join(" ")))
    }
}

/// One step from `&'a shelf::Jar<T>` towards `Jar`.
fn type_within(node: Node<'_>) -> Option<Node<'_>> {
    match node.kind() {
        "reference_type" | "generic_type" => node.child_by_field_name("type"),
        "scoped_type_identifier" => node.child_by_field_name("name"),
        "dynamic_type" => node.child_by_field_name("trait"),
        "bounded_type" => node.named_child(0),
        "tuple_type" if node.child_count() == 3 => node.named_child(0),
        _ => None,
    }
}
