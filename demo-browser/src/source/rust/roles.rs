//! Tells what each part of a function is, for colouring.

use std::ops::Range;

use tree_sitter::Tree;

use super::calls;
use super::walk::{Next, Step, walk};
use crate::source::SyntaxRole;

/// Returns the parts of `text` that have a role, in order. No part lies within another.
pub(super) fn find(tree: &Tree, text: &str) -> Vec<(Range<usize>, SyntaxRole)> {
    let mut roles = Vec::new();
    walk(tree, |step, path| {
        let Some(role) = role_at(path, text) else {
            return Next::EnterChildren;
        };
        roles.push((step.node.byte_range(), role));
        Next::SkipChildren
    });
    roles
}

/// Returns the role of the last node of `path`.
fn role_at(path: &[Step<'_>], text: &str) -> Option<SyntaxRole> {
    let [.., parent, step] = path else {
        return None;
    };
    let word = &text[step.node.byte_range()];
    let role = match step.kind {
        "line_comment" | "block_comment" | "attribute_item" => SyntaxRole::Comment,
        "string_literal" | "raw_string_literal" | "char_literal" => SyntaxRole::String,
        "integer_literal" | "float_literal" | "boolean_literal" | "lifetime" | "label" => {
            SyntaxRole::Constant
        }
        "type_identifier" | "primitive_type" => SyntaxRole::TypeName,
        "self" | "super" | "crate" | "mutable_specifier" => SyntaxRole::Keyword,
        "identifier" if step.field == Some("name") && parent.kind.starts_with("function_") => {
            SyntaxRole::Heading
        }
        "identifier" if word.starts_with(char::is_uppercase) => SyntaxRole::TypeName,
        _ if step.field == Some("macro") || calls::at(path, text).is_some() => SyntaxRole::Call,
        _ if !step.node.is_named() && word.starts_with(char::is_alphabetic) => SyntaxRole::Keyword,
        _ => return None,
    };
    Some(role)
}
