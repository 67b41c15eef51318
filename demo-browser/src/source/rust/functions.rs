//! Finds the functions in a tree: where each is, whose it is and what it calls.

use std::ops::Range;

use tree_sitter::{Node, Tree};

use super::calls;
use super::walk::{Next, Step, line_of, walk};
use crate::source::analysis::without_raw_prefix;
use crate::source::parsed_file::MethodGroup;
use crate::source::{DEEPEST_NESTING, Reference};

/// A function in a file.
pub(super) struct Function {
    pub group: MethodGroup,
    pub name: String,
    pub line: usize,
    /// Its bytes, from its first attribute or doc comment.
    pub range: Range<usize>,
    /// Its own calls, without those of functions inside it.
    pub calls: Vec<Reference>,
}

/// Returns the functions in the order in which they start. The error is a bracket that nests too
/// deep.
pub(super) fn find<'a>(tree: &'a Tree, text: &'a str) -> Result<Vec<Function>, Node<'a>> {
    let mut finder = FunctionFinder {
        text,
        functions: Vec::new(),
        enclosing: Vec::new(),
        first_attribute: None,
    };
    let mut depth = 0_usize;
    let mut too_deep = None;
    walk(tree, |step, path| {
        if too_deep.is_some() {
            return Next::SkipChildren;
        }
        match step.kind {
            "(" | "[" | "{" if depth == DEEPEST_NESTING => too_deep = Some(step.node),
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        finder.visit(step, path)
    });

    match too_deep {
        Some(bracket) => Err(bracket),
        None => Ok(finder.functions),
    }
}

/// The state of a walk that collects functions.
struct FunctionFinder<'a> {
    text: &'a str,
    functions: Vec<Function>,
    /// The indices of the functions that the walk is in, innermost last.
    enclosing: Vec<usize>,
    /// The first of the attributes and doc comments that have just gone by.
    first_attribute: Option<Node<'a>>,
}

impl<'a> FunctionFinder<'a> {
    fn visit(&mut self, Step { node, kind, .. }: Step<'a>, path: &[Step<'a>]) -> Next {
        if matches!(kind, "attribute_item" | "line_comment" | "block_comment") {
            // Only a doc comment has the field `outer`.
            if kind == "attribute_item" || node.child_by_field_name("outer").is_some() {
                self.first_attribute.get_or_insert(node);
            }
            return Next::SkipChildren;
        }
        let first = self.first_attribute.take().unwrap_or(node);

        // Leaves the functions that end before this node.
        while let Some(&innermost) = self.enclosing.last()
            && self.functions[innermost].range.end <= node.start_byte()
        {
            self.enclosing.pop();
        }

        if matches!(kind, "function_item" | "function_signature_item") {
            self.add_function(node, first, path);
        } else if let Some(&innermost) = self.enclosing.last()
            && let Some(call) = calls::at(path, self.text)
        {
            self.functions[innermost].calls.push(call);
        }

        match kind {
            // These hold paths and signatures that are neither calls nor functions of this file.
            "foreign_mod_item"
            | "use_declaration"
            | "visibility_modifier"
            | "inner_attribute_item" => Next::SkipChildren,
            _ => Next::EnterChildren,
        }
    }

    /// Adds the function `node`, which ends `path`. `first` is its first attribute, or else itself.
    fn add_function(&mut self, node: Node<'a>, first: Node<'a>, path: &[Step<'a>]) {
        let name = match node.child_by_field_name("name") {
            Some(name) if !name.is_missing() => self.text_of(name),
            _ => return,
        };
        let group = MethodGroup {
            scope: self.scope(path, first),
            ..self.group(path).unwrap_or_default()
        };
        self.enclosing.push(self.functions.len());
        self.functions.push(Function {
            group,
            name: without_raw_prefix(name).into(),
            line: line_of(first),
            range: first.start_byte()..node.end_byte(),
            calls: Vec::new(),
        });
    }

    /// Returns the group of the function that ends `path`, or `None` for a free function.
    fn group(&self, path: &[Step<'a>]) -> Option<MethodGroup> {
        let [.., item, declarations, function] = path else {
            return None;
        };
        let owner = match item.kind {
            "impl_item" => item.node.child_by_field_name("type")?,
            "trait_item" => item.node.child_by_field_name("name")?,
            _ => return None,
        };
        let protocol = match item.node.child_by_field_name("trait") {
            Some(implemented) => self.bare_name(implemented),
            None => String::new(),
        };
        let heading = &self.text[item.node.start_byte()..declarations.node.start_byte()];
        Some(MethodGroup {
            owner: self.bare_name(owner),
            is_class_side: !takes_self(function.node),
            protocol,
            heading: heading.replace("\r\n", "\n"),
            ..MethodGroup::default()
        })
    }

    /// Returns the names of the modules and functions around the function that ends `path`, and
    /// then its own `#[cfg]`s.
    fn scope(&self, path: &[Step<'a>], first: Node<'a>) -> String {
        let [ancestors @ .., function] = path else {
            return String::new();
        };
        let names = ancestors
            .iter()
            .filter(|step| matches!(step.kind, "mod_item" | "function_item"))
            .filter_map(|step| step.node.child_by_field_name("name"))
            .map(|name| self.text_of(name));
        let conditions = self.text[first.start_byte()..function.node.start_byte()]
            .lines()
            .map(str::trim)
            .filter(|line| line.starts_with("#[cfg("));
        let parts: Vec<_> = names.chain(conditions).collect();
        parts.join(" ")
    }

    /// Returns `Jar` for `&'a shelf::Jar<T>`. A type with no name, such as `[u8]`, stays as
    /// written.
    fn bare_name(&self, written: Node<'_>) -> String {
        let mut innermost = written;
        while let Some(inner) = type_within(innermost) {
            innermost = inner;
        }
        let has_name = matches!(innermost.kind(), "type_identifier" | "primitive_type");
        let shown = if has_name { innermost } else { written };

        let words: Vec<_> = self.text_of(shown).split_whitespace().collect();
        without_raw_prefix(&words.join(" ")).into()
    }

    fn text_of(&self, node: Node<'_>) -> &'a str {
        &self.text[node.byte_range()]
    }
}

/// Returns whether the function's first parameter is `self`, with or without a type.
fn takes_self(function: Node<'_>) -> bool {
    let parameters = function.child_by_field_name("parameters");
    let Some(first) = parameters.and_then(|parameters| parameters.named_child(0)) else {
        return false;
    };
    first.kind() == "self_parameter" || first.child(0).is_some_and(|name| name.kind() == "self")
}

/// Takes one step from `&'a shelf::Jar<T>` towards `Jar`.
fn type_within(node: Node<'_>) -> Option<Node<'_>> {
    match node.kind() {
        "reference_type" | "generic_type" => node.child_by_field_name("type"),
        "scoped_type_identifier" => node.child_by_field_name("name"),
        "dynamic_type" => node.child_by_field_name("trait"),
        "bounded_type" => node.named_child(0),
        // One type and two parentheses, as in `&(dyn Sing + Send)`.
        "tuple_type" if node.child_count() == 3 => node.named_child(0),
        _ => None,
    }
}
