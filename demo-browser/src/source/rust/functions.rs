//! The functions in a tree: where each is, whose it is and what it calls.

use std::ops::Range;

use tree_sitter::{Node, Tree};

use super::walk::{Step, walk};
use super::{calls, plain_name};
use crate::source::reading::Home;
use crate::source::{DEEPEST_NESTING, Reference};

pub(super) struct Function {
    pub home: Home,
    pub name: String,
    pub line: usize,
    pub range: Range<usize>,
    pub calls: Vec<Reference>,
}

/// The error is a bracket that nests too deep.
pub(super) fn find<'a>(tree: &'a Tree, text: &'a str) -> Result<Vec<Function>, Node<'a>> {
    let mut finder = Finder {
        text,
        functions: Vec::new(),
        enclosing: Vec::new(),
        lead: None,
    };
    let (mut depth, mut too_deep) = (0_usize, None);
    walk(tree, |path| {
        match path[path.len() - 1] {
            Step {
                kind: "(" | "[" | "{",
                node,
                ..
            } if depth == DEEPEST_NESTING => too_deep = too_deep.or(Some(node)),
            Step {
                kind: "(" | "[" | "{",
                ..
            } => depth += 1,
            Step {
                kind: ")" | "]" | "}",
                ..
            } => depth = depth.saturating_sub(1),
            _ => {}
        }
        too_deep.is_none() && finder.visit(path)
    });
    too_deep.map_or(Ok(finder.functions), Err)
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
        while self
            .enclosing
            .pop_if(|index| self.functions[*index].range.end <= node.start_byte())
            .is_some()
        {}
        if matches!(kind, "function_item" | "function_signature_item") {
            self.add_function(path, first);
        } else if let Some(&innermost) = self.enclosing.last() {
            self.functions[innermost]
                .calls
                .extend(calls::at(path, self.text));
        }
        !matches!(
            kind,
            "foreign_mod_item" | "use_declaration" | "visibility_modifier" | "inner_attribute_item"
        )
    }

    fn add_function(&mut self, path: &[Step<'a>], first: Node<'a>) {
        let node = path[path.len() - 1].node;
        let Some(name) = node
            .child_by_field_name("name")
            .filter(|name| !name.is_missing())
        else {
            return;
        };
        self.enclosing.push(self.functions.len());
        self.functions.push(Function {
            home: Home {
                scope: self.scope(path, first),
                ..self.home(path).unwrap_or_default()
            },
            name: plain_name(&self.text[name.byte_range()]),
            line: first.start_position().row + 1,
            range: first.start_byte()..node.end_byte(),
            calls: Vec::new(),
        });
    }

    fn home(&self, path: &[Step<'a>]) -> Option<Home> {
        let [.., item, declarations, function] = path else {
            return None;
        };
        let owner = match item.kind {
            "impl_item" => item.node.child_by_field_name("type")?,
            "trait_item" => item.node.child_by_field_name("name")?,
            _ => return None,
        };
        let parameters = function.node.child_by_field_name("parameters");
        let is_self = |it: Node<'_>| {
            it.kind() == "self_parameter" || it.child(0).is_some_and(|it| it.kind() == "self")
        };
        Some(Home {
            owner: self.bare_name(owner),
            is_class_side: !parameters
                .and_then(|all| all.named_child(0))
                .is_some_and(is_self),
            protocol: item
                .node
                .child_by_field_name("trait")
                .map(|it| self.bare_name(it))
                .unwrap_or_default(),
            heading: self.text[item.node.start_byte()..declarations.node.start_byte()]
                .replace("\r\n", "\n"),
            ..Home::default()
        })
    }

    fn scope(&self, path: &[Step<'a>], first: Node<'a>) -> String {
        let [around @ .., function] = path else {
            return String::new();
        };
        let around = around
            .iter()
            .filter(|it| matches!(it.kind, "mod_item" | "function_item"));
        let names = around
            .filter_map(|it| Some(&self.text[it.node.child_by_field_name("name")?.byte_range()]));
        let lead = self.text[first.start_byte()..function.node.start_byte()]
            .lines()
            .map(str::trim);
        Vec::from_iter(names.chain(lead.filter(|line| line.starts_with("#[cfg(")))).join(" ")
    }

    fn bare_name(&self, written: Node<'_>) -> String {
        let named = std::iter::successors(Some(written), |&node| type_within(node)).last();
        let shown = named
            .filter(|node| matches!(node.kind(), "type_identifier" | "primitive_type"))
            .unwrap_or(written);
        plain_name(
            &self.text[shown.byte_range()]
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
        )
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
